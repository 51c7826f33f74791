/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The other tests are only as strict as the model: it must take its own result, and no worse. */

#include <stdio.h>

#include "conversion.h"
#include "expect.h"
#include "extras.h"
#include "noise.h"
#include "pairs.h"
#include "values.h"
#include "verify.h"

static Picture source, target;

static void convert_by_model(const CscConversion *c)
{
    name_in_failures(c);
    model_convert(c, &source.source, &target.target);
    expect_as_model(c, &source, &target, NULL);
}

static void expect_rejected(const CscConversion *c, const char *fault)
{
    ModelReport report = { 0 };
    if (model_check(c, &source.source, &target.source, &report))
        FAIL("the model accepts %s", fault);
    model_convert(c, &source.source, &target.target);
}

/* Just enough to be past the bound, from a sample that may itself be half a code off. */
static double least_wrong_change(const CscConversion *c, int component)
{
    const ModelLayout *from = source.layout, *to = target.layout;
    if (component == MODEL_ALPHA)
        return to->is_float ? 1e-7 : from->is_float ? 2 : 1;
    if (model_is_exact(c, component))
        return to->is_float ? 1e-7 : 1;
    const bool resampled = from->shift_x || from->shift_y || (component && to->shift_x);
    const bool extra =
        c->background || (component && (c->alpha || c->chroma == CSC_CHROMA_MATCHED));
    const double slack = model_slack(extra || (c->chroma == CSC_CHROMA_LANCZOS && resampled));
    if (to->is_float && from->is_float)
        return 1e-6;
    if (to->is_float)
        return (slack + (from->depth == 16 ? slack : 0.005)) / model_full_scale(from);
    const bool finer = !from->is_float && to->depth > from->depth;
    return 2 + (finer ? (int)((slack + 0.001) * (1 << (to->depth - from->depth))) : 0);
}

static void test_faults(const CscConversion *c)
{
    const ModelLayout *to = target.layout;
    for (int k = 0; k < MODEL_COMPONENTS && to->component[k].step; k++) {
        const int x = picture_columns(&target, k) - 1, y = picture_rows(&target, k) - 1;
        const double value = picture_value(&target, k, x, y), change = least_wrong_change(c, k);
        picture_set_value(&target, k, x, y, value < change ? value + change : value - change);
        expect_rejected(c, "a wrong sample");
    }
    if (to->sample_bytes == 2 && to->depth < 16 && !model_is_rgb16(to)) {
        *(uint16_t *)picture_sample(&target, 1, 0, 0) |=
            0x8001 & ~(model_top_code(to, 1) << to->component[1].shift);
        expect_rejected(c, "a stray bit");
    }
}

/* The slack of Lanczos, and the code that dither may add, must not hide another option's result. */
static void test_mistaken_options(Random *random)
{
    static const char *const mistakes[][2] = {
        { "chroma=lanczos", "chroma=linear" },
        { "chroma=lanczos", "chroma=lanczos chroma_loc=topleft" },
        { "chroma=lanczos", "chroma=lanczos chroma_loc=center" },
        { "chroma=lanczos", "chroma=lanczos interlaced=1" },
        { "chroma=lanczos round=1", "chroma=lanczos round=1 dither=ordered" },
        { "round=1 dither=ordered", "round=1" },
    };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);) {
        for (int i = 0; i < 2 * COUNT_OF(mistakes); i++) {
            CscConversion c[2];
            for (int k = 0; k < 2; k++) {
                c[k] = conversion_of(CSC_TIER_C, from, to, 16, 8, mistakes[i / 2][k]);
                c[k].matrix = i % 2 ? CSC_MATRIX_BT709 : CSC_MATRIX_DATASHEET;
                subsample(&c[k]);
            }
            /* With more bits to write than were read, a code may be less than the slack. */
            const ModelLayout *out = model_layout(to);
            if ((c[0].dither || c[1].dither) &&
                (out->is_float || out->depth > (i % 2 ? model_layout(from)->depth : 8)))
                continue;
            place_source(&source, c);
            place_target(&target, c);
            picture_fill_with_noise(&source, random);
            convert_by_model(&c[1]);
            expect_rejected(&c[0], mistakes[i / 2][1]);
        }
    }
}

