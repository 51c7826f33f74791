/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/unpack.h"

/* Grey that stands for YCbCr has only luma. */
static bool is_neutral(const CscBuilder *b, int component)
{
    return csc_is_chroma(b->source, component) && !csc_has_chroma(b->source);
}

/* Whether the matrix takes fewer bits than the source has. */
static bool is_rounded(const CscBuilder *b, int component)
{
    return component != CSC_ALPHA && b->source->bits > csc_input_bits(b->recipe);
}

CscChain csc_input_forms(const CscBuilder *b, int component)
{
    const CscRecipe *recipe = b->recipe;
    if (recipe->background.applies && !csc_takes_background_late(recipe) &&
        !csc_is_chroma(b->source, component))
        return (CscChain){ { csc_matrix_takes_words(recipe) ? CSC_FORM_words : CSC_FORM_floats } };

    CscForm first = csc_form_of(b->source, component);
    if (is_rounded(b, component) || is_neutral(b, component))
        first = csc_input_bits(recipe) == 8 ? CSC_FORM_bytes : CSC_FORM_words;
    /* Rounding gives words. For a deep target, a kernel that takes bytes is not worth a detour. */
    if (is_rounded(b, component) && recipe->source.is_rgb && b->target->bits > 8)
        first = CSC_FORM_words;
    CscChain chain = csc_chain_from(b->source, component, first, csc_keeps_side(recipe));

    /* A kernel has too few sources for two lines of planes, so those may be zipped to pixels. */
    for (int i = 0; chain.forms[i] && !recipe->target.is_rgb && recipe->source.is_rgb; i++) {
        if (chain.forms[i] == CSC_FORM_bytes) {
            chain.forms[i + 1] = CSC_FORM_rgb32;
            chain.forms[i + 2] = CSC_FORM_words;
        }
    }
    return chain;
}

/* One step along the chain, which makes the rows of any other components in this one too. */
static CscRowId taken_apart(CscBuilder *b, int component, CscRowId row, CscForm form, CscForm next)
{
    const CscLayout *layout = b->source;
    if (csc_serves_as(layout, form, next))
        return row;

    const int parts = csc_part_count(layout, form), part = csc_part_with(layout, component, form);
    const CscKey key = csc_unpacking(form, next);
    const CscRowId *known = csc_known_results(b, key, row);
    if (known)
        return known[part];

    CscRequest request = { .key = key,
                           .src = { row },
                           .details.shift = -csc_low_bits(layout, form) };
    if (form == CSC_FORM_palette)
        request.src[1] = csc_palette_row(b);
    if (csc_is_422_form(form)) {
        request.manner.pads_to_pair = true;
        for (int c = CSC_Y; c <= CSC_CB; c++)
            request.dst[csc_part_with(layout, c, form)] =
                csc_new_buffer(b, csc_next_form(layout, c, form), c == CSC_CB);
    } else {
        for (int i = 0; i < parts; i++)
            request.dst[i] = csc_buffer_like(b, row, next);
    }
    csc_add_step(b, request);
    return request.dst[part];
}

static CscRowId repacked_once(CscBuilder *b, CscRowId row, CscForm input, CscForm output)
{
    return csc_add_once(
        b, (CscRequest){ .key = csc_key(CSC_JOB_repack, input, output), .src = { row } });
}

static CscRowId tamed(CscBuilder *b, CscRowId floats)
{
    return repacked_once(b, floats, CSC_FORM_floats, CSC_FORM_floats);
}

/* At the source's own depth. */
static CscRowId along_chain(CscBuilder *b, int component, int line, CscForm wanted)
{
    CscRowId row = csc_source_row(b, component, line);
    CscForm form = csc_form_of(b->source, component);
    while (form != wanted && csc_next_form(b->source, component, form)) {
        const CscForm next = csc_form_toward(b->source, component, form, wanted);
        row = taken_apart(b, component, row, form, next);
        form = next;
    }
    b->failed |= form != wanted;
    return row;
}

/* Singles may be infinite or no number. Widening leaves no half so. */
static CscRowId numbers(CscBuilder *b, int component, int line, CscForm form, bool clips)
{
    const CscRowId row = along_chain(b, component, line, form);
    return clips || b->source->bits == 32 ? tamed(b, row) : row;
}

CscRowId csc_unpack_numbers(CscBuilder *b, int component, int line, CscForm form)
{
    return numbers(b, component, line, form, b->source->clips);
}

CscRequest csc_rescaling(CscBuilder *b, int component, int line, CscForm output)
{
    const CscForm input = csc_plain_form(b->source);
    /* It saturates, and so clips anyway. */
    const CscRowId row = numbers(b, component, line, input, false);
    return (CscRequest){ .key = csc_key(CSC_JOB_rescale, input, output),
                         .src = { row },
                         .details.component = component };
}

static CscRowId neutral_chroma(CscBuilder *b, CscForm form)
{
    if (!b->neutral)
        b->neutral =
            csc_add_step(b, (CscRequest){ .key = csc_key(CSC_JOB_fill, CSC_FORM_none, form),
                                          .dst = { csc_new_buffer(b, form, 0) },
                                          .details.component = CSC_CB });
    return b->neutral;
}

static CscRowId unpack_alone(CscBuilder *b, int component, int line, CscForm form)
{
    if (is_neutral(b, component))
        return neutral_chroma(b, form);
    if (!is_rounded(b, component))
        return (b->source->clips ? csc_unpack_numbers : along_chain)(b, component, line, form);
    const CscRowId words = csc_add_once(b, csc_rescaling(b, component, line, CSC_FORM_words));
    return form == CSC_FORM_words ? words : repacked_once(b, words, CSC_FORM_words, form);
}

CscRowId csc_unpack(CscBuilder *b, int component, int line, CscForm form)
{
    if (form != CSC_FORM_rgb32 || component == CSC_ALPHA ||
        csc_source_pixels(b->recipe) == b->source)
        return unpack_alone(b, component, line, form);

    CscRequest zipping = { .key = csc_key(CSC_JOB_repack, CSC_FORM_bytes, form) };
    for (int c = 0; c < 3; c++)
        zipping.src[c] = unpack_alone(b, c, line, CSC_FORM_bytes);
    return csc_add_once(b, zipping);
}
