#!/usr/bin/env bats
# Events through the real Rivet: `make validate`, `make dihadrons`, the cluster example.
# shellcheck disable=SC2016,SC2030,SC2031,SC2154 # each test has its own exports; common.bash sets the rest

load ../common
load ../support/verdicts
load ../support/physics
load ../support/dis
load ../slurm/small-run
PATH=$RIVET_BIN:$PATH
JETS=ZEUS_1999_I470499

# Rivet takes five seconds to load all its analyses. A closing :: keeps it from its own folder.
setup_file() {
    local libraries=("$(rivet-config --libdir)"/Rivet/Rivet{HERA,MC}Analyses.so)
    if ls "${libraries[@]}"; then
        ln -s "${libraries[@]}" "$BATS_FILE_TMPDIR"
        export RIVET_ANALYSIS_PATH=$BATS_FILE_TMPDIR::
    fi
}

# run_target NAME: with the programs that are built, and the results in ./build.
run_target() {
    mkdir -p build/examples
    ln -sfn "$BUILD/bin" build/bin
    ln -sfn "$BUILD/examples/validate" build/examples/validate
    SAT_BUILD=$PWD/build bash "$ROOT/examples/validate/$1.sh"
}

# value FILE PATH: of a counter or an estimate.
value() {
    python3 -c 'import sys, yoda; print(yoda.read(sys.argv[1])[sys.argv[2]].val())' "$@"
}

close() {
    python3 -c 'import sys; a, b, share = map(float, sys.argv[1:]); sys.exit(not abs(a / b - 1) <= share)' "$@"
}

# The cross section of dis-gen with these options, in pb.
cross_section() {
    glr-solve --tune "${TUNE:-hera}" | csrg-solve | dis-gen -n 1 "$@" | shower-back |
        cascade-export --format lhe | awk '/^<init>/ { getline; for (n = $10; n--; ) { getline; sum += $1 }
                                                       print sum }'
}

@test "a validation adds its slices to the whole cross section, scores and draws, and keeps PYTHIA's" {
    heavy
    export ANALYSES=$JETS EVENTS=200 TUNE=hera OUT="Ada's \$results"
    run -0 run_target validate
    [[ $output == *"PYTHIA's own DIS"* ]]
    grep -E '^all +satshower +8 ' "$OUT/$JETS/ratios.txt"
    grep -E '^all +pythia +8 ' "$OUT/$JETS/ratios.txt"
    [[ $(head -c 4 "$OUT/$JETS/pictures/$JETS/d01-x01-y01.png") == *PNG ]]
    whole=$(cross_section --beams 27.5x820 --lepton e+ --q2 12:1000 --y 0.1:0.7 --x 0:1)
    close "$(value "$OUT/$JETS/satshower.yoda" /_XSEC)" "$whole" 0.01

    # Planted: a slice is left out.
    SLICES=0:3 PICTURES=no run -0 run_target validate
    [[ $output != *"PYTHIA's own DIS"* ]]
    run ! close "$(value "$OUT/$JETS/satshower.yoda" /_XSEC)" "$whole" 0.01
}

@test "another analysis needs its beams and cuts, and wrong beams or a failed generator leave no score" {
    export EVENTS=20 PICTURES=no OUT=out SLICES=0:1000
    ANALYSES=H1_1994_I372350 refuses 'give beams and cuts' run_target validate
    ANALYSES=$JETS BEAMS=10x100 run -2 run_target validate
    [[ $output == *"rivet failed"*ncompatible* ]]
    ANALYSES=$JETS TUNE=absent run -2 run_target validate
    [[ $output == *glr-solve*absent* ]]
    [ -z "$(find out -type f)" ]
}

@test "the score is the median distance from Rivet's data" {
    python3 - $JETS <<'END'
import sys, rivet, yoda
(data,) = yoda.read(rivet.findAnalysisRefFile(sys.argv[1] + ".yoda")).values()
made = data.mkScatter()
made.setPath(f"/{sys.argv[1]}/d01-x01-y01")
for point, factor in zip(made.points(), [1, 0.9, 1.1, 1.15, 0.65, 2, 0, 3], strict=True):
    point.setY(factor * point.y())
yoda.write([made], "made.yoda")
END
    python3 "$ROOT/examples/validate/score.py" $JETS . made.yoda | tr -s ' ' >scores
    grep '^all made 8 25.0 % 50 % ' scores
    run -1 python3 "$ROOT/examples/validate/score.py" $JETS d02 made.yoda
}

