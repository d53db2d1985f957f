; Why arc sin, arc cos and arc tan work. The ROMs share these passages.
; Each comment lists the numbers that it needs.

; Needs the text function.
        .passage why_no_angle
        .retitle "Check that there is such an angle"
        .say "No angle has a {function} beyond -1 or 1."
        .why "sin and cos are a leg of a right triangle divided by its hypotenuse, and no leg is longer than the hypotenuse."
        .end

; The next three need size, the argument without its sign, and the vector x and y.
; swapped is 1 if the vector has the triangle's other acute angle.
        .passage why_slope
        .derive multiple "{x}" if swapped = 0
        .derive multiple "{y}" if swapped = 1
        .why "tan is y / x, so the vector (1, {size}) has the wanted angle." if size # 0
        .why "From 45° up, x and y swap, which gives the triangle's other acute angle." if swapped = 1
        .why "A multiple points the same way: {multiple} times it makes x from 3 to 6, to keep the most digits." if size # 0
        .why "tan is y / x, and that is 0 for a vector along the x axis." if size = 0
        .end

        .passage why_sine_triangle
        .why "With hypotenuse 1, the leg opposite an angle is its sin, here {size}. Pythagoras gives the other leg."
        .say "The angle is steep, so the machine measures the triangle's other acute angle." if swapped = 1 and y # 0
        .end

        .passage why_cosine_triangle
        .why "With hypotenuse 1, the leg beside an angle is its cos, here {size}. Pythagoras gives the other leg."
        .say "The machine measures the triangle's other acute angle, which is the arc sin." if swapped = 1 and y # 0
        .end

        .passage why_five
        .why "All sides are made 5 times as long, to keep more digits: the angles stay the same."
        .say "One leg is 0, so the triangle is flat: its acute angles have become 0° and 90°." if y = 0
        .end

; What the key wants, from the angle of the vector. Needs x, y and swapped,
; and negated and obtuse: 1 if the angle is to get a minus, or be taken from 180.
; The text unfold does the same in one step, for the tables.
        .passage state_wanted
        .retitle "The vector lies on the x axis already" if y = 0
        .text wanted "atan({y} / {x})"
        .text wanted "0" if y = 0
        .text wanted "90 - {wanted}" if swapped = 1
        .text wanted "({wanted})" if swapped = 1 and negated+obtuse = 1
        .text wanted "-{wanted}" if negated = 1 and input # 0
        .text wanted "180 - {wanted}" if obtuse = 1
        .equation "{goal} = {wanted}"
        .derive steepness "{y} / {x}"
        .picture triangle x="{x}" y="{y}" if steepness > 0.02
        .text unfold ""
        .text unfold "90 - " if swapped = 1
        .text unfold "-" if negated = 1
        .text unfold "-90 + " if negated = 1 and swapped = 1
        .text unfold "180 - " if obtuse = 1
        .text unfold "90 + " if obtuse = 1 and swapped = 1
        .end

; Before the vector is turned to the axis. Needs x and y.
        .passage begin_turns_back
        .number turn whole=0
        .tell remember_vector
        .picture fan x="{x}" y="{y}" if steepness >= 1e-6
        .end

; After each turn. Needs x, y and divisor: the 10^j of its stage.
        .passage draw_turn_back
        .number turn whole=turn+1
        .derive turn_angle "atan(1 / {divisor})"
        .tell why_turn_back if turn = 1
        .picture fan x="{x}" y="{y}"
        .caption "Turn {turn}: new x ≈ {old_x} + {old_y}/{divisor} ≈ {x:4}"
        .caption "        new y ≈ {old_y} - {old_x}/{divisor} ≈ {y:4}"
        .tell remember_vector
        .end

        .passage why_turn_back
        .why "From (x, y) go to (x + y/{divisor}, y - x/{divisor}), using the old x and y in both."
        .why "That sideways step makes a right triangle with legs {divisor} and 1: a turn of about {turn_angle:3}°."
        .why "Repeat until y would go below 0."
        .why "Then go on with steps a tenth as long." if divisor < 1e6
        .end

        .passage why_no_turn_back
        .retitle "The angle is too small for any turn"
        .why "The method turns the vector to the x axis by known angles. Even the smallest, about 0.0000573°, would take it past the axis."
        .end

        .passage why_last_angle
        .why "The angle that is left is so tiny that its arc is as good as straight."
        .why "So y is the arc and x the radius, and y / x is the angle in radians."
        .why "A radian is 180/π degrees, about 57.3°."
        .end

; Before the angles are added up. Needs remainder.
        .passage why_sum_angles
        .why "The vector came down to the axis by known turns. So they add up, with the tiny rest, to the angle that it had." if turn > 0
        .why "The machine stores the angle of each size of turn: atan(0.1) is about 5.71°, and so on." if turn > 0
        .retitle "No turn was made: nothing to add" if turn = 0
        .why "With no turns, that tiny angle is the whole of it." if turn = 0
        .text entries "{remainder}"
        .end

; For each stage that turned, the smallest first. Needs count, and entry: the stored angle.
        .passage name_angle
        .text entries "{count}*{entry} + {entries}"
        .end

; Needs angle and complement.
        .passage why_complement
        .why "The two acute angles of a right triangle add up to 90°, and the machine has the other one."
        .equation "90 - {angle} = {complement}"
        .end

; Needs angle and supplement.
        .passage why_supplement
        .why "The cos had a minus. Mirroring an angle in the y axis changes the sign of its cos, and gives 180° minus the angle."
        .equation "180 - {angle} = {supplement}"
        .end
