/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "inputs.h"

#include "model_samples.h"

enum {
    FLOAT_LIMIT = 65536
};

static int nearest_byte(const ModelLayout *layout, double value)
{
    if (layout->is_float) {
        const volatile float product = (float)input_clamped(value, 0, 1) * 255; /* not an x87's */
        return (int)(product + 0.5);
    }
    if (layout->side == MODEL_RGB)
        return (int)(value * 255 / model_full_scale(layout) + 0.5);
    const int byte = ((int)value + (1 << (layout->depth - 9))) >> (layout->depth - 8);
    return byte < 255 ? byte : 255;
}

void inputs_read(const CscConversion *conversion, const CscSource *source, int component, int y,
                 double *inputs)
{
    const ModelLayout *layout = model_layout(conversion->source_format);
    const int count = model_columns(layout, component, conversion->width);
    model_load_values(layout, component, model_source_sample(layout, source, component, 0, y),
                      count, inputs);
    if (conversion->matrix == CSC_MATRIX_DATASHEET && layout->depth > 8)
        for (int x = 0; x < count; x++)
            inputs[x] = nearest_byte(layout, inputs[x]);
    else if (layout->is_float)
        for (int x = 0; x < count; x++)
            inputs[x] = input_clamped(inputs[x], -FLOAT_LIMIT, FLOAT_LIMIT);
}
