; arc sin, arc cos and arc tan: make a vector with the wanted angle, or
; with 90 less that, and let vector measure it.

        .flag steep s11             ; x and y have changed places

; Choose the vector.
;   in   A = digits, C = head of the argument
arcs:
        .phase vector "Make a vector whose angle gives the answer"
        .number size digits=a exponent=c
        if cosine = 0
        then go to triangle
        if sine = 0
        then go to triangle

; For arc tan t the vector is (1, t), or (t, 1) from t = 1 up.
;   in   A = digits, C = head of t
slope:
        if c[xs] >= 1
        then go to .sides
        if a[w] >= 1
        then go to .steep
        go to measure               ; zero
.steep: 1 -> steep
        0 - c -> c[x]               ; the exponent of 1/t
.sides: c exchange m
        0 -> c[w]
        12 -> p
        load constant 3             ; the length that x should reach
        b exchange c[w]
        0 -> c[w]
        12 -> p
        load constant 1             ; the other side of the vector
        a exchange c[w]             ; A = x, C = y
        if steep = 0
        then go to .double
        a exchange c[w]
        shift right a[w]            ; x must not outgrow its 13 digits
        shift right c[w]
.double:
        c + c -> c[w]               ; double both until x is 3 or more:
        a exchange c[w]             ; a longer x has more significant digits
        c + c -> c[w]
        a exchange c[w]
        if a >= b[w]
        then go to .ready
        go to .double
.ready: a -> b[w]                   ; B = x, A = y
        a exchange c[w]
        m -> c
        go to measure

; For a sine s the vector is the legs of a right triangle with
; hypotenuse 5. Beyond 1 there is none, which is improper.
;   in   A = digits, C = head of s
triangle:
        if c[xs] >= 1               ; below 1
        then go to .opposite
        if c[x] = 0                 ; below 10: the gap will tell
        then go to .opposite
.none:
        .tell why_no_angle
        far go to function_improper
.opposite:
        a -> b[w]
        a + b -> a[w]
        a + b -> a[w]
        a + b -> a[w]
        a + b -> a[w]               ; the opposite leg is 5s
        .number opposite digits=a exponent=c
        c exchange m
        a exchange c[w]
        c -> data                   ; park it, with all its digits
        c -> a[w]
        m -> c
        go to .level
.down:  shift right a[w]            ; and is brought to the scale of 5
        c + 1 -> c[x]
.level: if c[x] >= 1
        then go to .down
; The other leg is the root of (5 - 5s)(5 + 5s). Near s = 1 that keeps
; the digits which 25 - 25s^2 would cancel.
        a -> b[w]
        0 -> c[w]
        12 -> p
        load constant 5             ; the hypotenuse
        c -> a[w]
        a - b -> a[w]               ; this borrows if s is beyond 1
        if no carry go to .sum
        go to .none
.sum:   a exchange c[w]             ; C = 5 - 5s
        a + b -> a[w]
        a exchange b[w]             ; B = 5 + 5s, A = 5s
        12 -> p
        if c[p] >= 1
        then go to .adjacent
        1 -> steep                  ; s is above 0.8
        a exchange c[w]
        c -> data                   ; 5s will be x
        m -> c
        0 -> c[x]
        if a[w] >= 1
        then go to .pair
        go to measure               ; s = 1 leaves no other leg
.pair:  11 -> p
        if a[p] >= 1
        then go to .scaled
        shift left a[w]             ; two leading zeros out of 5 - 5s
        shift left a[w]
        c - 1 -> c[x]               ; are one out of the root
        12 -> p
        if a[p] >= 1                ; one zero may stay
        then go to .scaled
        go to .pair
.scaled:
        c exchange m
        a exchange c[w]
.adjacent:
        far jsb multiply_long       ; (5 + 5s)(5 - 5s)
        far jsb root                ; the adjacent leg
        c + 1 -> c[w]               ; it was cut short twice: centre the error
        .number adjacent digits=c
        .number adjacent digits=c exponent=m if steep
        .equation "sqrt(5^2 - {opposite}^2) = {adjacent}"
        .say "The last 1 is added, as most roots are cut short." if c[x] = 1
        a exchange c[w]
        data -> c                   ; the opposite leg
        b exchange c[w]
        m -> c
        if steep = 0
        then go to .flat
        go to measure               ; steep: y = adjacent, x = opposite
.flat:  a exchange b[w]             ; flat: y = opposite, x = adjacent
        shift right a[w]            ; y must start below ten times x
        c + 1 -> c[x]

; Find the angle of a vector.
;   in   A = digits of y, B = x, C = head with the exponent of y
measure:
        .number x digits=b
        .number y digits=a exponent=c
        .tell name_path
        .why "Leave the minus aside." if input < 0
        .tell why_slope if sine and cosine
        .tell why_sine_triangle if not cosine
        .tell why_cosine_triangle if not sine
        .tell why_five if not cosine
        .tell why_five if not sine
        .tell state_wanted
        if a[w] >= 1
        then go to .turn
        go to measured              ; it lies on the axis already
.turn:  far go to vector

; Turn the angle of the vector into the one that the key wants.
;   in   A = digits of the angle, C = head with the argument's sign
measured:
        if sine = 0
        then go to .arc_cosine
        if steep = 0
        then go to .done
        jsb complement              ; the vector was measured from the y axis
        .tell why_complement
.done:  far go to function_result
.arc_cosine:
        if steep = 0
        then go to .flat
        go to .sign                 ; the two complements cancel
.flat:  jsb complement              ; arc cos is 90 - arc sin
        .tell why_complement
.sign:  if c[s] = 0
        then go to .done
        0 -> c[s]
        jsb complement              ; arc cos -s = 180 - arc cos s
        a + b -> a[w]
        .number supplement digits=a exponent=c
        .tell why_supplement
        far go to function_result

; Take an angle from 90.
;   in   A = digits, C = head
;   out  the same, with exponent 1; B = 90
;   uses M, P
complement:
        .phase unfold "Go from that angle to the one wanted"
        .number angle digits=a exponent=c
        c - 1 -> c[x]
.level: if c[x] = 0
        then go to .subtract
        shift right a[w]            ; until tens of degrees are in digit 12
        c + 1 -> c[x]
        if no carry go to .level
.subtract:
        c + 1 -> c[x]
        c exchange m
        0 -> c[w]
        12 -> p
        load constant 9             ; 90, in tens
        a exchange c[w]
        a -> b[w]
        a - c -> a[w]               ; less the angle
        m -> c
        .number complement digits=a exponent=c
        return

; Long arithmetic called from this page comes back through here.
return_to_angles:
        return

; The flags and the sign, as the passages of why/arcs.asm need them. Only arc cos has no sine.
        .passage name_path
        .number swapped whole=0
        .number swapped whole=1 if sine and steep
        .number swapped whole=1 if not sine and not steep
        .number negated whole=0
        .number negated whole=1 if sine and c[s] # 0
        .number obtuse whole=0
        .number obtuse whole=1 if not sine and c[s] # 0
        .end