/* Column 1 is midway between two samples of Cb. Only at a tie may a port get either byte. */
static void test_ties(void)
{
    const CscConversion c =
        conversion_of(CSC_TIER_C, CSC_FORMAT_YUV422P, CSC_FORMAT_GBRP, 4, 1, "chroma=lanczos");
    place_source(&source, &c);
    place_target(&target, &c);
    picture_fill(&source, (uint8_t[3]){ 16, 150, 128 });
    for (int rise = 1; rise <= 2; rise++) {
        picture_set_code(&source, 1, 1, 0, 150 + rise);
        convert_by_model(&c);
        /* Cb of 150 gives a blue of 44, and 151 gives 46. */
        for (int blue = 42; blue <= 48; blue++) {
            ModelReport report = { 0 };
            picture_set_code(&target, 2, 1, 0, blue);
            EXPECT_EQUAL(model_check(&c, &source.source, &target.source, &report),
                         blue == 46 || (blue == 44 && rise == 1));
        }
    }
}

static void test_mistakes_on_one_side(Random *random)
{
    static const char *const mistakes[][2] = {
        { "", "in_chroma_loc=center" },
        { "", "in_chroma_loc=topleft" },
        { "in_chroma_loc=top", "in_chroma_loc=bottom" },
        { "in_chroma_loc=center", "in_chroma_loc=left chroma_loc=center" },
        { "in_chroma_loc=center", "in_chroma_loc=center chroma=fast" },
        { "in_chroma_loc=center chroma=lanczos", "in_chroma_loc=center" },
        { "in_chroma_loc=top interlaced=1", "in_chroma_loc=top" },
        { "in_range=pc", "range=pc" },
        { "matrix=bt709 in_matrix=bt601", "matrix=bt601 in_matrix=bt709" },
        { "matrix=bt601 in_matrix=fcc", "" },
        /* These differ only in the chroma that luma takes. */
        { "matrix=bt709 in_matrix=bt601", "matrix=bt709 in_matrix=bt601 chroma=fast" },
        { "matrix=bt709 in_matrix=bt601", "matrix=bt709 in_matrix=bt601 chroma=lanczos" },
        { "matrix=bt709 in_matrix=bt601", "matrix=bt709 in_matrix=bt601 chroma_loc=center" },
        { "matrix=bt709 in_matrix=bt601", "matrix=bt709 in_matrix=bt601 interlaced=1" },
    };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_same_side_depth_pair(&from, &to);) {
        for (int i = 0; model_layout(from)->side == MODEL_YCBCR && i < COUNT_OF(mistakes); i++) {
            CscConversion c[2];
            for (int k = 0; k < 2; k++) {
                c[k] = conversion_of(CSC_TIER_C, from, to, 16, 8, mistakes[i][k]);
                subsample(&c[k]);
            }
            place_source(&source, c);
            place_target(&target, c);
            picture_fill_with_noise(&source, random);
            convert_by_model(&c[1]);
            expect_rejected(&c[0], mistakes[i][1]);
        }
    }
}

/* By way of `lossy`, colours are clipped or chroma is blurred. By way of `harmless`, neither is. */
static void test_two_steps(CscFormat format, CscFormat lossy, CscFormat harmless, Random *random)
{
    static Picture between;
    const CscConversion c =
        conversion_of(CSC_TIER_C, format, format, 16, 8, "in_matrix=bt601 matrix=bt709");
    place_source(&source, &c);
    place_target(&target, &c);
    picture_fill_with_noise(&source, random);
    for (int loses = 0; loses < 2; loses++) {
        CscConversion there = c, back = c;
        there.target_format = back.source_format = loses ? lossy : harmless;
        there.matrix = CSC_MATRIX_BT601;
        place_target(&between, &there);
        model_convert(&there, &source.source, &between.target);
        model_convert(&back, &between.source, &target.target);
        ModelReport report = { 0 };
        name_in_failures(&there);
        EXPECT_EQUAL(model_check(&c, &source.source, &target.source, &report), !loses);
    }
}

