; Decimal CORDIC for logarithms. Multiplying by 1 + 10^-j is a shift
; and an addition, and adds ln(1 + 10^-j) to the logarithm. Each stage
; does so up to nine times.

; For ln: multiply low while it stays under high, and count. The gap
; between them is kept multiplied by 10^j, so it loses no digits.
;   in   A = high - low, C = low, M = head
;   out  to last_logarithm: A = gap, B = midpoint, M = head with the counts
factor:
        .phase digits "Multiply up to it by easy factors"
        .text and_two ", and so is 2"
        .tell why_factors
        12 -> p
        go to .first
.double:
        c + c -> c[w]               ; stage 0's factor is 2
        c exchange m
        c + 1 -> c[p]               ; count it
        c exchange m
        .number product digits=c
        .number stage whole=12-p
        .tell draw_factor
        .probe factor j=12-p digit=m x=c remainder=a
.first: a - c -> a[w]               ; the gap loses what low would gain
        if no carry go to .double
        a + c -> a[w]               ; that would pass high: undo it
.next:  shift left a[w]             ; the gap takes the next stage's scale
        p - 1 -> p
        go to .try
.grow:  a exchange c[w]             ; only A can add B, so low goes there
        a -> b[w]
        jsb shift_j
        a + b -> a[w]               ; low' = low + low 10^-j
        a exchange c[w]
        c exchange m
        c + 1 -> c[p]               ; count the factor
        c exchange m
        .number product digits=c
        .number stage whole=12-p
        .tell draw_factor
        .probe factor j=12-p digit=m x=c remainder=a
.try:   a - c -> a[w]               ; the gap loses what low would gain
        if no carry go to .grow
        a + c -> a[w]               ; that would pass high: undo it
        if p # 8
        then go to .last
        if near_one = 0             ; a large logarithm has its 13 digits
        then go to .midpoint        ; after stage 4
.last:  if p # 6                    ; near 1 it takes all six
        then go to .next
.midpoint:
        .number gap digits=a exponent=p-12
        .series factors " * {factor}^{digit}" counts=m[12-6]
        .tell close_gap
        a -> b[w]                   ; half is five tenths
        a + b -> a[w]
        a + b -> a[w]
        a + b -> a[w]
        a + b -> a[w]
        a exchange b[w]
        shift right b[w]            ; five tenths of the gap,
        jsb shift_j                 ; at the scale of low
        a exchange c[w]
        a + b -> a[w]               ; low + half the gap
        a exchange b[w]             ; B = midpoint, A = gap
        .number midpoint digits=b
        a exchange c[w]
        far go to last_logarithm

; Add up the logarithms of the factors, the smallest first, so that the
; sum always has its full length.
;   in   A = digits of the last logarithm, C = head with the counts,
;        P at the last stage
;   out  to add_decades: A = digits of the sum, C = head
sum_logs:
        b exchange c[w]
        jsb stage_logarithm
        b exchange c[w]
        .number entry digits=b exponent=c
        .number count whole=c[p]
        .number stage whole=12-p
        .tell name_logarithm if count # 0
        go to .count
.add:   a + b -> a[w]               ; one factor's logarithm
        .probe sum_logs j=12-p digit=c constant=b remainder=a
.count: c - 1 -> c[p]
        if no carry go to .add
        0 -> c[p]
        if c[m] = 0                 ; no larger stage counted
        then go to .done
        shift right a[w]            ; the sum takes the next stage's scale
        c + 1 -> c[x]
        p + 1 -> p
        go to sum_logs
.done:
        .tell end_sum_logs if factors_used > 0
        far go to add_decades

; For e^r: first find how often each stage's logarithm fits into r.
;   in   A = r in tenths, up to ln 10; C = head
;   out  A = the remainder, C = head with the counts
take_logs:
        .phase digits "Split the power into easy logarithms"
        .text and_two ", and so is 2"
        .tell why_count_logs
        12 -> p
        go to .stage
.next:  shift left a[w]             ; the remainder takes the next stage's scale
.stage: b exchange c[w]
        jsb stage_logarithm
        b exchange c[w]
        go to .try
.count: c + 1 -> c[p]               ; it fitted: one more factor
        .number remainder digits=a exponent=p-13
        .number stage whole=12-p
        .tell draw_logarithm
        .probe take_logs j=12-p digit=c constant=b remainder=a
.try:   a - b -> a[w]               ; take the stage's logarithm away
        if no carry go to .count
        a + b -> a[w]               ; it did not fit: put it back
        p - 1 -> p
        if p # 5
        then go to .next

; Then multiply by those factors, the smallest first. The product is
; 1 + y 10^-j, and only y is kept, with its units in digit 13. The
; remainder is so small that it is the first y.
;   in   A = remainder, C = head with the counts
;   out  to function_result
grow:
        .number remainder digits=a exponent=-7
        .series logs "{digit}*ln({factor}) + " counts=c[12-6]
        .series factors " * {factor}^{digit}" counts=c[12-6]
        .equation "{rest} = {logs}{remainder}"
        .phase grow "Multiply those factors: shift and add"
        .tell why_grow
        6 -> p                      ; begin at stage 6
        go to .count
.multiply:
        a -> b[w]
        jsb shift_j                 ; y 10^-j
        a + b -> a[w]
        a + 1 -> a[s]               ; y' = y + y 10^-j + 1
        .number growth digits=a exponent=p-13
        .number stage whole=12-p
        .tell draw_growth
        .probe grow j=12-p digit=c y=a
