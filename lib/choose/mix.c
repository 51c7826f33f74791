/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/mix.h"

#include "lib/choose/direct.h"
#include "lib/choose/pack.h"
#include "lib/choose/resample.h"
#include "lib/choose/unpack.h"
#include "simd/constants/mix.h"

/* ---------------------------------------------------------------------------- What may be asked */

static bool keeps_codes(const CscRecipe *recipe)
{
    if (csc_is_float(recipe->target.layout))
        return csc_keeps_depth(recipe) && !recipe->stages.saturate;
    return recipe->mix.only_shifts && csc_keeps_depth(recipe);
}

static bool gives_nearest(const CscRecipe *recipe)
{
    return recipe->stages.round && !recipe->dither;
}

/* Every arithmetic whose kernels give the bits of a component, from the source's own samples. */
static int arithmetics_of(const CscRecipe *recipe)
{
    return (recipe->mix.in_floats ? CSC_ARITHMETIC_float : CSC_ARITHMETIC_fixed) |
           (csc_mixes_by_shifts(recipe) ? CSC_ARITHMETIC_shift : 0) |
           (keeps_codes(recipe) && gives_nearest(recipe) ? CSC_ARITHMETIC_nearest : 0);
}

/* Whether chroma changes no matter which it is, so that a row of pairs is a row of samples. */
static bool can_stay_in_pairs(const CscBuilder *b, bool rounds)
{
    return csc_has_cr_first(b->source) == csc_has_cr_first(b->target) &&
           !(rounds && b->recipe->dither);
}

static CscChain without_pairs(CscChain chain)
{
    CscChain rest = { 0 };
    for (int i = 0, count = 0; chain.forms[i]; i++)
        if (!csc_is_pairs(chain.forms[i]))
            rest.forms[count++] = chain.forms[i];
    return rest;
}

static CscChoices choices_for(const CscBuilder *b, int component, int arithmetics, bool rounds)
{
    const CscChain outputs = csc_output_forms(b, component);
    return (CscChoices){ .arithmetics = arithmetics,
                         .inputs = csc_input_forms(b, component),
                         .outputs =
                             can_stay_in_pairs(b, rounds) ? outputs : without_pairs(outputs) };
}

/* A key with no job, which no kernel has, if the tier has none of the choices. */
static CscKey most_direct(const CscBuilder *b, const CscChoices *choices)
{
    const CscEntry *entry = csc_most_direct(b, choices);
    return entry ? entry->key : (CscKey){ 0 };
}

/* -------------------------------------------------------------------------------- One component */

static bool rounds_samples(const CscRecipe *recipe)
{
    return !csc_is_float(recipe->target.layout) &&
           (!recipe->mix.only_shifts || recipe->target.layout->bits < recipe->source.layout->bits);
}

static CscRequest start_mix(CscBuilder *b, CscKey key, int component, int line)
{
    return (CscRequest){ .key = key,
                         .dst = { csc_result_row(b, component, line, key.output) },
                         .details.component = component,
                         .rounds = true,
                         .line = line };
}

/* Returns the form of its result. */
static CscForm mix_alone(CscBuilder *b, int component, int line, CscJob job, int arithmetics,
                         bool rounds)
{
    CscChoices choices = choices_for(b, component, arithmetics, rounds);
    csc_add_way(&choices.ways, job, CSC_FORM_none, CSC_TAPS_none, job == CSC_JOB_mix);
    CscRequest request = start_mix(b, most_direct(b, &choices), component, line);
    request.src[0] = csc_unpack_numbers(b, component, line, request.key.input);
    request.rounds = rounds;
    csc_add_step(b, request);
    return request.key.output;
}

/* Whether unpacking or packing drops the bits of a word that are not its sample's. */
static bool loses_stray_bits(const CscBuilder *b, int component)
{
    const CscForm first = csc_form_of(b->source, component);
    const bool target_is_high = csc_low_bits(b->target, csc_form_of(b->target, component));
    const bool source_is_high = csc_low_bits(b->source, first);
    return b->source->bits == 8 * b->source->unit || source_is_high != target_is_high;
}

