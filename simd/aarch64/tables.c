/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "simd/aarch64/constants.h"
#include "simd/deep_table.h"

CSC_DEFINE_GENERAL(neon);
CSC_DEFINE_FILTER(neon, NULL);
CSC_DEFINE_FUSED(neon, csc_neon_prepare_fused);

#define NEON_FIELDS                                                                                \
    .block = 16, .prepare = csc_neon_prepare, .general = &general_neon, .filter = &filter_neon,    \
    .fused = &fused_neon

CSC_DEFINE_TIER(neon, NEON_FIELDS);

/* clang-format off */
#define I8MM_FORWARD(X, rgb)                                                                       \
    FROM_PIXELS(X, i8mm, rgb, accurate) FORWARD(X, i8mm, rgb, datasheet)

#define EACH_I8MM_KERNEL(X)                                                                        \
    EACH_PACKED_RGB(I8MM_FORWARD, X) TO_BYTES(X, i8mm, full, rgb4) TWICE_KERNELS(X, i8mm, rgb4)

EACH_I8MM_KERNEL(DECLARE_KERNEL)

/* An overlay: NEON's table, with some slots filled again. */
#pragma GCC diagnostic ignored "-Woverride-init"
const CscKernels csc_kernels_i8mm = {
    CSC_EACH_KERNEL(ASSIGN_KERNEL, neon)
    EACH_I8MM_KERNEL(ASSIGN_KERNEL)
    NEON_FIELDS
};
/* clang-format on */
