/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The general kernels' constants, which are the same on every architecture. */

#include "simd/general.h"

#include <float.h>

/* A word that is put under this one's high half is a float: this plus the word. */
#define WIDENED_ZERO 0x1p23f

CscStepConstants csc_shift_constants(int left, int right)
{
    return (CscStepConstants){ .left = count_of(left), .right = count_of(right) };
}

static int first_bit(const CscLayout *rgb, int component)
{
    return 8 * rgb->components[component].offset + rgb->components[component].shift;
}

CscPacking csc_packing(const CscLayout *rgb)
{
    CscPacking packing = { .count = rgb->components[CSC_ALPHA].step ? 4 : 3 };
    for (int c = 0; c < packing.count; c++)
        packing.order[first_bit(rgb, c) / rgb->bits] = c;
    return packing;
}

CscStepConstants csc_packing_constants(const CscLayout *rgb, bool opaque)
{
    const int bits = rgb->bits;
    const uint32_t alpha = opaque ? csc_top_code(bits) : 0;
    if (bits == 16)
        return (CscStepConstants){ .opaque = words_of((int)alpha) };
    return (CscStepConstants){
        .second_low = count_of(bits),
        .second_high = count_of(16 - bits),
        .third_high = count_of(2 * bits - 16),
        .fourth_high = count_of(bits == 8 ? 8 : 16),
        .opaque = dwords_of((int32_t)(alpha << first_bit(rgb, CSC_ALPHA))),
    };
}

CscStepConstants csc_opaque_constants(const CscLayout *layout)
{
    return (CscStepConstants){ .opaque = csc_is_float(layout)
                                             ? floats_of(1)
                                             : words_of(csc_top_code(layout->bits)) };
}

static Vector sample_mask(int bits)
{
    return words_of(bits < 16 ? csc_top_code(bits) : -1);
}

/*
 * Shrink's taps are for a pair's first sample, its second, and the one before it. Spread's are for
 * an even pixel's own sample and the one before, then an odd pixel's own and the one after.
 */
CscStepConstants csc_resample_constants(const CscRecipe *recipe)
{
    const int weight_bits = recipe->forward ? CSC_DOWN_WEIGHT_BITS : CSC_UP_WEIGHT_BITS;
    CscStepConstants k = { .mask = sample_mask(csc_input_bits(recipe)),
                           .factor = floats_of((float)(1 << weight_bits)) };
    if (recipe->forward) {
        const CscTaps taps = csc_taps_down(&recipe->horizontal, 0);
        k.factor0 = floats_of((float)taps.weight[0]);
        k.factor1 = floats_of((float)taps.weight[1]);
        k.factor2 = floats_of((float)taps.weight[2]);
    } else {
        const CscTaps even = csc_taps_up(&recipe->horizontal, 0);
        const CscTaps odd = csc_taps_up(&recipe->horizontal, 1);
        const float unit = 1.0f / (1 << (2 * CSC_UP_WEIGHT_BITS - CSC_UP_FRACTION));
        k.factor0 = floats_of((float)even.weight[0] * unit);
        k.factor1 = floats_of((float)even.weight[1] * unit);
        k.factor2 = floats_of((float)odd.weight[0] * unit);
        k.factor3 = floats_of((float)odd.weight[1] * unit);
    }
    return k;
}

/* Centring the sum on the middle code lets it fit 32 bits, and a signed pack saturate it. */
static void set_quantiser(CscStepConstants *k, int set, const CscQuantiser *q)
{
    const int sum_bits = q->bits + q->fraction_bits;
    const int up = !q->saturate ? 32 - sum_bits : sum_bits < 16 ? 16 - sum_bits : 0;
    *(set ? &k->min1 : &k->min0) = floats_of(q->min);
    *(set ? &k->max1 : &k->max0) = floats_of(q->max);
    *(set ? &k->bias1 : &k->bias0) = dwords_of((int32_t)(q->bias - (INT64_C(1) << (sum_bits - 1))));
    *(set ? &k->up1 : &k->up0) = count_of(up);
    *(set ? &k->down1 : &k->down0) = count_of(sum_bits + up - 16);
    k->drop = count_of(16 - q->bits);
}

static Vector factor_times(CscFactor factor, bool in_floats, int multiple)
{
    return in_floats ? floats_of(factor.real * (float)multiple)
                     : dwords_of(factor.fixed * multiple);
}