/* Luma is 100.5 in each. Only a gain that is no power of two leaves a tie open. */
static void test_exact_ties(void)
{
    static const struct {
        const char *options;
        uint32_t least, most;
    } cases[] = {
        { "", 101, 101 },
        { "matrix=bt709 in_matrix=bt709 chroma=fast", 101, 101 },
        { "round=0", 100, 100 },
        { "dither=ordered", 100, 100 },
        { "matrix=bt709 in_matrix=bt601", 100, 101 },
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const CscConversion c =
            conversion_of(CSC_TIER_C, CSC_FORMAT_P010, CSC_FORMAT_NV12, 1, 1, cases[i].options);
        place_source(&source, &c);
        place_target(&target, &c);
        for (int k = 0; k < 3; k++)
            picture_fill_code(&source, k, k ? 512 : 402);
        convert_by_model(&c);
        for (uint32_t luma = 99; luma <= 102; luma++) {
            ModelReport report = { 0 };
            picture_set_code(&target, 0, 0, 0, luma);
            EXPECT_EQUAL(model_check(&c, &source.source, &target.source, &report),
                         luma >= cases[i].least && luma <= cases[i].most);
        }
    }
}

/* A copy of floats must not quieten a NaN, tame an infinity, flush a subnormal or lose a sign. */
static void test_float_bits(void)
{
    static const uint32_t changes[][2] = {
        { 0x7f800001, 0x7fc00001 }, { 0x7f800000, 0x47800000 }, { 1, 0 }, { 0x80000000, 0 }
    };
    const CscConversion c =
        conversion_of(CSC_TIER_C, CSC_FORMAT_GBRAPF32, CSC_FORMAT_GBRAPF32, 1, 1, "");
    place_source(&source, &c);
    place_target(&target, &c);
    for (int i = 0; i < COUNT_OF(changes); i++) {
        for (int k = 0; k < MODEL_COMPONENTS; k++) {
            picture_fill_code(&source, k, changes[i][0]);
            convert_by_model(&c);
            picture_fill_code(&target, k, changes[i][1]);
            expect_rejected(&c, "a float with other bits");
        }
    }
}

static void test_extras(Random *random)
{
    for (int i = 0; i < 200 * EXTRA_COUNT; i++) {
        CscConversion c = choose_with_extra(CSC_TIER_C, i % EXTRA_COUNT, 9, 5, random);
        place_source(&source, &c);
        place_target(&target, &c);
        picture_fill_randomly(&source, random);
        convert_by_model(&c);

        c.round = c.saturate = CSC_STAGE_AUTO;
        if (model_uses_datasheet(&c))
            c.matrix = CSC_MATRIX_BT709; /* a port's other byte is many deep codes away */
        picture_fill_with_noise(&source, random);
        convert_by_model(&c);
        test_faults(&c);
    }
}

