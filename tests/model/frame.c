/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "frame.h"

#include <stdlib.h>

#include "resample.h"

static bool stage_is_on(int stage, const ModelLayout *to)
{
    return stage == CSC_STAGE_AUTO ? to->sample_bytes == 1 : stage == CSC_STAGE_ON;
}

Frame frame_open(const CscConversion *conversion, const CscSource *source)
{
    const ModelLayout *to = model_layout(conversion->target_format);
    const size_t width = conversion->width;
    int32_t *rows = malloc(5 * width * sizeof(*rows));
    if (!rows)
        abort();
    return (Frame){
        .conversion = conversion,
        .source = source,
        .from = model_layout(conversion->source_format),
        .to = to,
        .round = stage_is_on(conversion->round, to),
        .saturate = stage_is_on(conversion->saturate, to),
        /* Full-range chroma peaks at exactly 255.5, and must not round up and roll over. */
        .ceiling = to->side == MODEL_YCBCR ? LEVEL_WHITE + LEVEL_ONE / 2 - 1 : INT32_MAX,
        .levels = rows,
        .inputs = { rows + width, rows + 2 * width, rows + 3 * width },
        .found = rows + 4 * width,
    };
}

void frame_close(Frame *frame)
{
    free(frame->levels);
}

int frame_levels(const Frame *frame, int component, int y)
{
    const CscDirection direction =
        frame->to->side == MODEL_RGB ? CSC_YCBCR_TO_RGB : CSC_RGB_TO_YCBCR;
    const int count = model_columns(frame->to, component, frame->conversion->width);
    for (int c = 0; c < 3; c++)
        resample_row(frame->conversion, frame->source, c, component, y, frame->inputs[c]);
    equations_apply(frame->conversion, direction, component, frame->inputs, frame->levels, count);
    return count;
}

uint8_t frame_alpha(const Frame *frame, int x, int y)
{
    if (!frame->from->has_alpha || !frame->to->has_alpha)
        return 255;
    return *model_source_sample(frame->from, frame->source, MODEL_ALPHA, x, y);
}

bool frame_has_spare_luma(const Frame *frame)
{
    return frame->to->shift_x && model_planes(frame->to) == 1 && frame->conversion->width % 2;
}

Coding frame_coding(const Frame *frame, int component)
{
    const int bytes = frame->to->sample_bytes;
    if (bytes != 2)
        return (Coding){ bytes, 0, bytes == 1 ? 1 : 1.0 / 255 };
    if (frame->conversion->range == CSC_RANGE_LIMITED)
        return (Coding){ bytes, 0, 256 };
    /* H.273 stretches full range to 65535, with neutral chroma at 32768. */
    return (Coding){ bytes, component ? 32768 - 128 * 257 : 0, 257 };
}
