/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "simd/aarch64/constants.h"
#include "simd/table.h"

CSC_DEFINE_TIER(neon, .block = 16, .prepare = csc_neon_prepare);