/* The first form that both sides have for the component alone, or for both Cb and Cr. */
static CscForm common_form(const CscBuilder *b, int component)
{
    const CscChoices choices = choices_for(b, component, CSC_ARITHMETIC_none, false);
    for (const CscForm *input = choices.inputs.forms; *input; input++)
        for (const CscForm *output = choices.outputs.forms; *output; output++)
            if (*input == *output &&
                (csc_form_kind(*input) == CSC_KIND_single || csc_is_pairs(*input)))
                return *input;
    return CSC_FORM_none;
}

/* Returns the form of its result. */
static CscForm carried(CscBuilder *b, int component, int line)
{
    if (!loses_stray_bits(b, component))
        return mix_alone(b, component, line, CSC_JOB_mix, CSC_ARITHMETIC_shift, false);
    const CscForm form = common_form(b, component);
    b->results[csc_line(b, line)][component] = csc_unpack(b, component, line, form);
    return form;
}

void csc_carry(CscBuilder *b, int component, int line)
{
    carried(b, component, line);
}

/* For a component that is neither resampled nor mixed with another. Returns the result's form. */
static CscForm add_component(CscBuilder *b, int component, int line)
{
    const CscRecipe *recipe = b->recipe;
    if (keeps_codes(recipe))
        return carried(b, component, line);
    const bool rescales = recipe->mix.only_rescales && !csc_is_chroma(b->target, component);
    return mix_alone(b, component, line, rescales ? CSC_JOB_rescale : CSC_JOB_mix,
                     arithmetics_of(recipe), rounds_samples(recipe));
}

/* ------------------------------------------------------------------------------------------ RGB */

