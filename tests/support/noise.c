/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "noise.h"

#include <math.h>

#include "expect.h"
#include "values.h"

uint32_t corner_code(const ModelLayout *layout, int component, int index)
{
    static const double reals[CORNER_COUNT] = { 1, 0, 1.25, -0.25, 0.5, 0.9995, 1e-4, 0.75 };
    if (layout->is_float)
        return model_code_of(layout, reals[index]);
    const uint32_t top = model_top_code(layout, component);
    const uint32_t ends[] = { top, 0, top - 1, 1 }, levels[] = { 16, 128, 235, 240 };
    return index < 4 ? ends[index] : levels[index - 4] * (top + 1) / 256;
}

static int component_count(const Picture *picture)
{
    return picture->layout->component[MODEL_ALPHA].step ? MODEL_COMPONENTS : 3;
}

void picture_fill_with_noise(const Picture *picture, Random *random)
{
    const ModelLayout *layout = picture->layout;
    for (int p = 0; p < picture->plane_count; p++) {
        for (int y = 0; y < picture->planes[p].rows; y++) {
            uint8_t *row = picture_row(picture, p, y);
            if (!layout->is_float) {
                random_bytes(random, row, picture->planes[p].row_bytes);
                continue;
            }
            /* Every component of floats is stored alike. */
            for (size_t at = 0; at < picture->planes[p].row_bytes; at += layout->sample_bytes) {
                const double value =
                    (random_below(random, 3 << 25) - (1 << 24)) / (double)(1 << 26);
                model_store(layout, 0, row + at, model_code_of(layout, value));
            }
        }
    }
}

void picture_fill_with_corners(const Picture *picture)
{
    for (int c = 0; c < 3; c++)
        for (int x = 0; x < CORNER_TRIPLES; x++)
            picture_set_code(picture, c, x, 0,
                             corner_code(picture->layout, c, (x >> 3 * c) % CORNER_COUNT));
}

void picture_fill_with_two_levels(const Picture *picture, Random *random)
{
    for (int c = 0; c < 3; c++)
        for (int y = 0; y < picture_rows(picture, c); y++)
            for (int x = 0, columns = picture_columns(picture, c); x < columns; x++)
                picture_set_code(picture, c, x, y,
                                 corner_code(picture->layout, c, random_below(random, 2)));
}

/* All components change together, so that the stretches hold the corners of the colour cube. */
static void add_corners(const Picture *picture, int y, Random *random)
{
    const ModelLayout *layout = picture->layout;
    for (int x = random_below(random, 64); x < picture->width; x += random_below(random, 192)) {
        const int mask = (1 << random_below(random, 4)) - 1;
        for (int left = random_below(random, 24); left && x < picture->width; left--, x++) {
            int picks = random_below(random, 1 << 3 * MODEL_COMPONENTS);
            for (int c = 0; c < component_count(picture); c++, picks >>= 3) {
                const bool chroma = c == 1 || c == 2;
                picture_set_code(picture, c, chroma ? x >> layout->shift_x : x,
                                 chroma ? y >> layout->shift_y : y,
                                 corner_code(layout, c, picks & mask));
            }
        }
    }
}

static uint32_t wild_float(const ModelLayout *layout, Random *random)
{
    /* Zero, the least and greatest subnormal, the greatest number, infinity, and three NaNs. */
    static const uint32_t halves[] = { 0, 1, 0x3ff, 0x7bff, 0x7c00, 0x7c01, 0x7e00, 0x7fff };
    static const uint32_t singles[] = { 0,          1,          0x7fffff,   0x7f7fffff,
                                        0x7f800000, 0x7f800001, 0x7fc00000, 0x7fffffff };
    const uint32_t sign = (uint32_t)random_below(random, 2) << (layout->depth - 1);
    const int kind = random_below(random, 3), bits = random_below(random, INT32_MAX);
    if (kind == 0)
        return sign | (layout->depth == 16 ? halves : singles)[bits % COUNT_OF(halves)];
    if (kind == 1)
        return sign ^ (uint32_t)bits;
    /* Where results roll over, and where they stop doing so. */
    return sign | model_code_of(layout, (double)bits / INT32_MAX * (2 << bits % 10));
}

/* These are sparse, because each widens the tolerance of the samples that it feeds. */
static void add_wild_floats(const Picture *picture, int y, Random *random)
{
    for (int x = random_below(random, 16); x < picture->width; x += random_below(random, 32)) {
        const int components = random_below(random, 1 << MODEL_COMPONENTS);
        for (int c = 0; c < component_count(picture); c++)
            if (components >> c & 1)
                picture_set_code(picture, c, x, y, wild_float(picture->layout, random));
    }
}

typedef enum Patch {
    PATCH_OPAQUE,
    PATCH_TRANSPARENT,
    PATCH_CUT_OUT,
    PATCH_FAINT,
    PATCH_KINDS
} Patch;

/* `faint` is the least step of such a patch, and `pick` is from 0 to 3. */
static uint32_t alpha_in(const ModelLayout *layout, Patch patch, double faint, int pick)
{
    if (patch == PATCH_FAINT)
        return model_code_of(layout, faint * pick);
    return corner_code(layout, MODEL_ALPHA, patch == PATCH_CUT_OUT ? pick % 2 : (int)patch);
}

static void add_alpha_patch(const Picture *picture, Random *random)
{
    const ModelLayout *layout = picture->layout;
    const Patch patch = random_below(random, PATCH_KINDS);
    /* As far down as the subnormals go. */
    const int halvings = 8 + random_below(random, layout->depth == 16 ? 17 : 142);
    const double faint = layout->is_float ? ldexp(1, -halvings) : 1;
    const int left = random_below(random, picture->width);
    const int top = random_below(random, picture->height);
    const int widest = 8 << random_below(random, 6);
    const int right = left + random_below(random, widest);
    const int bottom = top + random_below(random, widest > 32 ? 6 : 24);
    for (int y = top; y <= bottom && y < picture->height; y++) {
        for (int x = left; x <= right && x < picture->width; x++) {
            const int pick = random_below(random, 4);
            /* Patches have entries of their own, or they would take over the whole palette. */
            if (model_has_palette(layout))
                picture_row(picture, 0, y)[x] = (uint8_t)(32 + 4 * patch + pick);
            picture_set_code(picture, MODEL_ALPHA, x, y, alpha_in(layout, patch, faint, pick));
        }
    }
}

void picture_add_alpha_patches(const Picture *picture, Random *random)
{
    if (!picture->layout->has_alpha)
        return;
    const int64_t wanted = 2 + (int64_t)picture->width * picture->height / 512;
    for (int i = random_below(random, 2); i < wanted && i < 64; i++)
        add_alpha_patch(picture, random);
}

static void fill_with_extremes(const Picture *picture, Random *random)
{
    if (picture->layout->depth == 8) {
        for (int p = 0; p < picture->plane_count; p++)
            for (int y = 0; y < picture->planes[p].rows; y++)
                random_samples(random, picture_row(picture, p, y), picture->planes[p].row_bytes);
        return;
    }
    picture_fill_with_noise(picture, random);
    for (int y = 0; y < picture->height; y++) {
        add_corners(picture, y, random);
        if (picture->layout->is_float)
            add_wild_floats(picture, y, random);
    }
}

void picture_fill_randomly(const Picture *picture, Random *random)
{
    fill_with_extremes(picture, random);
    picture_add_alpha_patches(picture, &(Random){ ~random->state });
}
