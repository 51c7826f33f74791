/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* RGB to subsampled chroma by tables of taps: along the rows, and then down them. */

#include "ref/alpha/weighted.h"
#include "ref/to_ycbcr.h"

/* The taps of one component, in whichever arithmetic the recipe has. */
typedef union Taps {
    float floats[CSC_DOWN_TAPS];
    int32_t words[CSC_DOWN_TAPS];
} Taps;

/* R - G, G and B - G; but for the datasheet, whose cores take them so, R, G and B. */
static void load_components(const CscYcbcrContext *ctx, const CscSamples in[3], int x,
                            float pixel[3])
{
    csc_load_pixel(ctx, in, x, pixel);
    if (ctx->recipe->datasheet) {
        pixel[CSC_R] += pixel[CSC_G];
        pixel[CSC_B] += pixel[CSC_G];
    }
}

/* Only the datasheet needs G, as the differences are all that chroma depends on. */
static int colour_step(const CscRecipe *recipe)
{
    return recipe->datasheet ? 1 : CSC_B - CSC_R;
}

/* Halves row y at chroma column x, and makes the results tap number `tap` down the rows. */
static void halve_along(const CscYcbcrContext *ctx, int x, int y, Taps down[3], int tap)
{
    const CscRecipe *recipe = ctx->recipe;
    const CscDownTaps *weights = &recipe->target.tables->horizontal.down;
    CscSamples in[3];
    float pixels[CSC_DOWN_TAPS][3];
    for (int c = 0; c < 3; c++)
        in[c] = csc_samples_of(ctx->source, recipe->source.layout, c, y);
    for (int i = 0; i < CSC_DOWN_TAPS; i++) {
        const int column = 2 * x - CSC_DOWN_OWN + i, width = recipe->target.horizontal.size;
        load_components(ctx, in, csc_axis_index((CscField){ 0 }, column, width), pixels[i]);
    }

    for (int c = 0; c < 3; c += colour_step(recipe)) {
        Taps along;
        if (ctx->k->in_floats) {
            for (int i = 0; i < CSC_DOWN_TAPS; i++)
                along.floats[i] = pixels[i][c];
            down[c].floats[tap] = csc_halve_floats(weights, along.floats);
            continue;
        }
        for (int i = 0; i < CSC_DOWN_TAPS; i++)
            along.words[i] = csc_cut(recipe, (int32_t)pixels[i][c], 0);
        const int32_t sum = csc_halve_words(weights, along.words);
        if (csc_halves_rows_as_words(recipe))
            down[c].words[tap] = sum >> 16;
        else
            down[c].floats[tap] = csc_single((float)sum);
    }
}

static int32_t rounded(const CscYcbcrContext *ctx, float halved)
{
    const int32_t code = csc_nearest(csc_multiply(halved, csc_halved_scale(ctx->recipe)));
    return ctx->recipe->datasheet ? csc_saturate(code, 8, false)
                                  : code * (1 << csc_spared_bits(ctx->recipe));
}

static void store_halved(const CscYcbcrContext *ctx, int x, int y, const float halved[3])
{
    float differences[3] = { 0 };
    for (int c = CSC_R; c <= CSC_B; c += CSC_B - CSC_R) {
        if (ctx->k->in_floats) {
            differences[c] = csc_multiply(halved[c], 1 << CSC_DOWN_FRACTION);
        } else if (ctx->recipe->datasheet) {
            const int32_t difference = rounded(ctx, halved[c]) - rounded(ctx, halved[CSC_G]);
            differences[c] = (float)csc_cut(ctx->recipe, difference, 0);
        } else {
            differences[c] = (float)rounded(ctx, halved[c]);
        }
    }
    csc_store_chroma(ctx, x, y, differences);
}

/* Column x of the chroma rows from y up to `end` that are in y's field. */
static void halve_column(const CscYcbcrContext *ctx, int x, int y, int end)
{
    const CscAxis *axis = &ctx->recipe->target.vertical;
    const CscField field = csc_field_of(axis, y);
    const CscDownTaps *weights = &ctx->recipe->target.tables->vertical[field.parity].down;
    Taps down[3];

    for (int known = 0; y < end; y += 1 << field.shift, known = CSC_DOWN_TAPS - 2) {
        for (int i = known; i < CSC_DOWN_TAPS; i++) {
            const int row = 2 * (y >> field.shift) - CSC_DOWN_OWN + i;
            halve_along(ctx, x, csc_axis_index(field, row, axis->size), down, i);
        }
        float halved[3] = { 0 };
        for (int c = 0; c < 3; c += colour_step(ctx->recipe)) {
            halved[c] = csc_halves_rows_as_words(ctx->recipe)
                            ? csc_single((float)csc_halve_words(weights, down[c].words))
                            : csc_halve_rows(weights, down[c].floats);
            memmove(down[c].words, down[c].words + 2, (CSC_DOWN_TAPS - 2) * sizeof(int32_t));
        }
        store_halved(ctx, x, y, halved);
    }
}

static void halve_sample(const CscYcbcrContext *ctx, int x, int y)
{
    Taps row[3];
    float halved[3] = { 0 };
    halve_along(ctx, x, y, row, 0);
    for (int c = 0; c < 3; c += colour_step(ctx->recipe))
        halved[c] = row[c].floats[0];
    store_halved(ctx, x, y, halved);
}

static void load_to_weigh(const void *context, int x, int y, float differences[2])
{
    const CscYcbcrContext *ctx = context;
    CscSamples in[3];
    float pixel[3];
    for (int c = 0; c < 3; c++)
        in[c] = csc_samples_of(ctx->source, ctx->recipe->source.layout, c, y);
    csc_load_pixel(ctx, in, x, pixel);
    for (int i = 0; i < 2; i++) {
        const float difference = pixel[i ? CSC_B : CSC_R];
        differences[i] =
            ctx->k->in_floats ? difference : (float)csc_cut(ctx->recipe, (int32_t)difference, 0);
    }
}

static void store_weighted(const void *context, int x, int y, const float differences[2])
{
    store_halved(context, x, y, (float[3]){ [CSC_R] = differences[0], [CSC_B] = differences[1] });
}

void csc_tabled_down(const CscYcbcrContext *ctx, int first, int end)
{
    const CscAxis *vertical = &ctx->recipe->target.vertical;
    const int width = csc_subsampled(ctx->recipe->target.horizontal.size, 1);
    if (ctx->recipe->weighs_alpha) {
        csc_weigh_chroma(ctx->recipe, ctx->source,
                         &(CscChromaAccess){ ctx, load_to_weigh, store_weighted }, first, end);
        return;
    }
    if (vertical->subsampling) {
        for (int y = first; y <= first + vertical->fields; y++)
            for (int x = 0; x < width; x++)
                halve_column(ctx, x, y, end);
        return;
    }
    for (int y = first; y < end; y++)
        for (int x = 0; x < width; x++)
            halve_sample(ctx, x, y);
}
