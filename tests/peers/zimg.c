/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * zimg as an outside check on what the library and the model could both have misread: the
 * matrices, the ranges at every depth, where chroma sits, how fields are sampled, and the taps of
 * Lanczos.
 */

#include <math.h>

#include <zimg.h>

#include "conversion.h"
#include "expect.h"
#include "model.h"
#include "noise.h"
#include "pairs.h"
#include "values.h"

enum {
    WIDTH = 128,
    HEIGHT = 64,
    RAMP = 16,
    /* Not compared: zimg mirrors an edge, where we repeat it. */
    BORDER = 4,
    LANCZOS_BORDER = 12
};

static zimg_image_format describe(const CscConversion *c, CscFormat format, int field)
{
    static const zimg_matrix_coefficients_e matrices[] = {
        [CSC_MATRIX_BT601] = ZIMG_MATRIX_ST170_M,     [CSC_MATRIX_BT709] = ZIMG_MATRIX_BT709,
        [CSC_MATRIX_BT2020] = ZIMG_MATRIX_BT2020_NCL, [CSC_MATRIX_SMPTE240M] = ZIMG_MATRIX_ST240_M,
        [CSC_MATRIX_FCC] = ZIMG_MATRIX_FCC,
    };
    static const zimg_chroma_location_e locations[] = {
        [CSC_CHROMA_LOCATION_LEFT] = ZIMG_CHROMA_LEFT,
        [CSC_CHROMA_LOCATION_CENTER] = ZIMG_CHROMA_CENTER,
        [CSC_CHROMA_LOCATION_TOP_LEFT] = ZIMG_CHROMA_TOP_LEFT,
        [CSC_CHROMA_LOCATION_TOP] = ZIMG_CHROMA_TOP,
        [CSC_CHROMA_LOCATION_BOTTOM_LEFT] = ZIMG_CHROMA_BOTTOM_LEFT,
        [CSC_CHROMA_LOCATION_BOTTOM] = ZIMG_CHROMA_BOTTOM,
    };
    const ModelLayout *layout = model_layout(format);
    const bool rgb = layout->side == MODEL_RGB;
    zimg_image_format image;
    zimg_image_format_default(&image, ZIMG_API_VERSION);
    image.width = WIDTH;
    image.height = HEIGHT >> c->interlaced;
    image.subsample_w = layout->shift_x;
    image.subsample_h = layout->shift_y;
    image.color_family = rgb ? ZIMG_COLOR_RGB : ZIMG_COLOR_YUV;
    image.matrix_coefficients = rgb ? ZIMG_MATRIX_RGB : matrices[c->matrix];
    const bool full = rgb ? c->rgb_range == CSC_RGB_RANGE_FULL : c->range == CSC_RANGE_FULL;
    image.pixel_range = full ? ZIMG_RANGE_FULL : ZIMG_RANGE_LIMITED;
    image.chroma_location = locations[c->chroma_location];
    if (c->interlaced)
        image.field_parity = field ? ZIMG_FIELD_BOTTOM : ZIMG_FIELD_TOP;
    if (layout->is_float)
        image.pixel_type = layout->depth == 16 ? ZIMG_PIXEL_HALF : ZIMG_PIXEL_FLOAT;
    else
        image.pixel_type = layout->depth == 8 ? ZIMG_PIXEL_BYTE : ZIMG_PIXEL_WORD;
    image.depth = layout->depth;
    return image;
}

