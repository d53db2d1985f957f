; Turns 14 to 35, included by both circle.asm and hyperbola.asm. These
; turns load no digits: each entry is half of the one before.
.i14:   c exchange m
        far jsb halve.by14
        far jsb halve.by14
.i15:   c exchange m
        far jsb halve.by15
        far jsb halve.by15
.i16:   c exchange m
        far jsb halve.by16
        far jsb halve.by16
.i17:   c exchange m
        far jsb halve.by17
        far jsb halve.by17
.i18:   c exchange m
        far jsb halve.by18
        far jsb halve.by18
.i19:   c exchange m
        far jsb halve.by19
        1 -> late                   ; this call makes all the other turns too
        0 -> p
        far jsb halve.by19
