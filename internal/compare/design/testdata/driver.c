/* For each angle, x and y in inputs.h, prints the sine, cosine, length and angle as one line of hexadecimal. */
#include "console.h"
#include "trig.c"

#ifdef TRIG_HALF_TURN
typedef trig_angle_t angle_t;
#else
typedef trig_t angle_t;
#endif

static const uint64_t inputs[][3] = {
#include "inputs.h"
};

int main(void)
{
    for (unsigned i = 0; i < sizeof inputs / sizeof inputs[0]; i++) {
        trig_t sine, cosine, length = 0;
        angle_t angle = 0;
        trig_sincos((angle_t)inputs[i][0], &sine, &cosine);
#ifdef TRIG_ITERATIONS
        trig_polar((trig_t)inputs[i][1], (trig_t)inputs[i][2], &length, &angle);
#endif
        put_hex((uint64_t)sine);
        put_hex((uint64_t)cosine);
        put_hex((uint64_t)length);
        put_hex((uint64_t)angle);
        put('\n');
    }
    return finish();
}
