; sin, cos and tan. The angle is brought into 0-45 degrees, and
; stages.asm turns a vector through it. Its slope t is the tangent, and
;
;       sin = t / sqrt(1 + t^2)     cos = 1 / sqrt(1 + t^2)

        .flag obtuse s6             ; the argument of cos was negative
        .flag tangent s10           ; the key is tan, and needs no third side
        .flag co s11                ; cos and not sin, or 1 / tan and not tan

        .org 0301
; The cos key. cos -x is cos x, and arc cos -s is 90 + arc sin s.
cosine: 1 -> co
        .number input packed=c
        if c[s] = 0
        then go to trigonometry
        0 -> c[s]
        1 -> obtuse

; All six keys start here.
;   in   C = X
trigonometry:
        .phase reduce "Bring the angle into 0-45°" if forward
        .phase vector "Make a vector that has the wanted angle" if not forward
        .number fixed_point whole=1
        .number input packed=c if not co
        .text function "tan"
        .text function "sin" if not tangent
        .text function "cos" if co
        .text goal "{function}({input})"
        .text goal "a{function}({input})" if not forward
        1 -> circular

; Free M, and split X.
; Trick, a fourth register: the memory is pushed on the stack, which
; loses T. finish takes it back.
;   in   C = X
;   out  to reduce_angle or by_key: A = digits, C = head, M = a radian
split_argument:
        c exchange m
        select rom go to .across

        .org 0711
.across:
        c -> stack
        jsb radian
        c exchange m
        jsb unpack
        .number size digits=a exponent=c
        .number leg digits=a exponent=c
        if forward = 0
        then go to by_key
        jsb hundreds
        select rom go to reduce_angle

        .org 1321
; Bring any angle into 0-45 degrees. This only subtracts, so it is
; exact at any exponent.
; Trick, one loop for all eight octants: each round takes off a right
; angle, or mirrors at 45, and either way swaps sin and cos.
;   in   A = the angle, with hundreds in digit 12; C = head, with the
;        places still to go
;   out  to table_pass: A = the angle, with tens in digit 12
reduce_angle:
        0 -> b[w]
        12 -> p
        .digits 3.6
        b exchange c[m]             ; a full turn
.turns: a - b -> a[w]               ; drop full turns
        if no carry go to .turns
        a + b -> a[w]               ; once too often: put it back
        shift left a[w]             ; bring down a zero, as in long division
        c - 1 -> c[x]
        if no carry go to .turns
        .number angle digits=a exponent=1
        .text sign ""
        .text sign "-" if input < 0
        .say "The minus is dropped: cos is the same both ways." if obtuse
        .say "{function} of a negative angle is the opposite: keep a minus." if c[s] # 0
        .say "Whole turns of 360° drop out, and leave {angle}°." if size >= 360
        .say "Fixed point keeps ten decimals, which leaves {angle}°." if size < 1 and angle # size
        .text goal "{function}({sign}{angle})" if size < 1 and angle # size
; Few programs could check an equation about so large an angle.
        .text goal "{function}({sign}{angle})" if size > 1e22
        0 -> b[w]
        12 -> p
        .digits 4.5
        b exchange c[m]             ; 45 degrees
        go to .octant

        .org 1355
.swap:  if co = 0
        then go to .set
        0 -> co
        go to .which
.set:   1 -> co
.which: a exchange b[w]
        if a >= b[w]                ; no more than a right angle?
        then go to .mirror
        a exchange b[w]
        a - b -> a[w]               ; that makes 90 taken off
        .number angle digits=a exponent=1
        .say "Take off 90°, which swaps sin and cos, and leaves {angle}°." if not tangent and co
        .say "Take off 90°, which swaps sin and cos, changes the sign, and leaves {angle}°." if not tangent and not co
        .say "Take off 90°, which turns tan upside down, changes the sign, and leaves {angle}°." if tangent
        if co = 0                   ; a cos that became a sin changes sign,
        then go to .flip
        if tangent = 0              ; and tan always does
        then go to .octant
.flip:  0 - c - 1 -> c[s]
.octant:
        a - b -> a[w]
        if no carry go to .swap
        a + b -> a[w]               ; below 45: it stays
        jsb table_pass              ; a jump that the carry cannot stop

        .org 1000
.mirror:
        a - b -> a[w]               ; 45, less what was past 45
        .number angle digits=a exponent=1
        .say "Mirror it at 45°, which swaps sin and cos, and leaves {angle}°." if forward and not tangent
        .say "Mirror it at 45°, which turns tan upside down, and leaves {angle}°." if forward and tangent
        jsb table_pass              ; a jump, as above

        .org 0617
; Divide the sides of the turned vector.
;   in   A = y, B = x, C = 0; or as last_angle
slope:  if forward = 0
        then go to last_angle
        .number y digits=a
        .number x digits=b
        .equation "tan({angle}) = {y} / {x}"
        .phase slope "Divide y by x: the turns' stretch cancels"
        jsb divide
        .number leg digits=a exponent=c
        .equation "{y} / {x} = {leg}"

; Only tan and arc tan need no third side. The tangent is t, or 1 / t
; if sin and cos have changed places.
;   in   A = digits, C = head of t, or of an arc's argument
by_key: if tangent = 0
        then go to third_side
        if forward = 0
        then go to arc_tangent
        if co = 0
        then go to finish
        .phase divide "Turn the slope upside down" if circular
        .text ratio "1 / {leg}" if circular
        go to inverse

        .org 0644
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
        .equation "{leg}^2 = {square}" if square >= 0.000001
        .say "{leg} squared is so small that twelve decimals keep only {square}." if square < 0.000001
        .say "No angle has a {function} beyond -1 or 1." if leg > 1 and not forward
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
        .equation "sqrt(1 + {square}) = {side}" if forward
        .equation "sqrt(1 - {square}) = {side}" if not forward
        m -> c
        if forward = 0
        then go to legs

; The sine is t over the length, and the cosine 1 over it.
;   in   A = the length; B = digits, C = head of t
over_length:
        .phase divide "Divide by the length"
        if co = 0
        then go to over_length_sine
        .text ratio "cos({angle}) = 1 / {side}"
        0 -> c[x]                   ; runs on into inverse

        .org 0521
; The sine's division.
over_length_sine:
        .text ratio "sin({angle}) = {leg} / {side}"
        a exchange b[w]
        go to quotient

        .org 0441
; The part of third_side that is for the arcs. It runs on into improper.
one_less_square:
        a - c -> a[w]               ; this borrows if s is beyond 1
        if no carry go to third_side.root
