#!/usr/bin/env bats
# What an output says of itself: the share outside a histogram, its format, and its runs.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and awk expands its own fields
load common
load support/verdicts
load inputs

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    tiny_grid --eta-max 3 -o grid
    shower-back grid -n 2000 -o first
    shower-back grid -n 1000 --seed 7 -o second
    dijet_grid >joint
    "${DIJET_GEN[@]}" joint | shower-back -o whole
    "${DIJET_GEN[@]}" joint --seed 5 | shower-back --seed 6 -o 'whole-too'
}

shares() { sed -n 's/^# note: \([^ ]*\) % .*outside the range.*/\1/p'; }
# near A B: to the four digits of a note, and not zero.
near() { awk -v a="$1" -v b="$2" 'BEGIN { print a, b; exit !(a > 0 && (a / b - 1) ^ 2 < 1e-6) }'; }
# What version 1.0.0 wrote.
as_released() { grep -v -e '^# outside:' -e '^# highest:' -e '^# note: .* %'; }

@test "an observable's share outside the range is that of the exported cascades" {
    cascade-export "$SHARED/first" | rows >links
    near "$(kt-hist "$SHARED/first" --observable emitted-pt --range 1:3 | shares)" \
        "$(awk '$2 { l = sqrt($11 ^ 2 + $12 ^ 2); all += $3; out += $3 * (l < 1 || l >= 3) }
                END { print 100 * out / all }' links)"
    near "$(kt-hist "$SHARED/first" --observable multiplicity --range 0:1 | shares)" \
        "$(awk '$2 == 0 { all += $3 } $2 == 2 { out += $3 } END { print 100 * out / all }' links)"
}

@test "each slice of N states its own share outside the range" {
    # These bins hold every k, and two of them make the narrow range.
    kt-hist "$SHARED/first" --eta 0,3 --range 0.03125:64 --bins 11 | rows >wide
    kt-hist "$SHARED/first" --eta 0,3 --range 1:4 --bins 2 | shares >found
    mapfile -t found <found
    for slice in 0 1; do
        near "${found[slice]}" "$(awk -v eta=$((3 * slice)) '$1 == eta { w = $6 * ($4 ^ 2 - $3 ^ 2)
            all += w; out += w * ($5 < 1 || $5 > 4) } END { print 100 * out / all }' wide)"
    done
}

@test "a merge states the shares of the whole sample, as far as older tables allow" {
    for options in '--eta 0,3 --range 1:4' '--observable multiplicity --range 0:1'; do
        read -ra options <<<"$options"
        kt-hist "$SHARED/first" "$SHARED/second" "${options[@]}" | shares >wanted
        kt-hist "$SHARED/first" "${options[@]}" -o one
        kt-hist "$SHARED/second" "${options[@]}" -o two
        [ -s wanted ]
        kt-hist --merge one two | shares | diff wanted -
    done
    as_released <one >old
    run -0 --separate-stderr kt-hist --merge old two -o merged
    [[ $stderr == *"multiplicity outside the range"*"with a wider --range" ]]
    shares <merged | diff wanted -

    kt-hist "$SHARED/first" --eta 3 --range 1:4 | as_released >old
    kt-hist "$SHARED/second" --eta 3 --range 1:4 | kt-hist --merge old - -o merged
    grep 'their share of the weight is not known' merged
    near "$(shares <merged)" "$(rows merged | awk '{ inside += $9 } END { print 100 - inside / 30 }')"
}

@test "a multiplicity that loses events is warned of, with a range that holds them" {
    kt-hist "$SHARED/first" --observable multiplicity --range 0:1 -o one 2>warning
    run -0 --separate-stderr kt-hist --merge one -o merged
    [ "$stderr" = "$(<warning)" ]
    [[ $stderr =~ --range\ (0:[0-9]+)\ holds ]]
    range=${BASH_REMATCH[1]}
    for bins in '' --bins=3; do
        run -0 --separate-stderr kt-hist "$SHARED/first" --observable multiplicity --range "$range" \
            ${bins:+"$bins"} -o table
        [ -z "$stderr" ]
        [ "$(shares <table)" = 0 ]
        rows table | verify '{ sum += $3 * ($2 - $1) } END { exit (sum - 1) ^ 2 > 1e-14 }'
    done
}

@test "without --format, an export follows the name of its file" {
    for pair in a.lhe:lhe a.LHE.GZ:lhe a.hepmc:hepmc3 a.HepMC3.gz:hepmc3; do
        cascade-export "$SHARED/whole" -o "${pair%:*}"
        cascade-export "$SHARED/whole" --format "${pair#*:}" | cmp - <(gzip -dcf <"${pair%:*}")
    done
    cascade-export "$SHARED/whole" -o a.lhe.txt
    cascade-export "$SHARED/whole" | cmp - a.lhe.txt
    run -0 --separate-stderr cascade-export "$SHARED/whole" --format text -o a.lhe
    [[ $stderr == *"warning: the output is text"*"name says lhe"* ]]
    alike <(rows a.lhe) <(rows a.lhe.txt)
    run -0 --separate-stderr cascade-export "$SHARED/whole" --format lhe -o a.lhe
    [ -z "$stderr" ]
}

@test "a name in .gz compresses any text, and no stream twice" {
    for pair in cascade-export:first kt-hist:first grid-eval:grid stream-info:grid; do
        "${pair%:*}" "$SHARED/${pair#*:}" -o text.gz
        "${pair%:*}" "$SHARED/${pair#*:}" | cmp - <(gzip -dc text.gz)
        gzip -t text.gz
    done
    shower-back "$SHARED/grid" -n 2000 -o stream.gz
    cmp "$SHARED/first" stream.gz
    cp text.gz before
    head -c 9000 "$SHARED/first" >cut-off
    run -2 cascade-export cut-off -o text.gz
    cmp before text.gz
}

@test "an export of joined runs has each one's seed and history, from files or a pipe" {
    for format in text hepmc3 lhe; do
        cascade-export "$SHARED/whole" "$SHARED/whole-too" --format $format -o $format
        cat "$SHARED/whole" "$SHARED/whole-too" | cascade-export --format $format | cmp $format -
        tr '\n' ' ' <$format |
            grep 'run: seed 1, events 0 to 1.*run: seed 5, events 2 to 3.*dijet-gen.* --seed 5 .*shower-back --seed 6'
        cascade-export "$SHARED/whole" --format $format >single
        run ! grep 'run: seed' single
    done
    kt-plot --script text >script
    python3 -c 'import sys, xml.etree.ElementTree as xml
sys.exit("--seed 5" not in xml.parse("lhe").find("satshower_runs").text)'
    run -0 --separate-stderr read-hepmc3 hepmc3
    [ -z "$stderr" ]
    [ "$(rows <<<"$output" | cut -d' ' -f1 | xargs)" = '0 1 2 3' ]
}
