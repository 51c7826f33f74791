/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/mix/mix.h"

#include "lib/choose/mix/choices.h"
#include "lib/choose/mix/chroma.h"
#include "lib/choose/mix/component.h"
#include "lib/choose/mix/luma.h"
#include "lib/choose/pack.h"
#include "lib/choose/unpack.h"

/* Whether a kernel of whole pixels was found. */
static bool shuffle_pixels(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    if (!csc_keeps_codes(recipe) && !recipe->mix.only_rescales)
        return false;
    CscChoices choices = csc_mix_choices(b, CSC_R, CSC_ARITHMETIC_nearest, false);
    csc_add_way(&choices.ways, CSC_JOB_shuffle, CSC_FORM_none, CSC_TAPS_none, 0);
    const CscKey key = csc_best_key(b, &choices);
    /* Samples that keep their depth need only be packed. */
    if (!key.input || (!csc_is_pixels(key.input) && csc_keeps_codes(recipe)))
        return false;

    CscRequest request = { .key = key,
                           .dst = { csc_result_row(b, CSC_R, CSC_LINE_OWN, key.output) } };
    if (csc_is_pixels(key.input))
        request.src[0] = csc_unpack(b, CSC_R, CSC_LINE_OWN, key.input);
    for (int c = 0; c < 3 && !csc_is_pixels(key.input); c++)
        request.src[csc_place_in_pixel(b->target, c)] = csc_unpack(b, c, CSC_LINE_OWN, key.input);
    csc_add_step(b, request);
    b->makes_alpha = false;
    return true;
}

/* Whether a kernel was found that takes packed 4:2:2 to 4:2:0. */
static bool split_lines(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    if (!csc_takes_mean(b) || csc_resamples(&recipe->source.horizontal, &recipe->target.horizontal))
        return false;
    CscChoices choices = csc_mix_choices(b, CSC_Y, csc_mix_arithmetics(recipe), true);
    csc_add_way(&choices.ways, CSC_JOB_split, csc_form_of(b->target, CSC_CB), CSC_TAPS_none, 2);
    CscRequest request = { .key = csc_best_key(b, &choices) };
    if (!request.key.input)
        return false;

    for (int i = 0; i < 2; i++) {
        request.src[i] = csc_source_row(b, CSC_Y, i);
        /* As pairs of pixels, so that an odd width ends in all of its chroma. */
        csc_row_at(b, request.src[i])->shape = (CscOperand){ .bytes = 4, .shift = 1 };
        request.dst[i] = csc_result_row(b, CSC_Y, i, request.key.output);
        if (!i || !csc_is_pairs(request.key.chroma))
            request.dst[2 + i] = csc_result_row(b, CSC_CB + i, CSC_LINE_OWN, request.key.chroma);
    }
    csc_add_step(b, request);
    return true;
}

/* Whether a kernel was found that changes the matrix of all of 4:4:4. */
static bool mix_all(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    if (!csc_changes_matrix(recipe) || !b->makes_chroma || csc_is_subsampled(&recipe->source) ||
        csc_moves_chroma(recipe))
        return false;
    CscChoices choices = csc_mix_choices(b, CSC_Y, csc_mix_arithmetics(recipe), true);
    csc_add_way(&choices.ways, CSC_JOB_mix_all, CSC_FORM_none, CSC_TAPS_none, 0);
    CscRequest request = { .key = csc_best_key(b, &choices), .rounds = true, .line = CSC_LINE_OWN };
    if (!request.key.input)
        return false;

    for (int c = 0; c < 3; c++) {
        request.src[c] = csc_unpack(b, c, CSC_LINE_OWN, request.key.input);
        request.dst[c] = csc_result_row(b, c, CSC_LINE_OWN, request.key.output);
    }
    csc_add_step(b, request);
    return true;
}

static void mix_rgb(CscBuilder *b)
{
    if (shuffle_pixels(b))
        return;
    for (int c = 0; c < 3; c++)
        csc_mix_component(b, c, CSC_LINE_OWN);
}

static void mix_ycbcr(CscBuilder *b)
{
    if (split_lines(b) || mix_all(b))
        return;
    /* Chroma comes first, as the steps that fill a ring must. */
    if (b->makes_chroma)
        csc_mix_chroma(b);
    for (int n = 0; n < csc_luma_lines(b) && b->makes_luma; n++) {
        if (csc_changes_matrix(b->recipe))
            csc_mix_corrected_luma(b, csc_luma_line(b, n));
        else
            csc_mix_component(b, CSC_Y, csc_luma_line(b, n));
    }
}

void csc_add_mix(CscBuilder *b)
{
    (b->recipe->target.is_rgb ? mix_rgb : mix_ycbcr)(b);
}
