/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The lists of the general, the filter and the fused kernels, as in simd/table.h. */

#ifndef CSC_SIMD_DEEP_TABLE_H
#define CSC_SIMD_DEEP_TABLE_H

#include "simd/filter.h"
#include "simd/fused.h"
#include "simd/general.h"
#include "simd/table.h"

/* clang-format off */

#define OF(input)      [CSC_OF_##input]
#define IN(arithmetic) [CSC_IN_##arithmetic]
#define PIXELS(shape)  [CSC_PIXELS_##shape]

#define PACKING_KERNELS(X, tier, shape, words, samples)                                            \
    X(pack[words][(samples) - 3], csc_pack_##shape##_##tier)                                       \
    X(unpack[words][(samples) - 3], csc_unpack_##shape##_##tier)

#define INPUT_KERNELS(X, tier, input)                                                              \
    X(fill OF(input), csc_fill_##input##_##tier)                                                   \
    X(sum OF(input) [0], csc_sum1_##input##_##tier)                                                \
    X(sum OF(input) [1], csc_sum2_##input##_##tier)

#define LUMA_KERNELS(X, tier, arithmetic, input)                                                   \
    X(luma IN(arithmetic) OF(input) AT(centred), csc_centred_##arithmetic##_##input##_##tier)      \
    X(luma IN(arithmetic) OF(input) AT(cosited), csc_cosited_##arithmetic##_##input##_##tier)

#define YCBCR_KERNELS(X, tier, arithmetic, input)                                                  \
    X(ycbcr IN(arithmetic) OF(input), csc_ycbcr_##arithmetic##_##input##_##tier)                   \
    LUMA_KERNELS(X, tier, arithmetic, input)

#define RGB_KERNELS(X, tier, arithmetic)                                                           \
    X(rgb IN(arithmetic) AT(full), csc_rgb_##arithmetic##_full_##tier)                             \
    X(rgb IN(arithmetic) AT(half), csc_rgb_##arithmetic##_half_##tier)                             \
    X(rgb IN(arithmetic) AT(left), csc_rgb_##arithmetic##_left_##tier)                             \
    X(rgb IN(arithmetic) AT(center), csc_rgb_##arithmetic##_center_##tier)

#define CSC_EACH_GENERAL_KERNEL(X, tier)                                                           \
    X(widen, csc_widen_##tier)                                                                     \
    X(narrow, csc_narrow_##tier)                                                                   \
    X(shift, csc_shift_##tier)                                                                     \
    X(swap, csc_swap_##tier)                                                                       \
    X(quadruple, csc_quadruple_##tier)                                                             \
    X(zip2, csc_zip2_words_##tier)                                                                 \
    X(unzip2, csc_unzip2_words_##tier)                                                             \
    X(read_floats, csc_read_floats_##tier)                                                         \
    X(read_halves, csc_read_halves_##tier)                                                         \
    PACKING_KERNELS(X, tier, rgb24, 0, 3)                                                          \
    PACKING_KERNELS(X, tier, rgb32, 0, 4)                                                          \
    PACKING_KERNELS(X, tier, rgb48, 1, 3)                                                          \
    PACKING_KERNELS(X, tier, rgb64, 1, 4)                                                          \
    INPUT_KERNELS(X, tier, words)                                                                  \
    INPUT_KERNELS(X, tier, floats)                                                                 \
    X(sum OF(floats) [2], csc_sum3_floats_##tier)                                                  \
    YCBCR_KERNELS(X, tier, fixed, words)                                                           \
    YCBCR_KERNELS(X, tier, float, words)                                                           \
    YCBCR_KERNELS(X, tier, float, floats)                                                          \
    LUMA_KERNELS(X, tier, means, words)                                                            \
    X(chroma IN(fixed), csc_chroma_fixed_##tier)                                                   \
    X(chroma IN(float), csc_chroma_float_##tier)                                                   \
    X(chroma IN(means), csc_chroma_means_##tier)                                                   \
    RGB_KERNELS(X, tier, fixed)                                                                    \
    RGB_KERNELS(X, tier, float)                                                                    \
    RGB_KERNELS(X, tier, real)                                                                     \
    X(rescale, csc_rescale_##tier)                                                                 \
    X(quantise, csc_quantise_##tier)                                                               \
    X(divide, csc_divide_##tier)                                                                   \
    X(stretch, csc_stretch_##tier)

#define LONG_FORM(X, tier, form)                                                                   \
    X(rgb IN(fixed) [CSC_LONG_##form], csc_long_fixed_##form##_##tier)                             \
    X(rgb IN(float) [CSC_LONG_##form], csc_long_float_##form##_##tier)                             \
    X(rgb IN(real) [CSC_LONG_##form], csc_long_real_##form##_##tier)

#define CSC_EACH_FILTER_KERNEL(X, tier)                                                            \
    X(split IN(fixed) OF(words), csc_split_fixed_words_##tier)                                     \
    X(split IN(means) OF(words), csc_split_means_words_##tier)                                     \
    X(split IN(float) OF(words), csc_split_float_words_##tier)                                     \
    X(split IN(float) OF(floats), csc_split_float_floats_##tier)                                   \
    X(halve OF(words), csc_halve_words_##tier)                                                     \
    X(halve OF(floats), csc_halve_floats_##tier)                                                   \
    X(halve_rows, csc_halve_rows_##tier)                                                           \
    X(halve_both, csc_halve_both_##tier)                                                           \
    X(chroma IN(fixed), csc_long_chroma_fixed_##tier)                                              \
    X(chroma IN(means), csc_long_chroma_means_##tier)                                              \
    X(centre, csc_centre_##tier)                                                                   \
    X(interpolate OF(words), csc_interpolate_words_##tier)                                         \
    X(interpolate OF(floats), csc_interpolate_floats_##tier)                                       \
    X(rgb_of_words OF(words), csc_long_fixed_words_##tier)                                         \
    X(rgb_of_words OF(floats), csc_long_unrounded_words_##tier)                                    \
    X(port, csc_long_port_##tier)                                                                  \
    X(zip OF(words), csc_zip_phases_words_##tier)                                                  \
    X(zip OF(floats), csc_zip_phases_floats_##tier)                                                \
    LONG_FORM(X, tier, whole)                                                                      \
    LONG_FORM(X, tier, left)                                                                       \
    LONG_FORM(X, tier, center)

#define FUSED_STORES(X, tier, shape, siting, rows)                                                 \
    X(subsample PIXELS(shape) AT(siting) [(rows) - 1] AT(low),                                     \
      csc_##shape##_##siting##rows##_low_##tier)                                                   \
    X(subsample PIXELS(shape) AT(siting) [(rows) - 1] AT(high),                                    \
      csc_##shape##_##siting##rows##_high_##tier)

#define FUSED_ROWS(X, tier, shape, siting)                                                         \
    FUSED_STORES(X, tier, shape, siting, 1)                                                        \
    FUSED_STORES(X, tier, shape, siting, 2)                                                        \
    FUSED_STORES(X, tier, shape, siting, 3)

#define FUSED_FORWARD(X, tier, shape)                                                              \
    X(split PIXELS(shape) AT(low), csc_##shape##_split_low_##tier)                                 \
    X(split PIXELS(shape) AT(high), csc_##shape##_split_high_##tier)                               \
    FUSED_ROWS(X, tier, shape, centred)                                                            \
    FUSED_ROWS(X, tier, shape, cosited)

#define SPLIT_MEANS(X, tier, shape)                                                                \
    X(split_means PIXELS(shape) AT(low), csc_##shape##_split_means_low_##tier)                     \
    X(split_means PIXELS(shape) AT(high), csc_##shape##_split_means_high_##tier)

#define SPLIT_BYTES(X, tier, rgb)                                                                  \
    X(split_bytes AT(rgb) AT(accurate), csc_##rgb##_accurate_split_##tier)                         \
    X(split_bytes AT(rgb) AT(datasheet), csc_##rgb##_datasheet_split_##tier)

#define FUSED_TO(X, tier, place, chroma, shape)                                                    \
    X(inverse AT(place) AT(chroma) PIXELS(shape), csc_##place##_##chroma##_##shape##_##tier)

#define FUSED_INVERSE(X, tier, place, chroma)                                                      \
    FUSED_TO(X, tier, place, chroma, rgb24)                                                        \
    FUSED_TO(X, tier, place, chroma, rgb32)                                                        \
    FUSED_TO(X, tier, place, chroma, bytes)                                                        \
    FUSED_TO(X, tier, place, chroma, rgb30)                                                        \
    FUSED_TO(X, tier, place, chroma, rgb48)                                                        \
    FUSED_TO(X, tier, place, chroma, words)

#define FUSED_TWICE(X, tier, place, chroma)                                                        \
    X(inverse_twice AT(place) PIXELS(rgb24), csc_##place##_##chroma##_rgb24_twice_##tier)          \
    X(inverse_twice AT(place) PIXELS(rgb32), csc_##place##_##chroma##_rgb32_twice_##tier)

#define CSC_EACH_FUSED_KERNEL(X, tier)                                                             \
    FUSED_FORWARD(X, tier, rgb24)                                                                  \
    FUSED_FORWARD(X, tier, rgb32)                                                                  \
    FUSED_FORWARD(X, tier, rgb30)                                                                  \
    FUSED_FORWARD(X, tier, rgb48)                                                                  \
    FUSED_FORWARD(X, tier, rgb64)                                                                  \
    SPLIT_MEANS(X, tier, rgb24)                                                                    \
    SPLIT_MEANS(X, tier, rgb32)                                                                    \
    SPLIT_BYTES(X, tier, rgb3)                                                                     \
    SPLIT_BYTES(X, tier, rgb4)                                                                     \
    FUSED_INVERSE(X, tier, low, half)                                                              \
    FUSED_INVERSE(X, tier, low, full)                                                              \
    FUSED_INVERSE(X, tier, low, left)                                                              \
    FUSED_INVERSE(X, tier, low, center)                                                            \
    FUSED_INVERSE(X, tier, high, semi)                                                             \
    FUSED_INVERSE(X, tier, high, left)                                                             \
    FUSED_INVERSE(X, tier, high, center)                                                           \
    FUSED_TWICE(X, tier, low, half)                                                                \
    FUSED_TWICE(X, tier, high, semi)                                                               \
    X(blend_half, csc_blend_low_##tier)                                                            \
    X(blend_semi, csc_blend_high_##tier)

#define LONG_TO(X, tier, words, luma, form, shape)                                                 \
    X(rgb[words][CSC_LONG_##form] PIXELS(shape), csc_long_##luma##_##form##_##shape##_##tier)

#define LONG_TO_BYTES(X, tier, form, shape)                                                        \
    LONG_TO(X, tier, 0, bytes, form, shape)                                                        \
    LONG_TO(X, tier, 1, words, form, shape)

#define FUSED_LONG_FORM(X, tier, form)                                                             \
    X(port[CSC_LONG_##form], csc_long_port_##form##_##tier)                                        \
    LONG_TO_BYTES(X, tier, form, rgb24)                                                            \
    LONG_TO_BYTES(X, tier, form, rgb32)                                                            \
    LONG_TO_BYTES(X, tier, form, bytes)                                                            \
    LONG_TO(X, tier, 1, words, form, rgb30)                                                        \
    LONG_TO(X, tier, 1, words, form, rgb48)                                                        \
    LONG_TO(X, tier, 1, words, form, words)

#define CSC_EACH_FUSED_FILTER_KERNEL(X, tier)                                                      \
    FUSED_LONG_FORM(X, tier, left)                                                                 \
    FUSED_LONG_FORM(X, tier, center)

/* These define general_<tier> and so on, for the tier's CscKernels to point to. */
#define CSC_DEFINE_GENERAL(tier)                                                                   \
    CSC_EACH_GENERAL_KERNEL(DECLARE_KERNEL, tier)                                                  \
    static const CscGeneralKernels general_##tier = { CSC_EACH_GENERAL_KERNEL(ASSIGN_KERNEL, tier) }

#define CSC_DEFINE_FILTER(tier, fused_kernels)                                                     \
    CSC_EACH_FILTER_KERNEL(DECLARE_KERNEL, tier)                                                   \
    static const CscFilterKernels filter_##tier = { CSC_EACH_FILTER_KERNEL(ASSIGN_KERNEL, tier)    \
                                                    .fused = (fused_kernels) }

#define CSC_DEFINE_FUSED_FILTER(tier, preparer)                                                    \
    CSC_EACH_FUSED_FILTER_KERNEL(DECLARE_KERNEL, tier)                                             \
    static const CscFusedFilterKernels fused_filter_##tier = {                                     \
        CSC_EACH_FUSED_FILTER_KERNEL(ASSIGN_KERNEL, tier) .prepare = (preparer) }

#define CSC_DEFINE_FUSED(tier, preparer)                                                           \
    CSC_EACH_FUSED_KERNEL(DECLARE_KERNEL, tier)                                                    \
    static const CscFusedKernels fused_##tier = { CSC_EACH_FUSED_KERNEL(ASSIGN_KERNEL, tier)       \
                                                  .prepare = (preparer) }

/* clang-format on */

#endif
