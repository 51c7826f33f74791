/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A thread with the stack that csc.h asks for runs anything, and one with less faults cleanly. */

#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "conversion.h"
#include "expect.h"
#include "extras.h"
#include "pairs.h"

enum {
    KIB = 1024,
    THREAD_STACK = 64 * KIB,
    LARGE_THREAD_STACK = 112 * KIB,
    /* Of the memory that lies under a thread. Some C libraries refuse a stack of under 128 KiB. */
    PAINTED_BYTES = 256 * KIB,
    PAINT = 0xc3
};

static CscTier tier;
static Guarded painted;
static Picture source, target;

static size_t untouched_bytes(void)
{
    size_t count = 0;
    while (painted.bytes[count] == PAINT)
        count++;
    return count;
}

/* Its stack is the top of the painted memory. If that is not all of it, a guard lies below. */
static void run_thread(void *(*function)(void *), void *argument, size_t stack_bytes)
{
    guarded_reserve(&painted, PAINTED_BYTES);
    memset(painted.bytes, PAINT, painted.size);
    uint8_t *stack = painted.bytes + painted.size - stack_bytes;

    pthread_t thread;
    pthread_attr_t attributes;
    EXPECT(pthread_attr_init(&attributes) == 0);
    if (pthread_attr_setstack(&attributes, stack, stack_bytes) != 0)
        EXPECT(pthread_attr_setstack(&attributes, painted.bytes, painted.size) == 0);
    EXPECT(pthread_create(&thread, &attributes, function, argument) == 0);
    EXPECT(pthread_join(thread, NULL) == 0);
    pthread_attr_destroy(&attributes);
}

/* Rows that are narrower than a block, and rows that end within one, may go through a copy. */
static void convert_pair(CscFormat from, CscFormat to, bool lanczos, Random *random)
{
    const int widths[] = { 1 + random_below(random, 7), random_below(random, 8) ? 131 : 1365 };
    for (int i = 0; i < COUNT_OF(widths); i++) {
        CscConversion c = conversion_of(tier, from, to, widths[i], 2, "");
        choose_options(&c, random);
        if (lanczos)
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

static void *convert_extras(void *argument)
{
    Random random = { 1 };
    for (int i = 0; i < 300 * EXTRA_COUNT; i++) {
        const int wide = random_below(&random, 16) ? 131 : 1365;
        const int width = random_below(&random, 2) ? 1 + random_below(&random, 7) : wide;
        const CscConversion c = choose_with_extra(tier, i % EXTRA_COUNT, width, 3, &random);
        place_source(&source, &c);
        place_and_convert(&c, &source, &target);
    }
    return argument;
}

static void *convert_pairs(void *argument)
{
    const bool lanczos = *(const bool *)argument;
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_alternate_pair(&from, &to);)
        if (!lanczos || random_below(&random, 4) == 0) /* the rest would be slow */
            convert_pair(from, to, lanczos, &random);
    return NULL;
}

/* The thread's own data and this test's frames count too, as they would in any program. */
static void test_enough(const char *what, void *(*function)(void *), void *argument,
                        size_t promised)
{
    run_thread(function, argument, promised);
    const size_t used = painted.size - untouched_bytes();
    printf("bytes of stack%s: %zu\n", what, used);
    EXPECT(used <= promised);
}

typedef struct Attempt {
    CscConversion conversion;
    const CscPlan *plan; /* NULL to make one, and not to convert */
    size_t room;         /* between the caller's frame and a single guard page */
    uint8_t *guard;
    bool faulted;
} Attempt;

static sigjmp_buf after_fault;

static void leave_fault(int signal)
{
    siglongjmp(after_fault, signal);
}

static void *attempt_above_guard(void *argument)
{
    static uint8_t handler_stack[128 * KIB];
    Attempt *attempt = argument;
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const size_t below_frame = (size_t)((uint8_t *)&attempt - painted.bytes) - attempt->room;
    attempt->guard = painted.bytes + (below_frame / page - 1) * page;
    EXPECT(
        !sigaltstack(&(stack_t){ .ss_sp = handler_stack, .ss_size = sizeof(handler_stack) }, NULL));
    EXPECT(!mprotect(attempt->guard, page, PROT_NONE));

    CscPlan *made;
    if (sigsetjmp(after_fault, true))
        attempt->faulted = true;
    else if (attempt->plan)
        EXPECT_EQUAL(csc_convert(attempt->plan, &source.source, &target.target), CSC_OK);
    else if (csc_plan_create(&attempt->conversion, &made) == CSC_OK)
        csc_plan_free(made);
    EXPECT(!mprotect(attempt->guard, page, PROT_READ | PROT_WRITE));
    return NULL;
}

/* Moves the guard down a page at a time, until there is room. Returns how often there was not. */
static int count_clean_faults(const CscConversion *c, const CscPlan *plan)
{
    for (int faults = 0;; faults++) {
        Attempt attempt = { *c, plan, .room = (size_t)(faults + 1) * 4 * KIB };
        run_thread(attempt_above_guard, &attempt, PAINTED_BYTES);
        if (painted.bytes + untouched_bytes() < attempt.guard)
            FAIL("with %zu bytes of stack, it wrote beyond the guard page", attempt.room);
        if (!attempt.faulted)
            return faults;
    }
}

static void test_too_small(void)
{
    static const struct {
        CscFormat from, to;
        const char *options;
    } cases[] = {
        { CSC_FORMAT_YUV422P10, CSC_FORMAT_GBRPF32, "matrix=bt709" },
        { CSC_FORMAT_RGB24, CSC_FORMAT_NV12, "chroma=fast" },
        { CSC_FORMAT_RGB24, CSC_FORMAT_NV12, "chroma=lanczos" },
        { CSC_FORMAT_YUV420P12, CSC_FORMAT_BGRA, "matrix=bt709 chroma=lanczos" },
        { CSC_FORMAT_P010, CSC_FORMAT_NV12, "in_matrix=bt601 matrix=bt709 dither=ordered" },
        { CSC_FORMAT_YUYV422, CSC_FORMAT_P016, "in_matrix=bt601 matrix=bt709 chroma=lanczos" },
        { CSC_FORMAT_RGBA, CSC_FORMAT_NV12, "matrix=bt709 chroma=matched background=0x336699" },
        { CSC_FORMAT_RGBA, CSC_FORMAT_YUVA420P, "matrix=bt709 alpha=weighted" },
    };
    const struct sigaction action = { .sa_handler = leave_fault, .sa_flags = SA_ONSTACK };
    EXPECT(!sigaction(SIGSEGV, &action, NULL) && !sigaction(SIGBUS, &action, NULL));

    int faults = 0;
    for (int i = 0; i < 2 * COUNT_OF(cases); i++) {
        const CscConversion c = conversion_of(tier, cases[i / 2].from, cases[i / 2].to,
                                              i % 2 ? 7 : 1365, 9, cases[i / 2].options);
        place_source(&source, &c);
        place_target(&target, &c);
        CscPlan *plan = plan_of(&c);
        faults += count_clean_faults(&c, plan) + count_clean_faults(&c, NULL);
        csc_plan_free(plan);
    }
    EXPECT(faults || tier == CSC_TIER_C);
}

int main(int argc, char **argv)
{
    tier = tier_under_test(argc, argv);
    test_enough("", convert_pairs, &(bool){ false }, THREAD_STACK);
    test_enough(" with Lanczos", convert_pairs, &(bool){ true }, LARGE_THREAD_STACK);
    test_enough(" with matched chroma or transparency", convert_extras, NULL, LARGE_THREAD_STACK);
    test_too_small();
    return 0;
}
