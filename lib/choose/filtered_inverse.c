/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * YCbCr to RGB through a long filter. Each row of chroma is centred on zero once, as words or as
 * floats, and waits in a ring. It is interpolated down the rows, and then along the row: by the
 * kernel that takes it to RGB if that can, and otherwise a phase at a time.
 */

#include "lib/choose/read.h"
#include "lib/choose/routes.h"
#include "lib/choose/write.h"
#include "simd/filter.h"

static int input_of(const CscRecipe *recipe)
{
    return csc_interpolates_words(recipe) ? CSC_OF_words : CSC_OF_floats;
}

static int sample_bytes(const CscRecipe *recipe)
{
    return csc_interpolates_words(recipe) ? 2 : 4;
}

static void make_ring(CscBuilder *b, CscRowId buffer, int slots)
{
    b->steps->rows[buffer].slots = slots;
    csc_need(b, buffer, CSC_NEEDS_KEEPING);
}

static CscRowId fed(CscBuilder *b, int component)
{
    const CscStepConstants k = csc_feed_constants(b->recipe);
    const CscRowId samples = csc_read_input(b, component, 0);
    const CscRowId centred = csc_buffer_like(b, samples, sample_bytes(b->recipe));
    if (csc_filters_rows(b->recipe))
        make_ring(b, centred, CSC_UP_TAPS);
    csc_add_general(b,
                    csc_interpolates_words(b->recipe) ? b->kernels->filter->centre
                                                      : b->general->sum[CSC_OF_words][0],
                    &k, csc_one_to_one(samples, centred));
    return centred;
}

/* With no constants, it works down a ring. */
static CscRowId interpolated(CscBuilder *b, CscRowId row, const CscStepConstants *k)
{
    const CscCall call = { .src = { row },
                           .dst = { csc_buffer_like(b, row, sample_bytes(b->recipe)) },
                           .whole_blocks = true,
                           .takes_row_taps = !k };
    csc_add_general(b, b->kernels->filter->interpolate[input_of(b->recipe)], k, call);
    return call.dst[0];
}

static CscRowId zipped(CscBuilder *b, CscRowId even, CscRowId odd, int shift)
{
    const int bytes = sample_bytes(b->recipe);
    const CscCall call = { .src = { even, odd }, .dst = { csc_new_buffer(b, bytes, shift) } };
    csc_add_general_by(b, b->kernels->filter->zip[input_of(b->recipe)],
                       b->kernels->block * 2 / bytes, NULL, call);
    return call.dst[0];
}

/* A sample for each pixel. */
static CscRowId made_whole(CscBuilder *b, CscRowId row)
{
    const int shift = b->recipe->horizontal.subsampling;
    CscRowId phases[CSC_MAX_PHASES] = { 0 };
    for (int i = 0; i < 1 << shift; i++) {
        const CscStepConstants k =
            csc_phase_constants(&b->recipe->filter->horizontal.up[i], sample_bytes(b->recipe));
        phases[i] = interpolated(b, row, &k);
        csc_need(b, phases[i], CSC_NEEDS_EDGES); /* for room to the end of a block */
    }
    for (int left = shift - 1; left >= 0; left--)
        for (int i = 0; i < 1 << left; i++)
            phases[i] = zipped(b, phases[i], phases[i + (1 << left)], left);
    return phases[0];
}

/* The form of the chroma that a kernel gets, if it can interpolate half-width rows. */
static int form_of(const CscRecipe *recipe)
{
    if (recipe->horizontal.subsampling != 1)
        return CSC_LONG_whole;
    return csc_is_cosited(recipe) ? CSC_LONG_left : CSC_LONG_center;
}

static const CscFusedFilterKernels *fused_kernels(const CscBuilder *b)
{
    return form_of(b->recipe) == CSC_LONG_whole ? NULL : b->kernels->filter->fused;
}

