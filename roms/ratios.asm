; sin, cos and tan, last part: a ratio of the sides of the turned vector.
; tangent.asm has that of tan.

; Pick the ratio that the key wants.
;   in   A = x, B = digits of y, C = head with the exponent of y
rotated:
        .number x digits=a
        .number y digits=b exponent=c
        .equation "atan({y} / {x}) = {angle}"
        if cosine = 0
        then go to .sine
        if sine = 0
        then go to .cosine
        go to tangent               ; both flags
.cosine:
        if mirrored = 0             ; the cosine is x, unless mirrored
        then go to x_over_length
        go to y_over_length
.sine:  if mirrored = 0             ; the sine is y, unless mirrored
        then go to y_over_length

; The result is x over the vector's length.
;   in   as rotated
x_over_length:
        .text side "cos({angle}) = {x}"
        a exchange c[w]
        c -> data                   ; park the dividend in scratch
        a exchange c[w]
.level: shift right b[w]            ; bring y to the scale of x
        c + 1 -> c[x]
        if no carry go to .level
        c exchange m                ; the exponent is now 0, as that of x
        go to over_length

; The result is y over the vector's length.
;   in   as rotated
y_over_length:
        .text side "sin({angle}) = {y}"
        c exchange m
        b -> c[w]
        c -> data                   ; park the dividend, with all its digits
        m -> c
.level: shift right b[w]            ; bring y to the scale of x
        c + 1 -> c[x]
        if no carry go to .level

; Divide by the length. Each turn stretched the vector, by a gain that
; depends on the angle; here it cancels.
;   in   A = x, B = y, scratch = dividend, M = head
over_length:
        .phase length "Each turn stretched it: find its length"
        12 -> p
        load constant spare
        c -> data address
        a exchange c[w]
        c -> data                   ; park x
        far jsb square
        data -> c
        a exchange c[w]
        c -> data                   ; park y squared
        a -> b[w]
        far jsb square              ; x squared
        data -> c
        a + c -> a[w]
        far jsb root                ; the length
        c + 1 -> c[w]               ; it was cut short twice: centre the error
        b exchange c[w]             ; it is the divisor
        .number length digits=b
        .equation "sqrt({x}^2 + {y}^2) = {length}"
        .tell why_length
        .phase divide "Divide by the length: the stretch cancels"
        .tell why_ratio
        .text ratio "{side} / {length}"
        12 -> p
        load constant scratch
        c -> data address
        data -> c                   ; and here is the dividend
        a exchange c[w]
        m -> c
        far go to function_quotient
