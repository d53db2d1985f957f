/* For each line "a b", prints cordic_sincos(a) and cordic_polar(a, b). */
#include <stdio.h>

#include "cordic.c"

int main(void)
{
    long long a, b;
    while (scanf("%lld %lld", &a, &b) == 2) {
        cordic_t sine, cosine, length, angle;
        cordic_sincos((cordic_t)a, &sine, &cosine);
        cordic_polar((cordic_t)a, (cordic_t)b, &length, &angle);
        printf("%lld %lld %lld %lld\n", (long long)sine, (long long)cosine, (long long)length, (long long)angle);
    }
    return 0;
}
