/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "bus.h"

static uint64_t low_ones(int count)
{
    return count < 64 ? (UINT64_C(1) << count) - 1 : UINT64_MAX;
}

bool literal_is_negative(const Literal *literal)
{
    return literal->kind == LITERAL_NEGATIVE ||
           (literal->kind == LITERAL_SIGNED && bit_length(literal->value) == literal->size);
}

/* For bits above the port's highest value, which only a negative word can have. */
static bool fit_sign_bits(const Literal *literal, const CscPort *port, Bus *bus)
{
    const int length = bit_length(literal->value);
    if (!port->is_signed || (literal->value | (uint64_t)port_max(port)) != low_ones(length))
        return false;
    /* 7fffffff is far likelier a positive number on 32 bits than -1 on 31. */
    const bool has_zero_above = literal->padded || (!literal->size && length % 8 == 7);
    if (has_zero_above && length > (int)port->bits)
        return false;

    if (length > bus->widest)
        bus->widest = length;
    /* A literal of just this size says itself where its sign is. */
    if (length != literal->size && (!bus->narrowest || length < bus->narrowest))
        bus->narrowest = length;
    return !bus_is_at_odds(bus);
}

bool fit_other_literal(const Literal *literal, const CscPort *port, Bus *bus, uint32_t *bits)
{
    uint64_t value = literal->value;
    *bits = (uint32_t)value & port_mask(port);
    if (literal->kind == LITERAL_UNKNOWN || literal->kind == LITERAL_HUGE)
        return literal->kind == LITERAL_UNKNOWN;
    if (literal->kind == LITERAL_BITS)
        return fit_sign_bits(literal, port, bus);

    if (literal->kind == LITERAL_SIGNED) {
        if (literal->size == port->bits)
            return true;
        if (!literal_is_negative(literal))
            return value <= (uint64_t)port_max(port);
        value = -value & low_ones(literal->size);
    }
    *bits = (uint32_t)-value & port_mask(port);
    return port->is_signed && value <= (uint64_t)port_max(port) + 1;
}
