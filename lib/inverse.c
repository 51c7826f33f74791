/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * YCbCr to RGB on the kernels. Packed 4:2:2 is first split into semi-planar rows in buffers.
 * Linear chroma is blended vertically into buffers, whose ends can be padded, and the matrix
 * kernel interpolates along them.
 */

#include "lib/plan.h"

/* A span's buffers reach this far into the spans beside it, for their chroma. */
enum {
    MARGIN = CSC_MAX_BLOCK
};

typedef struct Buffers {
    _Alignas(CSC_MAX_BLOCK) uint8_t luma[CSC_MAX_SPAN + 2 * MARGIN];
    uint8_t chroma[CSC_MAX_SPAN + 2 * MARGIN];
    /* One more margin at each end for the repeated edge sample, and for a padded read. */
    uint16_t blended[2][(CSC_MAX_SPAN + 4 * MARGIN) / 2];
} Buffers;

/* Some columns of the rows behind one row of RGB. */
typedef struct Window {
    int width;
    const uint8_t *luma;
    const uint8_t *chroma[2][2]; /* [Cb, Cr][nearer, farther]; semi-planar has both in Cb */
} Window;

static CscOperand chroma_operand(const CscLayout *ycbcr)
{
    return (CscOperand){ .bytes = csc_is_planar(ycbcr) ? 1 : 2, .shift = ycbcr->chroma_shift_x };
}

/* Chooses the passes ahead of the matrix, and returns the form in which it finds the chroma. */
static int choose_chroma_passes(CscPlan *plan)
{
    const CscRecipe *recipe = &plan->recipe;
    const CscKernels *kernels = plan->kernels;
    const int block = kernels->block;
    const bool planar = csc_is_planar(recipe->ycbcr);
    const CscOperand bytes = { .bytes = 1 };
    const CscOperand chroma = chroma_operand(recipe->ycbcr);
    CscOperand *inputs = plan->matrix.src;

    if (csc_is_packed_422(recipe->ycbcr))
        plan->unpack = (CscPass){ kernels->unzip2, block, { { .bytes = 2 } }, { bytes, bytes } };

    inputs[CSC_Y] = bytes;
    if (recipe->horizontal.subsampled && recipe->horizontal.linear) {
        const CscOperand words = { .bytes = 2, .shift = 1, .padded = true };
        plan->blend =
            planar ? (CscPass){ kernels->blend_half, block, { chroma, chroma }, { words } }
                   : (CscPass){ kernels->blend_semi, block, { chroma, chroma }, { words, words } };
        inputs[CSC_CB] = inputs[CSC_CR] = words;
        return CSC_KERNEL_linear;
    }

    inputs[CSC_CB] = chroma;
    if (!planar)
        return CSC_KERNEL_semi;
    inputs[CSC_CR] = chroma;
    return recipe->horizontal.subsampled ? CSC_KERNEL_half : CSC_KERNEL_full;
}

void csc_choose_inverse_passes(CscPlan *plan)
{
    const CscRecipe *recipe = &plan->recipe;
    const CscKernels *kernels = plan->kernels;
    const int chroma = choose_chroma_passes(plan);
    const CscOperand output = { .bytes = recipe->rgb->components[CSC_R].step };
    const bool planar = csc_is_planar(recipe->rgb);
    const int store = planar              ? CSC_KERNEL_gbrp
                      : output.bytes == 3 ? CSC_KERNEL_rgb3
                                          : CSC_KERNEL_rgb4;
    const int arithmetic = !recipe->stages.saturate ? CSC_KERNEL_wrap
                           : recipe->datasheet      ? CSC_KERNEL_datasheet
                                                    : CSC_KERNEL_accurate;

    plan->matrix.kernel = recipe->rgb->sample_bytes > 1
                              ? kernels->inverse_float[chroma]
                              : kernels->inverse[chroma][arithmetic][store];
    plan->matrix.block = kernels->block;
    for (int c = 0; c < (planar ? 3 : 1); c++)
        plan->matrix.dst[c] = output;
}

