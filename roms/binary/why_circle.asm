; Why the turns on the circle work. why_turns.asm has what they share with
; those on the hyperbola.

        .passage swing_plan
        .why "A vector 1 long at {angle:6}° has that angle's cos and sin as its x and y."
        .why "It gets there in 35 ever smaller turns, each towards the target. z is the angle still to go, negative after an overshoot."
        .why "The turns stretch it 1.164435 times, so it starts 1/1.164435 ≈ 0.85879 long."
        .say "z has only 11 decimal places, so the tiny angle is cut to {z}°." if z # angle
        .picture fan x="{x}" y="{y}" goal="{z}" if angle > 1
        .end

        .passage swing_plan_to_measure
        .why "Turn the vector until it lies on the x axis, and add up the turns in z: the total is the angle that it had."
        .why "There are 35 ever smaller turns, each towards the axis."
        .why "They also stretch the vector, but a longer vector has the same angle."
        .say "y has only 12 decimal places here, so it is cut to {y}." if cut = 1 and y < 0.001
        .picture fan x="{x}" y="{y}" if steepness > 0.02
        .end

        .passage swing_first_turns
        .why "Turn i goes from the old x and y to (x - y/2^i, y + x/2^i). To go right, swap - and +."
        .why "The step is at a right angle to the vector, and 1/2^i as long."
        .why "Legs 2 and 1 make a turn of 26.6°, legs 4 and 1 of 14.0°, and so on. These angles are stored."
        .picture fan x="{x}" y="{y}" goal="{z}" label="start" if not vectoring
        .picture fan x="{x}" y="{y}" goal="0" label="start" if vectoring
        .end

        .passage swing_draw_turn
        .picture fan x="{x}" y="{y}" label="{i}"
        .tell work_the_turn
        .end

        .passage swing_halving
        .why "Each angle is about half the last, so the swing dies down."
        .tell cost_of_halving
        .tell begin_hops
        .end

        .passage swing_fine
        .tell cheap_turns
        .why "Each turn only halves the worst miss, and it takes over three halvings to win one decimal digit. That is why there are 35."
        .end

        .passage swing_ended
        .say "The last turn was only {entry:2}° or so. An error of that size may be left, and can change the result's last digits."
        .end

        .passage swing_stretch_undone
        .why "Each turn made a leg into a hypotenuse, and so stretched the vector, left or right alike."
        .why "No turn is ever skipped, so the whole stretch is always 1.118 × 1.031 × 1.008 × … ≈ 1.164435."
        .why "The short start has undone just that."
        .picture triangle x="{x}" y="{y}" label="length 1" if angle > 1
        .end

        .passage swing_no_turn
        .number stretched whole=0
        .why "A vector 1 long at 0° lies on the x axis, so its x is 1 and its y is 0. Those are cos 0 and sin 0."
        .end

        .passage swing_small_side
        .say "The turns find y to about ten decimal places, so fewer than ten of its digits can be trusted." if y < 0.1 and y >= 1e-10
        .say "The turns find y to about ten decimal places only, so this y is mostly their error." if y < 1e-10
        .end

        .passage swing_measured
        .why "The vector now lies on the x axis, so the turns have undone its whole angle."
        .why "z added each turn to the right, and took away each turn to the left."
        .equation "{start} = {angle}"
        .tell swing_small_angle if angle < 1 and sine and not steep
        .tell swing_small_angle if angle < 1 and not sine and steep and c[s] = 0
        .end

        .passage swing_small_angle
        .say "The turns find z to about eight decimal places, so fewer than ten of its digits can be trusted." if angle >= 1e-8
        .say "The turns find z to about eight decimal places only, so this z is mostly their error." if angle < 1e-8
        .end
