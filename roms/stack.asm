; The keys that only move numbers.

; CLR: clear the stack and the memory. Power-on starts here too.
key_clr:
        .phase clear "Clear the stack and the memory"
        display off                 ; at power-on it may be either
        clear registers

; CLx: clear X, and let the next number replace it.
key_clx:
        .phase clear_x "Clear X"
        .tell why_clear_x
        0 -> c[w]
        clear status                ; no lift, no typing
        far go to format

; ENTER: copy X into Y. The display stays as it was typed.
key_enter:
        .phase enter "Copy X into Y"
        .tell why_enter
        c -> stack
        clear status                ; the next number replaces X
        go to rest

; STO: copy X into the memory. The display stays as it was typed.
key_sto:
        .phase store "Copy X into the memory"
        c exchange m
        m -> c
        clear status                ; the next number replaces X
        go to rest

; Exchange X and Y.
key_swap:
        .phase swap "Exchange X and Y"
        stack -> a                  ; take Y off the stack,
        c -> stack                  ; put X in its place
        a exchange c[w]
        go to new_x

; Roll the stack down: X goes round to T.
key_roll:
        .phase roll "Roll down: Y comes to X, and X goes to T"
        down rotate
        go to new_x

; RCL: the memory comes in as a new number.
key_rcl:
        .phase recall "Bring the memory into X"
        jsb make_room
        m -> c
        go to new_x

; Pi comes in as a new number.
key_pi:
        .phase pi "Write π into X, a digit at a time"
        .tell why_pi
        jsb make_room
        0 -> c[w]
        12 -> p
        .digits 3.141592654

; Show the finished number in C. The next one will lift it.
new_x:
        clear status
        1 -> lift
        far go to format

; Push X, unless the last key left it to be replaced.
make_room:
        if lift = 0
        then go to .done
        c -> stack
        .say "The old X moves up to Y."
.done:  return
