/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The tiers of tiers.def as bits, by the names that kernels.def gives them. Those have no prefix,
 * so only the two files that make tables of that list include this.
 */

#ifndef CSC_SIMD_TIERS_H
#define CSC_SIMD_TIERS_H

#include "simd/kernel.h"

enum {
#define RUNG(name, NAME, architecture, isa, vector) CSC_RUNG_##name,
#define GROUP(name, tiers)
#include "simd/tiers.def"
#undef RUNG
#undef GROUP
};

enum {
#define RUNG(name, NAME, architecture, isa, vector) name = 1 << CSC_RUNG_##name,
#define GROUP(name, tiers)                          name = (tiers),
#include "simd/tiers.def"
#undef RUNG
#undef GROUP
};

/* A symbol that only these tiers have. Without them, no reference to it is left to link. */
#define CSC_IF_ANY(tiers, among, symbol) ((tiers) & (among) ? (symbol) : NULL)

#endif
