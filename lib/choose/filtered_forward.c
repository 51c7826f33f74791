/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * RGB to YCbCr through a long filter. Each row is split into its luma and R - G and B - G, which
 * are halved along the row, then down the rows, and then take the chroma matrix. The datasheet's
 * ports take whole colours, so there R, B and G are filtered.
 */

#include "lib/choose/forward_rows.h"
#include "lib/choose/read.h"
#include "lib/choose/routes.h"
#include "simd/common.h"
#include "simd/filter.h"
#include "simd/fused.h"

/* The rows that are filtered: R - G and B - G, or R, B and G. */
typedef struct Split {
    CscRowId rows[3];
} Split;

static int filtered_count(const CscRecipe *recipe)
{
    return recipe->datasheet ? 3 : 2;
}

/* Gives a call the rows that go to the filter, after its luma. */
static Split add_split_rows(CscBuilder *b, CscCall *call, int bytes)
{
    Split split = { 0 };
    for (int i = 0; i < filtered_count(b->recipe); i++) {
        call->dst[1 + i] = split.rows[i] = csc_new_buffer(b, bytes, 0);
        csc_need(b, split.rows[i], CSC_NEEDS_LONG_REACH);
    }
    return split;
}

static Split split_bytes(CscBuilder *b, int line)
{
    const CscRecipe *recipe = b->recipe;
    const int rgb = csc_packed_kernel(b->from);
    const int arithmetic = recipe->datasheet ? CSC_KERNEL_datasheet : CSC_KERNEL_accurate;
    const CscRounding rounding = csc_prepare_bytes(b, recipe);

    CscCall call = { .src = { csc_read_pixels(b, line) },
                     .dst = { csc_target_row(b, CSC_Y, line) } };
    const Split split = add_split_rows(b, &call, 2);
    if (blue_is_first(b->from)) {
        call.dst[1] = split.rows[1];
        call.dst[2] = split.rows[0];
    }
    csc_add_step(b, b->kernels->fused->split_bytes[rgb][arithmetic], b->kernels->block, call);
    csc_dither_step(b, rounding, line);
    return split;
}

static Split split_packed(CscBuilder *b, int line)
{
    const CscFusedKernels *fused = b->kernels->fused;
    const bool high = csc_is_semi_planar_words(b->to) && !csc_needs_stretch(b->recipe);
    const CscRounding rounding =
        fused->prepare(b->constants->of_tier, b->recipe, b->kernels->block, high);

    CscCall call = { .src = { csc_source_row(b, CSC_R, line) },
                     .dst = { (high ? csc_target_row : csc_matrix_row)(b, CSC_Y, line) } };
    const Split split = add_split_rows(b, &call, 2);
    csc_add_step(
        b,
        (b->recipe->datasheet ? fused->split_means : fused->split)[csc_pixel_shape(b->from)][high],
        b->kernels->block / 2, call);
    csc_dither_step(b, rounding, line);
    csc_finish_matrix_row(b, call.dst[0], CSC_Y, line);
    return split;
}

static int arithmetic_of(const CscRecipe *recipe, const CscForwardFactors *factors)
{
    return factors->in_floats ? CSC_IN_float : recipe->datasheet ? CSC_IN_means : CSC_IN_fixed;
}

static Split split_planes(CscBuilder *b, const CscForwardFactors *factors, int line)
{
    const CscRecipe *recipe = b->recipe;
    const CscStepConstants k = csc_forward_constants(recipe, factors);
    CscColumnOrder *order = factors->in_floats ? csc_in_order : csc_by_fours;

    CscCall call = csc_read_colours(b, line);
    call.dst[0] = csc_matrix_row(b, CSC_Y, line);
    const Split split = add_split_rows(b, &call, factors->in_floats ? 4 : 2);
    csc_add_general(b,
                    b->kernels->filter->split[arithmetic_of(recipe, factors)][csc_forward_input(b)],
                    &k, call);
    csc_dither_step(b, csc_forward_rounding(recipe, factors, order), line);
    csc_finish_matrix_row(b, call.dst[0], CSC_Y, line);
    return split;
}

