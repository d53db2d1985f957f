; Why + - × ÷ and the square root work, set out as at school. The ROMs
; share these passages. Each comment lists the numbers that it needs.

; The working shows an everyday number in full, and only the digits of
; any other. Needs left_power and right_power, the operands' exponents,
; and leaves in them as much as is shown.
        .passage show_in_full
        .number left_power whole=0 if left_power < -4
        .number left_power whole=0 if left_power > 9
        .number right_power whole=0 if right_power < -4
        .number right_power whole=0 if right_power > 9
        .end

; Needs decades: the power of ten that the working leaves out.
        .passage name_scale
        .text scaled_by ""
        .text scaled_by " * 10^{decades}" if decades # 0
        .end

; Needs left and right.
        .passage name_sign
        .derive signs "{left} * {right}"
        .text sign ""
        .text sign "-" if signs < 0
        .end

        .passage why_negate
        .why "Taking a number away is the same as adding its opposite, so one routine serves both keys."
        .end

        .passage why_add_zero
        .retitle "One number is 0, so the other is the sum"
        .why "Adding 0 changes nothing, so there are no digits to line up."
        .end

; Needs gap: the difference of the exponents.
        .passage why_align
        .why "Only digits of the same place value can be added or subtracted."
        .why "The machine keeps each number as digits and a power of ten."
        .why "The smaller number's digits shift right until the two powers agree." if gap # 0
        .why "Here the two powers are the same, so nothing shifts." if gap = 0
        .retitle "The points are in line already" if gap = 0
        .say "The smaller one shifts right by one place." if gap = 1
        .say "The smaller one shifts right by {gap} places." if gap > 1
        .end

; The sum of the sizes. Needs left, decades, large and small, and
; unshifted: small as it was before any digit dropped out.
        .passage restate_sum
        .tell name_scale
        .say "Its digits past the register's end drop out." if small # unshifted
        .equation "{goal} = ({large} + {small}){scaled_by}" if left > 0 and decades # 0
        .equation "{goal} = {large} + {small}" if left > 0 and decades = 0 and small # unshifted
        .equation "{goal} = -({large} + {small}){scaled_by}" if left < 0
        .end

; Their difference. Needs the same, and gap, and right: the number that is added.
        .passage restate_difference
        .tell name_scale
        .say "Its last digits drop off. It is rounded up, so that the result still rounds rightly." if gap # 0 and small # unshifted
        .derive signs "{left} + {right}"
        .equation "{goal} = ({large} - {small}){scaled_by}" if signs > 0 and decades # 0
        .equation "{goal} = {large} - {small}" if signs > 0 and decades = 0
        .equation "{goal} = -({large} - {small}){scaled_by}" if signs < 0
        .end

; Needs large, small and sum.
        .passage why_add
        .why "With the same sign, the sizes add up and the sign stays."
        .why "One instruction adds all the columns, from the right and with carries, as at school."
        .work "{large} + {small} = {sum}"
        .end

; Needs large, small and difference.
        .passage why_subtract
        .why "Opposite signs work against each other."
        .why "So take the smaller size from the larger, column by column as at school, and keep the larger one's sign." if difference # 0
        .why "Here the sizes are equal, so they cancel." if difference = 0
        .work "{large} - {small} = {difference}"
        .end

; Before a multiplication. Needs left and right, their sizes as shown
; (multiplicand and multiplier), and decades.
        .passage why_multiply
        .tell name_scale
        .tell name_sign
        .text sizes "{multiplicand} * {multiplier}{scaled_by}"
        .text so_far "0"
        .text parts ""
        .number part_count whole=0
        .retitle "One number is 0, and so is the product" if signs = 0
        .why "The machine has no test for that, and runs its long multiplication all the same." if signs = 0
        .say "The total never leaves 0." if signs = 0
        .tell why_long_multiplication if signs # 0
        .end

        .passage why_long_multiplication
        .why "Long multiplication, as at school, from the last digit of {multiplier} to the first."
        .why "There is no times table: each digit says how often to add {multiplicand}."
        .why "A shift between digits makes the next one worth ten times as much."
        .why "The exponents are added separately." if decades # 0
        .equation "{goal} = {sign}{sizes}"
        .end

