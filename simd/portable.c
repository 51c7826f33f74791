/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The kernels of the bottom rung, which every tier takes: vectors would add nothing to these. */

#include <string.h>

#include "simd/constants/general.h"
#include "simd/cpu.h"

CscFunction csc_copy_c, csc_fill_bytes_c, csc_look_up_c;

bool csc_cpu_runs_c(void)
{
    return true;
}

void csc_copy_c(const CscArguments *arguments, ptrdiff_t width)
{
    const CscGeneralConstants *k = arguments->constants;
    memcpy(arguments->dst[0], arguments->src[0], width * k->factor.dwords[0]);
}

void csc_fill_bytes_c(const CscArguments *arguments, ptrdiff_t width)
{
    const CscGeneralConstants *k = arguments->constants;
    memset(arguments->dst[0], k->opaque.bytes[0], width);
}

static inline void look_up(uint8_t *pixels, const uint8_t *palette, const uint8_t *indices,
                           ptrdiff_t x)
{
    memcpy(pixels + 4 * x, palette + 4 * (size_t)indices[x], 4);
}

/* A loop of one pixel has half the speed on Zen 3, wherever it happens to straddle a cache line. */
void csc_look_up_c(const CscArguments *arguments, ptrdiff_t width)
{
    const uint8_t *indices = arguments->src[0], *palette = arguments->src[1];
    uint8_t *pixels = arguments->dst[0];
    ptrdiff_t x = 0;
    for (; x + 4 <= width; x += 4) {
        look_up(pixels, palette, indices, x);
        look_up(pixels, palette, indices, x + 1);
        look_up(pixels, palette, indices, x + 2);
        look_up(pixels, palette, indices, x + 3);
    }
    for (; x < width; x++)
        look_up(pixels, palette, indices, x);
}

/* Only x86 writes past the cache, and has a fence of its own. */
#ifndef CSC_ARCH_X86
void csc_fence(void)
{
}
#endif
