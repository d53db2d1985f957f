; The small ROM: original microcode for the 35 keys in the HP-35's own
; budget of three pages, with no data registers and no delayed select.
; docs/small.md tells what it gives up. Each way of saving words is
; marked "Trick" where it is used.
;
; At rest X, Y, Z and T are in C, D, E and F, and the memory is in M.
; A and B hold the display. While a key works, a number is either
;   packed  as on the stack, or in two registers:
;   digits  a whole register, with the units in digit 12, and
;   head    the sign in digit 13 and the exponent in 2-0.
; There is one return address, so a routine called by jsb calls no other.
;
; Trick, one-word crossings: select rom goes on at the next address of
; another page. So the routines are placed with .org, each where the
; word that crosses to it needs it. Some crossings land on a jump that
; is there anyway. A routine that "runs on into" another must end just
; before it: with no word to spare, moving one means moving others.
;
; Trick, jsb as a jump: go to is skipped after a carry, and jsb is not.

        .flag key s0                ; a key is, or has been, down
        .flag lift s1               ; a new number pushes the stack
        .flag forward s2            ; clear for ln and the arc functions
        .flag typing s3             ; a number is being typed
        .flag minus s4              ; CHS may belong to the next number
        .flag point s5              ; the point has been typed
        .flag negative s7           ; the result gets a minus at the end
        .flag circular s8           ; the key is sin, cos, tan or an arc
        .flag turning s9            ; this pass shifts and adds, with no table
; s6, s10 and s11 are clear as a key begins. Their users name them.

        .equ no_result 15           ; P, on the way from improper to new_x

        .include "keyboard.asm"
        .include "stack.asm"
        .include "typing.asm"
        .include "display.asm"
        .include "arithmetic.asm"
        .include "longhand.asm"
        .include "scaling.asm"
        .include "finish.asm"
        .include "circular.asm"
        .include "arcs.asm"
        .include "logarithms.asm"
        .include "stages.asm"
        .include "constants.asm"
        .include "steps.asm"
