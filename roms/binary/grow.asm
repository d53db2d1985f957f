; e^r by the hyperbola's turns.

; From (1, 0), a turn through z gives cosh z and sinh z, whose sum is e^z.
; The turns reach z = 1.1 only, so from r = 1 up, e^r is 5 e^(r - ln 5).
;   in   A = r in tenths, up to ln 10; C = head
take_logs:
        .phase start "Get ready to build e^z from factors"
        c exchange m
        0 -> c[w]
        0 -> vectoring
        shift right a[w]
        a -> b[w]
        12 -> p
        if a[p] >= 1
        then go to .large
        .digits 1.207497067763      ; 1 / 0.8281593610, the gain
        go to .start
.large: .digits 1.609437912434      ; ln 5
        a - c -> a[w]
        a -> b[w]
        .number z complement=b
        .equation "exp({rest}) = 5 * exp({z})"
        12 -> p
        .digits 6.037485338815      ; five times as much
.start: a exchange c[w]
        far go to hyperbola

; The sum of the sides is the power.
;   in   A = x, B = y, C = head
grown:
        .phase sum "z is all but 0: add x and y"
        a + b -> a[w]
        .number product digits=a
        .number scaled digits=a exponent=c
        .tell slide_grown
        far go to function_result
