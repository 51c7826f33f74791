/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "verify.h"

#include "conversion.h"
#include "expect.h"

void expect_as_model(const CscConversion *conversion, const Picture *source, const Picture *result,
                     ModelReport *report)
{
    ModelReport unwanted = { 0 };
    report = report ? report : &unwanted;
    if (!model_check(conversion, &source->source, &result->source, report))
        FAIL("%s", report->difference);
}

double coarser_step(const CscConversion *conversion)
{
    const ModelLayout *from = model_layout(conversion->source_format);
    const ModelLayout *to = model_layout(conversion->target_format);
    const bool finer = !from->is_float && !to->is_float && to->depth > from->depth;
    return finer ? 1 << (to->depth - from->depth) : 1;
}

bool rounds_many_ties(const CscConversion *conversion, int component)
{
    const ModelSignal from = model_source_signal(conversion), to = model_target_signal(conversion);
    const bool one_scale =
        from.limited == to.limited && (from.limited || from.layout->depth == to.layout->depth);
    const bool halves = from.layout->is_float && from.layout->depth == 16;
    const bool cancels =
        to.side == MODEL_YCBCR && component && !to.limited && to.layout->depth <= 10;
    return (from.side == MODEL_RGB ? to : from).matrix == CSC_MATRIX_YCGCO &&
           ((one_scale && !cancels) || halves);
}

void convert_on_c_tier(const CscConversion *conversion, const Picture *source, Picture *reference)
{
    CscConversion scalar = *conversion;
    scalar.max_tier = CSC_TIER_C;
    place_target(reference, &scalar);
    convert(&scalar, source, reference);
    name_in_failures(conversion);
}

void expect_right(const CscConversion *conversion, const Picture *source, const Picture *result)
{
    static Picture reference;
    if (conversion->max_tier == CSC_TIER_C) {
        expect_as_model(conversion, source, result, NULL);
        return;
    }
    convert_on_c_tier(conversion, source, &reference);
    expect_same_picture(result, &reference);
}

void convert_and_measure(const CscConversion *conversion, const Picture *source,
                         ModelReport *report)
{
    static Picture target;
    place_target(&target, conversion);
    convert(conversion, source, &target);
    if (conversion->max_tier == CSC_TIER_C)
        expect_as_model(conversion, source, &target, report);
    else
        expect_right(conversion, source, &target);
}

void expect_alike_on(const CscTier *tiers, const CscConversion *conversion, const Picture *source,
                     const Picture *reference)
{
    static Picture target;
    CscConversion c = *conversion;
    for (; *tiers != CSC_TIER_BEST; tiers++) {
        c.max_tier = *tiers;
        place_target(&target, &c);
        convert(&c, source, &target);
        expect_same_picture(&target, reference);
    }
}

void expect_band(const CscPlan *plan, const Picture *source, const Picture *target,
                 const Picture *whole, int first_row, int row_count)
{
    EXPECT_EQUAL(csc_convert_rows(plan, &source->source, &target->target, first_row, row_count),
                 CSC_OK);
    for (int p = 0; p < target->plane_count; p++) {
        const int rows = target->planes[p].rows;
        for (int y = 0; y < rows; y++) {
            const int owner = rows < target->height ? 2 * y : y;
            if (owner >= first_row && owner < first_row + row_count) {
                expect_same_row(target, whole, p, y);
                picture_blank_row(target, p, y);
            } else if (!picture_row_is_blank(target, p, y)) {
                FAIL("the band of %d rows from %d wrote row %d of plane %d", row_count, first_row,
                     y, p);
            }
        }
    }
    expect_margins_blank(target);
}
