/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the kernels to RGB with the 8-bit arithmetic: see direct/to_rgb_*.inc. */

#include <stdlib.h>

#include "simd/x86/constants/constants.h"

/* Every kernel here takes interpolated chroma with a sign. */
void csc_prepare_blend(CscSetup *setup)
{
    csc_set_blend(setup, true);
}

static void set_loads(CscSetup *setup)
{
    Constants *k = setup->constants;
    const bool pairs = setup->key.chroma == CSC_FORM_byte_pairs;
    const int swap = takes_cr_first(setup);
    for (int i = 0; i < setup->rung->vector / 2; i++) {
        const int own = 2 * i % LANE, doubled = csc_column_by_fours(i) / 2;
        k->by_fours.words[i] = byte_pair(ZERO_BYTE, csc_column_by_fours(i));
        k->doubled_pairs.words[i] = byte_pair(2 * doubled, 2 * doubled + 1);
        k->cb_order.words[i] = byte_pair(ZERO_BYTE, own + swap);
        k->cr_order.words[i] = byte_pair(ZERO_BYTE, own + !swap);
        k->doubled_cb_order.words[i] = byte_pair(ZERO_BYTE, pairs ? 2 * doubled + swap : doubled);
        k->doubled_cr_order.words[i] = byte_pair(ZERO_BYTE, pairs ? 2 * doubled + !swap : doubled);
    }
    if (is_on(setup, CSC_ISA_sse2)) {
        k->cb_order = words_of(swap ? 1 : 256);
        k->cr_order = words_of(swap ? 256 : 1);
    }
    k->fine_offset = words_of(csc_chroma_offset(setup->recipe, true));
}

static void set_signed_sums(CscSetup *setup)
{
    Constants *k = setup->constants;
    k->y_factor = words_of(rgb_factor(setup, CSC_G, CSC_Y));
    k->r_factor = words_of(2 * rgb_factor(setup, CSC_R, CSC_CR) - 65536);
    k->g_cb_factor = words_of(2 * rgb_factor(setup, CSC_G, CSC_CB));
    k->g_cr_factor = words_of(-2 * rgb_factor(setup, CSC_G, CSC_CR));
    k->b_factor = words_of(2 * rgb_factor(setup, CSC_B, CSC_CB) - 65536);
}

/* A colour's factors without their signs, in the order in which Cb and Cr come. */
static Vector pair_factors(const CscSetup *setup, int colour)
{
    const int cb = abs(rgb_factor(setup, colour, CSC_CB)) >> 8;
    const int cr = abs(rgb_factor(setup, colour, CSC_CR)) >> 8;
    return words_of(takes_cr_first(setup) ? byte_pair(cr, cb) : byte_pair(cb, cr));
}

static void set_datasheet_sums(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    k->y_factor = words_of(rgb_factor(setup, CSC_G, CSC_Y) / 2);
    k->y_offset = words_of(-csc_black_term(&recipe->to_rgb, CSC_G) / 2);
    k->rounds = dwords_of(recipe->stages.round);
    set_rgb_biases(&k->common, words_of(recipe->stages.round ? HALF_CODE / 2 : 0));
    if (is_on(setup, CSC_ISA_sse2)) {
        k->r_factor = words_of(rgb_factor(setup, CSC_R, CSC_CR) / 256);
        k->g_cb_factor = words_of(rgb_factor(setup, CSC_G, CSC_CB) / 256);
        k->g_cr_factor = words_of(rgb_factor(setup, CSC_G, CSC_CR) / 256);
        k->b_factor = words_of(rgb_factor(setup, CSC_B, CSC_CB) / 256);
    } else {
        k->r_factor = pair_factors(setup, CSC_R);
        k->g_cb_factor = pair_factors(setup, CSC_G);
        k->b_factor = pair_factors(setup, CSC_B);
    }
}

/* The byte of a colour in the register that direct/macros/to_rgb_stores_avx512.inc gives it. */
static int packed_place(CscOrder order, int pixel, int colour)
{
    const int half = ZMM / 2;
    if (order == CSC_ORDER_halves) {
        const bool second = colour == CSC_B ? pixel >= half : colour == CSC_G;
        return pixel % half / 8 * LANE + second * 8 + pixel % 8;
    }
    const int place = pixel / LANE * LANE + pixel % 2 * 8 + pixel % LANE / 2;
    return colour == CSC_B ? place : (colour == CSC_G) * half + place % half;
}

