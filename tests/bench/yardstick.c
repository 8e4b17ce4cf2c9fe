/* The unit of speed: the least scalar work that one emission needs. That is four random numbers,
 * an exponential, an azimuth, a length and a logarithm, with no veto, table or output. Prints its
 * CPU time in nanoseconds. */
#include <Random123/philox.h>
#include <math.h>
#include <stdio.h>
#include <time.h>

enum { REPEATS = 10000000 };

/* ln(P/Lambda) at the default cutoffs. */
static const double LOG_RANGE = 11.5, CUTOFF = 0.01;

static double one_emission(uint32_t number)
{
    const philox4x32_ctr_t words =
        philox4x32((philox4x32_ctr_t){{number}}, (philox4x32_key_t){{1}});
    double u[4];
    for (int i = 0; i < 4; i++)
        u[i] = (words.v[i] + 0.5) * 0x1p-32;
    const double size = CUTOFF * exp(LOG_RANGE * u[0]), angle = 2 * M_PI * u[1];
    const double along = 1 + size * cos(angle), across = size * sin(angle);
    return u[2] * sqrt(along * along + across * across) - log(u[3]);
}

int main(void)
{
    const clock_t before = clock();
    double total = 0;
    for (uint32_t number = 0; number < REPEATS; number++)
        total += one_emission(number);
    const double seconds = (double)(clock() - before) / CLOCKS_PER_SEC;
    printf("%.2f\n", 1e9 * seconds / REPEATS);
    return !(total > 0); /* keeps the work from being optimised away */
}
