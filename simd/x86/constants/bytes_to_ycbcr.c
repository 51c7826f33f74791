/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the kernels from 8-bit RGB. to_ycbcr_math.inc explains the layouts. */

#include "simd/x86/constants/constants.h"

/* pmaddubsw cannot saturate with factors whose sum is at most this. */
enum {
    BYTE_FACTOR_SUM = 128
};

/* Of the sums of a pixel. */
static int fraction_bits(const CscSetup *setup)
{
    const bool in_words = setup->key.arithmetic == CSC_ARITHMETIC_datasheet;
    return in_words && !is_on(setup, CSC_ISA_sse2) ? 8 : CSC_YCBCR_FRACTION;
}

/* Finds b and d such that b p + d q is G's constant. */
static bool share_green(Constants *k, MatrixRow row, int a, int c)
{
    const int p = row.first / a, q = row.last / c;
    for (int b = BYTE_FACTOR_SUM - a; b >= INT8_MIN; b--) {
        const int d = (row.green - b * p) / q;
        if (b * p + d * q == row.green && d >= INT8_MIN && c + d <= BYTE_FACTOR_SUM) {
            k->luma_first = word_pairs_of(byte_pair(a, b), byte_pair(c, d));
            k->luma_second = word_pairs_of(p, q);
            return true;
        }
    }
    return false;
}

/*
 * Writes luma as (a first + b G) p + (c last + d G) q, with bytes a to d and words p and q: 16-bit
 * constants for the price of two multiplications. The rows in ref/matrix.c are chosen to allow
 * that.
 */
static bool factor_luma(Constants *k, MatrixRow row)
{
    for (int a = 1; a <= INT8_MAX; a++)
        for (int c = 1; c <= INT8_MAX && row.first % a == 0; c++)
            if (row.last % c == 0 && share_green(k, row, a, c))
                return true;
    return false;
}

/* Of the 16 bytes of a lane. Colours count in the order of the source. */
typedef struct Place {
    int pixel, colour;
} Place;

static Place by_pixels(const CscSetup *setup, int byte)
{
    static const int colours[4] = { 0, 1, 2, 1 };
    (void)setup;
    return (Place){ byte / 4, colours[byte % 4] };
}

/* R, G and B, and then any. */
static Place by_colours(const CscSetup *setup, int byte)
{
    const int colour = byte / 4 % 3;
    const bool blue_first = csc_has_blue_first(csc_source_pixels(setup->recipe));
    return (Place){ byte % 4, blue_first ? CSC_B - colour : colour };
}

static void set_loads(CscSetup *setup, Place (*place_of)(const CscSetup *, int byte))
{
    Constants *k = setup->constants;
    const int first = first_colour(csc_source_pixels(setup->recipe));

    k->colour_shift = count_of(8 * first);
    for (int i = 0; i < setup->rung->vector; i++) {
        const Place place = place_of(setup, i % LANE);
        const int lane = i / LANE, byte = (lane * 4 + place.pixel) * 3 + place.colour;
        if (setup->key.input != CSC_FORM_rgb24) {
            k->load_order.bytes[i] = place.pixel * 4 + first + place.colour;
        } else if (is_on(setup, CSC_ISA_pshufb)) {
            /* The lanes are loaded from bytes 0 and 8 of a quarter, or from -4 and 12. */
            k->load_order.bytes[i] = byte - lane * 8;
            k->other_load_order.bytes[i] = byte + 4 - lane * LANE;
        } else {
            k->load_order.bytes[i] = byte;
            k->other_load_order.bytes[i] = byte + LANE;
        }
    }
}

static void set_factors(CscSetup *setup)
{
    Constants *k = setup->constants;
    const int fraction = fraction_bits(setup);
    const MatrixRow luma = csc_matrix_row(setup, CSC_Y, fraction);
    if (is_on(setup, CSC_ISA_sse2)) {
        k->luma_first = word_pairs_of(luma.first, luma.last);
        k->luma_second = word_pairs_of(luma.green / 2, luma.green - luma.green / 2);
    } else {
        setup->refused =
            !(fraction == 8 ? share_green(k, luma, luma.first, luma.last) : factor_luma(k, luma));
    }

    const MatrixRow cb = csc_matrix_row(setup, CSC_CB, fraction);
    const MatrixRow cr = csc_matrix_row(setup, CSC_CR, fraction);
    k->cb_factors = word_pairs_of(cb.first, cb.last);
    k->cr_factors = word_pairs_of(cr.first, cr.last);
    k->less_green = words_of(byte_pair(1, -1));
}

