; Long multiplication, division and square root, a digit at a time.
; Trick, no register to spare: the head stays in C beside the
; multiplier or the quotient, so these serve the arithmetic keys, which
; have only A, B and C, as well as the functions.

; Multiply by shifting and adding, the last digit first.
;   in   B = multiplicand, below ten; A = multiplier, in digits 12-3
;   out  A = product, cut short; P = 12; B and the head in C are kept
multiply:
        a exchange c[m]
.by_c:  0 -> a[w]
        2 -> p
.next:  shift right a[w]            ; the next digit is worth ten times more
        p + 1 -> p
        .number digit_worth whole=c[p] exponent=left_power+p-12 if longhand = 1
        go to .count
.add:   a + b -> a[w]
        .probe product j=12-p digit=c constant=b y=a
.count: c - 1 -> c[p]               ; add as often as the digit says
        if no carry go to .add
        .number total digits=a exponent=left_power+right_power+p-12 if longhand = 1
        .tell work_product if longhand = 1
        if p # 12
        then go to .next
        return

; Divide by subtracting and shifting. The eleventh digit of the
; quotient takes the sign's place, so the sign moves to a flag.
;   in   A = dividend, below ten times B = divisor; C = head
;   out  A = 11 digits of the quotient, C = its exponent; P = 12; B is kept
;   exit to improper if the divisor is 0; but tan 90 overflows
divide: if c[s] = 0
        then go to .begin
        1 -> negative
.begin: 0 -> c[ms]
        13 -> p
        go to .place
        .probe quotient j=13-p digit=c constant=b remainder=a
.try:   a - b -> a[w]               ; subtract while the divisor fits
        if no carry go to count_fit
        a + b -> a[w]               ; once too often: put it back
        .number digit_worth whole=c[p] exponent=c-decades+p-12 if longhand = 1
        .number left_over digits=a exponent=c-decades+right_power+p-12 if longhand = 1
        .tell work_quotient if longhand = 1
        shift left a[w]             ; bring down a zero
.place: if c[ms] >= 1
        then go to .next
        c - 1 -> c[x]               ; no place is spent on a leading zero,
        if a[w] >= 1                ; unless all are zeros
        then go to .try
.next:  p - 1 -> p
        if p # 2
        then go to .try
        0 -> a[w]
        a exchange c[ms]
        .into shift_down

        .flag past_right s6

; The divisor has fitted once more.
; Trick, no test for zero: only a divisor of 0 fits ten times.
count_fit:
        c + 1 -> c[p]
        if no carry go to divide.try
        .tell why_no_quotient if not circular
        if circular = 0
        then go to improper
        .tell why_pole
        c + 1 -> c[xs]              ; past 1e100
        if past_right = 0
        then go to finish
        c - 1 -> c[s]               ; at 270 degrees it has the sine's minus
        .into finish

; The square root. Raising the root r by a unit u uses up 2u(r + u/2)
; of the radicand. So this divides half the radicand by r + u/2:
; the root so far, with a 5 behind it.
;   in   A = radicand, below 100
;   out  A = the root, to eleven decimals
;   uses C; keeps B; leaves P = 12
root:   shift right a[w]            ; half is a tenth,
        a exchange c[w]
        c -> a[w]
        c + c -> c[w]
        c + c -> c[w]
        a + c -> a[w]               ; five times
        0 -> c[w]
        11 -> p
        load constant 5
        12 -> p
        go to .try
.count: c + 1 -> c[p]
        .probe root j=12-p digit=c x=c remainder=a
.try:   a - c -> a[w]               ; subtract while the trial root fits
        if no carry go to .count
        a + c -> a[w]               ; once too often: put it back
        .number digit_worth whole=c[p] exponent=left_power+p-12 if longhand = 1
        .number left_over digits=a exponent=left_power+left_power+p-12 if longhand = 1
        .tell work_root if longhand = 1
        shift left a[w]             ; bring down a zero
        p - 1 -> p
        shift right c[wp]           ; the 5 goes behind the digit to find
        if p # 0
        then go to .try
        a exchange c[w]
        go to restore_pointer
