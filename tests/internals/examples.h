/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Conversions that run each entry of kernels.def. survey.c finds them, for kernels.c. */

#ifndef INTERNALS_EXAMPLES_H
#define INTERNALS_EXAMPLES_H

#include "conversion.h"
#include "simd/kernel.h"

/* An even draw from all the conversions of some kind that the survey met. */
typedef struct Examples {
    int met;
    CscConversion kept[8];
} Examples;

typedef struct Uses {
    Examples any;
    Examples streaming; /* those that would stream it, were the picture large enough */
} Uses;

/* One for each entry, and zeroed. */
Uses *new_uses(void);

/* A file of them is only for a program of the same build. */
void write_uses(const char *path, const Uses *uses);
Uses *read_uses(const char *path);

/* A tier's own kernel, or one in C that it uses. It may have no function. */
CscKernel kernel_of(CscTier tier, const CscEntry *entry);

bool are_alike(const ModelLayout *a, const ModelLayout *b);

CscConversion choose_example(const Examples *examples, Random *random);

/* Draws formats of the same shapes, which mostly differ in their kernels' constants alone. */
CscConversion with_alike_formats(CscConversion conversion, Random *random);

#endif
