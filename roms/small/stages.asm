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
;
; So during a pass C holds "the counts", and P points at one of them:
;
;   digit   13      12 11 10    9  8  7  6  5    2 1 0
;           j - 1   stage 1     2  3  4  5  6    the exponent
;
; Each function takes this way, from left to right:
;
;             first pass     between          second pass    then
;   sin       table_pass     counted          turning_pass   slope
;   e^x       table_pass     one_more         turning_pass   multiplied
;   the arcs  turning_pass   last_angle       table_pass     summed
;   ln        turning_pass   last_logarithm   table_pass     add_decades

        .flag tangent s10
        .flag co s11

; Make a pass that shifts and adds.
;   in   A = m; or A = the side that grows and M = the side that shrinks.
;        For sin, cos and tan they are the remainder and a radian: that
;        vector points at the remainder, so degrees are never converted.
;        C = as for table_pass
turning_pass:
        .phase start "Point a vector at the angle left over" if circular and forward
        .tell vector_started if circular and forward
        1 -> turning

; Make a pass with the table. A turning pass begins in the same way.
;   in   A = the angle or logarithm; M = a radian, if circular;
;        C = head, with zeros between or with what the first pass left
;   out  to end_pass; the sign is in negative
table_pass:
        .tell begin_pass
        if c[s] = 0
        then go to .begin
        1 -> negative
        0 -> c[s]
.begin: 0 - c - 1 -> c[ms]          ; the counts, and 9 for "before stage 1"
        11 -> p

; Move P to the next count, and begin its stage. Stage 1's second and
; third counts go on with the entry that they have.
advance:
        p - 1 -> p
        if c[s] >= 1                ; any stage but the first ends here
        then go to .stage
        if p # 9                    ; is this still a count of stage 1?
        then go to step
.stage: c + 1 -> c[s]
        b exchange c[w]             ; the counts wait in B
        .into entry                 ; which comes back to start_stage

; Bring the table's entry to its true size.
;   in   C = the entry, times 10^j; B = the counts
start_stage:
        b exchange c[w]
        jsb shift_j

; Make steps until the count at P is used up, or a step does not fit.
; A vector's side that grows is g, and the side that shrinks is s.
;   in   C = the counts; A = the remainder, the sum, m or g; M = s;
;        B = the stage's entry, in a table pass
;   out  to stepped
step:
        .probe take_angles digit=c
        .probe rotate digit=c
        .probe vector digit=c
        .probe sum_angles digit=c
        .probe take_logs digit=c
        .probe grow digit=c
        .probe factor digit=c
        .probe sum_logs digit=c
        if c[p] = 0
        then go to stepped
        if turning = 0
        then go to .table
        a -> b[w]
        jsb shift_j                 ; B = m 10^-j, or g 10^-j
        if circular = 0
        then go to .add
        c exchange m                ; the counts wait in M
        b exchange c[w]
        a exchange b[w]             ; A = s, B = g, C = g 10^-j
        a - c -> c[w]               ; the new s
        if no carry go to .turn
        a exchange c[w]             ; that would cross the axis: put all back
        a exchange b[w]
        c exchange m
        go to stepped
.table: if forward = 0
        then go to .add
        a - b -> a[w]               ; take the entry away
        if no carry go to .made
        a + b -> a[w]               ; it did not fit: put it back
        always go to stepped
.turn:  a exchange b[w]             ; A = g, B = the old s
        c exchange m                ; M = the new s
        jsb shift_j
.add:   a + b -> a[w]               ; the sum, m or g grows
        if a[s] >= 1
        then go to .undo
.made:
        .tell step_made
        c - 1 -> c[p]
        always go to step
.undo:  a - b -> a[w]               ; that factor would take m past 10

; This count has no more steps.
stepped:
        .tell end_stage if p <= 10 and count > 0
        if p # 5                    ; was it stage 6's?
        then go to advance

; A pass has ended.
;   out  to counted, multiplied or slope: C = head, with the counts; P = 12
end_pass:
        12 -> p
        0 -> c[s]
        if turning = 0
        then go to counted
        0 -> turning
        if circular = 0
        then go to multiplied
        select rom go to slope

; A table pass has ended.
;   in   A = the remainder or the sum, C = the counts
counted:
        if forward = 0
        then go to summed
        .number remainder digits=a exponent=1
        .number turns_made whole=steps
        .equation "{angle} = {terms}{remainder}" if circular
        if circular = 0
        then go to one_more
        .into turning_pass

; For e^x: the remainder r is so small that e^r is 1 + r.
one_more:
        .number remainder digits=a
        .equation "{rest} = {logarithms}{remainder}"
        a + 1 -> a[p]
        always go to turning_pass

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