/* Samples that are not resampled lack the fraction bits, for which the constants make up. */
CscStepConstants csc_forward_constants(const CscRecipe *recipe, const CscForwardFactors *factors)
{
    const bool in_floats = factors->in_floats;
    const int bits = csc_input_bits(recipe);
    const int one = 1 << CSC_DOWN_FRACTION;
    const int lacking = in_floats && !recipe->horizontal.subsampled ? one : 1;
    CscStepConstants k = {
        .mask = sample_mask(bits),
        .factor = factor_times(factors->grey, in_floats, 1),
        .factor0 = factor_times(factors->luma[0], in_floats, 1),
        .factor1 = factor_times(factors->luma[1], in_floats, 1),
        .factor2 = factor_times(factors->chroma[0][0], in_floats, lacking),
        .factor3 = factor_times(factors->chroma[0][1], in_floats, lacking),
        .factor4 = factor_times(factors->chroma[1][0], in_floats, lacking),
        .factor5 = factor_times(factors->chroma[1][1], in_floats, lacking),
        .black = floats_of(WIDENED_ZERO),
        .chroma_shift = count_of(bits),
        .rounding = dwords_of(recipe->datasheet ? one / 2 : 0),
        .mean_mask = dwords_of(recipe->datasheet ? -one : -1),
    };
    set_quantiser(&k, 0, &factors->luma_code);
    set_quantiser(&k, 1, &factors->chroma_code);
    return k;
}

CscStepConstants csc_inverse_constants(const CscRecipe *recipe, const CscInverseFactors *factors)
{
    const bool in_floats = factors->in_floats, resampled = recipe->horizontal.subsampled;
    const int lacking = resampled ? 1 : 1 << CSC_UP_FRACTION;
    const int32_t neutral = 1 << (recipe->ycbcr->bits - 1 + (resampled ? CSC_UP_FRACTION : 0));
    CscStepConstants k = {
        .mask = sample_mask(recipe->ycbcr->bits),
        .factor = factor_times(factors->luma, in_floats, 1),
        .factor0 = factor_times(factors->cr_to_r, in_floats, lacking),
        .factor1 = factor_times(factors->cb_to_g, in_floats, -lacking),
        .factor2 = factor_times(factors->cr_to_g, in_floats, lacking),
        .factor3 = factor_times(factors->cb_to_b, in_floats, lacking),
        .factor4 = floats_of(factors->luma_multiple),
        .luma_shift = count_of(factors->luma_shift),
        .chroma_shift = count_of(factors->chroma_shift),
    };
    if (in_floats) {
        k.black = floats_of(WIDENED_ZERO + (float)factors->black);
        k.neutral = floats_of((resampled ? 0 : WIDENED_ZERO) + (float)neutral);
    } else {
        k.black = dwords_of(factors->black * factors->luma.fixed >> factors->luma_shift);
        k.neutral = dwords_of(neutral);
    }
    if (csc_is_float(recipe->rgb)) {
        k.min0 = floats_of(recipe->stages.saturate ? 0 : -FLT_MAX);
        k.max0 = floats_of(recipe->stages.saturate ? 1 : FLT_MAX);
    } else {
        set_quantiser(&k, 0, &factors->code);
    }
    return k;
}

/* The kernel makes t = sample * factor + rounding, and quantises t + ((t + (t >> n)) >> n). */
static CscStepConstants integer_scaling(int from_bits, int to_bits, int32_t factor,
                                        int fraction_bits, int n)
{
    CscStepConstants k = { .mask = sample_mask(from_bits),
                           .factor = dwords_of(factor),
                           .rounding = dwords_of(1 << (fraction_bits - 1)),
                           .right = count_of(n) };
    set_quantiser(
        &k, 0,
        &(CscQuantiser){ .fraction_bits = fraction_bits, .bits = to_bits, .saturate = true });
    return k;
}

/* 1 / (2^n - 1) is 2^-n + 2^-2n + 2^-3n and so on. Three terms give every nearest code. */
CscStepConstants csc_rescale_constants(int from_bits, int to_bits)
{
    return integer_scaling(from_bits, to_bits, csc_top_code(to_bits), from_bits, from_bits);
}

CscStepConstants csc_drop_bits_constants(int from_bits, int to_bits)
{
    return integer_scaling(from_bits, to_bits, 1, from_bits - to_bits, 31);
}

CscStepConstants csc_quantise_constants(int bits, CscStages stages)
{
    const CscQuantiser code = csc_float_quantiser(bits, 0, stages);
    CscStepConstants k = { .factor = floats_of(csc_float_span(bits)) };
    set_quantiser(&k, 0, &code);
    return k;
}

CscStepConstants csc_divide_constants(int bits)
{
    return (CscStepConstants){ .mask = sample_mask(bits),
                               .factor = floats_of((float)csc_top_code(bits)) };
}

/* The kernel centres a word on zero, takes the stages, and adds 1/256 of it and the bias. */
CscStepConstants csc_stretch_constants(const CscRecipe *recipe, int channel)
{
    const bool full_range = !recipe->coefficients->black;
    return (CscStepConstants){
        .mask = words_of(recipe->stages.round ? 0xff00 : 0xffff),
        .max0 = words_of(recipe->stages.saturate ? 127 << 8 : INT16_MAX),
        .factor = words_of(full_range ? 256 : 0),
        .bias0 = words_of(full_range && channel == CSC_Y ? 0x8080 : 0x8000),
    };
}
