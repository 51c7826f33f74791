/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/builder.h"

#include <string.h>

static CscRowId add_row(CscBuilder *b, CscRow row)
{
    b->steps->rows[b->steps->row_count] = row;
    return (CscRowId)b->steps->row_count++;
}

static CscRowId picture_row(CscBuilder *b, CscPlace place, const CscLayout *layout, int component,
                            int line)
{
    const int plane = layout->components[component].plane;
    for (int id = 1; id < b->steps->row_count; id++) {
        const CscRow *row = &b->steps->rows[id];
        if (row->place == place && row->plane == plane && row->line == line)
            return (CscRowId)id;
    }
    const int shift = component == CSC_CB || component == CSC_CR ? layout->chroma_shift_x : 0;
    return add_row(
        b, (CscRow){ .shape = { .bytes = layout->components[component].step, .shift = shift },
                     .place = place,
                     .plane = plane,
                     .line = line });
}

CscRowId csc_source_row(CscBuilder *b, int component, int line)
{
    if (b->source_stand_ins[line][component])
        return b->source_stand_ins[line][component];
    return picture_row(b, CSC_IN_SOURCE, b->from, component, line);
}

CscRowId csc_target_row(CscBuilder *b, int component, int line)
{
    if (b->target_stand_ins[component])
        return b->target_stand_ins[component];
    return picture_row(b, CSC_IN_TARGET, b->to, component, line);
}

CscRowId csc_palette_row(CscBuilder *b)
{
    return add_row(b, (CscRow){ .place = CSC_IN_SOURCE, .plane = CSC_PALETTE_PLANE });
}

CscRowId csc_new_buffer(CscBuilder *b, int bytes, int shift)
{
    return add_row(b,
                   (CscRow){ .shape = { .bytes = bytes, .shift = shift }, .place = CSC_IN_BUFFER });
}

CscRowId csc_buffer_like(CscBuilder *b, CscRowId row, int bytes)
{
    return csc_new_buffer(b, bytes, b->steps->rows[row].shape.shift);
}

void csc_need(CscBuilder *b, CscRowId row, int needs)
{
    if (b->steps->rows[row].place == CSC_IN_BUFFER)
        b->steps->rows[row].needs |= needs;
}

static void add_step(CscBuilder *b, CscPass pass, const void *constants, const CscCall *call)
{
    CscStep *step = &b->steps->steps[b->steps->step_count++];
    *step = (CscStep){ .pass = pass,
                       .constants = constants,
                       .weight_unit = call->weight_unit,
                       .whole_pairs = call->whole_pairs,
                       .whole_blocks = call->whole_blocks,
                       .takes_row_taps = call->takes_row_taps,
                       .whole_row = call->whole_row };
    memcpy(step->rows, call->src, sizeof(call->src));
    memcpy(step->rows + CSC_OPERANDS, call->dst, sizeof(call->dst));
    for (int i = 0; i < CSC_ALL_OPERANDS; i++)
        if (step->rows[i] && b->steps->rows[step->rows[i]].place == CSC_IN_BUFFER)
            step->whole_row = false;
}

CscRounding csc_prepare_bytes(CscBuilder *b, const CscRecipe *recipe)
{
    b->has_byte_constants = true;
    return b->kernels->prepare(b->constants->of_tier, recipe, b->kernels->block);
}

void csc_add_step(CscBuilder *b, CscKernel *kernel, int block, CscCall call)
{
    add_step(b, (CscPass){ .kernel = kernel, .block = block }, b->constants->of_tier, &call);
}

/* Steps with equal constants share them, which spares the cache. */
static const CscStepConstants *keep_constants(CscBuilder *b, const CscStepConstants *constants)
{
    CscStepConstants *kept = b->constants->general;
    for (int i = 0; i < b->constants_used; i++)
        if (!memcmp((const uint8_t *)&kept[i], (const uint8_t *)constants, sizeof(*constants)))
            return &kept[i];
    kept[b->constants_used] = *constants;
    return &kept[b->constants_used++];
}

static bool has_byte_samples(const CscBuilder *b, CscRowId row)
{
    return b->steps->rows[row].shape.bytes & 1;
}

void csc_add_general_by(CscBuilder *b, CscKernel *kernel, int block,
                        const CscStepConstants *constants, CscCall call)
{
    add_step(b, (CscPass){ .kernel = kernel, .block = block },
             constants ? keep_constants(b, constants) : NULL, &call);
}

void csc_add_general(CscBuilder *b, CscKernel *kernel, const CscStepConstants *constants,
                     CscCall call)
{
    const bool bytes = has_byte_samples(b, call.src[0]) || has_byte_samples(b, call.dst[0]);
    csc_add_general_by(b, kernel, b->kernels->block / (bytes ? 1 : 2), constants, call);
}

void csc_dither_step(CscBuilder *b, CscRounding rounding, int line)
{
    if (!b->recipe->dither)
        return;
    const CscRecipe *recipe = b->recipe;
    const int shift = recipe->forward ? recipe->horizontal.subsampling : 0;
    CscStep *step = &b->steps->steps[b->steps->step_count - 1];
    CscBiases *copies = b->constants->dither[b->dithered_steps++];

    for (int i = 0; i < 2 * CSC_DITHER_SIZE; i++) {
        const CscTurn turn = csc_endless_turn(recipe, i % CSC_DITHER_SIZE);
        const int x = i < CSC_DITHER_SIZE ? 0 : recipe->horizontal.size;
        const CscPoint chroma = { csc_subsampled(x, shift), turn.lines[CSC_LINE_OWN] };
        const CscPoint pixels = line == CSC_LINE_OWN ? chroma : (CscPoint){ x, turn.lines[line] };
        const CscPoint next = { x, recipe->forward ? turn.lines[1] : pixels.y + 1 };
        const CscOrigins origins = { pixels, next, chroma };
        copies[i] = csc_dithered(step->constants, &rounding, b->kernels->block, origins);
    }
    step->pass.dither = copies;

    /* A block must be a whole number of patterns, in chroma of half the width too. */
    const int period = CSC_DITHER_SIZE << shift;
    step->pass.block = step->pass.block > period ? step->pass.block : period;
}

void csc_offer_twice(CscBuilder *b, CscKernel *kernel)
{
    const CscAxis *vertical = &b->recipe->vertical;
    if (vertical->subsampling && !vertical->sited && !vertical->fields)
        b->steps->steps[b->steps->step_count - 1].twice = kernel;
}

static void fill_bytes(const CscRows *rows, ptrdiff_t width)
{
    const CscStepConstants *k = rows->constants;
    memset(rows->dst[0], k->opaque.bytes[0], width);
}

void csc_add_fill(CscBuilder *b, CscRowId row, const CscLayout *layout, int code)
{
    const CscCall call = { .dst = { row }, .whole_row = true };
    const CscStepConstants k = csc_fill_constants(layout, code);
    if (layout->unit == 1)
        csc_add_general_by(b, fill_bytes, 1, &k, call);
    else
        csc_add_general(b, b->general->fill[csc_is_float(layout)], &k, call);
}

int csc_source_lines(const CscRecipe *recipe)
{
    if (recipe->filter)
        return csc_luma_lines(recipe);
    const CscTaps taps = csc_taps_down(&recipe->vertical, 0);
    return taps.weight[2] ? 3 : taps.weight[1] ? 2 : 1;
}

int csc_luma_lines(const CscRecipe *recipe)
{
    return 1 << csc_turn_shift(recipe);
}
