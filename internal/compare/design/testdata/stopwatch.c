/* Prints the cycles that an ATmega328 spends on 256 calls of SUBJECT, at angles all round the circle. */
#include <math.h>

#include "console.h"
#include "trig.h"

#define NOTHING 1
#define DESIGN 2
#define LIBRARY 3

/* The angle advances by addition, so that no multiplication is linked in unless the subject needs it. */
#if SUBJECT == LIBRARY
#define STEP (3.14159f / 128)
static volatile float angle = -128 * STEP, result;
#elif defined TRIG_HALF_TURN
#define STEP (TRIG_HALF_TURN / 129)
static volatile trig_angle_t angle = STEP;
#else
#define STEP (TRIG_PI / 128)
static volatile trig_t angle = -128 * STEP;
#endif

int main(void)
{
    uint32_t cycles = 0;
    TCCR1B = _BV(CS10); /* Timer 1 counts every cycle. */
    for (int i = 0; i < 256; i++, angle += STEP) {
        TCNT1 = 0;
#if SUBJECT == LIBRARY
        result = sinf(angle);
        result = cosf(angle);
#elif SUBJECT == DESIGN
        trig_t sine, cosine;
        trig_sincos(angle, &sine, &cosine);
#else
        (void)angle;
#endif
        cycles += TCNT1;
    }
    put_hex(cycles);
    put('\n');
    return finish();
}
