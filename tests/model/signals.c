/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "model_signals.h"

static ModelSignal signal_of(const CscConversion *conversion, CscFormat format, ModelSide side)
{
    return (ModelSignal){
        .layout = model_layout(format),
        .side = side,
        .limited = side == MODEL_RGB ? conversion->rgb_range == CSC_RGB_RANGE_LIMITED
                                     : conversion->range == CSC_RANGE_LIMITED,
        .matrix = conversion->matrix,
        .location = conversion->chroma_location,
    };
}

ModelSignal model_source_signal(const CscConversion *conversion)
{
    const ModelSide side = model_source_side(model_layout(conversion->source_format),
                                             model_layout(conversion->target_format));
    ModelSignal signal = signal_of(conversion, conversion->source_format, side);
    if (conversion->source_range)
        signal.limited = conversion->source_range == CSC_SOURCE_RANGE_LIMITED;
    if (conversion->source_matrix)
        signal.matrix = conversion->source_matrix;
    if (conversion->source_location)
        signal.location = conversion->source_location - 1;
    return signal;
}

ModelSignal model_target_signal(const CscConversion *conversion)
{
    const CscFormat format = conversion->target_format;
    return signal_of(conversion, format, model_layout(format)->side);
}

bool model_keeps_side(const CscConversion *conversion)
{
    return model_layout(conversion->source_format)->side ==
           model_layout(conversion->target_format)->side;
}

/* The target, if both are on that side. */
static ModelSignal signal_on(const CscConversion *conversion, ModelSide side)
{
    const ModelSignal target = model_target_signal(conversion);
    return target.side == side ? target : model_source_signal(conversion);
}

bool model_uses_datasheet(const CscConversion *conversion)
{
    return !model_keeps_side(conversion) &&
           signal_on(conversion, MODEL_YCBCR).matrix == CSC_MATRIX_DATASHEET;
}

bool model_has_limited_rgb(const CscConversion *conversion)
{
    const ModelSignal from = model_source_signal(conversion), to = model_target_signal(conversion);
    return (from.side == MODEL_RGB && from.limited) || (to.side == MODEL_RGB && to.limited);
}

bool model_feeds(const CscConversion *conversion, int from, int to)
{
    if (from == to || !model_keeps_side(conversion))
        return true;
    /* Luma adds alike to R, G and B, and so to no chroma. */
    const ModelSignal source = model_source_signal(conversion);
    return source.side == MODEL_YCBCR && (int)source.matrix != conversion->matrix && from != 0;
}

bool model_has_whole_words(const CscConversion *conversion)
{
    const ModelLayout *to = model_layout(conversion->target_format);
    const bool from_bytes =
        model_layout(conversion->source_format)->depth == 8 || model_uses_datasheet(conversion);
    return from_bytes && (to->is_float || (to->side == MODEL_YCBCR && to->depth == 16)) &&
           !model_keeps_side(conversion) && !model_has_limited_rgb(conversion);
}

bool model_has_conflict(const CscConversion *conversion, CscError error)
{
    const ModelSignal from = model_source_signal(conversion), to = model_target_signal(conversion);
    switch (error) {
    case CSC_ERROR_SOURCE_ONLY:
        return !model_is_writable(to.layout);
    case CSC_ERROR_DATASHEET_RANGE:
        return model_uses_datasheet(conversion) && !signal_on(conversion, MODEL_YCBCR).limited;
    case CSC_ERROR_DATASHEET_RGB:
        return model_uses_datasheet(conversion) && model_has_limited_rgb(conversion);
    case CSC_ERROR_DATASHEET_SOURCE:
        return from.side == MODEL_YCBCR && to.side == MODEL_YCBCR && from.matrix && !to.matrix;
    case CSC_ERROR_FLOAT_RANGE:
        return (from.layout->is_float && from.limited) || (to.layout->is_float && to.limited);
    case CSC_ERROR_DITHER_ROUND:
        return conversion->dither && conversion->round == CSC_STAGE_OFF;
    case CSC_ERROR_DITHER_FLOAT:
        return conversion->dither && to.layout->is_float;
    default:
        return false;
    }
}
