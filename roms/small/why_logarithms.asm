; What the small ROM adds to ../why/logarithms.asm. The comments name
; where each is told.

; At logarithm.
        .passage name_logarithm_key
        .number input packed=c
        .number first packed=d if power
        .text goal "ln({input})"
        .text goal "log({input})" if base_ten
        .text goal "{input}^{first}" if power
        .tell why_no_logarithm if input <= 0
        .end

        .passage why_up_to_ten
        .retitle "No power of ten to split off" if decades = 1
        .retitle "Go by logarithms: first find ln X" if power
        .tell why_power if power
        .why "The plan is to find the factor that takes {from} up to 10, and so {input} up to 10^{decades}." if decades # 1
        .why "The plan is to find the factor that takes {input} up to 10." if decades = 1
        .why "Logarithms of factors add, so the one wanted is that of the power of ten, less that of the factor."
        .equation "{goal} = ln({input}) / ln(10)" if base_ten
        .equation "ln({input}) = {decades}*ln(10) - ln(10 / {from})" if decades # 0
        .equation "ln({input}) = -ln(10 / {from})" if decades = 0
        .number target whole=10
        .number magnified whole=1
        .end

; At last_logarithm.
        .passage factors_counted
        .number product digits=a
        .derive gap "10 - {product}"
        .tell close_gap
        .end

        .passage why_gap_shifted
        .why "One more factor, 1 + r, would close the gap: r is the gap divided by the number reached."
        .why "That number is all but 10, so a shift does the division."
        .tell why_tiny_logarithm
        .equation "ln(10 / {from}) = {logarithms}{remainder}"
        .end

; In add_decades.
        .passage logarithms_summed
        .say "So the sum stays at {sum}." if factors_used = 0
        .equation "ln(10 / {from}) = {terms}{remainder} = {sum}" if factors_used > 0
        .end

        .passage why_decades_less_sum
        .retitle "Change the sign of that sum" if decades = 0
        .retitle "Take that sum from ln 10" if decades = 1
        .why "The factor that was found takes the number up to 10^{decades}, whose logarithm is {decades} × ln 10." if decades # 0
        .why "The machine stores ln 10, about 2.303." if decades # 0
        .why "The factor that was found takes the number up to 1, whose logarithm is 0." if decades = 0
        .why "Taking away the factor's logarithm leaves that of the number."
        .equation "{decades}*ln(10) - {sum} = {logarithm}" if decades # 0
        .equation "ln({input}) = {logarithm}" if decades = 0
        .tell small_sum if logarithm < 0.1 and logarithm > -0.1 and input # 1
        .tell why_power_costs_digits if power
        .end

; In take_decades. huge is 0 unless the power is 1000 or more.
        .passage power_split
        .say "Cut to eleven decimal places, the power is 0." if power_of_e = 0 and uncut # 0
        .tell why_split_power if huge = 0
        .why "The power has a minus, so the machine works with its size, and takes 1 over the result." if c[s] # 0
        .retitle "The power is far out of range" if huge # 0
        .why "Its size is 1000 or more, and e^1000 has over 400 digits." if huge # 0
        .why "Any power of ten that is out of range will do in its place." if huge # 0
        .say "The machine goes on with 10^{decades} × e^0." if huge # 0
        .say "ln 10 is stored to ten digits only, and its error counts {decades} times." if huge = 0 and decades >= 10
        .end

; At multiplied.
        .passage factors_multiplied
        .number product digits=a
        .number size digits=a exponent=c
        .equation "exp({rest}) = (1 + {remainder}){factors} = {product}" if factors_used > 0
        .equation "exp({rest}) = 1 + {remainder} = {product}" if factors_used = 0 and rest # 0
        .say "With r = 0, that is just 1." if rest = 0
        .equation "10^{decades} * {product} = {size}" if decades # 0
        .end

        .passage why_negative_power
        .why "e^-x times e^x is e^0, which is 1. So one long division gives e^-x from e^x."
        .text ratio "1 / {size}"
        .end