/* Whether a kernel of whole pixels was found. */
static bool shuffle_pixels(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    if (!keeps_codes(recipe) && !recipe->mix.only_rescales)
        return false;
    CscChoices choices = choices_for(b, CSC_R, CSC_ARITHMETIC_nearest, false);
    csc_add_way(&choices.ways, CSC_JOB_shuffle, CSC_FORM_none, CSC_TAPS_none, 0);
    const CscKey key = most_direct(b, &choices);
    /* Samples that keep their depth need only be packed. */
    if (!key.input || (!csc_is_pixels(key.input) && keeps_codes(recipe)))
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

static void add_colours(CscBuilder *b)
{
    if (shuffle_pixels(b))
        return;
    for (int c = 0; c < 3; c++)
        add_component(b, c, CSC_LINE_OWN);
}

/* --------------------------------------------------------------------------------------- Chroma */

static CscForm resampled_form(const CscRecipe *recipe)
{
    return !recipe->mix.in_floats || csc_shifts_resampled_words(recipe) ? CSC_FORM_words
                                                                        : CSC_FORM_floats;
}

/* The source's Cb and Cr at a line of luma, or with CSC_LINE_OWN at the target's row of chroma. */
/* NOLINTNEXTLINE(misc-no-recursion): Lanczos halves the rows of two lines of luma */
static const CscRowId *resampled_down(CscBuilder *b, int line)
{
    const CscForm form = resampled_form(b->recipe);
    CscRowId *rows = b->resampled[line];
    const bool is_lanczos = csc_runs_in_strips(b->turns) && line == CSC_LINE_OWN;
    if (is_lanczos && !csc_turn_shift(b->turns) && !rows[CSC_CB])
        csc_interpolate_down(b, form, rows);

    for (int c = CSC_CB; c <= CSC_CR; c++) {
        if (rows[c])
            continue;
        if (is_lanczos) {
            CscRowId lines[2];
            for (int i = 0; i < 2; i++)
                lines[i] = resampled_down(b, i)[c];
            rows[c] = csc_halve_down(b, csc_key(CSC_JOB_halve_rows, form, form), lines,
                                     b->source->chroma_shift_x);
        } else {
            const int bits =
                form == CSC_FORM_words ? CSC_MIX_BITS - b->source->bits : CSC_UP_FRACTION;
            csc_blend(b, c, line, form, 1 << bits, rows);
        }
    }
    return rows;
}

/* Whether each row of the target's chroma is the mean of two of the source's. */
static bool takes_mean(const CscBuilder *b)
{
    return csc_turn_shift(b->turns) && !b->turns->lanczos &&
           csc_taps_down(&b->turns->to, 0).weight[1] == 2;
}

/* Whether a kernel was found that takes the mean of two lines, and halves them if it must. */
static bool average_chroma(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    const CscAxis *from = &recipe->source.horizontal, *to = &recipe->target.horizontal;
    const CscTapLines taps = csc_tap_lines(b, CSC_LINE_OWN);
    const bool is_mean = takes_mean(b) || !csc_resamples(&b->turns->from, &b->turns->to);
    const bool halves = csc_growth(from, to) < 0;
    /* The mean of two words needs a bit to spare. */
    if (!is_mean || recipe->target.lanczos || (csc_resamples(from, to) && !halves) ||
        !csc_moves_chroma(recipe) || b->source->bits == 16)
        return false;

    CscChoices choices = choices_for(b, CSC_CB, arithmetics_of(recipe), true);
    const CscKernelTaps halving = csc_sits_left(&recipe->target) ? CSC_TAPS_left : CSC_TAPS_center;
    csc_add_way(&choices.ways, CSC_JOB_mix, CSC_FORM_none, halves ? halving : CSC_TAPS_none, 2);
    const CscKey key = most_direct(b, &choices);
    for (int c = CSC_CB; c <= (csc_is_pairs(key.output) ? CSC_CB : CSC_CR) && key.input; c++) {
        CscRequest request = start_mix(b, key, c, CSC_LINE_OWN);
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
    const CscKey key = most_direct(b, &choices);
    CscRequest request = start_mix(b, key, CSC_CB, CSC_LINE_OWN);
    for (int i = 0; i < (csc_is_pairs(key.input) ? 1 : 2); i++)
        request.src[i] =
            rows ? rows[CSC_CB + i] : csc_unpack(b, CSC_CB + i, CSC_LINE_OWN, key.input);
    if (!csc_is_pairs(key.output))
        request.dst[1] = csc_result_row(b, CSC_CR, CSC_LINE_OWN, key.output);
    csc_add_step(b, request);
}

static void mix_resampled(CscBuilder *b, const CscRowId rows[3])
{
    const CscRecipe *recipe = b->recipe;
    const CscForm form = resampled_form(recipe);
    const bool shifts = csc_shifts_resampled_words(recipe), crosses = csc_changes_matrix(recipe);
    if (form == CSC_FORM_words && !shifts) {
        mix_both(b, rows);
        return;
    }
    CscChoices choices = { .arithmetics = shifts ? CSC_ARITHMETIC_shift : CSC_ARITHMETIC_float,
                           .inputs = { { form } },
                           .outputs = csc_output_forms(b, CSC_CB) };
    csc_add_way(&choices.ways, CSC_JOB_mix, crosses ? form : CSC_FORM_none,
                crosses ? CSC_TAPS_444 : CSC_TAPS_none, 1);
    for (int c = CSC_CB; c <= CSC_CR; c++) {
        CscRequest request = start_mix(b, most_direct(b, &choices), c, CSC_LINE_OWN);
        request.src[0] = rows[c];
        request.src[1] = crosses ? rows[CSC_CB + CSC_CR - c] : 0;
        request.details.is_resampled = true;
        csc_add_step(b, request);
    }
}

static void add_chroma(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    if (!csc_moves_chroma(recipe) && !csc_changes_matrix(recipe)) {
        if (!csc_is_pairs(add_component(b, CSC_CB, CSC_LINE_OWN)))
            add_component(b, CSC_CR, CSC_LINE_OWN);
    } else if (!csc_moves_chroma(recipe) && b->source->bits == 8 && b->target->bits == 8) {
        mix_both(b, NULL);
    } else if (!average_chroma(b)) {
        const CscAlong along = { &recipe->target.horizontal, recipe->target.lanczos,
                                 csc_mix_lost_bits(recipe) };
        const CscRowId *down = resampled_down(b, CSC_LINE_OWN);
        CscRowId rows[3] = { 0 };
        for (int c = CSC_CB; c <= CSC_CR; c++)
            rows[c] = csc_resample_along(b, down[c], along);
        mix_resampled(b, rows);
    }
}

/* ----------------------------------------------------------------------------------------- Luma */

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
    const CscKey key = most_direct(b, &choices);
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
    const CscForm form = resampled_form(b->recipe);
    CscRequest request = { .key = csc_key(CSC_JOB_correction, form, form) };
    if (!correct_from_bytes(b, line, &request)) {
        const CscRowId *rows = resampled_down(b, line);
        request.src[0] = rows[CSC_CB];
        request.src[1] = rows[CSC_CR];
    }
    request.dst[0] = csc_new_buffer(b, form, b->source->chroma_shift_x);
    return csc_add_step(b, request);
}

static void add_corrected_luma(CscBuilder *b, int line)
{
    const CscRecipe *recipe = b->recipe;
    const CscSide *source = &recipe->source;
    const CscForm form = resampled_form(recipe);
    const bool keeps_gain = source->limited == recipe->target.limited && csc_keeps_depth(recipe);
    CscChoices choices = choices_for(b, CSC_Y, arithmetics_of(recipe), true);
    if (keeps_gain && recipe->stages.saturate)
        choices.arithmetics |= CSC_ARITHMETIC_shift;
    if (source->horizontal.subsampling == 1 && !source->lanczos)
        csc_add_way(&choices.ways, CSC_JOB_mix, form,
                    !source->horizontal.sited ? CSC_TAPS_fast
                    : csc_sits_left(source)   ? CSC_TAPS_left
                                              : CSC_TAPS_center,
                    1);
    csc_add_way(&choices.ways, CSC_JOB_mix, form, CSC_TAPS_444, 1);

    CscRequest request = start_mix(b, most_direct(b, &choices), CSC_Y, line);
    const CscAxis pixels = csc_pixel_axis(&source->horizontal);
    const CscKernelTaps taps = request.key.taps;
    request.src[1] = correction(b, line);
    if (taps == CSC_TAPS_444)
        request.src[1] =
            csc_resample_along(b, request.src[1], (CscAlong){ &pixels, source->lanczos, 0 });
    else if (taps != CSC_TAPS_fast)
        csc_need_neighbours(b, request.src[1]);
    request.src[0] = csc_unpack(b, CSC_Y, line, request.key.input);
    csc_add_step(b, request);
}

/* -------------------------------------------------------------------------------- All of a turn */

/* Whether a kernel was found that takes packed 4:2:2 to 4:2:0. */
static bool split_lines(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    if (!takes_mean(b) || csc_resamples(&recipe->source.horizontal, &recipe->target.horizontal))
        return false;
    CscChoices choices = choices_for(b, CSC_Y, arithmetics_of(recipe), true);
    csc_add_way(&choices.ways, CSC_JOB_split, csc_form_of(b->target, CSC_CB), CSC_TAPS_none, 2);
    CscRequest request = { .key = most_direct(b, &choices) };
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

void csc_add_mix(CscBuilder *b)
{
    if (b->recipe->target.is_rgb) {
        add_colours(b);
        return;
    }
    if (split_lines(b))
        return;
    /* Chroma comes first, as the steps that fill a ring must. */
    if (b->makes_chroma)
        add_chroma(b);
    for (int n = 0; n < csc_luma_lines(b) && b->makes_luma; n++) {
        if (csc_changes_matrix(b->recipe))
            add_corrected_luma(b, csc_luma_line(b, n));
        else
            add_component(b, CSC_Y, csc_luma_line(b, n));
    }
}
