/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The list of kernels, from which each tier declares its symbols and fills its table.
 * X(slot, name) is applied to each.
 */

#ifndef CSC_SIMD_TABLE_H
#define CSC_SIMD_TABLE_H

#include "simd/kernels.h"

/* clang-format off */

#define AT(dimension) [CSC_KERNEL_##dimension]

#define SUBSAMPLE_STORES(X, tier, rgb, arithmetic, siting, rows)                                   \
    X(subsample AT(rgb) AT(arithmetic) AT(siting) [(rows) - 1] AT(half),                           \
      csc_##rgb##_##arithmetic##_##siting##rows##_half_##tier)                                     \
    X(subsample AT(rgb) AT(arithmetic) AT(siting) [(rows) - 1] AT(semi),                           \
      csc_##rgb##_##arithmetic##_##siting##rows##_semi_##tier)

#define SUBSAMPLE_ROWS(X, tier, rgb, arithmetic, siting)                                           \
    SUBSAMPLE_STORES(X, tier, rgb, arithmetic, siting, 1)                                          \
    SUBSAMPLE_STORES(X, tier, rgb, arithmetic, siting, 2)                                          \
    SUBSAMPLE_STORES(X, tier, rgb, arithmetic, siting, 3)

#define FORWARD_CHROMAS(X, tier, rgb, arithmetic)                                                  \
    X(forward AT(rgb) AT(arithmetic), csc_##rgb##_##arithmetic##_full_##tier)                      \
    SUBSAMPLE_ROWS(X, tier, rgb, arithmetic, centred)                                              \
    SUBSAMPLE_ROWS(X, tier, rgb, arithmetic, cosited)

#define FORWARD_KERNELS(X, tier, rgb)                                                              \
    FORWARD_CHROMAS(X, tier, rgb, accurate)                                                        \
    FORWARD_CHROMAS(X, tier, rgb, datasheet)                                                       \
    X(forward_deep AT(rgb), csc_##rgb##_deep_##tier)

#define FROM_PLANES(X, tier, arithmetic)                                                           \
    X(forward AT(gbrp) AT(arithmetic), csc_gbrp_##arithmetic##_full_##tier)                        \
    SUBSAMPLE_STORES(X, tier, gbrp, arithmetic, centred, 1)                                        \
    SUBSAMPLE_STORES(X, tier, gbrp, arithmetic, cosited, 1)

#define INVERSE(X, tier, chroma, arithmetic, rgb)                                                  \
    X(inverse AT(chroma) AT(arithmetic) AT(rgb), csc_##chroma##_##arithmetic##_##rgb##_##tier)

#define INVERSE_ARITHMETICS(X, tier, chroma, rgb)                                                  \
    INVERSE(X, tier, chroma, accurate, rgb) INVERSE(X, tier, chroma, datasheet, rgb)               \
    INVERSE(X, tier, chroma, wrap, rgb)

#define INVERSE_KERNELS(X, tier, chroma)                                                           \
    INVERSE_ARITHMETICS(X, tier, chroma, rgb3) INVERSE_ARITHMETICS(X, tier, chroma, rgb4)          \
    INVERSE_ARITHMETICS(X, tier, chroma, gbrp)                                                     \
    X(inverse_float AT(chroma), csc_##chroma##_float_##tier)

#define TWICE(X, tier, chroma, arithmetic, rgb)                                                    \
    X(inverse_twice AT(chroma) AT(arithmetic) AT(rgb),                                             \
      csc_##chroma##_##arithmetic##_##rgb##_twice_##tier)

#define TWICE_KERNELS(X, tier, chroma, rgb)                                                        \
    TWICE(X, tier, chroma, accurate, rgb) TWICE(X, tier, chroma, datasheet, rgb)

#define CSC_EACH_KERNEL(X, tier)                                                                   \
    FORWARD_KERNELS(X, tier, rgb3)                                                                 \
    FORWARD_KERNELS(X, tier, rgb4)                                                                 \
    FROM_PLANES(X, tier, accurate) FROM_PLANES(X, tier, datasheet)                                 \
    INVERSE_KERNELS(X, tier, half)                                                                 \
    INVERSE_KERNELS(X, tier, semi)                                                                 \
    INVERSE_KERNELS(X, tier, full)                                                                 \
    INVERSE_KERNELS(X, tier, left)                                                                 \
    INVERSE_KERNELS(X, tier, center)                                                               \
    INVERSE_KERNELS(X, tier, fine)                                                                 \
    TWICE_KERNELS(X, tier, half, rgb3)                                                             \
    TWICE_KERNELS(X, tier, half, rgb4)                                                             \
    TWICE_KERNELS(X, tier, semi, rgb3)                                                             \
    TWICE_KERNELS(X, tier, semi, rgb4)                                                             \
    X(blend_half, csc_blend_half_##tier)                                                           \
    X(blend_semi, csc_blend_semi_##tier)                                                           \
    X(zip2, csc_zip2_##tier)                                                                       \
    X(unzip2, csc_unzip2_##tier)                                                                   \
    X(zip4, csc_zip4_##tier)                                                                       \
    X(unzip4, csc_unzip4_##tier)                                                                   \
    X(zip3, csc_zip3_##tier)                                                                       \
    X(extract_alpha, csc_extract_alpha_##tier)                                                     \
    X(insert_alpha, csc_insert_alpha_##tier)

#define DECLARE_KERNEL(slot, name) CscKernel name;
#define ASSIGN_KERNEL(slot, name)  .slot = (name),

/* Defines csc_kernels_<tier>. The remaining arguments set its other fields. */
#define CSC_DEFINE_TIER(tier, ...)                                                                 \
    CSC_EACH_KERNEL(DECLARE_KERNEL, tier)                                                          \
    const CscKernels csc_kernels_##tier = { CSC_EACH_KERNEL(ASSIGN_KERNEL, tier) __VA_ARGS__ }

/* clang-format on */

_Static_assert(offsetof(CscRows, dst) == 32 && offsetof(CscRows, constants) == 64 &&
                   offsetof(CscRows, has_left) == 72 && offsetof(CscRows, stream) == 76 &&
                   offsetof(CscRows, ahead) == 80 && offsetof(CscRows, weights) == 88 &&
                   offsetof(CscRows, biases) == 96,
               "the assembly has these offsets");

#endif
