; A ROM that is small enough to follow by hand. Its keys are 1 and sin; 2 goes to an address that has no word.

idle:   0 -> s0
        if s0 = 0
        then go to idle
        keys -> rom address

        .org 33
two:    go to gap

; Counts P down from 3 to 0, and then writes two digits in C.
one:    3 -> p
.loop:  no operation
        p - 1 -> p
        if p # 0
        then go to .loop
        12 -> p
        .digits 12
        go to idle

        .org 53
sine:   .phase near "Call a routine on this page"
        jsb double
        .phase far "Call one on another page"
        far jsb flag
        .phase loop "Count"
        go to one

double: a + 1 -> a[x]
        a + 1 -> a[x]
back:   return

gap:    go to 377

        .org 400
flag:   1 -> s5
        far go to back
; The end.
