; tan, last part. Both ROMs end it in the same way.

; The tangent is y/x, or x/y if the angle was mirrored at 45.
;   in   A = x, B = digits of y, C = head with the exponent of y
tangent:
        .phase divide "Divide the sides: any stretch cancels"
        .tell why_tangent
        .why "The angle was mirrored at 45°, which swapped the sides: so here it is x / y." if mirrored
        .text ratio "tan({angle}) = {y} / {x}"
        .text ratio "1 / tan({angle}) = {x} / {y}" if mirrored
        if mirrored = 0
        then go to .y_over_x
        if b[w] = 0                 ; a right angle
        then go to .pole
        if b[s] = 0
        then go to .x_over_y
        shift right b[w]            ; a divisor has 13 digits at most
        c + 1 -> c[x]
.x_over_y:
        0 - c -> c[x]               ; 1/y has the opposite exponent
        far go to function_quotient
.y_over_x:
        a exchange b[w]
        far go to function_quotient
.pole:
        .tell why_pole
        0 -> c[x]
        c + 1 -> c[xs]              ; 1e100 or more: the largest number
        far go to function_result
