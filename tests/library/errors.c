/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every refusal gives its own code, names its cause, and writes nothing. */

#include <limits.h>
#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "verify.h"

enum {
    WIDTH = 7,
    HEIGHT = 9 /* so that every plane has two strides to overflow with */
};

static CscConversion valid_conversion(void)
{
    return conversion_of(CSC_TIER_BEST, CSC_FORMAT_RGB24, CSC_FORMAT_NV12, WIDTH, HEIGHT, "");
}

/* Tries to create a plan, which must be NULL exactly when that fails. */
static CscError try_plan(const CscConversion *conversion)
{
    static max_align_t stale;
    CscPlan *plan = (CscPlan *)&stale;
    const CscError error = csc_plan_create(conversion, &plan);
    EXPECT(error ? !plan : plan && plan != (CscPlan *)&stale);
    csc_plan_free(plan);
    return error;
}

/* A field that describes neither side is checked too. */
static void test_field_limits(CscFormat from, CscFormat to)
{
    CscConversion c;
    const struct {
        int32_t *field;
        int32_t least, most;
        CscError error;
    } fields[] = {
        { &c.width, 1, CSC_MAX_DIMENSION, CSC_ERROR_DIMENSIONS },
        { &c.height, 1, CSC_MAX_DIMENSION, CSC_ERROR_DIMENSIONS },
        { &c.matrix, 0, CSC_MATRIX_GBR, CSC_ERROR_MATRIX },
        { &c.range, 0, CSC_RANGE_FULL, CSC_ERROR_RANGE },
        { &c.round, 0, CSC_STAGE_OFF, CSC_ERROR_STAGE },
        { &c.saturate, 0, CSC_STAGE_OFF, CSC_ERROR_STAGE },
        { &c.chroma, 0, CSC_CHROMA_MATCHED, CSC_ERROR_CHROMA },
        { &c.chroma_location, 0, CSC_CHROMA_LOCATION_BOTTOM, CSC_ERROR_CHROMA_LOCATION },
        { &c.max_tier, 0, (int32_t)last_tier(), CSC_ERROR_TIER },
        { &c.rgb_range, 0, CSC_RGB_RANGE_LIMITED, CSC_ERROR_RGB_RANGE },
        { &c.dither, 0, CSC_DITHER_ORDERED, CSC_ERROR_DITHER },
        { &c.source_matrix, 0, CSC_MATRIX_GBR, CSC_ERROR_MATRIX },
        { &c.source_range, 0, CSC_SOURCE_RANGE_FULL, CSC_ERROR_RANGE },
        { &c.source_location, 0, CSC_SOURCE_LOCATION_BOTTOM, CSC_ERROR_CHROMA_LOCATION },
        { &c.alpha, 0, CSC_ALPHA_WEIGHTED, CSC_ERROR_ALPHA },
    };
    for (int f = 0; f < COUNT_OF(fields); f++) {
        const int32_t least = fields[f].least, most = fields[f].most;
        const int32_t values[] = { INT32_MIN, -1, least - 1, least, most, most + 1, INT32_MAX };
        for (int v = 0; v < COUNT_OF(values); v++) {
            c = conversion_of(CSC_TIER_BEST, from, to, WIDTH, HEIGHT, "matrix=bt709");
            *fields[f].field = values[v];
            const bool valid = values[v] >= least && values[v] <= most;
            EXPECT_EQUAL(try_plan(&c), valid ? CSC_OK : fields[f].error);
        }
    }
}

static void test_full_range(void)
{
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_depth_pair(&from, &to);) {
        CscConversion c = conversion_of(CSC_TIER_BEST, from, to, WIDTH, HEIGHT, "range=pc");
        EXPECT_EQUAL(try_plan(&c), model_keeps_side(&c) ? CSC_OK : CSC_ERROR_DATASHEET_RANGE);
        c.matrix = CSC_MATRIX_GBR + 1;
        EXPECT_EQUAL(try_plan(&c), CSC_ERROR_MATRIX);
    }
}

