; Why the turns on the hyperbola work. The reader knows no hyperbolic
; functions, so here they are moves that multiply x + y and x - y.

        .passage slide_plan_for_power
        .why "Call the power z. The plan is to multiply a sum x+y by 1 + 1/2 or 1 - 1/2, then by 1 + 1/4 or 1 - 1/4, and so on."
        .why "Each pair is one shrinking factor times opposite powers of e:"
        .why "1.5 ≈ 0.866 × e^0.549 and 0.5 ≈ 0.866 × e^-0.549."
        .why "The machine chooses so that these powers add up to z."
        .why "The shrinking factors always multiply to 0.82816, so x+y starts at 1/0.82816 ≈ 1.2075."
        .why "The powers reach only 1.1 in all. So from 1 up, ln 5 is taken off z, and x+y starts 5 times as large." if z # rest
        .say "Start: x ≈ {x:5}, y = 0, z ≈ {z:5}."
        .say "z is 0 already, but no move is ever skipped." if z = 0
        .end

        .passage slide_plan_for_logarithm
        .why "The machine holds the number as a ratio, (x+y)/(x-y), which is 1 when y is 0."
        .why "The plan is to divide or multiply that by 3, then by 5/3, then by 9/7, and so on, always towards 1."
        .why "The logarithms of factors add, so those of the factors used will give that of the ratio."
        .why "All the factors together come to about 9.4, short of 10. So the number is halved first, and ln 2 is added at the end."
        .equation "{inside} = 2 * ({x} + {y}) / ({x} - {y})"
        .say "This ratio is 1 already, but no move is ever skipped." if y = 0
        .end

        .passage slide_first_moves
        .why "Move i goes up, to (x + y/2^i, y + x/2^i) from the old x and y, or down, with minuses."
        .tell slide_first_for_power if not vectoring
        .tell slide_first_for_logarithm if vectoring
        .end

; multiplied is what the moves multiply: x + y, or the ratio.
        .passage slide_first_for_power
        .why "That multiplies x+y by 1 + 1/2^i or 1 - 1/2^i."
        .why "z is the power still to go, and each move hops it towards 0 by a stored power, called atanh(1/2^i)."
        .derive multiplied "{x} + {y}"
        .picture line at="{z}" goal="0"
        .end

        .passage slide_first_for_logarithm
        .why "Move 1 up multiplies x+y by 3/2 and x-y by 1/2, so their ratio by 3. Down divides."
        .why "z counts half of each logarithm: ln(3)/2 is stored, and is called atanh(1/2)."
        .derive multiplied "({x} + {y}) / ({x} - {y})"
        .picture line at="{multiplied}" goal="1"
        .end

        .passage slide_draw_move
        .number one_more whole=two_to_i+1
        .number one_less whole=two_to_i-1
        .text before_move "{multiplied:4}"
        .tell slide_draw_power if not vectoring
        .tell slide_draw_ratio if vectoring
        .end

        .passage slide_draw_power
        .text fraction "{one_more}/{two_to_i}" if direction > 0
        .text fraction "{one_less}/{two_to_i}" if direction < 0
        .derive multiplied "{x} + {y}"
        .picture line at="{z}" label="×{fraction}"
        .tell work_the_turn
        .caption "so x+y: {before_move} × {fraction} ≈ {multiplied:4}"
        .end

        .passage slide_draw_ratio
        .text fraction "{one_more}/{one_less}" if direction > 0
        .text fraction "{one_less}/{one_more}" if direction < 0
        .derive multiplied "({x} + {y}) / ({x} - {y})"
        .picture line at="{multiplied}" label="×{fraction}"
        .tell work_the_turn
        .caption "so the ratio: {before_move} × {fraction} ≈ {multiplied:4}"
        .end

        .passage slide_halving
        .why "Each hop is about half the last, but i = 4 and 13 are used twice."
        .tell cost_of_halving
        .tell begin_hops if not power
        .end

        .passage slide_fine
        .tell cheap_turns
        .why "It takes over three halvings to win one decimal digit, so i goes up to 35."
        .why "The two repeats make it 37 moves."
        .why "A hop is a little less than half the last, so without them the later hops could not always undo one."
        .end

        .passage slide_ended
        .say "The last hop of z was only {entry:2} or so. An error of that size may be left, and can change the result's last digits."
        .end

        .passage slide_grown
        .why "The powers of e in the factors now add up to the one wanted, and the larger start has made up for the shrinking."
        .why "So x+y is the answer."
        .why "It is kept as two numbers so that the microcode that turns a vector can do this too."
        .why "With one sign changed, it follows a hyperbola in place of a circle."
        .equation "exp({rest}) = {x} + {y} = {product}"
        .equation "10^{decades} * {product} = {scaled}" if decades # 0
        .end

        .passage slide_logged
        .why "With y all but 0, the ratio (x+y)/(x-y) is 1, so the factors have undone it."
        .why "z has half of their logarithms, added for each move down and taken away for each move up."
        .why "So 2z is the logarithm of the halved number, and ln 2 makes up for the halving."
        .equation "ln(2) + 2*{z} = {doubled}"
        .tell slide_small_logarithm if doubled < 0.1 and decades = 0
        .tell why_power_costs_digits if power
        .end

        .passage slide_small_logarithm
        .say "These two nearly cancel, and z is good to about ten decimal places only: fewer than ten digits can be trusted."
        .end
