#!/usr/bin/env bats
# dis-fit and tunes. No test freezes a built-in tune's values.
# shellcheck disable=SC2016,SC2154 # nothing in these quotes is to expand, and bats sets stderr
load common
load support/physics
load same_numbers
load support/dis

# A coarse model, on two values of Q^2.
CHEAP=(--accuracy 1e-2 --cutoff 0.05 --uv-cutoff 400 --q2-range 8:12)

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    "$ROOT/tests/bench/pseudo-data.sh" >points
    dis-fit points -o fitted.tune 2>fit.log
    dis-fit points "${CHEAP[@]}" --free none --q0 2 --q-max 30 --eta-max 7 --csrg-alphabar 0.25 \
        --scale-factor 0.7 --charm-mass 1.3 --light-mass 0.1 --qs2 0.4 -o odd.tune
}

cheap_fit() { dis-fit "$SHARED/points" "${CHEAP[@]}" "$@"; }
built_in_tunes() { basename -s .tune "$ROOT"/lib/fit/tunes/*.tune; }
settings_of() { glr-solve --tune "$1" --eta-max 0 | stream-info | grep ^setting; }
tuned_grid() { glr-solve --tune "$@" | csrg-solve; }

# recovers TUNE NAME=VALUE...: within three and a half of the fit's errors, which are under 10 %.
recovers() {
    for pair in "${@:2}"; do
        holds '(got - wanted) ^ 2 < (3.5 * error) ^ 2 && error < wanted / 10' wanted="${pair#*=}" \
            got="$(setting "${pair%=*}" "$1")" error="$(sed -n "s/^${pair%=*}=.*+- //p" "$1")"
    done
}

# The fit has matrices of its own, and the programs must find its chi^2 again.
programs_agree() {
    near 2e-3 <(sed -n 's/^# chi2 [iw].*= //p' "$1") \
        <(tuned_grid "$1" | dis-eval "${@:2}" | sed -n 's/^# chi2 [iw].*= //p')
}

refuses_tune() {
    sed "$1" "$SHARED/odd.tune" >edited
    refuses "$2" glr-solve --tune edited -o grid
}

@test "404 made-up points give their parameters back, and the programs the fit's chi^2" {
    cp "$SHARED/fitted.tune" tune
    [ ! -s "$SHARED/fit.log" ]
    recovers tune qs2=0.53 alphabar=0.152 area=5.5 large-x=9
    grep '^# file: points, 404 of 404 points' tune
    grep -x '# cuts: 2 <= Q^2 <= 50, x <= 0.01' tune
    grep -E '^# area +-0\.9[0-9]+ +\S+ +1\.0000 ' tune
    programs_agree tune --data "$SHARED/points"
}

@test "over 50 replicas the pulls have unit width, unless the fit ignores the correlations" {
    heavy
    fit-pulls | measured sed -n "s/^# *//p"
}

@test "the programs give the fit's chi^2 for other models too" {
    for model in '--model dipole --flavours 3' '--initial gbw --gamma 0.9 --amplitude quark' \
        '--alphabar running --constraint none --x0 0.005' '--q0 2 --scale-factor 0.4'; do
        # shellcheck disable=SC2086 # several options
        dis-fit "$SHARED/points" --q2-range 10:12 --free area --eta-max 5 --q-max 50 \
            --cutoff 0.05 --uv-cutoff 100 $model -o tune
        programs_agree tune --data "$SHARED/points" --q2-range 10:12
    done
}

@test "charm joins the fit, and fixes its quark's mass" {
    tuned_grid "$SHARED/odd.tune" >grid
    for quantity in inclusive charm; do
        "$ROOT/tests/bench/pseudo-data.sh" $quantity grid >$quantity.txt
    done
    quiet dis-fit inclusive.txt charm.txt --tune "$SHARED/odd.tune" --q2-range 10:12 --q-max 30 \
        --charm-mass 1.5 --area 5 --chi2 correlated --free area,charm-mass -o tune
    recovers tune charm-mass=1.3 area=6
    grep 'chi2 of a file: .* in charm.txt' tune
    programs_agree tune --data inclusive.txt --data charm.txt --q2-range 10:12
    refuses 'charm.txt .*--flavours 4' dis-fit charm.txt --flavours 3
}