static Window open_window(const CscBand *band, Buffers *buffers, int y, const CscTaps *taps, int x,
                          int width)
{
    const CscPlan *plan = band->plan;
    const CscLayout *ycbcr = plan->recipe.ycbcr;
    const uint8_t *row = csc_row(&band->source, ycbcr, CSC_Y, y);

    if (plan->unpack.kernel) {
        const int luma_byte = ycbcr->components[CSC_Y].offset;
        CscRows rows = { .constants = plan->constants };
        rows.src[0] = row + csc_operand_bytes(plan->unpack.src[0], x);
        rows.dst[luma_byte] = buffers->luma;
        rows.dst[!luma_byte] = buffers->chroma;
        csc_run_pass(&plan->unpack, &rows, width + (width & 1));
        return (Window){ width, buffers->luma, { { buffers->chroma, buffers->chroma } } };
    }

    const ptrdiff_t offset = csc_operand_bytes(chroma_operand(ycbcr), x);
    Window window = { .width = width, .luma = row + x };
    for (int c = 0; c < 2; c++)
        for (int i = 0; i < 2; i++)
            window.chroma[c][i] =
                csc_row(&band->source, ycbcr, CSC_CB + c, taps->index[i]) + offset;
    return window;
}

/* Blends the window's chroma, and points `inputs` at column x of the result. */
static void blend_chroma(const CscPlan *plan, Buffers *buffers, const Window *window,
                         const CscTaps *taps, int x, const uint8_t *inputs[2])
{
    const int samples = csc_subsampled(window->width, 1);
    uint16_t *const words[2] = { buffers->blended[0] + MARGIN / 2,
                                 buffers->blended[1] + MARGIN / 2 };
    CscRows rows = { .constants = plan->constants };
    for (int i = 0; i < 2; i++)
        rows.weights[i] = (uint16_t)(taps->weight[i] << (8 - CSC_UP_WEIGHT_BITS));

    for (int c = 0; c < (csc_is_planar(plan->recipe.ycbcr) ? 2 : 1); c++) {
        rows.src[0] = window->chroma[c][0];
        rows.src[1] = window->chroma[c][1];
        rows.dst[0] = (uint8_t *)words[c];
        rows.dst[1] = (uint8_t *)words[1];
        csc_run_pass(&plan->blend, &rows, 2 * samples);
    }
    const int swap = csc_chroma_swapped(plan->recipe.ycbcr);
    for (int c = 0; c < 2; c++) {
        words[c][-1] = words[c][0];
        words[c][samples] = words[c][samples - 1];
        inputs[c ^ swap] = (const uint8_t *)(words[c] + x / 2);
    }
}

static void convert_span(const CscBand *band, Buffers *buffers, int y, int x, int width)
{
    const CscPlan *plan = band->plan;
    const CscRecipe *recipe = &plan->recipe;
    const CscTaps taps = csc_taps_up(&recipe->vertical, y);
    const int before = plan->blend.kernel && x ? MARGIN : 0;
    const int after = plan->blend.kernel && x + width < recipe->horizontal.size ? MARGIN : 0;
    const Window window = open_window(band, buffers, y, &taps, x - before, before + width + after);

    CscRows rows = {
        .src = { window.luma + before, window.chroma[0][0], window.chroma[1][0] },
        .constants = plan->constants,
        /* The alpha pass reads these pixels back. */
        .stream = band->stream && !plan->alpha.kernel,
    };
    if (plan->blend.kernel)
        blend_chroma(plan, buffers, &window, &taps, before, &rows.src[CSC_CB]);
    for (int c = 0; c < 3 && plan->matrix.dst[c].bytes; c++)
        rows.dst[c] =
            csc_row(&band->target, recipe->rgb, c, y) + csc_operand_bytes(plan->matrix.dst[c], x);
    csc_run_pass(&plan->matrix, &rows, width);
}

void csc_run_inverse(const CscBand *band)
{
    const int width = band->plan->recipe.horizontal.size;
    Buffers buffers;

    for (int y = band->first; y < band->end; y++) {
        for (int x = 0, span; x < width; x += span) {
            span = csc_span_width(x, width);
            convert_span(band, &buffers, y, x, span);
        }
        csc_run_alpha(band, y);
    }
}
