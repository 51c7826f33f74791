/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/pack.h"

CscChain csc_output_forms(const CscBuilder *b, int component)
{
    return csc_chain_from(b->target, component, csc_form_of(b->target, component));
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
    if (csc_is_pairs(form))
        return other == CSC_CB || other == CSC_CR;
    return other == component ||
           (csc_part_count(layout, form) > 1 && layout->components[other].step);
}

/* Makes a component's row of this form from `results`, which it takes, and in `into` if not 0. */
/* NOLINTNEXTLINE(misc-no-recursion): each part has a plainer form than the whole */
static CscRowId packed(CscBuilder *b, CscRowId results[4], int component, CscForm form,
                       CscRowId into)
{
    const CscLayout *layout = b->target;
    const CscRowId own = results[component];
    if (!own || csc_row_at(b, own)->form == form) {
        results[component] = 0;
        if (!into)
            return own;
        return csc_add_step(b, (CscRequest){ .key = csc_key(CSC_JOB_repack, form, form),
                                             .src = { own },
                                             .dst = { into },
                                             .manner.once_a_row = true });
    }

    const CscForm first_part = csc_next_form(layout, CSC_Y, form);
    CscRequest request = { .key = csc_key(CSC_JOB_repack, first_part, csc_as_repacked(form)),
                           .details.shift = csc_low_bits(layout, form) };
    for (int c = 0; c < 4 && !b->failed; c++) {
        CscRowId *part = &request.src[csc_part_with(layout, c, form)];
        /* Where alpha is opaque, the kernel sets its bits, and any row will do. */
        if (shares_row(layout, form, component, c) && !*part)
            *part = c == CSC_ALPHA && !results[c]
                        ? request.src[csc_part_with(layout, CSC_G, form)]
                        : packed(b, results, c, csc_next_form(layout, c, form), 0);
    }

    if (csc_is_422_form(form)) {
        request.manner.pads_to_pair = true;
        /* An odd width ends in the last luma sample once more. */
        if (b->recipe->target.horizontal.size & 1)
            csc_need(b, request.src[csc_part_with(layout, CSC_Y, form)], CSC_NEEDS_EDGES);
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
