// Uses three designs at once: two through their headers, and one that stands alone. Each is included twice.
#include <cstdio>

#include "cordic.c"
#include "my wave.h"
#include "rough.h"

#include "cordic.c"
#include "my wave.h"
#include "rough.h"

int main()
{
    rough_t length, angle;
    rough_polar(3000, 1100, &length, &angle);
    std::printf("length %.1f at %.0f degrees, ", 1.0 * length / ROUGH_ONE, 180.0 * angle / ROUGH_PI);

    Wave_angle_t phase = WAVE_HALF_TURN / 6;
    std::printf("%.3f ", 1.0 * Wave_sin(phase) / WAVE_ONE);
    phase = static_cast<Wave_angle_t>(phase + 3 * WAVE_HALF_TURN);
    std::printf("%.3f ", 1.0 * Wave_sin(phase) / (1 << WAVE_BITS));

    cordic_t sine, cosine;
    cordic_sincos(CORDIC_QUARTER_TURN / 3, &sine, &cosine);
    std::printf("%.6f\n", 1.0 * cosine / CORDIC_ONE);
}
