/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/run/row_ends.h"

#include <string.h>

/* Field by field: a wider load would wait for the stores that have just set them. */
static inline void move_to(CscArguments *moved, const CscStep *step, const CscArguments *arguments,
                           int x)
{
    for (int i = 0; i < CSC_OPERANDS; i++) {
        moved->src[i] = arguments->src[i] + (x >> step->src[i].shift) * step->src[i].bytes;
        moved->dst[i] = arguments->dst[i] + (x >> step->dst[i].shift) * step->dst[i].bytes;
    }
    moved->constants = arguments->constants;
    moved->has_left = arguments->has_left | (x > 0);
    moved->stream = false;
    moved->ahead = arguments->ahead;
    moved->weights = arguments->weights;
    moved->biases = arguments->biases;
}

/* Runs less than a block on copies, which have the pixel before and repeat the last one. */
static void run_on_copies(const CscStep *step, const CscArguments *arguments, int width)
{
    uint8_t sources[CSC_OPERANDS][CSC_MAX_SAMPLE_BYTES + CSC_MAX_BLOCK_BYTES];
    uint8_t results[CSC_OPERANDS][CSC_MAX_BLOCK_BYTES];
    CscArguments copies = *arguments;

    for (int i = 0; i < CSC_OPERANDS; i++) {
        const CscOperand operand = step->src[i];
        if (!operand.bytes || operand.padded)
            continue;
        const ptrdiff_t before = arguments->has_left ? operand.bytes : 0;
        const ptrdiff_t size = csc_operand_bytes(operand, width);
        uint8_t *copy = sources[i] + CSC_MAX_SAMPLE_BYTES;
        memset(copy + size, 0, csc_operand_bytes(operand, step->kernel.block) - size);
        memcpy(copy - before, arguments->src[i] - before, before + size);
        memcpy(copy + size, arguments->src[i] + size - operand.bytes, operand.bytes);
        copies.src[i] = copy;
    }
    for (int i = 0; i < CSC_OPERANDS; i++)
        if (!step->dst[i].padded)
            copies.dst[i] = results[i];

    step->kernel.function(&copies, step->kernel.block);

    for (int i = 0; i < CSC_OPERANDS; i++)
        if (step->dst[i].bytes && !step->dst[i].padded)
            memcpy(arguments->dst[i], results[i], csc_operand_bytes(step->dst[i], width));
}

void csc_finish_row(const CscStep *step, const CscArguments *arguments, int width)
{
    CscArguments rest;
    /* A block that ends at the row's end is the cheapest, but it must not split a sample, or take
     * one into a state twice. */
    if (width > step->kernel.block && !(width & step->group_mask) &&
        !step->manner.overruns_buffers) {
        move_to(&rest, step, arguments, width - step->kernel.block);
        if (step->dither)
            rest.biases += CSC_DITHER_SIZE;
        step->kernel.function(&rest, step->kernel.block);
    } else {
        const int in_blocks = width & -step->kernel.block;
        move_to(&rest, step, arguments, in_blocks);
        run_on_copies(step, &rest, width - in_blocks);
    }
}
