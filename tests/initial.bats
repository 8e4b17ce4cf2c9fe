#!/usr/bin/env bats
# Users' own amplitudes: glr-solve --initial FILE, and grid-import.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and awk expands its own fields
load common
load support/verdicts
load inputs

# GBW's transform is E1(k^2/Qs^2)/2, and the dipole tables have Qs^2 = exp(0.3 eta).
GBW='e1(k * k / exp(0.3 * eta)) / 2'
K_TABLE='log(1 + 1 / (k * k)) / 2'

# matches FORMULA TOLERANCE GRID [OPTION]...: whether grid-eval gives that N(eta, k).
matches() {
    grid-eval "${@:3}" | rows | awk -v tolerance="$2" '
        function e1(x,    n, term, sum) {
            for (n = term = 1; n < 60; n++) { term *= -x / n; sum -= term / n }
            return sum - log(x) - 0.57721566490153286
        }
        { eta = $1; k = $3; wanted = '"$1"'; print $0, wanted
          if (!(($4 / wanted - 1) ^ 2 < tolerance ^ 2)) wrong++ }
        END { exit wrong || !NR }'
}

# start_from FILE [OPTION]...: writes `grid`, and leaves the warnings in $stderr.
start_from() {
    run -0 --separate-stderr glr-solve --eta-max 0 -o grid --initial "$@"
    echo "$stderr"
}

@test "a table of k and N is met between its points" {
    k_table 0.01 1000 100 >table
    start_from table
    [ -z "$stderr" ]
    matches "$K_TABLE" 1e-4 grid
    run ! matches "1.0003 * $K_TABLE" 1e-4 grid
}

@test "grid-eval's own table serves, and the zeros of an underflow end it without a warning" {
    ks=$(awk 'BEGIN { for (i = 0; i <= 280; i++) printf "%s%.6g", i ? "," : "", 10 ^ (i / 80 - 2) }')
    glr-solve --eta-max 0 --initial gbw | grid-eval --kt "$ks" |
        awk '/^[0-9]/ && $4 < 1e-12 { $4 = 0 } 1' >table
    start_from table
    [ -z "$stderr" ]
    matches "$GBW" 1e-4 grid --kt 0.1,0.3,1,1.5,2
}

@test "a table of r and D gives GBW's closed form" {
    r_table 1e-4 20 400 >table
    start_from table
    [ -z "$stderr" ]
    matches "$GBW" 1e-4 grid --kt 0.1,0.3,1,1.5,2
}

@test "a dipole table gives its first block, and its own x0" {
    dipole_table 1e-4 1.03 420 0 1 >table
    start_from table
    [ -z "$stderr" ]
    matches "$GBW" 1e-4 grid --kt 0.1,0.3,1,1.5,2
    stream-info grid | grep -x 'setting: x0=0.02'
    refuses 'starts at x0 = 0.02, not at --x0 0.01' glr-solve --initial table --x0 0.01
}

@test "a table evolves as the model that it holds" {
    r_table 1e-4 20 400 >table
    glr-solve --eta-max 2 --initial table | grid-eval --eta 2 | rows >from-table
    glr-solve --eta-max 2 --initial gbw | grid-eval --eta 2 | rows | paste from-table - |
        verify '$3 <= 50 && !(($4 / $8 - 1) ^ 2 < 2e-4 ^ 2) { print; wrong++ } END { exit wrong || !NR }'
}

@test "it never guesses between r and k" {
    r_table 1e-3 20 50 >named
    for header in '' 'x y' 'k D'; do
        sed "1s/.*/$header/" named >table
        refuses 'table:2: .*--initial-kind k or r' glr-solve --initial table
    done
    refuses 'table:1: .*contradict the option' glr-solve --initial table --initial-kind r
    refuses 'named:1: .*contradict the option' glr-solve --initial named --initial-kind k
    awk '{ print $0, NR == 1 ? "k N" : $0 }' named >table
    refuses 'table:1: .*ambiguous' glr-solve --initial table
}

@test "--initial-kind says what bare columns are" {
    k_table 0.01 1000 100 | sed 1d >table
    start_from table --initial-kind k
    matches "$K_TABLE" 1e-4 grid
    r_table 1e-4 20 400 | sed 1d >table
    start_from table --initial-kind r --uv-cutoff 10
    matches "$GBW" 1e-4 grid --kt 0.1,1
}

