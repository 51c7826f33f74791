/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * RGB to YCbCr in separate steps. For subsampled chroma, the step that makes a row's luma also sums
 * its colours along the row. Those sums are summed down the rows, and then take the chroma matrix.
 */

#include "lib/choose/forward_rows.h"
#include "lib/choose/read.h"
#include "lib/choose/routes.h"

typedef struct Matrix {
    int arithmetic;
    int input;
    CscForwardFactors factors;
    CscStepConstants k;
} Matrix;

/* Adds a step that makes chroma, and luma if `first` says so. */
static void add_matrix(CscBuilder *b, CscKernel *kernel, const Matrix *matrix, CscCall call,
                       int first)
{
    for (int c = first; c <= CSC_CR; c++)
        call.dst[c] = csc_matrix_row(b, c, c == CSC_Y ? 0 : CSC_LINE_OWN);
    const bool of_words = first == CSC_Y && matrix->input == CSC_OF_words;
    csc_add_general(b, kernel, &matrix->k, call);
    csc_dither_step(
        b,
        csc_forward_rounding(b->recipe, &matrix->factors, of_words ? csc_by_fours : csc_in_order),
        0);
    for (int c = first; c <= CSC_CR; c++)
        csc_finish_matrix_row(b, call.dst[c], c, c == CSC_Y ? 0 : CSC_LINE_OWN);
}

static void choose_subsampled_chroma(CscBuilder *b, const Matrix *matrix)
{
    const int lines = csc_source_lines(b->recipe);
    const int arithmetic = b->recipe->datasheet ? CSC_IN_means : matrix->arithmetic;
    const int sum_count = b->recipe->datasheet ? 3 : 2;
    const int siting = csc_siting_of(b->recipe);
    CscCall sums[3] = { 0 }, chroma = { 0 };

    for (int line = 0; line < lines; line++) {
        /* A third line is another turn's luma. */
        const bool has_luma = line < csc_luma_lines(b->recipe);
        CscCall call = csc_read_colours(b, line);
        for (int c = 0; c < 3 && siting == CSC_KERNEL_cosited; c++)
            csc_need(b, call.src[c], CSC_NEEDS_LEFT);
        call.dst[0] = has_luma ? csc_matrix_row(b, CSC_Y, line) : csc_new_buffer(b, 2, 0);
        for (int i = 0; i < sum_count; i++)
            call.dst[1 + i] = sums[i].src[line] = csc_new_buffer(b, 4, 1);
        csc_add_general(b, b->general->luma[arithmetic][matrix->input][siting], &matrix->k, call);
        if (has_luma) {
            csc_dither_step(b, csc_forward_rounding(b->recipe, &matrix->factors, csc_by_parity),
                            line);
            csc_finish_matrix_row(b, call.dst[0], CSC_Y, line);
        }
    }

    const CscStepConstants k = csc_sum_constants(b->recipe);
    for (int i = 0; i < sum_count; i++) {
        sums[i].dst[0] = chroma.src[i] = csc_new_buffer(b, 4, 1);
        sums[i].weight_unit = csc_sum_weight_unit(b->recipe);
        csc_add_general(b, b->general->sum[CSC_OF_floats][lines - 1], &k, sums[i]);
    }
    add_matrix(b, b->general->chroma[arithmetic], matrix, chroma, CSC_CB);
}

void csc_choose_general_forward(CscBuilder *b)
{
    const CscForwardFactors factors = csc_forward_factors(b->recipe);
    const Matrix matrix = {
        .arithmetic = factors.in_floats ? CSC_IN_float : CSC_IN_fixed,
        .input = csc_forward_input(b),
        .factors = factors,
        .k = csc_forward_constants(b->recipe, &factors),
    };
    if (b->recipe->horizontal.subsampling)
        choose_subsampled_chroma(b, &matrix);
    else
        add_matrix(b, b->general->ycbcr[matrix.arithmetic][matrix.input], &matrix,
                   csc_read_colours(b, 0), CSC_Y);
}
