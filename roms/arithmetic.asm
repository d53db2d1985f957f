; The four operations and the square root. Each gets at least eleven
; digits of the true result, cut short, so finish rounds it exactly.

; Add two numbers.
;   in   A = Y, C = X, both packed
;   out  to finish
addition:
        .phase align "Line up the points of the two numbers"
        .number left packed=a
        .number right packed=c
        .text goal "{left} + {right}" if not subtracting = 1
        if c[m] >= 1
        then go to .x_counts
        a exchange c[w]             ; a zero has no exponent to align
.x_counts:
        if a[m] >= 1
        then go to .order
        .tell why_add_zero
        0 -> a[w]
        a exchange c[m]             ; so the other number is the sum
        far go to finish
.order: a + 1 -> a[xs]              ; exponents + 100 compare as they are
        c + 1 -> c[xs]
        if a >= c[x]
        then go to .gap
        a exchange c[w]             ; the larger exponent goes in A
.gap:   a - c -> c[x]               ; places between the two
        .number gap whole=c[x]
        .tell why_align
        .number left_power whole=a-100
        .tell show_in_full
        .number unshifted digits=c[m] exponent=left_power-gap
        a - 1 -> a[xs]
        a - c -> c[s]               ; zero if the signs agree
        a -> b[w]                   ; park the large number in B
        0 -> a[w]
        c -> a[m]
        if c[s] = 0
        then go to .aligned
; Digits shifted out of a subtrahend still decide a tie. One unit off
; before the shift, and back on after it, rounds the subtrahend up.
        a - 1 -> a[w]
        if no carry go to .aligned  ; never carries: it was not zero
.align: shift right a[w]
.aligned:
        c - 1 -> c[x]
        if no carry go to .align
        b -> c[x]                   ; the sum takes the large one's head
        .number decades whole=c-left_power
        0 -> b[x]
        b exchange c[s]
        if b[s] = 0                 ; did the signs agree?
        then go to .sum
        0 -> b[s]
        a + 1 -> a[w]               ; the unit goes back on
        if a >= b[w]                ; possible with equal exponents
        then go to .reverse
        a exchange b[w]
        go to .difference
.reverse:
        0 - c - 1 -> c[s]           ; the other sign wins
.difference:
        .number large digits=a exponent=left_power
        .number small digits=b exponent=left_power
        .tell restate_difference
        .phase subtract "The signs differ, so subtract the digits"
        a - b -> a[w]
        .number difference digits=a exponent=left_power
        .tell why_subtract
        far go to finish
.sum:
        .number large digits=b exponent=left_power
        .number small digits=a exponent=left_power
        .tell restate_sum
        .phase add "The signs agree, so add the digits"
        a + b -> a[w]
        .number sum digits=a exponent=left_power
        .tell why_add
        far go to finish

; Multiply two numbers.
;   in   A = Y, C = X, both packed
;   out  to finish
multiplication:
        .phase multiply "Multiply, by adding and shifting"
        .number left packed=a
        .number right packed=c
        .text goal "{left} * {right}"
        .number left_power whole=a
        .number right_power whole=c
        .tell show_in_full
        a + c -> c[x]               ; exponents add
        a + c -> c[s]
        if no carry go to .signed
        0 -> c[s]                   ; two minuses
.signed:
        0 -> b[w]
        a -> b[m]
        .number multiplicand digits=b exponent=left_power
        .number multiplier digits=c[m] exponent=right_power
        .number decades whole=c-left_power-right_power
        .number last_digits whole=b[7-3]+c[7-3]
        .tell why_multiply
        3 -> p                      ; ten digits; the head stays in C
        jsb multiply
        .number product digits=a exponent=c
; With five digits a side or fewer, the partial products are short enough for one line.
        .text sizes "{sizes} = {parts}" if last_digits = 0 and part_count > 1 and decades = 0
        .equation "{sizes} = {product}" if product # 0
        far go to finish

; Divide one number by another. Division by zero is improper.
;   in   A = Y, C = X, both packed
;   out  to finish
division:
        .phase divide "Divide, by subtracting and shifting"
        .number left packed=a
        .number right packed=c
        .text goal "{left} / {right}"
        .number left_power whole=a
        .number right_power whole=c
        .tell show_in_full
        if c[m] = 0
        then go to no_result
        a - c -> c[x]               ; exponents subtract
        a + c -> c[s]
        if no carry go to .signed
        0 -> c[s]                   ; two minuses
