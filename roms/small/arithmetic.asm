; The four operations and the square root. Each gets at least eleven
; digits of the true result, cut short, so finish rounds it exactly.

        .org 0470
; Add Y and X.
; Trick, one adder: if the signs differ, the smaller number is added as
; a ten's complement. Shifting in nines rounds it down, so the digits
; that drop out still decide a tie.
;   in   C = X, packed
;   out  to finish
addition:
        .phase align "Shift the smaller number right to line up"
        .number left packed=d
        .number right packed=c
        .text goal "{left} + {right}" if not subtracting = 1
        stack -> a                  ; Y; the stack drops
        a + 1 -> a[xs]              ; exponents + 100 compare as they are
        c + 1 -> c[xs]
        if a >= c[m]                ; the larger goes in A: by its digits,
        then go to .zero
        a exchange c[w]
.zero:  if c[m] = 0
        then go to .gap
        if a >= c[x]                ; unless the exponents say otherwise
        then go to .gap
        a exchange c[w]
.gap:   a -> b[w]                   ; the sum takes the larger one's head
        a - c -> a[x]               ; places between the two
        0 -> c[x]
        a - c -> c[s]               ; zero if the signs agree
        if c[s] = 0
        then go to .fill
        0 -> c[s]
        0 - c -> c[w]
.fill:  c -> a[s]                   ; the digit to shift in: 0 or 9
        go to .count

        .org 0405
.align: shift right c[w]
        a + c -> c[s]
.count: a - 1 -> a[x]
        if no carry go to .align
        0 -> a[x]
        0 -> a[s]
        .number large digits=a
        .number small complement=c
        .number decades whole=b-100
        .equation "{goal} = ({large} + {small}) * 10^{decades}" if b[s] = 0
        .equation "{goal} = -({large} + {small}) * 10^{decades}" if b[s] # 0
        .phase add "Add the digits"
        a + c -> a[w]
        .number sum digits=a
        .equation "{large} + {small} = {sum}"
        b -> c[w]
        c - 1 -> c[xs]              ; the 100 comes off again
        jsb finish                  ; a jump that the carry cannot stop

        .flag power s11

        .org 0437
; Multiply Y by X.
;   in   C = X, packed
multiplication:
        jsb unpack
        go to times_y

        .org 0526
; Multiply by Y, for the times key and for x^y.
;   in   A = digits, below ten; C = head
;   out  to finish, or it runs on into power_of_e
times_y:
        .phase multiply "Multiply the logarithm by the power" if power
        a -> b[w]
        stack -> a                  ; Y; the stack drops
        a + c -> c[x]               ; exponents add
        a + c -> c[s]
        if no carry go to .signed
        0 -> c[s]                   ; two minuses
.signed:
        .number multiplicand digits=b
        .number multiplier digits=a[m]
        .number decades whole=c
        jsb multiply
        .number product digits=a exponent=c
        .equation "{multiplicand} * {multiplier} * 10^{decades} = {product}"
        .say "This ROM takes a power of 1e102 or more for 0, so its result is wrong: the true one is out of range." if power and product >= 1e102
        .number in_range whole=0 if power and product >= 1e102
        if power = 0
        then go to finish

        .org 0113
; Divide Y by X.
;   in   A = Y, C = X, both packed
division:
        .number left packed=a
        .number right packed=c
        .text goal "{left} / {right}"
        a - c -> c[x]               ; exponents subtract
        a - c -> c[s]               ; zero if the signs agree
        0 -> b[w]
        b exchange c[m]
        0 -> a[x]
        0 -> a[s]
        .number dividend digits=a
        .number divisor digits=b
        .number decades whole=c
        .text ratio "{dividend} / {divisor} * 10^{decades}"
        select rom 1                ; to a word there that goes to quotient

        .org 0417
; Divide 1 by X. The stack stays.
;   in   C = X, packed
reciprocal:
        .phase divide "Negate the exponent, and divide 1 by the digits"
        .number input packed=c
        .text goal "1 / {input}"
        .number size digits=c[m] exponent=c
        .text ratio "1 / {size}"
        jsb unpack
        go to inverse

        .org 0672
; End a key with 1 over a number: 1/x, cos, tan past 45 degrees, e^-x.
;   in   A = digits, from 1 to ten; C = head
inverse:
        jsb upside_down

; End a key with a division.
;   in   as divide
quotient:
        jsb divide
        .number quotient digits=a exponent=c
        .equation "{ratio} = {quotient}"
        go to finish

        .org 1342
; The square root, first part.
;   in   A = C = X, packed
;   out  to square_root: A = digits of the radicand, below 100; C = head
halve_exponent:
        c + c -> c[x]               ; half the exponent is five times it,
        c + c -> c[x]
        a + c -> c[x]
        0 -> p
        if c[p] = 0                 ; five times an even one ends in 0
        then go to .even
        shift left a[ms]            ; (an odd one lends a ten to the digits)
.even:  shift right c[x]            ; over ten,
        a exchange c[xs]            ; with its sign as it was
        0 -> a[x]
        select rom go to square_root

        .org 0755
; The square root, second part. That of a negative number is improper.
;   in   as halve_exponent leaves it; C still has X's sign and digits
;   out  to finish
square_root:
        if c[m] = 0                 ; either zero has the root 0
        then go to improper.zero
        .say "A negative number has no square root." if input < 0
        if c[s] >= 1
        then go to improper
        .number radicand digits=a
        .number decades whole=c
        .equation "{goal} = sqrt({radicand}) * 10^{decades}"
        .phase root "Find the root's digits by subtracting"
        b exchange c[w]             ; the head waits in B
        jsb root
        .number root digits=a
        .equation "sqrt({radicand}) = {root}"
        b -> c[w]
        go to finish
