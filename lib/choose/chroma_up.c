/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/chroma_up.h"

#include "lib/choose/unpack.h"
#include "simd/constants/general.h"

/* That in which Lanczos works. */
static CscForm lanczos_form(const CscRecipe *recipe)
{
    return csc_has_byte_sums(recipe) ? CSC_FORM_words : CSC_FORM_floats;
}

/* For a kernel that runs Lanczos along the row itself, which it can only from half the width. */
static CscKernelTaps lanczos_taps(const CscSide *source)
{
    if (source->horizontal.subsampling != 1)
        return CSC_TAPS_lanczos;
    return csc_sits_left(source) ? CSC_TAPS_lanczos_left : CSC_TAPS_lanczos_center;
}

static void add_way(CscChromaWays *ways, CscForm chroma, CscKernelTaps taps)
{
    csc_add_way(ways, CSC_JOB_to_rgb, chroma, taps, 1);
}

CscChromaWays csc_ways_up(const CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    const CscAxis *axis = &recipe->source.horizontal;
    const CscKernelTaps repeating = axis->subsampling ? CSC_TAPS_fast : CSC_TAPS_444;
    CscChromaWays ways = { 0 };

    if (recipe->source.lanczos && recipe->datasheet) {
        add_way(&ways, CSC_FORM_bytes, CSC_TAPS_444);
    } else if (recipe->source.lanczos) {
        add_way(&ways, lanczos_form(recipe), lanczos_taps(&recipe->source));
        add_way(&ways, lanczos_form(recipe), CSC_TAPS_lanczos);
    } else if (csc_has_rare_chroma(b->source)) {
        if (!axis->sited)
            add_way(&ways, CSC_FORM_bytes, repeating);
        add_way(&ways, CSC_FORM_fine, CSC_TAPS_444);
    } else if (axis->subsampling && axis->sited) {
        const CscKernelTaps taps = csc_sits_left(&recipe->source) ? CSC_TAPS_left : CSC_TAPS_center;
        add_way(&ways, CSC_FORM_words, taps);
        add_way(&ways, CSC_FORM_floats, taps);
    } else {
        const CscChain chain = csc_input_forms(b, CSC_CB);
        for (int i = 0; i < CSC_LONGEST_CHAIN && chain.forms[i]; i++)
            add_way(&ways, chain.forms[i], repeating);
    }
    return ways;
}

/* ----------------------------------------------------------------------------- Linear and fast */

/* Where there is one line of chroma, a kernel of two takes it twice. */
static int blended_lines(const CscBuilder *b, CscForm output)
{
    return output == CSC_FORM_floats && !b->recipe->source.vertical.subsampling ? 1 : 2;
}

/* Sums the lines of one component, or of both if it finds them in pairs, into `blended`. */
static void blend(CscBuilder *b, int component, CscForm output, int weight_unit,
                  CscRowId blended[3])
{
    const CscChain chain = csc_input_forms(b, component);
    CscRequest request = { .key = csc_key(CSC_JOB_blend, CSC_FORM_none, output),
                           .manner.weight_unit = weight_unit };
    request.key.lines = blended_lines(b, output);
    if (output == CSC_FORM_floats)
        request.details.weight = weight_unit << CSC_UP_WEIGHT_BITS;
    for (const CscForm *form = chain.forms; *form && !csc_has_kernel(b, request.key); form++)
        request.key.input = *form;

    const CscForm input = request.key.input;
    for (int line = 0; line < request.key.lines; line++)
        request.src[line] =
            csc_unpack(b, component, b->recipe->source.vertical.sited ? line : 0, input);
    for (int c = component; c <= (csc_is_pairs(input) ? CSC_CR : component); c++)
        request.dst[csc_part_with(b->source, c, input)] = blended[c] =
            csc_buffer_like(b, request.src[0], output);
    csc_add_step(b, request);
}

static void need_neighbours(CscBuilder *b, CscRowId row)
{
    const int left = csc_sits_left(&b->recipe->source) ? 0 : CSC_NEEDS_LEFT;
    csc_need(b, row, CSC_NEEDS_EDGES | CSC_NEEDS_RIGHT | left);
}

/*
 * For a kernel that interpolates along the row. That is kept apart from the blend because an odd
 * pixel needs its neighbour's: from memory it costs a load, and from a register a shuffle.
 */
static void blend_for_kernel(CscBuilder *b, CscForm form, CscRowId rows[3])
{
    const CscRecipe *recipe = b->recipe;
    const int fraction = form == CSC_FORM_floats ? CSC_UP_FRACTION : csc_blend_fraction(recipe);
    const int unit = (1 << (fraction - CSC_UP_WEIGHT_BITS)) / csc_blend_shares(recipe);
    for (int c = CSC_CB; c <= CSC_CR; c++) {
        if (!rows[c])
            blend(b, c, form, unit, rows);
        need_neighbours(b, rows[c]);
    }
}

static void make_fine(CscBuilder *b, int component, CscRowId rows[3])
{
    const CscSide *source = &b->recipe->source;
    const bool quadruples = source->horizontal.subsampling;
    const int bits = CSC_FINE_FRACTION - (quadruples ? CSC_QUADRUPLE_BITS : 0);
    blend(b, component, CSC_FORM_words, 1 << (bits - csc_up_weight_bits(&source->vertical)), rows);
    if (!quadruples)
        return;

    need_neighbours(b, rows[component]);
    rows[component] = csc_add_step(
        b, (CscRequest){ .key = csc_key(CSC_JOB_quadruple, CSC_FORM_words, CSC_FORM_fine),
                         .src = { rows[component] },
                         .dst = { csc_new_buffer(b, CSC_FORM_fine, 0) } });
}