static Split split_line(CscBuilder *b, const CscForwardFactors *factors, int line)
{
    const bool fusible = b->kernels->fused && !factors->in_floats;
    if (fusible && csc_is_all_bytes(b->recipe) && !csc_is_packed_422(b->to))
        return split_bytes(b, line);
    if (fusible && b->from->bits == csc_input_bits(b->recipe) && !csc_is_planar(b->from))
        return split_packed(b, line);
    return split_planes(b, factors, line);
}

static CscRowId halved_along(CscBuilder *b, CscRowId row, int input)
{
    const CscStepConstants k = csc_halve_constants(&b->recipe->filter->horizontal.down, input);
    const CscCall call = { .src = { row },
                           .dst = { csc_new_buffer(b, 4, 1) },
                           .whole_blocks = true };
    csc_add_general_by(b, b->kernels->filter->halve[input], b->kernels->block, &k, call);
    return call.dst[0];
}

/* The step that takes a turn's two rows, and keeps `state_bytes` for each result. */
static CscCall going_down(CscBuilder *b, CscRowId first, CscRowId second, int state_bytes)
{
    CscCall call = { .src = { first, second }, .whole_blocks = true, .takes_row_taps = true };
    call.dst[0] = csc_new_buffer(b, 4, 1);
    call.dst[1] = csc_new_buffer(b, state_bytes, 1);
    csc_need(b, call.dst[1], CSC_NEEDS_KEEPING);
    return call;
}

static CscRowId halved(CscBuilder *b, const CscForwardFactors *factors, CscRowId first,
                       CscRowId second)
{
    const CscFilterKernels *kernels = b->kernels->filter;
    const int input = factors->in_floats ? CSC_OF_floats : CSC_OF_words;
    if (csc_halves_rows_as_words(b->recipe, factors)) {
        const CscStepConstants k = csc_halve_constants(&b->recipe->filter->horizontal.down, input);
        const CscCall call = going_down(b, first, second, CSC_WORD_STATE_BYTES);
        csc_add_general_by(b, kernels->halve_both, b->kernels->block, &k, call);
        return call.dst[0];
    }

    const CscRowId upper = halved_along(b, first, input);
    if (!second)
        return upper;
    const CscCall call =
        going_down(b, upper, halved_along(b, second, input), CSC_FLOAT_STATE_BYTES);
    csc_add_general(b, kernels->halve_rows, NULL, call);
    return call.dst[0];
}

static void add_chroma(CscBuilder *b, const CscForwardFactors *factors, CscCall call)
{
    const CscRecipe *recipe = b->recipe;
    const CscStepConstants k = csc_filtered_chroma_constants(recipe, factors);
    CscRounding rounding = csc_forward_rounding(recipe, factors, csc_in_order);
    rounding.pixels = rounding.chroma; /* in fixed point, these are its only sums */

    for (int c = CSC_CB; c <= CSC_CR; c++)
        call.dst[c] = csc_matrix_row(b, c, CSC_LINE_OWN);
    csc_add_general(b,
                    factors->in_floats ? b->general->chroma[CSC_IN_float]
                                       : b->kernels->filter->chroma[arithmetic_of(recipe, factors)],
                    &k, call);
    csc_dither_step(b, rounding, CSC_LINE_OWN);
    for (int c = CSC_CB; c <= CSC_CR; c++)
        csc_finish_matrix_row(b, call.dst[c], c, CSC_LINE_OWN);
}

void csc_choose_filtered_forward(CscBuilder *b)
{
    const CscForwardFactors factors = csc_forward_factors(b->recipe);
    Split splits[2] = { 0 };
    for (int line = 0; line < csc_luma_lines(b->recipe); line++)
        splits[line] = split_line(b, &factors, line);

    CscCall chroma = { 0 };
    for (int i = 0; i < filtered_count(b->recipe); i++)
        chroma.src[i] = halved(b, &factors, splits[0].rows[i], splits[1].rows[i]);
    add_chroma(b, &factors, chroma);
}
