; Why the decimal ROM multiplies whole powers out.

        .passage why_check_power
        .why "A small whole power can be multiplied out, and that is exact."
        .why "Logarithms serve for any power, but are slightly off in the spare digits."
        .say "As on the HP-35, X is the base and Y the power."
        .end

        .passage why_invert
        .why "x^-n is (1/x)^n, so one long division leaves a positive power to multiply out."
        .end

; Needs first: the power.
        .passage why_multiply_out
        .retitle "The power is 0: nothing to multiply" if first = 0
        .why "The product starts at 1, and gets one factor for each unit of the power."
        .why "While it fits in eleven digits it is exact, so it is sure to round the right way." if first # 0
        .end