# keeps_charged_score TUNE BOUND PLANTED-FACTOR. The manual's scores are of 2e5 events. With 2e4 the noise raises
# them by 0.5, and seeds scatter by 0.4.
keeps_charged_score() {
    local bound=$2
    export TUNE=$1 ANALYSES=H1_2013_I1217865 EVENTS=2e4 PYTHIA_EVENTS=20 PICTURES=no OUT=out
    keeps_score() {
        python3 "$ROOT/examples/validate/score.py" $ANALYSES . "$1" | grep '^charged particles' |
            verify -v bound="$bound" '{ print; exit !($4 == 235 && $5 < bound) }'
    }
    run_target validate
    measured keeps_score out/*/satshower.yoda
    # Planted: a tenth fewer or more particles, on the side to which the tune leans.
    python3 - out/*/satshower.yoda "$3" <<'END'
import sys, yoda
made = {path: h.mkScatter() for path, h in yoda.read(sys.argv[1]).items() if "/d" in path}
for path, scatter in made.items():
    scatter.setPath(path)
    for point in scatter.points():
        point.setY(float(sys.argv[2]) * point.y())
yoda.write(list(made.values()), "planted.yoda")
END
    run -1 keeps_score planted.yoda
    [[ $output == *' 235 '* ]]
}

@test "hera-wide keeps its score for H1's charged particles" {
    heavy
    keeps_charged_score hera-wide 10.3 0.9
}

@test "so does eic, whose score is in the README" {
    heavy
    keeps_charged_score eic 10.0 1.1
}

@test "eic's jets are as wide as H1's at high Q^2" {
    heavy
    export ANALYSES=H1_2006_I699835 EVENTS=5000 PYTHIA_EVENTS=20 PICTURES=no OUT=out
    run_target validate
    measured verify '/own axis +satshower/ { print; good = $5 == 36 && $6 < 22 } END { exit !good }' out/*/ratios.txt
}

@test "pi+ outnumbers pi- at large x on protons, more than on neutrons, as in PYTHIA's own DIS" {
    heavy
    EVENTS=4000 OUT=out run_target pions
    [[ $(head -c 4 out/pions.png) == *PNG ]]
    ratio() { awk '$1 == "x" && $2 >= 0.1 { plus += $4; minus += $5 } END { print plus / minus }' "out/$1.txt"; }
    for generator in satshower pythia; do
        echo "$(ratio $generator-p) $(ratio $generator-n)" | measured verify '{ print; exit !($1 > 1.4 && $2 < 1.4) }'
    done
}

@test "the di-hadrons peak back to back, and gold weights the slices by its own cross sections" {
    heavy
    TUNES=eic BASELINE='' SLICES='5:100,0:0.5@2 5:100,0.5:100' EVENTS=1000 OUT=out run_target dihadrons >log
    [[ $(head -c 4 out/dihadrons.png) == *PNG ]]
    [ "$(value out/slice-0.yoda /_EVTCOUNT)" = 2000.0 ]
    python3 -c 'import yoda
pairs = yoda.read("out/eic-Au.yoda")["/EIC_DIHADRONS/dphi"].vals()
assert pairs[-1] > 3 * pairs[len(pairs) // 2] >= 0'
    grep 'Au/p' log | measured verify '{ print; exit !($NF > 0 && $NF < 0.02) }'
    paste -d = out/eic-{p,Au}.slices | measured verify -F = '{ print r[NR] = $4 / $2 } END { exit !(r[1] < 0.95 * r[2]) }'
    glr-solve --tune eic --target Au | csrg-solve |
        dis-gen --beams 18x110 --q2 1:2 --y 0.6:0.8 --pt 5:100 --diffraction off -n 1 | stream-info |
        setting dis.cross-section >whole
    measured near 0.005 whole <(value out/eic-Au.yoda /_XSEC)
}

@test "the cluster example mixes protons and neutrons, merges in Rivet, and makes only what is missing" {
    heavy
    export PARALLEL_HOME=$PWD PARALLEL='--jobs 2'
    sed 's/^shards=.*/shards=3/; s/^events=.*/events=99/; s/^analyses=.*/analyses=MC_XS/' \
        "$CLUSTER/hadrons.sh" >"$SETTINGS"
    bash "$CLUSTER/parallel.sh" "$RUN" "$SETTINGS"
    zcat "$RUN"/shard-?.hepmc3.gz >events
    [ "$(awk '/^E / { print $2 }' events | xargs)" = "$(seq 0 98 | xargs)" ]
    [ "$(awk '/^P / && $10 == 4 { print $4 }' events | sort -u | xargs)" = '11 2112 2212' ]
    awk '/^P / && $10 == 4 { n[$4]++ } END { exit !(n[2212] + n[2112] == 99 && n[2212] < n[2112]) }' events
    close "$(value "$RUN/result.yoda" /_XSEC)" "$(value "$RUN/shard-0.yoda" /_XSEC)" 0.001
    [ "$(value "$RUN/result.yoda" /_EVTCOUNT)" = 99.0 ]

    rm "$RUN"/{shard-1.*,shard-2.yoda,result.yoda}
    touch -d '1 hour ago' "$RUN"/shard-*
    bash "$CLUSTER/parallel.sh" "$RUN"
    [ "$(find "$RUN" -name 'shard-*' -mmin -30 -printf '%f\n' | sort | xargs)" = \
        'shard-1.hepmc3.gz shard-1.yoda shard-2.yoda' ]
    zcat "$RUN"/shard-?.hepmc3.gz | cmp - events
}
