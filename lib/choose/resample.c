/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/resample.h"

#include "lib/choose/unpack.h"
#include "simd/tabled.h"

/* -------------------------------------------------------------------------------- Down the rows */

CscTapLines csc_tap_lines(const CscBuilder *b, int line)
{
    const CscTurns *turns = b->turns;
    /* Where chroma is halved, each line of luma has its own. */
    if (!csc_resamples(&turns->from, &turns->to) || line != CSC_LINE_OWN)
        return (CscTapLines){ 1, { line } };
    if (csc_turn_shift(turns))
        return (CscTapLines){ csc_taps_down(&turns->to, 0).weight[2] ? 3 : 2, { 0, 1, 2 } };
    return (CscTapLines){ turns->from.sited ? 2 : 1, { 0, 1 } };
}

CscManner csc_weighing(const CscBuilder *b, int lines, int total)
{
    if (lines == 1)
        return (CscManner){ .own_weights = total / 2 * 0x101 }; /* it is taken twice */
    return (CscManner){ .weight_unit = total >> csc_weight_bits(&b->turns->from, &b->turns->to) };
}

/* For the kernel that takes the source's rows in their nearest form. It has no rows yet. */
static CscRequest start_blend(const CscBuilder *b, int component, int lines, CscForm form,
                              int total)
{
    const CscChain chain = csc_input_forms(b, component);
    CscRequest request = { .key = csc_key(CSC_JOB_blend, CSC_FORM_none, form),
                           .details.weight = total,
                           .manner = csc_weighing(b, lines, total) };
    /* In words, a kernel of two lines takes a lone one twice. */
    request.key.lines = lines + (lines == 1 && form == CSC_FORM_words);
    for (const CscForm *input = chain.forms; *input && !csc_has_kernel(b, request.key); input++)
        request.key.input = *input;
    return request;
}

static void add_blend(CscBuilder *b, CscRequest request, int component, CscTapLines taps,
                      CscRowId rows[3])
{
    const CscKey key = request.key;
    for (int i = 0; i < key.lines * (key.chroma ? 2 : 1); i++)
        request.src[i] = csc_unpack(b, component + i / key.lines,
                                    taps.lines[i % key.lines % taps.count], key.input);
    for (int c = component; c <= (key.chroma || csc_is_pairs(key.input) ? CSC_CR : component); c++)
        request.dst[key.chroma ? c - CSC_CB : csc_part_with(b->source, c, key.input)] = rows[c] =
            csc_buffer_like(b, request.src[0], key.output);
    csc_add_step(b, request);
}

void csc_blend(CscBuilder *b, int component, int line, CscForm form, int total, CscRowId rows[3])
{
    const CscTapLines taps = csc_tap_lines(b, line);
    add_blend(b, start_blend(b, component, taps.count, form, total), component, taps, rows);
}

void csc_blend_both(CscBuilder *b, CscForm form, int total, CscRowId rows[3])
{
    const CscTapLines taps = csc_tap_lines(b, CSC_LINE_OWN);
    CscRequest both = start_blend(b, CSC_CB, taps.count, form, total);
    both.key.chroma = both.key.input;
    if (csc_has_kernel(b, both.key))
        add_blend(b, both, CSC_CB, taps, rows);
    for (int c = CSC_CB; c <= CSC_CR; c++)
        if (!rows[c])
            csc_blend(b, c, CSC_LINE_OWN, form, total, rows);
}

static void make_ring(CscBuilder *b, CscRowId buffer, int slots)
{
    csc_row_at(b, buffer)->slots = slots;
    csc_need(b, buffer, CSC_NEEDS_KEEPING);
}

/* A step from a row to one like it, which takes whole blocks. */
static CscRequest from_row(CscBuilder *b, CscJob job, CscRowId row)
{
    const CscForm form = csc_row_at(b, row)->form;
    return (CscRequest){ .key = csc_key(job, form, form),
                         .src = { row },
                         .dst = { csc_buffer_like(b, row, form) },
                         .manner.pads_to_block = true };
}

static CscRequest interpolation(CscBuilder *b, CscRowId row)
{
    const bool differences =
        csc_keeps_side(b->recipe) && csc_row_at(b, row)->form == CSC_FORM_floats;
    return from_row(b, differences ? CSC_JOB_interpolate_differences : CSC_JOB_interpolate, row);
}

/* Each row is given its sign once, and waits in a ring. lib/run/strips.c knows this order. */
void csc_interpolate_down(CscBuilder *b, CscForm form, CscRowId rows[3])
{
    CscKey sign = csc_key(CSC_JOB_sign, CSC_FORM_words, form);
    sign.lines = 1;
    for (int c = CSC_CB; c <= CSC_CR; c++)
        rows[c] = csc_add_unary(b, sign, csc_unpack(b, c, 0, CSC_FORM_words), (CscDetails){ 0 });
    b->steps->feeding_count = b->steps->step_count;

    for (int c = CSC_CB; c <= CSC_CR && csc_runs_in_strips(b->turns); c++) {
        CscRequest request = interpolation(b, rows[c]);
        request.manner.takes_row_taps = true;
        make_ring(b, rows[c], CSC_UP_TAPS);
        rows[c] = csc_add_step(b, request);
        make_ring(b, rows[c], CSC_ROWS_AT_ONCE);
    }
}

/* Those of the general kernel for so many taps. */
static CscKernelTaps halving_taps(int count)
{
    return count == CSC_SHORT_TAPS     ? CSC_TAPS_four
           : count == CSC_MATCHED_TAPS ? CSC_TAPS_eight
                                       : CSC_TAPS_none;
}