/* The code is that of one conflict, and there is none only if the description has none. */
static void expect_a_conflict_or_none(const CscConversion *c)
{
    name_in_failures(c);
    const CscError error = try_plan(c);
    EXPECT(error ? model_has_conflict(c, error) : model_is_valid(c));
}

static void test_limited_rgb(void)
{
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);) {
        const bool has_it = model_has_limited_range(model_layout(from)) &&
                            model_has_limited_range(model_layout(to));
        CscConversion c = conversion_of(CSC_TIER_C, from, to, WIDTH, HEIGHT, "rgb_range=tv");
        expect_a_conflict_or_none(&c);
        EXPECT_EQUAL(try_plan(&c) == CSC_OK, has_it && model_keeps_side(&c));
        c.matrix = CSC_MATRIX_BT709;
        expect_a_conflict_or_none(&c);
        EXPECT_EQUAL(try_plan(&c) == CSC_OK, has_it);
    }
}

static void test_dither(void)
{
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);) {
        const bool floats = model_layout(to)->is_float;
        CscConversion c = conversion_of(CSC_TIER_BEST, from, to, WIDTH, HEIGHT, "dither=ordered");
        for (c.round = CSC_STAGE_AUTO; c.round <= CSC_STAGE_ON; c.round++)
            EXPECT_EQUAL(try_plan(&c), floats ? CSC_ERROR_DITHER_FLOAT : CSC_OK);
        c.round = CSC_STAGE_OFF;
        const CscError error = try_plan(&c);
        EXPECT(error == CSC_ERROR_DITHER_ROUND || (floats && error == CSC_ERROR_DITHER_FLOAT));
    }
}

