/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/stand_ins.h"

#include <string.h>

#include "lib/choose/read.h"
#include "lib/formats.h"

static bool is_interleaved_444(const CscLayout *layout)
{
    return !layout->is_rgb && layout->bits == 8 && !layout->chroma_shift_x &&
           !csc_is_planar(layout);
}

static const CscLayout *stand_in(const CscLayout *layout, bool rgb)
{
    if (csc_has_palette(layout))
        return csc_layout(CSC_FORMAT_BGRA); /* every tier with kernels is little-endian */
    if (csc_is_grey(layout) || is_interleaved_444(layout))
        return csc_planar_layout(rgb, layout->bits, layout->has_alpha);
    return layout;
}

CscRecipe csc_with_stand_ins(const CscRecipe *recipe)
{
    CscRecipe common = *recipe;
    common.rgb = stand_in(recipe->rgb, true);
    common.ycbcr = stand_in(recipe->ycbcr, false);
    return common;
}

/* Plain C, as a lookup gains little from a gather. */
static void look_up(const CscRows *rows, ptrdiff_t width)
{
    const uint8_t *indices = rows->src[0], *palette = rows->src[1];
    uint8_t *pixels = rows->dst[0];
    for (ptrdiff_t x = 0; x < width; x++)
        memcpy(pixels + 4 * x, palette + 4 * (size_t)indices[x], 4);
}

static void unpack_palette(CscBuilder *b, int line, CscRowId planes[4])
{
    const CscCall call = { .src = { csc_source_row(b, CSC_R, line), csc_palette_row(b) },
                           .dst = { csc_new_buffer(b, 4, 0) } };
    csc_add_step(b, look_up, 1, call);
    memset(planes, call.dst[0], 4);
}

static CscRowId in_native_order(CscBuilder *b, CscRowId words)
{
    if (b->from->coding != CSC_CODING_BIG_ENDIAN)
        return words;
    const CscRowId swapped = csc_buffer_like(b, words, 2);
    csc_add_general(b, b->general->swap, NULL, csc_one_to_one(words, swapped));
    return swapped;
}

static void unpack_grey(CscBuilder *b, int line, CscRowId planes[4])
{
    const int unit = b->from->unit;
    CscRowId grey = csc_source_row(b, CSC_Y, line);
    if (b->from->has_alpha) {
        CscCall call = { .src = { grey } };
        for (int i = 0; i < 2; i++)
            call.dst[i] = csc_new_buffer(b, unit, 0);
        csc_add_unzip(b, 0, call);
        grey = call.dst[0];
        planes[CSC_ALPHA] = b->to->has_alpha ? in_native_order(b, call.dst[1]) : 0;
    }
    planes[CSC_Y] = planes[CSC_CB] = planes[CSC_CR] = in_native_order(b, grey);

    if (!b->recipe->forward) {
        planes[CSC_CB] = planes[CSC_CR] = csc_new_buffer(b, unit, 0);
        csc_add_fill(b, planes[CSC_CB], b->from, 1 << (b->from->bits - 1));
    }
}

/* Makes a buffer for each component that shares the plane of Cb. */
static void make_planes(CscBuilder *b, const CscLayout *layout, CscRowId planes[4])
{
    for (int c = 0; c < 4; c++)
        if (layout->components[c].step > 1)
            planes[c] = csc_new_buffer(b, 1, 0);
}

static void in_byte_order(const CscLayout *layout, const CscRowId planes[4], CscRowId rows[4])
{
    for (int c = 0; c < 4; c++)
        if (layout->components[c].step > 1)
            rows[layout->components[c].offset] = planes[c];
}

static void unpack_444(CscBuilder *b, int line, CscRowId planes[4])
{
    CscCall call = { .src = { csc_source_row(b, CSC_CB, line) } };
    make_planes(b, b->from, planes);
    in_byte_order(b->from, planes, call.dst);
    csc_add_step(b, planes[CSC_Y] ? b->kernels->unzip4 : b->kernels->unzip2, b->kernels->block,
                 call);
}

void csc_begin_stand_ins(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    if (b->from != csc_source_layout(recipe)) {
        const int lines = recipe->forward ? csc_source_lines(recipe) : 1;
        for (int line = 0; line < lines; line++)
            (csc_has_palette(b->from) ? unpack_palette
             : csc_is_grey(b->from)   ? unpack_grey
                                      : unpack_444)(b, line, b->source_stand_ins[line]);
        /* Going back, such a picture has no vertical taps but the turn's own line. */
        memcpy(b->source_stand_ins[CSC_LINE_OWN], b->source_stand_ins[0], 4);
    }
    if (b->to != csc_target_layout(recipe))
        make_planes(b, b->to, b->target_stand_ins);
    b->from = csc_source_layout(recipe);
    b->to = csc_target_layout(recipe);
}

void csc_end_stand_ins(CscBuilder *b, const CscLayout *to)
{
    if (to == b->to)
        return;
    const CscRowId luma = b->target_stand_ins[CSC_Y], fourth = b->target_stand_ins[CSC_ALPHA];
    if (fourth && !to->has_alpha)
        csc_add_fill(b, fourth, to, UINT8_MAX);

    CscCall call = { 0 };
    in_byte_order(to, b->target_stand_ins, call.src);
    memset(b->target_stand_ins, 0, sizeof(b->target_stand_ins));
    b->to = to;
    call.dst[0] = csc_target_row(b, CSC_CB, CSC_LINE_OWN);
    csc_add_step(b, luma ? b->kernels->zip4 : b->kernels->zip2, b->kernels->block, call);
}
