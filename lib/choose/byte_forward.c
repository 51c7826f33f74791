/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * 8-bit RGB to 8-bit YCbCr, or to the whole words in 4:4:4. Packed 4:2:2 is made as semi-planar
 * rows in buffers, and then interleaved.
 */

#include "lib/choose/read.h"
#include "lib/choose/routes.h"
#include "lib/choose/write.h"

/* A kernel has too few sources for two rows of planar RGB, which is then packed into buffers. */
static int layout_for_kernel(const CscBuilder *b)
{
    if (csc_is_planar(b->from) && csc_source_lines(b->recipe) == 1 && b->to->bits == 8)
        return CSC_KERNEL_gbrp;
    return csc_packed_kernel(b->from);
}

static CscCall reading_rows(CscBuilder *b, int rgb)
{
    CscCall call = { 0 };
    if (rgb == CSC_KERNEL_gbrp)
        for (int c = 0; c < 3; c++)
            call.src[c] = csc_source_row(b, c, 0);
    else
        for (int line = 0; line < csc_source_lines(b->recipe); line++)
            call.src[line] = csc_read_pixels(b, line);
    return call;
}

static void choose_full_chroma(CscBuilder *b, int rgb, int arithmetic, CscRounding rounding)
{
    const bool bytes = b->to->bits == 8;
    CscCall call = reading_rows(b, rgb);
    for (int c = 0; c < 3; c++) {
        const int line = c == CSC_Y ? 0 : CSC_LINE_OWN;
        call.dst[c] = bytes ? csc_target_row(b, c, line) : csc_result_row(b, c, line);
    }
    csc_add_step(b, bytes ? b->kernels->forward[rgb][arithmetic] : b->kernels->forward_deep[rgb],
                 b->kernels->block, call);
    csc_dither_step(b, rounding, 0);
}

static void choose_subsampled_chroma(CscBuilder *b, int rgb, int arithmetic, CscRounding rounding)
{
    const int lines = csc_source_lines(b->recipe);
    const int siting = csc_siting_of(b->recipe);
    const int store = csc_is_planar(b->to) ? CSC_KERNEL_half : CSC_KERNEL_semi;
    const bool packs = csc_is_packed_422(b->to);

    CscCall call = reading_rows(b, rgb);
    for (int i = 0; call.src[i] && siting == CSC_KERNEL_cosited; i++)
        csc_need(b, call.src[i], CSC_NEEDS_LEFT);
    for (int line = 0; line < csc_luma_lines(b->recipe); line++)
        call.dst[line] = packs ? csc_new_buffer(b, 1, 0) : csc_target_row(b, CSC_Y, line);
    call.dst[2] = packs ? csc_new_buffer(b, 2, 1) : csc_target_row(b, CSC_CB, CSC_LINE_OWN);
    if (store == CSC_KERNEL_half)
        call.dst[3] = csc_target_row(b, CSC_CR, CSC_LINE_OWN);

    csc_add_step(b, b->kernels->subsample[rgb][arithmetic][siting][lines - 1][store],
                 b->kernels->block, call);
    csc_dither_step(b, rounding, 0);
    if (packs)
        csc_write_packed_422(b, call.dst[0], call.dst[2]);
}

bool csc_choose_byte_forward(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    const bool subsampled = recipe->horizontal.subsampling;
    if (b->from->bits != 8 || recipe->limited_rgb ||
        !(b->to->bits == 8 || (csc_holds_whole_words(recipe) && !subsampled && !recipe->dither)))
        return false;

    const int rgb = layout_for_kernel(b);
    const int arithmetic = recipe->datasheet ? CSC_KERNEL_datasheet : CSC_KERNEL_accurate;
    const CscRounding rounding = csc_prepare_bytes(b, recipe);
    if (subsampled)
        choose_subsampled_chroma(b, rgb, arithmetic, rounding);
    else
        choose_full_chroma(b, rgb, arithmetic, rounding);
    return true;
}
