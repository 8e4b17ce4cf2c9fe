#!/usr/bin/env bats
# Diffractive data in a window of t. The numbers are made up: hera-wide's, times 0.546.
# shellcheck disable=SC2016,SC2154 # awk and sed read the dollars, and bats sets stderr
load common
load support/physics
load support/dis

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera-wide --eta-max 5.4 -o grid
    cat >points <<'END'
# quantity: diffractive
# break-up: 1
# errors: percent
# sqrt(s) = 318
xpom beta Q2 sigma_r uncor
0.0025 0.2 8 0.01152 5
0.0025 0.5 8 0.01597 5
END
    dis-eval grid --data points -o all-t
    dis-eval grid --data <(echo '# t-range: 0.09:0.55'; cat points) -o in-window
}

with_line() { printf '%s\n' "$1" | cat - "$SHARED/points"; }
evaluate() { dis-eval "$SHARED/grid" --data <(with_line "$1") "${@:2}"; }
predictions() { rows "$@" | cut -d ' ' -f 7; }

@test "a window takes its share of the prediction, and changes the checksum" {
    grep '^# chi2 in quadrature: 553\.' "$SHARED/all-t"
    grep '^# chi2 in quadrature: 0\.00 ' "$SHARED/in-window"
    predictions "$SHARED/all-t" | awk '{ print $1 * (exp(-6 * 0.09) - exp(-6 * 0.55)) }' |
        near 1e-4 - <(predictions "$SHARED/in-window")
    [ "$(grep -ho ', checksum.*' "$SHARED"/{all-t,in-window} | sort -u | wc -l)" = 2 ]
}

@test "the window is read as people write it, and in xFitter's comments" {
    for line in '# t range = 0.09 to 0.55' '# |t| window: 0.09 < |t| < 0.55 GeV^2' '# T-RANGE: 0,09:0,55;;;'; do
        evaluate "$line" | rows | cmp - <(rows "$SHARED/in-window")
    done
    evaluate '# t-range: all' | rows | cmp - <(rows "$SHARED/all-t")
    printf '%s\n' '* t-range: 0.09:0.55' '* break-up: 1' "&Data Reaction = 'DDIS' NData = 1 NColumn = 5" \
        "ColumnType = 3*'Bin','Sigma','Error' ColumnName = 'xpom','beta','Q2','F2D3','stat'" \
        "CInfo = 'sqrt(S)' DataInfo = 318 Percent = True &End" '0.0025 0.2 8 0.01152 5' >namelist
    dis-eval "$SHARED/grid" --data namelist | rows | cmp - <(rows -m 1 "$SHARED/in-window")
}

@test "--t-range fills in for a file that does not say, and never overrules one that does" {
    evaluate '' --t-range 0.09:0.55 | rows | cmp - <(rows "$SHARED/in-window")
    evaluate '# t-range: 0.09:0.55' --t-range 0:1 | rows | cmp - <(rows "$SHARED/in-window")
    evaluate '# t-range: all' --t-range 0:1 | rows | cmp - <(rows "$SHARED/all-t")
    for window in -0.55:-0.09 0 0.2; do refuses 't-range: .*is no window' evaluate '' --t-range $window; done
    refuses 'no effect without --data' dis-eval "$SHARED/grid" --xpom 1e-3 --t-range 0:1
}

@test "windows hold for the rows below them, add up, and stay in a table that is read again" {
    for window in 0:0.2 0.2:50 all; do with_line "# t-range: $window"; done >windows
    dis-eval "$SHARED/grid" --data windows -o table
    predictions table | awk 'NR <= 2 { low[NR] = $1 } NR == 3 || NR == 4 { printf "%.9g\n", low[NR - 2] + $1 }' |
        near 1e-6 - <(predictions table | tail -n 2)
    near 1e-6 <(predictions table) <(dis-eval "$SHARED/grid" --data table | predictions)
}

@test "the share of a window is that of the events, also where the least |t| matters" {
    csrg-solve "$SHARED/grid" | dis-gen --diffraction only --xpom 0.099:0.1 -n 20000 2>/dev/null |
        shower-back | cascade-export --format hepmc3 >events
    events=$(awk '$1 == "A" && $3 == "t" { n++; in_window += -$4 < 0.05 } END { print in_window / n }' events)
    for window in 0:0.05 all; do with_line "# t-range: $window" | sed '$d; s/^0.0025/0.0995/'; done >windows
    share=$(dis-eval "$SHARED/grid" --data windows --x-max 0.1 2>/dev/null | predictions |
        awk 'NR == 1 { part = $1 } END { print part / $1 }')
    # Four standard deviations. Without the least |t| the share would be 0.259 for 0.215.
    measured holds '(events - share) ^ 2 < 16 * share * (1 - share) / 20000' events="$events" share="$share"
}

@test "a fit takes the window" {
    quiet dis-fit --tune hera-wide "$SHARED/points" --t-range 0.09:0.55 -o tune
    near 2e-3 <(setting qq-norm "$ROOT/lib/fit/tunes/hera-wide.tune") <(setting qq-norm tune)
}

@test "what is no window is refused, and so is any window for a nucleus" {
    for window in 0.09 '|t| < 1' 0.09-0.55 1:2:3 '90:550 MeV^2' ''; do
        refuses ':1: .*gives no window' evaluate "# t-range: $window"
    done
    for window in -0.55:-0.09 0.55:0.09 0:0; do
        refuses ':1: .*is no window of' evaluate "# t-range: $window"
    done
    refuses ':7: the model has nothing at' evaluate '# t-range: 0:1e-6'
    glr-solve --tune hera-wide --eta-max 4 --target C -o carbon
    refuses ':7: a window of t is for protons only' dis-eval carbon --data <(with_line '# t-range: 0:1')
}
