/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The datasheet's port words, for use as a golden model. */

#include "lib/csc.h"
#include "lib/resolve.h"
#include "ref/datasheet.h"

const CscPort *csc_ports(CscDirection direction)
{
    static const CscPort ports[2][3] = {
        {
            { "y", CSC_Y_PORT_BITS, CSC_Y_PORT_FRACTION, false },
            { "cb", CSC_CHROMA_PORT_BITS, CSC_CHROMA_PORT_FRACTION, false },
            { "cr", CSC_CHROMA_PORT_BITS, CSC_CHROMA_PORT_FRACTION, false },
        },
        {
            { "r", CSC_RGB_PORT_BITS, CSC_RGB_PORT_FRACTION, true },
            { "g", CSC_RGB_PORT_BITS, CSC_RGB_PORT_FRACTION, true },
            { "b", CSC_RGB_PORT_BITS, CSC_RGB_PORT_FRACTION, true },
        },
    };
    return (unsigned)direction <= CSC_YCBCR_TO_RGB ? ports[direction] : NULL;
}

CscError csc_port_words(CscDirection direction, CscStage round, CscStage saturate,
                        const uint8_t *inputs, int32_t *words, size_t count)
{
    const CscPort *ports = csc_ports(direction);
    if (!ports)
        return CSC_ERROR_DIRECTION;
    if (!inputs || !words)
        return CSC_ERROR_NULL_ARGUMENT;
    CscStages stages;
    const CscError error = csc_resolve_stages(round, saturate, false, &stages);
    if (error)
        return error;

    for (size_t i = 0; i < count; i++, inputs += 3, words += 3) {
        if (direction == CSC_RGB_TO_YCBCR) {
            words[0] = csc_port_y(inputs[0], inputs[1], inputs[2]);
            words[1] = csc_port_cb(inputs[0], inputs[1], inputs[2]);
            words[2] = csc_port_cr(inputs[0], inputs[1], inputs[2]);
        } else {
            words[0] = csc_port_r(inputs[0], inputs[2]);
            words[1] = csc_port_g(inputs[0], inputs[1], inputs[2]);
            words[2] = csc_port_b(inputs[0], inputs[1]);
        }
        for (int c = 0; c < 3; c++)
            words[c] = csc_stages_to_sum(words[c], ports[c].fraction_bits, stages);
    }
    return CSC_OK;
}
