/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/resolve.h"

#include <string.h>

#include "lib/formats.h"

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
    if (source->is_ycbcr == target->is_ycbcr && !csc_is_grey(source) && !csc_is_grey(target))
        return CSC_ERROR_SAME_SIDE;
    if (!csc_format_is_writable(conversion->target_format))
        return CSC_ERROR_SOURCE_ONLY;

    recipe->source.layout = source;
    recipe->target.layout = target;
    return CSC_OK;
}

/* A description has one matrix, for whichever side is YCbCr. Grey counts as the other side. */
static void describe_sides(const CscConversion *conversion, CscRecipe *recipe)
{
    const bool to_ycbcr = recipe->target.layout->is_ycbcr;
    CscSide *ycbcr = to_ycbcr ? &recipe->target : &recipe->source;
    CscSide *rgb = to_ycbcr ? &recipe->source : &recipe->target;
    rgb->is_rgb = true;
    const bool known = (uint32_t)conversion->matrix < CSC_MATRICES;
    ycbcr->matrix = &csc_coefficients[known ? conversion->matrix : 0];
    ycbcr->limited = conversion->range == CSC_RANGE_LIMITED;
    rgb->limited = conversion->rgb_range == CSC_RGB_RANGE_LIMITED;
    recipe->datasheet = conversion->matrix == CSC_MATRIX_DATASHEET;
}

CscError csc_resolve_stages(uint32_t round, uint32_t saturate, bool automatic, CscStages *stages)
{
    if (round > CSC_STAGE_OFF || saturate > CSC_STAGE_OFF)
        return CSC_ERROR_STAGE;
    stages->round = round == CSC_STAGE_AUTO ? automatic : round == CSC_STAGE_ON;
    stages->saturate = saturate == CSC_STAGE_AUTO ? automatic : saturate == CSC_STAGE_ON;
    return CSC_OK;
}

static bool has_stages_by_default(const CscRecipe *recipe)
{
    return !csc_is_float(recipe->target.layout) && !csc_holds_whole_words(recipe);
}

CscStage csc_auto_stage(const CscConversion *conversion)
{
    CscConversion known;
    CscRecipe recipe = { 0 };
    if (!conversion || csc_import_conversion(conversion, &known) ||
        resolve_formats(&known, &recipe))
        return CSC_STAGE_AUTO;
    describe_sides(&known, &recipe);
    return has_stages_by_default(&recipe) ? CSC_STAGE_ON : CSC_STAGE_OFF;
}

static CscError resolve_stages(const CscConversion *conversion, CscRecipe *recipe)
{
    const CscError error = csc_resolve_stages(conversion->round, conversion->saturate,
                                              has_stages_by_default(recipe), &recipe->stages);
    if (error || conversion->dither == CSC_DITHER_NONE)
        return error;

    if (conversion->dither != CSC_DITHER_ORDERED)
        return CSC_ERROR_DITHER;
    if (conversion->round == CSC_STAGE_OFF)
        return CSC_ERROR_DITHER_ROUND;
    if (csc_is_float(recipe->target.layout))
        return CSC_ERROR_DITHER_FLOAT;
    recipe->dither = recipe->stages.round;
    return CSC_OK;
}

static CscError check_matrix(const CscConversion *conversion, const CscRecipe *recipe)
{
    if ((uint32_t)conversion->matrix >= CSC_MATRICES)
        return CSC_ERROR_MATRIX;
    if ((uint32_t)conversion->range > CSC_RANGE_FULL)
        return CSC_ERROR_RANGE;
    if ((uint32_t)conversion->rgb_range > CSC_RGB_RANGE_LIMITED)
        return CSC_ERROR_RGB_RANGE;

    if (recipe->datasheet && conversion->range == CSC_RANGE_FULL)
        return CSC_ERROR_DATASHEET_RANGE;
    if (csc_has_limited_rgb(recipe) && recipe->datasheet)
        return CSC_ERROR_DATASHEET_RGB;
    if (csc_has_limited_rgb(recipe) &&
        (csc_is_float(recipe->source.layout) || csc_is_float(recipe->target.layout)))
        return CSC_ERROR_FLOAT_RANGE;
    return CSC_OK;
}

