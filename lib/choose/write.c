/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/write.h"

#include "simd/fused.h"

CscRowId csc_result_row(CscBuilder *b, int component, int line)
{
    const CscComponent *place = &b->to->components[component];
    const bool chroma = component == CSC_CB || component == CSC_CR;
    if (csc_is_float(b->to) || (b->to->unit == 2 && place->step == 2 && !place->shift))
        return csc_target_row(b, component, line);
    return b->results[line][component] = csc_new_buffer(b, 2, chroma ? b->to->chroma_shift_x : 0);
}

CscRowId csc_narrowed(CscBuilder *b, CscRowId words)
{
    const CscRowId bytes = csc_buffer_like(b, words, 1);
    csc_add_general(b, b->general->narrow, NULL, csc_one_to_one(words, bytes));
    return bytes;
}

static CscRowId in_units(CscBuilder *b, CscRowId words)
{
    return b->to->unit == 1 ? csc_narrowed(b, words) : words;
}

static void zip(CscBuilder *b, int shift, CscCall call)
{
    const CscStepConstants k = csc_shift_constants(shift, 0);
    if (b->to->unit == 1)
        csc_add_step(b, b->kernels->zip2, b->kernels->block, call);
    else
        csc_add_general(b, b->general->zip2, &k, call);
}

static void write_chroma_pairs(CscBuilder *b, CscRowId pairs, int shift)
{
    const int swap = csc_chroma_swapped(b->to);
    CscCall call = { .dst = { pairs } };
    for (int i = 0; i < 2; i++)
        call.src[i] = in_units(b, b->results[CSC_LINE_OWN][CSC_CB + (i ^ swap)]);
    zip(b, shift, call);
}

void csc_write_packed_422(CscBuilder *b, CscRowId luma, CscRowId pairs)
{
    const CscComponent *place = &b->to->components[CSC_Y];
    const int luma_place = place->offset / b->to->unit;
    CscCall call = { .dst = { csc_target_row(b, CSC_Y, 0) }, .whole_pairs = true };
    call.src[luma_place] = luma;
    call.src[!luma_place] = pairs;
    /* An odd width ends in the last luma sample once more. */
    if (b->recipe->horizontal.size & 1)
        csc_need(b, luma, CSC_NEEDS_EDGES);
    zip(b, place->shift, call);
}

static void write_packed_rgb(CscBuilder *b)
{
    const CscRowId *results = b->results[CSC_LINE_OWN];
    const CscPacking packing = csc_packing(b->to);

    /* Where alpha is opaque, the kernel sets its bits, and any row will do. */
    CscCall call = { .dst = { csc_target_row(b, CSC_R, CSC_LINE_OWN) } };
    for (int i = 0; i < packing.count; i++)
        call.src[i] = results[packing.order[i]] ? results[packing.order[i]] : results[CSC_G];
    const CscStepConstants k = csc_packing_constants(b->to, !results[CSC_ALPHA]);
    csc_add_general(b, b->general->pack[b->to->unit == 2][packing.count - 3], &k, call);
}

/* The results that have a plane to themselves. */
static void write_plain(CscBuilder *b, int component, int line)
{
    const CscComponent *place = &b->to->components[component];
    if (!b->results[line][component] || place->step != b->to->unit)
        return;
    const CscCall call = { .src = { b->results[line][component] },
                           .dst = { csc_target_row(b, component, line) } };
    const CscStepConstants k = csc_shift_constants(place->shift, 0);
    if (b->to->unit == 1)
        csc_add_general(b, b->general->narrow, NULL, call);
    else
        csc_add_general(b, b->general->shift, &k, call);
}

void csc_write_results(CscBuilder *b)
{
    const bool shares_plane = !csc_is_planar(b->to) && b->results[CSC_LINE_OWN][CSC_CB];
    if (shares_plane && b->to->is_rgb) {
        write_packed_rgb(b);
        return;
    }
    for (int line = 0; line < CSC_LINES; line++)
        for (int component = 0; component < 4; component++)
            write_plain(b, component, line);

    if (shares_plane && csc_is_packed_422(b->to)) {
        const CscRowId pairs = csc_new_buffer(b, 2 * b->to->unit, 1);
        write_chroma_pairs(b, pairs, 0);
        csc_write_packed_422(b, in_units(b, b->results[0][CSC_Y]), pairs);
    } else if (shares_plane) {
        write_chroma_pairs(b, csc_target_row(b, CSC_CB, CSC_LINE_OWN),
                           b->to->components[CSC_CB].shift);
    }
}

int csc_choose_fused_store(CscBuilder *b, CscCall *call)
{
    /* Four words a pixel have no store of their own, and are packed from rows of words. */
    const int shape = csc_pixel_shape(b->to);
    const int store = shape == CSC_PIXELS_rgb64 ? CSC_PIXELS_words : shape;
    const bool planar = store == CSC_PIXELS_bytes || store == CSC_PIXELS_words;
    for (int c = 0; c < (planar ? 3 : 1); c++)
        call->dst[c] =
            (store == CSC_PIXELS_words ? csc_result_row : csc_target_row)(b, c, CSC_LINE_OWN);
    return store;
}
