; Decimal CORDIC for all ten functions. Stage j, from 1 to 6, works in
; steps of 10^-j, and a step is one of
;
;   table     take away, or add, atan(10^-j) or ln(1 + 10^-j)
;   turning   y' = y + x 10^-j and x' = x - y 10^-j, or
;             m' = m + m 10^-j, a factor of 1 + 10^-j
;
; A key makes one pass of each kind. The first steps for as long as
; that fits, and counts. The second makes as many steps of the other
; kind. Forward functions begin with the table; ln and the arcs end
; with it.
;
; Trick, one loop for eight: all is in fixed point, so both passes can
; run from stage 1 down, and both count down. The first starts from
; nines, and the nines' complement of what it leaves is the second's counts.
;
; Trick, no stage 0: stage 1 has three digits to count in, 12 to 10, so
; it reaches 90 degrees or ln 10, and the table needs neither 45 nor ln 2.
; Stages 2 to 6 count in digits 9 to 5. Digit 13 holds j - 1.

        .flag tangent s10
        .flag co s11

        .org 1033
; A table pass has ended.
;   in   A = the remainder or the sum, C = the counts
counted:
        if forward = 0
        then go to summed
        .number remainder digits=a exponent=1
        .equation "{angle} = {angles} + {remainder}" if circular
        if circular = 0
        then go to one_more

; Make a pass that shifts and adds.
;   in   A = m; or A = the side that grows and M = the side that shrinks.
;        For sin, cos and tan they are the remainder and a radian: that
;        vector points at the remainder, so degrees are never converted.
;        C = as for table_pass
turning_pass:
        .phase turn "Turn a vector through those angles" if circular and forward
        .phase digits "Turn it onto the x axis, and count the turns" if circular and not forward
        .phase grow "Multiply those factors together" if forward and not circular
        .phase digits "Multiply up to 10 by factors 1 + 10^-j" if not forward and not circular
        1 -> turning

; Make a pass with the table.
;   in   A = the angle or logarithm; M = a radian, if circular;
;        C = head, with zeros between or with what the first pass left
;   out  to counted, multiplied or slope; the sign is in negative
table_pass:
        .number staged whole=1
        .number reducing whole=0
        .number reducing whole=1 if circular and forward and not turning
        .text sign ""
        .text sign "-" if c[s] # 0
        .text sign "-" if negative
        .text folded "tan" if tangent and not co
        .text folded "1 / tan" if tangent and co
        .text folded "sin" if not tangent and not co
        .text folded "cos" if not tangent and co
        .number pole whole=0
        .number pole whole=1 if co and tangent and angle = 0
        .say "{angle}° is there already." if reducing = 1 and angle = input
        .equation "{goal} = {sign}{folded}({angle})" if reducing = 1 and pole = 0 and angle # input
        .equation "cos({input}) = 0" if reducing = 1 and pole = 1 and size < 1e22
        .phase digits "Count how often each atan(10^-j) fits" if reducing = 1
        .phase digits "Count how often each ln(1 + 10^-j) fits" if forward and not circular and not turning
        .phase sum "Add up the angles of those turns" if circular and not forward and not turning
        .phase sum "Add up the logarithms of those factors" if not circular and not forward and not turning
        if c[s] = 0
        then go to .begin
        1 -> negative
        0 -> c[s]
.begin: 0 - c - 1 -> c[ms]          ; the counts, and 9 for "before stage 1"
        11 -> p

; Go on to the next count, and to the next stage unless it is stage 1's too.
advance:
        p - 1 -> p
        if c[s] >= 1
        then go to .stage
        if p # 9
        then go to step.test
.stage: c + 1 -> c[s]
        b exchange c[w]             ; the counts wait in B; runs on into entry

        .org 1272
; Make one step.
;   in   B = the stage's entry, in a table pass
step:   if turning = 0
        then go to .table
        a -> b[w]
        jsb shift_j
        if circular = 0
        then go to .add
        c exchange m                ; the counts wait in M
        b exchange c[w]
        a exchange b[w]             ; A shrinks by C, and B grows
        a - c -> c[w]
        if no carry go to .fits
        a exchange c[w]             ; that would cross the axis: put all back
        a exchange b[w]
        c exchange m
        go to .next

        .org 1157
.table: if forward = 0
        then go to .add
        a - b -> a[w]               ; take the entry away
        if no carry go to .made
        a + b -> a[w]               ; it did not fit: put it back
        jsb .next                   ; a jump that the carry cannot stop

        .org 1142
.undo:  a - b -> a[w]               ; that factor would pass 10
        jsb .next                   ; a jump, as above

        .org 1172
.fits:  a exchange b[w]             ; B is the side from before it shrank
        c exchange m
        jsb shift_j
.add:   a + b -> a[w]
        if a[s] >= 1
        then go to .undo
.made:  c - 1 -> c[p]
        .probe take_angles digit=c
        .probe rotate digit=c
        .probe vector digit=c
        .probe sum_angles digit=c
        .probe take_logs digit=c
        .probe grow digit=c
        .probe factor digit=c
        .probe sum_logs digit=c
.test:  if c[p] >= 1                ; any steps left to make, or to try?
        then go to step
.next:  if p # 5                    ; was that stage 6?
        then go to advance
; The counts of a first pass, for the equations that follow it.
        .number q1 whole=27-c[12]-c[11]-c[10]
        .number q2 whole=9-c[9]
        .number q3 whole=9-c[8]
        .number q4 whole=9-c[7]
        .number q5 whole=9-c[6]
        .number q6 whole=9-c[5]
        .text angles "{q1}*atan(0.1) + {q2}*atan(0.01) + {q3}*atan(0.001) + {q4}*atan(0.0001) + {q5}*atan(0.00001) + {q6}*atan(0.000001)"
        .text logs "{q1}*ln(1.1) + {q2}*ln(1.01) + {q3}*ln(1.001) + {q4}*ln(1.0001) + {q5}*ln(1.00001) + {q6}*ln(1.000001)"
        .text factors "1.1^{q1} * 1.01^{q2} * 1.001^{q3} * 1.0001^{q4} * 1.00001^{q5} * 1.000001^{q6}"
        0 -> c[s]
        if turning = 0
        then go to counted
        0 -> turning
        if circular = 0
        then go to multiplied
        c exchange m                ; the counts wait in M
        b exchange c[w]
        0 -> c[w]
        select rom go to slope

        .org 1002
; For e^x: the remainder r is so small that e^r is 1 + r.
one_more:
        .number remainder digits=a
        .text product_of_factors "{factors}"
        .equation "{rest} = {logs} + {remainder}"
        12 -> p
        a + 1 -> a[p]
        jsb turning_pass            ; a jump that the carry cannot stop

        .org 1016
; Divide B by 10^j.
; Trick, a borrowed digit: A stays below ten, so its top digit counts.
;   in   digit 13 of C = j - 1
shift_j:
        c -> a[s]
.again: shift right b[w]
        a - 1 -> a[s]
        if no carry go to .again
        0 -> a[s]
        return
