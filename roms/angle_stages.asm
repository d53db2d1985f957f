; Decimal CORDIC on the circle. A shift divides by ten, so the turn of
; stage j is through atan(10^-j), and needs only shifts and additions:
;
;       x' = x - y 10^-j        y' = y + x 10^-j
;
; Each stage turns up to nine times. y is kept multiplied by 10^j, so
; that a small angle keeps its 13 digits. The turn is then
;
;       x' = x - y 10^-2j       y' = y + x

; First find how often each stage's angle fits into the given one.
;   in   A = digits, C = head of an angle from 0 to 45 degrees
;   out  to rotate: A = the remainder, C = head with the counts
take_angles:
        .phase digits "Split it into easy angles"
        .tell why_split
        c - 1 -> c[x]               ; the exponent of y, and so -j
        jsb first_stage
        if p # 5
        then go to .stage
        go to rotate                ; too small for any stage
.next:  shift left a[w]             ; the remainder is scaled as y will be
.stage: b exchange c[w]
        jsb stage_angle
        b exchange c[w]
        go to .try
.count: c + 1 -> c[p]               ; it fitted: one more turn
        .number stage_angle digits=b exponent=p-11
        .number remainder digits=a exponent=p-11
        .tell draw_split
        .probe take_angles j=12-p digit=c constant=b remainder=a
.try:   a - b -> a[w]               ; take the stage's angle away
        if no carry go to .count
        a + b -> a[w]               ; it did not fit: put it back
        p - 1 -> p
        if p # 5
        then go to .next
        2 -> p
        .digits 994                 ; the exponent of y is now -6

; Then make those turns, the smallest first. The remainder r is so
; small that tan r is r radians, so (a radian, r) in degrees is a
; vector that points at it.
;   in   A = remainder, C = head with the counts
;   out  to rotated: A = x, B = digits of y, C = head
rotate:
        .number remainder digits=a exponent=c+1
        .series turns "{digit}*atan({step}) + " counts=c[11-6]
        .equation "{angle} = {turns}{remainder}"
        .number turns_made whole=c[11]+c[10]+c[9]+c[8]+c[7]+c[6]
        .number stretched whole=turns_made
        .phase start "Point a vector at the angle left over"
        a exchange b[w]             ; the remainder is the first y
        c exchange m
        data -> c                   ; the radian is the first x
        a exchange c[w]
        m -> c
        .number radian digits=a
        .number x digits=a
        .number y digits=b exponent=c
        .tell why_start
        .phase turn "Turn it by the easy angles" if turns_made # 0
        .tell begin_turns if turns_made # 0
        6 -> p                      ; begin at stage 6,
        if c[m] >= 1                ; if any stage has a turn to make
        then go to .count
.done:
        .tell why_turn if turns_made # 0
        far go to rotated
.turn:  c exchange m                ; park the counts in M while C is busy
        b -> c[w]
        a + c -> c[w]               ; y' = y + x
        .number y digits=c exponent=m
        jsb shift_twice_j
        a - b -> a[w]               ; x' = x - y 10^-2j
        .number x digits=a
        .number divisor whole=1 exponent=12-p
        .tell draw_turn
        b exchange c[w]
        m -> c
        .probe rotate j=12-p digit=c x=a y=b
.count: c - 1 -> c[p]               ; any turns left in this stage?
        if no carry go to .turn
        0 -> c[p]
        if c[m] = 0                 ; none in the larger ones either
        then go to .done
        shift right b[w]            ; y takes the next stage's scale
        c + 1 -> c[x]
        p + 1 -> p
        .number smaller_turns whole=turn
        go to .count

; The other way round: turn a vector towards the x axis, the largest
; turns first, for as long as y stays positive, and count the turns.
;   in   A = digits of y, not zero; B = x; C = head
;   out  to last_angle: A = y, B = x, M = head with the counts
vector:
        .phase digits "Turn it to the x axis, and count the turns"
        .text start "atan({y} / {x})"
        .tell begin_turns_back
        if c[x] >= 1                ; there is no stage 0
        then go to .compare
.up:    shift left a[w]             ; skip stages that would not turn
        c - 1 -> c[x]
.compare:
        if a >= b[w]                ; would this stage turn?
        then go to .begin
        go to .up
.begin: jsb first_stage
        b -> c[w]                   ; A = y, C = x from here on
        go to .stage
.turn:  jsb shift_twice_j           ; B is y from before the turn
        a exchange c[w]
        a + b -> a[w]               ; x' = x + y 10^-2j
        a exchange c[w]
        c exchange m
        c + 1 -> c[p]               ; count the turn
        c exchange m
        .number x digits=c
        .number y digits=a exponent=m
        .number divisor whole=1 exponent=12-p
        .tell draw_turn_back
        .probe vector j=12-p digit=m x=c y=a
.try:   a -> b[w]
        a - c -> a[w]               ; y' = y - x
        if no carry go to .turn
        a exchange b[w]             ; that would cross the axis: undo it
        shift left a[w]             ; y takes the next stage's scale
        c exchange m
        c - 1 -> c[x]               ; and its exponent follows
        c exchange m
        p - 1 -> p
.stage: if p # 5                    ; past stage 6?
        then go to .try
        b exchange c[w]             ; x will be the divisor
        .number x digits=b
        .number y digits=a exponent=m
        .series turns "{digit}*atan({step}) + " counts=m[11-6]
        .tell why_no_turn_back if turn = 0
        .equation "{start} = {turns}atan({y} / {x})"
        far go to last_angle

