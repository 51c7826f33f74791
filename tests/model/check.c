/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Judges a result. A sample is right if the stages can make it from a level that lies within the
 * slack of the ideal one, which turns each documented bound into a rule for every stage setting.
 */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "frame.h"
#include "model.h"

static int32_t slack_of(const Frame *frame, int component)
{
    if (frame->conversion->matrix == CSC_MATRIX_DATASHEET)
        return 0;
    /* The bounds of 1.1 and 0.525 include the half step that rounding adds. */
    if (frame->from->shift_x || (frame->to->shift_x && component))
        return (int32_t)(0.6 * LEVEL_ONE);
    return (int32_t)((frame->round && frame->to->sample_bytes == 1 ? 0.025 : 0.03) * LEVEL_ONE);
}

static double load(const uint8_t *sample, int sample_bytes)
{
    uint16_t word;
    float real;
    if (sample_bytes == 1)
        return *sample;
    if (sample_bytes == 2) {
        memcpy(&word, sample, sizeof(word));
        return word;
    }
    memcpy(&real, sample, sizeof(real));
    return real;
}

/* These two return the first wrong column, or `count`, and put the levels they read in `found`. */
static int check_bytes(const Frame *frame, int component, const uint8_t *row, int count,
                       int32_t *restrict found)
{
    const int32_t slack = slack_of(frame, component);
    const int step = frame->to->component[component].step;
    for (int x = 0; x < count; x++) {
        const int low = frame_staged(frame, frame->levels[x] - slack) >> LEVEL_BITS;
        const int high = frame_staged(frame, frame->levels[x] + slack) >> LEVEL_BITS;
        const int unwrapped = low + (uint8_t)(row[x * step] - low);
        if (unwrapped > high)
            return x;
        found[x] = unwrapped * LEVEL_ONE;
    }
    return count;
}

static int check_full_precision(const Frame *frame, int component, const uint8_t *row, int count,
                                int32_t *restrict found)
{
    const int32_t slack = slack_of(frame, component);
    const Coding coding = frame_coding(frame, component);
    const double levels_per_code = LEVEL_ONE / coding.step;
    for (int x = 0; x < count; x++) {
        const double code = load(row + x * coding.sample_bytes, coding.sample_bytes);
        const double low =
            full_precision_code(&coding, frame_staged(frame, frame->levels[x] - slack));
        const double high =
            slack ? full_precision_code(&coding, frame_staged(frame, frame->levels[x] + slack))
                  : low;
        if (!(code >= low && code <= high))
            return x;
        found[x] = (int32_t)((code - coding.zero) * levels_per_code);
        if (slack && frame->round && code != full_precision_code(&coding, level_round(found[x])))
            return x;
    }
    return count;
}

static void tally(const Frame *frame, const int32_t *found, int count, ModelAccuracy *accuracy)
{
    int64_t sum = 0;
    int32_t worst = 0, nearest = 0;
    for (int x = 0; x < count; x++) {
        const int32_t error = found[x] - level_staged(frame->levels[x], false, frame->saturate);
        const int32_t distance = error < 0 ? -error : error;
        sum += error;
        nearest += distance <= LEVEL_ONE / 2;
        worst = distance > worst ? distance : worst;
    }
    accuracy->samples += count;
    accuracy->nearest += nearest;
    accuracy->error_sum += (double)sum / LEVEL_ONE;
    accuracy->worst_error = fmax(accuracy->worst_error, (double)worst / LEVEL_ONE);
}

static void describe(const Frame *frame, int component, int x, int y, const uint8_t *sample,
                     ModelReport *report)
{
    static const char *const names[][3] = {
        [MODEL_RGB] = { "R", "G", "B" },
        [MODEL_YCBCR] = { "Y", "Cb", "Cr" },
    };
    const Coding coding = frame_coding(frame, component);
    const int32_t level = frame_staged(frame, frame->levels[x]);
    const double expected = coding.sample_bytes == 1 ? (uint8_t)(level >> LEVEL_BITS)
                                                     : full_precision_code(&coding, level);
    snprintf(report->difference, sizeof(report->difference),
             "%s at column %d, row %d is %.9g, expected %.9g: (%g, %g, %g) gives %.4f",
             names[frame->to->side][component], x, y, load(sample, coding.sample_bytes), expected,
             (double)frame->inputs[0][x] / INPUT_ONE, (double)frame->inputs[1][x] / INPUT_ONE,
             (double)frame->inputs[2][x] / INPUT_ONE, (double)frame->levels[x] / LEVEL_ONE);
}

static bool check_row(const Frame *frame, const CscSource *result, int component, int y,
                      ModelReport *report)
{
    const int count = frame_levels(frame, component, y);
    const int step = frame->to->component[component].step;
    const uint8_t *row = model_source_sample(frame->to, result, component, 0, y);
    const int x = frame->to->sample_bytes == 1
                      ? check_bytes(frame, component, row, count, frame->found)
                      : check_full_precision(frame, component, row, count, frame->found);
    if (x < count) {
        describe(frame, component, x, y, row + x * step, report);
        return false;
    }
    if (component == 0 && frame_has_spare_luma(frame) && row[x * step] != row[(x - 1) * step]) {
        snprintf(report->difference, sizeof(report->difference),
                 "the spare luma sample of row %d is %d, expected %d", y, row[x * step],
                 row[(x - 1) * step]);
        return false;
    }
    tally(frame, frame->found, count, &report->accuracy[component]);
    return true;
}

static bool check_alpha_row(const Frame *frame, const CscSource *result, int y, ModelReport *report)
{
    for (int x = 0; x < frame->conversion->width; x++) {
        const int alpha = *model_source_sample(frame->to, result, MODEL_ALPHA, x, y);
        if (alpha != frame_alpha(frame, x, y)) {
            snprintf(report->difference, sizeof(report->difference),
                     "%s at column %d, row %d is %d, expected %d",
                     frame->to->has_alpha ? "alpha" : "padding", x, y, alpha,
                     frame_alpha(frame, x, y));
            return false;
        }
    }
    return true;
}

bool model_check(const CscConversion *conversion, const CscSource *source, const CscSource *result,
                 ModelReport *report)
{
    Frame frame = frame_open(conversion, source);
    bool right = true;
    for (int c = 0; c < MODEL_COMPONENTS && frame.to->component[c].step; c++)
        for (int y = 0; right && y < model_rows(frame.to, c, conversion->height); y++)
            right = c == MODEL_ALPHA ? check_alpha_row(&frame, result, y, report)
                                     : check_row(&frame, result, c, y, report);
    frame_close(&frame);
    return right;
}
