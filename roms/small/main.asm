; The small ROM: original microcode for the 35 keys in the HP-35's own
; budget of three pages, with no data registers and no delayed select.
; docs/small.md tells what it gives up, and how to change it. Each way
; of saving words is marked "Trick" where it is used.
;
; To follow a sine, read key_sin in keyboard.asm, then circular.asm,
; stages.asm and finish.asm.
;
; At rest X, Y, Z and T are in C, D, E and F, and the memory is in M.
; A and B hold the display. While a key works, a number is either
;   packed  as on the stack, or in two registers:
;   digits  a whole register, with the units in digit 12, and
;   head    the sign in digit 13 and the exponent in 2-0.
; There is one return address, so a routine called by jsb calls no other.
;
; The assembler places the routines, so only the keys have addresses.
; A routine that ends with no jump runs on into the one below it, or
; into the one that its .into names.
;
; Trick, one-word crossings: a jump stays in its page. "select rom go to"
; changes page and goes on at the next address there, so the assembler
; puts the label at that address.
;
; Trick, jsb as a jump: a carry skips a go to, but not a jsb. "always
; go to" is a jsb that is never returned from.
;
; Trick, P rests at the units: a key begins with P = 12, and most
; routines leave it there, so that few have to set it.

; Three pages, and the attempt at placing that works. After a change of
; length, bcd35 asm says which number to write here.
        .place 3 57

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

; Keys and display.
        .include "keyboard.asm"
        .include "stack.asm"
        .include "display.asm"
        .include "typing.asm"
; Arithmetic.
        .include "arithmetic.asm"
        .include "longhand.asm"
        .include "scaling.asm"
        .include "finish.asm"
; The ten functions.
        .include "circular.asm"
        .include "arcs.asm"
        .include "logarithms.asm"
        .include "stages.asm"
        .include "constants.asm"
; Explanations, which emit no word.
        .include "../why/keys.asm"
        .include "../why/arithmetic.asm"
        .include "../why/circle.asm"
        .include "../why/arcs.asm"
        .include "../why/logarithms.asm"
        .include "why_arithmetic.asm"
        .include "why_circle.asm"
        .include "why_logarithms.asm"
        .include "why_stages.asm"
        .include "steps.asm"
