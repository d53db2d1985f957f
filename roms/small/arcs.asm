; arc sin, arc cos and arc tan: make a vector with the wanted angle, and
; let stages.asm turn it onto the x axis and add up the turns.
; Trick, no steep case: stage 1 can turn 27 times, so any angle up to
; 90 degrees is measured as it is.

        .flag obtuse s6
        .flag co s11

        .org 0675
; For a tangent t the vector is (1, t), both shifted right until t is
; below 1. For a sine s, third_side makes it (sqrt(1 - s^2), s).
;   in   A = digits, C = head of t
arc_tangent:
        jsb shift_down              ; t's digits, below 1
        jsb upside_down
        jsb level                   ; 1 moves right if t is large,
        0 - c -> c[x]               ; and legs moves t if it is small

; Bring the second side of the vector to fixed point.
;   in   A = x; B = digits, C = head of y
;   out  to pick_axis: A = y, B = x
legs:   a exchange b[w]
        jsb level

; Arc cos measures from the other axis, unless its argument was negative.
;   in   A = y, B = x, C = head
;   out  to place_vector
pick_axis:
        if co = 0
        then go to .swap
        if obtuse = 0
        then go to .ready
.swap:  a exchange b[w]
.ready: select rom go to place_vector

        .org 1311
; Put the vector where the stages want it.
;   in   A = x, B = y, C = head
;   out  to turning_pass: A = x, M = y
place_vector:
        .number x digits=a
        .number y digits=b
        .text start "atan({y} / {x})"
        .text start "90" if x = 0
        .text unfold ""
        .text unfold "-" if c[s] # 0
        .text unfold "90 + " if obtuse
        .say "The cosine is negative, so the angle lies past 90° by the arc sin of its size." if obtuse
        .say "The vector points straight up." if x = 0
        .equation "{goal} = {unfold}{start}"
        b exchange c[w]
        c exchange m
        b -> c[w]
        go to turning_pass

        .org 0560
; After the last stage the angle is so small that it is y/x radians.
;   in   A = x, B = y, C = 0, M = the counts
;   out  to table_pass: A = that angle, in tens of degrees; M = a radian
last_angle:
        .number x digits=a
        .number y digits=b
        .text turns "{angles}"
        .equation "{start} = {turns} + atan({y} / {x})"
        .phase remainder "What is left is so small that it is y/x radians"
        a exchange b[w]
        jsb divide
        jsb level
        a -> b[w]
        jsb radian
        jsb multiply.by_c           ; into degrees
        .number remainder digits=a exponent=1
        .equation "{start} = {turns} + {remainder}"
        jsb radian                  ; for the table
        c exchange m
        select rom 2                ; to a word there that goes to table_pass

        .org 1005
; The end of the arcs, or on to that of ln.
;   in   A = the sum of the table's entries, C = head
summed:
        if circular = 0
        then go to add_decades
        c + 1 -> c[x]               ; the table is in tens of degrees
        .number sum digits=a exponent=c
        .equation "{start} = {sum}"
        if obtuse = 0
        then go to .done
        12 -> p
        load constant 9
        a + c -> a[ms]              ; 90 more
        .number total digits=a exponent=c
        .equation "90 + {sum} = {total}"
.done:  select rom 1                ; to a word there that goes to finish
