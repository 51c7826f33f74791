/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the steps of a mix may ask of a kernel. */

#ifndef CSC_LIB_CHOOSE_MIX_CHOICES_H
#define CSC_LIB_CHOOSE_MIX_CHOICES_H

#include "lib/choose/direct.h"

/* Whether a sample that is not resampled stays as it is. */
bool csc_keeps_codes(const CscRecipe *recipe);

bool csc_gives_nearest(const CscRecipe *recipe);

/* Every arithmetic whose kernels give the bits of a component, from the source's own samples. */
int csc_mix_arithmetics(const CscRecipe *recipe);

/* With a component's forms on both sides, and no way yet. `rounds` is that of its request. */
CscChoices csc_mix_choices(const CscBuilder *b, int component, int arithmetics, bool rounds);

/* That of csc_most_direct(); or else one of zeros, which no kernel has. */
CscKey csc_best_key(const CscBuilder *b, const CscChoices *choices);

/* A step that gives a component's codes, but for its sources. */
CscRequest csc_start_mix(CscBuilder *b, CscKey key, int component, int line);

#endif
