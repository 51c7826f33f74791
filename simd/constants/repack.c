/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the kernels that change no sample. */

#include "simd/constants/general.h"

const CscLayout *csc_source_pixels(const CscRecipe *recipe)
{
    static const CscLayout rgb0 = {
        .bits = 8,
        .unit = 1,
        .components = { { 0, 0, 4, 0 }, { 0, 1, 4, 0 }, { 0, 2, 4, 0 }, { 0, 3, 4, 0 } },
    };
    const CscLayout *own = recipe->source.layout;
    return csc_has_direct_pixels(own) && own->bits <= csc_input_bits(recipe) ? own : &rgb0;
}

void csc_prepare_nothing(CscSetup *setup)
{
    (void)setup;
}

void csc_prepare_copy(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    k->factor = dwords_of(csc_form_bytes(setup->details.form));
}

void csc_prepare_shift(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const int shift = setup->details.shift;
    k->left = count_of(shift > 0 ? shift : 0);
    k->right = count_of(shift < 0 ? -shift : 0);
}

void csc_prepare_tame(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const bool clips = setup->recipe->source.layout->clips;
    k->min = floats_of(clips ? 0 : -CSC_FLOAT_LIMIT);
    k->max = floats_of(clips ? 1 : CSC_FLOAT_LIMIT);
}

static void set_packing(CscGeneralConstants *k, const CscLayout *layout)
{
    k->swaps = count_of(layout->byte_order == CSC_BIG_ENDIAN);
    if (layout->bits > 10)
        return;
    const bool starts_with_padding =
        csc_has_ten_bit_fields(layout) && !csc_first_bit(layout, CSC_ALPHA);
    const int first = starts_with_padding ? csc_stored_bits(layout, CSC_ALPHA) : 0;
    k->first_low = count_of(first);
    k->second_low = count_of(first + layout->bits);
    k->second_high = count_of(16 - first - layout->bits);
    k->third_high = count_of(first + 2 * layout->bits - 16);
    k->fourth_high = count_of(layout->bits == 8 ? 8 : 16);
}

void csc_prepare_unpack(CscSetup *setup)
{
    set_packing(setup->constants, setup->recipe->source.layout);
}

/* Of four words, only the last can be made opaque here. */
void csc_prepare_pack(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscLayout *layout = setup->recipe->target.layout;
    const bool has_alpha = setup->recipe->source.layout->has_alpha && layout->has_alpha;
    const uint32_t opaque = has_alpha ? 0 : csc_top_code(csc_stored_bits(layout, CSC_ALPHA));
    set_packing(k, layout);
    if (layout->unit != 2)
        k->opaque = dwords_of((int32_t)(opaque << csc_first_bit(layout, CSC_ALPHA)));
    else if (csc_place_in_pixel(layout, CSC_ALPHA) == 3)
        k->opaque = words_of((int)(opaque << layout->components[CSC_ALPHA].shift));
}

/*
 * The target is made in pieces of as many bytes as one shuffle gives. Each takes a window of the
 * source, of one or two such pieces, which starts at the first pixel that it needs, or else ends
 * with the block. pshufb takes the two halves of a window apart.
 */
void csc_prepare_shuffle(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    Vector *orders = CSC_VECTORS_FROM(k, CscGeneralConstants, order0);
    const CscLayout *target = setup->recipe->target.layout;
    const CscLayout *source = csc_source_pixels(setup->recipe);
    const bool narrows = source->bits == 16, widens = target->bits == 16;
    const int in = csc_form_bytes(setup->key.input) >> narrows,
              out = csc_form_bytes(setup->key.output);
    const bool apart = setup->rung->isa == CSC_ISA_pshufb;
    const int vector = setup->rung->vector, piece = apart ? 16 : vector;
    const int last_start = in * vector - (out == 3 ? 2 : 1) * piece;

    for (int byte = 0; byte < out * vector; byte++) {
        int component = 0;
        while (csc_place_in_pixel(target, component) != byte % out >> widens)
            component++;
        const int first = byte / piece * piece / out * in;
        const int place = byte / out * in + csc_place_in_pixel(source, component) -
                          (first < last_start ? first : last_start);
        orders[byte / vector].bytes[byte % vector] = apart && place >= piece ? 0x80 : place;
        if (apart && out == 3)
            orders[out + byte / vector].bytes[byte % vector] =
                place >= piece ? place - piece : 0x80;
    }
    const bool is_opaque = out >> widens == 4 && !(source->has_alpha && target->has_alpha);
    for (int byte = 0; byte < vector; byte++)
        k->opaque.bytes[byte] =
            is_opaque && byte % out >> widens == csc_place_in_pixel(target, CSC_ALPHA) ? 0xff : 0;
    k->swaps = count_of(source->byte_order == CSC_BIG_ENDIAN);
}

/* A lane's luma, and then its pairs of chroma in the target's order. */
void csc_prepare_split(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscComponent *places = setup->recipe->source.layout->components;
    const int first = CSC_CB + csc_has_cr_first(setup->recipe->target.layout);
    for (int i = 0; i < CSC_MAX_VECTOR; i++) {
        const int chroma = i % 2 ? CSC_CB + CSC_CR - first : first;
        k->order0.bytes[i] =
            i % 16 < 8 ? i % 8 * 2 + places[CSC_Y].offset : i % 8 / 2 * 4 + places[chroma].offset;
    }
}

void csc_prepare_alpha(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const bool extracts = csc_is_pixels(setup->key.input);
    const int first_bit =
        csc_first_bit(extracts ? recipe->source.layout : recipe->target.layout, CSC_ALPHA);
    k->right = count_of(first_bit);
    k->mask = dwords_of((int32_t) ~(UINT32_C(0xff) << first_bit));
}

void csc_prepare_fill(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    if (setup->details.component != CSC_ALPHA)
        k->opaque = words_of(1 << (csc_input_bits(setup->recipe) - 1));
    else if (setup->key.output == CSC_FORM_floats)
        k->opaque = floats_of(1);
    else
        k->opaque = words_of(csc_top_code(setup->recipe->target.layout->bits));
}
