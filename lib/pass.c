/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/pass.h"

#include <string.h>

#include "simd/biases.h"

enum {
    MAX_SAMPLE_BYTES = 8
};

/* Field by field: a wider load would wait for the stores that have just set them. */
static inline void move_to(CscRows *moved, const CscPass *pass, const CscRows *rows, int x)
{
    for (int i = 0; i < CSC_OPERANDS; i++) {
        moved->src[i] = rows->src[i] + (x >> pass->src[i].shift) * pass->src[i].bytes;
        moved->dst[i] = rows->dst[i] + (x >> pass->dst[i].shift) * pass->dst[i].bytes;
    }
    moved->constants = rows->constants;
    moved->has_left = rows->has_left | (x > 0);
    moved->stream = false;
    moved->ahead = rows->ahead;
    moved->weights = rows->weights;
    moved->biases = rows->biases;
}

/* Runs less than a block on copies, which have the pixel before and repeat the last one. */
static void run_on_copies(const CscPass *pass, const CscRows *rows, int width)
{
    uint8_t sources[CSC_OPERANDS][(1 + CSC_MAX_BLOCK) * MAX_SAMPLE_BYTES];
    uint8_t results[CSC_OPERANDS][CSC_MAX_BLOCK * MAX_SAMPLE_BYTES];
    CscRows copies = *rows;

    for (int i = 0; i < CSC_OPERANDS; i++) {
        const CscOperand operand = pass->src[i];
        if (!operand.bytes || operand.padded)
            continue;
        const ptrdiff_t before = rows->has_left ? operand.bytes : 0;
        const ptrdiff_t size = csc_operand_bytes(operand, width);
        uint8_t *copy = sources[i] + MAX_SAMPLE_BYTES;
        memset(copy + size, 0, csc_operand_bytes(operand, pass->block) - size);
        memcpy(copy - before, rows->src[i] - before, before + size);
        memcpy(copy + size, rows->src[i] + size - operand.bytes, operand.bytes);
        copies.src[i] = copy;
    }
    for (int i = 0; i < CSC_OPERANDS; i++)
        copies.dst[i] = results[i];

    pass->kernel(&copies, pass->block);

    for (int i = 0; i < CSC_OPERANDS; i++)
        if (pass->dst[i].bytes)
            memcpy(rows->dst[i], results[i], csc_operand_bytes(pass->dst[i], width));
}

void csc_finish_pass(const CscPass *pass, const CscRows *rows, int width)
{
    CscRows rest;
    /* A block that ends at the row's end is the cheapest, but it must not split a sample. */
    if (width > pass->block && !(width & pass->group_mask)) {
        move_to(&rest, pass, rows, width - pass->block);
        if (pass->dither)
            rest.biases += CSC_DITHER_SIZE;
        pass->kernel(&rest, pass->block);
    } else {
        const int whole = width & -pass->block;
        move_to(&rest, pass, rows, whole);
        run_on_copies(pass, &rest, width - whole);
    }
}