static void set_biases(CscSetup *setup)
{
    Constants *k = setup->constants;
    const int fraction = fraction_bits(setup);
    const bool sums_taps = has_linear_taps(setup) && !setup->recipe->datasheet;
    const int chroma_fraction = fraction + (sums_taps ? CSC_DOWN_FRACTION : 0);
    Vector luma = csc_bias_of_row(setup, CSC_Y, fraction);
    Vector chroma = csc_bias_of_row(setup, CSC_CB, chroma_fraction);

    if (is_on(setup, CSC_ISA_avx512) && fraction == 8) {
        luma = dwords_of(luma.words[0]);
        chroma = dwords_of(chroma.words[0]);
    } else if (is_on(setup, CSC_ISA_avx512) && setup->key.output == CSC_FORM_bytes) {
        /* Dither can take chroma to 256. With ones above its code, the sum saturates there. */
        chroma = dwords_of((int32_t)chroma.dwords[0] | (INT32_MAX & -(256 << chroma_fraction)));
    }
    k->common.biases = csc_biases_of(luma, chroma);
    k->packed_chroma_bias = csc_bias_of_row(setup, CSC_CB, 8);

    /* SSE4.1 and AVX2 add the datasheet's biases after they have packed the sums. */
    const bool packed = is_on(setup, CSC_ISA_pshufb) && fraction == 8;
    setup->pixels = (CscSums){ packed ? CSC_SUMS_OF_PACKED_WORDS : CSC_SUMS_OF_DWORDS, fraction };
    setup->chroma = (CscSums){ setup->pixels.type, chroma_fraction };
}

static void set_weights(CscSetup *setup)
{
    static const int pairs[8] = { 0, 4, 1, 5, 2, 6, 3, 7 };
    Constants *k = setup->constants;
    const bool datasheet = setup->recipe->datasheet, in_words = is_on(setup, CSC_ISA_sse2);
    const int green_sign = !datasheet ? -1 : setup->key.taps == CSC_TAPS_center;
    Vector *weights = CSC_VECTORS_FROM(k, Constants, weights0);
    Vector *greens = CSC_VECTORS_FROM(k, Constants, green_weights0);

    for (int line = 0; line < 3; line++) {
        const int weight = line_weight(setup, line);
        weights[line] = words_of(in_words ? weight : byte_pair(weight, green_sign * weight));
        greens[line] = words_of(in_words ? weight : byte_pair(0, weight));
    }
    for (int i = 0; i < setup->rung->vector; i++)
        k->pair_order.bytes[i] = i % LANE / 8 * 8 + pairs[i % 8];
    k->sum_rounding = words_of(in_words ? 8 : 1 << 11);
}

void csc_x86_set_previous_order(CscSetup *setup)
{
    Constants *k = setup->constants;
    const int count = setup->rung->vector / 4;
    const int own_register = is_on(setup, CSC_ISA_avx512) ? count : 0;
    for (int sample = 0; sample < count; sample++)
        k->previous_order.dwords[place_of_sample(setup, sample)] =
            sample ? place_of_sample(setup, sample - 1) + own_register : count - 1;
}

static void set_chroma_order(CscSetup *setup)
{
    Constants *k = setup->constants;
    const bool planar = !csc_is_pairs(setup->key.chroma);
    const int vector = setup->rung->vector, per_half = vector / 4;

    for (int i = 0; i < vector; i++) {
        const int component = planar ? i / (vector / 2) : i % 2;
        const int sample = planar ? i % (vector / 2) : i / 2;
        const int half = sample / per_half, place = place_of_sample(setup, sample % per_half);
        if (is_on(setup, CSC_ISA_avx512)) {
            k->chroma_order.bytes[i] = component * ZMM + place * 4 + fraction_bits(setup) / 8;
        } else if (vector == LANE) {
            k->chroma_order.bytes[i] = (half * 2 + component) * 4 + place;
        } else {
            /* The packs leave a dword for each lane, half and component. */
            const int dword = place / 4 * 2 + (planar ? half : component);
            k->chroma_lanes.dwords[i / LANE * 4 + dword] = place / 4 * 4 + half * 2 + component;
            k->chroma_order.bytes[i] = dword * 4 + place % 4;
        }
    }
}

void csc_x86_set_byte_stores(CscSetup *setup)
{
    Constants *k = setup->constants;
    for (int i = 0; i < ZMM; i++)
        k->pick.bytes[i] = i % 32 * 4 + fraction_bits(setup) / 8;
    if (has_linear_taps(setup)) {
        csc_x86_set_previous_order(setup);
        set_chroma_order(setup);
    }
}

void csc_prepare_bytes_to_ycbcr(CscSetup *setup)
{
    csc_set_bytes_to_ycbcr(setup);
    set_loads(setup, by_pixels);
    set_factors(setup);
    set_biases(setup);
    csc_x86_set_byte_stores(setup);
    if (has_linear_taps(setup))
        set_weights(setup);
}

void csc_prepare_halve_pixels(CscSetup *setup)
{
    set_loads(setup, by_colours);
}