@test "columns are found by name, and their units are heeded" {
    k_table 0.01 1000 100 |
        awk 'NR == 1 { print "N error k [MeV]"; next } { printf "%s 0 %.10e\n", $2, 1000 * $1 }' >table
    start_from table
    matches "$K_TABLE" 1e-4 grid
    r_table 1e-4 20 400 | awk 'NR > 1 { printf "%.10e %s\n", 0.1973269804 * $1, $2 }' >fermi
    for header in 'r(fm) D' '# r [fm] N(r)' 'size[fm] amplitude'; do
        start_from - --initial-kind r --uv-cutoff 10 < <(echo "$header" && cat fermi)
        matches "$GBW" 1e-4 grid --kt 0.1,1
    done
    refuses "first column in 'cm'" glr-solve --initial - < <(echo 'r[cm] D' && cat fermi)
}

@test "below its first k, N goes on as a line in ln k, with a warning" {
    k_table 0.5 1000 80 >table
    start_from table
    [[ $stderr == *"warning: the table starts at k = 0.5"*"line in ln k"* ]]
    line=$(awk 'NR == 2 { k = $1; n = $2 }
                NR == 3 { printf "%s + log(k / %s) * %.10g", n, k, ($2 - n) / log($1 / k) }' table)
    matches "$line" 1e-4 grid --kt 0.01,0.05,0.2
}

@test "above its last k, N goes on as a power, with a warning" {
    k_table 0.01 3 60 >table
    start_from table
    [[ $stderr == *"warning: the table ends at k = 3"*"power of k"* ]]
    power=$(tail -n 2 table | awk 'NR == 1 { k = $1; n = $2 }
                NR == 2 { printf "%s * (k / %s) ^ (%.10g)", n, k, log($2 / n) / log($1 / k) }')
    matches "$power" 1e-4 grid --kt 6,20,50
}

@test "past its ends, D goes on as GBW's does, with a warning for each end" {
    r_table 0.01 2 200 >table
    start_from table
    [[ $stderr == *"starts at r = 0.01"*"decides N above k = 10"* ]]
    [[ $stderr == *"ends at r = 2 with D = 0.632"* ]]
    matches "$GBW" 1e-4 grid --kt 0.1,0.3,1
}

@test "what is no amplitude is refused" {
    r_table 1e-3 20 50 >table
    refuses ':3: D does not rise.*not S = 1 - D' glr-solve --initial - \
        < <(awk 'NR > 1 { $2 = sprintf("%.12f", 1 - $2) } 1' table)
    refuses ':51: D = 1.5 is no dipole amplitude' glr-solve --initial - < <(sed '$s/ .*/ 1.5/' table)
    refuses ':2: k must be positive' glr-solve --initial - < <(k_table 1 9 9 | sed '2s/.* /0 /')
    refuses 'give at least 4' glr-solve --initial - < <(head -n 4 table)
}

@test "samples from different tables are not merged, whatever the files are called" {
    for seed in 1 2; do
        k_table 0.5 20 $((30 + seed)) >table
        tiny_grid --initial table | shower-back -n 9 --seed $seed >cascades.$seed
    done
    refuses 'initial-checksum' kt-hist cascades.1 cascades.2
}

@test "grid-import gives every rapidity, in whatever order, and those between" {
    dipole_table 1e-4 1.03 420 0 1.4999999999997 0.5 1 2 2.5 >table
    run -0 --separate-stderr grid-import table --uv-cutoff 100 -o grid
    [ -z "$stderr" ]
    matches "$GBW" 1e-4 grid --eta 0,0.75,1.5,2.5 --kt 0.1,0.3,1,2
    refuses 'eta = 3 is off the grid, which has 0 to 2.5$' grid-eval --eta 3 grid
}

@test "an imported grid serves the CS-RG stage, but not the GLR stage" {
    dipole_table 1e-4 1.03 420 0 1 | grid-import --cutoff 0.1 --uv-cutoff 20 | csrg-solve >grid
    shower-back --eta 1 -n 30000 grid | kt-hist --range 0.2:5 --bins 10 | compare
    refuses 'does not solve the GLR equation.*--stage csrg' shower-back --stage joint grid
}

@test "a table whose N turns negative is told the cutoff that lets a shower run" {
    dipole_table 1e-4 1.03 420 0 | awk '!/#/ && $1 < 1 { x = -log(1 - $1)
        $1 = sprintf("%.10e", x < 1e-5 ? $1 ^ 1.2 : 1 - exp(-x ^ 1.2)) } 1' >table
    run -0 --separate-stderr glr-solve --eta-max 1 --initial table -o grid
    [[ $stderr =~ turns\ negative\ above\ k\ =\ .*--uv-cutoff\ ([0-9.]+)\ avoids ]]
    cutoff=${BASH_REMATCH[1]}
    refuses "N is negative.*--uv-cutoff $cutoff" shower-back grid
    glr-solve --eta-max 1 --initial table --uv-cutoff "$cutoff" | shower-back -n 100 -o cascades
    run -0 --separate-stderr grid-import table -o grid
    [[ $stderr == *"--uv-cutoff $cutoff avoids it"* ]]
}
