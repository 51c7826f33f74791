// SPDX-License-Identifier: LGPL-2.1-or-later

// The datasheet's Figure 3. The latency is two clocks.

module ycrcb2rgb (
    input wire clk,
    input wire aclr,
    input wire [7:0] y,
    input wire [7:0] cb,
    input wire [7:0] cr,
    output reg signed [16:0] r, // signed 10.7
    output reg signed [16:0] g, // signed 10.7
    output reg signed [16:0] b  // signed 10.7; the only sum that can outgrow its port
);
    // The printed decimals, with a sign bit. Verilog rounds a real to the nearest integer.
    localparam signed [8:0] LUMA = 1.164 * 128;
    localparam signed [8:0] R_CR = 1.596 * 128;
    localparam signed [7:0] G_CR = 0.813 * 128;
    localparam signed [6:0] G_CB = 0.392 * 128;
    localparam signed [9:0] B_CB = 2.017 * 128;

    // The equations let Y - 16 be negative, which takes a ninth bit.
    wire signed [8:0] y_less_16 = y - 9'd16;
    wire signed [7:0] cb_less_128 = cb - 8'd128;
    wire signed [7:0] cr_less_128 = cr - 8'd128;

    reg signed [16:0] luma;
    reg signed [15:0] r_cr;
    reg signed [14:0] g_cr;
    reg signed [13:0] g_cb;
    reg signed [16:0] b_cb;

    always @(posedge clk or posedge aclr)
        if (aclr) begin
            {luma, r_cr, g_cr, g_cb, b_cb} <= 0;
            {r, g, b} <= 0;
        end else begin
            luma <= LUMA * y_less_16;
            r_cr <= R_CR * cr_less_128;
            g_cr <= G_CR * cr_less_128;
            g_cb <= G_CB * cb_less_128;
            b_cb <= B_CB * cb_less_128;

            r <= luma + r_cr;
            g <= luma - g_cr - g_cb;
            b <= luma + b_cb;
        end
endmodule
