; Typing a number. The display is the record of what has been typed:
; A has the digits and signs, and B, the mask, has 9 where nothing is
; typed yet, 2 where the point follows, and 0 elsewhere. Each key
; edits the display, and read_display then makes X from it.

; Start a new number. It returns through open_number.
;   out  an empty display, with the old X pushed or dropped
;   uses C; keeps P
new_number:
        0 -> a[w]
        if minus = 0                ; did CHS come just before?
        then go to .lift
        0 - c - 1 -> c[s]           ; that CHS was not for the old X,
        a - 1 -> a[s]               ; but for this number
        .say "The CHS just before belongs to this new number."
.lift:  if lift = 0
        then go to .blank
        c -> stack
        .say "The old X moves up to Y."
.blank: clear status
        1 -> typing
        1 -> lift                   ; for a pi or RCL that comes next
        0 -> c[w]
        c - 1 -> c[w]               ; a mask of nines hides everything
        c + c -> c[s]               ; but the sign, whose 9 becomes 8,
        0 - c -> c[s]               ; and then 2: a point after it
        b exchange c[w]

; Start a new number, unless one is being typed.
open_number:
        if typing = 0
        then go to new_number
        return

; A digit goes into the first blank of the mantissa, or into the
; exponent from the right.
; Trick, counting backwards: taking 1 from a digit 10 - d times leaves
; d in it, and that loop needs no test before its first round.
;   in   P = 11 - the digit
type_digit:
        .phase digit "Write the digit into the display"
        jsb open_number
        b -> c[w]                   ; a copy of the mask to look along
        0 -> c[x]
.count: c - 1 -> c[x]               ; move the count from P into C
        p - 1 -> p
        if p # 1
        then go to .count
        if b[xs] = 0                ; is the exponent showing?
        then go to .exponent
        13 -> p
.seek:  p - 1 -> p
        c + 1 -> c[p]               ; only a blank, 9, carries
        if no carry go to .seek
        if p # 2                    ; still in the mantissa?
        then go to .write
        .retitle "Ten digits already: ignore this one"
        go to read_display
.exponent:
        .say "It enters the exponent from the right."
        shift left a[wp]            ; the older digit drops out
        0 -> p
.write: a - 1 -> a[p]               ; move the digit from C into its place
        c + 1 -> c[x]
        if no carry go to .write
        if point = 0
        then go to .whole
        0 -> b[p]                   ; a decimal: just show it
        go to read_display
.whole: shift right b[ms]           ; the point moves along behind it

; Make X from the display.
;   in   A and B = the display
;   out  to clamp: C = X; A and B as they were
read_display:
        a exchange c[w]
.copy:
        .phase read "Read the display into X"
        .tell why_read
        c -> a[w]
        if c[xs] = 0
        then go to .point
        0 -> c[xs]                  ; the exponent's sign and size
        0 - c -> c[x]               ; become a ten's complement
.point: c - 1 -> c[x]               ; the loop counts the sign's place too
        14 -> p
.seek:  p - 1 -> p
        c + 1 -> c[x]               ; a power of ten for each whole digit
        if b[p] = 0
        then go to .seek
        12 -> p
.lead:  c - 1 -> c[x]
        if a[p] >= 1
        then go to .done
        shift left a[m]             ; drop a leading zero; C has the typed digits
        if a[m] >= 1
        then go to .lead
        0 -> c[x]                   ; zero has exponent 0
.done:  a exchange c[m]             ; the typed digits go back
        .into clamp

; EEX shows the exponent, and supplies a mantissa of 1 if need be.
; It ends as the point key does, so no later digit moves the point.
type_eex:
        .phase exponent "Open the exponent for typing"
        .number opening whole=1
        jsb open_number
        .retitle "The exponent is open already" if b[xs] = 0
        if a[m] >= 1
        then go to .show
        .say "No digit but 0 was typed, so a 1 is supplied."
        jsb new_number.blank
        a + 1 -> a[p]               ; the 1,
        shift right b[ms]           ; and the point after it
.show:  0 -> b[x]

; The point stops moving. A second one changes nothing.
type_point:
        .phase point "Fix the point where it stands" if not opening = 1
        jsb open_number
        .tell why_point if not opening = 1
        .retitle "The point is fixed already: ignore the key" if point and not opening = 1
        .retitle "An exponent has no point: ignore the key" if b[xs] = 0 and not opening = 1
        1 -> point
        go to read_display

; CHS flips the sign of the exponent if that is being typed, or else
; of X. On a finished number it may be meant for the next one.
type_chs:
        .phase sign "Change the sign"
        if typing = 0
        then go to .number
        if b[xs] = 0                ; is the exponent showing?
        then go to flip_exponent
.number:
        if minus = 0
        then go to .first
        0 -> minus                  ; two in a row cancel
        go to .flip
.first:
        .say "If a new number is typed next, the minus goes to that one instead." if not typing
        1 -> minus
.flip:  0 - c - 1 -> c[s]
        c -> a[s]                   ; and on the display
        go to rest

; CHS while the exponent is being typed.
flip_exponent:
        .say "The exponent is being typed, so it is the exponent's."
        a exchange c[w]             ; only C can complement
        0 - c - 1 -> c[xs]
        always go to read_display.copy
