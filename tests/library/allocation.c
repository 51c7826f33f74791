/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Only creating a plan allocates. The linker's --wrap sends the library's calls through here. */

#include "conversion.h"
#include "expect.h"
#include "extras.h"
#include "pairs.h"

static int allocations, releases;
static bool exhausted;

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names. */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void __real_free(void *memory);

void *__wrap_malloc(size_t size)
{
    allocations++;
    return exhausted ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    allocations++;
    return exhausted ? NULL : __real_calloc(count, size);
}

void __wrap_free(void *memory)
{
    releases += memory != NULL;
    __real_free(memory);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static void test_only_the_plan_allocates(const CscConversion *conversion)
{
    static Picture source, target;
    place_source(&source, conversion);
    place_target(&target, conversion);

    allocations = releases = 0;
    CscPlan *plan = plan_of(conversion);
    const int for_the_plan = allocations;
    EXPECT(for_the_plan > 0);

    EXPECT_EQUAL(csc_convert(plan, &source.source, &target.target), CSC_OK);
    EXPECT_EQUAL(csc_convert_rows(plan, &source.source, &target.target, 1, 3), CSC_OK);
    EXPECT_EQUAL(allocations, for_the_plan);

    csc_plan_free(plan);
    EXPECT_EQUAL(releases, for_the_plan);
}

static void test_out_of_memory(CscTier tier)
{
    const CscConversion c = conversion_of(tier, CSC_FORMAT_RGB24, CSC_FORMAT_NV12, 16, 16, "");
    CscPlan *earlier = plan_of(&c), *plan = earlier;
    exhausted = true;
    const CscError error = csc_plan_create(&c, &plan);
    exhausted = false;
    EXPECT_EQUAL(error, CSC_ERROR_OUT_OF_MEMORY);
    EXPECT(!plan);
    csc_plan_free(earlier);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);) {
        CscConversion c =
            conversion_of(tier, from, to, is_released_pair(from, to) ? 5001 : 2113, 4, "");
        choose_options(&c, &random);
        if (random_below(&random, 16) == 0)
            choose_lanczos_or_dither(&c, &random);
        test_only_the_plan_allocates(&c);
    }
    for (int i = 0; i < 8 * EXTRA_COUNT; i++) {
        const CscConversion c = choose_with_extra(tier, i % EXTRA_COUNT, 2113, 4, &random);
        test_only_the_plan_allocates(&c);
    }
    test_out_of_memory(tier);
    return 0;
}