.signed:
        0 -> b[w]
        b exchange c[m]
        0 -> a[x]
        0 -> a[s]
        .number dividend digits=a exponent=left_power
        .number divisor digits=b exponent=right_power
        .number decades whole=c-left_power+right_power
        .tell why_divide

; The last division of a key: eleven digits, enough to round by.
; It has a loop of its own, since divide always runs on to digit 0.
;   in   A = dividend, below ten times B = divisor; C = head
;   out  to finish
quotient:
        .say "0 divided by any other number is 0." if function and a[w] = 0
        if a[w] >= 1
        then go to .compare
        far go to finish            ; zero
.up:    shift left a[w]             ; no digit is spent on a leading zero
        c - 1 -> c[x]
.compare:
        if a >= b[w]
        then go to .begin
        go to .up
.begin: c -> data                   ; park the head
        0 -> c[w]
        12 -> p
        go to .try
.count: c + 1 -> c[p]
        .probe quotient j=12-p digit=c constant=b remainder=a
.try:   a - b -> a[w]               ; subtract while the divisor fits
        if no carry go to .count
        a + b -> a[w]               ; once too often: put it back
        .number digit_worth whole=c[p] exponent=data0-decades+p-12 if not function
        .number left_over digits=a exponent=data0-decades+right_power+p-12 if not function
        .tell work_quotient if not function
        shift left a[w]             ; bring down a zero
        p - 1 -> p
        if p # 1
        then go to .try
        a exchange c[w]             ; the quotient,
        data -> c                   ; and its head
        .number quotient digits=a exponent=c
        .equation "{ratio} = {quotient}"
        far go to finish

; The square root. That of a negative number is improper.
;   in   C = X, packed
;   out  to finish
square_root:
        .phase root "Find the root, by subtracting and shifting"
        .number input packed=c
        .text goal "sqrt({input})"
        .tell why_root_of_zero if input = 0
        c -> a[w]
        0 -> a[s]
        if c[m] = 0                 ; either zero has the root 0
        then go to .done
        if c[s] >= 1
        then go to no_result
        c + c -> c[x]               ; half the exponent is five times it,
        c + c -> c[x]
        a + c -> c[x]
        a -> b[xs]                  ; keep the exponent's sign
        0 -> a[x]
        0 -> p
        if c[p] = 0                 ; five times an even one ends in 0
        then go to .even
        shift left a[w]             ; (an odd one lends a ten to the digits)
.even:  shift right c[x]            ; over ten
        b -> c[xs]                  ; with its sign as it was
        .number left_power whole=c
        .tell show_in_full
        .number radicand digits=a exponent=left_power+left_power
        .number decades whole=c-left_power
        .tell why_root
        c -> data                   ; park the head
        jsb root
        a exchange c[w]
        data -> c
        .number root digits=a exponent=c
        .equation "sqrt({radicand}){scaled_by} = {root}"
.done:  far go to finish

; A function with no result gives the memory back first.
function_improper:
        jsb restore_memory

; The way from this page to improper.
no_result:
        .tell why_no_root if c[m] # 0 and not function
        .tell why_no_quotient if c[m] = 0 and not function
        far go to improper

; A function ends with a division.
;   in   A = dividend, B = divisor, of 13 digits; C = head
function_quotient:
        c exchange m
        a exchange c[w]
        c -> a[w]
        shift right a[w]            ; would the quotient reach ten?
        if a >= b[w]
        then go to .large
        a exchange c[w]             ; no: keep every digit
        go to .divide
.large: m -> c
        c + 1 -> c[x]               ; yes: use the shifted one
        c exchange m
.divide:
        jsb restore_memory
        go to quotient

; A function ends.
;   in   A = digits, C = head
function_result:
        c exchange m
        jsb restore_memory
        far go to finish

; Undo begin_function.
;   in   M = head
;   out  C = head, M = the memory; data register keep is picked
restore_memory:
        0 -> c[w]
        c -> data address           ; pick keep
        data -> c
        c exchange m                ; the memory is back in M
        return
