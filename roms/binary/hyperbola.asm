; The turns on the hyperbola, and the table of atanh(2^-i), which is
; stored as circle.asm stores its own.
;
; Each entry is a little less than half of the one before, which would
; leave gaps between the angles that can be reached. So 4 and 13 turn twice.

; Slide a vector along the hyperbola through an angle, or onto the x axis.
;   in   A = x; B = y for vectoring, or else z; M = head
;   out  to grown or to logged
hyperbola:
        .number scale whole=0
        .number z_scale whole=0
        .tell name_the_start
        .tell slide_plan_for_power if not vectoring
        .tell slide_plan_for_logarithm if vectoring
        far jsb begin_turns
.i1:
        .phase turn "Moves 1 to 4: hop z towards 0" if not vectoring
        .phase turn "Moves 1 to 4: hop the ratio towards 1" if vectoring
        .tell slide_first_moves
        0 -> c[w]
        11 -> p
        .digits 549306144334        ; 0.549306144334
        c exchange m
        far jsb halve.by1
        far jsb halve.by1
.i2:    10 -> p
        .digits 55412811883         ; 0.255412811883
        c exchange m
        far jsb halve.by2
        far jsb halve.by2
.i3:    9 -> p
        .digits 5657214140          ; 0.125657214140
        c exchange m
        far jsb halve.by3
        far jsb halve.by3
.i4:    8 -> p
        .digits 581571477           ; 0.062581571477
        c exchange m
        far jsb halve.by4
        far jsb halve.by4
.i4_again:
        .tell after_turns
        .phase halve "Moves 5 to 21: pay for every halving" if not power
        .phase halve "Moves 5 to 37: pay for the halvings" if power
        .tell slide_halving
        .number again whole=1
        c + c -> c[w]               ; the same entry again
        0 -> p
        .digits 7                   ; 0.062581571477
        c exchange m
        far jsb halve.by4
        far jsb halve.by4
.i5:    7 -> p
        .digits 60178491            ; 0.031260178491
        c exchange m
        far jsb halve.by5
        far jsb halve.by5
.i6:    7 -> p
        .digits 26271752            ; 0.015626271752
        c exchange m
        far jsb halve.by6
        far jsb halve.by6
.i7:    6 -> p
        .digits 2658952             ; 0.007812658952
        c exchange m
        far jsb halve.by7
        far jsb halve.by7
.i8:    5 -> p
        .digits 269868              ; 0.003906269868
        c exchange m
        far jsb halve.by8
        far jsb halve.by8
.i9:    4 -> p
        .digits 27484               ; 0.001953127484
        c exchange m
        far jsb halve.by9
        far jsb halve.by9
.i10:   3 -> p
        .digits 2810                ; 0.000976562810
        c exchange m
        far jsb halve.by10
        far jsb halve.by10
.i11:   2 -> p
        .digits 289                 ; 0.000488281289
        c exchange m
        far jsb halve.by11
        far jsb halve.by11
.i12:   1 -> p
        .digits 30                  ; 0.000244140630
        c exchange m
        far jsb halve.by12
        far jsb halve.by12
.i13:   0 -> p
        .digits 3                   ; 0.000122070313
        c exchange m
        far jsb halve.by13
        far jsb halve.by13
.i13_again:
        .number again whole=1
        c + c -> c[w]               ; the same entry again
        0 -> p
        .digits 3                   ; 0.000122070313
        c exchange m
        far jsb halve.by13
        far jsb halve.by13
        .include "last_turns.asm"
        .tell slide_ended
        if vectoring = 0
        then go to .grown
        far go to logged
.grown: far go to grown

; The turns come back through here.
return_to_hyperbola:
        return
