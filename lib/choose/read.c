/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/read.h"

#include "lib/choose/write.h"

static CscRowId add_unary(CscBuilder *b, CscKernel *kernel, const CscStepConstants *k,
                          CscRowId from, int bytes)
{
    const CscRowId to = csc_buffer_like(b, from, bytes);
    csc_add_general(b, kernel, k, csc_one_to_one(from, to));
    return to;
}

static CscRowId widened(CscBuilder *b, CscRowId row)
{
    return b->from->unit == 1 ? add_unary(b, b->general->widen, NULL, row, 2) : row;
}

/* A row of one component, to words. */
static CscRowId read_plain(CscBuilder *b, CscRowId row, int component)
{
    const int shift = b->from->components[component].shift;
    if (csc_is_float(b->from))
        return add_unary(b, b->from->bits == 16 ? b->general->read_halves : b->general->read_floats,
                         NULL, row, 4);
    if (!shift)
        return widened(b, row);
    const CscStepConstants k = csc_shift_constants(0, shift);
    return add_unary(b, b->general->shift, &k, row, 2);
}

void csc_add_unzip(CscBuilder *b, int shift, CscCall call)
{
    const CscStepConstants k = csc_shift_constants(0, shift);
    if (b->from->unit == 1)
        csc_add_step(b, b->kernels->unzip2, b->kernels->block, call);
    else
        csc_add_general(b, b->general->unzip2, &k, call);
}

static void read_chroma_pairs(CscBuilder *b, CscRowId pairs, int shift, int line)
{
    const int swap = csc_chroma_swapped(b->from);
    CscCall call = { .src = { pairs } };
    for (int i = 0; i < 2; i++)
        call.dst[i] = csc_buffer_like(b, pairs, b->from->unit);
    csc_add_unzip(b, shift, call);
    for (int i = 0; i < 2; i++)
        b->read[line][CSC_CB + (i ^ swap)] = widened(b, call.dst[i]);
}

static void read_packed_422(CscBuilder *b, int line)
{
    const CscComponent *luma = &b->from->components[CSC_Y];
    const int luma_place = luma->offset / b->from->unit;
    CscCall call = { .src = { csc_source_row(b, CSC_Y, line) }, .whole_pairs = true };
    call.dst[luma_place] = csc_new_buffer(b, b->from->unit, 0);
    call.dst[!luma_place] = csc_new_buffer(b, 2 * b->from->unit, 1);
    csc_add_unzip(b, luma->shift, call);
    b->read[line][CSC_Y] = widened(b, call.dst[luma_place]);
    read_chroma_pairs(b, call.dst[!luma_place], 0, line);
}

static void read_packed_rgb(CscBuilder *b, int line)
{
    const CscPacking packing = csc_packing(b->from);
    CscCall call = { .src = { csc_source_row(b, CSC_R, line) } };
    for (int i = 0; i < packing.count; i++)
        call.dst[i] = b->read[line][packing.order[i]] = csc_new_buffer(b, 2, 0);
    const CscStepConstants k = csc_packing_constants(b->from, false);
    csc_add_general(b, b->general->unpack[b->from->unit == 2][packing.count - 3], &k, call);
}

CscRowId csc_read(CscBuilder *b, int component, int line)
{
    const CscComponent *place = &b->from->components[component];
    /* Where there are no taps, the first is the turn's own line. */
    if (line == CSC_LINE_OWN && !b->recipe->vertical.subsampling)
        line = 0;

    if (b->read[line][component])
        return b->read[line][component];
    if (b->from->is_rgb && !csc_is_planar(b->from))
        read_packed_rgb(b, line);
    else if (csc_is_packed_422(b->from))
        read_packed_422(b, line);
    else if (place->step > b->from->unit)
        read_chroma_pairs(b, csc_source_row(b, component, line), place->shift, line);
    else
        b->read[line][component] = read_plain(b, csc_source_row(b, component, line), component);
    return b->read[line][component];
}

void csc_add_rescale(CscBuilder *b, CscRowId from, CscRowId to, int bits)
{
    const bool floats = csc_is_float(b->from);
    const CscStepConstants k = floats ? csc_quantise_constants(bits, (CscStages){ true, true })
                                      : csc_rescale_constants(b->from->bits, bits);
    csc_add_general(b, floats ? b->general->quantise : b->general->rescale, &k,
                    csc_one_to_one(from, to));
}

CscRowId csc_read_input(CscBuilder *b, int component, int line)
{
    const CscRowId row = csc_read(b, component, line);
    if (b->from->bits == csc_input_bits(b->recipe))
        return row;
    if (!b->from->is_rgb) {
        const CscStepConstants k = csc_drop_bits_constants(b->from->bits, 8);
        return add_unary(b, b->general->rescale, &k, row, 2);
    }
    const CscRowId rounded = csc_buffer_like(b, row, 2);
    csc_add_rescale(b, row, rounded, 8);
    return rounded;
}

CscRowId csc_read_bytes(CscBuilder *b, int component, int line)
{
    if (b->from->bits == 8)
        return csc_source_row(b, component, line);
    return csc_narrowed(b, csc_read_input(b, component, line));
}

CscRowId csc_read_pixels(CscBuilder *b, int line)
{
    if (!csc_is_planar(b->from))
        return csc_source_row(b, CSC_R, line);

    CscCall call = { .dst = { csc_new_buffer(b, 4, 0) } };
    for (int c = 0; c < 3; c++)
        call.src[c] = csc_source_row(b, c, line);
    csc_add_step(b, b->kernels->zip3, b->kernels->block, call);
    return call.dst[0];
}

int csc_forward_input(const CscBuilder *b)
{
    return csc_is_float(b->from) && !b->recipe->datasheet ? CSC_OF_floats : CSC_OF_words;
}

CscCall csc_read_colours(CscBuilder *b, int line)
{
    const bool in_place = csc_forward_input(b) == CSC_OF_floats && b->from->unit == 4;
    CscCall call = { 0 };
    for (int c = 0; c < 3; c++)
        call.src[c] = in_place ? csc_source_row(b, c, line) : csc_read_input(b, c, line);
    return call;
}
