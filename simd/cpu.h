/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Whether this CPU runs a tier, if it runs those below. Each frame/cpu.c defines its own. */

#ifndef CSC_SIMD_CPU_H
#define CSC_SIMD_CPU_H

#include <stdbool.h>

#define NOTE(text)
#define GROUP(name, tiers)
#define RUNG(name, NAME, architecture, isa, vector) bool csc_cpu_runs_##name(void);
#include "simd/tiers.def"
#undef RUNG
#undef GROUP

#endif