static void test_mistaken_extras(Random *random)
{
    static const struct {
        const char *from, *to, *options, *mistake;
    } cases[] = {
        { "rgb24", "nv12", "chroma=matched", "chroma=linear" },
        { "rgb24", "nv12", "chroma=matched", "chroma=lanczos" },
        { "rgb24", "nv12", "chroma=matched matrix=datasheet", "chroma=linear" },
        { "rgb24", "nv12", "chroma=matched matrix=datasheet", "chroma=lanczos" },
        { "rgb24", "nv12", "chroma=matched", "chroma_loc=topleft" },
        { "rgb24", "nv12", "chroma=matched", "interlaced=1" },
        { "p210", "p010", "chroma=matched", "chroma=lanczos" },
        { "nv12", "rgb24", "chroma=matched", "chroma=lanczos" },
        { "rgba", "yuva420p", "alpha=weighted", "alpha=plain" },
        { "rgba", "yuva420p", "alpha=weighted", "chroma=matched" },
        { "rgba", "yuva420p", "alpha=weighted chroma=fast", "chroma=linear" },
        { "rgba", "yuva420p", "alpha=weighted in_alpha=premultiplied", "in_alpha=straight" },
        { "rgbaf32", "yuva422p16", "alpha=weighted", "alpha=plain" },
        { "yuva422p", "yuva420p", "alpha=weighted", "alpha=plain" },
        { "rgba", "nv12", "background=0x336699", "background=none" },
        { "rgba", "rgb24", "background=0x336699", "background=0x33669a" },
        { "rgba", "rgb24", "background=0x336699", "background=0x996633" },
        { "rgba", "rgb24", "background=0x336699 in_alpha=premultiplied", "in_alpha=straight" },
        { "rgba", "rgbf32", "background=0x000000", "background=none" },
        { "rgbaf32", "rgbf32", "background=0x336699", "background=none" },
        { "rgbaf32", "rgbf32", "background=0x336699", "saturate=1" },
        { "rgbaf32", "rgbf32", "background=0x336699 in_alpha=premultiplied", "in_alpha=straight" },
        { "yuva420p", "nv12", "background=0x336699", "background=none" },
        { "yuva420p", "nv12", "background=0x336699", "matrix=bt601" },
        { "yuva420p", "nv12", "background=0x336699", "chroma=fast" },
        { "yuva420p", "nv12", "background=0x336699 in_alpha=premultiplied", "in_alpha=straight" },
        { "ya8", "rgb24", "background=0x336699", "background=0x5f5f5f" },
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        CscConversion c[2];
        for (int k = 0; k < 2; k++) {
            char options[128];
            snprintf(options, sizeof(options), "matrix=bt709 %s %s", cases[i].options,
                     k ? cases[i].mistake : "");
            c[k] = conversion_of(CSC_TIER_C, model_layout_named(cases[i].from)->format,
                                 model_layout_named(cases[i].to)->format, 16, 8, options);
        }
        place_source(&source, c);
        place_target(&target, c);
        picture_fill_with_noise(&source, random);
        convert_by_model(&c[1]);
        expect_rejected(&c[0], cases[i].mistake);
    }
}

/* Only chroma whose weights are all but zero goes unjudged. */
static void test_faint_alpha(void)
{
    static const double alphas[] = { 0x1p-100, 0x1p-99, 0 };
    const CscConversion c = conversion_of(CSC_TIER_C, CSC_FORMAT_RGBAF32, CSC_FORMAT_YUVA420P, 2, 2,
                                          "matrix=bt709 alpha=weighted");
    place_source(&source, &c);
    place_target(&target, &c);
    for (int i = 0; i < 2 * COUNT_OF(alphas); i++) {
        for (int k = 0; k < MODEL_COMPONENTS; k++)
            picture_fill_code(&source, k, model_code_of(source.layout, alphas[i / 2]));
        convert_by_model(&c);
        picture_fill_code(&target, i % 2, 99);
        ModelReport report = { 0 };
        EXPECT_EQUAL(model_check(&c, &source.source, &target.source, &report), i == 1);
    }
}

int main(void)
{
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);) {
        CscConversion c = conversion_of(CSC_TIER_C, from, to, 33, 3, "");
        choose_options(&c, &random);
        place_source(&source, &c);
        place_target(&target, &c);
        picture_fill_randomly(&source, &random);
        convert_by_model(&c);
        choose_lanczos_or_dither(&c, &random);
        convert_by_model(&c);

        c = conversion_of(CSC_TIER_C, from, to, c.width, c.height, "matrix=bt709");
        picture_fill_with_noise(&source, &random);
        convert_by_model(&c);
        test_faults(&c);

        if (model_keeps_side(&c) && random_below(&random, 2)) {
            c.source_matrix = CSC_MATRIX_BT601;
            convert_by_model(&c);
            test_faults(&c);
        }

        if (random_below(&random, 4) == 0 && limit_rgb(&c)) {
            convert_by_model(&c);
            test_faults(&c);
        }

        choose_lanczos_or_dither(&c, &random);
        convert_by_model(&c);
        test_faults(&c);
    }
    test_mistaken_options(&random);
    test_ties();
    test_mistakes_on_one_side(&random);
    test_two_steps(CSC_FORMAT_YUV444P, CSC_FORMAT_GBRP16, CSC_FORMAT_GBRPF32, &random);
    test_two_steps(CSC_FORMAT_YUV420P, CSC_FORMAT_YUV444P16, CSC_FORMAT_YUV420P16, &random);
    test_exact_ties();
    test_float_bits();
    test_extras(&random);
    test_mistaken_extras(&random);
    test_faint_alpha();
    return 0;
}
