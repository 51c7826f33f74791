/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/mix/chroma.h"

#include <string.h>

#include "lib/choose/alpha/background.h"
#include "lib/choose/alpha/weighted.h"
#include "lib/choose/mix/choices.h"
#include "lib/choose/mix/component.h"
#include "lib/choose/pack.h"
#include "lib/choose/resample.h"
#include "lib/choose/unpack.h"
#include "simd/constants/mix.h"

CscForm csc_resampled_form(const CscRecipe *recipe)
{
    return !recipe->mix.in_floats || csc_shifts_resampled_words(recipe) ? CSC_FORM_words
                                                                        : CSC_FORM_floats;
}

static const CscRowId *blended(CscBuilder *b, int line)
{
    const CscForm form = csc_resampled_form(b->recipe);
    const int bits = form == CSC_FORM_words ? CSC_MIX_BITS - b->source->bits : CSC_UP_FRACTION;
    for (int c = CSC_CB; c <= CSC_CR; c++)
        if (!b->resampled[line][c])
            csc_blend(b, c, line, form, 1 << bits, b->resampled[line]);
    return b->resampled[line];
}

const CscRowId *csc_resampled_down(CscBuilder *b, int line)
{
    if (!csc_runs_in_strips(b->turns) || line != CSC_LINE_OWN)
        return blended(b, line);
    if (!b->resampled[line][CSC_CB])
        csc_interpolate_down(b, csc_resampled_form(b->recipe), b->resampled[line]);
    return b->resampled[line];
}

/* Cb and Cr on the target's rows. What is to be halved meets any background first. */
static void to_target_rows(CscBuilder *b, CscRowId rows[3])
{
    const CscForm form = csc_resampled_form(b->recipe);
    const int count = csc_runs_in_strips(b->turns) ? csc_luma_lines(b) : 1;
    CscRowId lines[2][3];
    for (int n = 0; n < count; n++) {
        const int line = count > 1 ? n : CSC_LINE_OWN;
        memcpy(lines[n], csc_resampled_down(b, line), sizeof(lines[n]));
        if (csc_halves_chroma(b->recipe))
            csc_chroma_over(b, line, lines[n]);
    }
    for (int c = CSC_CB; c <= CSC_CR; c++)
        rows[c] = count == 1 ? lines[0][c]
                             : csc_halve_down(b, csc_key(CSC_JOB_halve_rows, form, form),
                                              (CscRowId[]){ lines[0][c], lines[1][c] },
                                              b->source->chroma_shift_x, b->recipe->target.tables);
}

/* On the target's grid, but for what a kernel with these taps does along the row itself. */
static void resample(CscBuilder *b, CscKernelTaps taps, CscRowId rows[3])
{
    const CscRecipe *recipe = b->recipe;
    const CscAlong along = { &recipe->target.horizontal, recipe->target.tables,
                             csc_mix_lost_bits(recipe) };
    to_target_rows(b, rows);
    for (int c = CSC_CB; c <= CSC_CR; c++)
        rows[c] = csc_resample_for(b, taps, rows[c], along);
    if (!csc_halves_chroma(recipe))
        csc_chroma_over(b, CSC_LINE_OWN, rows);
}

/* Returns whether that has made the codes too. */
static bool weigh(CscBuilder *b, CscRowId rows[3])
{
    const CscFloatQuantiser signed_words = { .min = INT16_MIN, .max = INT16_MAX, .bits = 16 };
    const CscDetails to_words = { .factor = 1.0f / (float)(1 << csc_mix_lost_bits(b->recipe)),
                                  .code = &signed_words };
    CscRowId lines[2][3] = { 0 };
    for (int n = 0; n < csc_luma_lines(b); n++)
        for (int i = 0; i < 2; i++)
            lines[i][n] = blended(b, csc_luma_line(b, n))[CSC_CB + i];
    if (csc_weigh_to_codes(b, lines))
        return true;

    csc_weigh_rows(b, lines, rows + CSC_CB);
    for (int c = CSC_CB; c <= CSC_CR && !b->recipe->mix.in_floats; c++)
        rows[c] = csc_add_unary(b, csc_key(CSC_JOB_scale, CSC_FORM_floats, CSC_FORM_words), rows[c],
                                to_words);
    return false;
}

bool csc_takes_mean(const CscBuilder *b)
{
    const int half = 1 << (CSC_DOWN_WEIGHT_BITS - 1);
    return csc_turn_shift(b->turns) && !b->turns->tables &&
           csc_taps_down(&b->turns->to, 0).weight[1] == half;
}

