/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* pal8 gives what the rgba of its entries gives, wherever the palette lies, whatever its stride. */

#include <string.h>

#include "conversion.h"
#include "expect.h"

/* Every index, and a remainder. */
enum {
    WIDTH = 131,
    HEIGHT = 2
};

static Picture indexed, rgba, target, expected;

static void fill_both(Random *random)
{
    uint8_t *palette = picture_row(&indexed, 1, 0);
    random_bytes(random, palette, indexed.planes[1].row_bytes);
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            const uint8_t index = (uint8_t)(77 * (y * WIDTH + x));
            uint32_t entry;
            memcpy(&entry, palette + index * sizeof(entry), sizeof(entry));
            const uint8_t pixel[4] = { entry >> 16, entry >> 8, entry, entry >> 24 };
            picture_row(&indexed, 0, y)[x] = index;
            memcpy(picture_row(&rgba, 0, y) + x * sizeof(pixel), pixel, sizeof(pixel));
        }
    }
}

/* One plan takes them all, as a palette may change with each frame. */
static void test_palettes(CscConversion c, Random *random)
{
    static const ptrdiff_t strides[] = { 0, 4, -1, 1024, PTRDIFF_MAX, PTRDIFF_MIN };
    CscPlan *plan = plan_of(&c);
    CscConversion direct = c;
    direct.source_format = CSC_FORMAT_RGBA;
    place_source(&rgba, &direct);
    place_target(&expected, &c);

    for (int i = 0; i < COUNT_OF(strides); i++) {
        const Placement placement = { .at_end = i < 4, .gap = i % 4 };
        picture_place(&indexed, CSC_FORMAT_PAL8, WIDTH, HEIGHT, placement);
        indexed.source.stride[1] = strides[i];
        fill_both(random);
        convert(&direct, &rgba, &expected);

        name_in_failures(&c);
        place_target(&target, &c);
        EXPECT_EQUAL(csc_convert(plan, &indexed.source, &target.target), CSC_OK);
        expect_same_picture(&target, &expected);
    }
    csc_plan_free(plan);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (const ModelLayout *to = model_layouts; to < model_layouts + MODEL_LAYOUT_COUNT; to++) {
        if (!model_is_writable(to))
            continue;
        CscConversion c = conversion_of(tier, CSC_FORMAT_PAL8, to->format, WIDTH, HEIGHT, "");
        choose_options(&c, &random);
        test_palettes(c, &random);
        choose_lanczos_or_dither(&c, &random);
        test_palettes(c, &random);
    }
    return 0;
}