/* zimg takes one field at a time. A progressive frame is field 0. */
static void convert_field(const CscConversion *c, const Picture *source, const Picture *target,
                          int field)
{
    const zimg_image_format from = describe(c, c->source_format, field);
    const zimg_image_format to = describe(c, c->target_format, field);
    zimg_graph_builder_params parameters;
    zimg_graph_builder_params_default(&parameters, ZIMG_API_VERSION);
    parameters.resample_filter_uv = ZIMG_RESIZE_BILINEAR;
    if (c->chroma == CSC_CHROMA_LANCZOS) {
        parameters.resample_filter_uv = ZIMG_RESIZE_LANCZOS;
        parameters.filter_param_a_uv = 3;
    }
    zimg_filter_graph *graph = zimg_filter_graph_build(&from, &to, &parameters);
    EXPECT(graph);

    zimg_image_buffer_const in = { .version = ZIMG_API_VERSION };
    zimg_image_buffer out = { .version = ZIMG_API_VERSION };
    for (int k = 0; k < 3; k++) {
        in.plane[k].data = picture_sample(source, k, 0, field);
        in.plane[k].stride = source->source.stride[k] << c->interlaced;
        out.plane[k].data = picture_sample(target, k, 0, field);
        out.plane[k].stride = target->target.stride[k] << c->interlaced;
        in.plane[k].mask = out.plane[k].mask = ZIMG_BUFFER_MAX;
    }

    static Guarded scratch;
    size_t size;
    EXPECT_EQUAL(zimg_filter_graph_get_tmp_size(graph, &size), ZIMG_ERROR_SUCCESS);
    guarded_reserve(&scratch, size);
    EXPECT_EQUAL(zimg_filter_graph_process(graph, &in, &out, scratch.bytes, NULL, NULL, NULL, NULL),
                 ZIMG_ERROR_SUCCESS);
    zimg_filter_graph_free(graph);
}

/*
 * Going down, zimg's linear filter is wider than ours, and they agree only on straight ramps. These
 * climb 16 steps a pixel, so chroma that is a quarter of a pixel off is outside the tolerance.
 * Fields get different greens, or mixing them would not show.
 */
static void fill_with_ramps(const Picture *picture, bool vertical, bool interlaced)
{
    const double unit = picture->layout->is_float ? 1.0 / 256 : 1 << (picture->layout->depth - 8);
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            const int along = (vertical ? y : x) % RAMP, across = vertical ? x : y;
            const int ramps[3] = { 255 - 16 * along, across + (interlaced ? y % 2 * 100 : 0),
                                   16 * along };
            for (int k = 0; k < 3; k++)
                picture_set_value(picture, k, x, y, ramps[k] * unit);
        }
    }
}

/* Whether all that both filters reach from a pixel is in the picture, and on one ramp. */
static bool is_inside(const CscConversion *c, int position, int size, int period)
{
    const int border = c->chroma == CSC_CHROMA_LANCZOS ? LANCZOS_BORDER : BORDER;
    return position < size - border && position % period >= border &&
           position % period < period - border;
}

/* Our bound, and half a code for zimg's own rounding. */
static double tolerance_of(const CscConversion *c)
{
    const ModelLayout *from = model_layout(c->source_format), *to = model_layout(c->target_format);
    const double slack = model_slack(c->chroma == CSC_CHROMA_LANCZOS);
    if (to->is_float)
        return slack / model_full_scale(from);
    const bool finer = !from->is_float && to->depth > from->depth;
    return 1 + (finer ? slack * (1 << (to->depth - from->depth)) : 0);
}

static void expect_as_zimg(const CscConversion *c, const Picture *source, int period,
                           double least_equal)
{
    static Picture ours, theirs;
    place_target(&ours, c);
    place_target(&theirs, c);
    convert(c, source, &ours);
    for (int field = 0; field <= c->interlaced; field++)
        convert_field(c, source, &theirs, field);

    const double tolerance = tolerance_of(c);
    int samples = 0, equal = 0;
    for (int k = 0; k < 3; k++) {
        const int shift_x = k ? ours.layout->shift_x : 0, shift_y = k ? ours.layout->shift_y : 0;
        for (int y = 0; y < HEIGHT >> shift_y; y++) {
            for (int x = 0; x < WIDTH >> shift_x; x++) {
                if (!is_inside(c, x << shift_x, WIDTH, period) ||
                    !is_inside(c, y << shift_y, HEIGHT, period))
                    continue;
                const double a = picture_value(&ours, k, x, y), b = picture_value(&theirs, k, x, y);
                if (!(fabs(a - b) <= tolerance))
                    FAIL("component %d at column %d, row %d is %g, but %g in zimg", k, x, y, a, b);
                samples++;
                equal += a == b;
            }
        }
    }
    if (!samples || equal < least_equal * samples)
        FAIL("only %d of %d samples equal zimg's", equal, samples);
}

