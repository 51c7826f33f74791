/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Usage: survey TIER FILE
 *
 * Every entry that a tier has in kernels.def is chosen by some plan, and streams in one if it
 * can. This plans every two shapes of format with each kind of options, and writes examples to the
 * file. It runs no kernel, so the CPU need not have the tier.
 */

#include <stdio.h>
#include <stdlib.h>

#include "examples.h"
#include "expect.h"
#include "extras.h"
#include "lib/tier.h"
#include "model_signals.h"
#include "pairs.h"
#include "spy.h"

static bool is_first_of_its_shape(CscFormat format)
{
    const ModelLayout *first = model_layouts;
    while (!are_alike(first, model_layout(format)))
        first++;
    return first->format == format;
}

static void meet(Examples *examples, const CscConversion *conversion, Random *random)
{
    const int room = COUNT_OF(examples->kept);
    const int place = examples->met < room ? examples->met : random_below(random, examples->met);
    if (place < room)
        examples->kept[place] = *conversion;
    examples->met++;
}

static void note_steps(Uses *uses, const CscConversion *conversion, Random *random)
{
    CscConversion scalar = *conversion;
    scalar.max_tier = CSC_TIER_C;
    CscPlan *plan = plan_of(&scalar);
    EXPECT(csc_choose_steps(&plan->recipe, csc_rung_of(conversion->max_tier), &plan->program));
    for (int n = 0; step_at(plan, n); n++) {
        const CscStep *step = step_at(plan, n);
        Uses *own = &uses[step->kernel.entry - csc_entries];
        meet(&own->any, conversion, random);
        if (step->streams)
            meet(&own->streaming, conversion, random);
    }
    csc_plan_free(plan);
}

static void survey_across(Uses *uses, CscConversion c, Random *random)
{
    enum {
        DATASHEET,
        ACCURATE,
        WRAPPING,
        ROUNDED,
        LIMITED_RGB,
        CROSS_TERMS,
        ARITHMETICS
    };
    const CscConversion shapes = c;
    for (int arithmetic = 0; arithmetic < ARITHMETICS; arithmetic++) {
        c = with_alike_formats(shapes, random);
        c.matrix = arithmetic == DATASHEET ? CSC_MATRIX_DATASHEET : CSC_MATRIX_BT709;
        c.matrix = arithmetic == CROSS_TERMS ? CSC_MATRIX_YCGCO : c.matrix;
        c.saturate = arithmetic == WRAPPING ? CSC_STAGE_OFF : CSC_STAGE_AUTO;
        c.round = arithmetic == ROUNDED ? CSC_STAGE_ON : CSC_STAGE_AUTO;
        if (arithmetic != LIMITED_RGB || limit_rgb(&c))
            note_steps(uses, &c, random);
    }
}

static void survey_same_side(Uses *uses, CscConversion c, Random *random)
{
    enum {
        NOTHING,
        RANGE,
        MATRIX,
        BOTH,
        CHANGES
    };
    const CscConversion shapes = c;
    const bool is_rgb = model_layout(c.target_format)->side == MODEL_RGB;
    /* Other formats of these shapes may differ in the order of their pairs. */
    note_steps(uses, &shapes, random);
    for (int change = 0; change < (is_rgb ? MATRIX : CHANGES); change++) {
        c = with_alike_formats(shapes, random);
        c.matrix = CSC_MATRIX_BT709;
        c.source_matrix = change & MATRIX ? CSC_MATRIX_BT601 : 0;
        if (change & RANGE && !model_has_limited_range(model_layout(c.source_format)))
            c.saturate = CSC_STAGE_ON;
        else if (change & RANGE)
            c.source_range = is_rgb ? CSC_SOURCE_RANGE_LIMITED : CSC_SOURCE_RANGE_FULL;
        note_steps(uses, &c, random);
    }
}

/* Each alone, and with one of the options that choose other kernels for it. */
static void survey_extras(Uses *uses, const CscConversion *shapes, Random *random)
{
    for (Extra extra = 0; extra < EXTRA_COUNT; extra++) {
        CscConversion c = with_alike_formats(*shapes, random);
        c.matrix = CSC_MATRIX_BT709;
        if (!add_extra(&c, extra, random))
            continue;
        note_steps(uses, &c, random);
        if (random_below(random, 2) && model_keeps_side(&c))
            c.source_matrix = CSC_MATRIX_BT601;
        else if (extra == EXTRA_MATCHED)
            c.matrix = CSC_MATRIX_DATASHEET;
        else
            add_matched(&c);
        note_steps(uses, &c, random);
    }
}

static void survey_shapes(Uses *uses, CscTier tier, CscFormat from, CscFormat to, Random *random)
{
    static const char *const resamplings[] = {
        "chroma=fast",
        "chroma_loc=left",
        "chroma_loc=center",
        "chroma_loc=topleft",
        "chroma_loc=top",
        "chroma=lanczos",
        "chroma=lanczos chroma_loc=center",
    };
    for (int r = 0; r < COUNT_OF(resamplings); r++) {
        const CscConversion c = conversion_of(tier, from, to, 256, 16, resamplings[r]);
        if (r && !is_subsampled(&c))
            return;
        (model_keeps_side(&c) ? survey_same_side : survey_across)(uses, c, random);
        survey_extras(uses, &c, random);
    }
}

static int count_unused(CscTier tier, const Uses *uses)
{
    int unused = 0;
    for (const CscEntry *entry = csc_entries; entry->name; entry++, uses++) {
        const CscKernel kernel = kernel_of(tier, entry);
        if (kernel.function && !(kernel.streams ? uses->streaming.met : uses->any.met)) {
            printf("no plan %s %s\n", uses->any.met ? "streams" : "chooses", entry->name);
            unused++;
        }
    }
    return unused;
}

int main(int argc, char **argv)
{
    EXPECT(argc == 3);
    const CscTier tier = tier_named(argv[1]);
    Random random = { 1 };
    Uses *uses = new_uses();
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);)
        if (is_first_of_its_shape(from) && is_first_of_its_shape(to))
            survey_shapes(uses, tier, from, to, &random);

    EXPECT_EQUAL(count_unused(tier, uses), 0);
    write_uses(argv[2], uses);
    free(uses);
    return 0;
}
