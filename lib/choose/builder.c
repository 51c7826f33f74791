/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/builder.h"

#include <string.h>

#include "lib/choose/forms.h"

/* Notes a failure. */
static bool holds(CscBuilder *b, bool condition)
{
    b->failed |= !condition;
    return condition;
}

static CscRowId add_row(CscBuilder *b, CscRow row)
{
    if (!holds(b, b->steps->row_count < CSC_MAX_ROWS))
        return 0;
    row.shape.bytes = csc_form_bytes(row.form);
    b->steps->rows[b->steps->row_count] = row;
    return (CscRowId)b->steps->row_count++;
}

static CscRowId picture_row(CscBuilder *b, CscPlace place, const CscLayout *layout, int component,
                            int line)
{
    const CscForm form = csc_form_of(layout, component);
    const CscRow wanted = { .shape.shift = csc_form_shift(layout, component, form),
                            .form = form,
                            .place = place,
                            .plane = layout->components[component].plane,
                            .line = csc_line(b, line) };
    for (int id = 1; id < b->steps->row_count; id++) {
        const CscRow *row = &b->steps->rows[id];
        if (row->place == place && row->plane == wanted.plane && row->line == wanted.line)
            return (CscRowId)id;
    }
    return add_row(b, wanted);
}

CscRowId csc_source_row(CscBuilder *b, int component, int line)
{
    return picture_row(b, CSC_IN_SOURCE, b->source, component, line);
}

CscRowId csc_target_row(CscBuilder *b, int component, int line)
{
    return picture_row(b, CSC_IN_TARGET, b->target, component, line);
}

CscRowId csc_palette_row(CscBuilder *b)
{
    return add_row(b, (CscRow){ .place = CSC_IN_SOURCE, .plane = CSC_PALETTE_PLANE });
}

CscRowId csc_new_buffer(CscBuilder *b, CscForm form, int shift)
{
    return add_row(b, (CscRow){ .shape.shift = shift, .form = form, .place = CSC_IN_BUFFER });
}

void csc_need(CscBuilder *b, CscRowId row, int needs)
{
    if (row && csc_row_at(b, row)->place == CSC_IN_BUFFER)
        csc_row_at(b, row)->needs |= needs;
}

/*
 * Steps with equal constants share them, which spares the cache. Making them again to find that out
 * takes microseconds, and needs no rule for what they depend on.
 */
static void prepare_constants(CscBuilder *b, CscSetup *setup, CscPreparer *prepare)
{
    uint8_t(*kept)[CSC_CONSTANTS_BYTES] = b->program->constants;
    setup->constants = memset(kept[b->program->constants_used], 0, CSC_CONSTANTS_BYTES);
    prepare(setup);
    holds(b, !setup->refused);

    int first = 0;
    while (memcmp(kept[first], setup->constants, CSC_CONSTANTS_BYTES) != 0)
        first++;
    setup->constants = kept[first];
    b->program->constants_used += first == b->program->constants_used;
}

static void add_dither(CscBuilder *b, const CscSetup *setup, int line, CscStep *step)
{
    const CscRecipe *recipe = b->recipe;
    const int shift = recipe->target.horizontal.subsampling;
    const bool is_of_chroma =
        setup->key.job == CSC_JOB_chroma || csc_is_chroma(b->target, setup->details.component);
    CscBiases *copies = b->program->dither[b->program->dithered_steps++];

    for (int i = 0; i < 2 * CSC_DITHER_SIZE; i++) {
        const CscTurn turn = csc_endless_turn(b->turns, i % CSC_DITHER_SIZE);
        const int x = i < CSC_DITHER_SIZE ? 0 : recipe->target.horizontal.size;
        const CscPoint chroma = { csc_subsampled(x, shift), turn.lines[CSC_LINE_OWN] };
        const CscPoint pixels = { x, turn.lines[csc_line(b, line)] };
        const CscPoint next = { x, csc_turn_shift(b->turns) ? turn.lines[1] : pixels.y + 1 };
        const CscOrigins origins = { is_of_chroma ? chroma : pixels, next, chroma };
        copies[i] = csc_dithered(setup, origins);
    }
    step->dither = copies;

    /* A block must be a number of patterns, in chroma of half the width too. */
    const int period = CSC_DITHER_SIZE << shift;
    step->kernel.block = step->kernel.block > period ? step->kernel.block : period;
}

void csc_make_step(CscBuilder *b, CscRequest request, CscStep *step)
{
    const CscKernel kernel = csc_find_kernel(b->rung, request.key);
    const bool dithers = request.key.output == CSC_FORM_rgb16 ? b->recipe->rgb16.dither
                                                              : request.rounds && b->recipe->dither;
    if (!holds(b, kernel.function && b->program->constants_used < CSC_MAX_CONSTANTS &&
                      b->program->dithered_steps + dithers <= CSC_MAX_DITHERED_STEPS))
        return;

    CscSetup setup = { .recipe = b->recipe,
                       .key = kernel.entry->key,
                       .order = kernel.order,
                       .rung = kernel.rung,
                       .details = request.details };
    prepare_constants(b, &setup, kernel.entry->prepare);
    *step = (CscStep){ .kernel = kernel,
                       .constants = setup.constants,
                       .manner = request.manner,
                       .halves_by = request.halves_by };
    if (dithers)
        add_dither(b, &setup, request.line, step);

    /* A buffer has room for a margin anyway. */
    const int block_pixels = kernel.block << csc_row_at(b, request.src[0])->shape.shift;
    const bool overhangs = request.manner.pads_to_block && block_pixels > CSC_MARGIN;
    memcpy(step->rows, request.src, sizeof(request.src));
    memcpy(step->rows + CSC_OPERANDS, request.dst, sizeof(request.dst));
    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        CscRow *row = csc_row_at(b, step->rows[i]);
        if (step->rows[i] && row->place == CSC_IN_BUFFER) {
            step->manner.once_a_row = false;
            row->ends_in_block |= overhangs;
        }
    }
}

CscRowId csc_add_step(CscBuilder *b, CscRequest request)
{
    if (holds(b, b->steps->step_count < CSC_MAX_STEPS)) {
        csc_make_step(b, request, &b->steps->steps[b->steps->step_count]);
        b->steps->step_count += !b->failed;
    }
    return request.dst[0];
}

CscRowId csc_add_unary(CscBuilder *b, CscKey key, CscRowId row, CscDetails details)
{
    return csc_add_step(b, (CscRequest){ .key = key,
                                         .src = { row },
                                         .dst = { csc_buffer_like(b, row, key.output) },
                                         .details = details });
}

const CscRowId *csc_known_results(const CscBuilder *b, CscKey key, CscRowId row)
{
    for (int s = 0; s < b->steps->step_count; s++) {
        const CscStep *step = &b->steps->steps[s];
        if (step->rows[0] == row && !memcmp(&step->kernel.entry->key, &key, sizeof(key)))
            return &step->rows[CSC_OPERANDS];
    }
    return NULL;
}

CscRowId csc_add_once(CscBuilder *b, CscRequest request)
{
    const CscRowId *known = csc_known_results(b, request.key, request.src[0]);
    if (known)
        return known[0];
    request.dst[0] = csc_buffer_like(b, request.src[0], request.key.output);
    return csc_add_step(b, request);
}
