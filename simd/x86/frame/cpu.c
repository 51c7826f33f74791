/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Whether the CPU has each tier's instructions, and the system saves their registers. */

#include <stdint.h>

#include "simd/cpu.h"

void csc_x86_cpuid(uint32_t leaf, uint32_t eax_to_edx[4]);
uint32_t csc_x86_enabled_state(void);

enum {
    EAX,
    EBX,
    ECX
};

/* Leaf 1, ECX. */
#define SSSE3   (1u << 9)
#define SSE4_1  (1u << 19)
#define OSXSAVE (1u << 27)
#define AVX     (1u << 28)

/* Leaf 7, EBX. */
#define AVX2      (1u << 5)
#define AVX512_F  (1u << 16)
#define AVX512_DQ (1u << 17)
#define AVX512_BW (1u << 30)
#define AVX512_VL (1u << 31)

/* Leaf 7, ECX. */
#define AVX512_VBMI (1u << 1)
#define AVX512_VNNI (1u << 11)

/* XCR0. */
#define YMM_STATE 0x06u
#define ZMM_STATE 0xe6u

static bool has_all(uint32_t bits, uint32_t wanted)
{
    return (bits & wanted) == wanted;
}

static bool has_avx_with(uint32_t state, uint32_t leaf7_ebx, uint32_t leaf7_ecx)
{
    uint32_t result[4];
    csc_x86_cpuid(0, result);
    if (result[EAX] < 7)
        return false;
    csc_x86_cpuid(1, result);
    if (!has_all(result[ECX], OSXSAVE | AVX) || !has_all(csc_x86_enabled_state(), state))
        return false;
    csc_x86_cpuid(7, result);
    return has_all(result[EBX], leaf7_ebx) && has_all(result[ECX], leaf7_ecx);
}

bool csc_cpu_runs_sse2(void)
{
    return true;
}

bool csc_cpu_runs_sse4(void)
{
    uint32_t result[4];
    csc_x86_cpuid(1, result);
    return has_all(result[ECX], SSSE3 | SSE4_1);
}

bool csc_cpu_runs_avx2(void)
{
    return has_avx_with(YMM_STATE, AVX2, 0);
}

bool csc_cpu_runs_avx512(void)
{
    return has_avx_with(ZMM_STATE, AVX512_F | AVX512_DQ | AVX512_BW | AVX512_VL,
                        AVX512_VBMI | AVX512_VNNI);
}
