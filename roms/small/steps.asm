; The step tables: what the probes of stages.asm and longhand.asm show.
; This file emits no word. The flags tell which of the eight tables the
; one loop of stages.asm is filling.

        .table take_angles "find the digits: take angles away" if circular and forward and not turning
        .column j "j" whole=c[13]+1
        .column digit ""
        .column made "count" whole=9-digit
        .column constant "atan(10^-j)°" digits=b exponent=1 entry optional
        .column remainder "remainder°" digits=a exponent=1
        .column angle_left "" "{remainder}"
        .column estimate "result so far" "{sign}{folded}({angle} - {remainder})"
        .row "Stage 1 goes on, and counts in its next digit." if start and j = 1 and p < 12
        .row "Stage {j}: how often does about {constant:4}° fit into about {remainder:4}°?" if start
        .row "Stage {j}: it fitted, and about {remainder:4}° remain."

        .table rotate "apply them: turn the vector" if circular and forward and turning
        .column j "j" whole=c[13]+1
        .column digit "left"
        .column x "x" digits=m
        .column y "y" digits=a
        .column angle_left "" "{angle} - atan({y} / {x})"
        .column heading "points at°" "atan({y} / {x})"
        .row "Stage 1 goes on, and counts in its next digit." if start and j = 1 and p < 12
        .row "Stage {j}: turns to make: {digit}. Each is two shifts and two additions." if start
        .row "Stage {j}: (x, y) went to (x - y/10^{j}, y + x/10^{j}); {digit} more to go."

        .table vector "find the digits: turn to the axis" if circular and not forward and turning
        .column j "j" whole=c[13]+1
        .column digit ""
        .column made "count" whole=9-digit
        .column x "x" digits=a optional
        .column y "y" digits=m
        .column angle_left "" "atan({y} / {x})"
        .column estimate "result so far" "{unfold}({start} - atan({y} / {x}))"
        .row "Stage 1 goes on, and counts in its next digit." if start and j = 1 and p < 12
        .row "Stage {j}: turn towards the axis while y does not go below 0." if start
        .row "Stage {j}: (x, y) went to (x + y/10^{j}, y - x/10^{j})."

        .table sum_angles "apply them: add up the angles" if circular and not forward and not turning
        .column j "j" whole=c[13]+1
        .column digit "left"
        .column constant "atan(10^-j)°" digits=b exponent=1 entry
        .column sum "sum°" digits=a exponent=1
        .row "Stage 1 goes on, and counts in its next digit." if start and j = 1 and p < 12
        .row "Stage {j}: angles of about {constant:4}° to add: {digit}." if start
        .row "Stage {j}: added one; {digit} more to go."

        .table take_logs "find the digits: take logs away" if not circular and forward and not turning
        .column j "j" whole=c[13]+1
        .column digit ""
        .column made "count" whole=9-digit
        .column constant "ln(1+10^-j)" digits=b entry optional
        .column remainder "remainder" digits=a
        .column estimate "result so far" "10^{decades} * exp({rest} - {remainder})" if not negative
        .column estimate "result so far" "1 / (10^{decades} * exp({rest} - {remainder}))" if negative
        .row "Stage 1 goes on, and counts in its next digit." if start and j = 1 and p < 12
        .row "Stage {j}: how often does about {constant:4} fit into about {remainder:4}?" if start
        .row "Stage {j}: it fitted, and about {remainder:4} remains."

        .table grow "apply them: multiply up" if not circular and forward and turning
        .column j "j" whole=c[13]+1
        .column digit "left"
        .column y "product" digits=a
        .row "Stage 1 goes on, and counts in its next digit." if start and j = 1 and p < 12
        .row "Stage {j}: factors of 1 + 10^-{j} to multiply by: {digit}." if start
        .row "Stage {j}: a shift and an addition; {digit} more to go."

        .table factor "find the digits: multiply up" if not circular and not forward and turning
        .column j "j" whole=c[13]+1
        .column digit ""
        .column made "count" whole=9-digit
        .column x "product" digits=a
        .column estimate "result so far" "({decades}*ln(10) - ln({x} / {from}))" if not base_ten and not power
        .column estimate "result so far" "({decades}*ln(10) - ln({x} / {from})) / ln(10)" if base_ten
        .column estimate "result so far" "exp({first} * ({decades}*ln(10) - ln({x} / {from})))" if power
        .row "Stage 1 goes on, and counts in its next digit." if start and j = 1 and p < 12
        .row "Stage {j}: multiply by 1 + 10^-{j} while the product stays under 10." if start
        .row "Stage {j}: a shift and an addition make about {x:7}."

        .table sum_logs "apply them: add up the logarithms" if not circular and not forward and not turning
        .column j "j" whole=c[13]+1
        .column digit "left"
        .column constant "ln(1+10^-j)" digits=b entry
        .column sum "sum" digits=a
        .row "Stage 1 goes on, and counts in its next digit." if start and j = 1 and p < 12
        .row "Stage {j}: logarithms of about {constant:4} to add: {digit}." if start
        .row "Stage {j}: added one; {digit} more to go."

; Inside a function the long arithmetic is left out, to keep the stages in view.
        .table product "long multiplication, without the exponents" if longhand = 1
        .column digit "to do"
        .column constant "multiplicand" digits=constant optional
        .column y "product" digits=y exponent=-j
        .column estimate "result so far" digits=y exponent=c-j sign=c
        .row "This digit of the multiplier is 0: there is nothing to add." if start and digit = 0
        .row "This digit of the multiplier is {digit}: add the multiplicand that often." if start
        .row "Added the multiplicand; {digit} more to go."

        .table quotient "long division, without the exponents" if longhand = 1
        .column digit "fits"
        .column constant "divisor" digits=constant optional
        .column remainder "remainder, shifted" digits=remainder
        .column estimate "result so far" digits=c[ms] exponent=c if not negative
; The divisor's first digit is not 0, so it serves as a minus.
        .column estimate "result so far" digits=c[ms] exponent=c sign=b[12] if negative
        .row "Place {j}: subtract the divisor while it fits, to find the next digit." if digit = 0
        .row "Place {j}: it fitted, so the digit is {digit} so far."

        .table root "long square root, without the exponent" if longhand = 1
        .column digit "fits"
        .column x "trial root" digits=x optional
        .column remainder "half the remainder" digits=remainder exponent=-j
        .column estimate "result so far" digits=x[12-p] exponent=b
        .row "Place {j}: subtract the trial root, the root so far with a 5 behind it, while it fits." if start
        .row "Place {j}: it fitted, so the digit is {digit} so far."
