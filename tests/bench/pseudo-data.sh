#!/usr/bin/env bash
# Usage: pseudo-data.sh [inclusive|charm [GRID]]. Writes 404 made-up points over HERA's range, with
# errors of about its size, scattered around GRID's prediction. The programs must be on the PATH.
# With ALL_X=1 it writes 819, up to Q^2 = 650 and x = 0.65.
set -euo pipefail
export LC_ALL=C
quantity=${1:-inclusive}
shape=(-v points=404 -v q2s=18 -v q2_span=25 -v x_max=0.0099) cuts=()
[ -z "${ALL_X-}" ] ||
    shape=(-v points=819 -v q2s=28 -v q2_span=325 -v x_max=0.65) cuts=(--q2-range 2:650 --x-max 1)

truth() {
    if [ $# -gt 0 ]; then
        cat "$1"
    else
        glr-solve --qs2 0.53 --ec 20 --alphabar 0.152 --area 5.5 --large-x 9 --eta-max 6.5 \
            --accuracy 1e-3 | csrg-solve --alphabar running --q-max 320
    fi
}

# Four beam energies and many values of Q^2, with y from 0.85 down to where x is largest.
places() {
    awk "${shape[@]}" 'BEGIN {
        split("318 301 251 225", energy)
        print "x q2 y sigma_r error"
        for (i = 0; i < points; i++) {
            q2 = sprintf("%.3g", 2 * q2_span ^ (i % q2s / (q2s - 1)))
            s = energy[1 + int(i / q2s) % 4] ^ 2
            y = 0.85 * (q2 / s / x_max / 0.85) ^ ((int(i / q2s) / int(points / q2s)) ^ 2)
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

truth "${@:2}" | dis-eval --data <(places) --errors absolute --quantity "$quantity" \
    ${cuts[@]+"${cuts[@]}"} | scatter
