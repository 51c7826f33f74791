// SPDX-License-Identifier: LGPL-2.1-or-later

// Feeds a stimulus from "csc-vectors write" to a core, a pixel a clock, and dumps the outputs for
// "csc-vectors check --latency LATENCY". To use it, copy it and put in your own core.

module testbench;
    parameter STIMULUS = "stimulus.hex";
    parameter DUMP = "dump.hex";
    parameter PIXELS = 10000; // the lines of the stimulus, less its header
    parameter LATENCY = 2;    // in clocks
    parameter INVERSE = 0;    // 0 for rgb2ycrcb, 1 for ycrcb2rgb
    parameter ROUND = 0;
    parameter SATURATE = 0;

    // Ports 0, 1 and 2 are R G B, or Y Cb Cr.
    localparam BITS0 = INVERSE ? 17 : 16;
    localparam BITS1 = INVERSE ? 17 : 15;
    localparam BITS2 = INVERSE ? 17 : 15;
    localparam FRACTION0 = INVERSE ? 7 : 8;

    reg clk = 0;
    reg aclr = 0;
    reg [7:0] in0, in1, in2;
    wire [BITS0-1:0] out0;
    wire [BITS1-1:0] out1;
    wire [BITS2-1:0] out2;

    generate
        if (INVERSE)
            ycrcb2rgb core (
                .clk(clk), .aclr(aclr), .y(in0), .cb(in1), .cr(in2), .r(out0), .g(out1), .b(out2));
        else
            rgb2ycrcb core (
                .clk(clk), .aclr(aclr), .r(in0), .g(in1), .b(in2), .y(out0), .cb(out1), .cr(out2));
    endgenerate

    stages #(BITS0, FRACTION0, INVERSE, ROUND, SATURATE) stages0 (.in(out0), .out());
    stages #(BITS1, 7, INVERSE, ROUND, SATURATE) stages1 (.in(out1), .out());
    stages #(BITS2, 7, INVERSE, ROUND, SATURATE) stages2 (.in(out2), .out());

    reg [7:0] words[0:3*PIXELS-1];
    integer dump, pixel;

    initial begin
        $readmemh(STIMULUS, words);
        dump = $fopen(DUMP, "w");
        #1 aclr = 1;
        #1 aclr = 0;

        // The last LATENCY clocks only drain the pipeline.
        for (pixel = 0; pixel < PIXELS + LATENCY; pixel = pixel + 1) begin
            if (pixel < PIXELS)
                {in0, in1, in2} = {words[3*pixel], words[3*pixel+1], words[3*pixel+2]};
            #1 $fdisplay(dump, "%h %h %h", stages0.out, stages1.out, stages2.out);
            clk = 1;
            #1 clk = 0;
        end
        $fclose(dump);
        $finish;
    end
endmodule