static void test_known_conflicts(void)
{
    static const struct {
        const char *from, *to, *options;
        CscError error;
    } cases[] = {
        { "nv12", "p010", "in_matrix=bt601", CSC_ERROR_DATASHEET_SOURCE },
        { "nv12", "p010", "in_range=pc in_chroma_loc=top", CSC_OK },
        { "rgb24", "gbrp10", "in_matrix=bt601", CSC_OK },
        { "rgb24", "nv12", "in_matrix=bt601 range=pc", CSC_ERROR_DATASHEET_RANGE },
        { "gray", "nv12", "in_matrix=bt601", CSC_OK },
        { "nv12", "rgb24", "in_matrix=bt601 range=pc rgb_range=tv", CSC_OK },
        { "nv12", "rgb24", "in_range=pc", CSC_ERROR_DATASHEET_RANGE },
        { "nv12", "rgb24", "in_range=tv range=pc", CSC_OK },
        { "rgb24", "nv12", "in_range=tv", CSC_ERROR_DATASHEET_RGB },
        { "rgb24", "nv12", "in_range=pc rgb_range=tv", CSC_OK },
        { "rgb24", "gbrpf32", "in_range=tv", CSC_OK },
        { "rgb24", "gbrpf32", "in_range=pc rgb_range=tv", CSC_ERROR_FLOAT_RANGE },
        { "gbrpf16", "rgb24", "in_range=pc rgb_range=tv", CSC_OK },
        { "gbrpf16", "rgb24", "in_range=tv", CSC_ERROR_FLOAT_RANGE },
        { "gbrpf32", "nv12", "in_range=tv matrix=bt709", CSC_ERROR_FLOAT_RANGE },
        { "yuv420p", "yuv411p", "", CSC_ERROR_SOURCE_ONLY },
        { "gray", "grayf32", "", CSC_ERROR_SOURCE_ONLY },
        { "gbrp16", "gbrp16be", "", CSC_ERROR_SOURCE_ONLY },
        { "gray", "gray", "", CSC_OK },
        { "nv12", "gray", "in_matrix=bt601", CSC_ERROR_DATASHEET_SOURCE },
        { "rgb565le", "nv12", "matrix=bt709 rgb_range=tv", CSC_ERROR_RGB565_RANGE },
        { "rgb565le", "rgb24", "in_range=pc rgb_range=tv", CSC_OK },
        { "rgb24", "rgb555be", "in_range=tv", CSC_OK },
        { "rgb24", "yuv422p", "matrix=gbr", CSC_ERROR_GBR_FORMAT },
        { "rgb24", "gray", "matrix=gbr", CSC_ERROR_GBR_FORMAT },
        { "yuv440p", "rgb24", "in_matrix=gbr", CSC_ERROR_GBR_FORMAT },
        { "yuv444p", "nv12", "in_matrix=gbr matrix=bt709", CSC_OK },
        { "rgb24", "nv12", "chroma=matched", CSC_OK },
        { "rgba", "nv12", "background=0x000000", CSC_ERROR_DATASHEET_ALPHA },
        { "pal8", "gray", "background=0x336699", CSC_ERROR_DATASHEET_ALPHA },
        { "ya8", "rgb0", "background=0xffffff", CSC_ERROR_DATASHEET_ALPHA },
        { "vuya", "rgb24", "background=0x336699 in_matrix=bt709", CSC_OK },
        { "rgb0", "nv12", "background=0x336699", CSC_OK },
        { "rgba", "vuya", "background=0x336699", CSC_OK },
        { "rgba", "rgb24", "background=0x336699", CSC_OK },
        { "vuya", "nv12", "background=0x333333", CSC_OK },
        { "vuya", "nv12", "background=0x333334", CSC_ERROR_BACKGROUND_MATRIX },
        { "vuya", "gray", "background=0x343333", CSC_ERROR_BACKGROUND_MATRIX },
        { "vuya", "nv12", "background=0x336699 matrix=bt709", CSC_OK },
        { "vuyx", "nv12", "background=0x336699", CSC_OK },
        { "ya8", "gray", "background=0x333433", CSC_ERROR_BACKGROUND_MATRIX },
        { "ya8", "gray", "background=0x336699 matrix=bt709", CSC_OK },
        { "rgba", "yuva422p", "alpha=weighted", CSC_ERROR_DATASHEET_ALPHA },
        { "rgba", "yuva420p", "alpha=weighted in_alpha=premultiplied", CSC_OK },
        { "rgba", "yuva444p", "alpha=weighted", CSC_OK },
        { "rgba", "yuv420p", "alpha=weighted", CSC_OK },
        { "rgb0", "yuva420p", "alpha=weighted", CSC_OK },
        { "yuva420p", "rgba", "alpha=weighted", CSC_OK },
        { "vuya", "yuva420p", "alpha=weighted", CSC_OK },
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const CscConversion c =
            conversion_of(CSC_TIER_BEST, model_layout_named(cases[i].from)->format,
                          model_layout_named(cases[i].to)->format, WIDTH, HEIGHT, cases[i].options);
        name_in_failures(&c);
        EXPECT_EQUAL(try_plan(&c), cases[i].error);
    }
}

/* It is checked even where it would not apply. */
static void test_background_values(void)
{
    static const uint32_t values[] = { 0,        0xff000000, 0xffffffff, 1,
                                       0xffffff, 0x80336699, 0xfeffffff };
    static const CscFormat sources[] = { CSC_FORMAT_RGBA, CSC_FORMAT_RGB24 };
    for (int i = 0; i < 2 * COUNT_OF(values); i++) {
        CscConversion c = conversion_of(CSC_TIER_BEST, sources[i % 2], CSC_FORMAT_NV12, WIDTH,
                                        HEIGHT, "matrix=bt709");
        c.background = values[i / 2];
        EXPECT_EQUAL(try_plan(&c), i / 2 < 3 ? CSC_OK : CSC_ERROR_BACKGROUND);
    }
}