static void set_permuted_stores(CscSetup *setup)
{
    Constants *k = setup->constants;
    Vector *orders = CSC_VECTORS_FROM(k, Constants, store_order0);
    const CscLayout *rgb = setup->recipe->target.layout;
    const int step = rgb->components[CSC_R].step;
    for (int byte = 0; byte < step * ZMM; byte++) {
        const int vector = byte / ZMM, i = byte % ZMM, pixel = byte / step;
        int colour = CSC_R;
        while (rgb->components[colour].offset != byte % step)
            colour++;

        const bool has_both_halves = step == 3 && vector == 1;
        const bool from_second = has_both_halves ? pixel >= ZMM / 2 : colour == CSC_B;
        const int place = packed_place(setup->order, pixel, colour);
        orders[vector].bytes[i] = colour == CSC_ALPHA ? 255 : from_second * ZMM + place;
        if (step == 4 ? colour != CSC_ALPHA : has_both_halves && colour == CSC_B)
            k->store_mask.qwords[0] |= UINT64_C(1) << i;
    }
}

static void set_stores(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscLayout *rgb = setup->recipe->target.layout;
    const bool blue_first = csc_has_blue_first(rgb);
    if (is_on(setup, CSC_ISA_avx512) && csc_is_pixels(setup->key.output) && rgb->unit == 1)
        set_permuted_stores(setup);
    for (int i = 0; i < LANE && is_on(setup, CSC_ISA_pshufb); i++) {
        const int red = i % 8, blue = red + 8;
        k->store_order0.words[i] = blue_first ? byte_pair(blue, red) : byte_pair(red, blue);
    }
}

void csc_prepare_bytes_to_rgb(CscSetup *setup)
{
    csc_set_byte_sums(setup);
    set_loads(setup);
    set_stores(setup);
    if (setup->key.arithmetic == CSC_ARITHMETIC_datasheet)
        set_datasheet_sums(setup);
    else
        set_signed_sums(setup);
}

/*
 * The lift is the most that R's term has room for. Under every matrix, that is more than luma's
 * term outgrows a word by, and more than B's term can be below zero.
 */
void csc_prepare_lifted_bytes(CscSetup *setup)
{
    Constants *k = setup->constants;
    const int red = rgb_factor(setup, CSC_R, CSC_CR), lift = INT16_MAX - red;
    csc_prepare_bytes_to_rgb(setup);
    set_rgb_biases(&k->common, words_of(k->common.biases.bias0.words[0] + MIDDLE_SUM - lift));
    k->r_factor = words_of(2 * red);
    /* A product of unsigned Cr is too large by its factor. */
    k->r_lift = words_of(lift - red);
    k->g_lift = words_of(lift - rgb_factor(setup, CSC_G, CSC_CR));
    k->b_lift = words_of(lift);
}

void csc_prepare_words_to_rgb(CscSetup *setup)
{
    csc_prepare_bytes_to_rgb(setup);
    set_word_shifts(setup->constants, setup->recipe->source.layout->bits);
}

/* Each lane is given a plane's samples, but only its own pairs. */
static void set_doubled_words(CscSetup *setup)
{
    Constants *k = setup->constants;
    const bool pairs = csc_is_pairs(setup->key.chroma);
    for (int i = 0; i < setup->rung->vector / 2; i++) {
        const int column = pairs || setup->rung->vector == LANE ? i % 8 : csc_column_by_fours(i);
        const int cb = column / 2 * csc_form_bytes(setup->key.chroma), cr = cb + 2 * pairs;
        k->doubled_cb_order.words[i] = byte_pair(cb, cb + 1);
        k->doubled_cr_order.words[i] = byte_pair(cr, cr + 1);
    }
}

void csc_prepare_lifted_words(CscSetup *setup)
{
    csc_prepare_lifted_bytes(setup);
    set_doubled_words(setup);
    set_word_shifts(setup->constants, setup->recipe->source.layout->bits);
}

void csc_prepare_to_rgb16(CscSetup *setup)
{
    Constants *k = setup->constants;
    csc_prepare_words_to_rgb(setup);
    csc_set_rgb16_stores(setup, &k->rgb16);
    k->swaps = count_of(setup->recipe->target.layout->byte_order == CSC_BIG_ENDIAN);
}
