/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The six output ports of Altera's RGB2YCrCb and YCrCb2RGB (data sheet A-DS-RGB-01).
 * docs/arithmetic.md derives the constants.
 */

#ifndef CSC_REF_DATASHEET_H
#define CSC_REF_DATASHEET_H

#include "ref/stages.h"

enum {
    CSC_Y_PORT_BITS = 16, /* unsigned 8.8 */
    CSC_Y_PORT_FRACTION = 8,
    CSC_CHROMA_PORT_BITS = 15, /* unsigned 8.7 */
    CSC_CHROMA_PORT_FRACTION = 7,
    CSC_RGB_PORT_BITS = 17, /* signed 10.7 */
    CSC_RGB_PORT_FRACTION = 7,
};

static inline int32_t csc_port_y(int r, int g, int b)
{
    return 66 * r + 129 * g + 25 * b + 4096;
}

static inline int32_t csc_port_cb(int r, int g, int b)
{
    return -19 * r - 37 * g + 56 * b + 16384;
}

static inline int32_t csc_port_cr(int r, int g, int b)
{
    return 56 * r - 47 * g - 9 * b + 16384;
}

static inline int32_t csc_port_r(int y, int cr)
{
    return 149 * (y - 16) + 204 * (cr - 128);
}

static inline int32_t csc_port_g(int y, int cb, int cr)
{
    return 149 * (y - 16) - 104 * (cr - 128) - 50 * (cb - 128);
}

/* The only sum that can outgrow its port: it reaches 68377. */
static inline int32_t csc_port_b(int y, int cb)
{
    return csc_wrap(149 * (y - 16) + 258 * (cb - 128), CSC_RGB_PORT_BITS, true);
}

#endif
