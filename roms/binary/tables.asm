; The steps of the four kinds of turn.

        .table circular_rotation "turn the vector, until no angle z is left" if not logs and not vectoring
        .column i "i"
        .column direction "way"
        .column entry "atan(2^-i)°" optional
        .column stored "" entry
        .column x "x"
        .column y "y"
        .column z "z°"
        .column angle_left "" "{z}"
        .column estimate "result so far" "{sign}{folded}(atan({y} / {x}))" optional
        .row "z was not negative, so turn left by {entry:4}°. {z:4}° remain." if direction > 0
        .row "z was negative, so turn right by {entry:4}°. {z:4}° remain."

        .table circular_vectoring "turn to the axis, and add up the turns in z" if not logs and vectoring
        .column i "i"
        .column direction "way"
        .column entry "atan(2^-i)°" optional
        .column stored "" entry
        .column x "x"
        .column y "y"
        .column z "z°"
        .column angle_left "" "atan({y} / {x})"
        .column estimate "result so far" "{unfold}{z}" optional
        .row "y was negative, so turn left by {entry:4}°, and take that from z." if direction > 0
        .row "y was not negative, so turn right by {entry:4}°, and add that to z."

        .table hyperbolic_rotation "slide on a hyperbola, until no z is left" if logs and not vectoring
        .column i "i"
        .column direction "way"
        .column entry "atanh(2^-i)" optional
        .column stored "" entry
        .column x "x"
        .column y "y"
        .column z "z"
        .column estimate "result so far" "10^{decades} * ({x} + {y})" optional
        .row "z was not negative, so slide up by {entry:4}. x + y nears the power." if direction > 0
        .row "z was negative, so slide down by {entry:4}. x + y nears the power."

        .table hyperbolic_vectoring "slide to the axis, and add up the moves in z" if logs and vectoring
        .column i "i"
        .column direction "way"
        .column entry "atanh(2^-i)" optional
        .column stored "" entry
        .column x "x"
        .column y "y"
        .column z "z"
        .column estimate "result so far" "{sign}(ln(2) + 2*{z}{tens})" optional if not base_ten and not power
        .column estimate "result so far" "{sign}(ln(2) + 2*{z}{tens}) / ln(10)" optional if base_ten
        .column estimate "result so far" "exp({first} * {sign}(ln(2) + 2*{z}{tens}))" optional if power
        .row "y was negative, so slide up by {entry:4}, and take that from z." if direction > 0
        .row "y was not negative, so slide down by {entry:4}, and add that to z."
