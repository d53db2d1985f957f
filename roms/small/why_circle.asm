; What the small ROM adds to ../why/circle.asm and ../why/arcs.asm.
; The comments name where each is told.

; At trigonometry.
        .passage name_function
        .number input packed=c if not co
        .text function "tan"
        .text function "sin" if not tangent
        .text function "cos" if co
        .text goal "{function}({input})"
        .text goal "a{function}({input})" if not forward
        .end

; In reduce_angle.
        .passage whole_turns_dropped
        .number angle digits=a exponent=1
        .number mirrors whole=0
        .number right_angles whole=0
        .say "Drop the minus: cos stays the same." if input < 0 and co
        .say "Drop the minus: {function} changes sign." if input < 0 and not co
        .say "Whole turns of 360° drop out, and leave {angle}°." if size >= 360
        .tell angle_cut if size < 1 and angle # size
        .derive before "-{angle}"
        .tell draw_mirror if input < 0
        .end

        .passage angle_cut
        .why "This ROM holds an angle to ten decimal places, however small it is. Any digits past those are lost."
        .say "The angle is cut to {angle}°."
        .text goal "{function}({angle})"
        .text goal "{function}(-{angle})" if input < 0 and angle # 0
        .end

; In fold_angle.
        .passage right_angle_off
        .derive before "{angle}"
        .number angle digits=a exponent=1
        .number right_angles whole=right_angles+1
        .say "Back 90° to {angle}°: sin becomes cos." if not tangent and co
        .say "Back 90° to {angle}°: cos becomes -sin." if not tangent and not co
        .say "Back 90° to {angle}°: tan becomes -1/tan." if tangent and co
        .say "Back 90° to {angle}°: 1/tan becomes -tan." if tangent and not co
        .tell draw_mirror
        .end

        .passage mirrored
        .derive before "{angle}"
        .number angle digits=a exponent=1
        .say "Mirror {before}° to {angle}°: sin and cos swap."
        .tell draw_mirror if angle # 45
        .end

; At table_pass, when the angle has been reduced.
        .passage angle_reduced
        .tell why_mirror if right_angles = 0 and mirrors > 0
        .tell why_mirror if mirrors = 0 and size >= 360
        .tell why_mirror if angle = input and angle # 45
        .why "45° is its own mirror image, so the swap changes nothing." if input = 45
        .why "Turned back by 90°, or mirrored, an angle has a triangle of the same shape." if right_angles > 0
        .why "Its legs, sin and cos, can only change sign or swap." if right_angles > 0
        .why "So the machine needs a method for 0-45° only." if right_angles > 0
        .text folded "tan" if tangent and not co
        .text folded "1 / tan" if tangent and co
        .text folded "sin" if not tangent and not co
        .text folded "cos" if not tangent and co
        .number pole whole=0
        .number pole whole=1 if co and tangent and angle = 0
        .equation "{goal} = {sign}{folded}({angle})" if angle # 0
        .equation "{goal} = {sign}{folded}(0)" if angle = 0 and pole = 0 and size >= 1
        .equation "cos({input}) = 0" if pole = 1
        .end

; At turning_pass.
        .passage vector_started
        .number x digits=m
        .number y digits=a
        .tell why_start
        .why "There is no turn to make, but the machine still looks at each count." if turns_made = 0
        .end

; After each turn of sin, cos and tan.
        .passage turned
        .number x digits=m
        .number y digits=a
        .tell draw_turn
        .number smaller_turns whole=0
        .number first_stage whole=stage if turn = 1
        .tell why_turn if turn = 1
        .why "Smaller turns follow, and divide by more." if stage > first_stage
        .end

; In slope.
        .passage why_slope_divided
        .number stretched whole=turns_made
        .tell why_tangent
        .why "This ROM works out sin and cos from that slope." if not tangent
        .tell small_slope if angle < 1 and angle # 0 and tangent
        .tell small_slope if angle < 1 and angle # 0 and not tangent and not co
        .end

        .passage small_slope
        .say "y has twelve decimal places, and its leading zeros use some up: fewer than ten of its digits can be trusted."
        .end

        .passage why_upside_down
        .why "Reducing the angle swapped the legs of its triangle. So the tan that is wanted is x / y, which is 1 over the slope."
        .text ratio "1 / {leg}"
        .end

; In third_side.
        .passage why_square
        .equation "{leg}^2 = {square}" if square >= 0.000001
        .say "The square of {leg} is cut to twelve decimal places: {square}." if square < 0.000001 and leg # 0
        .end

        .passage why_slope_length
        .why "The vector (1, slope) has the same angle, and is simpler to work with."
        .why "Its sides are the legs of a right triangle, so Pythagoras gives its length."
        .picture triangle x="1" y="{leg}" label="length {side:4}" if angle > 1
        .equation "sqrt(1 + {square}) = {side}"
        .end

; At over_length. The vector is now (1, slope), which no turn has stretched.
        .passage why_over_length
        .number x whole=1
        .derive y "{leg}"
        .derive length "{side}"
        .number turns_made whole=0
        .tell why_ratio
        .end

; At place_vector.
        .passage vector_made
        .number x digits=a
        .number y digits=b
        .number swapped whole=0
        .why "tan is y / x, so the vector (1, {size}) has the wanted angle." if tangent
        .why "Dividing both sides by the same power of ten keeps the angle, and makes them fit the registers." if tangent and x < 1
        .tell why_sine_triangle if not tangent and not co
        .tell why_cosine_triangle if co
        .why "The cos has a minus, so the angle lies past 90°, by the angle opposite that leg." if obtuse
        .text start "atan({y} / {x})"
        .text start "90" if x = 0
        .text unfold ""
        .text unfold "-" if c[s] # 0
        .text unfold "90 + " if obtuse
        .say "The vector points straight up, and is measured all the same." if x = 0
        .say "Most digits of the square cancel against 1, so the other leg loses digits." if not tangent and size > 0.999 and size < 1
        .equation "{goal} = {unfold}{start}" if x # 0
        .derive steepness "{y} / ({x} + 1e-12)"
        .picture triangle x="{x}" y="{y}" if steepness > 0.02 and steepness < 50
        .end

; After each turn of an arc function.
        .passage turned_back
        .number x digits=a
        .number y digits=m
        .tell draw_turn_back
        .end

; At last_angle.
        .passage turns_counted
        .number x digits=a
        .number y digits=b
        .tell why_no_turn_back if turn = 0
        .say "So the vector stays as it is." if turn = 0
        .equation "{start} = {terms}atan({y} / {x})"
        .end

        .passage last_angle_found
        .number remainder digits=a exponent=1
        .tell why_last_angle
        .retitle "No angle is left to find" if y = 0
        .say "{y:4} / {x:4} × 57.3 ≈ {remainder:4}°" if y # 0
        .say "y is 0, and so is y / x." if y = 0
        .end

; In summed.
        .passage angles_summed
        .say "So the sum stays at {sum}°." if turn = 0
        .equation "{start} = {terms}{remainder} = {sum}" if turn > 0
        .equation "{start} = {sum}" if turn = 0
        .tell small_sum if sum < 1 and sum # 0 and not obtuse
        .say "The angle is too small for the registers' decimal places, so all its digits are lost." if sum = 0 and size # 0 and not co
        .end