@test "a fit shows its progress, and one that did not converge says so wherever it is used" {
    warns 'did not converge in 1 steps' cheap_fit --qs2 3 --max-steps 1 --verbose -o tune
    [[ $stderr == *'step 0, chi2/N = '*'step 1, chi2/N = '* ]]
    grep 'NOT CONVERGED' tune
    warns "tune's fit warned: .*did not converge" glr-solve --tune tune --eta-max 0 -o grid
    cheap_fit --tune tune -o better
    run ! grep -i '^# [fw].*not converge' better
}

@test "a fit warns of a limit, a degenerate pair, an idle parameter and valence quarks" {
    quiet cheap_fit --free area,qs2
    warns 'area ends on a limit' cheap_fit --free area --qs2 1e-3
    warns 'lambda and ec are degenerate' cheap_fit --free qs2,lambda,ec --lambda 5 --max-steps 2
    warns 'ec has no effect' cheap_fit --free area,ec --initial gbw
    { cat "$SHARED/points" && echo 0.05 10 0.01 0.4 0.1 0 0; } >wider
    warns 'valence quarks' dis-fit wider "${CHEAP[@]}" --free area --x-max 0.1
}

@test "a fit that cannot be made is refused" {
    refuses "cannot take 'qs'.*qs2" cheap_fit --free qs
    refuses 'twice' cheap_fit --free area,area
    refuses 'running' cheap_fit --free alphabar --alphabar running
    refuses 'start of a free parameter' cheap_fit --area 1000
    refuses '--ec' cheap_fit --initial gbw --ec 3
    refuses 'points:[0-9]+: .*--eta-max' cheap_fit --eta-max 1
    head -n 7 "$SHARED/points" >few
    refuses '3 points cannot fix 4' dis-fit few
}

@test "a fit that starts from a tune keeps its model, and covers HERA anew" {
    cheap_fit --tune "$SHARED/odd.tune" --free none --scale-factor 1 -o tune
    [ "$(grep -E '^(qs2|eta-max|q0|q-max)=' tune | xargs)" = 'qs2=0.4 eta-max=10 q0=2 q-max=320' ]
}

@test "a tune travels in the grid, and does what its options would" {
    tuned_grid "$SHARED/odd.tune" >tuned
    glr-solve --qs2 0.4 --ec 20 --alphabar 0.15 --area 6 --large-x 9 --eta-max 7 --accuracy 1e-2 \
        --cutoff 0.05 --uv-cutoff 400 | csrg-solve --q0 2 --q-max 30 --alphabar 0.25 >plain
    hard=(--scale-factor 0.7 --charm-mass 1.3 --light-mass 0.1)
    near 0 <(dis-eval plain "${hard[@]}" --q2 5 | rows) <(dis-eval tuned --q2 5 | rows)
    dis-gen tuned -n 1 | stream-info >info
    [ "$(setting dis.scale-factor info) $(setting dis.charm-mass info)" = '0.7 1.3' ]
}

@test "an explicit option wins over a tune, before or after it, even at its usual default" {
    glr-solve --qs2 1 --tune "$SHARED/odd.tune" --eta-max 4 | csrg-solve --q0 3 |
        dis-eval --scale-factor 1 --x 1e-3 --q2 5 >table
    for pair in qs2=1 eta-max=4 csrg.q0=3 dis.scale-factor=1 ec=20 csrg.q-max=30 dis.charm-mass=1.3; do
        [ "$(setting "${pair%=*}" table)" = "${pair#*=}" ]
    done
}

@test "an option that overrides a value of the fit warns, and the history has the tune's value" {
    overrides() {
        warns "overrides the tune's $1," "${@:2}" -o out
        { stream-info out || cat out; } | grep "history: $2 .*  # satshower .*; overrides the tune's $1\$"
    }
    quiet glr-solve --tune "$SHARED/odd.tune" --qs2 0.40 --eta-max 6 -o grid
    quiet csrg-solve grid --q0 2 --q-max 100 -o resummed
    quiet dis-eval resummed --x 1e-3 --q2 5 --scale-factor 0.7 >table
    run ! grep overrides table
    overrides qs2=0.4 glr-solve --tune "$SHARED/odd.tune" --qs2 0.3
    overrides initial=mv glr-solve --tune "$SHARED/odd.tune" --initial gbw
    overrides alphabar=0.25 csrg-solve grid --alphabar running
    overrides charm-mass=1.3 dis-eval resummed --x 1e-3 --q2 5 --charm-mass 1.5
    overrides flavours=4 dis-gen resummed -n 1 --flavours 3
    overrides scale-factor=0.7 dijet-gen resummed -n 1 --scale-factor 1
}

