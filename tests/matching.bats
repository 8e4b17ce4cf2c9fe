#!/usr/bin/env bats
# Where the two stages meet, and where a hard event's cascade starts, against independent toys.
# shellcheck disable=SC2016 # awk expands these
load common
load support/physics

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --x0 1e-9 | csrg-solve -o joint
    shower-back joint -n 3e4 | cascade-export >default
    shower-back joint -n 3e4 --match=angle --seed 2 | cascade-export >angle
    echo 0 >zero
}

# cascade_summaries: one row for each cascade of the text on standard input.
cascade_summaries() {
    rows | awk 'function flush() { if (seen++) print glr, csrg, sum, x, k }
        $2 == 0 { flush(); glr = csrg = sum = 0; x = log($5); k = log($7 ^ 2 + $8 ^ 2); next }
        { glr += $4 == "glr"; csrg += $4 == "csrg"; sum += log(1 + $11 ^ 2 + $12 ^ 2) }
        END { flush() }'
}

# with_rise_again POWER: plants that power of the CS-RG stage's rise of x into the GLR parents.
with_rise_again() {
    rows | tac | awk -v power="$1" -v CONVFMT=%.17g '
        NR == 1 || $1 != event { event = $1; hard = $5; factor = 0 }
        factor { $5 *= factor }
        !factor && $4 == "glr" { factor = ($5 / hard) ^ power }
        1' | tac
}

@test "the default joint pipeline's CS-RG stage is the one that closes, cut by the paper's rule" {
    matching-toy stage <"$SHARED/default" >found
    matching-toy cut <"$SHARED/angle" >wanted
    measured statistic same-samples wanted found
    # Planted: a cut on 2 l^2.
    awk -v CONVFMT=%.17g '!/^#/ { $11 *= sqrt(2); $12 *= sqrt(2) } 1' "$SHARED/angle" |
        matching-toy cut | cut -d' ' -f1 >planted
    run -1 statistic same-samples planted <(cut -d' ' -f1 found)
}

@test "the default joint pipeline's GLR stage starts at the x that the CS-RG stage reached" {
    matching-toy birth "$SHARED/joint" <"$SHARED/default" >found
    measured statistic same-means "$SHARED/zero" found
    with_rise_again 1 <"$SHARED/default" | matching-toy birth "$SHARED/joint" >planted
    run -1 statistic same-means "$SHARED/zero" planted
}

@test "matched by angle, the GLR stage starts at the hard eta, and keeps its z" {
    matching-toy birth "$SHARED/joint" 4 <"$SHARED/angle" >found
    measured statistic same-means "$SHARED/zero" found
    with_rise_again -1 <"$SHARED/angle" | matching-toy birth "$SHARED/joint" 4 >planted
    run -1 statistic same-means "$SHARED/zero" planted
}

@test "a hard event's cascade is that of shower-back from the event's x, scale and k" {
    # The pair is so heavy beside the scale that no cascade is drawn again.
    glr-solve --eta-max 3.2 | csrg-solve --q-max 100 -o grid
    dijet-gen grid --beams 1000x1e5 --y 0.05:0.0501 --q2 1:2 --pt 50:50.1 --qt 1.5:1.51 \
        --scale-factor 0.15 -n 3e4 -o hard
    hard-events hard | rows >events
    read -r eta q < <(awk '$9 < 15.3 { n++; eta += log(0.01 / $8); q += $9 }
        END { print eta / n, q / n }' events)
    shower-back hard | cascade-export | cascade_summaries | paste -d' ' - events |
        awk '$14 < 15.3 { print $1, $2, $3, $4, $5 }' >found
    bare() {
        shower-back grid --match angle --kt 1.505 -n 1e4 "$@" | cascade-export | cascade_summaries >bare
    }
    bare --eta "$eta" --q "$q"
    measured statistic same-samples bare found
    bare --eta 2.7 --q "$q"
    run -1 statistic same-samples bare found
    bare --eta "$eta" --q 20
    run -1 statistic same-samples bare found
}
