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
        model_store(to, component, row + x * step,
                    model_code_of(to, frame_value(frame, &coding, frame_dithered(frame, x))));
    if (component == 0 && frame_has_spare_luma(frame))
        model_store(to, 0, row + count * step, model_load(to, 0, row + (count - 1) * step));
}

static void convert_alpha_row(const Frame *frame, const CscTarget *target, int y)
{
    const ModelLayout *to = frame->to;
    for (int x = 0; x < frame->conversion->width; x++)
        model_store(to, MODEL_ALPHA, model_target_sample(to, target, MODEL_ALPHA, x, y),
                    model_code_of(to, frame_alpha(frame, x, y, 0)));
}

static void convert_real_row(const Frame *frame, const CscTarget *target, int component, int y)
{
    const ModelLayout *to = frame->to;
    for (int x = 0; x < frame->conversion->width; x++)
        model_store(to, component, model_target_sample(to, target, component, x, y),
                    frame_real_code(frame, component, x, y));
}

void model_convert(const CscConversion *conversion, const CscSource *source,
                   const CscTarget *target)
{
    Frame frame = frame_open(conversion, source);
    for (int y = 0; y < conversion->height; y++) {
        for (int c = 0; c < MODEL_COMPONENTS && frame.to->component[c].step; c++) {
            if (frame.storage == STORED_AS_REAL)
                convert_real_row(&frame, target, c, y);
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
