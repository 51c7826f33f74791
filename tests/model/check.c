/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Judges a result. A sample is right if the stages can make it from a level that lies within the
 * slack of the ideal one, which turns each documented bound into a rule for every stage setting.
 */

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "frame.h"
#include "model.h"

/* What single precision may cost: in codes, and relative to a float that is far outside 0..1. */
static const double single_precision_slack = 0.02;
static const double outlier_slack = 1.0 / (1 << 21);

/* What floats over a background may be off by, relative to the largest term. */
static const double blend_slack = 4 * FLT_EPSILON;

/* What long taps may cost ahead of the datasheet's ports. */
static const double port_slack = 0.05;

static bool has_wide_slack(const CscConversion *conversion, int component)
{
    return model_has_long_taps(conversion, component) || model_has_background(conversion) ||
           (component && model_weighs_alpha(conversion));
}

bool model_is_exact(const CscConversion *conversion, int component)
{
    if (!model_keeps_side(conversion) || has_wide_slack(conversion, component))
        return false;
    const ModelSignal from = model_source_signal(conversion), to = model_target_signal(conversion);
    if (from.layout->is_float || to.layout->is_float)
        return to.layout->is_float;
    const bool nearest = conversion->round != CSC_STAGE_OFF && !conversion->dither;
    if (model_is_rgb16(from.layout) && !to.limited && nearest)
        return true;
    const bool same_depth = model_depth(from.layout, model_counterpart(conversion, component)) ==
                            model_depth(to.layout, component);
    const bool shifts = from.limited == to.limited && (to.limited || same_depth);
    return shifts && (to.side == MODEL_RGB || from.matrix == to.matrix);
}

/* How much finer the target's codes are than the steps that the slack counts. */
static int added_bits(const Frame *frame)
{
    const ModelLayout *from = frame->from, *to = frame->to;
    if (frame->storage != STORED_AS_CODE || from->is_float || model_is_rgb16(from))
        return 0;
    return to->depth > from->depth ? to->depth - from->depth : 0;
}

static Level slack_of(const Frame *frame, int component)
{
    const ModelLayout *to = frame->to;
    if (frame->equations.datasheet && !model_is_rgb16(to)) {
        const bool stretched =
            frame->storage == STORED_AS_CODE && to->side == MODEL_RGB && to->depth > 8;
        return stretched ? (Level)(single_precision_slack * LEVEL_ONE) : 0;
    }
    if (model_is_exact(frame->conversion, component))
        return 0;
    const bool wide = has_wide_slack(frame->conversion, component);
    const bool bytes = frame->from->depth == 8 && to->depth == 8;
    if (!wide && frame->round && bytes && !model_keeps_side(frame->conversion))
        return (Level)(0.025 * LEVEL_ONE);
    return (Level)(model_slack(wide) * LEVEL_ONE) << added_bits(frame);
}

/* Whether the stages can make `code`. If so, `found` is its level, with any roll-over undone. */
static inline bool code_fits(const Frame *frame, Level code, Level level, Level slack, Level *found)
{
    const Level low = level_staged(&frame->stages, level - slack) >> LEVEL_BITS;
    const Level high = level_staged(&frame->stages, level + slack) >> LEVEL_BITS;
    const Level unwrapped = low + ((code - low) & frame->top);
    *found = unwrapped * LEVEL_ONE;
    return unwrapped <= high;
}

/*
 * These three return the first wrong column from `x` on, or `count`, and put the levels they read
 * in `found`.
 */
static int check_codes(const Frame *frame, int component, int x, int count, Level *restrict found)
{
    const Level slack = slack_of(frame, component);
    while (x < count &&
           code_fits(frame, (Level)frame->values[x], frame_dithered(frame, x), slack, &found[x]))
        x++;
    return x;
}

static int check_codes_from_floats(const Frame *frame, int component, int x, int count,
                                   Level *restrict found)
{
    const Level usual_slack = slack_of(frame, component);
    const Level full_scale = (frame->top + 1) * LEVEL_ONE;
    for (; x < count; x++) {
        const Level level = frame_dithered(frame, x), code = (Level)frame->values[x];
        if (frame->outliers[x] == INFINITY) {
            found[x] = level_staged(&frame->stages, level);
            continue;
        }
        const Level slack =
            usual_slack + (Level)(frame->outliers[x] * outlier_slack * (double)full_scale);
        if (frame->saturate || llabs(level) + slack <= WRAPPING_FULL_SCALES * full_scale) {
            if (!code_fits(frame, code, level, slack, &found[x]))
                return x;
            continue;
        }
        found[x] = level;
        if (llabs(level) - slack > SATURATING_FULL_SCALES * full_scale &&
            code != (level < 0 ? 0 : frame->top))
            return x;
    }
    return count;
}

