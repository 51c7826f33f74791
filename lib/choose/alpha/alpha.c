/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/alpha/alpha.h"

#include "lib/choose/mix/component.h"
#include "lib/choose/pack.h"
#include "lib/choose/unpack.h"

/* That in which a plane of the target would hold it. */
static CscForm planar_form(const CscLayout *layout)
{
    return layout->bits == 8 ? CSC_FORM_bytes : csc_plain_form(layout);
}

static void make_opaque(CscBuilder *b, int line)
{
    const CscForm form = planar_form(b->target);
    csc_add_step(b, (CscRequest){ .key = csc_key(CSC_JOB_fill, CSC_FORM_none, form),
                                  .dst = { csc_result_row(b, CSC_ALPHA, line, form) },
                                  .details.component = CSC_ALPHA,
                                  .manner.once_a_row = true });
}

static void rescale(CscBuilder *b, int line)
{
    const CscForm form = csc_plain_form(b->target);
    CscRequest request = csc_rescaling(b, CSC_ALPHA, line, form);
    request.dst[0] = csc_result_row(b, CSC_ALPHA, line, form);
    csc_add_step(b, request);
}

/* Whether it is the only part of pixels of 8 bits that no matrix kernel takes. */
static bool is_extracted(const CscBuilder *b)
{
    return csc_is_pixels(csc_form_of(b->source, CSC_ALPHA)) && b->source->bits == 8 &&
           !csc_keeps_side(b->recipe);
}

/* Its bytes; or as `result` 1, the words that weighted alpha takes. No step is added twice. */
static CscRowId extracted(CscBuilder *b, int line, int result)
{
    CscRequest request = { .key = csc_key(CSC_JOB_alpha, CSC_FORM_rgb32, CSC_FORM_bytes),
                           .src = { csc_unpack(b, CSC_ALPHA, line, CSC_FORM_rgb32) } };
    request.key.chroma = csc_weighs_by_codes(b->recipe) ? CSC_FORM_words : CSC_FORM_none;
    const CscRowId *known = csc_known_results(b, request.key, request.src[0]);
    if (known)
        return known[result];

    request.dst[0] = csc_new_buffer(b, CSC_FORM_bytes, 0);
    request.dst[1] = request.key.chroma ? csc_new_buffer(b, request.key.chroma, 0) : 0;
    csc_add_step(b, request);
    return request.dst[result];
}

CscRowId csc_alpha_row(CscBuilder *b, int line)
{
    if (is_extracted(b) && csc_weighs_by_codes(b->recipe))
        return extracted(b, line, 1);
    return csc_unpack_numbers(b, CSC_ALPHA, line, csc_plain_form(b->source));
}

/* Into pixels of 8 bits, whose colours the matrix has written. */
static void insert(CscBuilder *b, int line)
{
    CscRequest request = { .key = csc_key(CSC_JOB_alpha, CSC_FORM_bytes, CSC_FORM_rgb32) };
    if (b->source->bits == 8) {
        request.src[0] = csc_unpack(b, CSC_ALPHA, line, CSC_FORM_bytes);
    } else {
        const CscRequest words = csc_rescaling(b, CSC_ALPHA, line, CSC_FORM_words);
        request.src[0] =
            csc_add_unary(b, csc_key(CSC_JOB_repack, CSC_FORM_words, CSC_FORM_bytes),
                          csc_add_unary(b, words.key, words.src[0], words.details), words.details);
    }
    request.src[1] = request.dst[0] = csc_target_row(b, CSC_ALPHA, line);
    csc_add_step(b, request);
}

/* Whether whatever writes the target's colours sets the bits of alpha too, if it is given none. */
static bool is_made_opaque(const CscBuilder *b, CscRowId green)
{
    const CscForm form = csc_form_of(b->target, CSC_ALPHA);
    if (csc_is_pixels(form))
        return csc_row_at(b, green)->form != CSC_FORM_bytes;
    return form == CSC_FORM_ten_bits ||
           (form == CSC_FORM_word_quads && csc_part_with(b->target, CSC_ALPHA, form) == 3);
}

void csc_add_alpha(CscBuilder *b)
{
    if (!b->target->components[CSC_ALPHA].step || !b->makes_alpha)
        return;
    const bool opaque = !b->source->has_alpha || !b->target->has_alpha;
    const bool to_pixels = csc_is_pixels(csc_form_of(b->target, CSC_ALPHA));

    for (int n = 0; n < csc_luma_lines(b); n++) {
        const int line = csc_luma_line(b, n);
        const CscRowId green = b->results[line][CSC_G];
        if (opaque && is_made_opaque(b, green))
            return;
        if (opaque)
            make_opaque(b, line);
        else if (to_pixels && !green)
            insert(b, line);
        else if (!csc_keeps_depth(b->recipe))
            rescale(b, line);
        else if (is_extracted(b))
            b->results[csc_line(b, line)][CSC_ALPHA] = extracted(b, line, 0);
        else
            csc_carry(b, CSC_ALPHA, line);
    }
}
