/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* An assertion that needs no csc.h, so that each program chooses which one it includes. */

#ifndef RELEASE_REQUIRE_H
#define RELEASE_REQUIRE_H

#include <stdio.h>
#include <stdlib.h>

#define LENGTH(array) ((int)(sizeof(array) / sizeof((array)[0])))

#define REQUIRE(condition) ((condition) ? (void)0 : broken(__FILE__, __LINE__, #condition))

static inline _Noreturn void broken(const char *file, int line, const char *condition)
{
    fprintf(stderr, "%s:%d: no longer holds: %s\n", file, line, condition);
    exit(EXIT_FAILURE);
}

#endif
