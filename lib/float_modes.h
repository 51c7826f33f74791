/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The bits are defined for IEEE 754's defaults: rounding to nearest, subnormals kept, and no traps.
 * A host program may have set others, so each public function that computes in floats sets those
 * defaults for as long as it runs. Kernels also compute on lanes that hold no sample, which would
 * raise flags.
 */

#ifndef CSC_LIB_FLOAT_MODES_H
#define CSC_LIB_FLOAT_MODES_H

/* On the two main architectures this takes no libm, which libcsc does not otherwise need. */
#if (defined(__x86_64__) || defined(__aarch64__)) && (defined(__GNUC__) || defined(__clang__))

#include <stdint.h>

#define CSC_HAS_FLOAT_REGISTERS

typedef struct CscFloatModes {
    uint64_t control, status;
} CscFloatModes;

#else

#include <fenv.h>

typedef fenv_t CscFloatModes;

#endif

/* Keeps the caller's modes and flags in `callers`. */
void csc_set_default_float_modes(CscFloatModes *callers);

void csc_restore_float_modes(const CscFloatModes *callers);

#endif
