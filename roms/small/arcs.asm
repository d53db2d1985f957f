; arc sin, arc cos and arc tan: make a vector with the wanted angle, and
; let stages.asm turn it onto the x axis and add up the turns.
; Trick, no steep case: stage 1 can turn 27 times, so any angle up to
; 90 degrees is measured as it is.

        .flag obtuse s6
        .flag co s11

; For a tangent t the vector is (1, t), both shifted right until t is
; below 9: as long as it can be, since the turns stretch it towards 10.
; For a sine s, third_side makes it (sqrt(1 - s^2), s).
;   in   A = digits, C = head of t; P = 12
arc_tangent:
        c + 1 -> c[p]
        a + c -> c[p]               ; a first digit of 9 carries
        if no carry go to .fits
        jsb shift_down
.fits:  jsb upside_down
        jsb level                   ; 1 moves right if t is large,
        0 - c -> c[x]               ; and legs moves t if it is small

; Bring the second side of the vector to fixed point.
;   in   A = x; B = digits, C = head of y
;   out  to pick_axis: A = y, B = x
legs:   a exchange b[w]
        jsb level
        select rom go to pick_axis

; Arc cos measures from the other axis, unless its argument was negative.
;   in   A = y, B = x, C = head
;   out  to place_vector: A = x, B = y
pick_axis:
        if co = 0
        then go to .swap
        if obtuse = 0
        then go to place_vector
.swap:  a exchange b[w]

; Put the vector where the stages want it.
;   in   A = x, B = y, C = head
;   out  to turning_pass: A = x, M = y
place_vector:
        .tell vector_made
        b exchange c[w]
        c exchange m
        b -> c[w]
        go to turning_pass

; After the last stage the angle is so small that it is y/x radians.
;   in   A = x, B = y, C = 0, M = the counts
;   out  to table_pass: A = that angle, in tens of degrees; M = a radian
last_angle:
        .tell turns_counted
        .phase remainder "One division gives the tiny angle left"
        a exchange b[w]
        jsb divide
        jsb level
        a -> b[w]
        jsb radian
        jsb multiply.by_c           ; into degrees
        .tell last_angle_found
        jsb radian                  ; for the table
        c exchange m
; Trick, a borrowed jump: logarithm's crossing is in the place from which
; one would land on table_pass. So this lands on a jump that leads there.
        select rom go to last_logarithm.sum

; The end of the arcs, or on to that of ln.
;   in   A = the sum of the table's entries, C = head, P = 12
summed:
        if circular = 0
        then go to add_decades
        c + 1 -> c[x]               ; the table is in tens of degrees
        .number sum digits=a exponent=c
        .tell angles_summed
        if obtuse = 0
        then go to .done
        load constant 9
        a + c -> a[ms]              ; 90 more
        .number total digits=a exponent=c
        .equation "90 + {sum} = {total}"
.done:  select rom go to finish
