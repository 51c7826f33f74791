/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* RGB to YCbCr in separate steps: for chroma, each colour is summed down the rows and then along.
 */

#include "lib/choose/forward_rows.h"
#include "lib/choose/read.h"
#include "lib/choose/routes.h"

/* What the rows of the colours hold. */
static int input_of(const CscBuilder *b)
{
    return csc_is_float(b->from) && !b->recipe->datasheet ? CSC_OF_floats : CSC_OF_words;
}

/* Adds a step that makes some consecutive channels from three rows. */
static void add_matrix(CscBuilder *b, CscKernel *kernel, const CscStepConstants *k,
                       const CscRowId rgb[3], int first, int last, int luma_line)
{
    CscCall call = { .src = { rgb[CSC_R], rgb[CSC_G], rgb[CSC_B] } };
    for (int c = first; c <= last; c++)
        call.dst[c] = csc_matrix_row(b, c, c == CSC_Y ? luma_line : CSC_LINE_OWN);
    csc_add_general(b, kernel, k, call);
    for (int c = first; c <= last; c++)
        csc_finish_matrix_row(b, call.dst[c], c, c == CSC_Y ? luma_line : CSC_LINE_OWN);
}

static CscRowId downsampled(CscBuilder *b, CscRowId rgb[3][3], int colour)
{
    const int lines = csc_source_lines(b->recipe);
    const CscStepConstants k = csc_resample_constants(b->recipe);
    CscCall sum = { .dst = { csc_new_buffer(b, 4, 0) }, .weight_unit = 1 };
    for (int line = 0; line < lines; line++)
        sum.src[line] = rgb[line][colour];
    csc_need(b, sum.dst[0], CSC_NEEDS_EDGES | (csc_is_cosited(b->recipe) ? CSC_NEEDS_LEFT : 0));
    csc_add_general(b, b->general->sum[input_of(b)][lines - 1], &k, sum);

    const CscRowId shrunk = csc_new_buffer(b, 4, 1);
    csc_add_general(b, b->general->shrink, &k, csc_one_to_one(sum.dst[0], shrunk));
    return shrunk;
}

void csc_choose_general_forward(CscBuilder *b)
{
    const CscForwardFactors factors = csc_forward_factors(b->recipe);
    const CscStepConstants k = csc_forward_constants(b->recipe, &factors);
    const int arithmetic = factors.in_floats ? CSC_IN_float : CSC_IN_fixed;
    const bool subsampled = b->recipe->horizontal.subsampled;

    CscRowId rgb[3][3] = { 0 };
    for (int line = 0; line < csc_source_lines(b->recipe); line++) {
        for (int c = 0; c < 3; c++)
            rgb[line][c] = csc_read_input(b, c, line);
        if (!subsampled)
            add_matrix(b, b->general->ycbcr[arithmetic][input_of(b)], &k, rgb[0], CSC_Y, CSC_CR, 0);
        else if (line < csc_luma_lines(b->recipe))
            add_matrix(b, b->general->luma[arithmetic][input_of(b)], &k, rgb[line], CSC_Y, CSC_Y,
                       line);
    }
    if (!subsampled)
        return;

    CscRowId sums[3];
    for (int c = 0; c < 3; c++)
        sums[c] = downsampled(b, rgb, c);
    add_matrix(b, b->general->chroma[arithmetic], &k, sums, CSC_CB, CSC_CR, 0);
}