static void test_transparency(void)
{
    static const CscMatrix matrices[] = { CSC_MATRIX_DATASHEET, CSC_MATRIX_BT709, CSC_MATRIX_GBR };
    static const uint32_t backgrounds[] = { 0, 0xff808080, 0xff336699 };
    static const CscFormat kinds[] = { CSC_FORMAT_BGRA,     CSC_FORMAT_BGR0,    CSC_FORMAT_PAL8,
                                       CSC_FORMAT_YA8,      CSC_FORMAT_YAF32,   CSC_FORMAT_GRAY,
                                       CSC_FORMAT_VUYA,     CSC_FORMAT_VUYX,    CSC_FORMAT_NV12,
                                       CSC_FORMAT_YUVA422P, CSC_FORMAT_YUVA420P };
    for (int i = 0; i < COUNT_OF(kinds) * COUNT_OF(kinds); i++) {
        CscConversion c = conversion_of(CSC_TIER_C, kinds[i / COUNT_OF(kinds)],
                                        kinds[i % COUNT_OF(kinds)], WIDTH, HEIGHT, "");
        for (int n = 0; n < 27 << 2; n++) {
            c.alpha = n & 1;
            c.source_premultiplied = n & 2;
            c.background = backgrounds[(n >> 2) % 3];
            c.matrix = matrices[(n >> 2) / 3 % 3];
            c.source_matrix = matrices[(n >> 2) / 9];
            expect_a_conflict_or_none(&c);
        }
    }
}

/* Every way to set the fields that can conflict. Where several do, any of their errors is right. */
static void test_conflicts(CscFormat from, CscFormat to)
{
    static const CscMatrix matrices[] = { CSC_MATRIX_DATASHEET, CSC_MATRIX_BT709, CSC_MATRIX_GBR };
    for (int n = 0; n < 27 << 4; n++) {
        CscConversion c = conversion_of(CSC_TIER_C, from, to, WIDTH, HEIGHT, "");
        c.range = n & 1;
        c.rgb_range = n >> 1 & 1;
        c.dither = n >> 2 & 1;
        c.round = n & 8 ? CSC_STAGE_OFF : CSC_STAGE_AUTO;
        c.source_range = (n >> 4) % 3;
        c.matrix = matrices[(n >> 4) / 3 % 3];
        c.source_matrix = matrices[(n >> 4) / 9];
        expect_a_conflict_or_none(&c);
    }
}

static void test_formats(void)
{
    static const int32_t unknown[] = { INT32_MIN, -1, CSC_FORMAT_NONE, MODEL_LAYOUT_COUNT + 1,
                                       INT32_MAX };
    for (int i = 0; i < COUNT_OF(unknown); i++) {
        CscConversion source = valid_conversion(), target = valid_conversion();
        source.source_format = target.target_format = unknown[i];
        EXPECT_EQUAL(try_plan(&source), CSC_ERROR_FORMAT);
        EXPECT_EQUAL(try_plan(&target), CSC_ERROR_FORMAT);
    }

    const ModelLayout *end = model_layouts + MODEL_LAYOUT_COUNT;
    for (const ModelLayout *from = model_layouts; from < end; from++) {
        for (const ModelLayout *to = model_layouts; to < end; to++) {
            const CscConversion c =
                conversion_of(CSC_TIER_BEST, from->format, to->format, WIDTH, HEIGHT, "");
            EXPECT_EQUAL(try_plan(&c), model_is_writable(to) ? CSC_OK : CSC_ERROR_SOURCE_ONLY);
        }
    }
}

/* A caller built with another release. Its struct ends at a guard page, to catch a longer read. */
static CscError try_struct_size(size_t size, uint8_t last_new_byte)
{
    static Guarded memory;
    guarded_reserve(&memory, size);
    uint8_t *bytes = memory.bytes + memory.size - size;
    CscConversion c = valid_conversion();
    c.struct_size = (uint32_t)size;
    memset(bytes, 0, size);
    bytes[size - 1] = last_new_byte;
    memcpy(bytes, &c, size < sizeof(c) ? size : sizeof(c));
    return try_plan((const CscConversion *)bytes);
}

