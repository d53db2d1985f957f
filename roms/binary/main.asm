; The binary ROM.

        .base 2
        .include "../common.asm"
        .page 3
        .include "../reduction.asm"
        .include "../powers.asm"
        .page 4
        .include "../ratios.asm"
        .include "../tangent.asm"
        .include "../arcs.asm"
        .include "../last_angle.asm"
        .page 5
        .include "../angle_stages.asm"
        .page 6
        .include "../logarithm.asm"
        .include "../last_logarithm.asm"
        .include "../exponential.asm"
        .page 7
        .include "../log_stages.asm"
