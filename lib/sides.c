/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/sides.h"

#include "lib/formats.h"

static int32_t source_matrix(const CscConversion *conversion)
{
    return conversion->source_matrix ? conversion->source_matrix : conversion->matrix;
}

static void take_for_luma(CscLayout *grey)
{
    grey->is_ycbcr = true;
    grey->components[CSC_CB] = grey->components[CSC_CR] = (CscComponent){ 0 };
}

static void take_for_gbr(CscLayout *layout)
{
    const CscLayout ycbcr = *layout;
    layout->is_ycbcr = false;
    layout->components[CSC_G] = ycbcr.components[CSC_Y];
    layout->components[CSC_B] = ycbcr.components[CSC_CB];
    layout->components[CSC_R] = ycbcr.components[CSC_CR];
}

static CscSide describe_side(const CscConversion *conversion, uint32_t matrix, CscLayout *layout)
{
    CscSide side = { .layout = layout,
                     .limited = layout->is_ycbcr ? conversion->range == CSC_RANGE_LIMITED
                                                 : conversion->rgb_range == CSC_RGB_RANGE_LIMITED };
    if (matrix == CSC_MATRIX_GBR && csc_has_chroma(layout))
        take_for_gbr(layout);
    side.is_rgb = !layout->is_ycbcr;
    /* A matrix that has no row is refused later. */
    if (!side.is_rgb)
        side.matrix = &csc_coefficients[matrix < CSC_MATRICES ? matrix : 0];
    return side;
}

/* Grey is the same under every matrix. So it has its target's, or to RGB one that is fast. */
static int32_t matrix_of_grey(const CscConversion *conversion, const CscLayout *target)
{
    if (target->is_ycbcr)
        return conversion->matrix;
    return source_matrix(conversion) ? CSC_MATRIX_BT601 : CSC_MATRIX_DATASHEET;
}

CscError csc_describe_sides(const CscConversion *conversion, CscRecipe *recipe, CscRecipeRoom *room)
{
    CscLayout *source = &room->source.layout, *target = &room->target.layout;
    if (!csc_layout(conversion->source_format) || !csc_layout(conversion->target_format))
        return CSC_ERROR_FORMAT;
    if (!csc_format_is_writable(conversion->target_format))
        return CSC_ERROR_SOURCE_ONLY;
    *source = *csc_layout(conversion->source_format);
    *target = *csc_layout(conversion->target_format);

    source->clips = conversion->source_clip && csc_is_float(source);
    if (csc_is_grey(source) && !csc_is_float(source) && !target->is_ycbcr)
        take_for_luma(source);
    if (csc_is_grey(target))
        take_for_luma(target);

    const int32_t matrix =
        csc_is_grey(source) ? matrix_of_grey(conversion, target) : source_matrix(conversion);
    recipe->source = describe_side(conversion, matrix, source);
    recipe->target = describe_side(conversion, conversion->matrix, target);
    if (conversion->source_range)
        recipe->source.limited = conversion->source_range == CSC_SOURCE_RANGE_LIMITED;
    recipe->datasheet =
        !csc_keeps_side(recipe) &&
        (recipe->target.is_rgb ? matrix : conversion->matrix) == CSC_MATRIX_DATASHEET;
    recipe->background.applies = conversion->background && source->has_alpha && !target->has_alpha;
    return CSC_OK;
}

static bool is_subsampled(const CscLayout *layout)
{
    return layout->chroma_shift_x || layout->chroma_shift_y;
}

CscError csc_check_sides(const CscConversion *conversion)
{
    const CscLayout *source = csc_layout(conversion->source_format);
    const CscLayout *target = csc_layout(conversion->target_format);
    if (source->is_ycbcr && (target->is_ycbcr || csc_is_grey(target)) &&
        conversion->source_matrix && conversion->matrix == CSC_MATRIX_DATASHEET)
        return CSC_ERROR_DATASHEET_SOURCE;
    if (source_matrix(conversion) == CSC_MATRIX_GBR && is_subsampled(source))
        return CSC_ERROR_GBR_FORMAT;
    if (conversion->matrix == CSC_MATRIX_GBR && (is_subsampled(target) || csc_is_grey(target)))
        return CSC_ERROR_GBR_FORMAT;
    return CSC_OK;
}

static void stand_in(CscLayout *rgb16, int bits, int32_t white)
{
    rgb16->bits = bits;
    rgb16->white = white;
}

static bool is_full_range_rgb(const CscSide *side)
{
    return side->is_rgb && !side->limited && !csc_is_float(side->layout);
}

/* Between rgb16 and other such RGB, that stands in for it where it can, and needs no arithmetic. */
void csc_choose_stand_ins(CscRecipe *recipe, CscRecipeRoom *room)
{
    CscLayout *source = &room->source.layout, *target = &room->target.layout;
    const bool takes_nearest = is_full_range_rgb(&recipe->target) && !csc_is_rgb16(target) &&
                               recipe->stages.round && !recipe->dither;

    if (csc_is_rgb16(source) && recipe->datasheet)
        stand_in(source, 8, csc_top_code(8));
    else if (csc_is_rgb16(source) && takes_nearest)
        stand_in(source, target->bits, csc_top_code(target->bits));
    else if (csc_is_rgb16(source))
        stand_in(source, 16, CSC_RGB16_SOURCE_WHITE);
    if (!csc_is_rgb16(target))
        return;

    if (is_full_range_rgb(&recipe->source) && !recipe->background.applies)
        stand_in(target, source->bits, csc_full_white(source, source->bits));
    else
        stand_in(target, 16, CSC_RGB16_TARGET_WHITE);
    recipe->rgb16 = (CscRgb16Stages){ recipe->stages.round, recipe->dither };
    recipe->stages = (CscStages){ true, true };
    recipe->dither = false;
}
