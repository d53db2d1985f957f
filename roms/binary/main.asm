; The binary ROM: the same calculator, with Volder's and Walther's binary
; CORDIC for its ten transcendental keys. It is original microcode, and
; shares all that it can with the decimal ROM, so that only the method
; differs: the keyboard, long arithmetic, the reductions and the rounding.
;
; Start reading at turns.asm. circle.asm and hyperbola.asm hold the
; tables, and the other files the ways in and out. The why files hold
; the explanations, and emit no word.

        .base 2
        .include "why_turns.asm"
        .include "why_circle.asm"
        .include "why_hyperbola.asm"
        .include "../common.asm"
        .page 3
        .include "turns.asm"
        .page 4
        .include "../reduction.asm"
        .include "../tangent.asm"
        .include "../arcs.asm"
        .page 5
        .include "circle.asm"
        .include "arc_turns.asm"
        .page 6
        .include "../logarithm.asm"
        .include "../exponential.asm"
        .include "logs.asm"
        .page 7
        .include "hyperbola.asm"

; The rest fills the room that the common pages leave.
        .org 0307
        .include "grow.asm"
        .org 0720
        .include "angles.asm"
        .org 1320
        .include "sides.asm"
        .include "tables.asm"
