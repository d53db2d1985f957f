; ln, log and x^y: the way into the hyperbola's turns, and out of them.

        .flag base_ten s9
        .flag power s10

; x^y always goes by logarithms here.
raise:
        go to logarithm

; The hyperbolic angle of (h + l, h - l) is half of ln(h / l). The turns
; reach a ratio of 9.3 only, so h is half of high, and logged adds ln 2.
;   in   A = high - low, C = low, M = head
factor:
        if a[w] >= 1
        then go to .sides
        .why "ln 1 is 0, since e^0 is 1: there is no more to find."
        m -> c                      ; ln 1 is 0 exactly
        go to logged.sum
.sides:
        .phase start "Get ready to undo it with factors"
        a + c -> a[w]
        b exchange c[w]             ; l
        a exchange c[w]
        .include "halving.asm"
        c -> a[w]                   ; h
        a - b -> a[w]
        a exchange b[w]             ; y = h - l
        a + c -> a[w]               ; x = h + l
        1 -> vectoring
        far go to hyperbola

; ln(high / low) is ln 2 and twice z.
;   in   A = z, C = head
;   out  to add_decades: A = digits, C = head
logged:
        .phase sum "y is all but 0: double z, and add ln 2"
        a -> b[w]
        a + b -> a[w]
        c exchange m
        0 -> c[w]
        11 -> p
        .digits 693147180560        ; ln 2
        a + c -> a[w]
        .number doubled digits=a
        .tell slide_logged
        shift left a[w]
        m -> c
.sum:   0 -> c[x]
        c - 1 -> c[x]               ; the digits are tenths
        far go to add_decades
