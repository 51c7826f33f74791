/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The stack that a conversion takes, from how much of a painted one it overwrites. */

#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "conversion.h"
#include "expect.h"

enum {
    KIB = 1024,
    STACK_BYTES = 512 * KIB,
    PAINT = 0xc3
};

typedef struct Survey {
    CscTier tier;
    bool lanczos;
    const uint8_t *stack;
    int room; /* the bytes below the thread's own data */
} Survey;

/* Rows that are narrower than a block, and rows that end within one, may go through a copy. */
static void convert_pair(const Survey *survey, CscFormat from, CscFormat to, Random *random)
{
    static const int widths[] = { 3, 131 };
    static Picture source, target;
    for (int i = 0; i < COUNT_OF(widths); i++) {
        CscConversion c = conversion_of(survey->tier, from, to, widths[i], 2, "");
        choose_options(&c, random);
        if (survey->lanczos)
            c.chroma = CSC_CHROMA_LANCZOS;
        place_source(&source, &c);
        place_target(&target, &c);
        convert(&c, &source, &target);
        if (random_below(random, 4) == 0 && limit_rgb(&c))
            convert(&c, &source, &target);
        if (random_below(random, 2) == 0 && add_dither(&c))
            convert(&c, &source, &target);
    }
}

static void *convert_pairs(void *argument)
{
    Survey *survey = argument;
    Random random = { 1 };
    survey->room = (int)((uintptr_t)&random - (uintptr_t)survey->stack);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);)
        if (!survey->lanczos || random_below(&random, 4) == 0) /* the rest would be slow */
            convert_pair(survey, from, to, &random);
    return NULL;
}

static int stack_bytes_used(CscTier tier, bool lanczos)
{
    static Guarded stack;
    guarded_reserve(&stack, STACK_BYTES);
    memset(stack.bytes, PAINT, stack.size);

    Survey survey = { tier, lanczos, stack.bytes, 0 };
    pthread_t thread;
    pthread_attr_t attributes;
    EXPECT(pthread_attr_init(&attributes) == 0);
    EXPECT(pthread_attr_setstack(&attributes, stack.bytes, stack.size) == 0);
    EXPECT(pthread_create(&thread, &attributes, convert_pairs, &survey) == 0);
    EXPECT(pthread_join(thread, NULL) == 0);
    pthread_attr_destroy(&attributes);

    int untouched = 0;
    while (stack.bytes[untouched] == PAINT)
        untouched++;
    EXPECT(untouched < survey.room);
    return survey.room - untouched;
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    /* A first conversion binds the C library's functions, which takes stack of its own. */
    convert_pair(&(Survey){ .tier = tier }, CSC_FORMAT_P010, CSC_FORMAT_RGB24, &(Random){ 1 });

    const int used = stack_bytes_used(tier, false), with_lanczos = stack_bytes_used(tier, true);
    printf("bytes of stack: %d, and with Lanczos %d\n", used, with_lanczos);
    /* The header says "about 40 KiB", and this test's own frames count too. */
    EXPECT(used <= 42 * KIB);
    EXPECT(with_lanczos < 96 * KIB);
    return 0;
}
