/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of inverse_*.inc, which explain the layouts. */

#include "ref/datasheet.h"
#include "simd/x86/constants.h"

typedef enum Split {
    PARITY,
    LANES,
    HALVES
} Split;

/* Of a kernel of one row, as the end of inverse_bytes.inc chooses. */
static Split split_of(const CscRecipe *recipe, int tier)
{
    const int step = recipe->rgb->components[CSC_R].step;
    if (tier == SSE2 || recipe->rgb->unit > 1 || !takes_full_chroma(recipe))
        return PARITY;
    return step == 1 ? LANES : step == 3 && tier == AVX2 ? PARITY : HALVES;
}

/* The column of a word in AVX2's halves. */
static int by_fours_of_half(int word, int part, int words)
{
    return part * words + csc_by_fours(word % 8, word / 8, words);
}

static void prepare_loads(Constants *k, const CscRecipe *recipe, int tier)
{
    /* Deeper chroma comes as planes of bytes, whatever its layout. */
    const bool semi = recipe->ycbcr->bits == 8 && !csc_is_planar(recipe->ycbcr);
    const int swap = csc_chroma_swapped(recipe->ycbcr);
    for (int i = 0; i < tier / 2; i++) {
        const int own = 2 * i % LANE, doubled = by_fours_of_half(i, 0, 0) / 2;
        k->cb_order.words[i] = byte_pair(ZERO_BYTE, own + swap);
        k->cr_order.words[i] = byte_pair(ZERO_BYTE, own + !swap);
        k->doubled_cb_order.words[i] = byte_pair(ZERO_BYTE, semi ? 2 * doubled + swap : doubled);
        k->doubled_cr_order.words[i] = byte_pair(ZERO_BYTE, semi ? 2 * doubled + !swap : doubled);
    }
    if (tier == SSE2) {
        k->cb_order = words_of(swap ? 1 : 256);
        k->cr_order = words_of(swap ? 256 : 1);
    }
    k->blend_offset = blend_offset(recipe, true);
    k->fine_offset = words_of(chroma_offset(recipe, true));
}

static void prepare_centred(Constants *k, const CscRecipe *recipe)
{
    const CscCoefficients *c = recipe->coefficients;
    k->y_factor = words_of(c->y_to_rgb);
    set_inverse_biases(&k->common, centred_luma_offset(recipe));
    k->r_factor = words_of(2 * c->cr_to_r - 65536);
    k->g_cb_factor = words_of(-2 * c->cb_to_g);
    k->g_cr_factor = words_of(2 * c->cr_to_g);
    k->b_factor = words_of(2 * c->cb_to_b - 65536);
    k->float_wrap = count_of(recipe->datasheet ? 32 - CSC_RGB_PORT_BITS : 0);
}

static bool is_lifted(const CscRecipe *recipe)
{
    const bool shares_chroma = recipe->horizontal.subsampling && !recipe->horizontal.sited;
    return shares_chroma && !recipe->datasheet && recipe->stages.saturate && recipe->rgb->unit == 1;
}

/*
 * From the centred constants. The lift is the most that R's term has room for. Under every matrix,
 * that is more than luma's term outgrows a word by, and more than B's term can be below zero.
 */
static void prepare_lifted(Constants *k, const CscRecipe *recipe)
{
    const CscCoefficients *c = recipe->coefficients;
    const int lift = INT16_MAX - c->cr_to_r;
    set_inverse_biases(&k->common, words_of(k->common.biases.bias0.words[0] + CENTRE - lift));
    k->r_factor = words_of(2 * c->cr_to_r);
    /* A product of unsigned Cr is too large by its factor. */
    k->r_lift = words_of(lift - c->cr_to_r);
    k->g_lift = words_of(lift + c->cr_to_g);
    k->b_lift = words_of(lift);
}

/* Semi-planar chroma is multiplied in the order in which it comes. */
static Vector pair_factors(const CscRecipe *recipe, int cb, int cr)
{
    const bool swap = csc_chroma_swapped(recipe->ycbcr) && !recipe->horizontal.sited;
    return words_of(swap ? byte_pair(cr >> 8, cb >> 8) : byte_pair(cb >> 8, cr >> 8));
}

