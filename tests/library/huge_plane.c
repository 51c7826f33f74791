/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The widest and the tallest picture, and a plane of more than 2 GiB, read and written. */

#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "model.h"

/* The large picture repeats a tile that the model can afford. 2 GiB is no multiple of its size. */
enum {
    TILE_ROWS = 14
};

static const uint8_t *tile_row(const Picture *tile, int plane, int y)
{
    return picture_row(tile, plane, y % tile->planes[plane].rows);
}

static void test_tiled(CscFormat from, CscFormat to, int width, int height, Picture *source,
                       Picture *target)
{
    static Picture source_tile, target_tile;
    /* With fast chroma, no row depends on a neighbouring tile. */
    CscConversion c = conversion_of(CSC_TIER_BEST, from, to, width, TILE_ROWS, "chroma=fast");
    place_source(&source_tile, &c);
    place_target(&target_tile, &c);
    picture_fill_randomly(&source_tile, &(Random){ 1 });
    model_convert(&c, &source_tile.source, &target_tile.target);

    c.height = height;
    place_source(source, &c);
    place_target(target, &c);
    for (int p = 0; p < source->plane_count; p++)
        for (int y = 0; y < source->planes[p].rows; y++)
            memcpy(picture_row(source, p, y), tile_row(&source_tile, p, y),
                   source->planes[p].row_bytes);
    convert(&c, source, target);

    for (int p = 0; p < target->plane_count; p++)
        for (int y = 0; y < target->planes[p].rows; y++)
            if (memcmp(picture_row(target, p, y), tile_row(&target_tile, p, y),
                       target->planes[p].row_bytes) != 0)
                FAIL("row %d of plane %d is wrong", y, p);
}

static void test_both_ways(int width, int height)
{
    Picture rgb = { 0 }, ycbcr = { 0 };
    test_tiled(CSC_FORMAT_BGRA, CSC_FORMAT_NV12, width, height, &rgb, &ycbcr);
    test_tiled(CSC_FORMAT_NV12, CSC_FORMAT_BGRA, width, height, &ycbcr, &rgb);
    picture_free(&rgb);
    picture_free(&ycbcr);
}

int main(void)
{
    if (sizeof(size_t) < 8)
        skip("the address space is too small");
    explain_faults();
    test_both_ways(67, CSC_MAX_DIMENSION);
    test_both_ways(CSC_MAX_DIMENSION, 8192 + TILE_ROWS);
    return 0;
}
