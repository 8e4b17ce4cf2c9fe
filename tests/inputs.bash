# Small inputs for the suites and the fuzzers.

# tiny_grid [OPTION]...: about as few nodes as glr-solve will take.
tiny_grid() {
    glr-solve --eta-max 0.5 --cutoff 0.5 --uv-cutoff 20 --accuracy 1e-2 "$@"
}

# r_table FIRST LAST POINTS: GBW with Qs^2 = 1, under the names r and D.
r_table() {
    awk -v first="$1" -v last="$2" -v points="$3" 'BEGIN {
        print "r D"
        for (i = 0; i < points; i++) {
            r = first * (last / first) ^ (i / (points - 1)); x = r * r / 4
            printf "%.10e %.10e\n", r, x < 1e-5 ? x - x * x / 2 : 1 - exp(-x)
        } }'
}

# k_table FIRST LAST POINTS: N = ln(1 + 1/k^2)/2, a line in ln k below and a power above.
k_table() {
    awk -v first="$1" -v last="$2" -v points="$3" 'BEGIN {
        print "k N"
        for (i = 0; i < points; i++) {
            k = first * (last / first) ^ (i / (points - 1))
            printf "%.10e %.10e\n", k, log(1 + 1 / (k * k)) / 2
        } }'
}

# dipole_table FIRST RATIO POINTS Y...: GBW with Qs^2 = exp(0.3 Y), in the published layout.
dipole_table() {
    awk -v first="$1" -v ratio="$2" -v points="$3" -v ys="${*:4}" 'BEGIN {
        printf "###%.10e\n###%.10e\n###%d\n###0.02\n", first, ratio, points
        for (block = 1; block <= split(ys, y, " "); block++) {
            print "###" y[block]
            for (i = 0; i < points; i++) {
                x = (first * ratio ^ i) ^ 2 * exp(0.3 * y[block]) / 4
                printf "%.10e\n", x < 1e-5 ? x - x * x / 2 : 1 - exp(-x)
            } } }'
}

# long_table FIRST LAST POINTS Y...: the same GBW, under the names Y, r and D.
long_table() {
    echo 'Y r D'
    for y in "${@:4}"; do
        r_table "$1" "$2" "$3" | awk -v y="$y" 'NR > 1 { printf "%s %.10e %s\n", y, $1 * exp(-0.15 * y), $2 }'
    done
}

edit_stream() {
    python3 "$ROOT/tests/support/edit-stream.py" "$@"
}

# dijet_grid [OPTION]...: a small grid that covers the cuts of DIJET_GEN.
dijet_grid() {
    tiny_grid --eta-max 2 --uv-cutoff 50 "$@" | csrg-solve --q0 2 --q-max 50
}

# shellcheck disable=SC2034 # the suites use it
DIJET_GEN=(dijet-gen -n 2 --pt 2:3 --qt 0.5:2 --y 0.5:0.9 --q2 1:2)
