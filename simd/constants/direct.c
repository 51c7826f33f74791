/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "simd/constants/direct.h"

#include "ref/datasheet.h"

static void set_pixel_flags(CscDirectConstants *k, const CscLayout *rgb)
{
    k->blue_first = dwords_of(csc_has_blue_first(rgb));
    k->alpha_first = dwords_of(first_colour(rgb));
}

MatrixRow csc_matrix_row(const CscSetup *setup, int channel, int fraction_bits)
{
    const CscRecipe *recipe = setup->recipe;
    if (channel != CSC_Y && takes_cr_first(setup))
        channel = CSC_CB + CSC_CR - channel;
    const int32_t *row = csc_byte_constants(recipe)[channel];
    const int shift = CSC_YCBCR_FRACTION - fraction_bits;
    const int first = csc_has_blue_first(csc_source_pixels(recipe)) ? CSC_B : CSC_R;
    return (MatrixRow){ row[first] >> shift, row[CSC_G] >> shift, row[CSC_B - first] >> shift };
}

Vector csc_bias_of_row(const CscSetup *setup, int channel, int fraction_bits)
{
    const CscRecipe *recipe = setup->recipe;
    const int zero = channel == CSC_Y ? csc_black(&recipe->target, 8) : 128;
    const int one = 1 << fraction_bits;
    if (setup->key.arithmetic == CSC_ARITHMETIC_whole)
        return dwords_of((zero - 128) * one + (recipe->stages.round ? one / 2 : one / 512));
    const int bias = zero * one + (recipe->stages.round ? one / 2 : 0);
    return fraction_bits == 8 ? words_of(bias) : dwords_of(bias);
}

/* Whole words are centred on zero while they pass the stages. */
void csc_set_bytes_to_ycbcr(CscSetup *setup)
{
    CscDirectConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const bool full_range = !recipe->target.limited;
    set_pixel_flags(k, csc_source_pixels(recipe));
    k->whole_mask = words_of(recipe->stages.round ? 0xff00 : 0xffff);
    k->whole_limit = words_of(recipe->stages.saturate ? 127 << 8 : INT16_MAX);
    k->whole_stretch = words_of(full_range ? 256 : 0);
    k->whole_luma_zero = words_of(full_range ? 0x8080 : 0x8000);
    k->whole_chroma_zero = words_of(0x8000);
}

void csc_set_pixels_to_words(CscSetup *setup, int64_t luma_offset)
{
    CscDirectConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const CscYcbcrFactors *f = &recipe->to_ycbcr;
    const int lift = 16 - csc_input_bits(recipe);
    k->biases = csc_biases_of(dwords_of((int32_t)((f->luma_code.bias << lift) + luma_offset)),
                              dwords_of((int32_t)f->chroma_code.bias));
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, csc_rounded_bits(recipe, &f->luma_code) + lift };
    setup->chroma = (CscSums){ CSC_SUMS_OF_DWORDS, csc_rounded_bits(recipe, &f->chroma_code) };
}

/* On their way to a deeper integer, floats take no stage yet. */
static void set_floats(CscDirectConstants *k, const CscRecipe *recipe)
{
    const CscStages stages =
        csc_is_float(recipe->target.layout) ? recipe->stages : (CscStages){ false, false };
    const CscFloatStages vectors = csc_float_stages(stages);
    k->float_middle = dwords_of(MIDDLE_SUM);
    k->float_wrap = count_of(recipe->datasheet ? 32 - CSC_RGB_PORT_BITS : 0);
    k->float_rounding = dwords_of(stages.round ? HALF_CODE : 0);
    k->float_mask = vectors.kept;
    k->float_min = vectors.min;
    k->float_max = vectors.max;
    k->float_scale = vectors.scale;
}

void csc_set_byte_sums(CscSetup *setup)
{
    CscDirectConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const CscRgbFactors *f = &recipe->to_rgb;
    const bool to_floats = setup->key.output == CSC_FORM_floats;
    const bool half_scale = setup->key.arithmetic == CSC_ARITHMETIC_datasheet;

    /* Floats are rounded later, in dwords. */
    const int bias = to_floats ? 0 : (int)f->code.bias;
    set_rgb_biases(k, words_of(bias - MIDDLE_SUM - csc_black_term(f, CSC_G)));
    set_pixel_flags(k, recipe->target.layout);
    k->chroma_mask = words_of(recipe->datasheet ? 0xff00 : 0xffff);
    if (to_floats)
        set_floats(k, recipe);
    else
        setup->pixels = (CscSums){ CSC_SUMS_OF_WORDS, CSC_RGB_FRACTION - half_scale };
}

CscRgbFactors csc_set_deep_sums(CscSetup *setup, bool has_15_bits)
{
    CscDirectConstants *k = setup->constants;
    CscRgbFactors f = setup->recipe->to_rgb;
    const int32_t middle = 1 << (f.code.bits + f.code.fraction_bits - 1);
    set_rgb_biases(k, dwords_of((int32_t)f.code.bias - csc_black_term(&f, CSC_G) - middle));
    set_pixel_flags(k, setup->recipe->target.layout);
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, f.code.fraction_bits };

    const int32_t given = has_15_bits ? 1 << csc_blend_fraction(setup->recipe) : 1;
    for (int c = 0; c < 3; c++)
        for (int i = CSC_CB; i <= CSC_CR; i++)
            f.matrix[c][i].fixed = f.matrix[c][i].fixed * (1 << CSC_UP_FRACTION) / given;
    return f;
}
