; Showing a result, and waiting for the next key.

        .flag blinking s6           ; the last operation was improper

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
        .tell why_show
        c -> a[w]
        b exchange c[w]             ; X waits in B
        0 -> c[w]
.walk:  0 - c - 1 -> c[w]           ; while the mask is built in C, all blank
        13 -> p
        a + 1 -> a[x]               ; the number of whole digits,
        a + 1 -> a[x]               ; and one more: only exponent -2 carries
        if no carry go to .place
        shift right a[m]            ; .0ddddddddd: the last digit is cut
        a + 1 -> a[x]               ; the point comes first
.place: a - 1 -> a[x]
        if a[x] >= 1                ; any whole digits left?
        then go to .whole
        load constant 2             ; the point
        go to .trim
.whole: load constant 0             ; show this place
        if p # 2
        then go to .place
        0 -> a[x]                   ; scientific: walk again, for one whole digit
        go to .walk                 ; the complement there shows the exponent
.shown: load constant 0
.trim:  if a[wp] >= 1               ; show decimals until only zeros remain
        then go to .shown
        b exchange c[w]             ; the mask to B, and X back to C
        a - c -> a[x]               ; a negative exponent shows its size,
        a - 1 -> a[xs]              ; and a minus
        if c[xs] >= 1
        then go to rest
        c -> a[x]                   ; any other as it is

; Every key ends here: light the display, wait until the key has stayed
; open for longer than it can bounce, and then wait for the next one.
; Trick, the layout is part of the wait: the key flag must stay clear for
; 10 ms, or 35 cycles. Moving P from 12 down to 1 takes that long, since
; format too spends three cycles or more on each place that it moves P.
;   in   C = X; A and B = the display; P = 12, or as format left it
;   out  a jump to the key's code
rest:   1 -> forward                ; arc lasts for one key
.light: display off                 ; at power-on it may be either
        display toggle
        .tell why_wait
.settle:
        p - 1 -> p
        if p # 1
        then go to .settle
        if key = 0
        then go to .poll
        0 -> key                    ; a contact that closes sets this again
        go to .settle               ; a whole lap of P: 14 ms
.wait:  if blinking = 0
        then go to .poll
        a + 1 -> a[wp]              ; count in A's last two digits,
        if no carry go to .poll     ; which the mask hides
        display toggle              ; every hundredth turn: 171 ms
.poll:  if key = 0
        then go to .wait
        display off                 ; A and B are about to be borrowed
        0 -> blinking
        12 -> p
        keys -> rom address