/* Whether a kernel was found that takes the mean of two lines, and halves them if it must. */
static bool average_chroma(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    const CscAxis *from = &recipe->source.horizontal, *to = &recipe->target.horizontal;
    const CscTapLines taps = csc_tap_lines(b, CSC_LINE_OWN);
    const bool is_mean = csc_takes_mean(b) || !csc_resamples(&b->turns->from, &b->turns->to);
    const bool halves = csc_growth(from, to) < 0;
    /* The sums of its taps must fit a word. */
    if (!is_mean || recipe->target.tables || (csc_resamples(from, to) && !halves) ||
        !csc_moves_chroma(recipe) || b->source->bits > (halves ? 12 : 15))
        return false;

    CscChoices choices = csc_mix_choices(b, CSC_CB, csc_mix_arithmetics(recipe), true);
    const CscKernelTaps halving = csc_sits_left(&recipe->target) ? CSC_TAPS_left : CSC_TAPS_center;
    csc_add_way(&choices.ways, CSC_JOB_mix, CSC_FORM_none, halves ? halving : CSC_TAPS_none, 2);
    const CscKey key = csc_best_key(b, &choices);
    /* A blend widens two lines of bytes for less than a step for each does. */
    if (halves && taps.count > 1 && b->source->bits == 8 && key.input == CSC_FORM_words)
        return false;
    for (int c = CSC_CB; c <= (csc_is_pairs(key.output) ? CSC_CB : CSC_CR) && key.input; c++) {
        CscRequest request = csc_start_mix(b, key, c, CSC_LINE_OWN);
        for (int i = 0; i < 2; i++) {
            request.src[i] = csc_unpack(b, c, taps.lines[i % taps.count], key.input);
            csc_need(b, request.src[i], key.taps == CSC_TAPS_left ? CSC_NEEDS_LEFT : 0);
        }
        csc_add_step(b, request);
    }
    return key.input;
}

/* In fixed point, one step gives both. `rows` are resampled, or NULL for the source's bytes. */
static void mix_both(CscBuilder *b, const CscRowId *rows)
{
    CscChoices choices = { .arithmetics = CSC_ARITHMETIC_fixed,
                           .inputs =
                               rows ? (CscChain){ { CSC_FORM_words } } : csc_input_forms(b, CSC_CB),
                           .outputs = csc_output_forms(b, CSC_CB) };
    csc_add_way(&choices.ways, CSC_JOB_mix_chroma, CSC_FORM_none, CSC_TAPS_none, 0);
    const CscKey key = csc_best_key(b, &choices);
    CscRequest request = csc_start_mix(b, key, CSC_CB, CSC_LINE_OWN);
    for (int i = 0; i < (csc_is_pairs(key.input) ? 1 : 2); i++)
        request.src[i] =
            rows ? rows[CSC_CB + i] : csc_unpack(b, CSC_CB + i, CSC_LINE_OWN, key.input);
    if (!csc_is_pairs(key.output))
        request.dst[1] = csc_result_row(b, CSC_CR, CSC_LINE_OWN, key.output);
    csc_add_step(b, request);
}

/* The best kernel that gives a resampled row's codes. One that only shifts may double it too. */
static CscKey key_for_resampled(const CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    const CscForm form = csc_resampled_form(recipe);
    const bool shifts = csc_shifts_resampled_words(recipe), crosses = csc_changes_matrix(recipe);
    CscChoices choices = { .arithmetics = shifts ? CSC_ARITHMETIC_shift : CSC_ARITHMETIC_float,
                           .inputs = { { form } },
                           .outputs = csc_output_forms(b, CSC_CB) };
    if (recipe->source.horizontal.subsampling == 1 && !recipe->target.horizontal.subsampling)
        csc_add_way(&choices.ways, CSC_JOB_mix, CSC_FORM_none, csc_doubling_taps(recipe), 1);
    csc_add_way(&choices.ways, CSC_JOB_mix, crosses ? form : CSC_FORM_none,
                crosses ? CSC_TAPS_444 : CSC_TAPS_none, 1);
    return csc_best_key(b, &choices);
}

static void mix_resampled(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    const bool gives_both = !recipe->mix.in_floats && !csc_shifts_resampled_words(recipe);
    const CscKey key = gives_both ? (CscKey){ 0 } : key_for_resampled(b);
    CscRowId rows[3] = { 0 };
    if (!recipe->weighs_alpha)
        resample(b, key.taps, rows);
    else if (weigh(b, rows))
        return;
    if (gives_both) {
        mix_both(b, rows);
        return;
    }
    for (int c = CSC_CB; c <= CSC_CR; c++) {
        CscRequest request = csc_start_mix(b, key, c, CSC_LINE_OWN);
        request.src[0] = rows[c];
        request.src[1] = key.chroma ? rows[CSC_CB + CSC_CR - c] : 0;
        request.details.is_resampled = true;
        csc_add_step(b, request);
    }
}

void csc_mix_chroma(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    if (!csc_moves_chroma(recipe) && !csc_changes_matrix(recipe) && !recipe->background.applies) {
        if (!csc_is_pairs(csc_mix_component(b, CSC_CB, CSC_LINE_OWN)))
            csc_mix_component(b, CSC_CR, CSC_LINE_OWN);
    } else if (!csc_moves_chroma(recipe) && b->source->bits == 8 && !recipe->mix.in_floats) {
        mix_both(b, NULL);
    } else if (!average_chroma(b)) {
        mix_resampled(b);
    }
}
