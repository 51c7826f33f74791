/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Alpha has steps of its own, while the row is in the cache, so that no matrix kernel needs it. */

#include <string.h>

#include "lib/choose/read.h"
#include "lib/choose/routes.h"
#include "lib/choose/write.h"

static void copy_bytes(const CscRows *rows, ptrdiff_t width)
{
    memcpy(rows->dst[0], rows->src[0], width);
}

static void insert_bytes(CscBuilder *b, CscRowId alpha, int line)
{
    const CscRowId pixels = csc_target_row(b, CSC_ALPHA, line);
    csc_add_step(b, b->kernels->insert_alpha, b->kernels->block,
                 (CscCall){ .src = { alpha, pixels }, .dst = { pixels } });
}

static void move_bytes(CscBuilder *b, int line)
{
    const CscRowId from = csc_source_row(b, CSC_ALPHA, line);
    const CscCall call = { .src = { from },
                           .dst = { csc_target_row(b, CSC_ALPHA, line) },
                           .whole_row = csc_is_planar(b->recipe->rgb) };
    if (csc_is_planar(b->recipe->rgb) && b->target_stand_ins[CSC_ALPHA])
        b->target_stand_ins[CSC_ALPHA] = from; /* it is packed from where it is */
    else if (csc_is_planar(b->recipe->rgb))
        csc_add_step(b, copy_bytes, 1, call);
    else if (b->recipe->forward)
        csc_add_step(b, b->kernels->extract_alpha, b->kernels->block, call);
    else
        insert_bytes(b, from, line);
}

static void change_depth(CscBuilder *b, int line)
{
    const CscRowId from = csc_read(b, CSC_ALPHA, line);
    if (csc_is_float(b->to)) {
        const CscStepConstants k = csc_divide_constants(b->from->bits);
        csc_add_general(b, b->general->divide, &k,
                        csc_one_to_one(from, csc_result_row(b, CSC_ALPHA, line)));
    } else if (csc_is_planar(b->to) || b->results[line][CSC_R]) {
        csc_add_rescale(b, from, csc_result_row(b, CSC_ALPHA, line), b->to->bits);
    } else {
        /* A kernel has written the colours of these 8-bit pixels already. */
        const CscRowId words = csc_new_buffer(b, 2, 0);
        csc_add_rescale(b, from, words, 8);
        insert_bytes(b, csc_narrowed(b, words), line);
    }
}

void csc_choose_alpha(CscBuilder *b)
{
    /* Whatever writes packed pixels makes them opaque. */
    if (!b->to->has_alpha || (!b->from->has_alpha && !csc_is_planar(b->to)))
        return;

    const bool as_bytes = csc_is_all_bytes(b->recipe) && b->has_byte_constants;
    const int opaque = csc_is_float(b->to) ? 1 : csc_top_code(b->to->bits);
    for (int n = 0; n < csc_luma_lines(b->recipe); n++) {
        const int line = csc_luma_line(b->recipe, n);
        if (!b->from->has_alpha)
            csc_add_fill(b, csc_target_row(b, CSC_ALPHA, line), b->to, opaque);
        else if (as_bytes)
            move_bytes(b, line);
        else
            change_depth(b, line);
    }
}
