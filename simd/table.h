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

/* A kernel that has the name of its slot. */
#define NAMED(X, tier, name) X(name, csc_##name##_##tier)

/* These apply a list to its arguments, and after them to each value of a dimension. */
#define EACH_SITING(LIST, ...)     LIST(__VA_ARGS__, centred) LIST(__VA_ARGS__, cosited)
#define EACH_ROW_COUNT(LIST, ...)  LIST(__VA_ARGS__, 1) LIST(__VA_ARGS__, 2) LIST(__VA_ARGS__, 3)
#define EACH_PACKED_RGB(LIST, ...) LIST(__VA_ARGS__, rgb3) LIST(__VA_ARGS__, rgb4)
#define EACH_SATURATING(LIST, ...) LIST(__VA_ARGS__, accurate) LIST(__VA_ARGS__, datasheet)

#define SUBSAMPLE(X, tier, rgb, arithmetic, rows, siting, store)                                   \
    X(subsample AT(rgb) AT(arithmetic) AT(siting) [(rows) - 1] AT(store),                          \
      csc_##rgb##_##arithmetic##_##siting##rows##_##store##_##tier)

#define SUBSAMPLE_STORES(...)  SUBSAMPLE(__VA_ARGS__, half) SUBSAMPLE(__VA_ARGS__, semi)
#define SUBSAMPLE_SITINGS(...) EACH_SITING(SUBSAMPLE_STORES, __VA_ARGS__)

#define FORWARD(X, tier, rgb, arithmetic)                                                          \
    X(forward AT(rgb) AT(arithmetic), csc_##rgb##_##arithmetic##_full_##tier)

#define FROM_PIXELS(...) FORWARD(__VA_ARGS__) EACH_ROW_COUNT(SUBSAMPLE_SITINGS, __VA_ARGS__)
#define FROM_PLANES(...) FORWARD(__VA_ARGS__) SUBSAMPLE_SITINGS(__VA_ARGS__, 1)

#define INVERSE(X, tier, chroma, rgb, arithmetic)                                                  \
    X(inverse AT(chroma) AT(arithmetic) AT(rgb), csc_##chroma##_##arithmetic##_##rgb##_##tier)

#define TO_BYTES(...) EACH_SATURATING(INVERSE, __VA_ARGS__) INVERSE(__VA_ARGS__, wrap)

#define FROM_CHROMA(X, tier, chroma)                                                               \
    EACH_PACKED_RGB(TO_BYTES, X, tier, chroma) TO_BYTES(X, tier, chroma, gbrp)                     \
    X(inverse_float AT(chroma), csc_##chroma##_float_##tier)

#define TWICE(X, tier, chroma, rgb, arithmetic)                                                    \
    X(inverse_twice AT(chroma) AT(arithmetic) AT(rgb),                                             \
      csc_##chroma##_##arithmetic##_##rgb##_twice_##tier)

#define TWICE_KERNELS(X, tier, rgb)                                                                \
    EACH_SATURATING(TWICE, X, tier, half, rgb) EACH_SATURATING(TWICE, X, tier, semi, rgb)

#define PACKED_KERNELS(X, tier, rgb)                                                               \
    EACH_SATURATING(FROM_PIXELS, X, tier, rgb) TWICE_KERNELS(X, tier, rgb)                         \
    X(forward_deep AT(rgb), csc_##rgb##_deep_##tier)

#define CSC_EACH_KERNEL(X, tier)                                                                   \
    EACH_PACKED_RGB(PACKED_KERNELS, X, tier) EACH_SATURATING(FROM_PLANES, X, tier, gbrp)           \
    FROM_CHROMA(X, tier, half) FROM_CHROMA(X, tier, semi) FROM_CHROMA(X, tier, full)               \
    FROM_CHROMA(X, tier, left) FROM_CHROMA(X, tier, center) FROM_CHROMA(X, tier, fine)             \
    NAMED(X, tier, blend_half) NAMED(X, tier, blend_semi)                                          \
    NAMED(X, tier, zip2) NAMED(X, tier, zip3) NAMED(X, tier, zip4)                                 \
    NAMED(X, tier, unzip2) NAMED(X, tier, unzip4)                                                  \
    NAMED(X, tier, extract_alpha) NAMED(X, tier, insert_alpha)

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
