; ln and log. The size of ln X is written as
;
;       ln(high / low) + n ln 10
;
; with both terms positive, so nothing cancels on either side of 1.
; The first is found by factor.

        .flag base_ten s9
        .flag power s10
        .flag near_one s11          ; high / low is below 1.1

; Split X. Zero and below have no logarithm, which is improper.
;   in   A = digits, C = head of X
;   out  to factor: A = high - low, C = low, M = head, scratch = n
logarithm:
        .phase split "Split off the powers of ten"
        if c[s] >= 1                ; negative
        then go to .none
        if a[w] >= 1                ; not zero
        then go to .positive
.none:
        .why "x^y goes by the logarithm of x." if power
        .tell why_no_logarithm
        if power = 0
        then go to .blink
        stack -> a                  ; x^y drops the stack all the same
.blink: far go to function_improper
.positive:
        .tell why_power if power
        .equation "{goal} = ln({input}) / ln(10)" if base_ten
        if c[xs] = 0
        then go to .decades
        0 - c - 1 -> c[x]           ; below 1, n = -exponent - 1
        0 - c - 1 -> c[s]           ; and the logarithm is negative
.decades:
        c -> data                   ; park n
        c exchange m
        m -> c
        if c[s] = 0                 ; is X at least 1?
        then go to .above
        0 -> c[w]
        13 -> p
        load constant 1
        a exchange c[w]             ; high = 10, low = the mantissa
        go to .gap
.above: 0 -> c[w]
        12 -> p
        load constant 1             ; high = the mantissa, low = 1
        go to .room
.double:
        a exchange b[w]             ; double both while high stays below 10:
        c + c -> c[w]               ; a longer low has more significant digits
.room:  a -> b[w]
        a + b -> a[w]
        a exchange b[w]
        if b[s] = 0                 ; would twice high be below 10?
        then go to .double
.gap:
        .number high digits=a
        .number low digits=c
        .number decades whole=m
        .tell why_split_logarithm
        .retitle "Go by logarithms: first find ln X" if power
        a - c -> a[w]               ; the gap
        a -> b[w]
        shift left a[w]
        if a >= c[w]                ; is the gap a tenth of low, or more?
        then go to .ready
        1 -> near_one
.ready: a exchange b[w]
        far go to factor

; Add n ln 10, the units of n and then its tens. x^y magnifies any
; error here, so the sum keeps 14 digits.
;   in   A = digits, C = head, scratch = n
add_decades:
        .number sum digits=a exponent=c
        .equation "{summed} = {sum}"
        .phase decades "Add ln 10 for each power of ten" if decades > 0
        .tell why_decades if decades > 0
        c exchange m
        data -> c                   ; n
        if c[x] = 0                 ; from 0.1 to 10 there is none
        then go to use_logarithm
        m -> c
        go to .level
.down:  shift right a[w]            ; to the scale of ln_ten
.level: c + 1 -> c[x]
        if no carry go to .down
        c - 1 -> c[x]               ; that scale is exponent -1
        c exchange m
        jsb ln_ten
        data -> c
        0 -> p
        jsb accumulate              ; the units of n
        1 -> p
        if c[p] = 0                 ; no tens
        then go to use_logarithm
        if b[s] = 0                 ; has the sum moved down a place already?
        then go to .tens
        shift right a[w]            ; if not, it must now
        c exchange m
        c + 1 -> c[x]
        c exchange m
.tens:  jsb ln_ten                  ; at this scale it is 10 ln 10
        1 -> p
        jsb accumulate

; Do with the logarithm what the key wants.
;   in   A = digits, M = head
use_logarithm:
        .number logarithm digits=a exponent=m
        .equation "{sum}{tens} = {logarithm}" if decades > 0
        m -> c
        if power = 0
        then go to .logarithm
        go to times_y
.logarithm:
        if base_ten = 0
        then go to .natural
        .phase divide "Divide by ln 10"
        .tell why_base_ten
        jsb ln_ten
        shift right b[w]            ; log = ln / ln 10
        .number ln_ten digits=b
        .text ratio "{logarithm} / {ln_ten}"
        far go to function_quotient
.natural:
        far go to function_result

; Add B to A as often as digit P of C says. On overflow both move down
; a place, and the exponent goes up.
;   in   M = head of A
accumulate:
        c - 1 -> c[p]               ; any left to add?
        if no carry go to .add
        return
.add:   a + b -> a[w]
        if no carry go to accumulate
        shift right a[w]
        a + 1 -> a[s]               ; the carry
        shift right b[w]
        c exchange m
        c + 1 -> c[x]               ; the exponent, in M
        c exchange m
        go to accumulate

; Fetch ln 10.
;   out  B = ln 10, with the units in digit 13
;   uses P; keeps C
ln_ten:
        b exchange c[w]
        13 -> p
        .digits 2.3025850929940
        b exchange c[w]
        return

; Long arithmetic called from this page comes back through here.
return_to_logs:
        return
