; After the key 1, it counts in C for ever.
idle:   if s0 = 0
        then go to idle
        keys -> rom address
        .org 34
loop:   c + 1 -> c[w]
        if no carry go to loop
