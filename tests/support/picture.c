/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "picture.h"

#include <string.h>

#include "expect.h"

enum {
    BLANK = 0xa5,
    /* Four of the widest vectors. A limit keeps huge strides from touching their pages. */
    MARGIN_BYTES = 256
};

typedef struct Bytes {
    uint8_t *start;
    size_t count;
} Bytes;

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool is_blank(Bytes bytes)
{
    return !bytes.count ||
           (bytes.start[0] == BLANK && memcmp(bytes.start, bytes.start + 1, bytes.count - 1) == 0);
}

/* The bytes before and after a row, as far as the next row or guard page. */
static void find_margins(const Picture *picture, int p, int y, Bytes margins[2])
{
    const Plane *plane = &picture->planes[p];
    const ptrdiff_t stride = picture->target.stride[p];
    const size_t padding = (size_t)(stride < 0 ? -stride : stride) - plane->row_bytes;
    const int place = stride < 0 ? plane->rows - 1 - y : y;
    uint8_t *row = picture_row(picture, p, y);
    const size_t offset = (size_t)(row - plane->memory.bytes);
    const size_t rest = plane->memory.size - offset - plane->row_bytes;
    const size_t before = smaller(place == 0 ? offset : padding, MARGIN_BYTES);
    const size_t after = smaller(place == plane->rows - 1 ? rest : padding, MARGIN_BYTES);
    margins[0] = (Bytes){ row - before, before };
    margins[1] = (Bytes){ row + plane->row_bytes, after };
}

static void place_plane(Picture *picture, int p, Placement placement)
{
    Plane *plane = &picture->planes[p];
    plane->row_bytes = model_plane_row_bytes(picture->layout, p, picture->width);
    plane->rows = model_plane_rows(picture->layout, p, picture->height);

    const size_t unit = placement.alignment ? placement.alignment : 1;
    const size_t stride = (plane->row_bytes + placement.padding + unit - 1) / unit * unit;
    const size_t last_row = stride * (size_t)(plane->rows - 1);
    const size_t size = last_row + plane->row_bytes + placement.gap;
    guarded_reserve(&plane->memory, size);

    const size_t lowest = placement.at_end ? plane->memory.size - size : placement.gap;
    picture->source.data[p] = picture->target.data[p] =
        plane->memory.bytes + lowest + (placement.bottom_up ? last_row : 0);
    picture->source.stride[p] = picture->target.stride[p] =
        placement.bottom_up ? -(ptrdiff_t)stride : (ptrdiff_t)stride;

    for (int y = 0; y < plane->rows; y++) {
        Bytes margins[2];
        find_margins(picture, p, y, margins);
        memset(margins[0].start, BLANK, margins[0].count + plane->row_bytes + margins[1].count);
    }
}

static void set_shape(Picture *picture, CscFormat format, int width, int height)
{
    picture->layout = model_layout(format);
    picture->width = width;
    picture->height = height;
    picture->plane_count = model_planes(picture->layout);
    picture->source = (CscSource){ 0 };
    picture->target = (CscTarget){ 0 };
}

void picture_place(Picture *picture, CscFormat format, int width, int height, Placement placement)
{
    set_shape(picture, format, width, height);
    for (int p = 0; p < picture->plane_count; p++)
        place_plane(picture, p, placement);
}

void picture_place_randomly(Picture *picture, CscFormat format, int width, int height,
                            Random *random)
{
    set_shape(picture, format, width, height);
    for (int p = 0; p < picture->plane_count; p++) {
        Placement placement = { 0 };
        placement.at_end = random_below(random, 3) != 0;
        placement.bottom_up = random_below(random, 3) == 0;
        placement.gap = random_below(random, 4) ? 0 : random_below(random, 64);
        placement.padding = random_below(random, 2) ? 0 : random_below(random, 100);
        placement.alignment = random_below(random, 8) ? 0 : 64;
        place_plane(picture, p, placement);
    }
}

void picture_free(Picture *picture)
{
    for (int p = 0; p < CSC_MAX_PLANES; p++)
        guarded_free(&picture->planes[p].memory);
}

uint8_t *picture_row(const Picture *picture, int plane, int y)
{
    return (uint8_t *)picture->target.data[plane] + y * picture->target.stride[plane];
}

uint8_t *picture_sample(const Picture *picture, int component, int x, int y)
{
    return model_target_sample(picture->layout, &picture->target, component, x, y);
}

void picture_fill_row(const Picture *picture, int y, const uint8_t colour[3])
{
    const ModelLayout *layout = picture->layout;
    for (int c = 0; c < 3; c++) {
        const int columns = model_columns(layout, c, picture->width),
                  step = layout->component[c].step;
        uint8_t *row = picture_sample(picture, c, 0, c ? y >> layout->shift_y : y);
        for (int x = 0; x < columns; x++)
            row[x * step] = colour[c];
    }
}

void picture_fill(const Picture *picture, const uint8_t colour[3])
{
    for (int y = 0; y < picture->height; y++)
        picture_fill_row(picture, y, colour);
}

void picture_blank_row(const Picture *picture, int plane, int y)
{
    memset(picture_row(picture, plane, y), BLANK, picture->planes[plane].row_bytes);
}

bool picture_row_is_blank(const Picture *picture, int plane, int y)
{
    return is_blank((Bytes){ picture_row(picture, plane, y), picture->planes[plane].row_bytes });
}

void expect_margins_blank(const Picture *picture)
{
    for (int p = 0; p < picture->plane_count; p++) {
        for (int y = 0; y < picture->planes[p].rows; y++) {
            Bytes margins[2];
            find_margins(picture, p, y, margins);
            for (int side = 0; side < 2; side++)
                if (!is_blank(margins[side]))
                    FAIL("plane %d was written %s row %d", p, side ? "after" : "before", y);
        }
    }
}

void expect_blank(const Picture *picture)
{
    for (int p = 0; p < picture->plane_count; p++)
        for (int y = 0; y < picture->planes[p].rows; y++)
            if (!picture_row_is_blank(picture, p, y))
                FAIL("row %d of plane %d was written", y, p);
    expect_margins_blank(picture);
}

void expect_same_row(const Picture *found, const Picture *expected, int plane, int y)
{
    const uint8_t *a = picture_row(found, plane, y), *b = picture_row(expected, plane, y);
    if (memcmp(a, b, found->planes[plane].row_bytes) == 0)
        return;
    int x = 0;
    while (a[x] == b[x])
        x++;
    FAIL("byte %d in row %d of plane %d is %d, expected %d", x, y, plane, a[x], b[x]);
}

void expect_same_picture(const Picture *found, const Picture *expected)
{
    for (int p = 0; p < found->plane_count; p++)
        for (int y = 0; y < found->planes[p].rows; y++)
            expect_same_row(found, expected, p, y);
}