static int check_fractions(const Frame *frame, int component, int x, int count,
                           Level *restrict found)
{
    const Level slack = slack_of(frame, component);
    const Coding coding = frame_coding(frame, component);
    const double levels_per_value = LEVEL_ONE / coding.step;
    for (; x < count; x++) {
        const double value = frame->values[x];
        const Level level = frame_dithered(frame, x);
        const double low = fractional_value(&coding, level_staged(&frame->stages, level - slack));
        const double high =
            slack ? fractional_value(&coding, level_staged(&frame->stages, level + slack)) : low;
        if (!(value >= low && value <= high))
            return x;
        found[x] = (Level)((value - coding.zero) * levels_per_value);
        if (slack && frame->round &&
            value != fractional_value(&coding, level_staged(&frame->stages, found[x])))
            return x;
    }
    return count;
}

static int check_samples(const Frame *frame, int component, int x, int count)
{
    if (frame->storage != STORED_AS_CODE)
        return check_fractions(frame, component, x, count, frame->found);
    if (frame->outliers)
        return check_codes_from_floats(frame, component, x, count, frame->found);
    return check_codes(frame, component, x, count, frame->found);
}

/* Near a tie, a port may get either byte from long taps. Keeps the level that fits, if one does. */
static bool fits_other_bytes(const Frame *frame, int component, int x)
{
    if (!frame->equations.datasheet || !model_has_long_taps(frame->conversion, component))
        return false;
    const Level ideal = frame->levels[x];
    for (int signs = 0; signs < 8; signs++) {
        double errors[3];
        for (int c = 0; c < 3; c++)
            errors[c] = signs >> c & 1 ? port_slack : -port_slack;
        frame->levels[x] = frame_level_with(frame, component, x, errors);
        if (check_samples(frame, component, x, x + 1) > x)
            return true;
    }
    frame->levels[x] = ideal;
    return false;
}

/* The stages without rounding, and with the ends of a whole word. */
static Stages clamp_of(const Frame *frame, int component)
{
    Stages clamp = { .mask = -1, .least = frame->stages.least, .most = frame->stages.most };
    if (frame->storage == STORED_AS_WORD) {
        const Coding coding = frame_coding(frame, component);
        clamp.least = (Level)(-coding.zero / coding.step * LEVEL_ONE);
        clamp.most =
            (Level)fmin((double)clamp.most, (UINT16_MAX - coding.zero) / coding.step * LEVEL_ONE);
    }
    return clamp;
}

static void tally(const Frame *frame, int component, int count, ModelAccuracy *accuracy)
{
    const Stages clamp = clamp_of(frame, component);
    Level sum = 0, worst = 0;
    int nearest = 0;
    for (int x = 0; x < count; x++) {
        const Level error = frame->found[x] - level_staged(&clamp, frame->levels[x]);
        const Level distance = llabs(error);
        sum += error;
        nearest += distance <= LEVEL_ONE / 2;
        worst = distance > worst ? distance : worst;
    }
    accuracy->samples += count;
    accuracy->nearest += nearest;
    accuracy->error_sum += (double)sum / LEVEL_ONE;
    accuracy->worst_error = fmax(accuracy->worst_error, (double)worst / LEVEL_ONE);
}

static const char *component_name(const ModelLayout *layout, int component)
{
    static const char *const names[][3] = {
        [MODEL_RGB] = { "R", "G", "B" },
        [MODEL_YCBCR] = { "Y", "Cb", "Cr" },
        [MODEL_GREY] = { "grey" },
    };
    if (component == MODEL_ALPHA)
        return layout->has_alpha ? "alpha" : "padding";
    return names[layout->side][component];
}

static void describe(const Frame *frame, int component, int x, int y, ModelReport *report)
{
    const Coding coding = frame_coding(frame, component);
    snprintf(report->difference, sizeof(report->difference),
             "%s at column %d, row %d is %.9g, expected %.9g: (%.9g, %.9g, %.9g) gives %.4f",
             component_name(frame->to, component), x, y, frame->values[x],
             frame_value(frame, &coding, frame_dithered(frame, x)), frame->inputs[0][x],
             frame->inputs[1][x], frame->inputs[2][x], (double)frame->levels[x] / LEVEL_ONE);
}

static bool check_colour_row(Frame *frame, int component, int y, ModelReport *report)
{
    const int count = frame_levels(frame, component, y);
    int x = check_samples(frame, component, 0, count);
    while (x < count && fits_other_bytes(frame, component, x))
        x = check_samples(frame, component, x + 1, count);
    if (x < count) {
        describe(frame, component, x, y, report);
        return false;
    }
    tally(frame, component, count, &report->accuracy[component]);
    return true;
}

