; Typing a number. The display is the record of what has been typed:
; A has the digits and signs, and B, the mask, has 9 where nothing is
; typed yet, 2 where the point follows, and 0 elsewhere. Each key
; edits the display, and read_display then makes X from it.

; Start a new number, unless one is being typed.
;   out  an empty display, with the old X pushed or dropped
;   uses C; keeps P
open_number:
        if typing = 0
        then go to .new
        return
.new:   0 -> a[w]
        if minus = 0                ; did CHS come just before?
        then go to .lift
        0 - c - 1 -> c[s]           ; that CHS was not for the old X,
        a - 1 -> a[s]               ; but for this number
        .say "The CHS just before belongs to this new number."
.lift:  if lift = 0
        then go to .blank
        c -> stack                  ; the old X goes up to Y
        .say "A new number begins, and the old X moves up to Y."
.blank: clear status
        1 -> typing
        1 -> lift                   ; for a pi or RCL that comes next
        0 -> c[w]
        c - 1 -> c[w]               ; a mask of nines hides everything
        0 -> c[s]
        c + 1 -> c[s]
        c + 1 -> c[s]               ; but the sign, and a point after it
        b exchange c[w]
        return

; A digit goes into the first blank of the mantissa, or into the
; exponent from the right.
;   in   P = the digit
type_digit:
        .phase digit "Write the digit into the display"
        jsb open_number
        0 -> c[w]
        go to .counted
.count: c + 1 -> c[x]               ; move the digit from P into C
        p - 1 -> p
.counted:
        if p # 0
        then go to .count
        if b[xs] = 0                ; is the exponent showing?
        then go to .exponent
        b -> c[ms]                  ; look along a copy of the mask
        13 -> p
.seek:  p - 1 -> p
        if p # 2                    ; past the mantissa?
        then go to .look
        .retitle "Ten digits already: ignore this one"
        go to read_display          ; ten digits already: ignore it
.look:  c + 1 -> c[p]               ; only a blank, 9, carries
        if no carry go to .seek
        go to .written
.write: a + 1 -> a[p]               ; move the digit from C into the blank
.written:
        c - 1 -> c[x]
        if no carry go to .write
        if point = 0
        then go to .whole
        0 -> b[p]                   ; a decimal: just show it
        go to read_display
.whole: p + 1 -> p
        shift right b[wp]           ; the point moves along behind it
        go to read_display
.exponent:
        .say "It enters the exponent from the right."
        1 -> p
        shift left a[wp]            ; the older digit drops out
        0 -> p
        c -> a[p]
        go to read_display

; The point stops moving. A second one changes nothing.
type_point:
        .phase point "Fix the point where it stands"
        .tell why_point
        jsb open_number
        .retitle "The point is fixed already: ignore the key" if point
        .retitle "An exponent has no point: ignore the key" if b[xs] = 0
        1 -> point
        go to read_display

; EEX shows the exponent, and supplies a mantissa of 1 if need be.
type_eex:
        .phase exponent "Open the exponent for typing"
        jsb open_number
        .retitle "The exponent is open already" if b[xs] = 0
        0 -> b[x]
        if a[m] >= 1
        then go to read_display
        .say "No digit but 0 was typed, so a 1 is supplied."
        0 -> c[w]                   ; nothing but zeros: show "1."
        c - 1 -> c[m]
        12 -> p
        a + 1 -> a[p]               ; the 1,
        load constant 2             ; and a point after it
        b exchange c[w]
        go to read_display

; CHS flips the sign of the exponent if that is being typed, or else
; of X. On a finished number it may be meant for the next one.
type_chs:
        .phase sign "Change the sign"
        if typing = 0
        then go to .finished
        if b[xs] = 0                ; is the exponent showing?
        then go to .exponent
.flip:  0 - c - 1 -> c[s]
        c -> a[s]                   ; and on the display
        far go to rest
.finished:
        if minus = 0
        then go to .first
        0 -> minus                  ; two in a row cancel
        go to .flip
.first:
        .say "If a new number is typed next, the minus goes to that one instead."
        1 -> minus
        go to .flip
.exponent:
        .say "The exponent is being typed, so it is the exponent's."
        a exchange c[xs]
        0 - c - 1 -> c[xs]          ; only C can complement
        a exchange c[xs]

; Make X from the display.
;   in   A and B = the display
;   out  through round and typed: C = X, A and B as they were
read_display:
        .phase read "Read the display into X"
        .tell why_read
        a exchange c[w]
        c -> data                   ; A has to shift, so keep a copy
        c -> a[w]
        if c[xs] = 0
        then go to .point
        0 -> c[xs]                  ; sign and size become
        0 - c -> c[x]               ; a ten's complement
.point: c - 1 -> c[x]
        c - 1 -> c[x]               ; a point before the first digit is 10^-1
        14 -> p
.seek:  p - 1 -> p
        c + 1 -> c[x]               ; and each place further, ten times that
        if b[p] = 0
        then go to .seek
        0 -> a[x]
        0 -> a[s]
        go to round                 ; it drops leading zeros and checks the range

; Put the display back after read_display.
;   in   C = the size of X
typed:
        a exchange c[w]
        data -> c
        c -> a[s]                   ; even a zero keeps the sign that was typed
        a exchange c[w]
        far go to rest
