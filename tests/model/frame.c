/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "frame.h"

#include <stdlib.h>

#include "inputs.h"

/* Bayer's thresholds, in 64ths. */
static const uint8_t thresholds[DITHER_SIDE][DITHER_SIDE] = {
    { 0, 32, 8, 40, 2, 34, 10, 42 },  { 48, 16, 56, 24, 50, 18, 58, 26 },
    { 12, 44, 4, 36, 14, 46, 6, 38 }, { 60, 28, 52, 20, 62, 30, 54, 22 },
    { 3, 35, 11, 43, 1, 33, 9, 41 },  { 51, 19, 59, 27, 49, 17, 57, 25 },
    { 15, 47, 7, 39, 13, 45, 5, 37 }, { 63, 31, 55, 23, 61, 29, 53, 21 },
};

static Storage storage_of(const ModelLayout *to, int input_depth, bool limited_rgb)
{
    if (limited_rgb)
        return STORED_AS_CODE;
    if (to->is_float)
        return input_depth == 8 ? STORED_AS_WORD_FLOAT : STORED_AS_FLOAT;
    const bool words = input_depth == 8 && to->side == MODEL_YCBCR && to->depth == 16;
    return words ? STORED_AS_WORD : STORED_AS_CODE;
}

static bool stage_is_on(int stage, Storage storage)
{
    return stage == CSC_STAGE_AUTO ? storage == STORED_AS_CODE : stage == CSC_STAGE_ON;
}

static void *allocate_rows(int count, size_t row_bytes)
{
    void *rows = malloc(count * row_bytes);
    if (!rows)
        abort();
    return rows;
}

Frame frame_open(const CscConversion *conversion, const CscSource *source)
{
    const ModelLayout *from = model_layout(conversion->source_format);
    const ModelLayout *to = model_layout(conversion->target_format);
    const bool datasheet = conversion->matrix == CSC_MATRIX_DATASHEET;
    const bool forward = to->side == MODEL_YCBCR, takes_floats = from->is_float && !datasheet;
    const int input_depth = datasheet ? 8 : from->depth;
    const bool limited_rgb = conversion->rgb_range == CSC_RGB_RANGE_LIMITED;
    const Storage storage = storage_of(to, input_depth, limited_rgb);
    const int level_depth = storage == STORED_AS_CODE ? to->depth : input_depth;
    const Level top = (1 << level_depth) - 1;
    const double input_white = datasheet ? 255 : model_full_scale(from);
    const double rgb_top = forward ? input_white : (double)top, rgb_unit = (rgb_top + 1) / 256;
    const bool round = storage != STORED_AS_FLOAT && stage_is_on(conversion->round, storage);
    const bool saturate = stage_is_on(conversion->saturate, storage);

    /* Full-range integer RGB never rolls over, though chroma may fill the top code's fraction. */
    const bool bounded = forward && !takes_floats && !limited_rgb;
    Stages stages = stages_of(round, saturate || bounded, top);
    if (bounded && !round && !saturate)
        stages.most += LEVEL_ONE - 1;

    const size_t width = conversion->width;
    double *reals = allocate_rows(7, width * sizeof(*reals));
    Level *levels = allocate_rows(2, width * sizeof(*levels));
    return (Frame){
        .conversion = conversion,
        .from = from,
        .to = to,
        .resampler = { conversion, source, reals + 5 * width, reals + 6 * width },
        .equations = {
            .direction = forward ? CSC_RGB_TO_YCBCR : CSC_YCBCR_TO_RGB,
            .matrix = conversion->matrix,
            .range = conversion->range,
            .ycbcr_depth = forward ? level_depth : input_depth,
            .rgb_black = limited_rgb ? 16 * rgb_unit : 0,
            .rgb_white = limited_rgb ? 235 * rgb_unit : rgb_top,
        },
        .input_depth = input_depth,
        .storage = storage,
        .top = top,
        .round = round,
        .saturate = saturate,
        .stages = stages,
        .inputs = { reals, reals + width, reals + 2 * width },
        .outliers = takes_floats ? reals + 3 * width : NULL,
        .inputs_row = -1,
        .levels = levels,
        .values = reals + 4 * width,
        .found = levels + width,
    };
}

void frame_close(Frame *frame)
{
    free(frame->inputs[0]);
    free(frame->levels);
}

int frame_levels(Frame *frame, int component, int y)
{
    const bool subsampled = component && frame->to->shift_x;
    if (y != frame->inputs_row || subsampled != frame->inputs_subsampled) {
        for (int c = 0; c < 3; c++)
            resample_row(&frame->resampler, c, component, y, frame->inputs[c]);
        if (frame->outliers)
            resample_outliers(&frame->resampler, component, y, frame->outliers);
        frame->inputs_row = y;
        frame->inputs_subsampled = subsampled;
    }
    if (frame->conversion->dither && frame->round)
        for (int x = 0; x < DITHER_SIDE; x++)
            frame->dither[x] = (Level)(thresholds[y % DITHER_SIDE][x] - 32) * (LEVEL_ONE / 64);
    const int count = model_columns(frame->to, component, frame->conversion->width);
    equations_apply(&frame->equations, component, frame->inputs, frame->levels, count);
    return count;
}

Level frame_level_with(const Frame *frame, int component, int x, const double errors[3])
{
    double inputs[3];
    for (int c = 0; c < 3; c++)
        inputs[c] = frame->inputs[c][x] + errors[c];
    Level level;
    equations_apply(&frame->equations, component, (double *[]){ inputs, inputs + 1, inputs + 2 },
                    &level, 1);
    return level;
}

double frame_alpha(const Frame *frame, int x, int y, double error)
{
    const ModelLayout *from = frame->from, *to = frame->to;
    if (!to->has_alpha)
        return model_top_code(to, MODEL_ALPHA);
    if (!from->has_alpha)
        return model_full_scale(to);

    const uint8_t *sample = model_source_sample(from, frame->resampler.source, MODEL_ALPHA, x, y);
    const double value = model_value_of(from, model_load(from, MODEL_ALPHA, sample));
    const double opacity = input_clamped(value / model_full_scale(from), 0, 1);
    if (to->is_float) {
        const volatile float real = (float)opacity; /* rounding a quotient twice does no harm */
        return real;
    }
    return (int32_t)(opacity * model_full_scale(to) + error + 0.5);
}

bool frame_has_spare_luma(const Frame *frame)
{
    return frame->to->shift_x && model_planes(frame->to) == 1 && frame->conversion->width % 2;
}

Coding frame_coding(const Frame *frame, int component)
{
    if (frame->storage != STORED_AS_WORD)
        return (Coding){ frame->storage, 0, frame->to->is_float ? 1.0 / (double)frame->top : 1 };
    if (frame->conversion->range == CSC_RANGE_LIMITED)
        return (Coding){ STORED_AS_WORD, 0, 256 };
    /* H.273 stretches full range to 65535, with neutral chroma at 32768. */
    return (Coding){ STORED_AS_WORD, component ? 32768 - 128 * 257 : 0, 257 };
}

double frame_value(const Frame *frame, const Coding *coding, Level level)
{
    if (coding->storage != STORED_AS_CODE)
        return fractional_value(coding, level_staged(&frame->stages, level));
    if (llabs(level) > SATURATING_FULL_SCALES * (frame->top + 1) * LEVEL_ONE)
        return level < 0 ? 0 : (double)frame->top;
    return (double)(level_staged(&frame->stages, level) >> LEVEL_BITS & frame->top);
}
