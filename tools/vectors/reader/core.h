/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* One of the datasheet's cores, with the stages behind it. */

#ifndef VECTORS_CORE_H
#define VECTORS_CORE_H

#include <stdbool.h>

#include "port.h"

typedef struct Core {
    CscDirection direction;
    bool round, saturate;
    CscPort inputs[PORTS];
    CscPort outputs[PORTS]; /* as the stages leave them */
} Core;

/* As the --dir option spells it. */
const char *direction_name(CscDirection direction);

CscDirection opposite_direction(CscDirection direction);

Core core_describe(CscDirection direction, bool round, bool saturate);

/* The bits on the output ports. */
void core_run(const Core *core, const uint8_t pixel[PORTS], uint32_t bits[PORTS]);

#endif
