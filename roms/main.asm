; The decimal ROM: original microcode for the 35 keys of the HP-35, with
; CORDIC in base ten. common.asm tells how numbers are kept.
;
; Stage j works in steps of 10^-j. Its turns are counted in a digit of
; the head, between the sign and the exponent, at P = 12 - j.

        .include "common.asm"
        .include "why/powers.asm"
        .include "long_division.asm"
        .page 3
        .include "reduction.asm"
        .include "powers.asm"
        .page 4
        .include "ratios.asm"
        .include "tangent.asm"
        .include "arcs.asm"
        .include "last_angle.asm"
        .page 5
        .include "angle_stages.asm"
        .page 6
        .include "logarithm.asm"
        .include "last_logarithm.asm"
        .include "exponential.asm"
        .page 7
        .include "log_stages.asm"
