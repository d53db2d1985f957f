; Long division to the last digit, for the decimal ROM's remainders.
; It belongs with longhand.asm, on the same page.

; Divide by subtracting and shifting.
;   in   A = dividend, below ten times B = divisor
;   out  C = 13 digits of the quotient; B is kept
divide:
        12 -> p

; Divide to fewer digits: the first one goes to digit P. Otherwise as divide.
divide_from_p:
        0 -> c[w]
        go to .try
.count: c + 1 -> c[p]
        .probe quotient j=12-p digit=c constant=b remainder=a
.try:   a - b -> a[w]               ; subtract while the divisor fits
        if no carry go to .count
        a + b -> a[w]               ; once too often: put it back
        shift left a[w]             ; bring down a zero
        p - 1 -> p
        if p # 15                   ; P wraps to 15 after digit 0
        then go to .try
        go to back_to_caller
