; Halve C: five times it, over ten. A shift alone would divide by ten.
        c -> a[w]
        c + c -> c[w]
        c + c -> c[w]
        a + c -> c[w]
        shift right c[w]