/* With each sample twice, a quarter of the width is a half. */
static CscRowId repeated(CscBuilder *b, int component, CscForm form)
{
    const CscRowId row = csc_unpack(b, component, 0, form);
    if (b->recipe->source.horizontal.subsampling < 2)
        return row;
    return csc_add_step(b, (CscRequest){ .key = csc_key(CSC_JOB_repack, form, CSC_FORM_byte_pairs),
                                         .src = { row, row },
                                         .dst = { csc_buffer_like(b, row, CSC_FORM_byte_pairs) } });
}

/* -------------------------------------------------------------------------------------- Lanczos */

static void make_ring(CscBuilder *b, CscRowId buffer, int slots)
{
    csc_row_at(b, buffer)->slots = slots;
    csc_need(b, buffer, CSC_NEEDS_KEEPING);
}

/* Along the row at one phase; or with the runner's taps, down a ring. */
static CscRowId interpolated(CscBuilder *b, CscRowId row, int phase, bool down)
{
    const CscForm form = lanczos_form(b->recipe);
    return csc_add_step(
        b, (CscRequest){ .key = csc_key(CSC_JOB_interpolate, form, form),
                         .src = { row },
                         .dst = { csc_buffer_like(b, row, form) },
                         .details.phase = phase,
                         .manner = { .pads_to_block = true, .takes_row_taps = down } });
}

/* Each row is given its sign once, and waits in a ring. lib/run/strips.c knows this order. */
static void interpolate_down(CscBuilder *b, CscRowId rows[3])
{
    CscKey sign = csc_key(CSC_JOB_sign, CSC_FORM_words, lanczos_form(b->recipe));
    sign.lines = 1;
    for (int c = CSC_CB; c <= CSC_CR; c++)
        rows[c] = csc_add_unary(b, sign, csc_unpack(b, c, 0, CSC_FORM_words), (CscDetails){ 0 });
    b->steps->feeding_count = b->steps->step_count;

    for (int c = CSC_CB; c <= CSC_CR; c++) {
        if (csc_runs_in_strips(b->recipe)) {
            make_ring(b, rows[c], CSC_UP_TAPS);
            rows[c] = interpolated(b, rows[c], 0, true);
            make_ring(b, rows[c], CSC_ROWS_AT_ONCE);
        }
        csc_need(b, rows[c], CSC_NEEDS_LANCZOS_REACH);
    }
}

/* A sample for each pixel, a phase at a time. */
static CscRowId interpolated_along(CscBuilder *b, CscRowId row)
{
    const CscForm form = lanczos_form(b->recipe);
    const int shift = b->recipe->source.horizontal.subsampling;
    CscRowId phases[CSC_MAX_PHASES] = { 0 };
    for (int i = 0; i < 1 << shift; i++)
        phases[i] = interpolated(b, row, i, false);
    for (int left = shift - 1; left >= 0; left--)
        for (int i = 0; i < 1 << left; i++)
            phases[i] =
                csc_add_step(b, (CscRequest){ .key = csc_key(CSC_JOB_interleave, form, form),
                                              .src = { phases[i], phases[i + (1 << left)] },
                                              .dst = { csc_new_buffer(b, form, left) } });
    return phases[0];
}

/* The datasheet takes its chroma as 4:4:4. */
static CscRowId rounded_to_bytes(CscBuilder *b, CscRowId row)
{
    CscRequest request = { .key = csc_key(CSC_JOB_round, CSC_FORM_words, CSC_FORM_bytes) };
    request.key.taps = lanczos_taps(&b->recipe->source);
    if (!csc_has_kernel(b, request.key))
        request.key.taps = CSC_TAPS_lanczos;
    request.src[0] = request.key.taps == CSC_TAPS_lanczos ? interpolated_along(b, row) : row;
    request.dst[0] = csc_new_buffer(b, CSC_FORM_bytes, 0);
    return csc_add_step(b, request);
}

void csc_bring_chroma_up(CscBuilder *b, CscRequest *matrix)
{
    const CscKey key = matrix->key;
    CscRowId *rows = matrix->src;
    if (key.taps == CSC_TAPS_left || key.taps == CSC_TAPS_center) {
        blend_for_kernel(b, key.chroma, rows);
        return;
    }
    if (b->recipe->source.lanczos)
        interpolate_down(b, rows);

    for (int c = CSC_CB; c <= (csc_is_pairs(key.chroma) ? CSC_CB : CSC_CR); c++) {
        if (key.taps == CSC_TAPS_lanczos)
            rows[c] = interpolated_along(b, rows[c]);
        else if (b->recipe->source.lanczos && key.taps == CSC_TAPS_444)
            rows[c] = rounded_to_bytes(b, rows[c]);
        else if (key.chroma == CSC_FORM_fine)
            make_fine(b, c, rows);
        else if (!b->recipe->source.lanczos)
            rows[c] = repeated(b, c, key.chroma);
    }
}
