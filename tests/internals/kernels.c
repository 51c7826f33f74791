/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Usage: kernels TIER EXAMPLES [N]
 *
 * Every entry that a tier has in kernels.def gives the bits of the reference, at each width
 * at which a row can end differently, and when it streams. EXAMPLES is the file that survey.c
 * writes. For an emulator, N leaves each kernel only one in N of its tries.
 */

#include <stdlib.h>

#include "examples.h"
#include "expect.h"
#include "seams.h"
#include "spy.h"
#include "verify.h"

enum {
    TRIES = 32,
    SEAMS = 3,
    CACHE_LINE = 64,
};

static Random randomness = { 1 };
static int thinning = 1;

static bool one_in(int n)
{
    return random_below(&randomness, n) == 0;
}

/* Changes what is mostly in the constants. Some changes lead to another kernel. */
static CscConversion varied(CscConversion c)
{
    c = with_alike_formats(c, &randomness);
    if (c.source_matrix)
        c.source_matrix = choose_accurate_matrix(&randomness);
    if (c.matrix != CSC_MATRIX_DATASHEET) {
        c.matrix = choose_accurate_matrix(&randomness);
        c.range = random_below(&randomness, CSC_RANGE_FULL + 1);
    }
    if (c.source_range && model_layout(c.source_format)->side == MODEL_YCBCR)
        c.source_range = CSC_SOURCE_RANGE_LIMITED + random_below(&randomness, 2);
    if (one_in(3))
        c.round = random_below(&randomness, CSC_STAGE_OFF + 1);
    if (one_in(3))
        c.saturate = random_below(&randomness, CSC_STAGE_OFF + 1);
    if (one_in(3))
        choose_siting(&c, &randomness);
    if (one_in(3))
        c.source_clip = !c.source_clip;
    if (one_in(5))
        add_dither(&c);
    return c;
}

/* Each row of dither's pattern is another, and only a tall strip uses its rings' places again. */
static int choose_height(const CscConversion *c)
{
    if (c->dither || one_in(12))
        return c->chroma >= CSC_CHROMA_LANCZOS || c->alpha ? 13 + random_below(&randomness, 18)
                                                           : 9 + random_below(&randomness, 8);
    return 1 + random_below(&randomness, 4);
}

/* Returns whether the kernel ran, and streamed if it was to. */
static bool test_conversion(const CscEntry *entry, const CscConversion *c, bool streaming)
{
    static Picture source, target;
    CscPlan *plan = plan_of(c);
    if (!step_with(plan, entry)) {
        csc_plan_free(plan);
        return false;
    }

    picture_place_randomly(&source, c->source_format, c->width, c->height, &randomness);
    picture_fill_randomly(&source, &randomness);
    if (streaming) {
        /* The loops that write past the cache need no large picture, but only the word. */
        plan->stream_alignment = CACHE_LINE;
        picture_place(&target, c->target_format, c->width, c->height,
                      (Placement){ .alignment = CACHE_LINE, .bottom_up = one_in(2) });
    } else {
        picture_place_randomly(&target, c->target_format, c->width, c->height, &randomness);
    }

    const Calls calls = convert_and_watch(plan, entry, &source, &target);
    expect_right(c, &source, &target);
    if (one_in(16))
        expect_as_model(c, &source, &target, NULL);
    return streaming ? calls.streamed : calls.count;
}

/* A width of 0 stands for one near a seam. */
static void test_width(const CscEntry *entry, const Examples *examples, int width, bool streaming)
{
    for (int try = 0; try < TRIES; try++) {
        CscConversion c = choose_example(examples, &randomness);
        c = try < TRIES / 4 ? varied(c) : c;
        c.width = width ? width : width_near_a_seam(&c, &randomness);
        c.height = choose_height(&c) + try / 2;
        if (test_conversion(entry, &c, streaming))
            return;
    }
    FAIL("%s never %s at a width of %d", entry->name, streaming ? "streamed" : "ran", width);
}

/* Those of a block, where its samples cover the most. */
static int pixels_of(const CscKernel *kernel, const Examples *examples)
{
    int shift = 0;
    for (int i = 0; i < examples->met && i < COUNT_OF(examples->kept); i++) {
        CscPlan *plan = plan_of(&examples->kept[i]);
        const CscStep *step = step_with(plan, kernel->entry);
        const int own =
            list_with(plan, step)->rows[step->rows[CSC_OPERANDS]].shape.shift - step->dst[0].shift;
        shift = own > shift ? own : shift;
        csc_plan_free(plan);
    }
    return kernel->block << shift;
}

static void test_kernel(const CscKernel *kernel, const Uses *uses)
{
    const CscEntry *entry = kernel->entry;
    EXPECT(uses->any.met && (uses->streaming.met || !kernel->streams));

    /* Dither makes the shortest blocks longer. */
    const int block = pixels_of(kernel, &uses->any), longest = 2 * (block < 16 ? 16 : block) + 4;
    /* The longest comes first, and so always: it has whole blocks, and a row's end. */
    for (int width = longest; width > 0; width -= 1 + random_below(&randomness, 2 * thinning - 1))
        test_width(entry, &uses->any, width, false);
    for (int i = 0; i < SEAMS; i++)
        if (one_in(thinning))
            test_width(entry, &uses->any, 0, false);

    if (kernel->streams) {
        for (int extra = 7; extra >= 0; extra -= thinning)
            test_width(entry, &uses->streaming, 3 * block + extra * extra, true);
        if (one_in(thinning))
            test_width(entry, &uses->streaming, 0, true);
    }
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    thinning = argc > 3 ? (int)strtol(argv[3], NULL, 10) : 1;
    EXPECT(argc > 2 && thinning > 0);

    Uses *uses = read_uses(argv[2]);
    int tested = 0;
    for (const CscEntry *entry = csc_entries; entry->name; entry++) {
        const CscKernel kernel = kernel_of(tier, entry);
        if (kernel.function) {
            test_kernel(&kernel, &uses[entry - csc_entries]);
            tested++;
        }
    }
    free(uses);
    EXPECT(tested);
    return 0;
}
