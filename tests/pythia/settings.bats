#!/usr/bin/env bats
# Which of PYTHIA's settings pass quietly, why they may, and the checks of what any setting gives.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and awk expands its own fields
load ../common
load ../support/verdicts
PATH=$BUILD/tests/pythia:$PATH

BANDS=(--set 'UncertaintyBands:doVariations = on')

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera-wide --eta-max 7 | csrg-solve -o grid
    dis-gen grid --beams 18x275 --q2 10:100 -n 200 | shower-back | cascade-export --format lhe -o few
    awk '/^<event>/ { n++ } /^<\/Les/ { while (n) printf "%s", held[n--] }
         n { held[n] = held[n] $0 "\n"; next } 1' few >reversed
    dis-gen grid --beams 18x275 --q2 10:100 -n 4000 | shower-back -o many
    event-hadronize few | event_rows >plain
}

# A line for each event, without its number.
event_rows() {
    awk '/^E / && started++ { printf "\n" } started && /^[WPV] / { printf "%s ", $0 } END { printf "\n" }' "$@"
}

# Whether the events of the file `one` come again when they follow others, as in another shard or thread.
ignore_order() {
    event-hadronize "$SHARED/reversed" --card card --threads 2 | event_rows | tac | cmp - <(event_rows one)
}

# verified SETTING...: together they are quiet and act, and neither threads nor shards matter.
verified() {
    printf '%s\n' "$@" >card
    event-hadronize "$SHARED/few" --card card --threads 1 -o one 2>messages || return
    diff /dev/null messages || return
    ignore_order || return
    ! event_rows one | cmp -s - "$SHARED/plain" || return
    [ "$(inspect one 2>&1 | rows | cut -d ' ' -f 2 | grep -cE "^(${ALSO:-sound}|sound)$")" -eq 200 ]
}

# warns PATTERN OPTION...
warns() {
    run -0 --separate-stderr event-hadronize "$SHARED/few" -o out "${@:2}"
    echo "$stderr"
    [[ $stderr =~ $1 ]]
}

@test "the settings of strings are verified" {
    verified StringZ:{aLund=0.5,bLund=0.7,aExtraDiquark=0.5,aExtraSQuark=0.2,usePetersonC=on}
    verified StringFlav:{probStoUD=0.3,probQQtoQ=0.1,mesonUDvector=0.6,mesonUDL1S1J2=0.1,etaSup=0.5,popcornRate=0.9,thetaPS=-20,decupletSup=0.5}
    verified StringPT:{sigma=0.3,enhancedFraction=0.05,enhancedWidth=3} StringFragmentation:stop{Mass=0.8,Smear=0.1}
    verified Tune:ee=3
}

@test "the settings of the shower, of decays and of the steps are verified" {
    verified TimeShower:{alphaSvalue=0.118,alphaSorder=2,alphaSuseCMW=on,pTmin=0.8,renormMultFac=2,QEDshowerByQ=on} \
        Beams:setProductionScalesFromLHEF=off
    verified ParticleDecays:{limitTau0=off,limitTau=on,tauMax=100,limitRadius=on,rMax=500,limitCylinder=on,xyMax=30,zMax=300}
    verified ParticleDecays:tau0Max=100 111:mayDecay=off 211:mayDecay=on
    verified PartonLevel:FSR=off HadronLevel:Decay=off
    ALSO=partons verified HadronLevel:Hadronize=off
}

@test "the settings of weights are verified" {
    verified UncertaintyBands:doVariations=on \
        'UncertaintyBands:List = {up fsr:muRfac=2 isr:muRfac=2, g fsr:G2GG:muRfac=0.5 fsr:cNS=-2}' \
        'VariationFrag:List = {a frag:aLund=0.6 frag:bLund=1.05, pt frag:ptSigma=0.32}'
    verified Enhancements:doEnhance=on 'EnhancedSplittings:List = {fsr:Q2QG=1.2, fsr:G2GG=1.2}'
}

@test "any other setting gets a warning, as one must whose events depend on those before" {
    printf '%s\n' StringPT:thermalModel=on ColourReconnection:{reconnect=on,mode=1} Enhancements:doEnhanceTrial=on \
        Ropewalk:RopeHadronization=on 421:onMode=on 'StringZ:aLund force= 0.5' TimeShower:recoilToColoured=off >card
    warns . --card card
    [ "$(grep -c "warning: card:[1-8]: '.*' is not verified: .*threads and shards" <<<"$stderr")" -eq 8 ]
    echo StringPT:thermalModel=on >card
    event-hadronize "$SHARED/few" --card card --threads 1 -o one
    run -1 ignore_order
}

