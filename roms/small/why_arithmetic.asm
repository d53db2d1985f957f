; What the small ROM adds to ../why/arithmetic.asm: where its numbers are,
; and what it does differently. The comments name where each is told.

; In addition, once B has the larger number and A the gap.
        .passage name_addends
        .number gap whole=a[x]
        .number left_power whole=b-100
        .tell show_in_full
        .number unshifted digits=c[m] exponent=left_power-gap
        .number adding whole=0
        .number adding whole=1 if left # 0 and right # 0
        .tell why_align if adding = 1
        .tell why_zero_is_added if adding = 0
        .end

        .passage why_zero_is_added
        .tell why_add_zero
        .why "To save words, this ROM goes through its addition all the same."
        .say "It shifts the 0 by {gap} places, to no effect." if gap > 1
        .end

; Before the addition itself. A negative addend is a ten's complement.
        .passage restate_addition
        .number decades whole=c-100-left_power
        .number large digits=a exponent=left_power
        .number addend complement=b exponent=left_power
        .derive small "{addend}"
        .derive small "-{addend}" if addend < 0
        .tell restate_sum if addend >= 0
        .tell restate_difference if addend < 0
        .end

        .passage why_added
        .number sum digits=a exponent=left_power
        .number difference digits=a exponent=left_power
        .tell why_add if addend >= 0
        .tell why_subtract if addend < 0
        .why "(This ROM subtracts by adding: with four digits, adding 9999 and dropping the carry takes away 1.)" if addend < 0
        .end

; At the times and divide keys. longhand is 1 when the working is to be shown.
        .passage name_operands
        .number longhand whole=1
        .number left packed=d
        .number right packed=c
        .number left_power whole=d
        .number right_power whole=c
        .tell show_in_full
        .end

        .passage name_reciprocal
        .tell name_operands
        .number left whole=1
        .number left_power whole=0
        .text goal "1 / {right}"
        .end

; In times_y. This ROM adds up X, as often as the digits of Y say.
        .passage begin_product
        .number multiplicand digits=b exponent=right_power
        .number multiplier digits=a[m] exponent=left_power
        .number decades whole=c-left_power-right_power
        .tell why_multiply
        .end

; At quotient.
        .passage begin_quotient
        .number dividend digits=a exponent=left_power
        .number divisor digits=b exponent=right_power
        .number decades whole=c-left_power+right_power
        .tell why_divide if right # 0
        .why "To save words, this ROM runs its long division all the same, and finds only zeros." if left = 0 and right # 0
        .end

; In square_root.
        .passage begin_root
        .number longhand whole=1
        .number left_power whole=c
        .tell show_in_full
        .number radicand digits=a exponent=left_power+left_power
        .number decades whole=c-left_power
        .tell why_root
        .end

; In clamp, after a calculation.
        .passage why_result
        .tell why_round
        .why "This ROM has few spare digits, so the errors of its steps can reach the tenth." if staged = 1 and result # unrounded
        .end
