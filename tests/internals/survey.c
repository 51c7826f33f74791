/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "survey.h"

#include <stdlib.h>

#include "expect.h"
#include "spy.h"

/* The arithmetic changes after 8 bits and after 10. */
static int depth_class(const ModelLayout *layout)
{
    return (layout->depth > 8) + (layout->depth > 10);
}

static bool are_alike(const ModelLayout *a, const ModelLayout *b)
{
    return a->side == b->side && a->shift_x == b->shift_x && a->shift_y == b->shift_y &&
           a->is_float == b->is_float && depth_class(a) == depth_class(b) &&
           a->component[0].step == b->component[0].step &&
           a->component[1].step == b->component[1].step &&
           model_is_writable(a) == model_is_writable(b);
}

static bool is_first_of_its_shape(CscFormat format)
{
    const ModelLayout *first = model_layouts;
    while (!are_alike(first, model_layout(format)))
        first++;
    return first->format == format;
}

CscFormat choose_alike(CscFormat format, Random *random)
{
    CscFormat alike[MODEL_LAYOUT_COUNT] = { format };
    int count = 0;
    for (const ModelLayout *l = model_layouts; l < model_layouts + MODEL_LAYOUT_COUNT; l++)
        if (are_alike(l, model_layout(format)))
            alike[count++] = l->format;
    return alike[random_below(random, count)];
}

static void meet(Examples *examples, const CscConversion *conversion, Random *random)
{
    const int room = COUNT_OF(examples->kept);
    const int place = examples->met < room ? examples->met : random_below(random, examples->met);
    if (place < room)
        examples->kept[place] = *conversion;
    examples->met++;
}

CscConversion choose_example(const Examples *examples, Random *random)
{
    const int room = COUNT_OF(examples->kept);
    return examples->kept[random_below(random, examples->met < room ? examples->met : room)];
}

static void note_steps(Uses *uses, const CscConversion *conversion, Random *random)
{
    CscPlan *plan = plan_of(conversion);
    for (int n = 0; step_at(plan, n); n++) {
        const CscStep *step = step_at(plan, n);
        Uses *own = &uses[step->kernel.entry - csc_entries];
        meet(&own->any, conversion, random);
        if (step->streams)
            meet(&own->streaming, conversion, random);
    }
    csc_plan_free(plan);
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
    enum {
        DATASHEET,
        ACCURATE,
        WRAPPING,
        ROUNDED,
        LIMITED_RGB,
        ARITHMETICS
    };
    const bool subsampled = model_layout(from)->shift_x || model_layout(from)->shift_y ||
                            model_layout(to)->shift_x || model_layout(to)->shift_y;

    for (int r = 0; r < (subsampled ? COUNT_OF(resamplings) : 1); r++) {
        for (int arithmetic = 0; arithmetic < ARITHMETICS; arithmetic++) {
            const CscFormat source = choose_alike(from, random), target = choose_alike(to, random);
            CscConversion c = conversion_of(tier, source, target, 256, 16, resamplings[r]);
            c.matrix = arithmetic == DATASHEET ? CSC_MATRIX_DATASHEET : CSC_MATRIX_BT709;
            c.saturate = arithmetic == WRAPPING ? CSC_STAGE_OFF : CSC_STAGE_AUTO;
            c.round = arithmetic == ROUNDED ? CSC_STAGE_ON : CSC_STAGE_AUTO;
            if (arithmetic != LIMITED_RGB || limit_rgb(&c))
                note_steps(uses, &c, random);
        }
    }
}

Uses *survey(CscTier tier, Random *random)
{
    size_t entries = 0;
    while (csc_entries[entries].name)
        entries++;
    Uses *uses = calloc(entries + 1, sizeof(*uses));
    EXPECT(uses);

    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);)
        if (is_first_of_its_shape(from) && is_first_of_its_shape(to))
            survey_shapes(uses, tier, from, to, random);
    return uses;
}
