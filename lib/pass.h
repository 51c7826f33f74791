/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A kernel that runs on rows of any width. This is the one place that deals with row ends. */

#ifndef CSC_LIB_PASS_H
#define CSC_LIB_PASS_H

#include "simd/kernels.h"

/* The shape of one of a kernel's rows. */
typedef struct CscOperand {
    uint8_t bytes; /* of a sample; 0 if the kernel does not use the row */
    uint8_t shift; /* a sample covers 2 to this power of pixels */
    bool padded;   /* it has its edges repeated, and may be read a block beyond its end */
} CscOperand;

typedef struct CscPass {
    CscKernel *kernel;
    int block;
    uint8_t group_mask; /* one less than the most pixels that a sample of its rows covers */
    CscOperand src[CSC_OPERANDS];
    CscOperand dst[CSC_OPERANDS];
    /*
     * NULL, or the biases of CSC_DITHER_SIZE turns in a row; and then the same for a block that
     * ends where the picture does.
     */
    const CscBiases *dither;
} CscPass;

static inline ptrdiff_t csc_operand_bytes(CscOperand operand, int pixels)
{
    return (ptrdiff_t)csc_subsampled(pixels, operand.shift) * operand.bytes;
}

/* Converts the pixels after the last whole block. */
void csc_finish_pass(const CscPass *pass, const CscRows *rows, int width);

static inline void csc_run_pass(const CscPass *pass, const CscRows *rows, int width)
{
    const int whole = width & -pass->block;
    if (whole)
        pass->kernel(rows, whole);
    if (whole != width)
        csc_finish_pass(pass, rows, width);
}

#endif
