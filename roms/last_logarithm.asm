; After the last stage, the logarithm that is left is the gap over the
; midpoint of low and high, with an error of the third order.
;   in   A = gap, B = midpoint, M = head with the counts
;   out  to sum_logs
last_logarithm:
        .phase remainder "One division deals with the last gap"
        shift left a[w]             ; the scale of the stage's constant
        m -> c
        2 -> p
        if near_one = 0
        then go to .large
        .digits 993                 ; stage 6 has exponent -7
        if c[m] >= 1
        then go to .divide
        if a[w] >= 1                ; no stage counted, so this is all there is
        then go to .compare
        go to .divide               ; ln 1
.up:    shift left a[w]             ; spend no digit on a leading zero
        c - 1 -> c[x]
.compare:
        if a >= b[w]
        then go to .divide
        go to .up
.divide:
        c exchange m
        far jsb divide              ; gap / midpoint
        a exchange c[w]
        6 -> p                      ; stage 6
        go to .sum
.large: .digits 995                 ; stage 4 has exponent -5
        c exchange m
        9 -> p                      ; the sum would shift the rest out
        far jsb divide_from_p       ; gap / midpoint, to ten digits
        a exchange c[w]
        shift left a[w]             ; back up to digit 12
        shift left a[w]
        shift left a[w]
        8 -> p                      ; stage 4
.sum:   m -> c
        .number remainder digits=a exponent=c
        .tell why_last_gap
        .phase sum "Add up the factors' logarithms"
        .tell why_sum_logs
        far go to sum_logs
