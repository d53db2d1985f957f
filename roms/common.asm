; What the decimal and binary ROMs have in common, in pages 0 to 2: the
; keyboard, the stack, typing, the display and long arithmetic.
;
; At rest X, Y, Z and T are in C, D, E and F, and the memory is in M.
; A and B hold the display.
;
; While a key works, a number is kept in two registers:
;   digits  a whole register, with the units in digit 12. Digit 13
;           catches overflow, so 13 or 14 digits are carried.
;   head    the sign in digit 13 and the exponent in 2-0.
; Nothing is rounded until finish.
;
; There is one return address, so a routine called by jsb calls no
; other. The longer loops are entered and left by far go to.

        .flag key s0                ; a key is, or has been, down
        .flag lift s1               ; a new number pushes the stack
        .flag arc s2                ; the key before was arc
        .flag typing s3             ; a number is being typed
        .flag minus s4              ; CHS may belong to the next number
        .flag point s5              ; the point has been typed
        .flag blinking s6           ; the last operation was improper
        .flag function s7           ; a transcendental key is at work
        .flag logs s8               ; ... and it is ln, log, e^x or x^y
; s9 to s11 are clear at rest. Each family of functions names them.

; Data registers. Number 0 is the one picked at rest.
        .equ keep 0                 ; the memory, while M holds a head
        .equ scratch 1
        .equ spare 2

; The reasons and the pictures, which .tell brings in. They emit no word.
        .include "why/keys.asm"
        .include "why/arithmetic.asm"
        .include "why/circle.asm"
        .include "why/arcs.asm"
        .include "why/logarithms.asm"

        .page 0
        .include "keyboard.asm"
        .include "stack.asm"
        .include "operations.asm"
        .page 1
        .include "typing.asm"
        .include "finish.asm"
        .include "display.asm"
        .page 2
        .include "arithmetic.asm"
        .include "longhand.asm"