@test "a tune that is used against its model warns" {
    glr-solve --tune "$SHARED/odd.tune" -o grid
    warns 'csrg-solve' dis-eval grid --x 1e-3 --q2 5
    warns 'fitted with --model kt' dis-eval grid --x 1e-3 --q2 5 --model dipole
    grid-eval grid --eta 0 | rows | cut -d ' ' -f 3,4 >own
    warns "tune's amplitude and area" \
        glr-solve --tune "$SHARED/odd.tune" --initial own --initial-kind k --eta-max 0 -o grid
}

@test "a tune is read as people save it" {
    settings_of "$SHARED/odd.tune" >wanted
    sed 's/=/ =\t/; s/^[a-z].*/  & # mine/; s/$/\r/' "$SHARED/odd.tune" | iconv -t UTF-16 >windows
    sort "$SHARED/odd.tune" | gzip >sorted
    sed -E 's/^([a-z].*)=([^ ]*)/\1 = "\2"/' "$SHARED/odd.tune" >quoted
    sed -E "s/=([a-z]+)\$/='\\U\\1'/; s/^qs2/Qs2/" "$SHARED/odd.tune" >capitals
    grep -x "initial='MV'" capitals
    for file in windows sorted quoted capitals; do settings_of $file | diff wanted -; done
}

@test "a bad tune is refused, with its line" {
    refuses 'cannot open nothing.*built-in tune:.* hera' glr-solve --tune nothing
    refuses 'points:[0-9]+: .*no line of a tune' glr-solve --tune "$SHARED/points"
    refuses_tune '/^q0=/,$d' 'lacks the setting q0'
    refuses_tune '/^qs2=/p' 'edited:[0-9]+: qs2 repeats line'
    refuses_tune 's/^qs2=/qs=/' "edited:[0-9]+: .*no setting 'qs'"
    refuses_tune 's/^qs2=.*/qs2=abc/' 'edited:[0-9]+: .*qs2'
    refuses_tune 's/^area=.*/area=-1/' 'edited: .*area'
    refuses_tune 's/^initial=.*/initial=file/' 'mv or gbw'
    refuses_tune 's/^satshower-tune=1/satshower-tune=4/' 'newer satshower'
    refuses_tune 's/^satshower-tune=1/satshower-tune=2/' 'lacks the setting damping'
}

@test "each built-in tune is its file, and covers HERA and the EIC with no option" {
    for tune in $(built_in_tunes); do
        settings_of "$ROOT/lib/fit/tunes/$tune.tune" >wanted
        settings_of "$tune" | diff wanted -
        quiet glr-solve --tune "$tune" -o grid
        quiet csrg-solve grid -o resummed
        [[ $tune == hera* ]] && q2=1,100 || q2=1.3,100 # the others warn below that
        quiet dis-eval resummed --x 6e-7,1e-4,0.01 --q2 "$q2" | rows >table
        [ "$(wc -l <table)" -eq 6 ]
    done
}

@test "HERA: four parameters fit the 404 points with chi^2/N up to 1.0" {
    need_hera
    quiet dis-fit "${INCLUSIVE[@]}" -o tune
    grep '^# fit: 4 free parameters.*, converged' tune
    grep '^# chi2 in quadrature: .* 404 points' tune
    measured holds 'chi2 <= 1.0' chi2="$(chi2_of tune)"
}

@test "HERA: each tune that is fitted to the 404 points has chi^2/N up to 1.1" {
    need_hera
    for tune in $(built_in_tunes | grep ^hera); do
        tuned_grid "$tune" | dis-eval "${WITH_INCLUSIVE[@]}" >table
        grep '^# chi2 in quadrature: .* 404 points' table
        measured holds 'chi2 <= 1.1' chi2="$(chi2_of table)"
    done
}

@test "HERA: make tunes gives the built-in tunes again, and make data-figures its pictures" {
    need_hera
    heavy
    make -s -C "$ROOT" tunes data-figures BUILD="$BUILD" DATA="$HERA/.." NEW_TUNES="$PWD" \
        DATA_FIGURES="$PWD"
    for tune in $(built_in_tunes); do
        same_numbers 2e-3 <(rows "$ROOT/lib/fit/tunes/$tune.tune" | sed 's/#.*//; s/=/ /') \
            <(rows "$tune.tune" | sed 's/#.*//; s/=/ /')
    done
    [[ -s hera-sigma-r.png && -s gold-over-proton.png && -s nuclear-ratios.png ]]
}
