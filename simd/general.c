/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The general kernels' constants, which are the same on every architecture. */

#include "simd/general.h"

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
        return (CscStepConstants){ .swaps = count_of(rgb->coding == CSC_CODING_BIG_ENDIAN),
                                   .opaque = words_of((int)alpha) };
    return (CscStepConstants){
        .second_low = count_of(bits),
        .second_high = count_of(16 - bits),
        .third_high = count_of(2 * bits - 16),
        .fourth_high = count_of(bits == 8 ? 8 : 16),
        .opaque = dwords_of((int32_t)(alpha << first_bit(rgb, CSC_ALPHA))),
    };
}

CscStepConstants csc_fill_constants(const CscLayout *layout, int code)
{
    return (CscStepConstants){ .opaque =
                                   csc_is_float(layout) ? floats_of((float)code) : words_of(code) };
}

/* What a pixel of chroma sample 1 takes of sample 0 or 2. The taps along a row are all even. */
static Vector neighbour_weight(const CscAxis *axis, int phase, int neighbour)
{
    CscAxis three_samples = *axis;
    three_samples.size = 12;
    const CscTaps taps = csc_taps_up(&three_samples, 4 + phase);
    return words_of(taps.index[1] == neighbour ? taps.weight[1] / 2 : 0);
}

CscStepConstants csc_quadruple_constants(const CscAxis *axis)
{
    return (CscStepConstants){ .factor0 = neighbour_weight(axis, 0, 0),
                               .factor1 = neighbour_weight(axis, 1, 0),
                               .factor2 = neighbour_weight(axis, 1, 2),
                               .factor3 = neighbour_weight(axis, 2, 2),
                               .factor4 = neighbour_weight(axis, 3, 2) };
}

static Vector sample_mask(int bits)
{
    return words_of(bits < 16 ? csc_top_code(bits) : -1);
}

/* A lone row takes its weight from here. Going back, the sums are centred on zero. */
CscStepConstants csc_sum_constants(const CscRecipe *recipe)
{
    const int bits = csc_input_bits(recipe);
    const int total = csc_sum_weight_unit(recipe)
                      << (recipe->forward ? CSC_DOWN_WEIGHT_BITS : CSC_UP_WEIGHT_BITS);
    return (CscStepConstants){ .mask = sample_mask(bits),
                               .factor = floats_of((float)total),
                               .neutral =
                                   floats_of(recipe->forward ? 0 : (float)(total << (bits - 1))) };
}

static void set_codes(CscStepConstants *k, int bits, bool saturate)
{
    k->kept = dwords_of(saturate ? -1 : csc_top_code(bits));
    k->top = words_of(csc_top_code(bits));
}

void csc_set_signed_quantiser(CscStepConstants *k, const CscQuantiser *q)
{
    const int32_t middle = 1 << (q->bits - 1);
    const Vector bias = dwords_of((int32_t)(q->bias - ((int64_t)middle << q->fraction_bits)));
    k->biases = csc_biases_of(bias, bias);
    k->fraction0 = count_of(q->fraction_bits);
    k->middle = dwords_of(middle);
    set_codes(k, q->bits, q->saturate);
}

static void set_float_quantiser(CscStepConstants *k, const CscFloatQuantiser *q)
{
    k->biases = csc_biases_of(floats_of(q->bias), floats_of(q->bias));
    k->min = floats_of(q->min);
    k->max = floats_of(q->max);
    set_codes(k, q->bits, q->min == 0);
}

static Vector factor_times(CscFactor factor, bool in_floats, int multiple)
{
    return in_floats ? floats_of(factor.real * (float)multiple)
                     : dwords_of(factor.fixed * multiple);
}

/* Only sums of short taps have the fraction bits. Elsewhere the constants make up for them. */
CscStepConstants csc_forward_constants(const CscRecipe *recipe, const CscForwardFactors *factors)
{
    const bool in_floats = factors->in_floats;
    const int bits = csc_input_bits(recipe);
    const bool summed = recipe->horizontal.subsampling && !recipe->filter;
    const int lacking = in_floats && !summed ? 1 << CSC_DOWN_FRACTION : 1;
    CscStepConstants k = {
        .mask = sample_mask(bits),
        .factor = factor_times(factors->grey, in_floats, 1),
        .factor0 = factor_times(factors->luma[0], in_floats, 1),
        .factor1 = factor_times(factors->luma[1], in_floats, 1),
        .factor2 = factor_times(factors->chroma[0][0], in_floats, lacking),
        .factor3 = factor_times(factors->chroma[0][1], in_floats, lacking),
        .factor4 = factor_times(factors->chroma[1][0], in_floats, lacking),
        .factor5 = factor_times(factors->chroma[1][1], in_floats, lacking),
        .black = floats_of(WIDENED_ZERO + (float)factors->black),
        .chroma_shift = count_of(bits),
    };
    if (in_floats) {
        set_float_quantiser(&k, &factors->float_luma_code);
        k.biases = csc_biases_of(k.biases.bias0, floats_of(factors->float_chroma_code.bias));
    } else {
        /* These sums need no sign, and only dither takes chroma's over the top code. */
        k.biases = csc_biases_of(dwords_of((int32_t)factors->luma_code.bias),
                                 dwords_of((int32_t)factors->chroma_code.bias));
        set_codes(&k, factors->chroma_code.bits, true);
        k.fraction0 = count_of(factors->luma_code.fraction_bits);
        k.fraction1 = count_of(factors->chroma_code.fraction_bits);
    }
    return k;
}

