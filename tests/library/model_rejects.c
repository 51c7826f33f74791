/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The other tests are only as strict as the model: it must take its own result, and no worse. */

#include "conversion.h"
#include "expect.h"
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
    const bool resampled = from->shift_x || from->shift_y || (component && to->shift_x);
    const double slack = model_slack(c->chroma == CSC_CHROMA_LANCZOS && resampled);
    if (to->is_float)
        return component == MODEL_ALPHA ? 1e-7 : (slack + 0.005) / model_full_scale(from);
    if (component == MODEL_ALPHA)
        return from->is_float ? 2 : 1;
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
    if (to->sample_bytes == 2 && to->depth < 16) {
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

int main(void)
{
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_covering_pair(&from, &to);) {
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
    return 0;
}
