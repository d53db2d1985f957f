; The arc functions' way into the circle's turns, and out of them.

; Turn a vector onto the x axis. z adds up the turns, so the gain does not matter.
;   in   A = digits of y, not zero; B = x; C = head
vector:
        .phase start "Get ready to measure its angle"
        .text start "atan({y} / {x})"
        .number scale whole=0
        .number cut whole=0
        go to .level
.down:
        .number cut whole=1 if a[0] # 0
        shift right a[w]            ; to fixed point: a tiny y loses its digits
        c + 1 -> c[x]
.level: if c[x] >= 1
        then go to .down
        c exchange m
        a exchange b[w]
        1 -> vectoring
        far go to circle

; z is the angle. Even for the smallest y, it ends just above 0.
;   in   A = z with tens in digit 12, C = head
;   out  to measured
vectored:
        .phase angle "y is all but 0, so z is the angle"
        c + 1 -> c[x]
        .number angle digits=a exponent=c
        .tell swing_measured
        far go to measured
