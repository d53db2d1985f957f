; The keys that only move numbers, from where keyboard.asm leaves them.

; The rest of exchanging X and Y.
;   in   A = Y, taken off the stack
swap:   c -> stack                  ; X takes its place
        a exchange c[w]
        go to new_x

; Roll the stack down: X goes round to T.
roll:
        .phase roll "Roll down: Y comes to X, and X goes to T"
        down rotate
        go to new_x

; The rest of RCL.
recall: m -> c
        go to new_x

; STO: copy X into the memory. The display stays as it was typed.
store:
        .phase store "Copy X into the memory"
        c exchange m
        m -> c
        go to key_enter.hold

; Pi comes in as a new number.
; Trick, borrowed lift: pi and RCL push the stack with the tail of
; new_number, and throw away the empty display that it makes.
pi:
        .phase pi "Write π into X, a digit at a time"
        .tell why_pi
        jsb new_number.lift
        0 -> c[w]
        .digits 3.141592654
        .into new_x
