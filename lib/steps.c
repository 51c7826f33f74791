/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/steps.h"

enum {
    LONGEST_SPAN = 2048,
    SPAN_UNIT = 256,
    /* The widest row that is ever discarded has two bytes a pixel. */
    DISCARDED_BYTES = 2,
};

/* Last to first, so that a margin is made by every step that leads to it. */
static void pass_needs_back(CscSteps *steps)
{
    for (int s = steps->step_count - 1; s >= 0; s--) {
        CscStep *step = &steps->steps[s];
        for (int i = 0; i < CSC_OPERANDS; i++)
            step->needs |= steps->rows[step->dst[i]].needs;
        for (int i = 0; i < CSC_OPERANDS; i++)
            if (step->src[i])
                steps->rows[step->src[i]].needs |= step->needs & ~CSC_NEEDS_EDGES;
    }
}

static CscOperand operand_of(const CscSteps *steps, const CscStep *step, CscRowId id)
{
    const CscRow *row = &steps->rows[id];
    return (CscOperand){ .bytes = row->shape.bytes,
                         .shift = id ? row->shape.shift - step->shift : 0,
                         .padded = row->needs & CSC_NEEDS_EDGES };
}

static void describe_operands(const CscSteps *steps, CscStep *step)
{
    step->shift = 1;
    step->reads_source = steps->rows[step->src[0]].place == CSC_IN_SOURCE;
    step->writes_target = true;
    for (int i = 0; i < CSC_OPERANDS; i++) {
        if (step->src[i])
            step->shift &= steps->rows[step->src[i]].shape.shift;
        if (step->dst[i]) {
            step->shift &= steps->rows[step->dst[i]].shape.shift;
            step->writes_target &= steps->rows[step->dst[i]].place == CSC_IN_TARGET;
        }
    }
    for (int i = 0; i < CSC_OPERANDS; i++) {
        step->pass.src[i] = operand_of(steps, step, step->src[i]);
        step->pass.dst[i] = operand_of(steps, step, step->dst[i]);
    }
}

/* The steps during which a buffer holds something, and its bytes in the scratch. */
typedef struct Tenancy {
    int first, last;
    int start, end;
} Tenancy;

static void find_lifetimes(const CscSteps *steps, Tenancy tenancies[CSC_MAX_ROWS])
{
    for (int s = 0; s < steps->step_count; s++) {
        for (int i = 0; i < CSC_OPERANDS; i++) {
            tenancies[steps->steps[s].src[i]].last = s;
            tenancies[steps->steps[s].dst[i]] = (Tenancy){ .first = s, .last = s };
        }
    }
}

static int aligned(ptrdiff_t bytes)
{
    return (int)(bytes + CSC_MAX_BLOCK - 1) & -CSC_MAX_BLOCK;
}

/* The lowest place for a buffer, clear of the earlier ones that are in use at the same time. */
static void find_room(Tenancy *tenancies, int id, int floor, int bytes)
{
    Tenancy *own = &tenancies[id];
    own->start = floor;
    for (int earlier = 1; earlier < id; earlier++) {
        const Tenancy *other = &tenancies[earlier];
        if (other->first <= own->last && own->first <= other->last &&
            other->start < own->start + bytes && own->start < other->end) {
            own->start = other->end;
            earlier = 0;
        }
    }
    own->end = own->start + bytes;
}

/* Returns the bytes that the buffers take. */
static int lay_out_buffers(CscSteps *steps, int floor)
{
    Tenancy tenancies[CSC_MAX_ROWS] = { 0 };
    int total = floor;
    find_lifetimes(steps, tenancies);

    for (int id = 1; id < steps->row_count; id++) {
        CscRow *row = &steps->rows[id];
        if (row->place != CSC_IN_BUFFER)
            continue;
        /* Each end has a margin and a repeated edge, and a padded read takes a block more. */
        const int before = aligned(csc_operand_bytes(row->shape, CSC_MARGIN) + row->shape.bytes);
        const int rest =
            aligned(csc_operand_bytes(row->shape, steps->span + CSC_MARGIN) +
                    (row->needs & CSC_NEEDS_EDGES ? CSC_MAX_BLOCK + 1 : 0) * row->shape.bytes);
        find_room(tenancies, id, floor, before + rest);
        row->offset = tenancies[id].start + before;
        total = tenancies[id].end > total ? tenancies[id].end : total;
    }
    return total;
}

void csc_finish_steps(CscSteps *steps, bool discards)
{
    pass_needs_back(steps);
    for (int s = 0; s < steps->step_count; s++)
        describe_operands(steps, &steps->steps[s]);
    for (int id = 1; id < steps->row_count; id++) {
        if (steps->rows[id].place == CSC_IN_BUFFER)
            steps->buffers = true;
        else
            steps->picture_rows[steps->picture_row_count++] = id;
    }

    for (steps->span = LONGEST_SPAN;; steps->span -= SPAN_UNIT) {
        const int discard = discards ? DISCARDED_BYTES * (steps->span + CSC_MARGIN) : 0;
        if (lay_out_buffers(steps, discard) <= CSC_SCRATCH_BYTES)
            return;
    }
}
