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
#include "verify.h"

enum {
    WIDTH = 128,
    HEIGHT = 64,
    RAMP = 16,
    /* Not compared: zimg mirrors an edge, where we repeat it. */
    BORDER = 4,
    LANCZOS_BORDER = 12
};

static zimg_image_format describe(const CscConversion *c, ModelSignal signal, int field)
{
    static const zimg_matrix_coefficients_e matrices[] = {
        [CSC_MATRIX_BT601] = ZIMG_MATRIX_ST170_M,     [CSC_MATRIX_BT709] = ZIMG_MATRIX_BT709,
        [CSC_MATRIX_BT2020] = ZIMG_MATRIX_BT2020_NCL, [CSC_MATRIX_SMPTE240M] = ZIMG_MATRIX_ST240_M,
        [CSC_MATRIX_FCC] = ZIMG_MATRIX_FCC,           [CSC_MATRIX_YCGCO] = ZIMG_MATRIX_YCGCO,
    };
    static const zimg_chroma_location_e locations[] = {
        [CSC_CHROMA_LOCATION_LEFT] = ZIMG_CHROMA_LEFT,
        [CSC_CHROMA_LOCATION_CENTER] = ZIMG_CHROMA_CENTER,
        [CSC_CHROMA_LOCATION_TOP_LEFT] = ZIMG_CHROMA_TOP_LEFT,
        [CSC_CHROMA_LOCATION_TOP] = ZIMG_CHROMA_TOP,
        [CSC_CHROMA_LOCATION_BOTTOM_LEFT] = ZIMG_CHROMA_BOTTOM_LEFT,
        [CSC_CHROMA_LOCATION_BOTTOM] = ZIMG_CHROMA_BOTTOM,
    };
    const ModelLayout *layout = signal.layout;
    const bool rgb = layout->side == MODEL_RGB;
    zimg_image_format image;
    zimg_image_format_default(&image, ZIMG_API_VERSION);
    image.width = WIDTH;
    image.height = HEIGHT >> c->interlaced;
    image.subsample_w = layout->shift_x;
    image.subsample_h = layout->shift_y;
    image.color_family = rgb ? ZIMG_COLOR_RGB : ZIMG_COLOR_YUV;
    image.matrix_coefficients = rgb ? ZIMG_MATRIX_RGB : matrices[signal.matrix];
    image.pixel_range = signal.limited ? ZIMG_RANGE_LIMITED : ZIMG_RANGE_FULL;
    image.chroma_location = locations[signal.location];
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
    const zimg_image_format from = describe(c, model_source_signal(c), field);
    const zimg_image_format to = describe(c, model_target_signal(c), field);
    zimg_graph_builder_params parameters;
    zimg_graph_builder_params_default(&parameters, ZIMG_API_VERSION);
    /* On some CPUs zimg's AVX2 resizer reads a sample past the row, which here is a guard page. */
    parameters.cpu_type = ZIMG_CPU_NONE;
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
                if (x < picture_columns(picture, k) && y < picture_rows(picture, k))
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
        return model_keeps_side(c) ? 3e-7 : slack / model_full_scale(from);
    return 1 + (coarser_step(c) > 1 ? slack * coarser_step(c) : 0);
}