/* In fixed point, the factors of 8-bit chroma have the bits to spare that fine chroma needs. */
static Vector chroma_factor(const CscRecipe *recipe, CscFactor factor, bool in_floats, int sign)
{
    if (csc_has_rare_chroma(recipe->ycbcr))
        return dwords_of(sign * (factor.fixed >> CSC_FINE_EXTRA));
    return factor_times(factor, in_floats,
                        sign * (csc_blends_chroma(recipe) ? 1 : 1 << CSC_UP_FRACTION));
}

CscStepConstants csc_inverse_constants(const CscRecipe *recipe, const CscInverseFactors *factors)
{
    const bool in_floats = factors->in_floats;
    const int bits =
        recipe->ycbcr->bits + (csc_has_rare_chroma(recipe->ycbcr) ? CSC_FINE_FRACTION : 0);
    const int32_t neutral = 1 << (bits - 1);
    CscStepConstants k = {
        .mask = sample_mask(bits),
        .factor = factor_times(factors->luma, in_floats, 1),
        .factor0 = chroma_factor(recipe, factors->cr_to_r, in_floats, 1),
        .factor1 = chroma_factor(recipe, factors->cb_to_g, in_floats, -1),
        .factor2 = chroma_factor(recipe, factors->cr_to_g, in_floats, 1),
        .factor3 = chroma_factor(recipe, factors->cb_to_b, in_floats, 1),
        .factor4 = floats_of(factors->luma_multiple),
        .luma_shift = count_of(factors->luma_shift),
        .chroma_shift = count_of(factors->chroma_shift),
    };
    if (in_floats) {
        k.black = floats_of(WIDENED_ZERO + (float)factors->black);
        k.neutral = floats_of(WIDENED_ZERO + (float)neutral);
        set_float_quantiser(&k, &factors->float_code);
    } else {
        k.black = dwords_of(factors->black * factors->luma.fixed >> factors->luma_shift);
        k.neutral = dwords_of(neutral);
        csc_set_signed_quantiser(&k, &factors->code);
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
    csc_set_signed_quantiser(
        &k, &(CscQuantiser){ .fraction_bits = fraction_bits, .bits = to_bits, .saturate = true });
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
    const CscScaling scaling = csc_scaling(bits, stages);
    CscStepConstants k = { .factor = floats_of(scaling.factor),
                           .min = floats_of(scaling.min),
                           .max = floats_of(scaling.max) };
    csc_set_signed_quantiser(&k, &scaling.code);
    return k;
}

CscStepConstants csc_divide_constants(int bits)
{
    return (CscStepConstants){ .mask = sample_mask(bits),
                               .factor = floats_of((float)csc_top_code(bits)) };
}

/* The kernel centres a word on zero, takes the stages, and adds 1/256 of it and the bias,
 * saturating. */
CscStepConstants csc_stretch_constants(const CscRecipe *recipe, int channel)
{
    const bool full_range = !recipe->coefficients->black;
    return (CscStepConstants){
        .mask = words_of(recipe->stages.round ? 0xff00 : 0xffff),
        .max = words_of(recipe->stages.saturate ? 127 << 8 : INT16_MAX),
        .factor = words_of(full_range ? 256 : 0),
        .biases.bias0 = words_of(full_range && channel == CSC_Y ? 128 : 0),
    };
}

CscRounding csc_forward_rounding(const CscRecipe *recipe, const CscForwardFactors *factors,
                                 CscColumnOrder *order)
{
    const int type = factors->in_floats ? CSC_SUMS_OF_FLOATS : CSC_SUMS_OF_DWORDS;
    return (CscRounding){ { type, csc_rounded_bits(recipe, &factors->luma_code), order },
                          { type, csc_rounded_bits(recipe, &factors->chroma_code), order } };
}

CscRounding csc_inverse_rounding(const CscInverseFactors *factors, CscColumnOrder *order)
{
    const int type = factors->in_floats ? CSC_SUMS_OF_FLOATS : CSC_SUMS_OF_DWORDS;
    return (CscRounding){ .pixels = { type, factors->code.fraction_bits, order } };
}

CscRounding csc_quantise_rounding(int bits)
{
    const int fraction_bits = csc_scaling(bits, (CscStages){ 0 }).code.fraction_bits;
    return (CscRounding){ .pixels = { CSC_SUMS_OF_DWORDS, fraction_bits, csc_in_order } };
}