static void prepare_port(Constants *k, const CscRecipe *recipe, int tier)
{
    const CscCoefficients *c = recipe->coefficients;
    k->y_factor = words_of(c->y_to_rgb / 2);
    k->y_offset = words_of(-black_term(c) / 2);
    k->flags.dwords[ROUND] = recipe->stages.round;
    set_inverse_biases(&k->common, words_of(recipe->stages.round ? HALF_STEP / 2 : 0));
    if (tier == SSE2) {
        k->r_factor = words_of(c->cr_to_r >> 8);
        k->g_cb_factor = words_of(-(c->cb_to_g >> 8));
        k->g_cr_factor = words_of(-(c->cr_to_g >> 8));
        k->b_factor = words_of(c->cb_to_b >> 8);
    } else {
        k->r_factor = pair_factors(recipe, 0, c->cr_to_r);
        k->g_cb_factor = pair_factors(recipe, c->cb_to_g, c->cr_to_g);
        k->b_factor = pair_factors(recipe, c->cb_to_b, 0);
    }
}

/* The byte of a colour in the register that inverse_stores_avx512.inc gives it. */
static int packed_place(bool by_halves, int pixel, int colour)
{
    const int half = AVX512 / 2;
    if (by_halves) {
        const bool second = colour == CSC_B ? pixel >= half : colour == CSC_G;
        return pixel % half / 8 * LANE + second * 8 + pixel % 8;
    }
    const int place = pixel / LANE * LANE + pixel % 2 * 8 + pixel % LANE / 2;
    return colour == CSC_B ? place : (colour == CSC_G) * half + place % half;
}

static void prepare_permuted_stores(Constants *k, const CscRecipe *recipe)
{
    Vector *const orders[4] = { &k->store_order0, &k->store_order1, &k->store_order2,
                                &k->store_order3 };
    const CscLayout *rgb = recipe->rgb;
    const int step = rgb->components[CSC_R].step;
    for (int byte = 0; byte < step * AVX512; byte++) {
        const int vector = byte / AVX512, i = byte % AVX512, pixel = byte / step;
        int colour = CSC_R;
        while (rgb->components[colour].offset != byte % step)
            colour++;

        const bool has_both_halves = step == 3 && vector == 1;
        const bool from_second = has_both_halves ? pixel >= AVX512 / 2 : colour == CSC_B;
        const int place = packed_place(split_of(recipe, AVX512) == HALVES, pixel, colour);
        orders[vector]->bytes[i] = colour == CSC_ALPHA ? 255 : from_second * AVX512 + place;
        if (step == 4 ? colour != CSC_ALPHA : has_both_halves && colour == CSC_B)
            k->store_mask.qwords[0] |= UINT64_C(1) << i;
    }
}

CscRounding csc_x86_prepare_inverse(Constants *k, const CscRecipe *recipe, int tier)
{
    const CscLayout *rgb = recipe->rgb;
    prepare_loads(k, recipe, tier);
    if (sums_halves(recipe))
        prepare_port(k, recipe, tier);
    else
        prepare_centred(k, recipe);
    if (is_lifted(recipe))
        prepare_lifted(k, recipe);

    k->flags.dwords[BLUE_FIRST] = blue_is_first(rgb);
    k->flags.dwords[ALPHA_FIRST] = first_colour_byte(rgb);
    k->flags.dwords[IS_BGRA] = blue_is_first(rgb) && !first_colour_byte(rgb);
    if (tier == AVX512 && rgb->unit == 1 && !csc_is_planar(rgb))
        prepare_permuted_stores(k, recipe);
    for (int i = 0; i < tier / 2 && tier == AVX2; i++) {
        const int red = i % 8, blue = red + 8;
        k->store_order0.words[i] = blue_is_first(rgb) ? byte_pair(blue, red) : byte_pair(red, blue);
    }

    CscColumnOrder *const orders[] = { [PARITY] = csc_by_parity,
                                       [LANES] = csc_in_order,
                                       [HALVES] = tier == AVX2 ? by_fours_of_half : csc_in_order };
    return (CscRounding){ .pixels = { CSC_SUMS_OF_WORDS, CSC_INVERSE_FRACTION - sums_halves(recipe),
                                      orders[split_of(recipe, tier)] } };
}
