/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/pass.h"

#include <string.h>

enum {
    MAX_SAMPLE_BYTES = 8
};

static CscRows rows_from(const CscPass *pass, const CscRows *rows, int x)
{
    CscRows moved = *rows;
    for (int i = 0; i < CSC_OPERANDS; i++)
        if (pass->src[i].bytes)
            moved.src[i] += csc_operand_bytes(pass->src[i], x);
    for (int i = 0; i < CSC_OPERANDS; i++)
        if (pass->dst[i].bytes)
            moved.dst[i] += csc_operand_bytes(pass->dst[i], x);
    moved.has_left |= x > 0;
    moved.stream = false;
    return moved;
}

static bool works_in_pairs(const CscPass *pass)
{
    int shifts = 0;
    for (int i = 0; i < CSC_OPERANDS; i++)
        shifts |= pass->src[i].shift | pass->dst[i].shift;
    return shifts;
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
    /* A block that ends at the row's end is the cheapest, but it must not split a pair. */
    if (width > pass->block && !(width & 1 && works_in_pairs(pass))) {
        const CscRows last = rows_from(pass, rows, width - pass->block);
        pass->kernel(&last, pass->block);
    } else {
        const int whole = width & -pass->block;
        const CscRows rest = rows_from(pass, rows, whole);
        run_on_copies(pass, &rest, width - whole);
    }
}
