/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/alpha/opacity.h"

#include "lib/choose/alpha/alpha.h"
#include "lib/choose/resample.h"
#include "lib/choose/unpack.h"

/* `weight` is that of all the samples of alpha in each of the row's. */
static CscRowId divided(CscBuilder *b, CscRowId row, CscForm form, int weight)
{
    const CscFloatQuantiser limits = { .max = csc_opaque(b->recipe) };
    return csc_add_once(
        b, (CscRequest){ .key = csc_key(CSC_JOB_scale, form, CSC_FORM_floats),
                         .src = { row },
                         .details = { .factor = csc_alpha_divisor(b->recipe) * (float)weight,
                                      .code = &limits } });
}

CscRowId csc_opacity_row(CscBuilder *b, int line)
{
    return divided(b, csc_alpha_row(b, line), csc_plain_form(b->source), 1);
}

/* The sums are exact. Their weights are the same for every row. */
static CscRowId summed_down(CscBuilder *b, const CscAxis *rows, int line)
{
    const CscTaps taps = csc_taps_down(rows, 0);
    CscRequest request = { .key = csc_key(CSC_JOB_blend, CSC_FORM_words, CSC_FORM_floats),
                           .details = { .component = CSC_ALPHA,
                                        .weight = 1 << CSC_DOWN_WEIGHT_BITS },
                           .manner.own_weights = csc_packed_weights(&taps) };
    for (int i = 0; i < 3 && taps.weight[i]; i++, request.key.lines++)
        request.src[i] =
            csc_unpack(b, CSC_ALPHA, rows->subsampling ? CSC_LINE_ALPHA + i : line, CSC_FORM_words);
    request.dst[0] = csc_new_buffer(b, CSC_FORM_floats, 0);
    return csc_add_step(b, request);
}

CscRowId csc_chroma_opacity_row(CscBuilder *b, int line)
{
    const CscGrid grid = csc_alpha_grid(b->recipe);
    if (!grid.horizontal.subsampling)
        return csc_opacity_row(b, line);

    const CscRowId sums = csc_halve_along(b, summed_down(b, &grid.vertical, line), CSC_FORM_floats,
                                          &b->recipe->alpha_taps->along, CSC_SHORT_TAPS);
    return divided(b, sums, CSC_FORM_floats, 1 << CSC_DOWN_WEIGHT_BITS);
}

CscRowId csc_add_over(CscBuilder *b, CscRowId row, CscRowId opacity, float level)
{
    /* Words of 16 bits are high and low alike. */
    const CscForm own = csc_row_at(b, row)->form;
    const CscForm form = own == CSC_FORM_floats ? own : CSC_FORM_words;
    return csc_add_step(b, (CscRequest){ .key = csc_key(CSC_JOB_over, form, CSC_FORM_floats),
                                         .src = { row, opacity },
                                         .dst = { csc_buffer_like(b, row, CSC_FORM_floats) },
                                         .details.level = level });
}