; After each digit of the multiplier. Needs digit_worth, such as 30 for the 3 of 34, and total.
        .passage work_product
        .work "{so_far} + {multiplicand} * {digit_worth} = {total}" if digit_worth # 0 and total # 0
        .text so_far "{total}"
        .tell list_part if digit_worth # 0
        .end

; Gathers the partial products in the text parts, as a sum.
        .passage list_part
        .derive part "{multiplicand} * {digit_worth}"
        .text parts "{parts} + " if part_count > 0
        .text parts "{parts}{part}"
        .number part_count whole=part_count+1
        .end

; Before a division. Needs left and right, their sizes as shown
; (dividend and divisor), and decades. It names the text ratio.
        .passage why_divide
        .tell name_scale
        .tell name_sign
        .text ratio "{dividend} / {divisor}"
        .text ratio "({ratio}){scaled_by}" if decades # 0
        .text so_far "{dividend}"
        .retitle "There is nothing to divide" if left = 0
        .why "0 divided by any other number is 0, since only 0 times that number gives 0." if left = 0
        .tell why_long_division if left # 0
        .end

        .passage why_long_division
        .why "Long division, as at school."
        .why "For each place of the answer, shift {divisor} to that place, and count how often it can be subtracted."
        .why "The parts so found add up to the answer: eleven digits, enough to round to ten."
        .why "The exponents are subtracted separately." if decades # 0
        .equation "{goal} = {sign}{ratio}"
        .end

; After each digit of the quotient. Needs digit_worth and left_over.
        .passage work_quotient
        .work "{so_far} - {divisor} * {digit_worth} = {left_over}" if digit_worth # 0
        .text so_far "{left_over}"
        .end

        .passage why_no_quotient
        .retitle "Check the divisor"
        .say "Nothing can be divided by 0."
        .why "A quotient times the divisor must give the number back. Times 0, every quotient gives 0, so none can be singled out."
        .end

; Before a square root. Needs radicand, as shown, and decades.
        .passage why_root
        .tell name_scale
        .text so_far "{radicand}/2"
        .number root_so_far whole=0
        .number places whole=0
        .why "Build the root r digit by digit, from 0. Adding d to r adds 2 × d × (r + d/2) to its square."
        .why "To be rid of that 2, use up half of {radicand}: at each place, take away d × (r + d/2) for the largest d that fits."
        .why "The root of a power of ten has half its exponent." if decades # 0
        .equation "{goal} = sqrt({radicand}){scaled_by}"
        .end

; After each digit of the root. Needs digit_worth and left_over.
; Later places would be too wide for the screen.
        .passage work_root
        .number places whole=places+1
        .work "{so_far} - {digit_worth} * ({root_so_far} + {digit_worth}/2) = {left_over}" if digit_worth # 0 and places <= 5
        .why "The first five places are shown." if digit_worth # 0 and places > 5
        .derive root_so_far "{root_so_far} + {digit_worth}"
        .text so_far "{left_over}"
        .end

        .passage why_root_of_zero
        .retitle "0 is its own root"
        .why "0 × 0 is 0, so there are no digits to find."
        .end

        .passage why_no_root
        .retitle "Check the sign"
        .say "A negative number has no square root."
        .why "A square is never negative, since two minuses make a plus."
        .end

; After the rounding. Needs unrounded and result, both with their signs.
        .passage why_round
        .why "The machine works with spare digits, and has {unrounded}." if result # unrounded
        .why "It rounds only once, here: away from 0 if the eleventh digit is 5 or more." if result # unrounded
        .retitle "Nothing to round off" if result = unrounded
        .why "X holds ten digits, and the machine's {unrounded} needs no more." if result = unrounded
        .why "The minus was kept aside while it worked on the digits." if result < 0
        .equation "{goal} = {result}"
        .end

        .passage why_too_small
        .say "It is below 1e-99 in size, too small to hold, so it becomes 0."
        .why "The power of ten has room for two digits only."
        .end

        .passage why_too_large
        .say "It is 1e100 or more in size, too large to hold, so the largest number stands in."
        .why "The power of ten has room for two digits only."
        .end
