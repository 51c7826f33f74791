/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Finds the mistake that explains a mismatch. A pipe cannot be read twice, so every other setup is
 * tried while the files go by, and dropped at its first wrong word. Most last for one pixel.
 */

#ifndef VECTORS_DIAGNOSIS_H
#define VECTORS_DIAGNOSIS_H

#include "literal.h"
#include "mistakes.h"

typedef struct Diagnosis Diagnosis;

/* The pixels of the dump, counted from its start, that differ under the declared setup. */
typedef struct Faults {
    bool any;
    uint64_t first, last;
} Faults;

/* Returns NULL if there is no memory. The result is for free(). */
Diagnosis *diagnosis_new(const Core *core, uint64_t latency);

/* Give it the declared latency's pixels of the dump, then each file's in turn, then the rest. */
void diagnosis_add_stimulus(Diagnosis *diagnosis, const uint8_t pixel[PORTS]);
void diagnosis_add_dump(Diagnosis *diagnosis, const Literal words[PORTS]);

bool diagnosis_has_suspects(const Diagnosis *diagnosis);

/* After both files: the nearest setup, if any, under which every compared word matches. */
bool diagnosis_conclude(Diagnosis *diagnosis, const Faults *faults, Setup *setup);

#endif
