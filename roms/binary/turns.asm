; Binary CORDIC. Every i from 1 to 35 turns the vector once, left or right:
;
;       x' = x -+ y 2^-i       y' = y +- x 2^-i       z' = z -+ entry i
;
; On the circle, entry i is atan(2^-i) in degrees. On the hyperbola it is
; atanh(2^-i), and x moves the other way. Rotation steers z to 0, and
; vectoring steers y to 0.
;
; This machine has no binary shift, so u = x 2^-i and v = |y| 2^-i take i
; halvings each, and that is where the time goes. From i = 20, x and y
; move too little to matter to u and v: they are the last turn's, halved.
;
; y stays in B, and the entry in M. The stack is parked, so that C, D, E
; and F can be a ring of four numbers, which down rotate brings round to C:
; u, z, v, x. y and z are ten's complements, and x is never negative.

; These flags are the keyboard's, which finish clears.
        .flag vectoring s1
        .flag has_v s2              ; y has been halved for this turn
        .flag opposite s4           ; a left turn makes x grow
        .flag late s5               ; the turns need no more than one halving
        .flag s9 s9                 ; these two belong to whichever key has called
        .flag s10 s10

        .equ parked_y 3             ; data registers for the stack
        .equ parked_z 4
        .equ parked_t 5

; Park the stack and the head, and set the ring up.
;   in   A = x; B = y for vectoring, or else z; M = head; scratch is picked
;   out  as next_turn
begin_turns:
        m -> c
        c -> data                   ; for ln, scratch holds the same head already
        12 -> p
        load constant parked_y
        c -> data address
        down rotate
        c -> data
        12 -> p
        load constant parked_z
        c -> data address
        down rotate
        c -> data
        12 -> p
        load constant parked_t
        c -> data address
        down rotate
        c -> data
        0 -> c[w]                   ; vectoring starts with z = 0,
        if vectoring = 0
        then go to .rotation
        go to .ring
.rotation:
        b exchange c[w]             ; and rotation with y = 0
.ring:  c -> stack                  ; z
        c -> stack                  ; a place for u
        a exchange c[w]
        c -> stack                  ; x
        0 -> late
        go to next_turn.first

; Halve C so many times, for turn i. A table calls this twice a turn: for
; |y|, and then for x. The second call goes on to make the turn.
;   in   C = |y| and then x; M = entry i
halve:
.by19:  .include "halving.asm"
.by18:  .include "halving.asm"
.by17:  .include "halving.asm"
.by16:  .include "halving.asm"
.by15:  .include "halving.asm"
.by14:  .include "halving.asm"
.by13:  .include "halving.asm"
.by12:  .include "halving.asm"
.by11:  .include "halving.asm"
.by10:  .include "halving.asm"
.by9:   .include "halving.asm"
.by8:   .include "halving.asm"
.by7:   .include "halving.asm"
.by6:   .include "halving.asm"
.by5:   .include "halving.asm"
.by4:   .include "halving.asm"
.by3:   .include "halving.asm"
.by2:   .include "halving.asm"
.by1:   .include "halving.asm"
        if has_v = 0
        then go to .then_x
        go to turn
.then_x:
        .number v digits=c exponent=scale
        1 -> has_v
        down rotate                 ; x,
        c -> a[w]
        down rotate
        a exchange c[w]             ; and a copy of it in the place of u
        go to back_to_table

; Get ready for the table's next call.
;   in   as turn leaves them
;   out  C = half of the last entry, in the place of v; M = |y|
next_turn:
        down rotate
        down rotate
        down rotate
.first: 0 -> has_v
        0 -> opposite
        b -> c[w]
        if b[s] = 0
        then go to .positive
        0 - c -> c[w]
        if logs = 0
        then go to .opposite        ; a negative y, on the circle
        go to .entry
.positive:
        if logs = 0
        then go to .entry
.opposite:
        1 -> opposite
.entry: c exchange m
        .include "halving.asm"

; Return to the table, on whichever page it is.
back_to_table:
        if logs = 0
        then go to .circle
        far go to return_to_hyperbola
.circle:
        far go to return_to_circle

; Make one turn.
;   in   C = u, D = z, E = v, F = x; B = y; M = the entry
;   out  to next_turn or late_turn: C = x, D = u, E = z, F = v
turn:
        .number u digits=c exponent=scale
        .number stored digits=m exponent=z_scale if i < 13
        .number entry digits=m exponent=z_scale
        c -> a[w]
        down rotate                 ; z
        if vectoring = 0
        then go to .by_z
        if b[s] = 0                 ; above the axis, turn right
        then go to .right
        go to .left
.by_z:  if c[s] = 0                 ; with some angle left to turn, turn left
        then go to .left
.right:
        .number direction whole=-1
        .tell begin_turn
        a exchange b[w]
        a - b -> a[w]               ; y' = y - u
        a -> b[w]
        .number y complement=b exponent=scale
        c -> a[w]
        m -> c
        a + c -> c[w]               ; z' = z + entry
        down rotate                 ; v
        c -> a[w]
        down rotate                 ; x
        if opposite = 0
        then go to .grow
        go to .shrink
.left:
        .number direction whole=1
        .tell begin_turn
        a + b -> a[w]               ; y' = y + u
        a -> b[w]
        .number y complement=b exponent=scale
        c -> a[w]
        m -> c
        a - c -> c[w]               ; z' = z - entry
        down rotate                 ; v
        c -> a[w]
        down rotate                 ; x
        if opposite = 0
        then go to .shrink
        go to .grow
.shrink:
        a exchange c[w]
        a - c -> c[w]               ; x' = x - v
        0 -> a[w]                   ; so that the next word adds nothing
.grow:  a + c -> c[w]               ; x' = x + v
        .number x digits=c exponent=scale
        .number z complement=e exponent=z_scale
        .tell draw_the_turn
        .probe circular_rotation
        .probe circular_vectoring
        .probe hyperbolic_rotation
        .probe hyperbolic_vectoring
.turned:
        if late = 0
        then go to next_turn

; Turns 20 to 35. P counts them: it goes all the way round, from 0 to 0.
;   in   as turn leaves them; has_v is set only after turn 19
late_turn:
        if p # 0
        then go to .halve
        if has_v = 0
        then go to end_turns
.halve:
        .tell begin_late_turns if i = 19
        0 -> has_v
        p - 1 -> p
        c exchange m                ; the entry
        .include "halving.asm"
        c exchange m
        down rotate
        down rotate
        down rotate                 ; v
        .include "halving.asm"
        down rotate
        down rotate                 ; u
        .include "halving.asm"
        go to turn

; Give the stack and the head back, and return to the table.
;   in   as turn leaves them
;   out  A = z after vectoring, or else x; B = y; C = head; scratch is picked
end_turns:
        if vectoring = 0
        then go to .keep
        down rotate
        down rotate                 ; z
.keep:  c -> a[w]
        12 -> p
        load constant parked_t
        c -> data address
        data -> c
        c -> stack
        12 -> p
        load constant parked_z
        c -> data address
        data -> c
        c -> stack
        12 -> p
        load constant parked_y
        c -> data address
        data -> c
        c -> stack
        12 -> p
        load constant scratch
        c -> data address
        data -> c
        go to back_to_table
