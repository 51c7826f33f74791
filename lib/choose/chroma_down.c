/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/chroma_down.h"

#include <string.h>

#include "lib/choose/alpha/weighted.h"
#include "lib/choose/direct.h"
#include "lib/choose/pack.h"
#include "lib/choose/resample.h"
#include "lib/choose/unpack.h"
#include "simd/tabled.h"

int csc_source_lines(const CscBuilder *b)
{
    if (b->recipe->target.tables)
        return csc_luma_lines(b);
    return csc_tap_lines(b, CSC_LINE_OWN).count;
}

CscChromaWays csc_ways_down(const CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    CscChromaWays ways = { 0 };
    if (!b->makes_chroma) {
        csc_add_way(&ways, CSC_JOB_to_grey, CSC_FORM_none, CSC_TAPS_none, 1);
        return ways;
    }
    if (recipe->target.tables) {
        if (csc_matches_bytes(recipe) && csc_turn_shift(b->turns))
            csc_add_way(&ways, CSC_JOB_halve_pixels, CSC_FORM_words, CSC_TAPS_eight, 2);
        csc_add_way(&ways, CSC_JOB_luma, CSC_FORM_words, CSC_TAPS_tabled, 1);
        csc_add_way(&ways, CSC_JOB_luma, CSC_FORM_floats, CSC_TAPS_tabled, 1);
        return ways;
    }

    const CscKernelTaps taps = !csc_is_subsampled(&recipe->target) ? CSC_TAPS_444
                               : csc_sits_left(&recipe->target)    ? CSC_TAPS_left
                                                                   : CSC_TAPS_center;
    const CscChain chain = csc_output_forms(b, CSC_CB);
    for (int i = 0; i < CSC_LONGEST_CHAIN && chain.forms[i]; i++)
        csc_add_way(&ways, CSC_JOB_to_ycbcr, chain.forms[i], taps, csc_source_lines(b));
    csc_add_way(&ways, CSC_JOB_luma, CSC_FORM_floats, taps, 1);
    return ways;
}

CscKey csc_chroma_key(const CscBuilder *b, CscKey first)
{
    const CscRecipe *recipe = b->recipe;
    CscChoices direct = { .arithmetics = first.arithmetic,
                          .inputs = { { CSC_FORM_words } },
                          .outputs = csc_output_forms(b, CSC_CB) };
    /* Its rows must be halved down already, or need not be. */
    if (csc_matches_bytes(recipe) && first.lines == csc_luma_lines(b))
        csc_add_way(&direct.ways, CSC_JOB_chroma, CSC_FORM_none, CSC_TAPS_eight, 0);
    const CscEntry *entry = csc_most_direct(b, &direct);
    if (entry)
        return entry->key;

    CscKey key = csc_key(CSC_JOB_chroma, CSC_FORM_floats, CSC_FORM_words);
    key.arithmetic = first.arithmetic;
    key.taps = recipe->target.tables ? CSC_TAPS_tabled : CSC_TAPS_none;
    return key;
}

CscRowId csc_colour_buffer(CscBuilder *b, CscKey first)
{
    return csc_new_buffer(b, first.chroma, !b->recipe->target.tables);
}

static CscRowId blended(CscBuilder *b, const CscRowId lines[3])
{
    CscRequest sum = { .key = csc_key(CSC_JOB_blend, CSC_FORM_floats, CSC_FORM_floats),
                       .dst = { csc_new_buffer(b, CSC_FORM_floats, 1) } };
    sum.key.lines = csc_source_lines(b);
    memcpy(sum.src, lines, sum.key.lines * sizeof(*lines));
    /* Along the row, left's taps sum to 4 and center's to 2. */
    sum.manner.weight_unit = csc_sits_left(&b->recipe->target) ? 1 : 2;
    sum.details.weight = sum.manner.weight_unit << CSC_DOWN_WEIGHT_BITS;
    return csc_add_step(b, sum);
}

static CscRowId going_down(CscBuilder *b, CscJob job, const CscRowId rows[2])
{
    return csc_halve_down(b, csc_key(job, csc_row_at(b, rows[0])->form, CSC_FORM_floats), rows, 1,
                          b->recipe->target.tables);
}

static CscRowId halved(CscBuilder *b, const CscRowId lines[3])
{
    const CscTables *tables = b->recipe->target.tables;
    const int count = csc_source_lines(b);
    if (csc_halves_rows_as_words(b->recipe))
        return going_down(b, CSC_JOB_halve, lines);

    CscRowId rows[2] = { 0 };
    for (int line = 0; line < count; line++)
        rows[line] = csc_halve_along(b, lines[line], CSC_FORM_floats, &tables->horizontal.down,
                                     tables->down_count);
    return count == 1 ? rows[0] : going_down(b, CSC_JOB_halve_rows, rows);
}

void csc_bring_chroma_down(CscBuilder *b, CscRowId colours[3][3], CscRequest *chroma)
{
    if (b->recipe->weighs_alpha) {
        csc_weigh_rows(b, colours, chroma->src);
        return;
    }
    for (int i = 0; i < csc_colour_rows(b->recipe); i++) {
        for (int line = 0; line < csc_source_lines(b) && b->recipe->target.tables; line++)
            csc_need(b, colours[i][line], CSC_NEEDS_TABLE_REACH);
        /* A kernel that takes words halves them itself. */
        chroma->src[i] = chroma->key.input == CSC_FORM_words ? colours[i][0]
                         : b->recipe->target.tables          ? halved(b, colours[i])
                                                             : blended(b, colours[i]);
    }
}

void csc_halve_pixels(CscBuilder *b, CscKey key, CscRowId colours[3][3])
{
    CscRequest request = { .key = key,
                           .manner.overruns_buffers = true,
                           .halves_by = b->recipe->target.tables };
    for (int line = 0; line < 2; line++)
        request.src[line] = csc_unpack(b, CSC_R, line, key.input);
    request.dst[1] = csc_new_state(b, csc_state_bytes(key.input, CSC_MATCHED_TAPS), 0);
    for (int i = 0; i < csc_colour_rows(b->recipe); i++)
        request.dst[i + (i > 0)] = colours[i][0] = csc_colour_buffer(b, key);
    csc_add_step(b, request);
}
