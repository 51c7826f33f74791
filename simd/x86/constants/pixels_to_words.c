/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of direct/pixels_to_subsampled.inc and rgb16_to_words.inc, which explain them. */

#include "simd/x86/constants/constants.h"

/* Byte i of a pair of words that has a colour and G, counted from the start of their pixel. */
static int pair_byte(const CscLayout *rgb, int colour, int i)
{
    return byte_of_sample(rgb, i % 4 < 2 ? colour : CSC_G, i % 2);
}

/* Where the loads leave byte i of a vector of such pairs, or ZERO_BYTE. */
static int loaded_byte(const CscSetup *setup, const CscLayout *rgb, int colour, int i)
{
    const int step = csc_form_bytes(setup->key.input);
    const int byte = i / 4 * step + pair_byte(rgb, colour, i);
    if (rgb->bits == 8 && i % 2 == 0)
        return ZERO_BYTE;
    if (is_on(setup, CSC_ISA_pshufb))
        return byte - i / LANE * 4 * step;
    if (step == 4)
        return byte % LANE;
    return byte < ZMM ? byte : byte + 2 * ZMM - 16 * step;
}

static void set_loads(CscSetup *setup, const CscLayout *rgb)
{
    Constants *k = setup->constants;
    const int step = csc_form_bytes(setup->key.input);
    for (int i = 0; i < setup->rung->vector; i++) {
        if (is_on(setup, CSC_ISA_pshufb) && rgb->bits == 16) {
            /* Two pixels from the start of a lane, and two from its end. */
            const int byte = i % 8 / 4 * step + pair_byte(rgb, i % LANE < 8 ? CSC_R : CSC_B, i);
            k->first_order.bytes[i] = byte;
            k->last_order.bytes[i] = byte + LANE - 2 * step;
        } else {
            k->first_order.bytes[i] = loaded_byte(setup, rgb, CSC_R, i);
            k->last_order.bytes[i] = loaded_byte(setup, rgb, CSC_B, i);
        }
    }

    k->sample_signs = words_of(rgb->bits == 8 ? 0x8080 : 0x8000);
}

static void set_rgb30_loads(CscSetup *setup, const CscLayout *rgb)
{
    Constants *k = setup->constants;
    const CscComponent *places = rgb->components;
    k->sample_mask = words_of(0xffc0);
    if (is_on(setup, CSC_ISA_pshufb)) {
        int scales[3];
        for (int c = 0; c < 3; c++)
            scales[c] = 1 << (6 - places[c].shift % 8);
        k->sample_signs = dwords_of(1 << 9 | 1 << 19 | 1 << 29);
        k->first_scale = word_pairs_of(scales[CSC_R], scales[CSC_G]);
        k->last_scale = word_pairs_of(scales[CSC_B], scales[CSC_G]);
        return;
    }
    for (int i = 0; i < ZMM; i++) {
        const int bit = i % 8 / 4 * 32 + i % 2 * 8 - 6;
        k->first_order.bytes[i] = (bit + places[i % 4 < 2 ? CSC_R : CSC_G].shift) & 63;
        k->last_order.bytes[i] = (bit + places[i % 4 < 2 ? CSC_B : CSC_G].shift) & 63;
    }
}

/* Each kernel pairs R and B with G, and B's pair may come first. */
static void set_factors(CscSetup *setup, bool leads_with_blue, bool high)
{
    Constants *k = setup->constants;
    const CscYcbcrFactors *f = &setup->recipe->to_ycbcr;
    const int green = green_factor(f), first = leads_with_blue, last = !leads_with_blue;
    k->luma_first = word_pairs_of(f->luma[first].fixed, green / 2);
    k->luma_second = word_pairs_of(f->luma[last].fixed, green - green / 2);

    const int fraction = f->chroma_code.fraction_bits;
    k->cb_factors = word_pairs_of(f->chroma[0][first].fixed, f->chroma[0][last].fixed);
    k->cr_factors = word_pairs_of(f->chroma[1][first].fixed, f->chroma[1][last].fixed);
    k->chroma_limit = dwords_of(INT32_MAX >> (31 - f->chroma_code.bits - fraction));
    k->chroma_shift = count_of(high ? 32 - f->chroma_code.bits - fraction : fraction);
}

