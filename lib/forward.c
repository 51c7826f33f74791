/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * RGB to YCbCr on the kernels. Planar RGB is first packed into row buffers. Packed 4:2:2 is made
 * as semi-planar rows in buffers, and then interleaved.
 */

#include "lib/plan.h"

typedef struct Buffers {
    /* A block ahead of the span holds its left neighbour, and keeps the span aligned. */
    _Alignas(CSC_MAX_BLOCK) uint8_t pixels[3][(CSC_MAX_BLOCK + CSC_MAX_SPAN) * 4];
    uint8_t luma[CSC_MAX_SPAN];
    uint8_t chroma[CSC_MAX_SPAN];
} Buffers;

/* The rows of one call to the matrix kernel. A NULL result goes to a buffer. */
typedef struct RowGroup {
    int source_rows[3];
    uint8_t *results[4];
} RowGroup;

void csc_choose_forward_passes(CscPlan *plan)
{
    const CscRecipe *recipe = &plan->recipe;
    const CscKernels *kernels = plan->kernels;
    const int block = kernels->block;
    const bool three_bytes = recipe->rgb->components[CSC_R].step == 3;
    const int rgb = three_bytes ? CSC_KERNEL_rgb3 : CSC_KERNEL_rgb4;
    const int arithmetic = recipe->datasheet ? CSC_KERNEL_datasheet : CSC_KERNEL_accurate;
    const CscOperand pixels = { .bytes = three_bytes ? 3 : 4 };
    const CscOperand samples = { .bytes = recipe->ycbcr->sample_bytes };

    if (csc_is_planar(recipe->rgb)) {
        const CscOperand plane = { .bytes = 1 };
        plan->unpack = (CscPass){ kernels->zip3, block, { plane, plane, plane }, { pixels } };
    }
    if (csc_is_packed_422(recipe->ycbcr))
        plan->pack = (CscPass){ kernels->zip2, block, { samples, samples }, { { .bytes = 2 } } };

    if (!recipe->horizontal.subsampled) {
        CscKernel *kernel =
            samples.bytes > 1 ? kernels->forward_deep[rgb] : kernels->forward[rgb][arithmetic];
        plan->matrix = (CscPass){ kernel, block, { pixels }, { samples, samples, samples } };
        return;
    }

    const CscTaps taps = csc_taps_down(&recipe->vertical, 0);
    const int rows = taps.weight[2] ? 3 : taps.weight[1] ? 2 : 1;
    const int siting = csc_is_cosited(recipe) ? CSC_KERNEL_cosited : CSC_KERNEL_centred;
    const bool planar = csc_is_planar(recipe->ycbcr);
    const int store = planar ? CSC_KERNEL_half : CSC_KERNEL_semi;

    CscPass *matrix = &plan->matrix;
    matrix->kernel = kernels->subsample[rgb][arithmetic][siting][rows - 1][store];
    matrix->block = block;
    for (int i = 0; i < rows; i++)
        matrix->src[i] = pixels;
    for (int i = 0; i < rows && i < 2; i++)
        matrix->dst[i] = samples;
    matrix->dst[2] = (CscOperand){ .bytes = planar ? 1 : 2, .shift = 1 };
    if (planar)
        matrix->dst[3] = matrix->dst[2];
}

/* Packed pixels from column x of a source row on, with their left neighbour before them. */
static const uint8_t *pixels_at(const CscBand *band, uint8_t *buffer, int y, int x, int width)
{
    const CscPlan *plan = band->plan;
    const CscLayout *rgb = plan->recipe.rgb;
    if (!plan->unpack.kernel)
        return csc_row(&band->source, rgb, CSC_R, y) + csc_operand_bytes(plan->matrix.src[0], x);

    const int lead = x ? CSC_MAX_BLOCK : 0;
    CscRows rows = { .dst = { buffer }, .constants = plan->constants };
    for (int c = 0; c < 3; c++)
        rows.src[c] = csc_row(&band->source, rgb, c, y) + x - lead;
    csc_run_pass(&plan->unpack, &rows, lead + width);
    return buffer + csc_operand_bytes(plan->unpack.dst[0], lead);
}

