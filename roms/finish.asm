; The end of every calculation: the one rounding, and the range.

; An operation with no result: X becomes 0, and the display blinks.
improper:
        .phase blink "No result: the display blinks 0"
        .tell why_blink
        0 -> c[w]
        clear status                ; the next number replaces the 0
        1 -> blinking
        go to format

; Make a result the new X.
;   in   A = digits, C = head
finish:
        .phase round "Round to ten digits"
        clear status
        1 -> lift

; Round to ten digits, half away from zero, and clamp to the range.
;   in   A = digits, of any size; C = head
;   out  C = the number; on to format, or typed
;   uses A, P; keeps B
round:
        .number unrounded digits=a exponent=c sign=c
        .number in_range whole=1
        12 -> p
        if a[s] >= 1                ; ten or more?
        then go to .wide
        if a[w] >= 1                ; anything at all?
        then go to .leading
.zero:  0 -> c[w]                   ; a computed zero is positive
        go to .done
.up:    shift left a[w]             ; drop a leading zero
        c - 1 -> c[x]
.leading:
        if a[p] >= 1
        then go to .nearest
        go to .up
.wide:  shift right a[w]            ; ten or more: one place down
        c + 1 -> c[x]
.nearest:
        a exchange c[w]
        c + c -> c[xs]              ; the eleventh digit carries if 5 or more
        if no carry go to .pack
        c + 1 -> c[m]
        if no carry go to .pack
        c + 1 -> c[p]               ; 9.999999999 went up to 10
        a + 1 -> a[x]
.pack:  a exchange c[x]             ; exponent and sign join the mantissa
        a exchange c[s]
        if c[xs] = 0                ; 0 to 99
        then go to .done
        c -> a[x]
        a - 1 -> a[x]               ; -99 to -1 become 900 to 998,
        a + 1 -> a[xs]              ; and only they carry here
        if no carry go to .outside
        go to .done
.outside:
        .number in_range whole=0
        .retitle "The result is out of range" if not typing
        c + c -> c[xs]              ; a negative exponent carries
        if no carry go to .largest
        .tell why_too_small
        go to .zero
.largest:
        .tell why_too_large
        0 -> c[wp]
        c - 1 -> c[wp]
        0 -> c[xs]                  ; 9.999999999e99, and the sign stays
.done:
        .number result packed=c
        .tell why_round if not typing and in_range = 1
        if typing = 0
        then go to format
        go to typed
