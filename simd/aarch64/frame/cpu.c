/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "simd/cpu.h"

bool csc_cpu_runs_neon(void)
{
    return true;
}

/* That tier needs the dot product extension too. */
#if defined(__linux__)

#include <sys/auxv.h>

/* Older C libraries lack their names. */
#define DOT_PRODUCT (1ul << 20) /* in AT_HWCAP */
#define I8MM        (1ul << 13) /* in AT_HWCAP2 */

bool csc_cpu_runs_i8mm(void)
{
    return getauxval(AT_HWCAP) & DOT_PRODUCT && getauxval(AT_HWCAP2) & I8MM;
}

#elif defined(__APPLE__)

#include <sys/sysctl.h>

static bool has_feature(const char *name)
{
    int value = 0;
    size_t size = sizeof(value);
    return sysctlbyname(name, &value, &size, NULL, 0) == 0 && value;
}

bool csc_cpu_runs_i8mm(void)
{
    return has_feature("hw.optional.arm.FEAT_DotProd") && has_feature("hw.optional.arm.FEAT_I8MM");
}

#else

/* This system has no known way to ask. */
bool csc_cpu_runs_i8mm(void)
{
    return false;
}

#endif
