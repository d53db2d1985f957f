; The turns on the circle, and the table of atan(2^-i) in degrees.
;
; An entry is nearly half of the one before, which next_turn leaves in C.
; So only the digits that differ are stored, and from i = 14 none do.
; The angles add up to 54.9 degrees, so no turn of 45 is needed.

; Turn a vector through an angle, or onto the x axis.
;   in   A = x; B = y for vectoring, or else z with tens in digit 12; M = head
;   out  to rotated or to vectored
circle:
        .number z_scale whole=1
        .tell name_the_start
        .tell swing_plan if not vectoring
        .tell swing_plan_to_measure if vectoring
        far jsb begin_turns
.i1:
        .phase turn "Turns 1 to 4: swing about the target" if not vectoring
        .phase turn "Turns 1 to 4: swing about the x axis" if vectoring
        .tell swing_first_turns
        0 -> c[w]
        12 -> p
        .digits 2656505117708       ; 26.56505117708
        c exchange m
        far jsb halve.by1
        far jsb halve.by1
.i2:    11 -> p
        .digits 403624346793        ; 14.03624346793
        c exchange m
        far jsb halve.by2
        far jsb halve.by2
.i3:    10 -> p
        .digits 12501634890         ; 7.12501634890
        c exchange m
        far jsb halve.by3
        far jsb halve.by3
.i4:    9 -> p
        .digits 7633437500          ; 3.57633437500
        c exchange m
        far jsb halve.by4
        far jsb halve.by4
.i5:
        .tell after_turns
        .phase halve "Turns 5 to 19: pay for every halving"
        .tell swing_halving
        8 -> p
        .digits 991060825           ; 1.78991060825
        c exchange m
        far jsb halve.by5
        far jsb halve.by5
.i6:    8 -> p
        .digits 517371021           ; 0.89517371021
        c exchange m
        far jsb halve.by6
        far jsb halve.by6
.i7:    7 -> p
        .digits 61417086            ; 0.44761417086
        c exchange m
        far jsb halve.by7
        far jsb halve.by7
.i8:    6 -> p
        .digits 1050037             ; 0.22381050037
        c exchange m
        far jsb halve.by8
        far jsb halve.by8
.i9:    4 -> p
        .digits 67707               ; 0.11190567707
        c exchange m
        far jsb halve.by9
        far jsb halve.by9
.i10:   3 -> p
        .digits 9189                ; 0.05595289189
        c exchange m
        far jsb halve.by10
        far jsb halve.by10
.i11:   3 -> p
        .digits 5262                ; 0.02797645262
        c exchange m
        far jsb halve.by11
        far jsb halve.by11
.i12:   2 -> p
        .digits 714                 ; 0.01398822714
        c exchange m
        far jsb halve.by12
        far jsb halve.by12
.i13:   1 -> p
        .digits 68                  ; 0.00699411368
        c exchange m
        far jsb halve.by13
        far jsb halve.by13
        .include "last_turns.asm"
        .tell swing_ended
        if vectoring = 0
        then go to .rotated
        far go to vectored
.rotated:
        far go to rotated

; The turns come back through here.
return_to_circle:
        return
