; Showing a result.

; Lay out X: fixed from 0.01 to below 1e10, otherwise scientific.
;   in   C = X
;   out  A = the digits shown; B = the mask: 9 blank, 2 point
;   uses P
format:
        .phase show "Lay out X for the display"
        .tell why_show
        c -> a[w]
        b exchange c[w]             ; park X in B
        0 -> c[w]                   ; while the mask is built in C
        if a[xs] >= 1
        then go to .fraction
        1 -> p
        if a[p] >= 1                ; 1e10 or more
        then go to .scientific
        13 -> p
.whole: p - 1 -> p                  ; the point goes a place right
        a - 1 -> a[x]               ; for each power of ten
        if no carry go to .whole
.fixed: c - 1 -> c[x]               ; hide the exponent
.point: load constant 2
        3 -> p
.trim:  if a[p] >= 1                ; blank zeros from the right,
        then go to .done
        if c[p] >= 1                ; as far as the point
        then go to .done
        c - 1 -> c[p]               ; a 9 in the mask
        p + 1 -> p
        go to .trim
.done:  b exchange c[w]             ; the mask to B, and X back to C
        far go to rest
.fraction:
        13 -> p                     ; if fixed, the point comes first
        a + 1 -> a[x]               ; only exponent -1 carries
        if no carry go to .below_tenth
        go to .fixed
.below_tenth:
        a + 1 -> a[x]               ; now -2 does
        if no carry go to .tiny
        shift right a[m]            ; .0ddddddddd: the last digit is cut
        go to .fixed
.tiny:  b -> c[x]
        0 - c -> c[x]               ; show the exponent's size,
        c - 1 -> c[xs]              ; and a minus
        a exchange c[x]
        0 -> c[x]
.scientific:
        12 -> p
        go to .point
