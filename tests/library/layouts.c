/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The samples of a result depend on the two depths and the options alone: not on the layout, the
 * byte order, the bits outside a sample, the alignment, or for a flat colour the subsampling.
 * A palette is only a layout, and so is grey, of equal R, G and B or of luma with neutral chroma.
 */

#include "conversion.h"
#include "expect.h"
#include "noise.h"
#include "pairs.h"
#include "values.h"

static Picture source, target, planar_source, planar_target;

/* rgb565 and rgb555 have no planes, so each stands for its own depth. */
static CscFormat planar_twin(const Picture *picture, ModelSide side, bool subsampled)
{
    ModelLayout layout = *picture->layout;
    if (model_is_rgb16(&layout))
        return layout.depth == 6 ? CSC_FORMAT_RGB565LE : CSC_FORMAT_RGB555LE;
    layout.side = side;
    return planar_format(&layout, subsampled ? layout.shift_x : 0, subsampled ? layout.shift_y : 0);
}

static void convert_with_planes(CscConversion c, bool subsampled)
{
    const ModelSide from = model_source_side(source.layout, target.layout);
    c.source_matrix = model_source_signal(&c).matrix;
    c.matrix = model_target_signal(&c).matrix;
    c.source_format = planar_twin(&source, from, subsampled);
    c.target_format = planar_twin(&target, model_target_side(target.layout), subsampled);
    place_source(&planar_source, &c);
    place_target(&planar_target, &c);
    for (int k = 0; k < 3; k++)
        for (int y = 0; y < picture_rows(&planar_source, k); y++)
            for (int x = 0; x < picture_columns(&planar_source, k); x++)
                picture_set_code(&planar_source, k, x, y, picture_code(&source, k, x, y));
    if (model_is_grey(source.layout) && from == MODEL_YCBCR)
        for (int k = 1; k < 3; k++)
            picture_fill_code(&planar_source, k, 1u << (source.layout->depth - 1));
    convert(&c, &planar_source, &planar_target);
}

/* An odd stride puts rows of words and of floats at every alignment. */
static void place_oddly(const CscConversion *c, Random *random)
{
    const Placement odd = { .gap = random_below(random, 4), .padding = 1 };
    picture_place(&source, c->source_format, c->width, c->height, odd);
    picture_place(&target, c->target_format, c->width, c->height, odd);
    picture_fill_randomly(&source, random);
}

static void test_as_planar(const CscConversion *c, Random *random)
{
    place_oddly(c, random);
    convert_with_planes(*c, true);
    convert(c, &source, &target);
    for (int k = 0; k < model_colours(target.layout); k++)
        expect_same_codes(&target, &planar_target, k);
}

static void test_flat_colour(const CscConversion *c, Random *random)
{
    place_oddly(c, random);
    const int x = random_below(random, c->width / 4);
    for (int k = 0; k < 3; k++) {
        const bool corner = !model_has_palette(source.layout) && random_below(random, 3) == 0;
        picture_fill_code(&source, k,
                          corner ? corner_code(source.layout, k, random_below(random, CORNER_COUNT))
                                 : picture_code(&source, k, x, 0));
    }

    CscConversion pixel = *c;
    pixel.width = pixel.height = 1;
    convert_with_planes(pixel, false);
    convert(c, &source, &target);
    for (int k = 0; k < model_colours(target.layout); k++)
        expect_flat_code(&target, k, picture_code(&planar_target, k, 0, 0));
}

/* Its taps must sum to exactly one, which the model's slack would not notice. */
static void test_flat_lanczos(CscConversion c, Random *random)
{
    choose_options(&c, random);
    if (random_below(random, 4) == 0)
        limit_rgb(&c);
    subsample(&c);
    c.chroma = CSC_CHROMA_LANCZOS;
    test_flat_colour(&c, random);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_alternate_pair(&from, &to);) {
        /* Each field has a row of chroma. */
        const int height = model_layout(from)->shift_y > 1 ? 7 : 3;
        CscConversion c = conversion_of(tier, from, to, 67, height, "matrix=bt709");
        test_as_planar(&c, &random);
        choose_options(&c, &random);
        test_as_planar(&c, &random);
        if (random_below(&random, 4) == 0 && limit_rgb(&c))
            test_as_planar(&c, &random);
        if (is_subsampled(&c))
            test_flat_colour(&c, &random);

        if (random_below(&random, 3))
            continue;
        choose_lanczos_or_dither(&c, &random);
        test_as_planar(&c, &random);
        if (is_subsampled(&c) && !c.dither)
            test_flat_colour(&c, &random);
    }
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);)
        for (int i = 0; i < 24; i++)
            test_flat_lanczos(conversion_of(tier, from, to, 15, 7, ""), &random);
    return 0;
}
