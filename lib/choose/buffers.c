/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/buffers.h"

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

int csc_lay_out_buffers(CscSteps *steps, int floor)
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
