; Long multiplication and square root, a digit at a time.
; They work on digits alone: the caller looks after the head.
; This page may call them, and two more: see back_to_caller.

; Square a number.
;   in   B = the number, below ten
;   out  as multiply
square:
        b -> c[w]

; Multiply by all 13 digits of C. Otherwise as multiply.
multiply_long:
        0 -> p

; Multiply by shifting and adding, the last digit first.
;   in   B = multiplicand, below ten; digits 12 to P of C = multiplier
;   out  A = product, cut short; B and the rest of C are kept
multiply:
        0 -> a[w]
        .number digit_worth whole=c[p] exponent=right_power+p-12 if not function
        go to .count
.add:   a + b -> a[w]
        .probe product j=12-p digit=c constant=b y=a
.count: c - 1 -> c[p]               ; add as often as the digit says
        if no carry go to .add
        .number total digits=a exponent=left_power+right_power+p-12 if not function
        .tell work_product if not function
        shift right a[w]            ; the next digit is worth ten times more
        p + 1 -> p                  ; on to the next digit
        .number digit_worth whole=c[p] exponent=right_power+p-12 if not function
        if p # 12
        then go to .count
        go to .units
.again: a + b -> a[w]
        .probe product j=12-p digit=c constant=b y=a
.units: c - 1 -> c[p]               ; no shift follows the last digit
        if no carry go to .again
        .number total digits=a exponent=left_power+right_power+p-12 if not function
        .tell work_product if not function

; Return. The return address has no page, so the flags pick a return
; that stands on the caller's page. Some emulators would not obey a
; delayed select straight before the return.
back_to_caller:
        if function = 0
        then go to .return          ; an arithmetic key, on this page
        if logs = 0
        then go to .angles
        far go to return_to_logs
.angles:
        far go to return_to_angles
.return:
        return

; The square root. Raising the root r by a unit u uses up 2u(r + u/2)
; of the radicand. So this divides half the radicand by r + u/2:
; the root so far, with a 5 behind it.
;   in   A = radicand, below 100
;   out  C = 13 digits of the root
;   uses A, B, P
root:
        shift right a[w]            ; half is a tenth,
        a -> b[w]
        a + b -> a[w]
        a + b -> a[w]
        a + b -> a[w]
        a + b -> a[w]               ; five times
        0 -> c[w]
        12 -> p
        load constant 5
        12 -> p
.place: shift right c[wp]           ; the 5 goes behind the digit to find
        go to .try
.count: c + 1 -> c[p]
        .probe root j=12-p digit=c x=c remainder=a
.try:   a - c -> a[w]               ; subtract while the trial root fits
        if no carry go to .count
        a + c -> a[w]               ; once too often: put it back
        .number digit_worth whole=c[p] exponent=left_power+p-12 if not function
        .number left_over digits=a exponent=left_power+left_power+p-12 if not function
        .tell work_root if not function
        shift left a[w]             ; bring down a zero
        p - 1 -> p
        if p # 15                   ; P wraps to 15 after digit 0
        then go to .place
        go to back_to_caller

; The steps of these two, and of quotient. Inside a function they are left out, to keep its own in view.
        .table product "long multiplication, without the exponents" if not function
        .column digit "to do"
        .column constant "multiplicand" digits=constant optional
        .column y "product" digits=y exponent=-j
        .column estimate "result so far" digits=y exponent=c-j sign=c
        .row "This digit of the multiplier is 0: there is nothing to add." if start and digit = 0
        .row "This digit of the multiplier is {digit}: add the multiplicand that often." if start
        .row "Added the multiplicand; {digit} more to go."

        .table quotient "long division, without the exponents" if not function
        .column digit "fits"
        .column constant "divisor" digits=constant optional
        .column remainder "remainder" digits=remainder exponent=-j
        .column estimate "result so far" digits=digit exponent=data0 sign=data0
        .row "Place {j}: subtract the divisor while it fits, to find the next digit." if start
        .row "Place {j}: it fitted, so the digit is {digit} so far."

        .table root "long square root, without the exponent" if not function
        .column digit "fits"
        .column x "trial root" digits=x optional
        .column remainder "half the remainder" digits=remainder exponent=-j
        .column estimate "result so far" digits=x[12-p] exponent=data0
        .row "Place {j}: subtract the trial root, the root so far with a 5 behind it, while it fits." if start
        .row "Place {j}: it fitted, so the digit is {digit} so far."
