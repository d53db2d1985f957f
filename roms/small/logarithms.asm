; ln, log, e^x and x^y. The powers of ten are dealt with here, and the
; rest in stages.asm. For X = m 10^e and a power p,
;
;       ln X = (e + 1) ln 10 - ln(10 / m)
;       e^p = 10^n e^r, where p = n ln 10 + r
;
; These keys use only A, B and C, so they keep T.

        .flag base_ten s10
        .flag power s11

; Split X. Zero and below have no logarithm, which is improper.
;   in   C = X
;   out  to turning_pass: A = m, C = head
logarithm:
        .tell name_logarithm_key
        if c[s] >= 1
        then go to improper
        if c[m] = 0
        then go to improper
        jsb unpack
        .number from digits=a
        .number decades whole=c+1
        .tell why_up_to_ten
        select rom go to turning_pass

; After the last stage m is so near 10 that ln(10 / m) is 1 - m/10.
;   in   A = m, C = the counts, P = 12
;   out  to table_pass: A = that logarithm
last_logarithm:
        .tell factors_counted
        .phase remainder "One shift gives the gap's logarithm"
        0 -> b[w]
        a exchange b[w]
        a - b -> a[wp]              ; 10 - m: the borrow supplies the 10
        shift right a[w]
        .number remainder digits=a
        .tell why_gap_shifted
.sum:   go to table_pass            ; last_angle crosses to this jump too

; Put the powers of ten back, by adding ln 10 for each.
;   in   A = ln(10 / m), C = head with exponent e, P = 12
;   out  to use_logarithm: A = digits, C = head of ln X; B as from ln_ten
add_decades:
        .number sum digits=a
        .tell logarithms_summed
        .phase decades "Put back ln 10 for each power of ten"
        shift right a[w]            ; to the scale of ln_ten
        jsb ln_ten
        if c[xs] = 0
        then go to .from_one
        c - 1 -> c[s]
        0 - c - 1 -> c[x]           ; -e - 1 to add
        always go to .count
.from_one:
        a exchange c[w]
        0 - c -> c[w]               ; -ln(10 / m), with e + 1 to add
        a exchange c[w]
.add:   a + b -> a[w]
.count: c - 1 -> c[x]
        if no carry go to .add
        0 - c -> c[x]               ; the count ended at -1, and the exponent is 1
        .number logarithm digits=a exponent=c sign=c
        .tell why_decades_less_sum
        select rom go to use_logarithm

; Only x^y multiplies the logarithm.
;   in   as add_decades leaves it
use_logarithm:
        jsb normalise
        if power = 0
        then go to pick_base
        .into times_y

; The end of ln and log.
;   in   A = digits, C = head of ln X; B as from ln_ten
pick_base:
        if base_ten = 0
        then go to finish
        .phase divide "Divide by ln 10"
        .tell why_base_ten
        .number size digits=a exponent=c
        .number ln_ten digits=b exponent=1
        .text ratio "{size} / {ln_ten}"
        shift right a[w]            ; as B is
        go to quotient

; e^X.
;   in   C = X
exponential:
        .number input packed=c
        .text goal "exp({input})"
        jsb unpack
        go to power_of_e

; Bring a power to fixed point.
;   in   A = digits, C = head
;   out  to take_decades
power_of_e:
        .phase reduce "Take out ln 10 for each power of ten" if power
        .number uncut digits=a exponent=c
        jsb normalise
        shift left a[w]
        jsb hundreds                ; which are in digit 13, after that shift
        select rom go to take_decades

; Split the power's size into n ln 10 + r.
;   in   A = the size, with tens in digit 12; C = head, with an
;        exponent above 0 if the size is 1000 or more
;   out  to table_pass: A = r, C = head with exponent n
take_decades:
        1 -> forward                ; also after arc, or after x^y's ln
        .number power_of_e digits=a exponent=c+1
        .number huge whole=c
        jsb ln_ten
        if c[x] = 0
        then go to .try
        0 -> a[w]
        c + 1 -> c[xs]
.count: c + 1 -> c[x]
.try:   a - b -> a[w]
        if no carry go to .count
        a + b -> a[w]               ; it did not fit: put it back
        shift left a[w]             ; units in digit 12
        .number decades whole=c
        .number rest digits=a
        .tell power_split
        go to table_pass

; The end of e^x, or on to the middle of ln.
; Trick, e^-x is 1 / e^x: the reciprocal is there already.
;   in   A = the product of the factors, C = head, P = 12
multiplied:
        if forward = 0
        then go to last_logarithm
        .tell factors_multiplied
        if negative = 0
        then go to summed.done      ; which crosses to finish
        .phase divide "The power was negative: take 1 over that"
        .tell why_negative_power
        0 -> negative
        select rom go to inverse
