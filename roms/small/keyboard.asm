; The keyboard: where each key leads, and the wait for the next one.
;
; Trick, no jump table: a key's code is the address that the machine
; jumps to, so its first words stand right there. Short routines from
; the other files fill the codes that no key has.
; A key begins with P = 12, the display off, and the rest as at rest.

        .flag base_ten s10          ; divide the logarithm by ln 10
        .flag power s11             ; multiply it by Y, and raise e to that

        .org 0000
; CLR: clear the stack and the memory. Power-on starts here too.
key_clr:
        .phase clear "Clear the stack and the memory"
        clear registers
        go to key_clx

; e^X.
key_exp:
        .phase reduce "Take out ln 10 for each power of ten"
        select rom go to exponential

; ln X.
key_ln: go to key_power.logarithm

; log X is ln X / ln 10.
key_log:
        1 -> base_ten
        go to key_power.logarithm

; X to the power Y is e^(Y ln X).
key_power:
        1 -> power
.logarithm:
        .phase split "Split off the powers of ten"
        go to .across

        .org 0027
.across:
        select rom go to logarithm

        .org 0010
; RCL: the memory comes in as a new number.
key_rcl:
        .phase recall "Bring the memory into X"
        jsb new_number.lift
        go to recall

; STO.
key_sto:
        go to store

; Roll down.
key_roll:
        go to roll

; Exchange X and Y.
key_swap:
        .phase swap "Exchange X and Y"
        stack -> a                  ; take Y off the stack
        go to swap

; 1 divided by X.
key_reciprocal:
        select rom go to reciprocal

        .org 0022
; The second flight of the digit ladder: see key_nine.
key_six:
        p - 1 -> p
.five:  p - 1 -> p
.four:  p - 1 -> p
        go to key_three

; Y + X.
key_add:
        go to key_subtract.add

        .org 0032
; The third flight of the digit ladder.
key_three:
        p - 1 -> p
.two:   p - 1 -> p
.one:   p - 1 -> p
        go to key_zero

; Y times X.
key_multiply:
        .phase multiply "Add the exponents, and multiply the digits"
        .number left packed=d
        .number right packed=c
        .text goal "{left} * {right}"
        select rom go to multiplication

        .org 0042
; Pi.
key_pi: go to pi

; The point.
key_point:
        go to type_point

; The last rung of the digit ladder.
key_zero:
        p - 1 -> p
        go to type_digit

; Y divided by X.
key_divide:
        .phase divide "Subtract the exponents, and divide the digits"
        stack -> a                  ; Y; the stack drops
        go to division

        .flag tangent s10           ; the key is tan, and needs no third side

; tan, or arc tan.
key_tan:
        1 -> tangent
        go to trigonometry

; cos, or arc cos.
key_cos:
        go to cosine

; sin, or arc sin.
key_sin:
        go to trigonometry

; arc only marks the next key. Typing, if any, goes on after it.
key_arc:
        .phase arc "The next sin, cos or tan is to be its inverse"
        0 -> forward
        go to rest.light            ; past the word that forgets it

; The square root of X.
key_sqrt:
        .phase halve "Halve the exponent"
        .number input packed=c
        .text goal "sqrt({input})"
        c -> a[w]
        go to .across

        .org 0341
.across:
        select rom go to halve_exponent

        .org 0062
; The digit keys are one ladder, in flights between the other keys.
; Each enters it as many rungs above key_zero as it is worth.
;   out  to type_digit: P = 11 - the digit
key_nine:
        p - 1 -> p
.eight: p - 1 -> p
.seven: p - 1 -> p
        go to key_six

; Y - X is Y + (-X).
key_subtract:
        .phase negate "To subtract X, change its sign and add it"
        .number left packed=d
        .number right packed=c
        .number subtracting whole=1
        .text goal "{left} - {right}"
        0 - c - 1 -> c[s]           ; the sign digit: 0 and 9 swap
.add:   select rom go to addition

; CLx: clear X.
key_clx:
        .phase clear_x "Clear X; the next number will replace it"
        clear status                ; no lift, no typing
        go to show_zero

; EEX.
key_eex:
        go to type_eex

; CHS.
key_chs:
        go to type_chs

; ENTER: copy X into Y. The display stays as it was typed.
key_enter:
        .phase enter "Copy X into Y; the next number will replace X"
        c -> stack
        go to store.hold
        go to key_enter             ; the wide key covers two contacts

        .flag blinking s6           ; the last operation was improper

        .org 0332
; Every key ends here: light the display and wait for the next key.
;   in   C = X; A and B = the display
;   out  a jump to the key's code
rest:   1 -> forward                ; arc lasts for one key
.light: display toggle              ; it has been off since the key came
        12 -> p                     ; several keys start from this
.held:  0 -> key                    ; a key still down sets this again
        if key = 0
        then go to .poll
        go to .held                 ; one press must act once

        .org 0366
.wait:  if blinking = 0
        then go to .poll
        a + 1 -> a[x]               ; time the blink in A's exponent,
        if no carry go to .poll     ; which the mask hides
        display toggle
.poll:  if key = 0
        then go to .wait
        display off                 ; A and B are about to be borrowed
        0 -> blinking
        keys -> rom address
