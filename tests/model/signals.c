/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "model_signals.h"

bool model_halves_chroma(const CscConversion *conversion)
{
    const ModelLayout *from = model_layout(conversion->source_format);
    const ModelLayout *to = model_layout(conversion->target_format);
    return to->shift_x > from->shift_x || to->shift_y > from->shift_y;
}

bool model_has_background(const CscConversion *conversion)
{
    return conversion->background && model_layout(conversion->source_format)->has_alpha &&
           !model_layout(conversion->target_format)->has_alpha;
}

bool model_weighs_alpha(const CscConversion *conversion)
{
    return conversion->alpha == CSC_ALPHA_WEIGHTED && !conversion->source_premultiplied &&
           model_layout(conversion->source_format)->has_alpha &&
           model_layout(conversion->target_format)->has_alpha && model_halves_chroma(conversion);
}

static bool has_coloured_background(const CscConversion *conversion)
{
    const uint32_t rgb = conversion->background & 0xffffff;
    return model_has_background(conversion) && rgb != (rgb & 255) * 0x010101;
}

/* The luma of a coloured background depends on the matrix, even between greys. */
static bool is_all_grey(const CscConversion *conversion)
{
    const ModelLayout *from = model_layout(conversion->source_format);
    return model_is_grey(from) && !from->is_float &&
           model_is_grey(model_layout(conversion->target_format)) &&
           !has_coloured_background(conversion);
}

/* `side` is that of the format. */
static ModelSignal signal_of(const CscConversion *conversion, const ModelLayout *layout,
                             ModelSide side, CscMatrix matrix)
{
    const bool gbr = side == MODEL_YCBCR && matrix == CSC_MATRIX_GBR;
    return (ModelSignal){
        .layout = layout,
        .side = gbr ? MODEL_RGB : side,
        .gbr = gbr,
        .limited = side == MODEL_RGB ? conversion->rgb_range == CSC_RGB_RANGE_LIMITED
                                     : conversion->range == CSC_RANGE_LIMITED,
        .matrix = matrix,
        .location = conversion->chroma_location,
    };
}

/* From grey to grey the matrix has no name, as when both fields are zero. But gbr is no grey's. */
static CscMatrix target_matrix(const CscConversion *conversion)
{
    const bool is_ignored = is_all_grey(conversion) && conversion->matrix != CSC_MATRIX_GBR;
    return is_ignored ? 0 : conversion->matrix;
}

static CscMatrix source_matrix(const CscConversion *conversion)
{
    if (!conversion->source_matrix || is_all_grey(conversion))
        return target_matrix(conversion);
    return conversion->source_matrix;
}

ModelSignal model_source_signal(const CscConversion *conversion)
{
    const ModelLayout *layout = model_layout(conversion->source_format);
    const ModelSide side = model_source_side(layout, model_layout(conversion->target_format));
    CscMatrix matrix = source_matrix(conversion);
    /* What sets these two apart is their chroma, and grey has none. */
    if (model_is_grey(layout) && (matrix == CSC_MATRIX_YCGCO || matrix == CSC_MATRIX_GBR))
        matrix = CSC_MATRIX_BT601;

    ModelSignal signal = signal_of(conversion, layout, side, matrix);
    if (conversion->source_range)
        signal.limited = conversion->source_range == CSC_SOURCE_RANGE_LIMITED;
    if (conversion->source_location)
        signal.location = conversion->source_location - 1;
    return signal;
}

ModelSignal model_target_signal(const CscConversion *conversion)
{
    const ModelLayout *layout = model_layout(conversion->target_format);
    return signal_of(conversion, layout, model_target_side(layout), target_matrix(conversion));
}

bool model_keeps_side(const CscConversion *conversion)
{
    return model_source_signal(conversion).side == model_target_signal(conversion).side;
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

int model_counterpart(const CscConversion *conversion, int to)
{
    const ModelSignal in = model_source_signal(conversion), out = model_target_signal(conversion);
    return model_component_for(&in, model_channel_in(&out, to));
}

bool model_feeds(const CscConversion *conversion, int from, int to)
{
    const ModelSignal in = model_source_signal(conversion), out = model_target_signal(conversion);
    if (in.side != out.side || model_channel_in(&in, from) == model_channel_in(&out, to))
        return true;
    /* Luma adds alike to R, G and B, and so to no chroma. */
    return in.side == MODEL_YCBCR && in.matrix != out.matrix && from != 0;
}

bool model_has_whole_words(const CscConversion *conversion)
{
    const ModelSignal to = model_target_signal(conversion);
    const bool from_bytes =
        model_layout(conversion->source_format)->depth == 8 || model_uses_datasheet(conversion);
    const bool has_room = to.layout->is_float || (to.side == MODEL_YCBCR && to.layout->depth == 16);
    const bool blends_ycbcr = to.side == MODEL_RGB && model_has_background(conversion);
    return from_bytes && has_room && !blends_ycbcr && !model_keeps_side(conversion) &&
           !model_has_limited_rgb(conversion) &&
           signal_on(conversion, MODEL_YCBCR).matrix != CSC_MATRIX_YCGCO;
}

static bool is_limited_rgb16(const ModelSignal *signal)
{
    return signal->limited && model_is_rgb16(signal->layout);
}

/* RGB needs all three of its samples at every pixel. */
static bool lacks_room_for_gbr(const ModelSignal *signal)
{
    return signal->gbr && (model_is_subsampled(signal->layout) || model_is_grey(signal->layout));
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
        return from.layout->side == MODEL_YCBCR && model_target_side(to.layout) == MODEL_YCBCR &&
               conversion->source_matrix && !conversion->matrix;
    case CSC_ERROR_FLOAT_RANGE:
        return (from.layout->is_float && from.limited) || (to.layout->is_float && to.limited);
    case CSC_ERROR_DITHER_ROUND:
        return conversion->dither && conversion->round == CSC_STAGE_OFF;
    case CSC_ERROR_DITHER_FLOAT:
        return conversion->dither && to.layout->is_float;
    case CSC_ERROR_RGB565_RANGE:
        return is_limited_rgb16(&from) || is_limited_rgb16(&to);
    case CSC_ERROR_GBR_FORMAT:
        return lacks_room_for_gbr(&from) || lacks_room_for_gbr(&to);
    case CSC_ERROR_BACKGROUND:
        return conversion->background && conversion->background >> 24 != 255;
    case CSC_ERROR_BACKGROUND_MATRIX:
        return has_coloured_background(conversion) && from.side == MODEL_YCBCR &&
               to.side == MODEL_YCBCR && !to.matrix;
    case CSC_ERROR_DATASHEET_ALPHA:
        return (model_has_background(conversion) || model_weighs_alpha(conversion)) &&
               model_uses_datasheet(conversion);
    default:
        return false;
    }
}

bool model_is_valid(const CscConversion *conversion)
{
    for (CscError error = CSC_ERROR_DATASHEET_RANGE; error <= CSC_ERROR_DATASHEET_ALPHA; error++)
        if (model_has_conflict(conversion, error))
            return false;
    return true;
}