.count: c - 1 -> c[p]               ; any factors left in this stage?
        if no carry go to .multiply
        shift right a[w]            ; y takes the next stage's scale
        p + 1 -> p
        if p # 12
        then go to .count
        go to .last
.double:
        a -> b[w]                   ; stage 0's factor is 2
        a + b -> a[w]
        a + 1 -> a[s]               ; y' = 2y + 1
        .number growth digits=a exponent=p-13
        .number stage whole=12-p
        .tell draw_growth
        .probe grow j=12-p digit=c y=a
.last:  c - 1 -> c[p]
        if no carry go to .double
        shift right a[w]            ; the units go to digit 12
        0 -> c[m]
        load constant 1
        a + c -> a[ms]              ; the 1 that was left out
        .number product digits=a
        .number scaled digits=a exponent=c
        .equation "(1 + {remainder}){factors} = {product}" if factors_used > 0
        .equation "1 + {remainder} = {product}" if factors_used = 0
        .equation "10^{decades} * {product} = {scaled}" if decades # 0
        far go to function_result

; The table: ln(1 + 10^-j), times 10^(j+1). Entry j starts with j nines,
; so only the rest is stored, and that starts just where P points.
;   in   P = 12 - j, for j from 0 to 6
;   out  C = the entry; P is kept
stage_logarithm:
        0 -> c[w]
        c - 1 -> c[m]
        if p # 12
        then go to .one
        .digits 6931471805599       ; 6.931471805599
        12 -> p
        return
.one:   if p # 11
        then go to .two
        .digits 531017980432        ; 9.531017980432
        11 -> p
        return
.two:   if p # 10
        then go to .three
        .digits 50330853168         ; 9.950330853168
        10 -> p
        return
.three: if p # 9
        then go to .four
        .digits 5003330835          ; 9.995003330835
        9 -> p
        return
.four:  if p # 8
        then go to .five
        .digits 500033331           ; 9.999500033331
        8 -> p
        return
.five:  if p # 7
        then go to .six
        .digits 50000333            ; 9.999950000333
        7 -> p
        return
.six:   .digits 5000003             ; 9.999995000003
        6 -> p
        return

; Divide B by 10^j. No register is free to count in, so it is unrolled.
;   in   P = 12 - j, for j from 1 to 6
shift_j:
        shift right b[w]            ; stage 1: a tenth
        if p # 11
        then go to .two
        return
.two:   shift right b[w]            ; stage 2
        if p # 10
        then go to .three
        return
.three: shift right b[w]            ; stage 3
        if p # 9
        then go to .four
        return
.four:  shift right b[w]            ; stage 4
        if p # 8
        then go to .five
        return
.five:  shift right b[w]            ; stage 5
        if p # 7
        then go to .six
        return
.six:   shift right b[w]            ; stage 6: 10^-6
        return

; The steps of the four loops.
        .table factor "close the gap with factors"
        .column digit "times"
        .column x "product" digits=x
        .column remainder "gap" digits=remainder exponent=-j optional
        .column estimate "result so far" "{sign}(ln({x} / {low}){tens})" if not base_ten and not power
        .column estimate "result so far" "{sign}(ln({x} / {low}){tens}) / ln(10)" if base_ten
        .column estimate "result so far" "exp({first} * {sign}(ln({x} / {low}){tens}))" if power
        .row "Stage {j}: multiply by 1 + 10^-{j}, unless the product would pass its target." if start and j > 0
        .row "Stage 0: double the product, unless it would pass its target." if start
        .row "Stage {j}: a shift and an addition, so the count is {digit}. The gap is about {remainder:4}." if j > 0
        .row "Stage 0: doubled, so the count is {digit}. The gap is about {remainder:4}."

        .table sum_logs "add up the factors' logarithms"
        .column digit "to do"
        .column constant "ln(1+10^-j)" digits=constant exponent=-1-j entry
        .column sum "sum" digits=remainder exponent=c
        .row "Stage {j}: its factor was not used, so there is nothing to add." if start and digit = 0
        .row "Stage {j}: add {digit} × {constant:4} to the sum." if start
        .row "Stage {j}: added {constant:4}; {digit} more to go."

        .table take_logs "count the logarithms that fit"
        .column digit "fits"
        .column constant "ln(1+10^-j)" digits=constant exponent=-1-j entry optional
        .column remainder "remainder" digits=remainder exponent=-1-j
        .column estimate "result so far" "10^{decades} * exp({rest} - {remainder})"
        .row "Stage {j}: how often does {constant:4} fit into {remainder:4}?" if start
        .row "Stage {j}: {constant:4} fitted, so the count is {digit}. About {remainder:4} remains."

        .table grow "multiply those factors together"
        .column digit "to do"
        .column constant "factor - 1" "10^-{j}"
        .column y "product - 1" digits=y exponent=-1-j
        .row "Stage {j}: its factor is not needed." if start and digit = 0
        .row "Stage {j}: factors of 1 + 10^-{j} to multiply by: {digit}." if start and j > 0
        .row "Stage 0: factors of 2 to multiply by: {digit}." if start
        .row "Stage {j}: a shift and an addition; {digit} more to go." if j > 0
        .row "Stage 0: doubled; {digit} more to go."
