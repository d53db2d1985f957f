; A ROM with a little of everything that the screen shows. Its only key is sin.
.flag busy s5

idle:   0 -> s0
        if s0 = 0
        then go to idle
        keys -> rom address

        .org 53
; Fills A and C, and tells a short story about it.
; This second line of its contract is long enough that no pane in these tests has room for all of it on one row, so it wraps.
sine:   .phase prepare "Get the numbers ready, which takes a sentence of two lines"
        .why "A reason stands under the title."
        1 -> s5
        12 -> p                         ; a comment that is too long for a narrow pane, so that it has to be wrapped
        .digits 31415926535
        .number circumference digits=c
        .say "A remark."
        .equation "1/3 = 0.33333333333333 + 0.33333333333333 - 0.33333333333333"
        c -> a[w]
        jsb a_routine_with_a_long_name

        .phase turn "Turn"
        .why "Each step is a triangle."
        .picture fan x="4" y="0"
        3 -> p
        .picture fan x="4" y="2"
        .caption "The first turn"
.loop:  p - 1 -> p
        if p # 0
        then go to .loop
        .picture fan x="3.8" y="2.4"
        .caption "The second turn"
        .caption "has two captions"
        .equation "2 + 2 = 4"
        a - 1 -> a[xs]

        .phase sum_of_three_numbers "Add"
        .work "1 + 2*3 = 7"
        0 -> a[xs]
        .work "7 + 0.33333333333333*3 + 0.11111111111111*9 - 1 = 8"
        go to idle

a_routine_with_a_long_name: c -> data address ; no room beside it
        c -> data
        return
