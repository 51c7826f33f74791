/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "core.h"

enum {
    SAMPLE_BITS = 8
};

const char *direction_name(CscDirection direction)
{
    return direction == CSC_RGB_TO_YCBCR ? "rgb2ycrcb" : "ycrcb2rgb";
}

CscDirection opposite_direction(CscDirection direction)
{
    return direction == CSC_RGB_TO_YCBCR ? CSC_YCBCR_TO_RGB : CSC_RGB_TO_YCBCR;
}

static CscPort after_stages(CscPort port, bool round, bool saturate)
{
    if (saturate) {
        port.bits = SAMPLE_BITS + port.fraction_bits;
        port.is_signed = false;
    }
    if (round) {
        port.bits -= port.fraction_bits;
        port.fraction_bits = 0;
    }
    return port;
}

Core core_describe(CscDirection direction, bool round, bool saturate)
{
    Core core = { .direction = direction, .round = round, .saturate = saturate };
    for (int p = 0; p < PORTS; p++) {
        core.inputs[p].name = csc_ports(opposite_direction(direction))[p].name;
        core.inputs[p].bits = SAMPLE_BITS;
        core.outputs[p] = after_stages(csc_ports(direction)[p], round, saturate);
    }
    return core;
}

void core_run(const Core *core, const uint8_t pixel[PORTS], uint32_t bits[PORTS])
{
    const CscPort *unstaged = csc_ports(core->direction);
    int32_t words[PORTS];
    csc_port_words(core->direction, core->round ? CSC_STAGE_ON : CSC_STAGE_OFF,
                   core->saturate ? CSC_STAGE_ON : CSC_STAGE_OFF, pixel, words, 1);
    for (int p = 0; p < PORTS; p++) {
        const int dropped = unstaged[p].fraction_bits - core->outputs[p].fraction_bits;
        bits[p] = (uint32_t)words[p] >> dropped & port_mask(&core->outputs[p]);
    }
}
