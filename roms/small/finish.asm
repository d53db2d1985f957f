; The end of every calculation: the one rounding, and the range.

; An operation with no result: X becomes 0, and the display blinks.
improper:
        .phase blink "No result: the display blinks 0"
        .tell why_blink
        no_result -> p              ; new_x reads this
.zero:  0 -> a[w]
        go to finish

; Round to ten digits, half away from zero, and make that the new X.
;   in   A = digits, of any size; C = head; the sign may be in negative
;   out  to clamp: C = the number, packed
finish: if negative = 0
        then go to .round
        0 - c - 1 -> c[s]
.round:
        .phase round "Round to ten digits" if p # 15
        .number calculated whole=1 if p # 15
        .number unrounded digits=a exponent=c sign=c
        jsb normalise
        0 -> b[w]
        a -> b[xs]
        a + b -> a[w]               ; twice the eleventh digit carries if 5 or more
        jsb normalise               ; 9.999999999 may have gone up to 10
        a exchange c[m]
        if circular = 0
        then go to .done
        c exchange m                ; trigonometry gives the memory back
        stack -> a
        a exchange c[w]
        c exchange m
.done:  select rom go to clamp

; Keep a result, or a typed number, within the range.
; Trick, one test for both ends: an exponent is in range if it, or its
; negative, is below 100.
;   in   C = the number, packed; P = 12, unless it is 0
;   out  to new_x, or to rest while typing; A and B are kept
clamp:
        .number in_range whole=1
        if c[xs] = 0
        then go to .done
        0 - c -> c[x]
        if c[xs] = 0
        then go to .back
        .number in_range whole=0
        .retitle "The result is out of range" if calculated = 1
        c + c -> c[xs]              ; carries if the exponent was positive
        if no carry go to .zero
        .tell why_too_large
        0 -> c[wp]
        c - 1 -> c[wp]
        0 -> c[xs]                  ; 9.999999999e99, and the sign stays
        go to .done
.zero:
        .tell why_too_small
        0 -> c[w]
.back:  0 - c -> c[x]
.done:
        .number result packed=c
        .tell why_result if calculated = 1 and in_range = 1
        if b[ms] = 0                ; as finish leaves it? A display's mask has a 2
        then go to new_x
        go to rest                  ; a typed number stays as it was typed