static void test_struct_size(void)
{
    const size_t size = sizeof(CscConversion);
    EXPECT_EQUAL(try_struct_size(size, 0), CSC_OK);
    EXPECT_EQUAL(try_struct_size(size + 8, 0), CSC_OK);
    EXPECT_EQUAL(try_struct_size(size + 8, 1), CSC_ERROR_STRUCT_SIZE);
    EXPECT_EQUAL(try_struct_size(offsetof(CscConversion, source_matrix), 0), CSC_OK);
    EXPECT_EQUAL(try_struct_size(offsetof(CscConversion, dither), 0), CSC_OK);
    /* Version 1.0's, and no release has had a shorter one. */
    const size_t shortest = offsetof(CscConversion, rgb_range);
    EXPECT_EQUAL(try_struct_size(shortest, 0), CSC_OK);
    EXPECT_EQUAL(try_struct_size(shortest - 4, 0), CSC_ERROR_STRUCT_SIZE);
    EXPECT_EQUAL(try_struct_size(4, 0), CSC_ERROR_STRUCT_SIZE);

    /* Where an older caller's struct has ended, anything may follow. */
    CscConversion older = valid_conversion();
    older.struct_size = offsetof(CscConversion, dither);
    older.dither = older.source_matrix = older.source_range = older.source_location = older.alpha =
        -1;
    older.background = 1;
    EXPECT_EQUAL(try_plan(&older), CSC_OK);

    CscConversion uninitialised = valid_conversion();
    uninitialised.struct_size = 0;
    EXPECT_EQUAL(try_plan(&uninitialised), CSC_ERROR_STRUCT_SIZE);
}

static Picture source, target;

static void expect_refused(const CscPlan *plan, const CscSource *from, const CscTarget *to,
                           CscError error)
{
    EXPECT_EQUAL(csc_convert(plan, from, to), error);
    EXPECT_EQUAL(csc_convert_rows(plan, from, to, 0, 1), error);
    expect_blank(&target);
}

static void expect_plane_refused(const CscPlan *plan, const Picture *picture, int plane, void *data,
                                 ptrdiff_t stride, CscError error)
{
    CscSource from = source.source;
    CscTarget to = target.target;
    if (picture == &source) {
        from.data[plane] = data;
        from.stride[plane] = stride;
    } else {
        to.data[plane] = data;
        to.stride[plane] = stride;
    }
    expect_refused(plan, &from, &to, error);
}

static void test_planes(const CscPlan *plan, const Picture *picture)
{
    static const ptrdiff_t huge[] = { PTRDIFF_MAX, PTRDIFF_MAX / 2 + 1, -PTRDIFF_MAX, PTRDIFF_MIN };
    for (int p = 0; p < picture->plane_count; p++) {
        void *data = picture->target.data[p];
        const ptrdiff_t row = (ptrdiff_t)picture->planes[p].row_bytes;
        expect_plane_refused(plan, picture, p, NULL, row, CSC_ERROR_NULL_PLANE);
        if (p == 1 && model_has_palette(picture->layout))
            continue; /* its stride is ignored */
        expect_plane_refused(plan, picture, p, data, 0, CSC_ERROR_SHORT_STRIDE);
        expect_plane_refused(plan, picture, p, data, row - 1, CSC_ERROR_SHORT_STRIDE);
        expect_plane_refused(plan, picture, p, data, 1 - row, CSC_ERROR_SHORT_STRIDE);
        for (int i = 0; i < COUNT_OF(huge); i++)
            expect_plane_refused(plan, picture, p, data, huge[i], CSC_ERROR_PLANE_OVERFLOW);
    }
}

static void test_bands(const CscPlan *plan)
{
    static const int bands[][2] = {
        { -1, 1 },      { -1, 2 },      { 0, -1 },         { 2, -1 },      { 0, HEIGHT + 1 },
        { 1, HEIGHT },  { HEIGHT, 1 },  { 1, INT_MAX },    { INT_MAX, 1 }, { INT_MAX, INT_MAX },
        { INT_MIN, 1 }, { 1, INT_MIN }, { HEIGHT + 1, 0 },
    };
    for (int i = 0; i < COUNT_OF(bands); i++)
        EXPECT_EQUAL(
            csc_convert_rows(plan, &source.source, &target.target, bands[i][0], bands[i][1]),
            CSC_ERROR_BAND);
    expect_blank(&target);
}

