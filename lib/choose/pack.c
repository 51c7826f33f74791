/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/pack.h"

#include <string.h>

CscChain csc_output_forms(const CscBuilder *b, int component)
{
    return csc_chain_from(b->target, component, csc_form_of(b->target, component),
                          csc_keeps_side(b->recipe));
}

CscRowId csc_result_row(CscBuilder *b, int component, int line, CscForm form)
{
    if (csc_serves_as(b->target, csc_form_of(b->target, component), form))
        return csc_target_row(b, component, line);
    return b->results[csc_line(b, line)][component] =
               csc_new_buffer(b, form, csc_form_shift(b->target, component, form));
}

/* Whether a row of this form that holds one component holds another too. */
static bool shares_row(const CscLayout *layout, CscForm form, int component, int other)
{
    const CscComponent *own = &layout->components[component], *others = &layout->components[other];
    if (csc_is_pairs(form) && csc_is_packed_422(layout))
        return csc_is_chroma(layout, other);
    return other == component ||
           (csc_part_count(layout, form) > 1 && others->step && others->plane == own->plane);
}

/* Whether a row is a buffer that no step reads, and whose step keeps within the picture. */
static bool could_be_in_target(const CscBuilder *b, CscRowId row)
{
    const bool is_odd = b->recipe->target.horizontal.size & 1;
    for (int s = 0; s < b->steps->step_count; s++) {
        const CscStep *step = &b->steps->steps[s];
        const bool overhangs = step->manner.pads_to_pair && is_odd;
        if (memchr(step->rows, row, overhangs ? CSC_ALL_OPERANDS : CSC_OPERANDS))
            return false;
    }
    return csc_row_at(b, row)->place == CSC_IN_BUFFER;
}

static CscRowId copied(CscBuilder *b, CscRowId row, CscRowId into)
{
    return csc_add_step(b, (CscRequest){ .key.job = CSC_JOB_copy,
                                         .src = { row },
                                         .dst = { into },
                                         .details.form = csc_row_at(b, into)->form,
                                         .manner.once_a_row = true });
}

/* For a row that has the target's form already. */
static void deliver(CscBuilder *b, CscRowId row, CscRowId into)
{
    if (could_be_in_target(b, row))
        *csc_row_at(b, row) = *csc_row_at(b, into);
    else
        copied(b, row, into);
}

/* An odd width of packed 4:2:2 ends in the last luma sample once more, which takes a buffer. */
static void repeat_last_sample(CscBuilder *b, CscRowId *luma)
{
    if (csc_row_at(b, *luma)->place != CSC_IN_BUFFER)
        *luma = copied(b, *luma, csc_buffer_like(b, *luma, csc_row_at(b, *luma)->form));
    csc_need(b, *luma, CSC_NEEDS_EDGES);
}

/* Makes a component's row of this form from `results`, which it takes, and in `into` if not 0. */
/* NOLINTNEXTLINE(misc-no-recursion): each part has a plainer form than the whole */
static CscRowId packed(CscBuilder *b, CscRowId results[4], int component, CscForm form,
                       CscRowId into)
{
    const CscLayout *layout = b->target;
    const CscRowId own = results[component];
    const CscForm own_form = csc_row_at(b, own)->form;
    if (!own || csc_serves_as(layout, own_form, form) || csc_serves_as(layout, form, own_form)) {
        results[component] = 0;
        if (into)
            deliver(b, own, into);
        return own;
    }

    const CscForm first_part = csc_form_toward(layout, component, form, own_form);
    CscRequest request = { .key = csc_packing(first_part, form),
                           .details.shift = csc_low_bits(layout, form) };
    for (int c = 0; c < 4 && !b->failed; c++) {
        CscRowId *part = &request.src[csc_part_with(layout, c, form)];
        /* Where alpha is opaque, the kernel sets its bits, and any row will do. */
        if (shares_row(layout, form, component, c) && !*part)
            *part = c == CSC_ALPHA && !results[c]
                        ? request.src[csc_part_with(layout, CSC_G, form)]
                        : packed(b, results, c, csc_form_toward(layout, c, form, own_form), 0);
    }

    if (csc_is_422_form(form)) {
        request.manner.pads_to_pair = true;
        if (b->recipe->target.horizontal.size & 1)
            repeat_last_sample(b, &request.src[csc_part_with(layout, CSC_Y, form)]);
    }
    request.dst[0] = into ? into : csc_new_buffer(b, form, csc_form_shift(layout, component, form));
    return csc_add_step(b, request);
}

void csc_pack(CscBuilder *b)
{
    for (int line = 0; line < CSC_LINES; line++)
        for (int c = 0; c < 4; c++)
            if (b->results[line][c])
                packed(b, b->results[line], c, csc_form_of(b->target, c),
                       csc_target_row(b, c, line));
}
