/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "expect.h"

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "model_options.h"

enum {
    EXIT_SKIPPED = 77
};

static CscConversion in_hand;

void name_in_failures(const CscConversion *conversion)
{
    in_hand = *conversion;
    /* These take any number, but only 0 and 1 have names. */
    in_hand.interlaced = in_hand.interlaced != 0;
    in_hand.source_clip = in_hand.source_clip != 0;
    in_hand.source_premultiplied = in_hand.source_premultiplied != 0;
}

/* NOLINTBEGIN(bugprone-signal-handler): the fault is synchronous, and not inside stdio. */
static void print_conversion_in_hand(void)
{
    if (!in_hand.struct_size)
        return;
    fprintf(stderr, "last conversion, on %s: ", csc_tier_name(in_hand.max_tier));
    model_print_conversion(stderr, &in_hand);
    fputc('\n', stderr);
    fflush(stderr);
}

static void on_fault(int number)
{
    print_conversion_in_hand();
    signal(number, SIG_DFL);
    raise(number);
}
/* NOLINTEND(bugprone-signal-handler) */

void explain_faults(void)
{
    signal(SIGSEGV, on_fault);
}

void fail_at(const char *file, int line, const char *format, ...)
{
    fflush(stdout);
    fprintf(stderr, "%s:%d: ", file, line);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    print_conversion_in_hand();
    exit(EXIT_FAILURE);
}

void expect_equal_at(const char *file, int line, const char *what, int64_t found, int64_t expected)
{
    /* As doubles, because Windows' and C's printf disagree on how to ask for 64 bits. */
    if (found != expected)
        fail_at(file, line, "%s is %.0f, expected %.0f", what, (double)found, (double)expected);
}

void skip(const char *reason)
{
    printf("skipped: %s\n", reason);
    exit(EXIT_SKIPPED);
}
