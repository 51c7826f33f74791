/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * A host's floating-point modes change no bit, whether they are set while it plans or while it
 * converts. No trap fires, and its modes and flags are afterwards as they were.
 */

#include <fenv.h>
#include <stdio.h>

#include "conversion.h"
#include "expect.h"
#include "extras.h"
#include "pairs.h"

/* The register that has what <fenv.h> lacks, and the bits of it to flip from their defaults. */
#if defined(__x86_64__) || defined(_M_X64)

#include <xmmintrin.h>

#define get_control _mm_getcsr
#define set_control _mm_setcsr
enum {
    FLUSH_RESULTS = 1 << 15,
    FLUSH_OPERANDS = 1 << 6,
    TRAPS = 0x3f << 7
};

#elif defined(__aarch64__)

static unsigned get_control(void)
{
    uint64_t fpcr;
    __asm__ volatile("mrs %0, fpcr" : "=r"(fpcr));
    return (unsigned)fpcr;
}

static void set_control(uint64_t fpcr)
{
    __asm__ volatile("msr fpcr, %0" : : "r"(fpcr));
}

enum {
    FLUSH_RESULTS = 1 << 24,
    FLUSH_OPERANDS = 1 << 19 | 3 << 25, /* halves; with the default NaN and Arm's own halves */
    TRAPS = 0x9f << 8                   /* which most cores lack */
};

#else

#define get_control()      0u
#define set_control(value) ((void)(value))
enum {
    FLUSH_RESULTS = 0,
    FLUSH_OPERANDS = 0,
    TRAPS = 0
};

#endif

typedef struct Modes {
    int rounding;
    unsigned flipped;
    int flags;
} Modes;

static const Modes hosts[] = {
    { FE_DOWNWARD, 0, 0 },
    { FE_UPWARD, 0, FE_INEXACT },
    { FE_TOWARDZERO, 0, FE_DIVBYZERO },
    { FE_TONEAREST, FLUSH_RESULTS, 0 },
    { FE_TONEAREST, FLUSH_OPERANDS, 0 },
    { FE_TONEAREST, TRAPS, 0 },
    { FE_DOWNWARD, FLUSH_RESULTS | FLUSH_OPERANDS | TRAPS, 0 },
};

static Picture source, target, expected;
static fenv_t defaults;

/* Returns the register as it then is. */
static unsigned enter(const Modes *modes)
{
    EXPECT(!feclearexcept(FE_ALL_EXCEPT) && !feraiseexcept(modes->flags));
    EXPECT(!fesetround(modes->rounding));
    set_control(get_control() ^ modes->flipped);
    return get_control();
}

static void leave(const Modes *modes, unsigned control)
{
    const unsigned found = get_control();
    const int rounding = fegetround(), flags = fetestexcept(FE_ALL_EXCEPT);
    EXPECT(!fesetenv(&defaults));
    EXPECT_EQUAL(found, control);
    EXPECT_EQUAL(rounding, modes->rounding);
    EXPECT_EQUAL(flags, modes->flags);
}

/* Kernels compute on the unwritten ends of their rows too. These are then signalling NaNs. */
static void spoil_unused_stack(void)
{
    volatile uint32_t words[28 << 10];
    for (int i = 0; i < COUNT_OF(words); i++)
        words[i] = 0xffa0fd00;
}

static void test_conversion(const CscConversion *c, const Modes *modes, Random *random)
{
    static void (*volatile const not_inlined)(void) = spoil_unused_stack;
    place_source(&source, c);
    place_target(&expected, c);
    picture_fill_randomly(&source, random);
    convert(c, &source, &expected);

    unsigned control = enter(modes);
    CscPlan *plan = plan_of(c);
    leave(modes, control);
    place_target(&target, c);
    EXPECT_EQUAL(csc_convert(plan, &source.source, &target.target), CSC_OK);
    expect_same_picture(&target, &expected);

    place_target(&target, c);
    not_inlined();
    control = enter(modes);
    EXPECT_EQUAL(csc_convert(plan, &source.source, &target.target), CSC_OK);
    leave(modes, control);
    expect_same_picture(&target, &expected);
    csc_plan_free(plan);
}

static void test_pair(CscTier tier, CscFormat from, CscFormat to, Random *random)
{
    static int turn;
    const int width = random_below(random, 16) ? 1 + random_below(random, 140) : 1921;
    CscConversion c = conversion_of(tier, from, to, width, 3, "");
    choose_options(&c, random);
    if (random_below(random, 4) == 0)
        limit_rgb(&c);
    if (random_below(random, 4) == 0)
        choose_lanczos_or_dither(&c, random);
    test_conversion(&c, &hosts[turn++ % COUNT_OF(hosts)], random);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    EXPECT(!fegetenv(&defaults));
    if (!TRAPS)
        puts("flushing and traps: skipped");

    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);)
        test_pair(tier, from, to, &random);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_depth_pair(&from, &to);)
        for (int i = 0; i < COUNT_OF(hosts); i++)
            test_pair(tier, from, to, &random);
    for (int i = 0; i < 8 * EXTRA_COUNT * COUNT_OF(hosts); i++) {
        const int width = 1 + random_below(&random, 140);
        const CscConversion c = choose_with_extra(tier, i % EXTRA_COUNT, width, 3, &random);
        test_conversion(&c, &hosts[i / EXTRA_COUNT % COUNT_OF(hosts)], &random);
    }

    const CscConversion trapped =
        conversion_of(tier, CSC_FORMAT_YUV422P10, CSC_FORMAT_GBRPF32, 1921, 2, "matrix=bt709");
    test_conversion(&trapped, &(Modes){ FE_TONEAREST, TRAPS, 0 }, &random);
    return 0;
}
