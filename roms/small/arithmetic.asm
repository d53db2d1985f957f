; The four operations and the square root. Each gets at least eleven
; digits of the true result, cut short, so finish rounds it exactly.

; Add Y and X.
; Trick, one adder: if the signs differ, the smaller number is added as
; a ten's complement. Shifting in nines rounds it down, so the digits
; that drop out still decide a tie.
;   in   C = X, packed
;   out  to finish
addition:
        .phase align "Line up the points of the two numbers"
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
        .tell name_addends
        0 -> c[x]
        a - c -> c[s]               ; zero if the signs agree
        if c[s] = 0
        then go to .fill
        0 -> c[s]
        0 - c -> c[w]
.fill:  c -> a[s]                   ; the digit to shift in: 0 or 9
        go to .count
.align: shift right c[w]
        a + c -> c[s]
.count: a - 1 -> a[x]
        if no carry go to .align
        b exchange c[w]
        jsb unpack                  ; the larger one
        .tell restate_addition if adding = 1
        .phase add "The signs agree, so add the digits" if adding = 1 and addend >= 0
        .phase subtract "The signs differ, so subtract the digits" if adding = 1 and addend < 0
        a + b -> a[w]
        .tell why_added if adding = 1
        c - 1 -> c[xs]              ; the 100 comes off again
        always go to finish

        .flag power s11

; Multiply Y by X.
;   in   C = X, packed
multiplication:
        jsb unpack
        go to times_y

; Multiply by Y, for the times key and for x^y.
;   in   A = digits, below ten; C = head
;   out  to finish, or to power_of_e
times_y:
        .phase multiply "Multiply the logarithm by the power" if power
        .tell why_times_y if power
        a -> b[w]
        stack -> a                  ; Y; the stack drops
        a + c -> c[x]               ; exponents add
        a + c -> c[s]
        if no carry go to .signed
        0 -> c[s]                   ; two minuses
.signed:
        .tell begin_product if not power
        jsb multiply
        .number product digits=a exponent=c
        .equation "{sizes} = {product}" if not power and product # 0
        .number product digits=a exponent=c sign=c if power
        .equation "{first} * {logarithm} = {product}" if power
        if power = 0
        then go to finish
        .into power_of_e

; Divide Y by X.
;   in   A = Y, C = X, both packed
division:
        a - c -> c[x]               ; exponents subtract
        a - c -> c[s]               ; zero if the signs agree
        0 -> b[w]
        b exchange c[m]
        0 -> a[x]
        0 -> a[s]
        select rom go to quotient

; Divide 1 by X. The stack stays.
;   in   C = X, packed
reciprocal:
        .phase divide "Divide, by subtracting and shifting"
        .tell name_reciprocal
        jsb unpack
        go to inverse

; End a key with 1 over a number: 1/x, cos, tan past 45 degrees, e^-x.
;   in   A = digits, from 1 to ten; C = head
inverse:
        jsb upside_down

; End a key with a division.
;   in   as divide
quotient:
        .tell begin_quotient if longhand = 1
        jsb divide
        .number quotient digits=a exponent=c
        .equation "{ratio} = {quotient}"
        go to finish

; The square root, first part. It is apart because root's page is full.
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

; The square root, second part. That of a negative number is improper.
;   in   as halve_exponent leaves it; C still has X's sign and digits
;   out  to finish
square_root:
        if c[m] = 0                 ; either zero has the root 0
        then go to improper.zero
        .tell why_no_root if input < 0
        if c[s] >= 1
        then go to improper
        .tell begin_root
        b exchange c[w]             ; the head waits in B
        jsb root
        .number root digits=a exponent=b
        .equation "sqrt({radicand}){scaled_by} = {root}"
        b -> c[w]
        go to finish