/* For another matrix, zimg takes chroma up to 4:4:4 and down again, and so blurs it. */
static bool only_luma_is_alike(const CscConversion *c)
{
    const ModelSignal from = model_source_signal(c), to = model_target_signal(c);
    return from.matrix != to.matrix && (from.layout->shift_x || from.layout->shift_y) &&
           to.layout->shift_x;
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
    for (int k = 0; k < (only_luma_is_alike(c) ? 1 : 3); k++) {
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
        /* zimg has limited Cg and Co span 224, against H.273. It also takes ties to even. */
        if (c.matrix == CSC_MATRIX_YCGCO) {
            if (c.range == CSC_RANGE_FULL)
                expect_as_zimg(&c, &source, WIDTH, 0);
            continue;
        }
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

/* Each pair of ranges, with the matrix kept and with some changes of it; at 8 bits, with all. */
static void test_same_side(CscFormat from, CscFormat to, Random *random)
{
    const bool ycbcr = model_layout(from)->side == MODEL_YCBCR;
    const bool bytes = model_layout(from)->depth == 8 && model_layout(to)->depth == 8;
    CscConversion c = conversion_of(CSC_TIER_BEST, from, to, WIDTH, HEIGHT, "");
    place_source(&source, &c);
    fill_with_clean_noise(random);
    for (int n = 0; n < 4 * (ycbcr ? CSC_MATRIX_FCC * CSC_MATRIX_FCC : 1); n++) {
        c.source_range = CSC_SOURCE_RANGE_LIMITED + n % 2;
        *(ycbcr ? &c.range : &c.rgb_range) = n / 2 % 2;
        c.source_matrix = CSC_MATRIX_BT601 + n / 4 % CSC_MATRIX_FCC;
        c.matrix = CSC_MATRIX_BT601 + n / 4 / CSC_MATRIX_FCC;
        if (model_has_conflict(&c, CSC_ERROR_FLOAT_RANGE) ||
            (n >= 4 && !bytes && random_below(random, 8)))
            continue;
        /* Where ours is exact it has many ties, which zimg takes to the even code. */
        const bool rounds_alike = tolerance_of(&c) == 1 && !model_is_exact(&c, 0);
        expect_as_zimg(&c, &source, WIDTH, rounds_alike ? 0.97 : 0);
    }
}

/* Between its two passes zimg clamps, so this leaves room for Lanczos to overshoot. */
static void fill_with_soft_noise(Random *random)
{
    const int codes = 1 << source.layout->depth;
    for (int k = 0; k < 3; k++)
        for (int y = 0; y < picture_rows(&source, k); y++)
            for (int x = 0; x < picture_columns(&source, k); x++)
                picture_set_code(&source, k, x, y, codes / 4 + random_below(random, codes / 2));
}

static void test_grids(CscConversion c, Random *random)
{
    const ModelLayout *from = model_layout(c.source_format), *to = model_layout(c.target_format);
    if (c.interlaced && from->shift_y > 1)
        return; /* zimg has no such fields */
    place_source(&source, &c);
    fill_with_soft_noise(random);
    expect_lanczos_as_zimg(c);
    if (only_luma_is_alike(&c) || (to->shift_x <= from->shift_x && to->shift_y <= from->shift_y)) {
        expect_as_zimg(&c, &source, WIDTH, 0);
        return;
    }
    for (int vertical = 0; vertical < 2; vertical++) {
        fill_with_ramps(&source, vertical, c.interlaced);
        expect_as_zimg(&c, &source, RAMP, 0);
    }
}

/* Each siting meets every other in 4:2:0, and one drawn at random elsewhere. */
static void test_sitings_on_one_side(CscFormat from, CscFormat to, Random *random)
{
    const bool all = from == CSC_FORMAT_YUV420P && to == from;
    for (int n = 0; n < SITING_COUNT * (all ? CSC_SOURCE_LOCATION_BOTTOM : 1); n++) {
        CscConversion c =
            conversion_of(CSC_TIER_BEST, from, to, WIDTH, HEIGHT, every_siting[n % SITING_COUNT]);
        /* Fields have only the first two. */
        const int location =
            all ? n / SITING_COUNT : random_below(random, CSC_SOURCE_LOCATION_BOTTOM);
        c.source_location = CSC_SOURCE_LOCATION_LEFT + (c.interlaced ? location % 2 : location);
        c.matrix = CSC_MATRIX_BT709;
        test_grids(c, random);
        c.source_matrix = CSC_MATRIX_BT601;
        c.source_range = random_below(random, CSC_SOURCE_RANGE_FULL + 1);
        test_grids(c, random);
    }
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

    static const CscFormat sources[] = { CSC_FORMAT_YUV444P,   CSC_FORMAT_YUV422P,
                                         CSC_FORMAT_YUV420P,   CSC_FORMAT_YUV440P,
                                         CSC_FORMAT_YUV411P,   CSC_FORMAT_YUV410P,
                                         CSC_FORMAT_YUV422P16, CSC_FORMAT_YUV420P16 };
    static const CscFormat targets[] = { CSC_FORMAT_YUV444P, CSC_FORMAT_YUV422P, CSC_FORMAT_YUV420P,
                                         CSC_FORMAT_YUV420P10 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_same_side_depth_pair(&from, &to);)
        test_same_side(from, to, &random);
    for (int s = 0; s < COUNT_OF(sources); s++)
        for (int t = 0; t < COUNT_OF(targets); t++)
            test_sitings_on_one_side(sources[s], targets[t], &random);
    return 0;
}
