/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/scratch.h"

#include "simd/tabled.h"

/* The steps during which a buffer holds something, and its bytes in the scratch. */
typedef struct Tenancy {
    int first, last;
    int start, end;
} Tenancy;

static void find_lifetimes(const CscSteps *steps, Tenancy tenancies[CSC_MAX_ROWS])
{
    for (int s = 0; s < steps->step_count; s++) {
        for (int i = 0; i < CSC_OPERANDS; i++) {
            tenancies[steps->steps[s].rows[i]].last = s;
            tenancies[steps->steps[s].rows[CSC_OPERANDS + i]] = (Tenancy){ .first = s, .last = s };
        }
    }
    for (int id = 1; id < steps->row_count; id++)
        if (steps->rows[id].needs & CSC_NEEDS_KEEPING)
            tenancies[id] = (Tenancy){ .first = 0, .last = steps->step_count };
}

static int aligned(ptrdiff_t bytes)
{
    return (int)(bytes + CSC_MAX_VECTOR - 1) & -CSC_MAX_VECTOR;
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

/* The samples after a row's end that may be touched: its edge, and the rest of a block. */
static int slack_of(const CscRow *row)
{
    if (row->needs & CSC_NEEDS_FAR_EDGES)
        return CSC_MAX_BLOCK + 2 * CSC_TABLE_REACH;
    return row->needs & CSC_NEEDS_EDGES || row->ends_in_block ? CSC_MAX_BLOCK + 1 : 0;
}

int csc_lay_out_buffers(CscSteps *steps, int floor)
{
    Tenancy tenancies[CSC_MAX_ROWS] = { 0 };
    int total = floor;
    find_lifetimes(steps, tenancies);

    for (int id = 1; id < steps->row_count; id++) {
        CscRow *row = &steps->rows[id];
        if (row->place != CSC_IN_BUFFER)
            continue;
        /* Each end has a margin and a repeated edge. */
        const int before = aligned(csc_operand_bytes(row->shape, CSC_MARGIN) + row->shape.bytes);
        const int rest = aligned(csc_operand_bytes(row->shape, steps->span + CSC_MARGIN) +
                                 slack_of(row) * row->shape.bytes);
        row->stride = before + rest;
        find_room(tenancies, id, floor, (before + rest) * (row->slots ? row->slots : 1));
        row->offset = tenancies[id].start + before;
        total = tenancies[id].end > total ? tenancies[id].end : total;
    }
    return total;
}
