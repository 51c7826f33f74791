/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "values.h"

#include "expect.h"

int picture_columns(const Picture *picture, int component)
{
    return model_columns(picture->layout, component, picture->width);
}

int picture_rows(const Picture *picture, int component)
{
    return model_rows(picture->layout, component, picture->height);
}

uint32_t picture_code(const Picture *picture, int component, int x, int y)
{
    return model_load(picture->layout, component, picture_sample(picture, component, x, y));
}

void picture_set_code(const Picture *picture, int component, int x, int y, uint32_t code)
{
    model_store(picture->layout, component, picture_sample(picture, component, x, y), code);
}

double picture_value(const Picture *picture, int component, int x, int y)
{
    return model_value_of(picture->layout, picture_code(picture, component, x, y));
}

void picture_set_value(const Picture *picture, int component, int x, int y, double value)
{
    picture_set_code(picture, component, x, y, model_code_of(picture->layout, value));
}

void picture_fill_code(const Picture *picture, int component, uint32_t code)
{
    const ModelLayout *layout = picture->layout;
    const int columns = picture_columns(picture, component);
    const int step = layout->component[component].step;
    if (model_has_palette(layout)) {
        for (int i = 0; i < 256; i++)
            model_store(layout, component, picture_row(picture, 1, 0) + i * step, code);
        return;
    }
    for (int y = 0; y < picture_rows(picture, component); y++) {
        uint8_t *row = picture_sample(picture, component, 0, y);
        for (int x = 0; x < columns; x++)
            model_store(layout, component, row + x * step, code);
    }
}

void expect_flat_code(const Picture *picture, int component, uint32_t code)
{
    const ModelLayout *layout = picture->layout;
    const int columns = picture_columns(picture, component);
    const int step = layout->component[component].step;
    for (int y = 0; y < picture_rows(picture, component); y++) {
        const uint8_t *row = picture_sample(picture, component, 0, y);
        for (int x = 0; x < columns; x++)
            if (model_load(layout, component, row + x * step) != code)
                FAIL("component %d at column %d, row %d is %.9g, expected %.9g", component, x, y,
                     picture_value(picture, component, x, y), model_value_of(layout, code));
    }
}

void expect_same_codes(const Picture *found, const Picture *expected, int component)
{
    for (int y = 0; y < picture_rows(found, component); y++)
        for (int x = 0, columns = picture_columns(found, component); x < columns; x++)
            if (picture_code(found, component, x, y) != picture_code(expected, component, x, y))
                FAIL("component %d at column %d, row %d is %.9g, but %.9g in the other %s",
                     component, x, y, picture_value(found, component, x, y),
                     picture_value(expected, component, x, y), expected->layout->name);
}

void expect_near_codes(const Picture *found, const Picture *expected, int component, int codes)
{
    for (int y = 0; y < picture_rows(found, component); y++) {
        for (int x = 0, columns = picture_columns(found, component); x < columns; x++) {
            const int a = (int)picture_code(found, component, x, y);
            const int b = (int)picture_code(expected, component, x, y);
            if (a - b > codes || b - a > codes)
                FAIL("component %d at column %d, row %d is %d, not within %d of %d", component, x,
                     y, a, codes, b);
        }
    }
}
