/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* YCbCr to RGB in separate steps: linear chroma is summed down the rows, and then the matrix. */

#include "lib/choose/chroma_rows.h"
#include "lib/choose/read.h"
#include "lib/choose/routes.h"
#include "lib/choose/write.h"

static CscRowId blended(CscBuilder *b, int component)
{
    const int lines = csc_chroma_lines(b->recipe);
    const CscStepConstants k = csc_sum_constants(b->recipe);
    CscCall sum = { .weight_unit = csc_sum_weight_unit(b->recipe) };
    for (int line = 0; line < lines; line++)
        sum.src[line] = csc_read(b, component, line);
    sum.dst[0] = csc_new_buffer(b, 4, 1);
    csc_need(b, sum.dst[0], csc_interpolation_needs(b->recipe));
    csc_add_general(b, b->general->sum[CSC_OF_words][lines - 1], &k, sum);
    return sum.dst[0];
}

static CscRowId chroma_row(CscBuilder *b, int component)
{
    if (csc_has_rare_chroma(b->from))
        return csc_fine_chroma(b, component);
    return csc_blends_chroma(b->recipe) ? blended(b, component) : csc_read(b, component, 0);
}

void csc_choose_general_inverse(CscBuilder *b)
{
    const CscInverseFactors factors = csc_inverse_factors(b->recipe);
    const int arithmetic = csc_is_float(b->to) ? CSC_IN_real
                           : factors.in_floats ? CSC_IN_float
                                               : CSC_IN_fixed;
    if (csc_has_rare_chroma(b->from))
        csc_prepare_bytes(b, b->recipe);

    CscCall call = { 0 };
    for (int c = CSC_CB; c <= CSC_CR; c++)
        call.src[c] = chroma_row(b, c);
    call.src[CSC_Y] = csc_read(b, CSC_Y, CSC_LINE_OWN);
    for (int c = 0; c < 3; c++)
        call.dst[c] = csc_result_row(b, c, CSC_LINE_OWN);

    const CscStepConstants k = csc_inverse_constants(b->recipe, &factors);
    const int chroma = csc_planar_chroma_form(b->recipe);
    CscColumnOrder *order = chroma == CSC_KERNEL_full ? csc_by_fours : csc_by_parity;
    csc_add_general(b, b->general->rgb[arithmetic][chroma], &k, call);
    csc_dither_step(b, csc_inverse_rounding(&factors, order), CSC_LINE_OWN);
}
