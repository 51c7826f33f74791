/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/recipe.h"

#include <string.h>

#include "lib/formats.h"
#include "lib/stage.h"

enum {
    FIRST_RELEASE_SIZE = offsetof(CscConversion, max_tier) + sizeof(int32_t),
    LARGEST_PLAUSIBLE_SIZE = 1024,
};

CscError csc_import_conversion(const CscConversion *given, CscConversion *known)
{
    const size_t size = given->struct_size;
    if (size < FIRST_RELEASE_SIZE || size > LARGEST_PLAUSIBLE_SIZE)
        return CSC_ERROR_STRUCT_SIZE;

    /* Zero is every field's default, so a newer caller is fine until it sets a newer field. */
    for (size_t i = sizeof(*known); i < size; i++)
        if (((const uint8_t *)given)[i])
            return CSC_ERROR_STRUCT_SIZE;

    memset(known, 0, sizeof(*known));
    memcpy(known, given, size < sizeof(*known) ? size : sizeof(*known));
    return CSC_OK;
}

static CscError resolve_formats(const CscConversion *conversion, CscRecipe *recipe)
{
    const CscLayout *source = csc_layout(conversion->source_format);
    const CscLayout *target = csc_layout(conversion->target_format);
    if (!source || !target)
        return CSC_ERROR_FORMAT;
    if (source->is_rgb == target->is_rgb && !csc_is_grey(source) && !csc_is_grey(target))
        return CSC_ERROR_SAME_SIDE;
    if (!csc_format_is_writable(conversion->target_format))
        return CSC_ERROR_SOURCE_ONLY;

    recipe->forward = !target->is_rgb;
    recipe->rgb = recipe->forward ? source : target;
    recipe->ycbcr = recipe->forward ? target : source;
    recipe->datasheet = conversion->matrix == CSC_MATRIX_DATASHEET;
    recipe->limited_rgb = conversion->rgb_range == CSC_RGB_RANGE_LIMITED;

    return CSC_OK;
}

static CscError resolve_stages(const CscConversion *conversion, CscRecipe *recipe)
{
    const bool floats = csc_is_float(csc_target_layout(recipe));
    const bool staged = !floats && !csc_holds_whole_words(recipe);
    const CscError error =
        csc_resolve_stages(conversion->round, conversion->saturate, staged, &recipe->stages);
    if (error || conversion->dither == CSC_DITHER_NONE)
        return error;

    if (conversion->dither != CSC_DITHER_ORDERED)
        return CSC_ERROR_DITHER;
    if (conversion->round == CSC_STAGE_OFF)
        return CSC_ERROR_DITHER_ROUND;
    if (floats)
        return CSC_ERROR_DITHER_FLOAT;
    recipe->dither = recipe->stages.round;
    return CSC_OK;
}

static CscError resolve_matrix(const CscConversion *conversion, CscRecipe *recipe)
{
    if ((uint32_t)conversion->matrix > CSC_MATRIX_FCC)
        return CSC_ERROR_MATRIX;
    if ((uint32_t)conversion->range > CSC_RANGE_FULL)
        return CSC_ERROR_RANGE;
    if ((uint32_t)conversion->rgb_range > CSC_RGB_RANGE_LIMITED)
        return CSC_ERROR_RGB_RANGE;

    if (recipe->datasheet && conversion->range == CSC_RANGE_FULL)
        return CSC_ERROR_DATASHEET_RANGE;
    if (recipe->limited_rgb && recipe->datasheet)
        return CSC_ERROR_DATASHEET_RGB;
    if (recipe->limited_rgb && csc_is_float(recipe->rgb))
        return CSC_ERROR_FLOAT_RANGE;
    recipe->coefficients =
        recipe->datasheet
            ? &csc_datasheet_coefficients
            : &csc_accurate_coefficients[conversion->matrix - CSC_MATRIX_BT601][conversion->range];
    return CSC_OK;
}

static CscError resolve_axes(const CscConversion *conversion, CscRecipe *recipe)
{
    static const struct {
        int x, y;
    } sitings[] = {
        [CSC_CHROMA_LOCATION_LEFT] = { CSC_SITED_FIRST, CSC_SITED_CENTRE },
        [CSC_CHROMA_LOCATION_CENTER] = { CSC_SITED_CENTRE, CSC_SITED_CENTRE },
        [CSC_CHROMA_LOCATION_TOP_LEFT] = { CSC_SITED_FIRST, CSC_SITED_FIRST },
        [CSC_CHROMA_LOCATION_TOP] = { CSC_SITED_CENTRE, CSC_SITED_FIRST },
        [CSC_CHROMA_LOCATION_BOTTOM_LEFT] = { CSC_SITED_FIRST, CSC_SITED_SECOND },
        [CSC_CHROMA_LOCATION_BOTTOM] = { CSC_SITED_CENTRE, CSC_SITED_SECOND },
    };

    if (!csc_valid_dimensions(conversion->width, conversion->height))
        return CSC_ERROR_DIMENSIONS;
    if ((uint32_t)conversion->chroma > CSC_CHROMA_LANCZOS)
        return CSC_ERROR_CHROMA;
    if ((uint32_t)conversion->chroma_location > CSC_CHROMA_LOCATION_BOTTOM)
        return CSC_ERROR_CHROMA_LOCATION;

    const bool sited = conversion->chroma != CSC_CHROMA_FAST;
    recipe->horizontal = (CscAxis){
        .size = conversion->width,
        .subsampling = recipe->ycbcr->chroma_shift_x,
        .sited = sited,
        .siting = sitings[conversion->chroma_location].x,
    };
    recipe->vertical = (CscAxis){
        .size = conversion->height,
        .subsampling = recipe->ycbcr->chroma_shift_y,
        .sited = sited,
        /* With one row of chroma, the bottom field has none of its own. */
        .fields = conversion->interlaced && conversion->height > 1 << recipe->ycbcr->chroma_shift_y,
        .siting = sitings[conversion->chroma_location].y,
    };
    return CSC_OK;
}

/* Integer RGB in full range never rolls over, though overshoot and dither can leave the codes. */
static bool must_saturate(const CscRecipe *recipe)
{
    return recipe->forward && (recipe->filter || recipe->dither) && !csc_is_tabulated(recipe) &&
           !csc_is_float(recipe->rgb) && !recipe->limited_rgb;
}

CscError csc_resolve_recipe(const CscConversion *conversion, CscRecipe *recipe, CscFilter *filter)
{
    *recipe = (CscRecipe){ 0 };
    CscError error = resolve_formats(conversion, recipe);
    if (!error)
        error = resolve_stages(conversion, recipe);
    if (!error)
        error = resolve_matrix(conversion, recipe);
    if (!error)
        error = resolve_axes(conversion, recipe);
    if (error)
        return error;

    const bool subsampled = recipe->horizontal.subsampling || recipe->vertical.subsampling;
    if (conversion->chroma == CSC_CHROMA_LANCZOS && subsampled) {
        *filter =
            csc_make_filter(csc_lanczos, recipe->forward, &recipe->horizontal, &recipe->vertical);
        recipe->filter = filter;
    }
    recipe->stages.saturate |= must_saturate(recipe);
    return CSC_OK;
}
