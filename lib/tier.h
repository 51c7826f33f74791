/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_TIER_H
#define CSC_LIB_TIER_H

#include "lib/csc.h"
#include "simd/kernel.h"

/* The best tier that runs here, no higher than `limit`. Another CPU's tier gives C. */
CscTier csc_choose_tier(CscTier limit);

/* Of any tier but CSC_TIER_BEST. */
const CscRung *csc_rung_of(CscTier tier);

/* The next one down that this build has, for any but C. */
CscTier csc_tier_below(CscTier tier);

#endif
