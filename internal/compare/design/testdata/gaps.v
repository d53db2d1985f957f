// Drives in_valid and rst with a pattern, and prints out_valid after each clock.
module gaps;
    localparam [0:19] IN_VALID = 20'b01011001100000000000;
    localparam [0:19] RESET    = 20'b10000000001000000000;
    reg clk = 0, rst, in_valid;
    wire out_valid;
    integer n;

    trig_sincos unit (.clk(clk), .rst(rst), .in_valid(in_valid), .angle(7'd0), .out_valid(out_valid));

    initial for (n = 0; n < 20; n = n + 1) begin
        {rst, in_valid} = {RESET[n], IN_VALID[n]};
        #1 clk = 1;
        #1 clk = 0;
        $write("%b", out_valid);
    end
endmodule
