; e^x and x^y. The power is written as n ln 10 + r, so that the result
; is 10^n e^r. e^r is found by take_logs.

; The power for x^y is Y ln X, from all 14 digits of the logarithm.
;   in   A = digits, C = head of ln X
times_y:
        .phase multiply "Multiply the logarithm by the power"
        .tell why_times_y
        .number logarithm digits=a exponent=c sign=c
        a -> b[w]
        stack -> a                  ; Y; the stack drops
        a + c -> c[x]               ; exponents add
        a + c -> c[s]
        if no carry go to .signed
        0 -> c[s]                   ; two minuses
.signed:
        c exchange m
        b -> c[w]
        0 -> b[w]
        a -> b[m]
        far jsb multiply_long       ; by 13 of the digits
        a exchange b[w]
        shift left a[w]
        a exchange b[w]
        13 -> p
        jsb accumulate              ; and by the one on top
        m -> c
        .number product digits=a exponent=c sign=c
        .equation "{first} * {logarithm} = {product}"

; Split the power. An n out of range is left for finish to clamp.
;   in   A = digits, C = head of the power
;   out  to take_logs: A = r in tenths, C = head with exponent n
exponential:
        .phase reduce "Take out ln 10 for each power of ten"
        .number power_of_e digits=a exponent=c sign=c
        jsb ln_ten
        if a[w] >= 1
        then go to .leading
        0 -> c[x]
        go to .sign                 ; e^0
.up:    shift left a[w]             ; fill all 14 digits
        c - 1 -> c[x]
.leading:
        if a[s] >= 1
        then go to .size
        go to .up
.size:  c exchange m
        m -> c
        c + c -> c[xs]              ; a negative exponent carries
        if no carry go to .large
        m -> c                      ; the power is below 10
        go to .level
.down:  shift right a[w]            ; to the scale of ln_ten
.level: c + 1 -> c[x]
        if no carry go to .down
        jsb take_decades            ; units of n
        go to .sign
.large: shift right b[w]            ; ln 10, with the units in digit 12
        if c[x] = 0                 ; below 100
        then go to .units
        c - 1 -> c[x]
        if c[x] = 0                 ; below 1000
        then go to .tens
        0 -> c[x]
        0 -> a[w]
        a - 1 -> a[w]               ; 999.9 is as far out of range as any
        .number power_of_e digits=a exponent=1 sign=c
        .say "The result is far out of range, so {power_of_e} will do for the power."
.tens:  jsb take_decades
        shift left a[w]
        a exchange c[x]
        shift left a[x]             ; those were tens
        a exchange c[x]
.units: jsb take_decades
        shift left a[w]             ; r, in tenths
        a exchange b[w]
        shift left a[w]             ; ln 10 takes the scale of r again
        a exchange b[w]
.sign:  if c[s] = 0
        then go to .done
; e^-(n ln 10 + r) = 10^(-n-1) e^(ln 10 - r), which spares a division.
        0 -> c[s]
        0 - c - 1 -> c[x]           ; -n - 1
        a exchange b[w]
        a - b -> a[w]               ; ln 10 - r
.done:
        .number decades whole=c
        .number rest digits=a exponent=-1
        .tell why_split_power
        far go to take_logs

; Take B from A while it fits, and count in the exponent of C.
;   out  A = the remainder
take_decades:
        c - 1 -> c[x]               ; the loop counts once too often
.count: c + 1 -> c[x]
        a - b -> a[w]
        if no carry go to .count
        a + b -> a[w]               ; it did not fit: put it back
        return
