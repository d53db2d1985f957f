; Whole powers. Logarithms cannot tell which way to round a tie such as
; 5^15 = 30517578125. So a whole power is multiplied out for as long as
; that is exact, and left to the logarithms as soon as it is not.

; See whether Y is a whole number below 100.
;   in   A = digits, C = head of X
;   out  to whole_power: A = that number in digits 4-3, C = the sign of
;        Y, scratch = X; or to logarithm
raise:
        .phase check "See whether the power is a whole number"
        .tell why_check_power
        .retitle "The base is not above 0" if input <= 0
        if c[s] >= 1                ; logarithm refuses X below zero,
        then go to by_logarithms.go
        a exchange c[m]
        c -> data                   ; park X
        if c[m] = 0                 ; and zero
        then go to by_logarithms
        stack -> a                  ; look at Y, and put it back
        a exchange c[w]
        c -> stack
        c -> a[w]
        0 -> a[x]
        0 -> a[s]
        if c[x] = 0
        then go to .units
        c - 1 -> c[x]
        if c[x] = 0
        then go to .tens
        .say "{first} is not whole, so logarithms take over." if first > -1 and first < 1
        .say "{first} would need too many multiplications, so logarithms take over." if c[xs] = 0
        go to by_logarithms         ; below 1, or 100 and more
.units: shift right a[w]            ; a leading zero makes it two digits
.tens:  10 -> p
        .say "{first} is not whole, so logarithms take over." if a[wp] # 0
        if a[wp] >= 1               ; a fraction
        then go to by_logarithms
.down:  shift right a[w]
        p - 1 -> p
        if p # 2
        then go to .down

; Get the base ready: X, or 1/X for a negative power.
;   in   as raise leaves them
;   out  to multiply_out: C = base, M = the count in the mantissa
whole_power:
        .number each whole=1
        .number each whole=-1 if c[s] # 0
        a exchange c[w]
        c exchange m                ; the count, and an exponent of 0
        data -> c
        if a[s] >= 1
        then go to .invert
        go to multiply_out
.invert:
        .phase invert "The power is negative: take 1/X first"
        .tell why_invert
        0 -> b[w]
        b exchange c[m]             ; the divisor
        0 - c -> c[x]
        0 -> a[w]
        12 -> p
        a + 1 -> a[p]               ; the dividend is 1,
        if a >= b[w]
        then go to .divide
        shift left a[w]             ; or 10, so that the first digit is not 0
        c - 1 -> c[x]
.divide:
        13 -> p                     ; eleven digits, in 13-3
        go to .try
.count: c + 1 -> c[p]
.try:   a - b -> a[w]
        if no carry go to .count
        a + b -> a[w]               ; once too often: put it back
        shift left a[w]
        p - 1 -> p
        if p # 2
        then go to .try
        .number reciprocal digits=c[ms] exponent=c-1
        .equation "1 / {input} = {reciprocal}"
        .say "That is not exact in eleven digits, so logarithms take over." if a[w] # 0
        if a[w] >= 1                ; a remainder
        then go to by_logarithms

; Multiply 1 by the base, as often as the count says.
;   in   C = the base's digits anywhere in 13-3, and its exponent;
;        M = the count; scratch = X
;   out  to function_result, or to by_logarithms
multiply_out:
        .phase multiply "Multiply it out, while that is exact"
        .tell why_multiply_out
        .number done whole=0
        a exchange c[w]
        12 -> p
        load constant spare
        c -> data address
        0 -> c[w]
        12 -> p
        load constant 1
        b exchange c[w]             ; the product so far
        .number product digits=b
        a exchange c[w]
        3 -> p
        go to .last_digit
.strip: shift right c[ms]           ; the base's zeros would only cost time
.last_digit:
        if c[p] = 0
        then go to .strip
        c -> data                   ; park the base in spare
        m -> c
.count: c - 1 -> c[m]
        if no carry go to .times
        .equation "{goal} = {product}"
        0 -> c[m]
        stack -> a                  ; the stack drops
        a exchange b[w]
        far go to function_result
.times: c exchange m
        data -> c
        0 -> a[w]
        go to .digit
.add:   a + b -> a[w]
.digit: c - 1 -> c[p]               ; add as often as the last digit says
        if no carry go to .add
        shift right c[ms]
        if c[ms] = 0
        then go to .scale
        if a[x] >= 1                ; a shift would make a twelfth digit
        then go to .too_long
        shift right a[w]
        go to .digit
.scale: if a[s] >= 1                ; ten or more?
        then go to .wide
        go to .exponent
.wide:  if a[x] >= 1
        then go to .too_long
        shift right a[w]
        c + 1 -> c[x]
.exponent:
        a exchange b[w]             ; the new product
        a exchange c[w]
        m -> c
        a + c -> c[x]               ; exponents add
        if c[xs] = 0                ; 0 to 99
        then go to .held
        c -> a[w]
        a + 1 -> a[xs]              ; only -100 to -1 carry
        if no carry go to .outside
.held:
        .number done whole=done+each
        .number product digits=b exponent=c
        go to .count
.outside:
        .equation "{input}^{done} = {product}"
        .say "The next would be out of range. Logarithms take over, and find which way."
        go to by_logarithms
.too_long:
        .equation "{input}^{done} = {product}"
        .say "The next would pass eleven digits, so logarithms take over."

; Fetch X again, and go the general way.
;   in   scratch = X
;   out  to logarithm: A = digits, C = head of X
by_logarithms:
        12 -> p
        load constant scratch
        c -> data address
        data -> c
        0 -> a[w]
        a exchange c[m]
.go:    far go to logarithm
