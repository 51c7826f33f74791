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

void csc_choose_forward_passes(CscPlan *plan)
{
    const CscRecipe *recipe = &plan->recipe;
    const CscKernels *kernels = plan->kernels;
    const int block = kernels->block;
    const bool three_bytes = recipe->rgb->components[CSC_R].step == 3;
    const int rgb = three_bytes ? CSC_KERNEL_rgb3 : CSC_KERNEL_rgb4;
    const int arithmetic = recipe->datasheet ? CSC_KERNEL_datasheet : CSC_KERNEL_accurate;
    const CscOperand pixels = { .bytes = three_bytes ? 3 : 4 };
    const CscOperand samples = { .bytes = recipe->ycbcr->unit };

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
    if (!plan->unpack.kernel)
        return csc_component_row(&band->source, CSC_R, y) +
               csc_operand_bytes(plan->matrix.src[0], x);

    const int lead = x ? CSC_MAX_BLOCK : 0;
    CscRows rows = { .dst = { buffer }, .constants = plan->constants };
    for (int c = 0; c < 3; c++)
        rows.src[c] = csc_component_row(&band->source, c, y) + x - lead;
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
    rows.dst[0] =
        csc_component_row(&band->target, CSC_Y, y) + csc_operand_bytes(plan->pack.dst[0], x);

    if (width & 1)
        buffers->luma[width] = buffers->luma[width - 1];
    csc_run_pass(&plan->pack, &rows, width + (width & 1));
}

/* `results` are the starts of the matrix kernel's rows. One that is NULL goes to a buffer. */
static void convert_in_spans(const CscBand *band, Buffers *buffers, const int source_rows[3],
                             uint8_t *const results[4])
{
    const CscPlan *plan = band->plan;
    const CscPass *matrix = &plan->matrix;
    const int width = plan->recipe.horizontal.size;
    CscRows rows = { .constants = plan->constants,
                     .stream = band->stream && !plan->pack.kernel,
                     .ahead = plan->unpack.kernel ? 0 : band->source.stride[CSC_R] };

    for (int x = 0, span; x < width; x += span) {
        span = csc_span_width(x, width);
        rows.has_left = x > 0;
        for (int i = 0; i < 3 && matrix->src[i].bytes; i++)
            rows.src[i] = pixels_at(band, buffers->pixels[i], source_rows[i], x, span);
        for (int i = 0; i < 4; i++) {
            uint8_t *buffer = i < 2 ? buffers->luma : buffers->chroma;
            rows.dst[i] = results[i] ? results[i] + csc_operand_bytes(matrix->dst[i], x) : buffer;
        }
        csc_run_pass(matrix, &rows, span);
        if (plan->pack.kernel)
            pack_422(band, buffers, source_rows[0], x, span);
    }
}

static void run_full_chroma(const CscBand *band, Buffers *buffers)
{
    const CscPlan *plan = band->plan;
    CscRows rows = { .constants = plan->constants, .stream = band->stream };

    for (int y = band->first; y < band->end; y++) {
        rows.src[0] = csc_component_row(&band->source, CSC_R, y);
        for (int c = 0; c < 3; c++)
            rows.dst[c] = csc_component_row(&band->target, c, y);
        if (plan->unpack.kernel)
            convert_in_spans(band, buffers, (int[3]){ y }, rows.dst);
        else
            csc_run_pass(&plan->matrix, &rows, plan->recipe.horizontal.size);
        csc_run_alpha(band, y);
    }
}

static bool in_band(const CscBand *band, int y)
{
    return y >= band->first && y < band->end;
}

/* Keeps the results that are this band's, and that need no packing. */
static void convert_in_part(const CscBand *band, Buffers *buffers, const CscRows *rows,
                            CscTaps taps, bool owns_chroma)
{
    const bool packs = band->plan->pack.kernel;
    uint8_t *results[4];
    for (int i = 0; i < 4; i++)
        results[i] =
            !packs && (i < 2 ? in_band(band, taps.index[i]) : owns_chroma) ? rows->dst[i] : NULL;
    convert_in_spans(band, buffers, taps.index, results);
}

/* Each turn makes a chroma row and the luma rows that share it. */
static void run_subsampled_chroma(const CscBand *band, Buffers *buffers)
{
    const CscPlan *plan = band->plan;
    const CscAxis *vertical = &plan->recipe.vertical;
    const int shift = vertical->subsampled;
    /* The pattern of luma and chroma rows repeats after this many. */
    const int period = vertical->subsampled && vertical->fields ? 4 : 1 << shift;
    const int first = (band->first & -period) >> shift;
    const int end = ((band->end + period - 1) & -period) >> shift;
    const bool buffered = plan->unpack.kernel || plan->pack.kernel;
    /* Unsigned, as a picture of one row may have any stride. */
    CscRows rows = { .constants = plan->constants,
                     .stream = band->stream,
                     .ahead = (ptrdiff_t)((size_t)band->source.stride[CSC_R] * period) };

    for (int chroma_y = first; chroma_y < end; chroma_y++) {
        const CscTaps taps = csc_row_taps(&plan->row_taps, chroma_y);
        const bool owns[2] = { in_band(band, taps.index[0]), in_band(band, taps.index[1]) };
        const bool owns_chroma = in_band(band, chroma_y << shift);
        for (int i = 0; i < 3; i++)
            rows.src[i] = csc_component_row(&band->source, CSC_R, taps.index[i]);
        for (int i = 0; i < 2; i++) {
            rows.dst[i] = csc_component_row(&band->target, CSC_Y, taps.index[i]);
            rows.dst[2 + i] =
                csc_component_row(&band->target, CSC_CB + i, owns_chroma ? chroma_y : 0);
        }

        if (!buffered && owns[0] && owns[1] && owns_chroma)
            csc_run_pass(&plan->matrix, &rows, plan->recipe.horizontal.size);
        else
            convert_in_part(band, buffers, &rows, taps, owns_chroma);
        for (int i = 0; i <= shift; i++)
            if (owns[i])
                csc_run_alpha(band, taps.index[i]);
    }
}

void csc_run_forward(const CscBand *band)
{
    Buffers buffers;
    if (band->plan->recipe.horizontal.subsampled)
        run_subsampled_chroma(band, &buffers);
    else
        run_full_chroma(band, &buffers);
}
