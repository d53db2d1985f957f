; Why sin, cos and tan work. The ROMs share these passages. Each comment
; lists the numbers that it needs.

; Once the angle is reduced. Needs input, angle, and mirrors: how often it was mirrored.
        .passage why_mirror
        .retitle "The angle is within 0-45° already" if angle = input
        .why "The circle is symmetric: a mirrored angle has a triangle of the same shape." if mirrors > 0
        .why "Its legs, sin and cos, can only change sign or swap." if mirrors > 0
        .why "So the machine needs a method for 0-45° only." if mirrors > 0
        .why "The machine's method covers 0-45°. It would mirror any other angle into that range first." if angle = input
        .why "A whole turn ends where it began, so it changes neither sin nor cos." if angle # input and mirrors = 0
        .end

; After each mirroring. Needs before, angle and mirrors, which it counts.
        .passage draw_mirror
        .picture circle angle="{before}" if mirrors = 0
        .picture circle angle="{angle}"
        .number mirrors whole=mirrors+1
        .end

; Before the angle is split. Needs angle.
        .passage why_split
        .tell why_easy_angles if angle >= 5.729577951306e-5
        .retitle "The angle is too small to split" if angle < 5.729577951306e-5
        .why "The method builds an angle from a few stored ones that are easy to make." if angle < 5.729577951306e-5
        .why "The smallest of them is about 0.0000573°." if angle < 5.729577951306e-5
        .say "None of them fits into {angle}°." if angle < 5.729577951306e-5
        .end

        .passage why_easy_angles
        .why "The plan: turn a vector to {angle:6}°, then use its sides. Dividing by 10 only shifts the digits."
        .why "That makes it easy to turn by atan(0.1) ≈ 5.71°, the angle of a right triangle with legs 10 and 1."
        .why "Legs 100 and 1 give 0.573°, and so on. Count how often each fits."
        .picture line at="0" goal="{angle}" unit="°"
        .end

; After each angle that fits. Needs stage_angle and remainder.
        .passage draw_split
        .picture line at="{angle} - {remainder}" label="{stage_angle:3}°"
        .end

; Needs remainder, x, y, and turns_made: 0 if no easy angle fitted.
        .passage why_start
        .retitle "Point a vector at the angle" if turns_made = 0
        .why "The angle left over is r ≈ {remainder:4}°, so tiny that its arc is as good as straight." if turns_made # 0
        .why "The angle, r, is so tiny that its arc is as good as straight." if turns_made = 0
        .why "On a circle of radius 180/π, about 57.3, each degree of arc is 1 long. So the vector (57.3, r) points at r degrees."
        .why "A tenth of it points the same way, and keeps x below 10."
        .say "The vector is about ({x:4}, {y:4})."
        .end

; Before the first turn. Needs x and y.
        .passage begin_turns
        .number turn whole=0
        .picture fan x="{x}" y="{y}"
        .tell remember_vector
        .end

        .passage remember_vector
        .text old_x "{x:4}"
        .text old_y "{y:4}"
        .end

; After each turn. Needs x, y, turns_made, and divisor: the 10^j of its stage.
        .passage draw_turn
        .number turn whole=turn+1
        .derive turn_angle "atan(1 / {divisor})"
        .picture fan x="{x}" y="{y}"
        .caption "Turn {turn} of {turns_made}, by about {turn_angle:3}°:"
        .caption "new x ≈ {old_x} - {old_y}/{divisor} ≈ {x:4}"
        .caption "new y ≈ {old_y} + {old_x}/{divisor} ≈ {y:4}"
        .tell remember_vector
        .end

; After the largest turn.
        .passage why_turn
        .why "From (x, y) go to (x - y/{divisor}, y + x/{divisor}), using the old x and y in both."
        .why "That step is at a right angle to the vector, and 1/{divisor} as long."
        .why "So it makes a triangle with legs {divisor} and 1: a turn of about {turn_angle:3}°."
        .why "Smaller turns divide by more, and come first." if smaller_turns > 0
        .end

; Needs angle, x, y, length, turns_made, and radian: the length at the start.
        .passage why_length
        .retitle "Find its length" if turns_made = 0
        .why "In each turn the old vector was a leg of the triangle, and the new one its hypotenuse." if turns_made # 0
        .why "So it grew, from about {radian:4} to {length:4}, but it points the right way." if angle > 5.72
        .why "So it grew very slightly, but it points the right way." if turns_made # 0 and angle <= 5.72
        .why "x and y are the legs of a right triangle, so Pythagoras gives the length."
        .picture triangle x="{x}" y="{y}" radius="{radian}" label="length {length:4}" if angle > 1
        .end

; Needs the same.
        .passage why_ratio
        .retitle "Divide by the length" if turns_made = 0
        .why "In a right triangle of any size, cos is x / length and sin is y / length."
        .why "A stretch multiplies x, y and the length by the same factor, so it cancels." if turns_made # 0
        .why "Dividing by the length gives the same shape with hypotenuse 1: its legs are cos and sin."
        .picture triangle x="{x}" y="{y}" radius="1" label="length {length:4}" if angle > 1
        .end

; Needs angle, x, y, and stretched: 0 if the vector was not turned.
        .passage why_tangent
        .retitle "Divide the sides" if stretched = 0
        .why "In a right triangle of any size, tan is y / x, so the vector's length does not matter."
        .why "A stretch multiplies x and y by the same factor, which cancels in the division." if stretched # 0
        .picture triangle x="{x}" y="{y}" if angle > 1
        .end

        .passage why_pole
        .retitle "The divisor is 0: tan has no value here"
        .say "y is 0, and x / y grows beyond every number as y nears 0."
        .end
