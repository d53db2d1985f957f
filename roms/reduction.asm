; sin, cos and tan, first part: reduce the angle. Then take_angles,
; which each ROM has its own of, turns a vector through it.

        .flag sine s9
        .flag cosine s10
        .flag mirrored s11          ; the last fold moved the angle

; Bring any angle into 0-45 degrees. This only subtracts, so it is
; exact at any exponent.
;   in   A = digits, C = head of the angle
;   out  to take_angles, with the sign of the result in the head;
;        mirrored = sine and cosine have changed places
reduce_angle:
        .phase reduce "Bring the angle into 0-45°"
        .number mirrors whole=0
        if sine = 0
        then go to .even
        go to .size
.even:
        .say "Drop the minus: cos stays the same." if input < 0
        0 -> c[s]                   ; cos -x = cos x
.size:
        .say "Drop the minus: {function} changes sign." if input < 0 and sine
        .number size digits=a exponent=c
        if c[xs] >= 1               ; below 1
        then go to .done
        if c[x] = 0                 ; below 10
        then go to .done
        c exchange m
        0 -> c[w]
        12 -> p
        .digits 3.6                 ; a full turn, with hundreds in digit 12
        b exchange c[w]
        m -> c
        c - 1 -> c[x]               ; places to go: the exponent less 2
        c - 1 -> c[x]
        if no carry go to .turns
        shift right a[w]            ; below 100: it has no hundreds
        go to .half
.next:  shift left a[w]             ; bring down a zero, as in long division
.turns: a - b -> a[w]               ; drop full turns
        if no carry go to .turns
        a + b -> a[w]               ; once too often: put it back
        c - 1 -> c[x]
        if no carry go to .next
.half:
        .number angle digits=a exponent=2
        .say "Whole turns of 360° drop out, and leave {angle}°." if size >= 360
        .derive before "-{angle}"
        .tell draw_mirror if input < 0
        0 -> c[w]
        12 -> p
        .digits 1.8                 ; 180 degrees
        jsb fold                    ; past 180 the sine is negative
        if mirrored = 0
        then go to .quarter
        .say "Mirror {before}° to {angle}°: cos stays the same." if not sine
        .say "Mirror {before}° to {angle}°: {function} changes sign." if sine
        if sine = 0                 ; cos does not care
        then go to .quarter
        jsb flip_sign
.quarter:
        12 -> p
        .digits 0.9                 ; 90 degrees
        jsb fold                    ; past 90 the cosine is negative
        if mirrored = 0
        then go to .eighth
        .say "Mirror {before}° to {angle}°: sin stays the same." if not cosine
        .say "Mirror {before}° to {angle}°: {function} changes sign." if cosine
        if cosine = 0               ; sin does not care
        then go to .eighth
        jsb flip_sign
.eighth:
        11 -> p
        .digits 45                  ; after the 0: 45 degrees
        jsb fold                    ; past 45 they change places
        .say "Mirror {before}° to {angle}°: sin and cos swap." if mirrored
        m -> c
        0 -> c[x]
        shift left a[w]
        shift left a[w]             ; degrees in digit 12 again
        if a[s] >= 1                ; ten degrees or more
        then go to .done
        12 -> p
        if a[w] >= 1                ; zero has no leading digit to find
        then go to .leading
.done:
        .number angle digits=a exponent=c
        .text sign ""
        .text sign "-" if c[s] # 0
        .text folded "{function}"
        .text folded "{cofunction}" if mirrored
        .number pole whole=0
        .number pole whole=1 if sine and cosine and mirrored and angle = 0
        .number mirrors whole=1 if input < 0
        .number stretched whole=1
        .tell why_mirror
        .equation "{goal} = {sign}{folded}({angle})" if angle # input and pole = 0
        .equation "cos({input}) = 0" if pole = 1
        far go to take_angles
.up:    shift left a[w]             ; a small angle keeps its own exponent
        c - 1 -> c[x]
.leading:
        if a[p] >= 1
        then go to .done
        go to .up

; Mirror an angle that is past a line.
;   in   A = angle, C = line
;   out  A = the angle or its image; mirrored says which; C is kept
fold:
        .number before digits=a exponent=2
        0 -> mirrored
        a exchange c[w]
        if a >= c[w]                ; an angle on the line stays
        then go to .done
        a - c -> c[w]
        a + c -> c[w]               ; twice the line, less the angle
        1 -> mirrored
.done:  a exchange c[w]
        .number angle digits=a exponent=2
        .tell draw_mirror if mirrored
        return

; Change the sign in the head, which is in M.
flip_sign:
        c exchange m
        0 - c - 1 -> c[s]
        c exchange m
        return
