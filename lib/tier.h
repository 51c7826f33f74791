/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_TIER_H
#define CSC_LIB_TIER_H

#include "lib/csc.h"
#include "simd/kernels.h"

/* The best tier that runs here, no higher than `limit`. Another CPU's tier gives C. */
CscTier csc_choose_tier(CscTier limit);

/* NULL for C, and for a tier that this build lacks. */
const CscKernels *csc_tier_kernels(CscTier tier);

#endif
