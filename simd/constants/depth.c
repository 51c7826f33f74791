/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants that take sums to codes, and those of the kernels that only change a depth. */

#include <float.h>

#include "ref/to_rgb.h"
#include "simd/constants/general.h"

void csc_set_codes(CscGeneralConstants *k, int bits, bool saturate)
{
    k->kept = dwords_of(saturate ? -1 : csc_top_code(bits));
    k->top = words_of(csc_top_code(bits));
}

void csc_set_signed_quantiser(CscGeneralConstants *k, const CscQuantiser *q)
{
    const int32_t middle = 1 << (q->bits - 1);
    const Vector bias = dwords_of((int32_t)(q->bias - ((int64_t)middle << q->fraction_bits)));
    k->biases = csc_biases_of(bias, bias);
    k->fraction0 = count_of(q->fraction_bits);
    k->middle = dwords_of(middle);
    csc_set_codes(k, q->bits, q->saturate);
}

void csc_set_float_quantiser(CscGeneralConstants *k, const CscFloatQuantiser *q)
{
    k->biases = csc_biases_of(floats_of(q->bias), floats_of(q->bias));
    k->min = floats_of(q->min);
    k->max = floats_of(q->max);
    csc_set_codes(k, q->bits, q->min == 0);
}

CscFloatStages csc_float_stages(CscStages stages)
{
    return (CscFloatStages){ .kept = dwords_of(stages.round ? -(1 << CSC_RGB_FRACTION) : -1),
                             .min = floats_of(stages.saturate ? 0 : -FLT_MAX),
                             .max = floats_of(stages.saturate ? 255 << CSC_RGB_FRACTION : FLT_MAX),
                             .scale = floats_of(CSC_FLOAT_SCALE) };
}

/* Alpha and a mix go to the target's depth, and another colour of the source to the matrix's. */
static int bits_of_result(const CscSetup *setup)
{
    const CscRecipe *recipe = setup->recipe;
    const bool is_final = setup->details.component == CSC_ALPHA || csc_keeps_side(recipe);
    return is_final ? recipe->target.layout->bits : csc_input_bits(recipe);
}

/*
 * One top code goes to another by a shift, and a small *rest* that is added to widen and taken off
 * to narrow. The rest is the sample's share of the bits that are gained or lost, and one 16-bit
 * product has it finely enough to give every nearest code. The datasheet's YCbCr only drops bits.
 */
void csc_prepare_rescale(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const int from = recipe->source.layout->bits, to = bits_of_result(setup);
    const int change = abs(to - from), fraction_bits = 16 - change;
    const bool drops =
        setup->details.component != CSC_ALPHA && recipe->datasheet && !recipe->source.is_rgb;
    const int64_t top = csc_top_code(from);
    const int64_t share =
        (((int64_t)csc_top_code(change) << (fraction_bits + from)) + top / 2) / top;

    k->lift = words_of(1 << (16 - from));
    k->gain = words_of(drops ? 0 : share < UINT16_MAX ? (int)share : UINT16_MAX);
    k->right = count_of(16 - to);
    k->narrows = count_of(to < from);
    k->fraction0 = count_of(to < from ? to : fraction_bits);
    k->rounding = words_of(to < from ? (1 << (15 - to)) - !drops : 1 << (fraction_bits - 1));
    k->swaps = count_of(recipe->target.layout->byte_order == CSC_BIG_ENDIAN);
}

/* From the source's floats; or from the datasheet's RGB, which takes the recipe's stages here. */
void csc_prepare_quantise(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const CscScaling scaling = csc_is_float(recipe->source.layout)
                                   ? csc_nearest_scaling(bits_of_result(setup))
                                   : csc_target_scaling(recipe);
    k->factor = floats_of(scaling.factor);
    k->min = floats_of(scaling.min);
    k->max = floats_of(scaling.max);
    csc_set_signed_quantiser(k, &scaling.code);
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, scaling.code.fraction_bits };
}

void csc_prepare_scale(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    k->mask = sample_mask(setup->recipe->source.layout->bits);
    k->black = floats_of(CSC_WIDENED_ZERO);
    k->gain = floats_of(setup->details.factor);
    csc_set_float_quantiser(k, setup->details.code);
    setup->pixels.type = CSC_SUMS_OF_FLOATS;
}

void csc_prepare_divide(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const int bits = setup->recipe->source.layout->bits;
    k->mask = sample_mask(bits);
    k->factor = floats_of((float)csc_top_code(bits));
}

/* The kernel centres a word on zero, takes the stages, and adds 1/256 of it and the bias. */
void csc_prepare_stretch(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const bool full_range = !recipe->target.limited;
    k->mask = words_of(recipe->stages.round ? 0xff00 : 0xffff);
    k->max = words_of(recipe->stages.saturate ? 127 << 8 : INT16_MAX);
    k->factor = words_of(full_range ? 256 : 0);
    k->biases.bias0 = words_of(full_range && setup->details.component == CSC_Y ? 128 : 0);
}
