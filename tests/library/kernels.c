/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Every kernel at every width at which a row can end differently. A second argument, "bytes",
 * keeps to the common 8-bit pairs.
 */

#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "verify.h"

/* The options that choose a kernel. Random ones see to the stages, sitings and fields. */
static const struct {
    const char *options;
    bool needs_subsampling;
} variants[] = {
    { "matrix=datasheet", false },
    { "matrix=bt709", false },
    { "matrix=bt601 range=pc chroma_loc=center", true },
    { "matrix=datasheet chroma=fast", true },
    { "matrix=bt2020 chroma=fast", true },
};

static Picture source, target;

static void test_picture(const CscConversion *c, Random *random)
{
    picture_place_randomly(&source, c->source_format, c->width, c->height, random);
    picture_place_randomly(&target, c->target_format, c->width, c->height, random);
    picture_fill_randomly(&source, random);
    convert(c, &source, &target);
    expect_right(c, &source, &target);
}

/* A prime, so that it falls in step with no loop here, and gives each kernel several turns. */
enum {
    DITHER_INTERVAL = 37
};

static void test_conversion(CscConversion *conversion, Random *random)
{
    static int count;
    const int shift_y = model_layout(*ycbcr_format_of(conversion))->shift_y;
    conversion->height = 1 + random_below(random, 2 << shift_y);
    test_picture(conversion, random);

    /* Every kernel dithers in its own order of lanes, and each row of the pattern is another. */
    CscConversion dithered = *conversion;
    if (dithered.width < 256 && ++count % DITHER_INTERVAL == 0 && add_dither(&dithered)) {
        dithered.height = 9 + random_below(random, shift_y ? 8 : 1);
        test_picture(&dithered, random);
    }
}

static void test_variants(CscTier tier, CscFormat from, CscFormat to, int width, Random *random)
{
    const bool subsampled =
        model_layout(from)->shift_x || model_layout(from)->shift_y || model_layout(to)->shift_x;
    for (int v = 0; v < COUNT_OF(variants); v++) {
        CscConversion conversion = conversion_of(tier, from, to, width, 1, variants[v].options);
        if (subsampled || !variants[v].needs_subsampling)
            test_conversion(&conversion, random);
    }
}

static void test_random_options(CscTier tier, CscFormat from, CscFormat to, int width,
                                Random *random)
{
    CscConversion conversion = conversion_of(tier, from, to, width, 1, "");
    choose_options(&conversion, random);
    test_conversion(&conversion, random);
}

/* Two of the widest blocks and a little more. */
enum {
    SHORT_WIDTHS = 132
};

/* These take another format's kernels, with the channels in another order. */
static bool is_reordering(CscFormat format)
{
    return format == CSC_FORMAT_BGR24 || format == CSC_FORMAT_RGBA || format == CSC_FORMAT_ABGR ||
           format == CSC_FORMAT_BGR0 || format == CSC_FORMAT_0RGB || format == CSC_FORMAT_0BGR ||
           format == CSC_FORMAT_NV21;
}

static void test_released_pairs(CscTier tier, Random *random)
{
    /* Long rows are cut into spans of 2048; 2112 is one vector more. */
    static const int seams[] = { 2048, 2112, 4096 };

    int pairs = 0;
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_released_pair(&from, &to); pairs++) {
        const bool reordered = is_reordering(from) || is_reordering(to);
        for (int width = 1; width <= (reordered ? SHORT_WIDTHS : 200); width++) {
            if (!reordered || (width + pairs) % 5 == 0)
                test_variants(tier, from, to, width, random);
            test_random_options(tier, from, to, width, random);
        }
        for (int s = 0; s < COUNT_OF(seams); s++)
            for (int width = seams[s] - 1; width <= seams[s] + 2; width++)
                test_random_options(tier, from, to, width, random);
    }
    EXPECT_EQUAL(pairs, 12 * 11 + 10 * 13);
}

/* A deep span is some multiple of 256 pixels up to 2048, and the last takes in up to 63 more. */
static int width_near_a_seam(Random *random)
{
    static const int offsets[] = { -1, 0, 1, 2, 62, 63, 64, 65, 66, 127, 129 };
    const int seam = 256 * (random_below(random, 2) ? 8 : 1 + random_below(random, 16));
    return seam + offsets[random_below(random, COUNT_OF(offsets))];
}

