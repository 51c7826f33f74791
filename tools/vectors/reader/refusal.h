/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Why a file cannot be read, and where. */

#ifndef VECTORS_REFUSAL_H
#define VECTORS_REFUSAL_H

#include <stdbool.h>
#include <stdint.h>

#include "attributes.h"

typedef struct Refusal {
    uint64_t line; /* 0 until there is a cause */
    char cause[400];
} Refusal;

/* Keeps the first cause, and returns false. */
PRINTF_LIKE(3) bool refuse(Refusal *refusal, uint64_t line, const char *format, ...);

static inline bool refused(const Refusal *refusal)
{
    return refusal->line != 0;
}

#endif
