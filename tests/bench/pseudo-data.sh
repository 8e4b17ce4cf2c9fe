#!/usr/bin/env bash
# Usage: pseudo-data.sh [inclusive|charm [GRID]]. Writes 404 made-up points over HERA's range, with
# errors of about its size, scattered around GRID's prediction. The programs must be on the PATH.
set -euo pipefail
export LC_ALL=C
quantity=${1:-inclusive}

truth() {
    if [ $# -gt 0 ]; then
        cat "$1"
    else
        glr-solve --qs2 0.53 --ec 20 --alphabar 0.152 --area 5.5 --large-x 9 --eta-max 6.5 \
            --accuracy 1e-3 | csrg-solve --alphabar running --q-max 320
    fi
}

# Four beam energies and 18 values of Q^2, with y from 0.85 down to where x is nearly 0.01.
places() {
    awk 'BEGIN {
        split("318 301 251 225", energy)
        print "x q2 y sigma_r error"
        for (i = 0; i < 404; i++) {
            q2 = sprintf("%.3g", 2 * 25 ^ (i % 18 / 17))
            s = energy[1 + int(i / 18) % 4] ^ 2
            y = 0.85 * (q2 / s / 0.0099 / 0.85) ^ ((int(i / 18) / 22) ^ 2)
            print q2 / s / y, q2, y, 1, 0.02
        }
    }'
}

# The generator is Park and Miller's, since each awk has a rand() of its own.
scatter() {
    awk -v quantity="$quantity" '
        function uniform() { return (state = state * 16807 % 2147483647) / 2147483647 }
        function gaussian() { return sqrt(-2 * log(uniform())) * cos(6.283185307 * uniform()) }
        BEGIN {
            state = quantity == "charm" ? 987654321 : 123456789
            norm = 0.005 * gaussian()
            tilt = 0.01 * gaussian()
            print "# Made-up points.\n# errors: absolute\n# quantity: " quantity
            print "x q2 y sigma_r stat norm sys_tilt"
        }
        /^[0-9]/ {
            stat = 0.015 + 0.06 * $3 ^ 2
            value = $6 * (1 + stat * gaussian() + norm + tilt * $3)
            print $1, $2, $3, value, stat * $6, 0.005 * $6, 0.01 * $3 * $6
        }'
}

truth "${@:2}" | dis-eval --data <(places) --errors absolute --quantity "$quantity" | scatter