static void test_pictures(CscFormat from, CscFormat to)
{
    const CscConversion c = conversion_of(CSC_TIER_BEST, from, to, WIDTH, HEIGHT, "");
    place_source(&source, &c);
    place_target(&target, &c);
    picture_fill_randomly(&source, &(Random){ 1 });

    CscPlan *plan = plan_of(&c);
    expect_refused(NULL, &source.source, &target.target, CSC_ERROR_NULL_ARGUMENT);
    expect_refused(plan, NULL, &target.target, CSC_ERROR_NULL_ARGUMENT);
    expect_refused(plan, &source.source, NULL, CSC_ERROR_NULL_ARGUMENT);
    test_planes(plan, &source);
    test_planes(plan, &target);
    test_bands(plan);

    /* The plan is none the worse, and the planes that the formats lack may hold anything. */
    for (int p = source.plane_count; p < CSC_MAX_PLANES; p++)
        source.source.stride[p] = PTRDIFF_MIN;
    for (int p = target.plane_count; p < CSC_MAX_PLANES; p++)
        target.target.stride[p] = PTRDIFF_MIN;
    EXPECT_EQUAL(csc_convert(plan, &source.source, &target.target), CSC_OK);
    expect_as_model(&c, &source, &target, NULL);
    csc_plan_free(plan);
}

static void test_other_functions(void)
{
    const CscConversion c = valid_conversion();
    EXPECT_EQUAL(try_plan(NULL), CSC_ERROR_NULL_ARGUMENT);
    EXPECT_EQUAL(csc_plan_create(&c, NULL), CSC_ERROR_NULL_ARGUMENT);

    size_t bytes;
    int rows;
    const CscFormat nv12 = CSC_FORMAT_NV12;
    EXPECT_EQUAL(csc_plane_size(CSC_FORMAT_NONE, 1, 1, 0, &bytes, &rows), CSC_ERROR_FORMAT);
    EXPECT_EQUAL(csc_plane_size(nv12, 0, 1, 0, &bytes, &rows), CSC_ERROR_DIMENSIONS);
    EXPECT_EQUAL(csc_plane_size(nv12, 1, CSC_MAX_DIMENSION + 1, 0, &bytes, &rows),
                 CSC_ERROR_DIMENSIONS);
    EXPECT_EQUAL(csc_plane_size(nv12, 1, 1, -1, &bytes, &rows), CSC_ERROR_PLANE_INDEX);
    EXPECT_EQUAL(csc_plane_size(nv12, 1, 1, 2, &bytes, &rows), CSC_ERROR_PLANE_INDEX);
    EXPECT_EQUAL(csc_plane_size(nv12, 1, 1, 0, NULL, &rows), CSC_ERROR_NULL_ARGUMENT);
    EXPECT_EQUAL(csc_plane_size(nv12, 1, 1, 0, &bytes, NULL), CSC_ERROR_NULL_ARGUMENT);

    const uint8_t input[3] = { 0 };
    int32_t words[3] = { 0 };
    const CscDirection forward = CSC_RGB_TO_YCBCR;
    const CscStage on = CSC_STAGE_ON, unknown = CSC_STAGE_OFF + 1;
    EXPECT_EQUAL(csc_port_words(CSC_YCBCR_TO_RGB + 1, on, on, input, words, 1),
                 CSC_ERROR_DIRECTION);
    EXPECT_EQUAL(csc_port_words(forward, unknown, on, input, words, 1), CSC_ERROR_STAGE);
    EXPECT_EQUAL(csc_port_words(forward, on, unknown, input, words, 1), CSC_ERROR_STAGE);
    EXPECT_EQUAL(csc_port_words(forward, on, on, NULL, words, 1), CSC_ERROR_NULL_ARGUMENT);
    EXPECT_EQUAL(csc_port_words(forward, on, on, input, NULL, 1), CSC_ERROR_NULL_ARGUMENT);
    EXPECT(!words[0] && !words[1] && !words[2]);
}