static void test_every_other_pair(CscTier tier, Random *random)
{
    int pairs = 0;
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to); pairs++)
        for (int i = 0; i < 2 && !is_released_pair(from, to); i++)
            test_random_options(tier, from, to, 1 + 100 * i + random_below(random, 100), random);
    EXPECT_EQUAL(pairs, 36 * 50 + 53 * 33 + 10 * (50 + 33));
}

/* The steps that read and write a format serve all its partners, so each width draws one. */
static void test_deep_format(CscTier tier, CscFormat format, bool reading, Random *random)
{
    for (int i = 1; i <= SHORT_WIDTHS + 6; i++) {
        CscFormat from, to;
        do {
            const CscFormat partner = 1 + random_below(random, MODEL_LAYOUT_COUNT);
            from = reading ? format : partner;
            to = reading ? partner : format;
        } while (!model_converts(model_layout(from), model_layout(to)) ||
                 is_released_pair(from, to));
        test_random_options(tier, from, to, i <= SHORT_WIDTHS ? i : width_near_a_seam(random),
                            random);
    }
}

/* A random partner is seldom of 8 bits, and between two such formats the kernels are others. */
static void test_byte_format(CscTier tier, CscFormat format, Random *random)
{
    for (int i = 1; i <= SHORT_WIDTHS + 6; i++) {
        const int width = i <= SHORT_WIDTHS ? i : width_near_a_seam(random);
        test_variants(tier, format, choose_target(format, true, random), width, random);
        test_random_options(tier, format, choose_target(format, true, random), width, random);
        if (model_is_writable(model_layout(format))) {
            test_variants(tier, choose_source(format, true, random), format, width, random);
            test_random_options(tier, choose_source(format, true, random), format, width, random);
        }
    }
}

/* Formats that share a fused kernel, and differ in its constants. The rest of a list is zeros. */
typedef CscFormat Family[9];

static CscFormat member_of(const Family family, Random *random)
{
    int count = 0;
    while (family[count])
        count++;
    return family[random_below(random, count)];
}

typedef enum Resampler {
    LEFT,
    CENTRE,
    FAST,
    RESAMPLERS
} Resampler;

/* Draws the options that leave the choice of kernel alone. */
static void choose_constants(CscConversion *c, Resampler resampler, Random *random)
{
    static const CscChromaLocation locations[2][3] = {
        { CSC_CHROMA_LOCATION_LEFT, CSC_CHROMA_LOCATION_TOP_LEFT, CSC_CHROMA_LOCATION_BOTTOM_LEFT },
        { CSC_CHROMA_LOCATION_CENTER, CSC_CHROMA_LOCATION_TOP, CSC_CHROMA_LOCATION_BOTTOM },
    };
    c->matrix = CSC_MATRIX_BT601 + random_below(random, CSC_MATRIX_FCC);
    c->range = random_below(random, CSC_RANGE_FULL + 1);
    c->chroma = resampler == FAST ? CSC_CHROMA_FAST : CSC_CHROMA_LINEAR;
    /* The usual vertical siting may have a loop of its own, so it gets most of the widths. */
    const bool usual = random_below(random, 4) != 0;
    c->chroma_location = locations[resampler == CENTRE][usual ? 0 : random_below(random, 3)];
    c->interlaced = !usual && random_below(random, 3) == 0;
}

static void test_fused_kernel(CscTier tier, const Family from, const Family to, Resampler resampler,
                              CscRgbRange rgb_range, Random *random)
{
    for (int i = 0; i <= SHORT_WIDTHS + 3; i++) {
        /* The first is longer than any span. */
        const int width = i == 0              ? 2112 + random_below(random, 2500)
                          : i <= SHORT_WIDTHS ? i
                                              : width_near_a_seam(random);
        const CscFormat source_format = member_of(from, random);
        CscConversion c = conversion_of(tier, source_format, member_of(to, random), width, 1, "");
        choose_constants(&c, resampler, random);
        c.rgb_range = rgb_range;
        test_conversion(&c, random);
    }
}