/* The ports take the filtered chroma as 4:4:4. */
static void choose_datasheet(CscBuilder *b, CscCall call)
{
    const CscFusedFilterKernels *fused = fused_kernels(b);
    const CscStepConstants k = csc_filtered_rgb_constants(b->recipe);
    for (int c = CSC_CB; c <= CSC_CR; c++) {
        const CscRowId words = fused ? call.src[c] : made_whole(b, call.src[c]);
        call.src[c] = csc_new_buffer(b, 1, 0);
        csc_add_general(b, fused ? fused->port[form_of(b->recipe)] : b->kernels->filter->port, &k,
                        csc_one_to_one(words, call.src[c]));
    }
    call.src[CSC_Y] = b->from->bits == 8 && csc_is_packed_422(b->from)
                          ? csc_narrowed(b, csc_read(b, CSC_Y, CSC_LINE_OWN))
                          : csc_read_bytes(b, CSC_Y, CSC_LINE_OWN);

    CscRecipe whole = *b->recipe;
    whole.horizontal.subsampling = whole.vertical.subsampling = 0;
    csc_add_byte_inverse(b, &whole, CSC_KERNEL_full, call);
}

static bool choose_fused(CscBuilder *b, CscCall call)
{
    const CscRecipe *recipe = b->recipe;
    const CscFusedFilterKernels *fused = fused_kernels(b);
    if (!fused || !recipe->stages.saturate || csc_is_float(b->to) || csc_filtered_in_floats(recipe))
        return false;

    const bool to_bytes = b->to->bits == 8;
    const bool in_place = !csc_is_packed_422(b->from) && (to_bytes || b->from->unit == 2);
    const bool words = !in_place || b->from->unit == 2;
    const bool high = in_place && b->from->components[CSC_Y].shift;
    call.src[CSC_Y] = (in_place ? csc_source_row : csc_read)(b, CSC_Y, CSC_LINE_OWN);
    const int store = csc_choose_fused_store(b, &call);

    const CscRounding rounding =
        fused->prepare(b->constants->of_tier, recipe, b->kernels->block, high);
    b->has_byte_constants = to_bytes;
    csc_add_step(b, fused->rgb[words][form_of(recipe)][store],
                 b->kernels->block / (to_bytes ? 1 : 2), call);
    csc_dither_step(b, rounding, CSC_LINE_OWN);
    return true;
}

static CscKernel *general_kernel(const CscBuilder *b, int form)
{
    const CscFilterKernels *kernels = b->kernels->filter;
    if (csc_interpolates_words(b->recipe))
        return kernels->rgb_of_words[csc_is_float(b->to)];
    if (!csc_filtered_in_floats(b->recipe))
        return kernels->rgb[CSC_IN_fixed][form];
    return kernels->rgb[csc_is_float(b->to) ? CSC_IN_real : CSC_IN_float][form];
}

static void choose_general(CscBuilder *b, CscCall call)
{
    const CscRecipe *recipe = b->recipe;
    const int form = csc_interpolates_words(recipe) ? CSC_LONG_whole : form_of(recipe);
    const CscStepConstants k = csc_filtered_rgb_constants(recipe);
    CscColumnOrder *order = form == CSC_LONG_whole ? csc_in_order : csc_by_parity;

    for (int c = CSC_CB; c <= CSC_CR && form == CSC_LONG_whole; c++)
        call.src[c] = made_whole(b, call.src[c]);
    call.src[CSC_Y] = csc_read(b, CSC_Y, CSC_LINE_OWN);
    for (int c = 0; c < 3; c++)
        call.dst[c] = csc_result_row(b, c, CSC_LINE_OWN);
    csc_add_general(b, general_kernel(b, form), &k, call);
    csc_dither_step(b, csc_filtered_rgb_rounding(recipe, order), CSC_LINE_OWN);
}

void csc_choose_filtered_inverse(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    CscCall call = { 0 };
    for (int c = CSC_CB; c <= CSC_CR; c++)
        call.src[c] = fed(b, c);
    b->steps->feeding_count = b->steps->step_count;

    for (int c = CSC_CB; c <= CSC_CR; c++) {
        if (recipe->vertical.subsampling) {
            call.src[c] = interpolated(b, call.src[c], NULL);
            make_ring(b, call.src[c], CSC_ROWS_AT_ONCE);
        }
        csc_need(b, call.src[c], CSC_NEEDS_LONG_REACH);
    }
    if (recipe->datasheet)
        choose_datasheet(b, call);
    else if (!choose_fused(b, call))
        choose_general(b, call);
}