static void test_messages(void)
{
    static const char *const causes[] = {
        [CSC_ERROR_NULL_ARGUMENT] = "null",
        [CSC_ERROR_OUT_OF_MEMORY] = "memory",
        [CSC_ERROR_STRUCT_SIZE] = "CSC_CONVERSION_INIT",
        [CSC_ERROR_DIMENSIONS] = "65536",
        [CSC_ERROR_FORMAT] = "format",
        [CSC_ERROR_SAME_SIDE] = "RGB",
        [CSC_ERROR_TARGET_ONLY] = "target",
        [CSC_ERROR_MATRIX] = "matrix",
        [CSC_ERROR_RANGE] = "range",
        [CSC_ERROR_DATASHEET_RANGE] = "datasheet",
        [CSC_ERROR_STAGE] = "saturate",
        [CSC_ERROR_CHROMA] = "chroma",
        [CSC_ERROR_CHROMA_LOCATION] = "location",
        [CSC_ERROR_TIER] = "tier",
        [CSC_ERROR_DIRECTION] = "direction",
        [CSC_ERROR_NULL_PLANE] = "plane",
        [CSC_ERROR_SHORT_STRIDE] = "stride",
        [CSC_ERROR_PLANE_OVERFLOW] = "address",
        [CSC_ERROR_BAND] = "band",
        [CSC_ERROR_PLANE_INDEX] = "plane",
        [CSC_ERROR_SOURCE_ONLY] = "source",
        [CSC_ERROR_RGB_RANGE] = "range",
        [CSC_ERROR_DATASHEET_RGB] = "datasheet",
        [CSC_ERROR_FLOAT_RANGE] = "float",
        [CSC_ERROR_DITHER] = "dither",
        [CSC_ERROR_DITHER_ROUND] = "round",
        [CSC_ERROR_DITHER_FLOAT] = "float",
        [CSC_ERROR_DATASHEET_SOURCE] = "matrix",
        [CSC_ERROR_RGB565_RANGE] = "limited range",
        [CSC_ERROR_GBR_FORMAT] = "4:4:4",
        [CSC_ERROR_ALPHA] = "alpha",
        [CSC_ERROR_BACKGROUND] = "background",
        [CSC_ERROR_BACKGROUND_MATRIX] = "matrix",
        [CSC_ERROR_DATASHEET_ALPHA] = "datasheet",
    };
    const char *unknown = csc_error_message(COUNT_OF(causes));
    EXPECT(unknown && strcmp(csc_error_message(-1), unknown) == 0);
    for (int error = CSC_OK + 1; error < COUNT_OF(causes); error++) {
        const char *message = csc_error_message(error);
        if (!strstr(message, causes[error]))
            FAIL("\"%s\" does not mention \"%s\"", message, causes[error]);
        EXPECT(strcmp(message, unknown) != 0);
        for (int other = CSC_OK; other < error; other++)
            EXPECT(strcmp(message, csc_error_message(other)) != 0);
    }
}

int main(void)
{
    static const CscFormat sides[] = { CSC_FORMAT_RGB24, CSC_FORMAT_NV24 };
    for (int i = 0; i < 4; i++)
        test_field_limits(sides[i / 2], sides[i % 2]);
    test_full_range();
    test_limited_rgb();
    test_dither();
    test_known_conflicts();
    test_background_values();
    test_transparency();
    static const CscFormat kinds[] = { CSC_FORMAT_BGRA,    CSC_FORMAT_GBRPF32, CSC_FORMAT_GBRPF16,
                                       CSC_FORMAT_PAL8,    CSC_FORMAT_P016,    CSC_FORMAT_YUV410P,
                                       CSC_FORMAT_GRAY,    CSC_FORMAT_GRAYF32, CSC_FORMAT_XV30,
                                       CSC_FORMAT_RGB565LE };
    for (int i = 0; i < COUNT_OF(kinds) * COUNT_OF(kinds); i++)
        test_conflicts(kinds[i / COUNT_OF(kinds)], kinds[i % COUNT_OF(kinds)]);
    test_formats();
    test_struct_size();
    test_other_functions();
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);)
        test_pictures(from, to);
    test_messages();
    return 0;
}
