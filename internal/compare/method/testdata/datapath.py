"""The `binary` method as docs/design.md defines it, in Python's integers, with constants from mpmath.

It shares no code with the Go. To renew the expected results: python3 datapath.py > datapath.txt
"""

import random
from fractions import Fraction

import mpmath as mp

mp.mp.prec = 500
CIRCLE, LINE, HYPERBOLA = 1, 0, -1


class Datapath:
    """Each function returns (word, exponent)."""

    def __init__(self, bits, iterations):
        self.bits, self.one = bits, 1 << bits
        again = [i for i in (4, 13, 40) if i <= iterations]
        self.shifts = {CIRCLE: range(iterations), LINE: range(iterations), HYPERBOLA: sorted([*range(1, iterations + 1), *again])}

    def wrap(self, n):
        return (n + 4 * self.one) % (8 * self.one) - 4 * self.one

    def constant(self, value):
        return int(mp.nint(value * self.one))

    def inverse_gain(self, m):
        return 1 / mp.fprod(mp.sqrt(1 + m * mp.mpf(4) ** -i) for i in self.shifts[m])

    def turns(self, m, x, y, z, vectoring):
        for i in self.shifts[m]:
            entry = self.one >> i if m == LINE else self.constant((mp.atan if m == CIRCLE else mp.atanh)(mp.mpf(2) ** -i))
            d = 1 if (y < 0 if vectoring else z >= 0) else -1
            x, y, z = map(self.wrap, (x - m * d * (y >> i), y + d * (x >> i), z - d * entry))
        return x, y, z

    def rotate(self, m, z):
        return self.turns(m, self.constant(self.inverse_gain(m)), 0, z, False)[:2]

    def vector(self, m, x, y):
        return self.turns(m, x, y, 0, True)[::2]

    def times(self, word, value):
        return self.wrap(int(Fraction(word * self.constant(value), self.one)))

    def shift(self, word, count):
        return self.wrap(word << count) if count >= 0 else word >> -count

    def below(self, v, limit):
        e = 0
        while abs(v) >= limit * 2**e:
            e += 1
        return int(Fraction(v) / 2**e * self.one), e

    def mantissa(self, v):
        word, e = self.below(v * 2**400, 1)
        return word, e - 400 if v else 0

    def excess(self, word):
        return abs(word).bit_length() - self.bits

    def normalise(self, word, e=0):
        return self.shift(word, -self.excess(word)), e + self.excess(word)

    def multiply(self, a, b):
        return (self.turns(LINE, a[0], 0, b[0], False)[1], a[1] + b[1]) if a[0] and b[0] else (0, 0)

    def divide(self, a, b):
        sign = 1 if b[0] > 0 else -1
        return (self.vector(LINE, sign * b[0], sign * a[0])[1], a[1] - b[1]) if a[0] else (0, 0)

    def root(self, word, e):
        if word <= 0:
            return 0, 0
        half = -(-(e + self.excess(word)) // 2)
        w = self.shift(word, e - 2 * half)
        return self.times(self.vector(HYPERBOLA, w + self.one // 4, w - self.one // 4)[0], self.inverse_gain(HYPERBOLA)), half

    def power_of_e(self, word, e):
        k = 0
        if e > 0:
            k, fraction = divmod(self.times(word, 1 / mp.ln2) << e, self.one)
            word = self.times(fraction, mp.ln2)
        return self.wrap(sum(self.rotate(HYPERBOLA, word))), k

    def unit_vector(self, degrees):
        return self.rotate(CIRCLE, int(mp.pi * degrees.numerator / degrees.denominator / 180 * self.one))

    def sin(self, x):
        return self.unit_vector(x)[1], 0

    def cos(self, x):
        return self.unit_vector(x)[0], 0

    def tan(self, x):
        cos, sin = self.unit_vector(x)
        e = min(0, self.excess(cos))
        return self.divide((sin, 0), (cos << -e, e))

    def atan(self, x):
        word, e = self.below(x, 1)
        return self.vector(CIRCLE, self.one >> e, word)[1], 0

    def asin(self, x):
        s = int(x * self.one)
        cos = self.shift(*self.root(*self.multiply(self.normalise(self.one - s), self.normalise(self.one + s))))
        return self.vector(CIRCLE, cos, s)[1], 0

    def acos(self, x):
        return self.wrap(self.constant(mp.pi / 2) - self.asin(x)[0]), 0

    def ln(self, x):
        w, e = self.mantissa(x)
        word, s = self.below(e, 4)
        return self.wrap(self.times(word, mp.ln2) + self.shift(self.vector(HYPERBOLA, w + self.one, w - self.one)[1], 1 - s)), s

    def log(self, x):
        word, e = self.ln(x)
        return self.times(word, 1 / mp.ln10), e

    def exp(self, x):
        return self.power_of_e(*self.below(x, 1))

    def sqrt(self, x):
        return self.root(*self.mantissa(x))

    def pow(self, x, y):
        word, e = self.multiply(self.normalise(*self.ln(x)), self.mantissa(y))
        s = max(0, e + self.excess(word)) if word else 0
        return self.power_of_e(self.shift(word, e - s), s)

    def add(self, x, y):
        (small, low), (large, high) = sorted(map(self.mantissa, (x, y)), key=lambda pair: pair[1])
        return large + (small >> high - low), high

    def mul(self, x, y):
        return self.multiply(self.mantissa(y), self.mantissa(x))

    def div(self, x, y):
        return self.divide(self.mantissa(y), self.mantissa(x))


def main():
    rng = random.Random(35)

    def between(low, high):
        return lambda: f"{rng.uniform(low, high):.9g}"

    def any_size(signs):
        return lambda: f"{rng.choice(signs)}{rng.uniform(1, 9.9):.8f}e{rng.choice([0, 0, -1, 1, rng.randint(-40, 40)])}"

    angle, sine, positive, signed = between(0, 85), between(0, 1), any_size([""]), any_size(["", "-"])
    arguments = {
        "sin": [angle], "cos": [angle], "tan": [angle], "asin": [sine], "acos": [sine], "atan": [positive],
        "ln": [positive], "log": [positive], "sqrt": [positive], "exp": [lambda: between(-1, 1)() + rng.choice(["", "e1", "e2"])],
        "pow": [between(0.1, 9), between(-4, 4)], "add": [signed, signed], "mul": [signed, signed], "div": [signed, signed],
    }
    cases = [(4, 60, "exp", ["-0.9"]), (12, 12, "sqrt", ["2"]), (60, 60, "sin", ["90"]), (60, 60, "asin", ["1"])]  # the first overflows
    cases += [(4, 5, "exp", ["-100"]), (6, 7, "exp", ["200"])]  # the exponent is more than the bits
    cases += [(60, 60, "tan", ["0"]), (60, 60, "tan", ["89.9"]), (8, 9, "tan", ["89.9"]), (8, 9, "tan", ["89.5"])]
    cases += [(12, 12, "pow", ["7", "0"])]
    for bits, iterations in [(5, 4), (8, 30), (12, 12), (12, 16), (29, 30), (47, 45), (55, 60), (60, 40), (60, 60)]:
        cases += [(bits, iterations, name, [draw() for draw in draws]) for name, draws in arguments.items() for _ in range(2)]
    print("# bits iterations word exponent function X [Y], written by datapath.py")
    for bits, iterations, name, operands in cases:
        print(bits, iterations, *getattr(Datapath(bits, iterations), name)(*map(Fraction, operands)), name, *operands)


main()
