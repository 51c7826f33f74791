/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/mix/luma.h"

#include "lib/choose/alpha/background.h"
#include "lib/choose/mix/choices.h"
#include "lib/choose/mix/chroma.h"
#include "lib/choose/resample.h"
#include "lib/choose/unpack.h"

/* Whether a kernel was found that blends the source's lines of bytes itself. */
static bool correct_from_bytes(CscBuilder *b, int line, CscRequest *request)
{
    const CscTapLines taps = csc_tap_lines(b, line);
    const bool is_lanczos = csc_runs_in_strips(b->turns) && line == CSC_LINE_OWN;
    if (b->resampled[line][CSC_CB] || is_lanczos || b->recipe->mix.in_floats || b->source->bits > 8)
        return false;
    CscChoices choices = { .inputs = csc_input_forms(b, CSC_CB),
                           .outputs = { { CSC_FORM_words } } };
    csc_add_way(&choices.ways, CSC_JOB_correction, CSC_FORM_none, CSC_TAPS_none, taps.count);
    const CscKey key = csc_best_key(b, &choices);
    if (!key.input)
        return false;

    request->key = key;
    request->manner = csc_weighing(b, taps.count, 1 << CSC_RGB_FRACTION);
    for (int i = 0; i < (csc_is_pairs(key.input) ? 1 : 2) * taps.count; i++)
        request->src[i] =
            csc_unpack(b, CSC_CB + i / taps.count, taps.lines[i % taps.count], key.input);
    return true;
}

/* It has the columns of the source's chroma. */
static CscRowId correction(CscBuilder *b, int line)
{
    const CscForm form = csc_resampled_form(b->recipe);
    CscRequest request = { .key = csc_key(CSC_JOB_correction, form, form) };
    if (!correct_from_bytes(b, line, &request)) {
        const CscRowId *rows = csc_resampled_down(b, line);
        request.src[0] = rows[CSC_CB];
        request.src[1] = rows[CSC_CR];
    }
    request.dst[0] = csc_new_buffer(b, form, b->source->chroma_shift_x);
    return csc_add_step(b, request);
}

void csc_mix_corrected_luma(CscBuilder *b, int line)
{
    const CscRecipe *recipe = b->recipe;
    const CscSide *source = &recipe->source;
    const CscForm form = csc_resampled_form(recipe);
    const bool keeps_gain = source->limited == recipe->target.limited && csc_keeps_depth(recipe);
    CscChoices choices = csc_mix_choices(b, CSC_Y, csc_mix_arithmetics(recipe), true);
    if (keeps_gain && recipe->stages.saturate && csc_gives_nearest(recipe))
        choices.arithmetics |= CSC_ARITHMETIC_nearest;
    if (source->horizontal.subsampling == 1 && !source->tables)
        csc_add_way(&choices.ways, CSC_JOB_mix, form, csc_doubling_taps(recipe), 1);
    csc_add_way(&choices.ways, CSC_JOB_mix, form, CSC_TAPS_444, 1);

    CscRequest request = csc_start_mix(b, csc_best_key(b, &choices), CSC_Y, line);
    const CscAxis pixels = csc_pixel_axis(&source->horizontal);
    request.src[1] = csc_resample_for(b, request.key.taps, correction(b, line),
                                      (CscAlong){ &pixels, source->tables, 0 });
    request.src[1] = csc_pixels_over(b, request.src[1], line, recipe->background.correction);
    request.src[0] = csc_unpack_over(b, CSC_Y, line, request.key.input);
    csc_add_step(b, request);
}
