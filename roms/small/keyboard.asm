; The keyboard: where each key leads.
;
; Trick, no jump table: a key's code is the address that the machine
; jumps to, so its first words stand right there, as many as there is
; room for. The assembler fills the gaps with short routines.
; A key begins with P = 12, the display off, and the rest as at rest.

        .flag base_ten s10          ; divide the logarithm by ln 10
        .flag power s11             ; multiply it by Y, and raise e to that

        .org 0000
; CLR: clear the stack and the memory. Power-on starts here too.
key_clr:
        .phase clear "Clear the stack and the memory"
        clear registers
        go to key_clx

        .org 0002
; e^X.
key_exp:
        .phase reduce "Take out ln 10 for each power of ten"
        select rom go to exponential

        .org 0003
; ln X.
key_ln: go to to_logarithm

        .org 0004
; log X is ln X / ln 10.
key_log:
        1 -> base_ten
        go to to_logarithm

        .org 0006
; X to the power Y is e^(Y ln X).
key_power:
        1 -> power
        go to to_logarithm

        .org 0010
; RCL: the memory comes in as a new number.
key_rcl:
        .phase recall "Bring the memory into X"
        jsb new_number.lift
        go to recall

        .org 0012
; STO.
key_sto:
        go to store

        .org 0013
; Roll down.
key_roll:
        go to roll

        .org 0014
; Exchange X and Y.
key_swap:
        .phase swap "Exchange X and Y"
        stack -> a                  ; take Y off the stack
        go to swap

        .org 0016
; 1 divided by X.
key_reciprocal:
        select rom go to reciprocal

        .org 0022
; The second flight of the digit ladder: see key_nine.
key_six:
        p - 1 -> p                  ; 6 enters here,
        p - 1 -> p                  ; 5 here,
        p - 1 -> p                  ; and 4 here
        go to key_three

        .org 0026
; Y + X.
key_add:
        go to key_subtract.add

        .org 0032
; The third flight of the digit ladder.
key_three:
        p - 1 -> p                  ; 3 enters here,
        p - 1 -> p                  ; 2 here,
        p - 1 -> p                  ; and 1 here
        go to key_zero

        .org 0036
; Y times X.
key_multiply:
        .phase multiply "Multiply, by adding and shifting"
        .tell name_operands
        .text goal "{left} * {right}"
        select rom go to multiplication

        .org 0042
; Pi.
key_pi: go to pi

        .org 0043
; The point.
key_point:
        go to type_point

        .org 0044
; The last rung of the digit ladder.
key_zero:
        p - 1 -> p
        go to type_digit

        .org 0046
; Y divided by X.
key_divide:
        .phase divide "Divide, by subtracting and shifting"
        .tell name_operands
        .text goal "{left} / {right}"
        stack -> a                  ; Y; the stack drops
        go to division

        .flag tangent s10           ; the key is tan, and needs no third side

        .org 0050
; tan, or arc tan.
key_tan:
        1 -> tangent
        go to trigonometry

        .org 0052
; cos, or arc cos.
key_cos:
        go to cosine

        .org 0053
; sin, or arc sin.
key_sin:
        go to trigonometry

        .org 0054
; arc only marks the next key. Typing, if any, goes on after it.
key_arc:
        .phase arc "Note that arc was pressed"
        .tell why_arc
        0 -> forward
        go to rest.light            ; past the word that forgets it

        .org 0056
; The square root of X.
key_sqrt:
        .phase root "Find the root, by subtracting and shifting"
        .number input packed=c
        .text goal "sqrt({input})"
        .tell why_root_of_zero if input = 0
        c -> a[w]
        go to to_root

        .org 0062
; The digit keys are one ladder, in flights between the other keys.
; Each enters it as many rungs above key_zero as it is worth.
;   out  to type_digit: P = 11 - the digit
key_nine:
        p - 1 -> p                  ; 9 enters here,
        p - 1 -> p                  ; 8 here,
        p - 1 -> p                  ; and 7 here
        go to key_six

        .org 0066
; Y - X is Y + (-X).
key_subtract:
        .phase negate "To subtract X, change its sign and add it"
        .number left packed=d
        .number right packed=c
        .tell why_negate
        .number subtracting whole=1
        .text goal "{left} - {right}"
        0 - c - 1 -> c[s]           ; the sign digit: 0 and 9 swap
.add:   select rom go to addition

        .org 0070
; CLx: clear X.
key_clx:
        .phase clear_x "Clear X"
        .tell why_clear_x
        clear status                ; no lift, no typing
        go to show_zero

        .org 0072
; EEX.
key_eex:
        go to type_eex

        .org 0073
; CHS.
key_chs:
        go to type_chs

        .org 0076
; ENTER: copy X into Y. The display stays as it was typed.
key_enter:
        .phase enter "Copy X into Y"
        .tell why_enter
        c -> stack
.hold:  clear status                ; the next number replaces X
        go to rest

; A crossing from key_sqrt itself would lead into the middle of addition.
to_root:
        select rom go to halve_exponent

; ln, log and x^y all begin with ln X, which runs the stages backwards.
to_logarithm:
        .phase split "Split off the powers of ten"
        0 -> forward
        select rom go to logarithm