static void pack_422(const CscBand *band, Buffers *buffers, int y, int x, int width)
{
    const CscPlan *plan = band->plan;
    const CscLayout *ycbcr = plan->recipe.ycbcr;
    const int luma_byte = ycbcr->components[CSC_Y].offset;
    CscRows rows = { .constants = plan->constants, .stream = band->stream };
    rows.src[luma_byte] = buffers->luma;
    rows.src[!luma_byte] = buffers->chroma;
    rows.dst[0] = csc_row(&band->target, ycbcr, CSC_Y, y) + csc_operand_bytes(plan->pack.dst[0], x);

    if (width & 1)
        buffers->luma[width] = buffers->luma[width - 1];
    csc_run_pass(&plan->pack, &rows, width + (width & 1));
}

static void convert_group(const CscBand *band, Buffers *buffers, const RowGroup *group)
{
    const CscPlan *plan = band->plan;
    const CscPass *matrix = &plan->matrix;
    const int width = plan->recipe.horizontal.size;
    CscRows rows = { .constants = plan->constants, .stream = band->stream && !plan->pack.kernel };

    for (int x = 0, span; x < width; x += span) {
        span = csc_span_width(x, width);
        rows.has_left = x > 0;
        for (int i = 0; i < 3 && matrix->src[i].bytes; i++)
            rows.src[i] = pixels_at(band, buffers->pixels[i], group->source_rows[i], x, span);
        for (int i = 0; i < 4; i++) {
            uint8_t *buffer = i < 2 ? buffers->luma : buffers->chroma;
            uint8_t *result = group->results[i];
            rows.dst[i] = result ? result + csc_operand_bytes(matrix->dst[i], x) : buffer;
        }
        csc_run_pass(matrix, &rows, span);
        if (plan->pack.kernel)
            pack_422(band, buffers, group->source_rows[0], x, span);
    }
}

static bool in_band(const CscBand *band, int y)
{
    return y >= band->first && y < band->end;
}

static void run_full_chroma(const CscBand *band, Buffers *buffers)
{
    for (int y = band->first; y < band->end; y++) {
        RowGroup group = { .source_rows = { y } };
        for (int c = 0; c < 3; c++)
            group.results[c] = csc_row(&band->target, band->plan->recipe.ycbcr, c, y);
        convert_group(band, buffers, &group);
        csc_run_alpha(band, y);
    }
}

/* Makes a chroma row and the luma rows that share it, and drops those of other bands. */
static void convert_chroma_row(const CscBand *band, Buffers *buffers, int chroma_y)
{
    const CscRecipe *recipe = &band->plan->recipe;
    const CscLayout *ycbcr = recipe->ycbcr;
    const CscTaps taps = csc_taps_down(&recipe->vertical, chroma_y);
    const int luma_rows = 1 << ycbcr->chroma_shift_y;
    RowGroup group = { .source_rows = { taps.index[0], taps.index[1], taps.index[2] } };

    if (!band->plan->pack.kernel) {
        for (int i = 0; i < luma_rows; i++)
            if (in_band(band, taps.index[i]))
                group.results[i] = csc_row(&band->target, ycbcr, CSC_Y, taps.index[i]);
        if (in_band(band, chroma_y * luma_rows)) {
            group.results[2] = csc_row(&band->target, ycbcr, CSC_CB, chroma_y);
            group.results[3] = csc_row(&band->target, ycbcr, CSC_CR, chroma_y);
        }
    }
    convert_group(band, buffers, &group);

    for (int i = 0; i < luma_rows; i++)
        if (in_band(band, taps.index[i]))
            csc_run_alpha(band, taps.index[i]);
}

static void run_subsampled_chroma(const CscBand *band, Buffers *buffers)
{
    const CscAxis *vertical = &band->plan->recipe.vertical;
    const int shift = vertical->subsampled;
    /* The pattern of luma and chroma rows repeats after this many. */
    const int period = vertical->subsampled && vertical->fields ? 4 : 1 << shift;
    const int first = (band->first & -period) >> shift;
    const int end = ((band->end + period - 1) & -period) >> shift;

    for (int chroma_y = first; chroma_y < end; chroma_y++)
        convert_chroma_row(band, buffers, chroma_y);
}

void csc_run_forward(const CscBand *band)
{
    Buffers buffers;
    if (band->plan->recipe.horizontal.subsampled)
        run_subsampled_chroma(band, &buffers);
    else
        run_full_chroma(band, &buffers);
}
