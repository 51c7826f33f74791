/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The usual ways in which a core or its test bench differs from what the options say. */

#ifndef VECTORS_MISTAKES_H
#define VECTORS_MISTAKES_H

#include <stddef.h>

#include "core.h"

typedef enum Rounding {
    ROUND_NONE,
    ROUND_TIES_UP, /* --round */
    ROUND_TRUNCATING,
    ROUND_TIES_TO_EVEN,
    ROUNDINGS
} Rounding;

typedef enum Saturation {
    SATURATE_NONE,
    SATURATE_AT_255, /* --saturate */
    SATURATE_WRAPPING,
    SATURATE_AT_ALL_ONES,
    SATURATIONS
} Saturation;

enum {
    ORDERS = 6
};

/* The core's own order comes first, then the swaps of two ports, then those of all three. */
extern const uint8_t port_orders[ORDERS][PORTS];

/* How a dump may have been made. */
typedef struct Setup {
    uint64_t latency;
    int input_order;  /* input p gets word port_orders[input_order][p] of the stimulus */
    int output_order; /* word c of the dump comes from port port_orders[output_order][c] */
    Rounding rounding;
    Saturation saturation;
} Setup;

Setup declared_setup(const Core *core, uint64_t latency);

/* What the stages make of the bits on a port that has none. */
uint32_t apply_stages(const CscPort *port, uint32_t bits, Rounding rounding, Saturation saturation);

/* How far apart the two are: the lower, the likelier a mistake. */
int count_mistakes(const Setup *declared, const Setup *actual);

/* Says what differs, as "the latency is 2 (--latency 2) and ports cb and cr are swapped". */
void describe_mistakes(char *text, size_t size, const Core *core, const Setup *declared,
                       const Setup *actual);

#endif
