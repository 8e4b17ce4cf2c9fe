#!/usr/bin/env bats
# A process that the library was not written for, alone and mixed: support/toy-process.h.
# tests/pythia/hadronize.bats takes it on through PYTHIA.
# shellcheck disable=SC2016,SC2154 # awk expands these, and common.bash sets the rest
load common
load support/verdicts

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera --target C | csrg-solve -o grid
    toy gen grid -n 20000 | toy shower -o alone
    toy gen grid --with dis -n 20000 | toy shower -o mixed
}

# setting STREAM NAME
setting() {
    toy info "$1" | sed -n "s/^setting: $2=//p"
}

# mean_is WANTED: of the numbers on standard input, within 4 sigma.
mean_is() {
    verify -v wanted="$1" '{ sum += $1; squares += $1 ^ 2 }
        END { mean = sum / NR; print mean, "for", wanted
              exit !((mean - wanted) ^ 2 < 16 * (squares / NR - mean ^ 2) / NR) }'
}

@test "its cross section and its distributions are the known ones, also along a sixth dimension" {
    awk -v found="$(setting "$SHARED/alone" toy.cross-section)" \
        -v error="$(setting "$SHARED/alone" toy.cross-section-error)" \
        'BEGIN { exit !(error > 0 && error < 100 && (found - 5e4) ^ 2 < 16 * error ^ 2) }'
    toy export "$SHARED/alone" -o events
    # Each rises as 1/2 + u, whose mean is 7/12.
    awk '$3 == "toy_z" { print $4 }' events >z
    awk '$1 == "P" && $4 == 22 { print $9 ^ 2 }' events | mean_is 7.5
    mean_is 0.55 <z
    run ! mean_is 0.5 <z
}

@test "both writers take its particles and its attribute, and give it no cascade and no place" {
    toy export "$SHARED/alone" -o events.hepmc
    read-hepmc3 events.hepmc toy_z 2>&1 | rows >found
    [ "$(cut -d' ' -f2-7 found | uniq -c | xargs)" = '20000 1 2 4 0 501 501' ]
    toy export --format lhe "$SHARED/alone" -o events.lhe
    sed -n 's/^<attributes number="\(.*\)" toy_z="\(.*\)"\/>/\1 \2/p' events.lhe | cmp - <(cut -d' ' -f1,10 found)
    [ "$(grep -c '^2212 1 1 2 0 0 ' events.lhe)" -eq 20000 ]
    run ! grep -e nucleus\  -e GenHeavyIon events.lhe events.hepmc
    [ -z "$(toy export --format text "$SHARED/alone" | rows)" ]
}

@test "mixed with another, each has its own cross section and comes at that rate" {
    dis=$(dis-gen "$SHARED/grid" -n 1 | stream-info | sed -n 's/^setting: dis.cross-section=//p')
    toy=$(setting "$SHARED/alone" toy.cross-section)
    toy export --format lhe "$SHARED/mixed" -o events.lhe
    [ "$(sed -n '/^<init>/,/^<\/init>/p' events.lhe | awk 'NF == 4 { print $1, $4 }' | xargs)" = "$dis 1 $toy 2" ]
    toy export "$SHARED/mixed" -o events.hepmc
    read-hepmc3 events.hepmc signal_process_id overlap 2>&1 | rows >found
    verify -v dis="$dis" -v toy="$toy" '$5 != 0 || ($8 / (dis + toy) - 1) ^ 2 > 1e-12 ||
        ($10 == 1 ? $11 < 1 : $4 != 4) { exit 1 }' found
    awk '{ print $10 == 2 }' found | mean_is "$(awk "BEGIN { print $toy / ($dis + $toy) }")"
    sed -n '/^<event>/ { n; p; }' events.lhe | cut -d' ' -f2 | cmp - <(cut -d' ' -f10 found)
    # The other keeps its cascades.
    awk '$10 == 1 && $4 > 5 { count++ } END { exit count < 1000 }' found
    toy info "$SHARED/mixed" >summary
    grep "^of which toy: $toy " summary
    grep '^format version: 4' summary
    grep '^left without emissions: [0-9]$' summary
}

@test "a mixed sample does not depend on threads or shards" {
    events() { toy export "$@" | grep -v '^A satshower_history'; }
    for shard in 0 1 2; do
        toy gen "$SHARED/grid" --with dis -n 20000 --shard $shard/3 --threads 3
    done | toy shower --threads 1 | events | cmp - <(events "$SHARED/mixed")
}

@test "a program that lacks a process refuses its events, and unlike cross sections are not mixed" {
    refuses "process 'toy'.*newer" cascade-export "$SHARED/alone"
    refuses "'toy'.*newer" cascade-export "$SHARED/mixed"
    refuses 'cannot be mixed' toy gen "$SHARED/grid" --with dijet -o hard
}
