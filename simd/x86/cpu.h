/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_SIMD_X86_CPU_H
#define CSC_SIMD_X86_CPU_H

#include <stdbool.h>

/* Whether the CPU has the instructions and the system saves their registers. */
bool csc_x86_has_avx2(void);
bool csc_x86_has_avx512(void);

void csc_x86_fence(void);

#endif
