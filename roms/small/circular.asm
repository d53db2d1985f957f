; sin, cos and tan. The angle is brought into 0-45 degrees, and
; stages.asm turns a vector through it. Its slope t is the tangent, and
;
;       sin = t / sqrt(1 + t^2)     cos = 1 / sqrt(1 + t^2)

        .flag obtuse s6             ; the argument of cos was negative
        .flag tangent s10           ; the key is tan, and needs no third side
        .flag co s11                ; cos and not sin, or 1 / tan and not tan

; The cos key. cos -x is cos x, and arc cos -s is 90 + arc sin s.
cosine: 1 -> co
        .number input packed=c
        if c[s] = 0
        then go to trigonometry
        0 -> c[s]
        1 -> obtuse

; All six keys start here, by freeing M.
; Trick, a fourth register: the memory is pushed on the stack, which
; loses T. finish takes it back.
;   in   C = X
trigonometry:
        .phase reduce "Bring the angle into 0-45°" if forward
        .phase vector "Make a vector that has the wanted angle" if not forward
        .tell name_function
        1 -> circular
        c exchange m
        c -> stack
        select rom go to split_argument

; Split X, and put a radian in M.
;   in   M = X
;   out  to reduce_angle or by_key: A = digits, C = head, M = a radian
split_argument:
        jsb radian
        c exchange m                ; X again
        jsb unpack
        .number size digits=a exponent=c
        .number leg digits=a exponent=c
        if forward = 0
        then go to by_key
        jsb hundreds
        select rom go to reduce_angle

; Drop the whole turns. This only subtracts, so it is exact at any exponent.
;   in   A = the angle, with hundreds in digit 12; C = head, with the
;        places still to go; P = 12
;   out  to fold_angle
reduce_angle:
        0 -> b[w]
        .digits 3.6
        b exchange c[m]             ; a full turn
.turns: a - b -> a[w]               ; drop full turns
        if no carry go to .turns
        a + b -> a[w]               ; once too often: put it back
        shift left a[w]             ; bring down a zero, as in long division
        c - 1 -> c[x]
        if no carry go to .turns
        .tell whole_turns_dropped
        0 -> b[w]
        12 -> p
        .digits 4.5
        b exchange c[m]             ; 45 degrees
        go to fold_angle.try

        .flag past_right s6         ; a right angle has been taken off

; Bring an angle below 360 degrees into 0-45. Enter at .try.
; Trick, one loop for all eight octants: past 45 degrees, each round takes
; off a right angle or mirrors the angle, and either way swaps sin and cos.
;   in   A = the angle, with tens in digit 12; B = 45; C = head
;   out  to table_pass: A = the angle
fold_angle:
        if co = 0                   ; swap sin and cos
        then go to .set
        0 -> co
        go to .which
.set:   1 -> co
.which: a exchange b[w]
        if a >= b[w]                ; was it no more than a right angle?
        then go to .mirror
        a exchange b[w]
        a - b -> a[w]               ; that makes 90 taken off
        1 -> past_right
        .tell right_angle_off
        if co = 0                   ; a cos that became a sin changes sign,
        then go to .flip
        if tangent = 0              ; and tan always does
        then go to .try
.flip:  0 - c - 1 -> c[s]
.try:   a - b -> a[w]
        if no carry go to fold_angle
        a + b -> a[w]               ; below 45: it stays
        always go to table_pass
.mirror:
        a - b -> a[w]               ; 45, less what was past 45
        .tell mirrored
        always go to table_pass

; Divide the sides of the turned vector.
;   in   A = y, M = x, C = the counts; for the arcs, A = x and M = y
slope:  c exchange m                ; the counts wait in M
        b exchange c[w]
        0 -> c[w]
        if forward = 0
        then go to last_angle
        .number y digits=a
        .number x digits=b
        .equation "tan({angle}) = {y} / {x}"
        .phase slope "Divide the sides: any stretch cancels"
        jsb divide
        .number leg digits=a exponent=c
        .equation "{y} / {x} = {leg}"
        .tell why_slope_divided

; Only tan and arc tan need no third side. The tangent is t, or 1 / t
; if sin and cos have changed places.
;   in   A = digits, C = head of t, or of an arc's argument
by_key: if tangent = 0
        then go to third_side
        if forward = 0
        then go to arc_tangent
        if co = 0
        then go to finish
        .phase divide "Turn the slope upside down"
        .tell why_upside_down
        go to inverse

; The third side of a right triangle: the hypotenuse over legs of 1 and
; t or, for the arcs, the leg beside s under a hypotenuse of 1.
;   in   A = digits, C = head of t or s
;   out  to over_length or legs: A = the side; B and C = t or s
;   exit to improper if s is beyond 1
third_side:
        .phase length "Find the length of the vector (1, slope)" if forward
        a -> b[w]
        c exchange m                ; the head waits in M
        m -> c
        jsb multiply                ; the square,
        jsb level
        m -> c
        jsb level                   ; which has twice the exponent
        .number square digits=a exponent=c+c
        .tell why_no_angle if leg > 1 and not forward
        .tell why_square if leg <= 1
        if c[x] >= 1                ; ten or more
        then go to improper
        0 -> c[w]
        c + 1 -> c[p]               ; 1; multiply left P at the units
        a exchange c[w]
        if forward = 0
        then go to one_less_square
        a + c -> a[w]
.root:  jsb root
        .number side digits=a
        .tell why_slope_length if forward
        .equation "sqrt(1 - {square}) = {side}" if not forward
        m -> c
        if forward = 0
        then go to legs

; The sine is t over the length, and the cosine 1 over it.
;   in   A = the length; B = digits, C = head of t
over_length:
        .phase divide "Divide by the length"
        .tell why_over_length
        if co = 0
        then go to over_length_sine
        .text ratio "cos({angle}) = 1 / {side}"
        0 -> c[x]
        .into inverse

; The sine's division.
over_length_sine:
        .text ratio "sin({angle}) = {leg} / {side}"
        a exchange b[w]
        go to quotient

; The part of third_side that is for the arcs.
;   in   A = 1, C = the square
one_less_square:
        a - c -> a[w]               ; this borrows if s is beyond 1
        if no carry go to third_side.root
        always go to improper       ; not .into: apart, each can fill a small gap
