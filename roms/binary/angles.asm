; sin, cos and tan: the way into the circle's turns.

; Turn a vector through a reduced angle. The turns always stretch it by
; the same gain, so it starts that much too short, and ends with length 1.
; x and y are kept ten times as large, for one more digit.
;   in   A = digits, C = head of an angle from 0 to 45 degrees
take_angles:
        .number scale whole=-1
        if a[w] >= 1
        then go to .fixed
        0 -> b[w]                   ; no turn at all gives (1, 0) exactly
        a + 1 -> a[s]
        .number x digits=a exponent=scale
        .number y digits=b
        .phase pick "At 0° there is nothing to turn"
        .tell swing_no_turn
        far go to rotated
.fixed:
        .phase start "Start with a short vector on the x axis"
        c - 1 -> c[x]
.level: shift right a[w]            ; to fixed point: a tiny angle loses its digits
        c + 1 -> c[x]
        if no carry go to .level
        a -> b[w]
        c exchange m
        0 -> c[w]
        12 -> p
        .digits 8.587853364804      ; 10 / 1.1644353455
        a exchange c[w]
        0 -> vectoring
        far go to circle