@test "a failure names the settings that are not verified, and leaves no file" {
    for setting in HadronLevel:{Rescatter,BoseEinstein}; do
        refuses "vertex that does not balance; .* not verified: $setting$" \
            event-hadronize "$SHARED/few" --set "$setting = on" --set StringZ:aLund=0.5 -o out
    done
    refuses 'PYTHIA failed on .* not verified: PartonVertex:setVertex$' \
        event-hadronize "$SHARED/few" --set 'PartonVertex:setVertex = on' -o out
    refuses "the weight 'up' is not finite" \
        event-hadronize "$SHARED/few" "${BANDS[@]}" --set 'UncertaintyBands:List = {up fsr:muRfac=-1}' -o out
    refuses 'cannot read a number.* VariationFrag:List$' \
        event-hadronize "$SHARED/few" --set 'VariationFrag:List = {a frag:aLund=x}' -o out
    [ ! -e out ]
}

@test "a list that PYTHIA would misread or pass over does not stay silent" {
    for factor in 'fsr:muRfac = 2' fsr:muRfak=2; do
        warns "is not verified.*'up' changes the weight of none of the 200 events" "${BANDS[@]}" \
            --set "UncertaintyBands:List = {up $factor}"
    done
    warns "'up' changes the weight of none" "${BANDS[@]}" --set 'UncertaintyBands:List = {up isr:muRfac=2}'
    warns "not verified: 'fsr:cNZ=2'" "${BANDS[@]}" --set 'UncertaintyBands:List = {up fsr:muRfac=2 fsr:cNZ=2}'
    warns "not verified: 'frag:aLund=0.6' is not a name" --set 'VariationFrag:List = {frag:aLund=0.6}'
    warns "no effect without 'UncertaintyBands:doVariations = on'" --set 'UncertaintyBands:List = {up fsr:muRfac=2}'
    warns "no effect without 'Enhancements:doEnhance = on'" --set 'EnhancedSplittings:List = {fsr:Q2QG=2}'
    refuses 'comma within a number' event-hadronize "$SHARED/few" "${BANDS[@]}" \
        --set 'UncertaintyBands:List = {down fsr:muRfac=0,5}'
    refuses "two weights have the name 'up'" event-hadronize "$SHARED/few" "${BANDS[@]}" \
        --set 'UncertaintyBands:List = {up fsr:muRfac=2}' --set 'VariationFrag:List = {up frag:aLund=0.6}'
}

@test "a list may have comments, tabs and a last comma" {
    printf '%s\n' 'UncertaintyBands:List = { ! the {scale}' $'\tup fsr:muRfac=2, # softer' '! off fsr:muRfac=4,' \
        $'down fsr:muRfac=0.5,\tfar#1 fsr:muRfac=3,' '} ! done' >card
    event-hadronize "$SHARED/few" "${BANDS[@]}" --card card 2>messages | grep '^W' >found
    diff /dev/null messages
    event-hadronize "$SHARED/few" "${BANDS[@]}" \
        --set 'UncertaintyBands:List = {up fsr:muRfac=2, down fsr:muRfac=0.5, far#1 fsr:muRfac=3}' | grep '^W' | cmp - found
}

@test "a variation whose mean is not 1 gets a warning with that mean, and its sound neighbour none" {
    warns "the variation 'e' has a mean weight of ([0-9.]+) " \
        --set 'VariationFrag:List = {e frag:xi=0.1, a frag:aLund=0.6}'
    inspect out | verify -v said="${BASH_REMATCH[1]}" '$3 == "e" { ok = ($5 - said) ^ 2 < 1e-6 } END { exit !ok }'
    [[ $stderr != *"variation 'a'"* ]]
}

# A row for each event: its last weight, and the number of hadrons that its strings give, and their p_T.
primaries() {
    event-hadronize "$SHARED/many" --set HadronLevel:Decay=off "$@" |
        awk '/^U/ && started++ { print weight, count, pt; count = pt = 0 } /^W/ { weight = $NF }
             $1 == "P" && $3 == -3 { count++; pt += sqrt($5 ^ 2 + $6 ^ 2) }'
}

@test "VariationFrag's weights give the hadrons of a run with the varied settings" {
    primaries --set 'VariationFrag:List = {v frag:aLund=0.55 frag:bLund=1.1 frag:ptSigma=0.32}' >weighted 2>messages
    diff /dev/null messages
    primaries --seed 2 --set StringZ:aLund=0.55 --set StringZ:bLund=1.1 --set StringPT:sigma=0.32 >direct
    # agrees WEIGHT: event by event, within 4 sigma.
    agrees() {
        paste weighted direct | verify "{ for (i = 2; i <= 3; i++) { d = $1 * (\$i - \$(i + 3)); sum[i] += d; squares[i] += d * d } }
            END { print sum[2] / sqrt(squares[2]), sum[3] / sqrt(squares[3])
                  exit sum[2] ^ 2 > 16 * squares[2] || sum[3] ^ 2 > 16 * squares[3] }"
    }
    agrees '$1'
    run ! agrees 1
}

@test "neither the events nor a card are replaced by the hadrons" {
    cp "$SHARED/few" f
    echo StringZ:aLund=0.5 >card
    refuses 'f is also an input' event-hadronize f -o f
    refuses 'card is also an input' event-hadronize f --card card -o card
    cmp f "$SHARED/few"
    [ "$(<card)" = StringZ:aLund=0.5 ]
}
