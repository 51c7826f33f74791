/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/resolve.h"

#include <string.h>

#include "lib/formats.h"
#include "lib/sides.h"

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
    CscRecipeRoom room;
    if (!conversion || csc_import_conversion(conversion, &known) ||
        csc_describe_sides(&known, &recipe, &room))
        return CSC_STAGE_AUTO;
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

static bool is_limited(const CscSide *side, CscCoding coding)
{
    return side->limited && side->layout->coding == coding;
}

static CscError check_matrix(const CscConversion *conversion, const CscRecipe *recipe)
{
    const CscSide *source = &recipe->source, *target = &recipe->target;
    if ((uint32_t)conversion->matrix > CSC_MATRIX_GBR ||
        (uint32_t)conversion->source_matrix > CSC_MATRIX_GBR)
        return CSC_ERROR_MATRIX;
    if ((uint32_t)conversion->range > CSC_RANGE_FULL ||
        (uint32_t)conversion->source_range > CSC_SOURCE_RANGE_FULL)
        return CSC_ERROR_RANGE;
    if ((uint32_t)conversion->rgb_range > CSC_RGB_RANGE_LIMITED)
        return CSC_ERROR_RGB_RANGE;

    const CscError error = csc_check_sides(conversion);
    if (error)
        return error;
    if (recipe->datasheet && !(target->is_rgb ? source : target)->limited)
        return CSC_ERROR_DATASHEET_RANGE;
    if (recipe->datasheet && csc_has_limited_rgb(recipe))
        return CSC_ERROR_DATASHEET_RGB;
    if (is_limited(source, CSC_CODING_FLOAT) || is_limited(target, CSC_CODING_FLOAT))
        return CSC_ERROR_FLOAT_RANGE;
    if (is_limited(source, CSC_CODING_RGB16) || is_limited(target, CSC_CODING_RGB16))
        return CSC_ERROR_RGB565_RANGE;
    return CSC_OK;
}

static CscError check_axes(const CscConversion *conversion)
{
    if (!csc_valid_dimensions(conversion->width, conversion->height))
        return CSC_ERROR_DIMENSIONS;
    if ((uint32_t)conversion->chroma > CSC_CHROMA_MATCHED)
        return CSC_ERROR_CHROMA;
    if ((uint32_t)conversion->chroma_location > CSC_CHROMA_LOCATION_BOTTOM ||
        (uint32_t)conversion->source_location > CSC_SOURCE_LOCATION_BOTTOM)
        return CSC_ERROR_CHROMA_LOCATION;
    return CSC_OK;
}

static void describe_axes(const CscConversion *conversion, int location, CscSide *side)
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
        .siting = sitings[location].x,
    };
    side->vertical = (CscAxis){
        .size = conversion->height,
        .subsampling = side->layout->chroma_shift_y,
        .sited = sited,
        /* With one row of chroma, the bottom field has none of its own. */
        .fields = conversion->interlaced && conversion->height > 1 << side->layout->chroma_shift_y,
        .siting = sitings[location].y,
    };
}

/* Once the sides have their axes. */
static CscError resolve_transparency(const CscConversion *conversion, CscRecipe *recipe)
{
    const CscSide *source = &recipe->source, *target = &recipe->target;
    CscBackground *background = &recipe->background;
    if ((uint32_t)conversion->alpha > CSC_ALPHA_WEIGHTED)
        return CSC_ERROR_ALPHA;
    if (conversion->background && conversion->background >> 24 != UINT8_MAX)
        return CSC_ERROR_BACKGROUND;

    background->premultiplied = conversion->source_premultiplied;
    for (int c = 0; c < 3; c++)
        background->rgb[c] = (uint8_t)(conversion->background >> (16 - 8 * c));
    recipe->weighs_alpha = conversion->alpha == CSC_ALPHA_WEIGHTED && source->layout->has_alpha &&
                           target->layout->has_alpha && !conversion->source_premultiplied &&
                           csc_halves_chroma(recipe);

    const uint8_t *rgb = background->rgb;
    const bool is_grey = rgb[CSC_R] == rgb[CSC_G] && rgb[CSC_B] == rgb[CSC_G];
    if (recipe->datasheet && (background->applies || recipe->weighs_alpha))
        return CSC_ERROR_DATASHEET_ALPHA;
    if (background->applies && !is_grey &&
        source->matrix == &csc_coefficients[CSC_MATRIX_DATASHEET])
        return CSC_ERROR_BACKGROUND_MATRIX;
    return CSC_OK;
}

