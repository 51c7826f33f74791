/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/chroma_up.h"

#include "lib/choose/resample.h"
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

    if (recipe->source.tables && recipe->datasheet) {
        add_way(&ways, CSC_FORM_bytes, CSC_TAPS_444);
    } else if (recipe->source.tables) {
        add_way(&ways, lanczos_form(recipe), lanczos_taps(&recipe->source));
        add_way(&ways, lanczos_form(recipe), CSC_TAPS_lanczos);
    } else if (csc_has_rare_chroma(b->source)) {
        if (!axis->sited)
            add_way(&ways, csc_input_bits(recipe) == 8 ? CSC_FORM_bytes : CSC_FORM_words,
                    repeating);
        add_way(&ways, CSC_FORM_fine, CSC_TAPS_444);
    } else if (axis->subsampling && axis->sited) {
        add_way(&ways, CSC_FORM_words, csc_doubling_taps(recipe));
        add_way(&ways, CSC_FORM_floats, csc_doubling_taps(recipe));
    } else {
        const CscChain chain = csc_input_forms(b, CSC_CB);
        for (int i = 0; i < CSC_LONGEST_CHAIN && chain.forms[i]; i++)
            add_way(&ways, chain.forms[i], repeating);
    }
    return ways;
}

/* ----------------------------------------------------------------------------- Linear and fast */

/*
 * For a kernel that interpolates along the row. That is kept apart from the blend because an odd
 * pixel needs its neighbour's: from memory it costs a load, and from a register a shuffle.
 */
static void blend_for_kernel(CscBuilder *b, CscForm form, CscRowId rows[3])
{
    const CscRecipe *recipe = b->recipe;
    const int fraction = form == CSC_FORM_floats ? CSC_UP_FRACTION : csc_blend_fraction(recipe);
    const int total = (1 << fraction) / csc_blend_shares(recipe);
    csc_blend_both(b, form, total, rows);
    for (int c = CSC_CB; c <= CSC_CR; c++)
        csc_need_neighbours(b, rows[c]);
}

static void make_fine(CscBuilder *b, int component, CscRowId rows[3])
{
    const bool quadruples = b->recipe->source.horizontal.subsampling;
    const int bits = csc_fine_fraction(b->recipe) - (quadruples ? CSC_QUADRUPLE_BITS : 0);
    csc_blend(b, component, CSC_LINE_OWN, CSC_FORM_words, 1 << bits, rows);
    if (!quadruples)
        return;

    csc_need_neighbours(b, rows[component]);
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

/* A sample for each pixel. In words, they have CSC_LANCZOS_BITS. */
static CscRowId interpolated_along(CscBuilder *b, CscRowId row)
{
    const CscRecipe *recipe = b->recipe;
    return csc_resample_along(b, row,
                              (CscAlong){ &recipe->target.horizontal, recipe->source.tables, 1 });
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
    if (b->recipe->source.tables) {
        csc_interpolate_down(b, lanczos_form(b->recipe), rows);
        for (int c = CSC_CB; c <= CSC_CR; c++)
            csc_need(b, rows[c], CSC_NEEDS_TABLE_REACH);
    }

    for (int c = CSC_CB; c <= (csc_is_pairs(key.chroma) ? CSC_CB : CSC_CR); c++) {
        if (key.taps == CSC_TAPS_lanczos)
            rows[c] = interpolated_along(b, rows[c]);
        else if (b->recipe->source.tables && key.taps == CSC_TAPS_444)
            rows[c] = rounded_to_bytes(b, rows[c]);
        else if (key.chroma == CSC_FORM_fine)
            make_fine(b, c, rows);
        else if (!b->recipe->source.tables)
            rows[c] = repeated(b, c, key.chroma);
    }
}
