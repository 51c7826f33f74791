/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Writes pictures: the ideal result of a conversion, and every input in turn. */

#include <string.h>

#include "frame.h"
#include "model.h"

static void store(const Coding *coding, int32_t level, uint8_t *sample)
{
    if (coding->sample_bytes == 1) {
        *sample = (uint8_t)(level >> LEVEL_BITS);
    } else if (coding->sample_bytes == 2) {
        const uint16_t word = (uint16_t)full_precision_code(coding, level);
        memcpy(sample, &word, sizeof(word));
    } else {
        const float real = (float)full_precision_code(coding, level);
        memcpy(sample, &real, sizeof(real));
    }
}

static void convert_row(const Frame *frame, const CscTarget *target, int component, int y)
{
    const Coding coding = frame_coding(frame, component);
    const int count = frame_levels(frame, component, y);
    const int step = frame->to->component[component].step;
    uint8_t *row = model_target_sample(frame->to, target, component, 0, y);
    for (int x = 0; x < count; x++)
        store(&coding, frame_staged(frame, frame->levels[x]), row + x * step);
    if (component == 0 && frame_has_spare_luma(frame))
        row[count * step] = row[(count - 1) * step];
}

void model_convert(const CscConversion *conversion, const CscSource *source,
                   const CscTarget *target)
{
    Frame frame = frame_open(conversion, source);
    for (int c = 0; c < 3; c++)
        for (int y = 0; y < model_rows(frame.to, c, conversion->height); y++)
            convert_row(&frame, target, c, y);
    if (frame.to->component[MODEL_ALPHA].step)
        for (int y = 0; y < conversion->height; y++)
            for (int x = 0; x < conversion->width; x++)
                *model_target_sample(frame.to, target, MODEL_ALPHA, x, y) =
                    frame_alpha(&frame, x, y);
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
