/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Writes pictures: the ideal result of a conversion, and every input in turn. */

#include "frame.h"
#include "model.h"

static void convert_row(Frame *frame, const CscTarget *target, int component, int y)
{
    const ModelLayout *to = frame->to;
    const Coding coding = frame_coding(frame, component);
    const int count = frame_levels(frame, component, y);
    const int step = to->component[component].step;
    uint8_t *row = model_target_sample(to, target, component, 0, y);
    for (int x = 0; x < count; x++)
        frame->codes[x] = model_code_of(to, frame_value(frame, &coding, frame_dithered(frame, x)));
    model_store_codes(to, component, row, count, frame->codes);
    if (component == 0 && frame_has_spare_luma(frame))
        model_store(to, 0, row + count * step, frame->codes[count - 1]);
}

static void convert_alpha_row(const Frame *frame, const CscTarget *target, int y)
{
    const ModelLayout *to = frame->to;
    const int width = frame->conversion->width;
    for (int x = 0; x < width; x++)
        frame->codes[x] = model_code_of(to, frame_alpha(frame, x, y, 0));
    model_store_codes(to, MODEL_ALPHA, model_target_sample(to, target, MODEL_ALPHA, 0, y), width,
                      frame->codes);
}

static void convert_real_row(const Frame *frame, const CscTarget *target, int component, int y)
{
    const ModelLayout *to = frame->to;
    frame_real_codes(frame, component, y);
    model_store_codes(to, component, model_target_sample(to, target, component, 0, y),
                      frame->conversion->width, frame->codes);
}

static void convert_blended_row(const Frame *frame, const CscTarget *target, int component, int y)
{
    const ModelLayout *to = frame->to;
    const double *reals = frame_blend(frame, component, y);
    for (int x = 0; x < frame->conversion->width; x++)
        frame->codes[x] = model_code_of(to, reals[x]);
    model_store_codes(to, component, model_target_sample(to, target, component, 0, y),
                      frame->conversion->width, frame->codes);
}

void model_convert(const CscConversion *conversion, const CscSource *source,
                   const CscTarget *target)
{
    Frame frame = frame_open(conversion, source);
    for (int y = 0; y < conversion->height; y++) {
        for (int c = 0; c < MODEL_COMPONENTS; c++) {
            if (!model_has_component(frame.to, c))
                continue;
            if (frame.storage == STORED_AS_REAL)
                convert_real_row(&frame, target, c, y);
            else if (frame.storage == STORED_AS_BLEND)
                convert_blended_row(&frame, target, c, y);
            else if (c == MODEL_ALPHA)
                convert_alpha_row(&frame, target, y);
            else if (y < model_rows(frame.to, c, conversion->height))
                convert_row(&frame, target, c, y);
        }
    }
    frame_close(&frame);
}

void model_count_inputs(CscFormat format, int width, int height, uint32_t first,
                        const CscTarget *target)
{
    const ModelLayout *layout = model_layout(format);
    for (int c = 0; c < MODEL_COMPONENTS && layout->component[c].step; c++) {
        const int step = layout->component[c].step;
        uint32_t n = first;
        for (int y = 0; y < height; y++) {
            uint8_t *row = model_target_sample(layout, target, c, 0, y);
            for (int x = 0; x < width; x++, n++)
                row[x * step] = (uint8_t)(c == MODEL_ALPHA ? n % 257 : n >> (16 - 8 * c));
        }
    }
}