static CscError check_axes(const CscConversion *conversion)
{
    if (!csc_valid_dimensions(conversion->width, conversion->height))
        return CSC_ERROR_DIMENSIONS;
    if ((uint32_t)conversion->chroma > CSC_CHROMA_LANCZOS)
        return CSC_ERROR_CHROMA;
    if ((uint32_t)conversion->chroma_location > CSC_CHROMA_LOCATION_BOTTOM)
        return CSC_ERROR_CHROMA_LOCATION;
    return CSC_OK;
}

static void describe_axes(const CscConversion *conversion, CscSide *side)
{
    static const struct {
        int x, y;
    } sitings[] = {
        [CSC_CHROMA_LOCATION_LEFT] = { CSC_SITED_FIRST, CSC_SITED_CENTER },
        [CSC_CHROMA_LOCATION_CENTER] = { CSC_SITED_CENTER, CSC_SITED_CENTER },
        [CSC_CHROMA_LOCATION_TOP_LEFT] = { CSC_SITED_FIRST, CSC_SITED_FIRST },
        [CSC_CHROMA_LOCATION_TOP] = { CSC_SITED_CENTER, CSC_SITED_FIRST },
        [CSC_CHROMA_LOCATION_BOTTOM_LEFT] = { CSC_SITED_FIRST, CSC_SITED_SECOND },
        [CSC_CHROMA_LOCATION_BOTTOM] = { CSC_SITED_CENTER, CSC_SITED_SECOND },
    };

    const bool sited = conversion->chroma != CSC_CHROMA_FAST;
    side->horizontal = (CscAxis){
        .size = conversion->width,
        .subsampling = side->layout->chroma_shift_x,
        .sited = sited,
        .siting = sitings[conversion->chroma_location].x,
    };
    side->vertical = (CscAxis){
        .size = conversion->height,
        .subsampling = side->layout->chroma_shift_y,
        .sited = sited,
        /* With one row of chroma, the bottom field has none of its own. */
        .fields = conversion->interlaced && conversion->height > 1 << side->layout->chroma_shift_y,
        .siting = sitings[conversion->chroma_location].y,
    };
}

static void give_taps(CscSide *side, bool down, CscLanczos *room)
{
    if (!csc_is_subsampled(side))
        return;
    *room = csc_make_lanczos(csc_lanczos_curve, down, &side->horizontal, &side->vertical);
    side->lanczos = room;
}

/* Integer RGB in full range never rolls over, though overshoot and dither can leave the codes. */
static bool must_saturate(const CscRecipe *recipe)
{
    const CscSide *source = &recipe->source;
    return source->is_rgb && !source->limited && !csc_is_float(source->layout) &&
           (recipe->target.lanczos || recipe->dither) && !csc_has_byte_constants(recipe);
}

CscError csc_resolve_recipe(const CscConversion *conversion, CscRecipe *recipe, CscRecipeTaps *taps)
{
    *recipe = (CscRecipe){ 0 };
    CscError error = resolve_formats(conversion, recipe);
    if (error)
        return error;
    describe_sides(conversion, recipe);
    error = resolve_stages(conversion, recipe);
    if (!error)
        error = check_matrix(conversion, recipe);
    if (!error)
        error = check_axes(conversion);
    if (error)
        return error;

    describe_axes(conversion, &recipe->source);
    describe_axes(conversion, &recipe->target);
    if (conversion->chroma == CSC_CHROMA_LANCZOS) {
        give_taps(&recipe->source, false, &taps->source);
        give_taps(&recipe->target, true, &taps->target);
    }
    recipe->stages.saturate |= must_saturate(recipe);
    csc_derive_factors(recipe);
    return CSC_OK;
}
