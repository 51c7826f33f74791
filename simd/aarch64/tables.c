/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "simd/aarch64/constants.h"
#include "simd/deep_table.h"

CSC_DEFINE_GENERAL(neon);
CSC_DEFINE_FILTER(neon, NULL);
CSC_DEFINE_FUSED(neon, csc_neon_prepare_fused);
CSC_DEFINE_TIER(neon, .block = 16, .prepare = csc_neon_prepare, .general = &general_neon,
                .filter = &filter_neon, .fused = &fused_neon);