static const Family rgb_shapes[] = {
    { CSC_FORMAT_RGB24, CSC_FORMAT_BGR24 },
    { CSC_FORMAT_RGBA, CSC_FORMAT_BGRA, CSC_FORMAT_ARGB, CSC_FORMAT_ABGR, CSC_FORMAT_RGB0,
      CSC_FORMAT_BGR0, CSC_FORMAT_0RGB, CSC_FORMAT_0BGR },
    { CSC_FORMAT_X2RGB10LE, CSC_FORMAT_X2BGR10LE },
    { CSC_FORMAT_RGB48LE, CSC_FORMAT_RGB48BE, CSC_FORMAT_BGR48LE, CSC_FORMAT_BGR48BE },
    { CSC_FORMAT_RGBA64LE, CSC_FORMAT_RGBA64BE, CSC_FORMAT_BGRA64LE, CSC_FORMAT_BGRA64BE },
    { CSC_FORMAT_GBRP, CSC_FORMAT_GBRAP },
    { CSC_FORMAT_GBRP9, CSC_FORMAT_GBRP10, CSC_FORMAT_GBRP12, CSC_FORMAT_GBRP16, CSC_FORMAT_GBRAP10,
      CSC_FORMAT_GBRAP14 },
    { CSC_FORMAT_GBRPF32, CSC_FORMAT_GBRAPF32 },
};

static void test_fused_kernels(CscTier tier, Random *random)
{
    static const Family ycbcr[] = {
        { CSC_FORMAT_YUV444P9, CSC_FORMAT_YUV444P10, CSC_FORMAT_YUVA444P10 },
        { CSC_FORMAT_YUV422P9, CSC_FORMAT_YUV422P10, CSC_FORMAT_YUVA422P10 },
        { CSC_FORMAT_YUV420P9, CSC_FORMAT_YUV420P10, CSC_FORMAT_YUVA420P10 },
        { CSC_FORMAT_P010 },
        { CSC_FORMAT_P210 },
    };

    for (int r = 0; r < COUNT_OF(rgb_shapes); r++) {
        for (int y = 0; y < COUNT_OF(ycbcr); y++) {
            const int count = model_layout(ycbcr[y][0])->shift_x ? RESAMPLERS : 1;
            for (int resampler = 0; resampler < count; resampler++) {
                test_fused_kernel(tier, rgb_shapes[r], ycbcr[y], resampler, CSC_RGB_RANGE_FULL,
                                  random);
                test_fused_kernel(tier, ycbcr[y], rgb_shapes[r], resampler, CSC_RGB_RANGE_FULL,
                                  random);
            }
        }
    }
}

/* Limited RGB is mostly other constants, but from 8 bits to 8 bits it has kernels of its own. */
static void test_limited_rgb(CscTier tier, Random *random)
{
    static const Family rgb[] = {
        { CSC_FORMAT_RGB24, CSC_FORMAT_BGR24 },
        { CSC_FORMAT_RGBA, CSC_FORMAT_BGRA, CSC_FORMAT_ARGB, CSC_FORMAT_0BGR },
        { CSC_FORMAT_GBRP, CSC_FORMAT_GBRAP },
    };
    static const Family ycbcr[] = {
        { CSC_FORMAT_YUV444P, CSC_FORMAT_YUVA444P, CSC_FORMAT_NV24, CSC_FORMAT_VUYA },
        { CSC_FORMAT_YUV422P, CSC_FORMAT_YUV420P, CSC_FORMAT_YUVA420P, CSC_FORMAT_UYVY422 },
        { CSC_FORMAT_NV12, CSC_FORMAT_NV21, CSC_FORMAT_NV16 },
    };
    for (int r = 0; r < COUNT_OF(rgb); r++) {
        for (int y = 0; y < COUNT_OF(ycbcr); y++) {
            const int count = model_layout(ycbcr[y][0])->shift_x ? RESAMPLERS : 1;
            for (int resampler = 0; resampler < count; resampler++)
                test_fused_kernel(tier, ycbcr[y], rgb[r], resampler, CSC_RGB_RANGE_LIMITED, random);
            test_fused_kernel(tier, rgb[r], ycbcr[y], (r + y) % RESAMPLERS, CSC_RGB_RANGE_LIMITED,
                              random);
        }
    }

    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);) {
        const int width = random_below(random, 64) ? 1 + random_below(random, SHORT_WIDTHS)
                                                   : width_near_a_seam(random);
        CscConversion c = conversion_of(tier, from, to, width, 1, "");
        choose_options(&c, random);
        if (limit_rgb(&c))
            test_conversion(&c, random);
    }
}