/* Only AVX-512 stores by these orders. */
static void set_stores(CscSetup *setup, bool high)
{
    Constants *k = setup->constants;
    const int samples = setup->rung->vector / 4;
    for (int i = 0; i < 2 * samples; i++) {
        const int component = high ? i % 2 : i / samples, sample = high ? i / 2 : i % samples;
        const int place = place_of_sample(setup, sample);
        k->luma_order.words[i] = 2 * i + 1;
        k->chroma_order.words[i] = 2 * (component * samples + place) + high;
    }
}

void csc_prepare_pixels_to_words(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscLayout *rgb = csc_source_pixels(setup->recipe);
    const bool high = setup->key.output == CSC_FORM_high;
    set_loads(setup, rgb);
    if (setup->key.input == CSC_FORM_rgb30)
        set_rgb30_loads(setup, rgb);
    set_factors(setup, false, high);
    /* That the samples are made signed takes this from luma's sum. */
    csc_set_pixels_to_words(setup, INT64_C(32768) * setup->recipe->to_ycbcr.grey.fixed);

    Vector *weights = CSC_VECTORS_FROM(k, Constants, weights0);
    for (int line = 0; line < 3; line++) {
        const int weight = has_linear_taps(setup) ? high_line_weight(setup, line) : 1 << 14;
        weights[line] = word_pairs_of(weight, -weight);
    }
    set_stores(setup, high);
    csc_x86_set_previous_order(setup);
    set_word_shifts(k, setup->recipe->target.layout->bits);
}

enum {
    /* The low bits that are zero in every code of rgb16's stand-in, and that its kernels drop. */
    DROPPED_BITS = 5
};

_Static_assert(CSC_RGB16_SOURCE_WHITE % (31 * 63 << DROPPED_BITS) == 0,
               "the stand-in's codes end in DROPPED_BITS zeros");
_Static_assert(DROPPED_BITS == 16 - CSC_DIFFERENCE_BITS + CSC_DOWN_FRACTION,
               "a sum of differences without DROPPED_BITS needs no cut");

/* The padding of rgb555 is shifted out, which moves G up too. */
static void set_rgb16_loads(Constants *k, const CscLayout *rgb)
{
    const int white = CSC_RGB16_SOURCE_WHITE >> DROPPED_BITS;
    const int green_bits = csc_stored_bits(rgb, CSC_G), green_shift = 16 - 5 - green_bits;
    for (int i = 0; i < ZMM; i++)
        k->load_order.bytes[i] = i % LANE ^ (rgb->byte_order == CSC_BIG_ENDIAN);
    k->padding_scale = words_of(1 << (green_shift - 5));
    k->sample_mask = words_of(csc_top_code(green_bits) << green_shift);
    k->outer_step = words_of(white / csc_top_code(5));
    k->green_step = words_of(white / csc_top_code(green_bits) << (16 - green_shift));
}

void csc_prepare_rgb16_to_words(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscLayout *rgb = setup->recipe->source.layout;
    const CscYcbcrFactors *f = &setup->recipe->to_ycbcr;
    set_rgb16_loads(k, rgb);
    /* The colour in the high bits leads. */
    set_factors(setup, !csc_has_blue_first(rgb), false);

    const int fraction = f->luma_code.fraction_bits - DROPPED_BITS;
    k->common.biases = csc_biases_of(dwords_of((int32_t)(f->luma_code.bias >> DROPPED_BITS)),
                                     dwords_of((int32_t)f->chroma_code.bias));
    k->luma_shift = count_of(fraction);
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, fraction };
    setup->chroma = (CscSums){ CSC_SUMS_OF_DWORDS, f->chroma_code.fraction_bits };

    Vector *weights = CSC_VECTORS_FROM(k, Constants, weights0);
    for (int line = 0; line < 3; line++)
        weights[line] =
            words_of(has_linear_taps(setup) ? line_weight(setup, line) : 1 << CSC_DOWN_FRACTION);
    set_stores(setup, false);
    csc_x86_set_previous_order(setup);
}
