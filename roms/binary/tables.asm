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
        .row "z was not negative, so turn left by about {entry:4}°. Now z ≈ {z:4}°." if direction > 0
        .row "z was negative, so turn right by about {entry:4}°. Now z ≈ {z:4}°."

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
        .row "y was negative, so turn left by about {entry:4}°, and take that from z." if direction > 0
        .row "y was not negative, so turn right by about {entry:4}°, and add that to z."

        .table hyperbolic_rotation "multiply x + y, until no power z is left" if logs and not vectoring
        .column i "i"
        .column direction "way"
        .column entry "atanh(2^-i)" optional
        .column stored "" entry
        .column x "x"
        .column y "y"
        .column z "z"
        .column estimate "result so far" "10^{decades} * ({x} + {y})" optional
        .row "z was not negative, so move up: x + y is multiplied by 1 + 2^-{i}, and z loses about {entry:4}." if direction > 0
        .row "z was negative, so move down: x + y is multiplied by 1 - 2^-{i}, and z gains about {entry:4}."

        .table hyperbolic_vectoring "bring y to 0, and add up the moves in z" if logs and vectoring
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
        .row "y was negative, so move up: y gains x/2^{i}, and z loses about {entry:4}." if direction > 0
        .row "y was not negative, so move down: y loses x/2^{i}, and z gains about {entry:4}."
