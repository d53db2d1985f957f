; The longer runs of explaining directives, kept out of the way of the
; instructions. This file emits no word.

; At trigonometry.
        .passage trigonometry_begins
        .phase reduce "Bring the angle into 0-45°" if forward
        .phase vector "Make a vector that has the wanted angle" if not forward
        .number fixed_point whole=1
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
        .text sign ""
        .text sign "-" if input < 0
        .say "The minus is dropped: cos is the same both ways." if obtuse
        .say "{function} of a negative angle is the opposite: keep a minus." if c[s] # 0
        .say "Whole turns of 360° drop out, and leave {angle}°." if size >= 360
        .say "Fixed point keeps ten decimals, which leaves {angle}°." if size < 1 and angle # size
        .text goal "{function}({sign}{angle})" if size < 1 and angle # size
; Few programs could check an equation about so large an angle.
        .text goal "{function}({sign}{angle})" if size > 1e22
        .end

; In fold_angle.
        .passage right_angle_off
        .number angle digits=a exponent=1
        .say "Take off 90°, which swaps sin and cos, and leaves {angle}°." if not tangent and co
        .say "Take off 90°, which swaps sin and cos, changes the sign, and leaves {angle}°." if not tangent and not co
        .say "Take off 90°, which turns tan upside down, changes the sign, and leaves {angle}°." if tangent
        .end

        .passage mirrored
        .number angle digits=a exponent=1
        .say "Mirror it at 45°, which swaps sin and cos, and leaves {angle}°." if forward and not tangent
        .say "Mirror it at 45°, which turns tan upside down, and leaves {angle}°." if forward and tangent
        .end

; At place_vector.
        .passage vector_made
        .number x digits=a
        .number y digits=b
        .text start "atan({y} / {x})"
        .text start "90" if x = 0
        .text unfold ""
        .text unfold "-" if c[s] # 0
        .text unfold "90 + " if obtuse
        .say "The cosine is negative, so the angle lies past 90° by the arc sin of its size." if obtuse
        .say "The vector points straight up." if x = 0
        .equation "{goal} = {unfold}{start}"
        .end

; At table_pass, where a pass of either kind begins.
        .passage pass_begins
        .number staged whole=1
        .number reducing whole=0
        .number reducing whole=1 if circular and forward and not turning
        .text sign ""
        .text sign "-" if c[s] # 0
        .text sign "-" if negative
        .text folded "tan" if tangent and not co
        .text folded "1 / tan" if tangent and co
        .text folded "sin" if not tangent and not co
        .text folded "cos" if not tangent and co
        .number pole whole=0
        .number pole whole=1 if co and tangent and angle = 0
        .say "{angle}° is there already." if reducing = 1 and angle = input
        .equation "{goal} = {sign}{folded}({angle})" if reducing = 1 and pole = 0 and angle # input
        .equation "cos({input}) = 0" if reducing = 1 and pole = 1 and size < 1e22
        .phase digits "Count how often each atan(10^-j) fits" if reducing = 1
        .phase digits "Count how often each ln(1 + 10^-j) fits" if forward and not circular and not turning
        .phase sum "Add up the angles of those turns" if circular and not forward and not turning
        .phase sum "Add up the logarithms of those factors" if not circular and not forward and not turning
        .end

; At turning_pass.
        .passage turning_begins
        .phase turn "Turn a vector through those angles" if circular and forward
        .phase digits "Turn it onto the x axis, and count the turns" if circular and not forward
        .phase grow "Multiply those factors together" if forward and not circular
        .phase digits "Multiply up to 10 by factors 1 + 10^-j" if not forward and not circular
        .end

; At end_pass: the counts of a first pass, for the equations that follow it.
        .passage pass_counts
        .number q1 whole=27-c[12]-c[11]-c[10]
        .number q2 whole=9-c[9]
        .number q3 whole=9-c[8]
        .number q4 whole=9-c[7]
        .number q5 whole=9-c[6]
        .number q6 whole=9-c[5]
        .text angles "{q1}*atan(0.1) + {q2}*atan(0.01) + {q3}*atan(0.001) + {q4}*atan(0.0001) + {q5}*atan(0.00001) + {q6}*atan(0.000001)"
        .text logs "{q1}*ln(1.1) + {q2}*ln(1.01) + {q3}*ln(1.001) + {q4}*ln(1.0001) + {q5}*ln(1.00001) + {q6}*ln(1.000001)"
        .text factors "1.1^{q1} * 1.01^{q2} * 1.001^{q3} * 1.0001^{q4} * 1.00001^{q5} * 1.000001^{q6}"
        .end