static const CscTables *tables_between(CscTableKind kind, const CscGrid *from, const CscGrid *to,
                                       CscTables *room)
{
    if (!csc_resamples(&from->horizontal, &to->horizontal) &&
        !csc_resamples(&from->vertical, &to->vertical))
        return NULL;
    *room = csc_make_tables(kind, from, to);
    return room;
}

static void give_tables(CscChroma chroma, CscRecipe *recipe, CscRecipeRoom *room)
{
    const CscGrid source = csc_grid_of(&recipe->source), target = csc_grid_of(&recipe->target);
    const CscGrid pixels = csc_pixel_grid(recipe);
    const CscTableKind kind = chroma == CSC_CHROMA_LANCZOS   ? CSC_TABLE_LANCZOS
                              : chroma == CSC_CHROMA_MATCHED ? CSC_TABLE_MATCHED
                                                             : CSC_TABLE_LINEAR;
    /* The other kernels of linear taps need samples that have bits to spare. */
    const bool is_inexact =
        recipe->weighs_alpha || (recipe->background.applies && csc_keeps_side(recipe));
    const bool halves_by_table =
        csc_halves_chroma(recipe) && (kind == CSC_TABLE_MATCHED || is_inexact);

    if (kind == CSC_TABLE_LANCZOS && (recipe->target.is_rgb || csc_changes_matrix(recipe)))
        recipe->source.tables = tables_between(kind, &source, &pixels, &room->source.taps);
    if (csc_has_chroma(recipe->target.layout) && (kind == CSC_TABLE_LANCZOS || halves_by_table))
        recipe->target.tables = tables_between(kind, &source, &target, &room->target.taps);
}

static void give_alpha_taps(CscRecipe *recipe, CscAlphaTaps *room)
{
    const CscGrid source = csc_grid_of(&recipe->source), target = csc_grid_of(&recipe->target);
    const CscAxis along = csc_alpha_grid(recipe).horizontal;
    const CscTableKind kind = recipe->weighs_alpha ? CSC_TABLE_TRIANGLE : CSC_TABLE_LINEAR;
    *room = (CscAlphaTaps){ .along = csc_make_down_taps(kind, csc_field_of(&along, 0).siting) };
    if (recipe->weighs_alpha)
        room->visibility = csc_make_tables(kind, &source, &target);
    recipe->alpha_taps = room;
}

/* Integer RGB in full range never rolls over, though overshoot and dither can leave the codes. */
static bool must_saturate(const CscRecipe *recipe)
{
    const CscSide *source = &recipe->source;
    return source->is_rgb && !recipe->target.is_rgb && !source->limited &&
           !csc_is_float(source->layout) && (recipe->target.tables || recipe->dither) &&
           !csc_has_byte_constants(recipe);
}

CscError csc_resolve_recipe(const CscConversion *conversion, CscRecipe *recipe, CscRecipeRoom *room)
{
    *recipe = (CscRecipe){ 0 };
    CscError error = csc_describe_sides(conversion, recipe, room);
    if (!error)
        error = resolve_stages(conversion, recipe);
    if (!error)
        error = check_matrix(conversion, recipe);
    if (!error)
        error = check_axes(conversion);
    if (error)
        return error;

    const int location = conversion->chroma_location, own = conversion->source_location;
    describe_axes(conversion, own ? own - CSC_SOURCE_LOCATION_LEFT : location, &recipe->source);
    describe_axes(conversion, location, &recipe->target);
    error = resolve_transparency(conversion, recipe);
    if (error)
        return error;

    give_tables(conversion->chroma, recipe, room);
    if (recipe->background.applies || recipe->weighs_alpha)
        give_alpha_taps(recipe, &room->alpha_taps);
    csc_choose_stand_ins(recipe, room);
    recipe->stages.saturate |= must_saturate(recipe);
    csc_derive_factors(recipe);
    return CSC_OK;
}
