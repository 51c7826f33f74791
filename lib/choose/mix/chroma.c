/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/mix/chroma.h"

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
    const CscForm form = csc_resampled_form(b->recipe);
    CscRowId *rows = b->resampled[line];
    if (!csc_runs_in_strips(b->turns) || line != CSC_LINE_OWN)
        return blended(b, line);
    if (!csc_turn_shift(b->turns) && !rows[CSC_CB])
        csc_interpolate_down(b, form, rows);
    for (int c = CSC_CB; c <= CSC_CR && !rows[c]; c++) {
        const CscRowId first = blended(b, 0)[c], second = blended(b, 1)[c];
        rows[c] = csc_halve_down(b, csc_key(CSC_JOB_halve_rows, form, form),
                                 (CscRowId[]){ first, second }, b->source->chroma_shift_x);
    }
    return rows;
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
    const CscAlong along = { &recipe->target.horizontal, recipe->target.tables,
                             csc_mix_lost_bits(recipe) };
    const CscRowId *down = csc_resampled_down(b, CSC_LINE_OWN);
    CscRowId rows[3] = { 0 };
    for (int c = CSC_CB; c <= CSC_CR; c++)
        rows[c] = csc_resample_for(b, key.taps, down[c], along);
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
    if (!csc_moves_chroma(recipe) && !csc_changes_matrix(recipe)) {
        if (!csc_is_pairs(csc_mix_component(b, CSC_CB, CSC_LINE_OWN)))
            csc_mix_component(b, CSC_CR, CSC_LINE_OWN);
    } else if (!csc_moves_chroma(recipe) && b->source->bits == 8 && !recipe->mix.in_floats) {
        mix_both(b, NULL);
    } else if (!average_chroma(b)) {
        mix_resampled(b);
    }
}
