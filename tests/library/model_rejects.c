/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The other tests are only as strict as the model: it must take its own result, and no worse. */

#include "conversion.h"
#include "expect.h"
#include "noise.h"
#include "pairs.h"
#include "values.h"
#include "verify.h"

static Picture source, target;

static void expect_rejected(const CscConversion *c, const char *fault)
{
    ModelReport report = { 0 };
    if (model_check(c, &source.source, &target.source, &report))
        FAIL("the model accepts %s", fault);
    model_convert(c, &source.source, &target.target);
}

/* Just enough to be past the bound, from a sample that may itself be half a code off. */
static double least_wrong_change(int component)
{
    const ModelLayout *from = source.layout, *to = target.layout;
    if (to->is_float)
        return component == MODEL_ALPHA ? 1e-7 : 0.035 / model_full_scale(from);
    if (component == MODEL_ALPHA)
        return from->is_float ? 2 : 1;
    const bool finer = !from->is_float && to->depth > from->depth;
    return 2 + (finer ? (int)(0.031 * (1 << (to->depth - from->depth))) : 0);
}

static void test_faults(const CscConversion *c)
{
    const ModelLayout *to = target.layout;
    for (int k = 0; k < MODEL_COMPONENTS && to->component[k].step; k++) {
        const int x = picture_columns(&target, k) - 1, y = picture_rows(&target, k) - 1;
        const double value = picture_value(&target, k, x, y), change = least_wrong_change(k);
        picture_set_value(&target, k, x, y, value < change ? value + change : value - change);
        expect_rejected(c, "a wrong sample");
    }
    if (to->sample_bytes == 2 && to->depth < 16) {
        *(uint16_t *)picture_sample(&target, 1, 0, 0) |=
            0x8001 & ~(model_top_code(to, 1) << to->component[1].shift);
        expect_rejected(c, "a stray bit");
    }
}

int main(void)
{
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_covering_pair(&from, &to);) {
        CscConversion c = conversion_of(CSC_TIER_C, from, to, 33, 3, "");
        choose_options(&c, &random);
        name_in_failures(&c);
        place_source(&source, &c);
        place_target(&target, &c);
        picture_fill_randomly(&source, &random);
        model_convert(&c, &source.source, &target.target);
        expect_as_model(&c, &source, &target, NULL);

        c = conversion_of(CSC_TIER_C, from, to, c.width, c.height, "matrix=bt709");
        name_in_failures(&c);
        picture_fill_with_noise(&source, &random);
        model_convert(&c, &source.source, &target.target);
        test_faults(&c);

        if (random_below(&random, 4) == 0 && limit_rgb(&c)) {
            name_in_failures(&c);
            model_convert(&c, &source.source, &target.target);
            expect_as_model(&c, &source, &target, NULL);
            test_faults(&c);
        }
    }
    return 0;
}
