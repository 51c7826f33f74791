/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Fits the numbers of one column to a port, which may have been dumped on a wider bus. */

#ifndef VECTORS_BUS_H
#define VECTORS_BUS_H

#include "literal.h"
#include "port.h"

/*
 * The widths at which a signed port's negative words have their sign bit. They must agree: after
 * 3ffff has shown an 18-bit bus, 1ffff is not -1, but a positive number too large for 17 bits.
 */
typedef struct Bus {
    int narrowest, widest; /* 0 until there is such a word */
} Bus;

bool fit_other_literal(const Literal *literal, const CscPort *port, Bus *bus, uint32_t *bits);

/* Gives the bits on the port, or returns false if there are none. An unknown word always fits. */
static inline bool fit_literal(const Literal *literal, const CscPort *port, Bus *bus,
                               uint32_t *bits)
{
    if (literal->kind != LITERAL_BITS || literal->value > (uint64_t)port_max(port))
        return fit_other_literal(literal, port, bus, bits);
    *bits = (uint32_t)literal->value;
    return true;
}

static inline bool bus_is_at_odds(const Bus *bus)
{
    return bus->narrowest && bus->narrowest < bus->widest;
}

bool literal_is_negative(const Literal *literal);

#endif