static bool check_alpha_row(const Frame *frame, int y, ModelReport *report)
{
    const double slack = frame->from->is_float ? single_precision_slack : 0;
    for (int x = 0; x < frame->conversion->width; x++) {
        const double alpha = frame->values[x];
        if (alpha != frame_alpha(frame, x, y, -slack) && alpha != frame_alpha(frame, x, y, slack)) {
            snprintf(report->difference, sizeof(report->difference),
                     "%s at column %d, row %d is %.9g, expected %.9g",
                     component_name(frame->to, MODEL_ALPHA), x, y, alpha,
                     frame_alpha(frame, x, y, 0));
            return false;
        }
    }
    return true;
}

/* A copy must have the very bits. A zero that was computed or clamped may have either sign. */
static bool check_real_row(const Frame *frame, const CscSource *result, int component, int y,
                           ModelReport *report)
{
    const ModelLayout *to = frame->to;
    const bool copied = frame_copies_bits(frame, component);
    frame_real_codes(frame, component, y);
    for (int x = 0; x < frame->conversion->width; x++) {
        const uint32_t expected = frame->codes[x];
        const uint32_t code =
            model_load(to, component, model_source_sample(to, result, component, x, y));
        if (code != expected && (copied || (code | expected) << 1)) {
            snprintf(report->difference, sizeof(report->difference),
                     "%s at column %d, row %d is %.9g (%08lx), expected %.9g (%08lx)",
                     component_name(to, component), x, y, model_value_of(to, code),
                     (unsigned long)code, model_value_of(to, expected), (unsigned long)expected);
            return false;
        }
    }
    if (component != MODEL_ALPHA) {
        report->accuracy[component].samples += frame->conversion->width;
        report->accuracy[component].nearest += frame->conversion->width;
    }
    return true;
}

static bool check_blended_row(const Frame *frame, const CscSource *result, int component, int y,
                              ModelReport *report)
{
    const ModelLayout *to = frame->to;
    const int width = frame->conversion->width;
    const double *expected = frame_blend(frame, component, y);
    double *terms = frame->outliers;
    transparency_largest_terms(frame->transparency, component, y, terms);
    model_load_values(to, component, model_source_sample(to, result, component, 0, y), width,
                      frame->values);
    for (int x = 0; x < width; x++) {
        if (!(fabs(frame->values[x] - expected[x]) <= blend_slack * fmax(terms[x], FLT_MIN))) {
            snprintf(report->difference, sizeof(report->difference),
                     "%s at column %d, row %d is %.9g, expected %.9g",
                     component_name(to, component), x, y, frame->values[x], expected[x]);
            return false;
        }
    }
    report->accuracy[component].samples += width;
    report->accuracy[component].nearest += width;
    return true;
}

static bool check_row(Frame *frame, const CscSource *result, int component, int y,
                      ModelReport *report)
{
    if (frame->storage == STORED_AS_REAL)
        return check_real_row(frame, result, component, y, report);
    if (frame->storage == STORED_AS_BLEND)
        return check_blended_row(frame, result, component, y, report);

    const ModelLayout *to = frame->to;
    const int count = model_columns(to, component, frame->conversion->width);
    const int spare = component == 0 && frame_has_spare_luma(frame);
    const uint8_t *row = model_source_sample(to, result, component, 0, y);
    model_load_values(to, component, row, count, frame->values);

    const int stray = model_find_stray_bits(to, component, row, count + spare);
    if (stray < count + spare) {
        snprintf(report->difference, sizeof(report->difference),
                 "%s at column %d, row %d has a bit set outside the sample",
                 component_name(to, component), stray, y);
        return false;
    }
    if (spare) {
        const int luma = (int)model_load(to, 0, model_source_sample(to, result, 0, count, y));
        if (luma != frame->values[count - 1]) {
            snprintf(report->difference, sizeof(report->difference),
                     "the spare luma sample of row %d is %d, expected %g", y, luma,
                     frame->values[count - 1]);
            return false;
        }
    }
    return component == MODEL_ALPHA ? check_alpha_row(frame, y, report)
                                    : check_colour_row(frame, component, y, report);
}

bool model_check(const CscConversion *conversion, const CscSource *source, const CscSource *result,
                 ModelReport *report)
{
    Frame frame = frame_open(conversion, source);
    bool right = true;
    for (int y = 0; right && y < conversion->height; y++)
        for (int c = 0; right && c < MODEL_COMPONENTS; c++)
            if (model_has_component(frame.to, c) && y < model_rows(frame.to, c, conversion->height))
                right = check_row(&frame, result, c, y, report);
    frame_close(&frame);
    return right;
}
