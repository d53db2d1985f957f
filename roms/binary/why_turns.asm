; What the explanations of the circle and the hyperbola have in common.

; Before the first turn: A = x, and B = y for vectoring, or else z.
        .passage name_the_start
        .number x digits=a exponent=scale
        .number y whole=0
        .number y complement=b if vectoring
        .number z whole=0
        .number z complement=b exponent=z_scale if not vectoring
        .number i whole=0
        .number two_to_i whole=1
        .number again whole=0
        .number hopping whole=0
        .end

; Once a turn has its direction, write down its sums from the old x, y and z.
        .passage begin_turn
        .number i whole=i+1 if again = 0
        .number two_to_i whole=two_to_i+two_to_i if again = 0
        .tell going_left if direction > 0
        .tell going_right if direction < 0
        .text x_sum "{x:4} {against} {y:4}/{two_to_i}" if not logs and i < 5
        .text x_sum "{x:4} {with} {y:4}/{two_to_i}" if logs and i < 5
        .text y_sum "{y:4} {with} {x:4}/{two_to_i}" if i < 5
        .text z_sum "{z:4} {against} {entry:4}"
        .end

        .passage going_left
        .text way "left"
        .text way "up" if logs
        .text with "+"
        .text against "-"
        .end

        .passage going_right
        .text way "right"
        .text way "down" if logs
        .text with "-"
        .text against "+"
        .end

; The first four turns are worked out in full. Later ones are drawn as hops
; of whichever number is being steered to 0.
        .passage draw_the_turn
        .tell swing_draw_turn if not logs and i < 5
        .tell slide_draw_move if logs and i < 5 and again = 0
        .tell draw_the_hop if hopping = 1
        .number again whole=0
        .end

        .passage work_the_turn
        .caption "new x: {x_sum} ≈ {x:4}"
        .caption "new y: {y_sum} ≈ {y:4}"
        .caption "new z: {z_sum} ≈ {z:4}  (i={i}, {way})"
        .end

        .passage begin_hops
        .number hopping whole=1
        .picture line at="{z}" goal="0" unit="°" if not vectoring and not logs
        .picture line at="{z}" goal="0" if not vectoring and logs
        .picture line at="{y}" goal="0" if vectoring
        .end

        .passage draw_the_hop
        .picture line at="{z}" label="i={i}" if not vectoring
        .caption "i={i}, {way}: z {z_sum} ≈ {z:3}" if not vectoring
        .picture line at="{y}" label="i={i}" if vectoring
        .caption "i={i}, {way}: y hops to about {y:3}" if vectoring
        .end

        .passage cost_of_halving
        .why "A binary chip divides by 2^i in one shift, but here a shift divides by 10."
        .why "So x and y are each halved i times, by × 5 and a shift: five instructions every time."
        .end

        .passage cheap_turns
        .why "From i = 20, x and y barely move. So the machine does not halve them afresh: it just halves the last steps once more."
        .number hopping whole=0
        .end

        .passage after_turns
        .say "After i = {i}, z ≈ {z:3}°." if not vectoring and not logs
        .say "After i = {i}, z ≈ {z:3}." if not vectoring and logs
        .say "After i = {i}, y ≈ {y:3} and z ≈ {z:5}." if vectoring
        .end

; x^y runs the turns twice, and has too many phases already to give these one of their own.
        .passage begin_late_turns
        .tell after_turns
        .phase fine "Turns 20 to 35: a short cut" if not logs
        .tell swing_fine if not logs
        .phase fine "Moves 22 to 37: a short cut" if logs and not power
        .tell slide_fine if logs
        .end
