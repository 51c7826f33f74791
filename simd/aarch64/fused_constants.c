/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of fused_*.S, which explain the layouts. */

#include "simd/aarch64/constants.h"
#include "simd/fused.h"

static void prepare_loads(Constants *k, const CscLayout *rgb)
{
    for (int c = 0; c < 3; c++) {
        const CscComponent *place = &rgb->components[c];
        for (int i = 0; i < 8; i++) {
            const int pixel = (i % 4 * 2 + i / 4) * place->step;
            k->orders.words[8 * c + i] =
                byte_pair(rgb->bits == 8 ? ZERO_BYTE : pixel + csc_byte_of_sample(rgb, c, false),
                          pixel + csc_byte_of_sample(rgb, c, true));
        }
        k->lifts.words[c] = 16 - rgb->bits - place->shift % 8;
    }
}

static CscRounding prepare_forward(Constants *k, const CscRecipe *recipe)
{
    const CscForwardFactors f = csc_forward_factors(recipe);
    const int green = f.grey.fixed - f.luma[0].fixed - f.luma[1].fixed;
    k->factors =
        (Vector){ .words = { f.luma[0].fixed, green, f.luma[1].fixed, 0, f.chroma[0][0].fixed,
                             f.chroma[0][1].fixed, f.chroma[1][0].fixed, f.chroma[1][1].fixed } };
    /* Samples at the top of their words scale the sum to 32 bits. */
    k->common.biases =
        csc_biases_of(dwords_of((int32_t)(f.luma_code.bias << (16 - recipe->rgb->bits))),
                      dwords_of((int32_t)f.chroma_code.bias));
    k->chroma_shift = count_of(32 - f.chroma_code.bits - f.chroma_code.fraction_bits);
    for (int row = 0; row < 3; row++) {
        const int weight = csc_fused_row_weight(recipe, row);
        k->weights.words[row] = csc_is_cosited(recipe) ? 2 * weight : weight;
        k->weights.words[4 + row] = weight;
    }
    prepare_loads(k, recipe->rgb);
    return csc_fused_forward_rounding(recipe, csc_by_parity, csc_in_order);
}

static CscRounding prepare_wide_inverse(Constants *k, const CscRecipe *recipe)
{
    const CscLayout *rgb = recipe->rgb;
    const CscWideSums sums = csc_wide_sums(recipe, csc_blends_chroma(recipe));
    /* Rows of words, from which rgba64 is packed, are in the CPU's byte order. */
    const int swap = rgb->coding == CSC_CODING_BIG_ENDIAN && !rgb->has_alpha;

    k->wide_factors =
        (Vector){ .dwords = { sums.cr_to_r, sums.cb_to_g, sums.cr_to_g, sums.cb_to_b } };
    k->luma_factor = dwords_of(sums.luma);
    k->common.biases.bias0 = k->common.biases.bias1 = dwords_of(sums.bias);
    k->neutral = dwords_of(1 << (recipe->ycbcr->bits - 1));
    k->rgb_shift = count_of(16 - rgb->bits);
    k->flags.bytes[FLAG_BLUE_FIRST] = csc_fused_blue_first(rgb);
    for (int i = 0; i < 16; i++)
        k->orders.bytes[i] = i / 2 % 2 * 8 + i / 4 * 2 + (i % 2 ^ swap);
    return csc_wide_rounding(recipe);
}

CscRounding csc_neon_prepare_fused(void *constants, const CscRecipe *recipe, int block, bool high)
{
    Constants *k = constants;
    const int bits = recipe->ycbcr->bits, shift = high ? 16 - bits : 0;

    const CscRounding rounding =
        recipe->forward ? prepare_forward(k, recipe)
        : csc_inverse_fits_words(recipe)
            ? csc_prepare_for_bytes(csc_neon_prepare, constants, recipe, block)
            : prepare_wide_inverse(k, recipe);

    k->sample_mask = words_of(csc_top_code(bits) << shift);
    k->sample_shift = count_of(shift);
    k->spare_bits = count_of(16 - bits);
    if (!recipe->forward)
        k->blend_offset = words_of(csc_fused_blend_offset(recipe));
    return rounding;
}
