/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Assertions. The first failure ends the program, and names the conversion in hand. */

#ifndef SUPPORT_EXPECT_H
#define SUPPORT_EXPECT_H

#include <stdint.h>

#include <csc.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

#define FAIL(...)         fail_at(__FILE__, __LINE__, __VA_ARGS__)
#define EXPECT(condition) ((condition) ? (void)0 : FAIL("expected %s", #condition))
#define EXPECT_EQUAL(found, expected)                                                              \
    expect_equal_at(__FILE__, __LINE__, #found, (int64_t)(found), (int64_t)(expected))

#ifdef __GNUC__
__attribute__((format(printf, 3, 4)))
#endif
_Noreturn void
fail_at(const char *file, int line, const char *format, ...);

void expect_equal_at(const char *file, int line, const char *what, int64_t found, int64_t expected);

/* Ends the program with the status that CTest counts as skipped. */
_Noreturn void skip(const char *reason);

/* The valid conversion that later failures are about. For the main thread only. */
void name_in_failures(const CscConversion *conversion);

/* Makes a fault on a guard page name the conversion too. */
void explain_faults(void);

#endif
