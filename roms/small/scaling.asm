; Moving a number's digits, and its exponent to match.
; Trick, shared returns: several of these run on into the next, which
; finishes their work or does them no harm.

; Set up 1 over a number.
;   in   A = digits, C = head, with zeros in 11-3; P = 12
;   out  A = 1, B = the digits, C = head with the opposite exponent
upside_down:
        a -> b[w]
        0 - c -> c[x]
        load constant 1

; Split a packed number.
;   in   C = the number
;   out  A = digits, C = head
unpack: 0 -> a[w]
        a exchange c[m]
        return

; One round of normalise: drop a leading zero.
shift_up:
        shift left a[w]
        c - 1 -> c[x]

; Put the first digit in the units' place: go one too far, and back.
;   in   A = digits, of any size; C = head
;   out  the same, from 1 to ten, with P = 12; or both 0, with P kept
normalise:
        if a[s] >= 1
        then go to shift_down
        if a[w] >= 1
        then go to shift_up
        0 -> c[w]                   ; a computed zero is positive

; As level, but with the hundreds in digit 12.
hundreds:
        c - 1 -> c[x]
        c - 1 -> c[x]

; Go to fixed point: shift right until the exponent is not negative.
;   in   A = digits, C = head
;   out  the same; an exponent of 100 or more comes back larger still
level:  c + c -> c[xs]              ; only a negative exponent carries
        if no carry go to .done
        c + 1 -> c[xs]              ; its 9 again
.down:  shift right a[w]
        c + 1 -> c[x]
        if no carry go to .down
.done:  return

; Shift the digits one place right: the end of normalise and of divide.
;   out  P = 12
shift_down:
        shift right a[w]
        c + 1 -> c[x]

; The return of a routine that has moved P.
restore_pointer:
        12 -> p
        return
