/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "inputs.h"

#include "model_samples.h"
#include "model_signals.h"

/* `top` is the highest code of the value's component. */
static int nearest_byte(const ModelLayout *layout, ModelSide side, double top, double value)
{
    if (layout->is_float) {
        const volatile float product = (float)input_clamped(value, 0, 1) * 255; /* not an x87's */
        return (int)(product + 0.5);
    }
    if (side == MODEL_RGB)
        return (int)(value * 255 / top + 0.5);
    const int byte = ((int)value + (1 << (layout->depth - 9))) >> (layout->depth - 8);
    return byte < 255 ? byte : 255;
}

static void read_values(const ModelLayout *layout, ModelSide side, const CscSource *source,
                        int component, int y, int count, double *values)
{
    if (model_is_grey(layout) && side == MODEL_YCBCR && component)
        for (int x = 0; x < count; x++)
            values[x] = 1 << (layout->depth - 1);
    else if (model_has_palette(layout))
        for (int x = 0; x < count; x++)
            values[x] =
                model_load(layout, component, model_source_sample(layout, source, component, x, y));
    else
        model_load_values(layout, component, model_source_sample(layout, source, component, 0, y),
                          count, values);
}

void inputs_read(const CscConversion *conversion, const CscSource *source, int component, int y,
                 double *inputs)
{
    const ModelSignal signal = model_source_signal(conversion);
    const ModelLayout *layout = signal.layout;
    const int count = model_columns(layout, component, conversion->width);
    read_values(layout, signal.side, source, component, y, count, inputs);
    if (layout->depth != 8 && model_uses_datasheet(conversion)) {
        const double top = model_top_code(layout, component);
        for (int x = 0; x < count; x++)
            inputs[x] = nearest_byte(layout, signal.side, top, inputs[x]);
    } else if (layout->is_float && conversion->source_clip) {
        for (int x = 0; x < count; x++)
            inputs[x] = input_tamed(inputs[x], true);
    } else if (layout->is_float) {
        for (int x = 0; x < count; x++)
            inputs[x] = input_tamed(inputs[x], false);
    }
}

void inputs_read_alpha(const CscConversion *conversion, const CscSource *source, int y,
                       double *alpha)
{
    const ModelLayout *layout = model_layout(conversion->source_format);
    const double opaque = model_full_scale(layout);
    read_values(layout, MODEL_RGB, source, MODEL_ALPHA, y, conversion->width, alpha);
    for (int x = 0; x < conversion->width; x++)
        alpha[x] = input_clamped(alpha[x] / opaque, 0, 1);
}
