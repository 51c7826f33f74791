/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/alpha.h"

#include "lib/choose/pack.h"
#include "lib/choose/unpack.h"

/* That in which a plane of the target would hold it. */
static CscForm plain_form(const CscLayout *layout)
{
    return csc_is_float(layout) ? CSC_FORM_floats
           : layout->bits == 8  ? CSC_FORM_bytes
                                : CSC_FORM_words;
}

static void make_opaque(CscBuilder *b, int line)
{
    const CscForm form = plain_form(b->target);
    csc_add_step(b, (CscRequest){ .key = csc_key(CSC_JOB_fill, CSC_FORM_none, form),
                                  .dst = { csc_result_row(b, CSC_ALPHA, line, form) },
                                  .details.component = CSC_ALPHA,
                                  .manner.once_a_row = true });
}

static void rescale(CscBuilder *b, int line)
{
    const CscForm form = csc_is_float(b->target) ? CSC_FORM_floats : CSC_FORM_words;
    CscRequest request = csc_rescaling(b, CSC_ALPHA, line, form);
    request.dst[0] = csc_result_row(b, CSC_ALPHA, line, form);
    csc_add_step(b, request);
}

/* From 8 bits to 8 bits, where the target is not pixels. */
static void move_bytes(CscBuilder *b, int line)
{
    if (!csc_is_pixels(csc_form_of(b->source, CSC_ALPHA))) {
        b->results[csc_line(b, line)][CSC_ALPHA] = csc_unpack(b, CSC_ALPHA, line, CSC_FORM_bytes);
        return;
    }
    CscRequest request = { .key = csc_key(CSC_JOB_alpha, CSC_FORM_rgb32, CSC_FORM_bytes),
                           .src = { csc_unpack(b, CSC_ALPHA, line, CSC_FORM_rgb32) } };
    request.dst[0] = csc_result_row(b, CSC_ALPHA, line, CSC_FORM_bytes);
    csc_add_step(b, request);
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

void csc_add_alpha(CscBuilder *b)
{
    if (!b->target->components[CSC_ALPHA].step)
        return;
    const bool opaque = !b->source->has_alpha || !b->target->has_alpha;
    const bool to_pixels = csc_is_pixels(csc_form_of(b->target, CSC_ALPHA));

    for (int n = 0; n < csc_luma_lines(b); n++) {
        const int line = csc_luma_line(b, n);
        if (opaque && to_pixels)
            return; /* whatever writes those makes them opaque */
        if (opaque)
            make_opaque(b, line);
        else if (to_pixels && !b->results[line][CSC_G])
            insert(b, line);
        else if (!to_pixels && b->source->bits == 8 && b->target->bits == 8)
            move_bytes(b, line);
        else
            rescale(b, line);
    }
}
