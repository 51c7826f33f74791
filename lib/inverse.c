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
        return csc_is_cosited(recipe) ? CSC_KERNEL_left : CSC_KERNEL_center;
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

    plan->matrix.kernel = recipe->rgb->unit > 1 ? kernels->inverse_float[chroma]
                                                : kernels->inverse[chroma][arithmetic][store];
    plan->matrix.block = kernels->block;
    for (int c = 0; c < (planar ? 3 : 1); c++)
        plan->matrix.dst[c] = output;
}

/* The arguments of a row's passes. They last for a band, as most stay the same. */
typedef struct Calls {
    CscRows unpack;
    CscRows blend[2];
    CscRows matrix;
    bool blend_twice; /* one call blends both components of semi-planar chroma */
    int blend_unit;   /* the weight of an eighth */
    int blend_swap;
} Calls;

static void prepare_calls(const CscBand *band, Buffers *buffers, Calls *calls)
{
    const CscPlan *plan = band->plan;
    const int luma_byte = plan->recipe.ycbcr->components[CSC_Y].offset;
    const CscRows blank = { .constants = plan->constants };
    *calls = (Calls){ .unpack = blank, .blend = { blank, blank }, .matrix = blank };

    calls->unpack.dst[luma_byte] = buffers->luma;
    calls->unpack.dst[!luma_byte] = buffers->chroma;
    for (int c = 0; c < 2; c++)
        calls->blend[0].dst[c] = (uint8_t *)(buffers->blended[c] + MARGIN / 2);
    calls->blend[1].dst[0] = calls->blend[0].dst[1];
    calls->blend_twice = csc_is_planar(plan->recipe.ycbcr);
    calls->blend_unit = (256 >> CSC_UP_WEIGHT_BITS) / csc_blend_shares(&plan->recipe);
    calls->blend_swap = csc_chroma_swapped(plan->recipe.ycbcr);
}

/* Points the calls at `width` columns of the source, from column x on. */
static inline void find_source(const CscBand *band, Buffers *buffers, Calls *calls, int y,
                               const CscTaps *taps, int x, int width)
{
    const CscPlan *plan = band->plan;
    const uint8_t *row = csc_component_row(&band->source, CSC_Y, y);

    if (plan->unpack.kernel) {
        calls->unpack.src[0] = row + 2 * x;
        csc_run_pass(&plan->unpack, &calls->unpack, width + (width & 1));
        calls->matrix.src[CSC_Y] = buffers->luma;
        calls->blend[0].src[0] = calls->blend[0].src[1] = buffers->chroma;
        return;
    }

    const ptrdiff_t offset = csc_operand_bytes(plan->blend.src[0], x);
    calls->matrix.src[CSC_Y] = row + x;
    for (int c = 0; c < 2; c++)
        for (int i = 0; i < 2; i++)
            calls->blend[c].src[i] =
                csc_component_row(&band->source, CSC_CB + c, taps->index[i]) + offset;
}

/* Blends `width` columns of chroma, and points the matrix at column x of the result. */
static inline void blend_chroma(const CscPlan *plan, Buffers *buffers, Calls *calls,
                                const CscTaps *taps, int x, int width)
{
    const int samples = csc_subsampled(width, 1);
    /* A lone tap is given as two halves, which fit a signed byte. */
    const int farther = taps->weight[1] ? taps->weight[1] : 4;
    const int weights = (farther << 8 | (8 - farther)) * calls->blend_unit;

    calls->blend[0].weights = calls->blend[1].weights = weights;
    csc_run_pass(&plan->blend, &calls->blend[0], 2 * samples);
    if (calls->blend_twice)
        csc_run_pass(&plan->blend, &calls->blend[1], 2 * samples);
    for (int c = 0; c < 2; c++) {
        uint16_t *words = buffers->blended[c] + MARGIN / 2;
        /* NOLINTBEGIN(clang-analyzer-core.uninitialized.Assign): the kernel wrote them */
        words[-1] = words[0];
        words[samples] = words[samples - 1];
        /* NOLINTEND(clang-analyzer-core.uninitialized.Assign) */
        calls->matrix.src[CSC_CB + (c ^ calls->blend_swap)] = (const uint8_t *)(words + x / 2);
    }
}

static inline void convert_span(const CscBand *band, Buffers *buffers, Calls *calls, int y,
                                const CscTaps *taps, int x, int width)
{
    const CscPlan *plan = band->plan;
    const int before = plan->blend.kernel && x ? MARGIN : 0;
    const int after = plan->blend.kernel && x + width < plan->recipe.horizontal.size ? MARGIN : 0;

    find_source(band, buffers, calls, y, taps, x - before, before + width + after);
    calls->matrix.src[CSC_Y] += before;
    if (plan->blend.kernel)
        blend_chroma(plan, buffers, calls, taps, before, before + width + after);
    else
        calls->matrix.src[CSC_CB] = buffers->chroma;
    for (int c = 0; c < 3; c++)
        calls->matrix.dst[c] =
            csc_component_row(&band->target, c, y) + x * plan->matrix.dst[0].bytes;
    csc_run_pass(&plan->matrix, &calls->matrix, width);
}

static void run_buffered(const CscBand *band)
{
    const int width = band->plan->recipe.horizontal.size;
    Buffers buffers;
    Calls calls;
    prepare_calls(band, &buffers, &calls);

    for (int y = band->first; y < band->end; y++) {
        const CscTaps taps = csc_row_taps(&band->plan->row_taps, y);
        for (int x = 0, span; x < width; x += span) {
            span = csc_span_width(x, width);
            convert_span(band, &buffers, &calls, y, &taps, x, span);
        }
        csc_run_alpha(band, y);
    }
}

static void run_direct(const CscBand *band)
{
    const CscPlan *plan = band->plan;
    CscRows rows = { .constants = plan->constants };

    for (int y = band->first; y < band->end; y++) {
        const int chroma_y = csc_row_taps(&plan->row_taps, y).index[0];
        for (int c = 0; c < 3; c++) {
            rows.src[c] = csc_component_row(&band->source, c, c == CSC_Y ? y : chroma_y);
            rows.dst[c] = csc_component_row(&band->target, c, y);
        }
        csc_run_pass(&plan->matrix, &rows, plan->recipe.horizontal.size);
        csc_run_alpha(band, y);
    }
}

void csc_run_inverse(const CscBand *band)
{
    if (band->plan->unpack.kernel || band->plan->blend.kernel)
        run_buffered(band);
    else
        run_direct(band);
}
