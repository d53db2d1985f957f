; Why ln, log, e^x and x^y work. The ROMs share these passages. Each
; comment lists the numbers that it needs.

        .passage why_no_logarithm
        .retitle "Check that there is a logarithm"
        .say "Only a number above 0 has a logarithm."
        .why "ln x is the power of e that gives x, and every power of e is above 0."
        .end

; Needs input and first: the base and the power.
        .passage why_power
        .why "x is e^(ln x), so x^y is e^(y × ln x): a logarithm turns the power into a multiplication."
        .equation "{goal} = exp({first} * ln({input}))"
        .end

; The size of ln(input) is ln(high / low) + decades ln 10. This names that
; ratio as a reader would: it is target / from, written as the text inside.
; Needs input, high, low and decades.
        .passage why_split_logarithm
        .derive magnified "{low}"
        .derive magnified "{high}" if input < 1
        .derive from "{low} / {magnified}"
        .derive target "{high} / {magnified}"
        .text inside "{target}"
        .text inside "1 / {from}" if input < 1
        .text summed "ln({inside})"
        .text sign ""
        .text sign "-" if input < 1
        .text tens ""
        .text tens " + {decades}*ln(10)" if decades > 0
        .tell split_from_one_up if input >= 1
        .tell split_below_one if input < 1
        .end

        .passage split_from_one_up
        .retitle "No power of ten to split off" if decades = 0
        .why "The method covers the numbers from 1 to 10, and {input} is one of them." if decades = 0
        .why "The logarithm of a product is the sum of its factors' logarithms, and {input} is {target} × 10^{decades}." if decades > 0
        .why "So the machine needs a method for 1 to 10 only." if decades > 0
        .why "(Inside, it starts from {low} and not 1, and aims at {high}." if low > 1 and target > 1
        .why "That needs the same factors, and keeps more digits.)" if low > 1 and target > 1
        .equation "ln({input}) = ln({inside}){tens}"
        .end

        .passage split_below_one
        .retitle "Below 1, the logarithm is negative" if decades = 0
        .why "Turning a number upside down changes the sign of its logarithm. So keep a minus aside, and work on 1 / {input}."
        .why "That is ({inside}) × 10^{decades}, and the logarithms of factors add up." if decades > 0
        .why "(Inside, it keeps that as {high} / {low}.)"
        .equation "ln({input}) = -ln({inside})" if decades = 0
        .equation "ln({input}) = -(ln({inside}){tens})" if decades > 0
        .end

; Before the factors of a logarithm. Needs from and target, and the text
; and_two: what to say of the factor 2, if the ROM has it.
        .passage why_factors
        .derive reached "{from}"
        .number factors_used whole=0
        .derive least_reach "{from} * 1.000001"
        .tell why_some_factors if target >= least_reach
        .retitle "There is no gap to close" if target = from
        .why "The method multiplies 1 by easy factors until it reaches the number. It is there already." if target = from
        .retitle "The gap is too small for any factor" if target > from and target < least_reach
        .why "The method multiplies {from} by easy factors, without passing {target}." if target > from and target < least_reach
        .why "Even the smallest, 1.000001, would pass it." if target > from and target < least_reach
        .end

        .passage why_some_factors
        .why "The plan: reach {target} by factors whose logarithms are stored."
        .why "To multiply by 1.1, add a tenth, which is only a shift. 1.01, 1.001 and so on are as easy{and_two}."
        .why "From {from}, use each, largest first, as often as you can without passing {target}."
        .picture line at="{from}" goal="{target}"
        .end

; Needs stage: the j of the factor 1 + 10^-j.
        .passage name_factor
        .number divisor whole=1 exponent=stage
        .derive easy_factor "1 + 1 / {divisor}"
        .end

; After each factor of a logarithm. Needs stage, and product: low times the factors so far.
        .passage draw_factor
        .text so_far "{reached:8}"
        .derive reached "{product} / {magnified}"
        .tell draw_reached
        .end

        .passage draw_reached
        .tell name_factor
        .number factors_used whole=factors_used+1
        .picture line at="{reached}" label="×{easy_factor}"
        .derive shown "{reached:8}"
        .text makes "≈"
        .derive on_paper "{so_far} + {so_far} / {divisor}"
        .text makes "=" if on_paper = shown
        .caption "×{easy_factor}: {so_far} + {so_far} {makes} {shown}" if stage = 0
        .caption "×{easy_factor}: {so_far} + {so_far}/{divisor} {makes} {shown}" if stage > 0
        .end

; After the last factor. Needs gap, as the registers have it, and the text factors.
        .passage close_gap
        .derive true_gap "{gap} / {magnified}"
        .equation "{target} = {from}{factors}" if gap = 0
        .equation "{target} = {from}{factors} + {true_gap:6}" if gap # 0
        .end

