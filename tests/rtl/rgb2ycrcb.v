// SPDX-License-Identifier: LGPL-2.1-or-later

// The datasheet's Figure 2, and chroma in the same manner. The latency is two clocks.

module rgb2ycrcb (
    input wire clk,
    input wire aclr,
    input wire [7:0] r,
    input wire [7:0] g,
    input wire [7:0] b,
    output reg [15:0] y,  // unsigned 8.8
    output reg [14:0] cb, // unsigned 8.7
    output reg [14:0] cr  // unsigned 8.7
);
    // The printed decimals. Verilog rounds a real to the nearest integer.
    localparam [6:0] Y_R = 0.257 * 256;
    localparam [7:0] Y_G = 0.504 * 256;
    localparam [4:0] Y_B = 0.098 * 256;
    localparam [4:0] CB_R = 0.148 * 128;
    localparam [5:0] CB_G = 0.291 * 128;
    localparam [5:0] CB_B = 0.439 * 128;
    localparam [5:0] CR_R = 0.439 * 128;
    localparam [5:0] CR_G = 0.368 * 128;
    localparam [3:0] CR_B = 0.071 * 128;
    localparam [15:0] Y_OFFSET = 16 * 256;
    localparam [14:0] CHROMA_OFFSET = 128 * 128;

    // Each product is as wide as its two factors together.
    reg [14:0] y_r;
    reg [15:0] y_g;
    reg [12:0] y_b;
    reg [12:0] cb_r;
    reg [13:0] cb_g;
    reg [13:0] cb_b;
    reg [13:0] cr_r;
    reg [13:0] cr_g;
    reg [11:0] cr_b;

    always @(posedge clk or posedge aclr)
        if (aclr) begin
            {y_r, y_g, y_b, cb_r, cb_g, cb_b, cr_r, cr_g, cr_b} <= 0;
            {y, cb, cr} <= 0;
        end else begin
            y_r <= Y_R * r;
            y_g <= Y_G * g;
            y_b <= Y_B * b;
            cb_r <= CB_R * r;
            cb_g <= CB_G * g;
            cb_b <= CB_B * b;
            cr_r <= CR_R * r;
            cr_g <= CR_G * g;
            cr_b <= CR_B * b;

            y <= Y_OFFSET + y_r + y_g + y_b;
            cb <= CHROMA_OFFSET - cb_r - cb_g + cb_b;
            cr <= CHROMA_OFFSET + cr_r - cr_g - cr_b;
        end
endmodule
