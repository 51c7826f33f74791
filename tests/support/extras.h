/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Matched chroma, a background and weighted alpha. Few pairs of formats have a use for them. */

#ifndef SUPPORT_EXTRAS_H
#define SUPPORT_EXTRAS_H

#include "conversion.h"

typedef enum Extra {
    EXTRA_MATCHED,
    EXTRA_BACKGROUND,
    EXTRA_WEIGHTED,
    EXTRA_COUNT
} Extra;

/* As add_matched(), add_background() or add_weighted_alpha(). */
bool add_extra(CscConversion *conversion, Extra extra, Random *random);

/* Draws two formats that `extra` applies to, and all the options that go with it. */
CscConversion choose_with_extra(CscTier tier, Extra extra, int width, int height, Random *random);

#endif
