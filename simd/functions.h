/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Defines csc_functions_<tier>. CMake compiles this for each tier, with its name in CSC_RUNG. */

#include "simd/tiers.h"

#define CSC_PASTE(start, tier) start##tier
#define CSC_NAMED(start, tier) CSC_PASTE(start, tier)

#define KERNEL(name, ...) CscFunction CSC_NAMED(csc_##name##_, CSC_RUNG);
#include "simd/kernels.def"
#undef KERNEL

CscFunction *const CSC_NAMED(csc_functions_, CSC_RUNG)[] = {
#define KERNEL(name, job, arithmetic, input, output, chroma, taps, lines, block, order, streams,   \
               body, preparer, tiers)                                                              \
    CSC_IF_ANY(tiers, CSC_RUNG, CSC_NAMED(csc_##name##_, CSC_RUNG)),
#include "simd/kernels.def"
#undef KERNEL
};
