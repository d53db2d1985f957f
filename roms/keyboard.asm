; The keyboard: where each key leads, and the wait for the next one.

; A key's code is the address that the machine jumps to. Power-on
; starts at 0, so it is CLR. No key has the codes that are left out.
;   in   P = 0, the display off, the rest as at rest
key_table:
        go to key_clr
        .org 002
        go to key_exp
        go to key_ln
        go to key_log
        .org 006
        go to key_power
        .org 010
        go to key_rcl
        .org 012
        go to key_sto
        go to key_roll
        go to key_swap
        .org 016
        go to key_reciprocal
        .org 022
        go to key_digit.six
        go to key_digit.five
        go to key_digit.four
        .org 026
        go to key_add
        .org 032
        go to key_digit.three
        go to key_digit.two
        go to key_digit.one
        .org 036
        go to key_multiply
        .org 042
        go to key_pi
        go to key_point
        go to key_digit.zero
        .org 046
        go to key_divide
        .org 050
        go to key_tan
        .org 052
        go to key_cos
        go to key_sin
        go to key_arc
        .org 056
        go to key_sqrt
        .org 062
        go to key_digit
        go to key_digit.eight
        go to key_digit.seven
        .org 066
        go to key_subtract
        .org 070
        go to key_clx
        .org 072
        go to key_eex
        go to key_chs
        go to key_enter             ; the wide key covers two contacts
        .org 076
        go to key_enter

; arc only marks the next key. Typing, if any, goes on after it.
key_arc:
        .phase arc "Note that arc was pressed"
        .tell why_arc
        1 -> arc
        go to rest.light            ; past the word that forgets it

; Every key ends here: light the display, wait until the key has stayed
; open for longer than it can bounce, and then wait for the next one.
;   in   C = X; A and B = the display
;   out  a jump into key_table
rest:
        0 -> arc                    ; arc lasts for one key
.light:
        display toggle              ; it has been off since the key came
        .tell why_wait
.held:
        0 -> key                    ; a contact that closes sets this again
        13 -> p
.settle:
        p - 1 -> p                  ; 11 ms, in which a bouncing key
        if p # 1                    ; would close once more
        then go to .settle
        if key = 0
        then go to .poll
        go to .held                 ; one press must act once
.wait:
        if blinking = 0
        then go to .poll
        a + 1 -> a[wp]              ; count in A's last two digits,
        if no carry go to .poll     ; which the mask hides
        display toggle              ; every hundredth turn: 171 ms
.poll:
        if key = 0
        then go to .wait
        display off                 ; A and B are about to be borrowed
        0 -> blinking
        0 -> p                      ; the digit keys count from here
        keys -> rom address

; The digit keys. Each enters this ladder as many rungs from the
; bottom as it is worth; 9 enters at the top.
;   out  P = the digit
key_digit:
        p + 1 -> p
.eight: p + 1 -> p
.seven: p + 1 -> p
.six:   p + 1 -> p
.five:  p + 1 -> p
.four:  p + 1 -> p
.three: p + 1 -> p
.two:   p + 1 -> p
.one:   p + 1 -> p
.zero:  far go to type_digit

; The point key, on its way to the typing page.
key_point:
        far go to type_point

; EEX, on its way to the typing page.
key_eex:
        far go to type_eex

; CHS, on its way to the typing page.
key_chs:
        far go to type_chs