static Picture source;

/* zimg expects the bits outside a sample to be zero. */
static void fill_with_clean_noise(Random *random)
{
    if (source.layout->depth == 8) {
        picture_fill_randomly(&source, random);
        return;
    }
    picture_fill_with_noise(&source, random);
    for (int k = 0; k < 3; k++)
        for (int y = 0; y < picture_rows(&source, k); y++)
            for (int x = 0; x < picture_columns(&source, k); x++)
                picture_set_code(&source, k, x, y, picture_code(&source, k, x, y));
}

static void test_matrices(CscFormat from, CscFormat to, Random *random)
{
    const bool bytes = model_layout(from)->depth == 8 && model_layout(to)->depth == 8;
    CscConversion c = conversion_of(CSC_TIER_BEST, from, to, WIDTH, HEIGHT, "");
    place_source(&source, &c);
    fill_with_clean_noise(random);
    const double least_equal = bytes ? 0.99 : tolerance_of(&c) == 1 ? 0.97 : 0;
    while (next_accurate_matrix(&c)) {
        expect_as_zimg(&c, &source, WIDTH, least_equal);
        CscConversion limited = c;
        if (limit_rgb(&limited))
            expect_as_zimg(&limited, &source, WIDTH, least_equal);
    }
}

/* Here the two have the same taps in both directions, so noise will do. */
static void expect_lanczos_as_zimg(CscConversion c)
{
    c.chroma = CSC_CHROMA_LANCZOS;
    expect_as_zimg(&c, &source, WIDTH, 0);
}

static void test_siting(CscFormat rgb, CscFormat subsampled, const char *options, Random *random)
{
    CscConversion c = conversion_of(CSC_TIER_BEST, subsampled, rgb, WIDTH, HEIGHT, options);
    c.matrix = CSC_MATRIX_BT709;
    if (c.interlaced && model_layout(subsampled)->shift_y > 1)
        return; /* zimg has no such fields */
    place_source(&source, &c);
    fill_with_clean_noise(random);
    expect_as_zimg(&c, &source, WIDTH, 0);
    expect_lanczos_as_zimg(c);
    if (!model_is_writable(source.layout))
        return;

    c.source_format = rgb;
    c.target_format = subsampled;
    place_source(&source, &c);
    for (int vertical = 0; vertical < 2; vertical++) {
        fill_with_ramps(&source, vertical, c.interlaced);
        expect_as_zimg(&c, &source, RAMP, 0);
    }
    fill_with_clean_noise(random);
    expect_lanczos_as_zimg(c);
}

int main(void)
{
    static const CscFormat pairs[][2] = {
        { CSC_FORMAT_GBRP, CSC_FORMAT_YUV422P },     { CSC_FORMAT_GBRP, CSC_FORMAT_YUV420P },
        { CSC_FORMAT_GBRP, CSC_FORMAT_YUV420P10 },   { CSC_FORMAT_GBRP16, CSC_FORMAT_YUV422P10 },
        { CSC_FORMAT_GBRP12, CSC_FORMAT_YUV420P16 }, { CSC_FORMAT_GBRPF32, CSC_FORMAT_YUV420P12 },
        { CSC_FORMAT_GBRP, CSC_FORMAT_YUV440P },     { CSC_FORMAT_GBRP, CSC_FORMAT_YUV411P },
        { CSC_FORMAT_GBRP, CSC_FORMAT_YUV410P },     { CSC_FORMAT_GBRPF32, CSC_FORMAT_YUV410P },
    };
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);)
        test_matrices(from, to, &random);
    for (int p = 0; p < COUNT_OF(pairs); p++)
        for (int i = 0; i < SITING_COUNT; i++)
            test_siting(pairs[p][0], pairs[p][1], every_siting[i], &random);
    return 0;
}
