; Why sin, cos and tan work. The ROMs share these passages.

        .passage why_mirror
        .why "The circle is symmetric: a mirrored angle has a triangle of the same shape."
        .why "Its sides, sin and cos, keep their sizes, and can only change sign or swap."
        .why "So the machine needs a method for 0-45° only."
        .end

        .passage draw_angle
        .picture circle angle="{angle}"
        .end

        .passage why_split
        .why "Dividing by 10 is free: the digits only shift."
        .why "A right triangle with legs 10 and 1 has the angle atan(0.1), about 5.71°. Legs 100 and 1 give 0.573°, and so on."
        .why "The machine stores these angles, and counts how often each fits."
        .picture line at="0" goal="{angle}" unit="°"
        .end

        .passage draw_split
        .picture line at="{angle} - {remainder}" label="{stage_angle:3}°"
        .end

        .passage why_start
        .why "The easy angles leave a tiny angle r over, so tiny that its arc is straight."
        .why "On a circle of radius 57.3 (that is 180/π), each degree of arc is 1 long. So the vector (57.3, r) points at r degrees."
        .why "A tenth of it points the same way, and fits the registers."
        .say "So it starts at about ({x:4}, {y:4})."
        .end

        .passage why_turn
        .why "From (x, y) go to (x - y/10, y + x/10), using the old x and y in both."
        .why "That step is at a right angle to the vector, and a tenth as long. So it makes a triangle with legs 10 and 1: a turn of 5.71°."
        .why "With /100 the turn is 0.573°, and so on."
        .picture fan x="{x}" y="{y}"
        .tell remember_vector
        .end

        .passage remember_vector
        .text old_x "{x:4}"
        .text old_y "{y:4}"
        .end

        .passage draw_turn
        .picture fan x="{x}" y="{y}"
        .caption "new x: {old_x} - {old_y}/{divisor} ≈ {x:4}"
        .caption "new y: {old_y} + {old_x}/{divisor} ≈ {y:4}"
        .tell remember_vector
        .end

        .passage why_length
        .why "In each turn the old vector was a leg of the triangle, and the new one its hypotenuse." if turns_made # 0
        .why "So it grew a little, by 0.5% in a turn of 5.71°, but it points the right way." if turns_made # 0
        .why "x and y are the legs of a right triangle, so Pythagoras gives the length."
        .picture triangle x="{x}" y="{y}" radius="{radian}" label="length {length:4}"
        .end

        .passage why_ratio
        .why "In a right triangle of any size, cos is x / length and sin is y / length."
        .why "A stretch makes x, y and the length larger by the same factor, so it cancels."
        .why "Dividing by the length gives the same shape with hypotenuse 1, whose legs are cos and sin."
        .picture triangle x="{x}" y="{y}" radius="1" label="length {length:4}"
        .end