CscRowId csc_new_state(CscBuilder *b, int bytes, int shift)
{
    const CscRowId state = csc_new_private_buffer(b, bytes, shift);
    csc_need(b, state, CSC_NEEDS_KEEPING);
    return state;
}

CscRowId csc_halve_down(CscBuilder *b, CscKey key, const CscRowId lines[2], int shift,
                        const CscTables *tables)
{
    const int count = b->turns->down_count;
    const CscRowId result = csc_new_buffer(b, key.output, shift);
    const CscRowId state = csc_new_state(b, csc_state_bytes(key.input, count), shift);
    key.lines = 2;
    key.taps = halving_taps(count);
    return csc_add_step(b, (CscRequest){ .key = key,
                                         .src = { lines[0], lines[1] },
                                         .dst = { result, state },
                                         .details.down_taps = &tables->horizontal.down,
                                         .manner.pads_to_block = true,
                                         .halves_by = tables });
}

/* -------------------------------------------------------------------------------- Along the row */

CscKernelTaps csc_doubling_taps(const CscRecipe *recipe)
{
    if (!recipe->source.horizontal.sited)
        return CSC_TAPS_fast;
    return csc_sits_left(&recipe->source) ? CSC_TAPS_left : CSC_TAPS_center;
}

void csc_need_neighbours(CscBuilder *b, CscRowId row)
{
    const int left = csc_sits_left(&b->recipe->source) ? 0 : CSC_NEEDS_LEFT;
    csc_need(b, row, CSC_NEEDS_EDGES | CSC_NEEDS_RIGHT | left);
}

static CscRequest to_half_width(CscBuilder *b, CscRowId row, CscForm output)
{
    CscRequest request = { .key = csc_key(CSC_JOB_halve, csc_row_at(b, row)->form, output),
                           .src = { row },
                           .dst = { csc_new_buffer(b, output, 1) },
                           .manner.pads_to_block = true };
    request.key.lines = 1;
    return request;
}

CscRequest csc_halving_along(CscBuilder *b, CscRowId row, CscForm output, const CscDownTaps *taps,
                             int count)
{
    CscRequest request = to_half_width(b, row, output);
    request.key.taps = output == CSC_FORM_floats ? halving_taps(count) : CSC_TAPS_none;
    request.details.down_taps = taps;
    csc_need(b, row, CSC_NEEDS_TABLE_REACH);
    return request;
}

static CscRowId halved(CscBuilder *b, CscRowId row, CscAlong along)
{
    const CscForm form = csc_row_at(b, row)->form;
    if (along.tables)
        return csc_halve_along(b, row, form, &along.tables->horizontal.down,
                               along.tables->down_count);

    CscRequest request = to_half_width(b, row, form);
    request.key.taps = csc_sits_left(&b->recipe->target) ? CSC_TAPS_left : CSC_TAPS_center;
    csc_need(b, row, CSC_NEEDS_EDGES | CSC_NEEDS_LEFT);
    return csc_add_step(b, request);
}

/* For each sample, the result that has this place among those that it covers. */
static CscRowId at_phase(CscBuilder *b, CscRowId row, CscAlong along, int phase)
{
    const CscAxis *from = &b->recipe->source.horizontal;
    const int distance = from->sited ? csc_distance(from, along.to, phase) : 0;
    const bool loses_bits =
        along.tables && along.lost_bits && csc_row_at(b, row)->form == CSC_FORM_words;
    if (!distance && !loses_bits)
        return row;

    CscRequest request = along.tables ? interpolation(b, row) : from_row(b, CSC_JOB_lerp, row);
    if (along.tables) {
        request.details.taps = &along.tables->horizontal.up[phase];
        request.details.shift = along.lost_bits;
        csc_need(b, row, CSC_NEEDS_TABLE_REACH);
    } else {
        request.details.weight = distance;
        csc_need(b, row, CSC_NEEDS_EDGES | (distance < 0 ? CSC_NEEDS_LEFT : CSC_NEEDS_RIGHT));
    }
    return csc_add_step(b, request);
}

CscRowId csc_resample_along(CscBuilder *b, CscRowId row, CscAlong along)
{
    const CscAxis *from = &b->recipe->source.horizontal;
    const int growth = csc_growth(from, along.to);
    if (growth < 0)
        return halved(b, row, along);

    const CscForm form = csc_row_at(b, row)->form;
    CscRowId phases[CSC_MAX_PHASES] = { 0 };
    for (int i = 0; i < 1 << growth; i++)
        phases[i] = at_phase(b, row, along, i);
    for (int left = growth - 1; left >= 0; left--) {
        for (int i = 0; i < 1 << left; i++) {
            const CscRowId both = csc_new_buffer(b, form, along.to->subsampling + left);
            phases[i] =
                csc_add_step(b, (CscRequest){ .key = csc_key(CSC_JOB_interleave, form, form),
                                              .src = { phases[i], phases[i + (1 << left)] },
                                              .dst = { both } });
        }
    }
    return phases[0];
}

CscRowId csc_resample_for(CscBuilder *b, CscKernelTaps taps, CscRowId row, CscAlong along)
{
    if (taps == CSC_TAPS_none || taps == CSC_TAPS_444)
        return csc_resample_along(b, row, along);
    if (taps != CSC_TAPS_fast)
        csc_need_neighbours(b, row);
    return row;
}
