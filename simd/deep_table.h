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

#define LUMA(X, tier, arithmetic, input, siting)                                                   \
    X(luma IN(arithmetic) OF(input) AT(siting), csc_##siting##_##arithmetic##_##input##_##tier)

#define YCBCR_KERNELS(X, tier, arithmetic, input)                                                  \
    X(ycbcr IN(arithmetic) OF(input), csc_ycbcr_##arithmetic##_##input##_##tier)                   \
    EACH_SITING(LUMA, X, tier, arithmetic, input)

#define EACH_PLANAR_CHROMA(LIST, ...)                                                              \
    LIST(__VA_ARGS__, full) LIST(__VA_ARGS__, half)                                                \
    LIST(__VA_ARGS__, left) LIST(__VA_ARGS__, center)

#define TO_RGB(X, tier, arithmetic, form)                                                          \
    X(rgb IN(arithmetic) AT(form), csc_rgb_##arithmetic##_##form##_##tier)

#define RGB_KERNELS(...)            EACH_PLANAR_CHROMA(TO_RGB, __VA_ARGS__)
#define CHROMA(X, tier, arithmetic) X(chroma IN(arithmetic), csc_chroma_##arithmetic##_##tier)

#define CSC_EACH_GENERAL_KERNEL(X, tier)                                                           \
    NAMED(X, tier, widen) NAMED(X, tier, narrow) NAMED(X, tier, shift) NAMED(X, tier, swap)        \
    X(zip2, csc_zip2_words_##tier) X(unzip2, csc_unzip2_words_##tier)                              \
    NAMED(X, tier, read_floats) NAMED(X, tier, read_halves) NAMED(X, tier, quadruple)              \
    PACKING_KERNELS(X, tier, rgb24, 0, 3) PACKING_KERNELS(X, tier, rgb32, 0, 4)                    \
    PACKING_KERNELS(X, tier, rgb48, 1, 3) PACKING_KERNELS(X, tier, rgb64, 1, 4)                    \
    INPUT_KERNELS(X, tier, words) INPUT_KERNELS(X, tier, floats)                                   \
    X(sum OF(floats) [2], csc_sum3_floats_##tier)                                                  \
    YCBCR_KERNELS(X, tier, fixed, words) EACH_SITING(LUMA, X, tier, means, words)                  \
    YCBCR_KERNELS(X, tier, float, words) YCBCR_KERNELS(X, tier, float, floats)                     \
    CHROMA(X, tier, fixed) CHROMA(X, tier, float) CHROMA(X, tier, means)                           \
    RGB_KERNELS(X, tier, fixed) RGB_KERNELS(X, tier, float) RGB_KERNELS(X, tier, real)             \
    NAMED(X, tier, rescale) NAMED(X, tier, quantise) NAMED(X, tier, divide) NAMED(X, tier, stretch)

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
    NAMED(X, tier, halve_rows)                                                                     \
    NAMED(X, tier, halve_both)                                                                     \
    X(chroma IN(fixed), csc_long_chroma_fixed_##tier)                                              \
    X(chroma IN(means), csc_long_chroma_means_##tier)                                              \
    NAMED(X, tier, centre)                                                                         \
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

#define FUSED_SUBSAMPLE(X, tier, shape, rows, siting, place)                                       \
    X(subsample PIXELS(shape) AT(siting) [(rows) - 1] AT(place),                                   \
      csc_##shape##_##siting##rows##_##place##_##tier)

#define FUSED_PLACES(...)  FUSED_SUBSAMPLE(__VA_ARGS__, low) FUSED_SUBSAMPLE(__VA_ARGS__, high)
#define FUSED_SITINGS(...) EACH_SITING(FUSED_PLACES, __VA_ARGS__)

#define FUSED_FORWARD(X, tier, shape)                                                              \
    X(split PIXELS(shape) AT(low), csc_##shape##_split_low_##tier)                                 \
    X(split PIXELS(shape) AT(high), csc_##shape##_split_high_##tier)                               \
    EACH_ROW_COUNT(FUSED_SITINGS, X, tier, shape)

#define SPLIT_MEANS(X, tier, shape)                                                                \
    X(split_means PIXELS(shape) AT(low), csc_##shape##_split_means_low_##tier)                     \
    X(split_means PIXELS(shape) AT(high), csc_##shape##_split_means_high_##tier)

#define SPLIT_BYTES(X, tier, rgb)                                                                  \
    X(split_bytes AT(rgb) AT(accurate), csc_##rgb##_accurate_split_##tier)                         \
    X(split_bytes AT(rgb) AT(datasheet), csc_##rgb##_datasheet_split_##tier)

#define FUSED_TO(X, tier, place, chroma, shape)                                                    \
    X(inverse AT(place) AT(chroma) PIXELS(shape), csc_##place##_##chroma##_##shape##_##tier)

#define FUSED_INVERSE(...)                                                                         \
    FUSED_TO(__VA_ARGS__, rgb24) FUSED_TO(__VA_ARGS__, rgb32) FUSED_TO(__VA_ARGS__, bytes)         \
    FUSED_TO(__VA_ARGS__, rgb30) FUSED_TO(__VA_ARGS__, rgb48) FUSED_TO(__VA_ARGS__, words)

#define FUSED_TWICE(X, tier, place, chroma)                                                        \
    X(inverse_twice AT(place) PIXELS(rgb24), csc_##place##_##chroma##_rgb24_twice_##tier)          \
    X(inverse_twice AT(place) PIXELS(rgb32), csc_##place##_##chroma##_rgb32_twice_##tier)

#define CSC_EACH_FUSED_KERNEL(X, tier)                                                             \
    FUSED_FORWARD(X, tier, rgb24) FUSED_FORWARD(X, tier, rgb32) FUSED_FORWARD(X, tier, rgb30)      \
    FUSED_FORWARD(X, tier, rgb48) FUSED_FORWARD(X, tier, rgb64)                                    \
    SPLIT_MEANS(X, tier, rgb24) SPLIT_MEANS(X, tier, rgb32) EACH_PACKED_RGB(SPLIT_BYTES, X, tier)  \
    EACH_PLANAR_CHROMA(FUSED_INVERSE, X, tier, low) FUSED_INVERSE(X, tier, high, semi)             \
    FUSED_INVERSE(X, tier, high, left) FUSED_INVERSE(X, tier, high, center)                        \
    FUSED_TWICE(X, tier, low, half) FUSED_TWICE(X, tier, high, semi)                               \
    X(blend_half, csc_blend_low_##tier) X(blend_semi, csc_blend_high_##tier)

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
