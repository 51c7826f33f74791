/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/float_modes.h"

#ifndef CSC_HAS_FLOAT_REGISTERS

void csc_set_default_float_modes(CscFloatModes *callers)
{
    fegetenv(callers);
    fesetenv(FE_DFL_ENV);
}

void csc_restore_float_modes(const CscFloatModes *callers)
{
    fesetenv(callers);
}

#elif defined(__x86_64__)

/* MXCSR has the modes and the flags. Nothing here runs on the x87. */
enum {
    DEFAULT_MXCSR = 0x1f80
};

static void set_mxcsr(uint32_t value)
{
    __asm__ volatile("ldmxcsr %0" : : "m"(value) : "memory");
}

void csc_set_default_float_modes(CscFloatModes *callers)
{
    uint32_t mxcsr;
    __asm__ volatile("stmxcsr %0" : "=m"(mxcsr));
    callers->control = mxcsr;
    set_mxcsr(DEFAULT_MXCSR);
}

void csc_restore_float_modes(const CscFloatModes *callers)
{
    set_mxcsr((uint32_t)callers->control);
}

#else

/* FPCR's default is zero, and a write to it can stall the core. */
void csc_set_default_float_modes(CscFloatModes *callers)
{
    __asm__ volatile("mrs %0, fpcr" : "=r"(callers->control));
    __asm__ volatile("mrs %0, fpsr" : "=r"(callers->status) : : "memory");
    if (callers->control)
        __asm__ volatile("msr fpcr, xzr" : : : "memory");
}

void csc_restore_float_modes(const CscFloatModes *callers)
{
    __asm__ volatile("msr fpsr, %0" : : "r"(callers->status) : "memory");
    if (callers->control)
        __asm__ volatile("msr fpcr, %0" : : "r"(callers->control) : "memory");
}

#endif
