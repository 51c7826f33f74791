/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A port's word as bits, as digits and as a number. */

#ifndef VECTORS_PORT_H
#define VECTORS_PORT_H

#include <stdint.h>

#include <csc.h>

enum {
    PORTS = 3 /* on each side of a core */
};

static inline uint32_t port_mask(const CscPort *port)
{
    return (UINT32_C(1) << port->bits) - 1;
}

static inline int port_hex_digits(const CscPort *port)
{
    return (port->bits + 3) / 4;
}

static inline int32_t port_min(const CscPort *port)
{
    return port->is_signed ? -(INT32_C(1) << (port->bits - 1)) : 0;
}

static inline int32_t port_max(const CscPort *port)
{
    return port_min(port) + (int32_t)port_mask(port);
}

/* The fixed-point number that the bits stand for. */
static inline double port_value(const CscPort *port, uint32_t bits)
{
    const int32_t word = (int32_t)bits;
    return (double)(word > port_max(port) ? word - (INT32_C(1) << port->bits) : word) /
           (1 << port->fraction_bits);
}

#endif
