/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/chroma_down.h"

#include <string.h>

#include "lib/choose/pack.h"
#include "lib/choose/resample.h"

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

CscRowId csc_colour_buffer(CscBuilder *b, CscKey luma)
{
    const bool tabled = luma.taps == CSC_TAPS_tabled;
    const CscRowId buffer = csc_new_buffer(b, luma.chroma, !tabled);
    csc_need(b, buffer, tabled ? CSC_NEEDS_TABLE_REACH : 0);
    return buffer;
}

static CscRequest to_half_width(CscBuilder *b, CscJob job, int lines, const CscRowId *rows)
{
    CscRequest request = { .key = csc_key(job, csc_row_at(b, rows[0])->form, CSC_FORM_floats),
                           .dst = { csc_new_buffer(b, CSC_FORM_floats, 1) },
                           .manner.pads_to_block = b->recipe->target.tables };
    request.key.lines = lines;
    memcpy(request.src, rows, lines * sizeof(*rows));
    return request;
}

static CscRowId going_down(CscBuilder *b, CscJob job, const CscRowId rows[2])
{
    return csc_halve_down(b, csc_key(job, csc_row_at(b, rows[0])->form, CSC_FORM_floats), rows, 1);
}

CscRowId csc_bring_chroma_down(CscBuilder *b, const CscRowId lines[3])
{
    const int count = csc_source_lines(b);
    if (!b->recipe->target.tables) {
        CscRequest sum = to_half_width(b, CSC_JOB_blend, count, lines);
        /* Along the row, left's taps sum to 4 and center's to 2. */
        sum.manner.weight_unit = csc_sits_left(&b->recipe->target) ? 1 : 2;
        sum.details.weight = sum.manner.weight_unit << CSC_DOWN_WEIGHT_BITS;
        return csc_add_step(b, sum);
    }
    if (csc_halves_rows_as_words(b->recipe))
        return going_down(b, CSC_JOB_halve, lines);

    CscRowId halved[2] = { 0 };
    for (int line = 0; line < count; line++)
        halved[line] = csc_add_step(b, to_half_width(b, CSC_JOB_halve, 1, &lines[line]));
    return count == 1 ? halved[0] : going_down(b, CSC_JOB_halve_rows, halved);
}