; Add up the angles of the turns, the smallest first, so that the sum
; always has its full length.
;   in   A = digits of the last angle, C = head with the counts
;   out  to measured: A = digits of the sum, C = head
sum_angles:
        .phase sum "Add up the angles of those turns"
        .tell why_sum_angles
        5 -> p
        go to .more
.stage: shift right a[w]            ; the sum takes the next stage's scale
        c + 1 -> c[x]
        p + 1 -> p
        b exchange c[w]             ; fetch this stage's angle into B
        jsb stage_angle
        b exchange c[w]
        .number entry digits=b exponent=c
        .number count whole=c[p]
        .tell name_angle if count # 0
        go to .count
.add:   a + b -> a[w]               ; one turn's angle
        .probe sum_angles j=12-p digit=c constant=b remainder=a
.count: c - 1 -> c[p]
        if no carry go to .add
        0 -> c[p]
.more:  if c[m] >= 1                ; did a larger stage turn?
        then go to .stage
        .number sum digits=a exponent=c
        .equation "{start} = {entries} = {sum}"
        far go to measured

; Get ready for the stages, starting at the size of the argument.
;   in   C = head, with exponent -j
;   out  P = 12 - j, or 5 if j is past stage 6; M = head;
;        scratch = a radian in tens of degrees; A and B are kept
first_stage:
        c exchange m
        0 -> c[w]
        12 -> p
        .digits 5.729577951308      ; 18 / pi
        c -> data                   ; stage_angle starts from this
        m -> c
        12 -> p
.next:  p - 1 -> p                  ; a stage further
        if p # 5
        then go to .count
        go to .done
.count: c + 1 -> c[x]               ; for each step of the exponent up to 0
        if no carry go to .next
.done:  m -> c                      ; the head again
        return

; The table: atan(10^-j) in degrees, times 10^(j-1). Each entry has two
; more digits in common with the radian, so only its tail is stored.
;   in   P = 12 - j, for j from 1 to 6
;   out  C = the entry; P is kept
stage_angle:
        data -> c
        if p # 11
        then go to .two
        10 -> p
        .digits 10593137500         ; 5.710593137500
        11 -> p
        return
.two:   if p # 10
        then go to .three
        8 -> p
        .digits 386976835           ; 5.729386976835
        10 -> p
        return
.three: if p # 9
        then go to .four
        6 -> p
        .digits 6041450             ; 5.729576041450
        9 -> p
        return
.four:  if p # 8
        then go to .five
        4 -> p
        .digits 32210               ; 5.729577932210
        8 -> p
        return
.five:  if p # 7
        then go to .six
        2 -> p
        .digits 117                 ; 5.729577951117
        7 -> p
        return
.six:   0 -> p
        .digits 6                   ; 5.729577951306
        6 -> p
        return

; Divide B by 10^2j. No register is free to count in, so it is unrolled.
;   in   P = 12 - j, for j from 1 to 6
shift_twice_j:
        shift right b[w]            ; stage 1: a hundredth
        shift right b[w]
        if p # 11
        then go to .two
        return
.two:   shift right b[w]            ; stage 2
        shift right b[w]
        if p # 10
        then go to .three
        return
.three: shift right b[w]            ; stage 3
        shift right b[w]
        if p # 9
        then go to .four
        return
.four:  shift right b[w]            ; stage 4
        shift right b[w]
        if p # 8
        then go to .five
        return
.five:  shift right b[w]            ; stage 5
        shift right b[w]
        if p # 7
        then go to .six
        return
.six:   shift right b[w]            ; stage 6: 10^-12
        shift right b[w]
        return

; The steps of the four loops.
        .table take_angles "count the angles that fit"
        .column digit "fits"
        .column constant "atan(10^-j)°" digits=constant exponent=1-j entry optional
        .column remainder "remainder°" digits=remainder exponent=1-j
        .column angle_left "" "{remainder}"
        .column estimate "result so far" "{sign}{folded}({angle} - {remainder})"
        .row "Stage {j}: how often does {constant:4}° fit into {remainder:4}°?" if start
        .row "Stage {j}: {constant:4}° fitted, so the count is {digit}. About {remainder:4}° remain."

        .table rotate "turn the vector by those angles"
        .column digit "to do"
        .column x "x" digits=x
        .column y "y" digits=y exponent=-j
        .column angle_left "" "{angle} - atan({y} / {x})"
        .column heading "points at°" "atan({y} / {x})"
        .row "Stage {j}: there is no turn to make." if start and digit = 0
        .row "Stage {j}: turns to make: {digit}. Each needs only shifts and sums." if start
        .row "Stage {j}: (x, y) became (x - y/10^{j}, y + x/10^{j}); {digit} more to go."

        .table vector "turn the vector to the axis"
        .column digit "turns"
        .column x "x" digits=x optional
        .column y "y" digits=y exponent=-j
        .column angle_left "" "atan({y} / {x})"
        .column estimate "result so far" "{unfold}({start} - atan({y} / {x}))"
        .row "Stage {j}: turn towards the axis, unless y would go below 0." if start
        .row "Stage {j}: (x, y) became (x + y/10^{j}, y - x/10^{j}), so the count is {digit}."

        .table sum_angles "add up the angles of those turns"
        .column digit "to do"
        .column constant "atan(10^-j)°" digits=constant exponent=1-j entry
        .column sum "sum°" digits=remainder exponent=c
        .row "Stage {j}: it made no turn, so there is nothing to add." if start and digit = 0
        .row "Stage {j}: add {digit} × {constant:4}° to the sum." if start
        .row "Stage {j}: added {constant:4}°; {digit} more to go."
