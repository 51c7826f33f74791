/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_SIMD_AARCH64_CPU_H
#define CSC_SIMD_AARCH64_CPU_H

#include <stdbool.h>

/* With the dot product extension. False where the system has no known way to ask. */
bool csc_aarch64_has_i8mm(void);

#endif
