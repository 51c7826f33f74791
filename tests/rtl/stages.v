// SPDX-License-Identifier: LGPL-2.1-or-later

// The optional saturate and round stages behind one port. Combinational.

module stages #(
    parameter BITS = 17,
    parameter FRACTION = 7,
    parameter SIGNED = 1,
    parameter ROUND = 0,
    parameter SATURATE = 0,
    // These two follow from the others.
    parameter SATURATED_BITS = SATURATE ? 8 + FRACTION : BITS,
    parameter OUT_BITS = ROUND ? SATURATED_BITS - FRACTION : SATURATED_BITS
) (
    input wire [BITS-1:0] in,
    output wire [OUT_BITS-1:0] out
);
    // The limit is 255.0, so that rounding cannot carry out of the narrower word.
    localparam [BITS-1:0] LIMIT = 255 << FRACTION;

    wire negative = SIGNED && in[BITS-1];
    wire [SATURATED_BITS-1:0] saturated = !SATURATE ? in : negative ? 0 : in > LIMIT ? LIMIT : in;

    // The upper bits, plus the first bit dropped.
    assign out = ROUND ? saturated[SATURATED_BITS-1:FRACTION] + saturated[FRACTION-1] : saturated;
endmodule
