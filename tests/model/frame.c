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

static Storage storage_of(const CscConversion *conversion)
{
    const bool floats = model_layout(conversion->target_format)->is_float;
    if (model_has_whole_words(conversion))
        return floats ? STORED_AS_WORD_FLOAT : STORED_AS_WORD;
    if (floats && model_has_background(conversion))
        return model_layout(conversion->source_format)->is_float ? STORED_AS_BLEND
                                                                 : STORED_AS_FLOAT;
    if (floats)
        return model_keeps_side(conversion) ? STORED_AS_REAL : STORED_AS_FLOAT;
    return STORED_AS_CODE;
}

static bool stage_is_on(int stage, Storage storage)
{
    return stage == CSC_STAGE_AUTO ? storage == STORED_AS_CODE : stage == CSC_STAGE_ON;
}

static void *allocate_rows(int count, size_t row_bytes)
{
    void *rows = calloc(count, row_bytes);
    if (!rows)
        abort();
    return rows;
}

/* Of a source component as the matrix sees it, or 0 for floats. */
static int input_depth_of(const CscConversion *conversion, int component)
{
    const ModelLayout *from = model_layout(conversion->source_format);
    if (model_uses_datasheet(conversion))
        return 8;
    return from->is_float ? 0 : model_depth(from, component);
}

static int level_depth_of(const CscConversion *conversion, Storage storage, int component)
{
    if (storage == STORED_AS_CODE)
        return model_depth(model_layout(conversion->target_format), component);
    return storage == STORED_AS_REAL ? 0 : input_depth_of(conversion, component);
}

Frame frame_open(const CscConversion *conversion, const CscSource *source)
{
    const ModelSignal in = model_source_signal(conversion), out = model_target_signal(conversion);
    const ModelLayout *from = in.layout, *to = out.layout;
    const bool datasheet = model_uses_datasheet(conversion);
    const bool takes_floats = from->is_float && !datasheet;
    const Storage storage = storage_of(conversion);
    int input_depths[3], level_depths[3];
    for (int c = 0; c < 3; c++) {
        input_depths[c] = input_depth_of(conversion, c);
        level_depths[c] = level_depth_of(conversion, storage, c);
    }

    const size_t width = conversion->width;
    double *reals = allocate_rows(7, width * sizeof(*reals));
    Level *levels = allocate_rows(2, width * sizeof(*levels));
    Frame frame = {
        .conversion = conversion,
        .from = from,
        .to = to,
        .resampler = { conversion, source, reals + 5 * width, reals + 6 * width, false },
        .equations = { datasheet, encoding_of(&in, input_depths), encoding_of(&out, level_depths) },
        .storage = storage,
        .level_depths = { level_depths[0], level_depths[1], level_depths[2] },
        .round = storage != STORED_AS_FLOAT && stage_is_on(conversion->round, storage),
        .saturate = model_is_rgb16(to) || stage_is_on(conversion->saturate, storage),
        .bounded = in.side == MODEL_RGB && out.side == MODEL_YCBCR && !takes_floats && !in.limited,
        .inputs = { reals, reals + width, reals + 2 * width },
        .inputs_at = { -1, -1, -1 },
        .outliers = takes_floats ? reals + 3 * width : NULL,
        .levels = levels,
        .values = reals + 4 * width,
        .found = levels + width,
        .codes = allocate_rows(1, width * sizeof(uint32_t)),
    };
    frame.transparency = transparency_create(&frame.resampler, &frame.equations.from);
    return frame;
}

void frame_close(Frame *frame)
{
    free(frame->inputs[0]);
    free(frame->levels);
    free(frame->codes);
    free(frame->transparency);
}

static Level top_of(const Frame *frame, int component)
{
    return ((Level)1 << frame->level_depths[component]) - 1;
}

static void set_stages(Frame *frame, int component, int y)
{
    frame->top = top_of(frame, component);
    frame->stages = stages_of(frame->round, frame->saturate || frame->bounded, frame->top);
    /* Full-range integer RGB never rolls over, though chroma may fill the top code's fraction. */
    if (frame->bounded && !frame->round && !frame->saturate)
        frame->stages.most += LEVEL_ONE - 1;
    if (frame->conversion->dither && frame->round)
        for (int x = 0; x < DITHER_SIDE; x++)
            frame->dither[x] = (Level)(thresholds[y % DITHER_SIDE][x] - 32) * (LEVEL_ONE / 64);
}

int frame_levels(Frame *frame, int component, int y)
{
    const int place = 2 * y + (component && frame->to->shift_x);
    bool fresh = false;
    for (int c = 0; c < 3; c++) {
        /* An input that has no term keeps what it held. */
        if (frame->inputs_at[c] == place || !model_feeds(frame->conversion, c, component))
            continue;
        if (frame->transparency)
            transparency_row(frame->transparency, c, component, y, frame->inputs[c]);
        else
            resample_row(&frame->resampler, c, component, y, frame->inputs[c]);
        frame->inputs_at[c] = place;
        fresh = true;
    }
    if (fresh && frame->outliers && frame->transparency)
        transparency_outliers(frame->transparency, component, y, frame->outliers);
    else if (fresh && frame->outliers)
        resample_outliers(&frame->resampler, component, y, frame->outliers);
    set_stages(frame, component, y);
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

bool frame_copies_bits(const Frame *frame, int component)
{
    return frame->from->depth == frame->to->depth && !frame->conversion->source_clip &&
           (component == MODEL_ALPHA || !frame->saturate);
}

/* `c` is the source's component. */
static uint32_t real_code(const Frame *frame, int c, uint32_t code, bool clamps)
{
    const Encoding *e = &frame->equations.from;
    const double value = model_value_of(frame->from, code);
    const double real = frame->from->is_float ? input_tamed(value, frame->conversion->source_clip)
                                              : (value - e->zero[c]) / e->span[c];
    return model_code_of(frame->to, clamps ? input_clamped(real, 0, 1) : real);
}

void frame_real_codes(const Frame *frame, int component, int y)
{
    const ModelLayout *from = frame->from;
    const int width = frame->conversion->width;
    const bool alpha = component == MODEL_ALPHA, clamps = frame->saturate && !alpha;
    if (alpha && !(from->is_float && from->has_alpha)) {
        for (int x = 0; x < width; x++)
            frame->codes[x] = model_code_of(frame->to, frame_alpha(frame, x, y, 0));
        return;
    }

    const int c = model_counterpart(frame->conversion, component);
    const bool copies = frame_copies_bits(frame, component);
    for (int x = 0; x < width; x++) {
        const uint32_t code =
            model_load(from, c, model_source_sample(from, frame->resampler.source, c, x, y));
        frame->codes[x] = copies ? code : real_code(frame, c, code, clamps);
    }
}

const double *frame_blend(const Frame *frame, int component, int y)
{
    double *reals = frame->inputs[component];
    transparency_row(frame->transparency, component, component, y, reals);
    for (int x = 0; frame->saturate && x < frame->conversion->width; x++)
        reals[x] = input_clamped(reals[x], 0, 1);
    return reals;
}

bool frame_has_spare_luma(const Frame *frame)
{
    return frame->to->shift_x && model_planes(frame->to) == 1 && frame->conversion->width % 2;
}

Coding frame_coding(const Frame *frame, int component)
{
    if (frame->to->is_float)
        return (Coding){ frame->storage, 0, 1.0 / (double)top_of(frame, component) };
    if (frame->storage == STORED_AS_CODE)
        return (Coding){ STORED_AS_CODE, 0, 1 };
    if (frame->equations.to.signal.limited)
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
