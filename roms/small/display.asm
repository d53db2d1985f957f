; Showing a result.

        .flag blinking s6

        .org 0254
; Show the finished number in C. The next one will lift it.
; Trick, the error in P: clear status would wipe a flag, so P tells
; whether the operation was improper.
new_x:  clear status
        1 -> lift
        if p # no_result
        then go to format
        1 -> blinking

; Show 0.
show_zero:
        0 -> c[w]

; Lay out X: fixed from 0.01 to below 1e10, otherwise scientific.
; Trick, one walk: P walks right for each whole digit, and load
; constant both writes the mask and steps. A walk that runs off the
; end, as a negative exponent's does too, means scientific.
;   in   C = X
;   out  to rest: A = the digits shown; B = the mask: 9 blank, 2 point
format:
        .phase show "Lay out X for the display"
        c -> a[w]
        b exchange c[w]             ; X waits in B
        0 -> c[w]
        c - 1 -> c[w]               ; while the mask is built in C, all blank
        13 -> p
        a + 1 -> a[x]               ; the number of whole digits,
        a + 1 -> a[x]               ; and one more: only exponent -2 carries
        if no carry go to .place
        shift right a[m]            ; .0ddddddddd: the last digit is cut
        a + 1 -> a[x]               ; the point comes first
.place: a - 1 -> a[x]
        if a[x] >= 1                ; any whole digits left?
        then go to .whole
.point: load constant 2
        go to .trim

        .org 0077
.whole: load constant 0             ; show this place
        if p # 2
        then go to .place
        c - 1 -> c[m]               ; scientific: blank the digits again,
        0 -> c[x]                   ; show the exponent,
        12 -> p                     ; and put the point after the first
        0 -> a[x]
        go to .point

        .org 0321
.shown: load constant 0
.trim:  if a[wp] >= 1               ; show decimals until only zeros remain
        then go to .shown
        b exchange c[w]             ; the mask to B, and X back to C
        a - c -> a[x]               ; a negative exponent shows its size,
        a - 1 -> a[xs]              ; and a minus
        if c[xs] >= 1
        then go to rest
        c -> a[x]                   ; any other as it is; runs on into rest