/* Lanczos goes down the picture in strips, which are some multiple of 128 pixels up to 2048. */
static int width_near_a_strip(Random *random)
{
    static const int offsets[] = { -2, -1, 0, 1, 2, 3, 5, 6, 7, 12, 63, 65 };
    const int seam = 128 * (random_below(random, 4) ? 1 + random_below(random, 24) : 16);
    return seam + offsets[random_below(random, COUNT_OF(offsets))];
}

static void test_lanczos_kernel(CscTier tier, const Family from, const Family to, bool datasheet,
                                Resampler resampler, int turn, Random *random)
{
    for (int i = 0; i <= SHORT_WIDTHS; i++) {
        /* To save time the two sitings take turns, each with odd widths and even ones. */
        if (i && (i / 2 + turn + resampler) % 2)
            continue;
        const int width = i ? i : width_near_a_strip(random);
        /* Rows are carried down a strip, and only a tall picture uses their places again. */
        const bool tall = random_below(random, i ? 24 : 4) == 0;
        const int height = tall ? 13 + random_below(random, 18) : 1 + random_below(random, 2);
        const CscFormat source_format = member_of(from, random);
        CscConversion c =
            conversion_of(tier, source_format, member_of(to, random), width, height, "");
        choose_constants(&c, resampler, random);
        c.chroma = CSC_CHROMA_LANCZOS;
        c.interlaced = random_below(random, 3) == 0;
        c.round = random_below(random, CSC_STAGE_OFF + 1);
        c.saturate = random_below(random, CSC_STAGE_OFF + 1);
        if (datasheet) {
            c.matrix = CSC_MATRIX_DATASHEET;
            c.range = CSC_RANGE_LIMITED;
        } else if (random_below(random, 8) == 0) {
            limit_rgb(&c);
        }
        if (random_below(random, 3) == 0)
            add_dither(&c);
        test_picture(&c, random);
    }
}

static void test_lanczos_kernels(CscTier tier, Random *random)
{
    /* The depth chooses the arithmetic. */
    static const struct {
        Family formats;
        bool datasheet;
    } ycbcr[] = {
        { { CSC_FORMAT_YUV420P, CSC_FORMAT_NV12, CSC_FORMAT_NV21, CSC_FORMAT_YUV422P,
            CSC_FORMAT_UYVY422, CSC_FORMAT_YUVA420P10, CSC_FORMAT_P016 },
          true },
        { { CSC_FORMAT_YUV420P, CSC_FORMAT_YUVA420P, CSC_FORMAT_NV12, CSC_FORMAT_NV21,
            CSC_FORMAT_YUV422P, CSC_FORMAT_NV16, CSC_FORMAT_YUYV422 },
          false },
        { { CSC_FORMAT_YUV420P9, CSC_FORMAT_YUV420P10, CSC_FORMAT_P010, CSC_FORMAT_YUVA422P10,
            CSC_FORMAT_P210, CSC_FORMAT_Y210 },
          false },
        { { CSC_FORMAT_YUV420P12, CSC_FORMAT_P012, CSC_FORMAT_YUV422P14, CSC_FORMAT_YUVA420P16,
            CSC_FORMAT_P016, CSC_FORMAT_P216 },
          false },
    };
    for (int r = 0; r < COUNT_OF(rgb_shapes); r++) {
        for (int y = 0; y < COUNT_OF(ycbcr); y++) {
            const bool datasheet = ycbcr[y].datasheet;
            for (Resampler siting = LEFT; siting <= CENTRE; siting++) {
                test_lanczos_kernel(tier, rgb_shapes[r], ycbcr[y].formats, datasheet, siting, r + y,
                                    random);
                test_lanczos_kernel(tier, ycbcr[y].formats, rgb_shapes[r], datasheet, siting, r + y,
                                    random);
            }
        }
    }
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    test_released_pairs(tier, &random);
    if (argc > 2 && strcmp(argv[2], "bytes") == 0)
        return 0;
    test_every_other_pair(tier, &random);
    for (const ModelLayout *l = model_layouts; l < model_layouts + MODEL_LAYOUT_COUNT; l++) {
        test_deep_format(tier, l->format, true, &random);
        if (model_is_writable(l))
            test_deep_format(tier, l->format, false, &random);
        if (l->depth == 8 && l->format > CSC_FORMAT_YUV444P16)
            test_byte_format(tier, l->format, &random);
    }
    test_fused_kernels(tier, &random);
    test_limited_rgb(tier, &random);
    test_lanczos_kernels(tier, &random);
    return 0;
}