; Needs gap, midpoint and remainder, which is their quotient.
        .passage why_last_gap
        .retitle "No gap is left, so it adds nothing" if gap = 0
        .why "A gap would need a small logarithm of its own, found by one division." if gap = 0
        .say "The factors came out exactly." if gap = 0
        .tell why_gap_divided if gap # 0
        .end

        .passage why_gap_divided
        .derive middle "{midpoint} / {magnified}"
        .why "One more factor, 1 + r, would close the gap: r is the gap divided by the number reached."
        .tell why_tiny_logarithm
        .why "Dividing by the number halfway across the gap comes closer still."
        .say "{true_gap:6} / {middle:6} ≈ {remainder:6}"
        .end

        .passage why_tiny_logarithm
        .why "For so tiny an r, ln(1 + r) is almost r itself: ln 1.0001 is about 0.000099995."
        .end

; Before the logarithms are added up. Needs remainder.
        .passage why_sum_logs
        .why "The logarithm of a product is the sum of its factors' logarithms." if factors_used > 0
        .why "The machine stores those of its easy factors: ln 1.1 is about 0.09531, for one." if factors_used > 0
        .why "So the counts are all that it needs." if factors_used > 0
        .retitle "No factor was used: nothing to add" if factors_used = 0
        .why "With no factors, the small logarithm just found is the whole of it." if factors_used = 0 and remainder # 0
        .why "ln 1 is 0, since e^0 is 1." if factors_used = 0 and remainder = 0
        .text logs ""
        .text entries ""
        .text plus ""
        .tell begin_with_remainder if remainder # 0
        .end

        .passage begin_with_remainder
        .text logs "{remainder}"
        .text entries "{remainder}"
        .text plus " + "
        .end

; For each stage that counted, the smallest first. Needs stage, count, and entry: the stored logarithm.
        .passage name_logarithm
        .tell name_factor
        .text times ""
        .text times "{count}*" if count > 1
        .text logs "{times}ln({easy_factor}){plus}{logs}"
        .text entries "{times}{entry}{plus}{entries}"
        .text plus " + "
        .end

; The text summed is the left side of the equation that gives the sum.
        .passage end_sum_logs
        .equation "ln({inside}) = {logs}"
        .text summed "ln({inside}) = {entries}"
        .end

        .passage why_decades
        .why "Each factor 10 that was split off adds ln 10 to the logarithm. The machine stores that number, about 2.303."
        .end

        .passage why_base_ten
        .why "log x counts the factors 10 in x. Each of them adds ln 10, about 2.303, to ln x. So dividing ln x by ln 10 gives that count."
        .end

        .passage why_times_y
        .why "y × ln x is the power of e that gives x^y. Any error in the logarithm is multiplied too, so its spare digits are all used."
        .end

; For a ROM whose logarithms are in fixed point. Needs first: the power.
        .passage why_power_costs_digits
        .derive power_squared "{first}^2"
        .say "The power {first} will multiply the error in this logarithm too, and that can cost digits." if power_squared > 100
        .end

; Needs power_of_e, decades and rest.
        .passage why_split_power
        .retitle "No power of ten to take out" if decades = 0
        .retitle "Add ln 10 until the power is positive" if decades < 0
        .why "e to the power ln 10 (about 2.303) is 10, and a factor 10 only moves the point."
        .why "So the machine needs a method for powers from 0 to ln 10 only."
        .say "The power, {power_of_e}, is below ln 10." if decades = 0
        .why "Each ln 10 taken out of the power is a factor 10 in the result." if decades > 0
        .why "Each ln 10 added to the power is made up for by dividing the result by 10." if decades < 0
        .say "This 0 carries a minus, so it is treated as negative." if decades < 0 and power_of_e = 0
        .equation "exp({power_of_e}) = 10^{decades} * exp({rest})" if decades # 0
        .end

; Before the logarithms are counted. Needs rest and and_two.
        .passage why_count_logs
        .number factors_used whole=0
        .tell why_some_logs if rest >= 9.999995000003e-7
        .retitle "The power is too small for any factor" if rest < 9.999995000003e-7
        .why "The method builds the result from easy factors, such as 1.1 and 1.01. The smallest is 1.000001." if rest < 9.999995000003e-7
        .say "Even its logarithm does not fit into {rest}." if rest < 9.999995000003e-7
        .end

        .passage why_some_logs
        .why "1.1 is about e^0.0953, so each 0.0953 (ln 1.1) in the power is a factor 1.1 in the result."
        .why "Factors like 1.1 and 1.01 are easy to multiply by{and_two}."
        .why "The machine stores their logarithms, and counts how often each fits into the power."
        .picture line at="0" goal="{rest}"
        .end

; After each that fits. Needs stage and remainder.
        .passage draw_logarithm
        .tell name_factor
        .number factors_used whole=factors_used+1
        .picture line at="{rest} - {remainder}" label="ln {easy_factor}"
        .end

; Before the factors of e^x are multiplied. Needs remainder.
        .passage why_grow
        .retitle "No factor is needed: add 1 to the power" if factors_used = 0
        .why "For a tiny power r, e^r is almost exactly 1 + r."
        .why "So start from 1 plus what was left over, and multiply by the counted factors." if factors_used > 0
        .why "To multiply by 1.1, add a tenth, which is only a shift of the digits." if factors_used > 0
        .derive reached "1 + {remainder}"
        .picture line at="{reached}" if factors_used > 0
        .end

; After each of them. Needs stage, and growth: the product less 1.
        .passage draw_growth
        .text so_far "{reached:8}"
        .derive reached "1 + {growth}"
        .tell draw_reached
        .end
