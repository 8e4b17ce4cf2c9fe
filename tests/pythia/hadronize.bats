#!/usr/bin/env bats
# event-hadronize on the real PYTHIA, read back by the real HepMC3. `make check-pythia` runs this.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and awk expands its own fields

load ../common
load ../support/verdicts
ROOT=$(cd "$BATS_TEST_DIRNAME/../.." && pwd)
PATH=$BUILD/tests/pythia:$PATH

whole_events() {
    dijet-gen "$BATS_FILE_TMPDIR/grid" "$@" | shower-back | cascade-export --format lhe
}

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --eta-max 6 | csrg-solve --q-max 100 -o grid
    whole_events -n 300 >events.lhe
    whole_events -n 3 >few.lhe
    event-hadronize events.lhe --threads 1 -o events.hepmc
}

# all_sound COUNT FILE: any warning of the library's would be a row too.
all_sound() {
    inspect "$2" 2>&1 | rows | cut -d' ' -f2 | sort | uniq -c | tee verdicts
    [ "$(xargs <verdicts)" = "$1 sound" ]
}

# A line for each event, with its particles.
particles() {
    awk '/^E / { printf "\n" } /^P / { printf "%s ", $0 } END { printf "\n" }' "$@" | rows
}

# edit_events 'AWK RULES': in the rules, n counts the events from 1.
edit_events() {
    awk '/^<event>/ { n++ } '"$1"' { print }' "$SHARED/events.lhe"
}

# No hadrons can have the charge of these events.
spoil() {
    edit_events "($1) && \$1 == 2101 { \$1 = 1103 }"
}

@test "HepMC3 reads events that suit the EIC's software, and each vertex conserves all" {
    all_sound 300 "$SHARED/events.hepmc"
    sigma=$(sed -n '/^<init>/ { n; n; s/ .*//p; }' "$SHARED/events.lhe")
    [ "$(inspect "$SHARED/events.hepmc" | rows | tail -1 | cut -d' ' -f1,5-)" = "299 $sigma 300 300 -1 -1 -1 -1" ]
    grep -q '^V .* @ ' "$SHARED/events.hepmc"
    grep -q '^P [0-9]* -[0-9]* 310 .* 1$' "$SHARED/events.hepmc"
    # Planted: a pion of the other charge, and one that is too fast.
    # shellcheck disable=SC2016 # awk's fields
    for edit in '$4 = -211' '$5 += 0.001'; do
        awk '$1 == "P" && $4 == 211 && !done++ { '"$edit"' } 1' "$SHARED/events.hepmc" >planted
        run ! all_sound 300 planted
    done
}

@test "positrons, neutrons and HERA's energies work" {
    whole_events -n 300 --beams 27.5x920 --q2 5:100 --y 0.05:0.6 |
        awk 'NF == 13 && $1 == 11 { $1 = -11 } NF == 10 && $1 == 2212 { $2 = -11 } 1' |
        event-hadronize >positrons
    all_sound 300 positrons
    [ "$(grep -c '^P 1 0 -11 .* 4$' positrons)" -eq 300 ]
    whole_events -n 300 --nucleon n | event-hadronize >neutrons
    all_sound 300 neutrons
    [ "$(grep -c '^P 4 0 2112 .* 4$' neutrons)" -eq 300 ]
}

@test "the hadrons are distributed as with PYTHIA's own reader and the card" {
    heavy
    whole_events -n 3000 >many.lhe
    native "$ROOT/examples/pythia.cmnd" many.lhe >theirs
    # The mean difference, event by event, of the multiplicity and the summed p_T: within 4 sigma.
    agrees() {
        event-hadronize many.lhe --set "Beams:setProductionScalesFromLHEF = $1" -o ours
        inspect ours | rows | paste -d' ' theirs - | verify '
            { for (i = 3; i <= 4; i++) { d = $i - $(i + 4); sum[i] += d; squares[i] += d * d } }
            END { exit NR != 3000 || sum[3] ^ 2 > 16 * squares[3] || sum[4] ^ 2 > 16 * squares[4] }'
    }
    agrees on
    run ! agrees off
}

@test "the bytes do not depend on the threads, and a name in .gz is compressed" {
    event-hadronize --threads 3 <"$SHARED/events.lhe" 2>messages | cmp - "$SHARED/events.hepmc"
    [ ! -s messages ]
    gzip <"$SHARED/events.lhe" | event-hadronize --threads 1 -o one.gz
    event-hadronize "$SHARED/events.lhe" --threads 3 -o three.gz
    cmp one.gz three.gz
    gzip -dc three.gz | cmp - "$SHARED/events.hepmc"
}

@test "an event does not depend on those before it, so shards add up to the whole" {
    awk '/^<event>/ { n++ } /^<\/Les/ { while (n) printf "%s", held[n--] }
         n { held[n] = held[n] $0 "\n"; next } 1' "$SHARED/events.lhe" |
        event-hadronize --threads 1 | particles | tac | cmp - <(particles "$SHARED/events.hepmc")
    numbered() { grep '^[EPV] ' "$@"; }
    for shard in 0 1; do
        whole_events -n 300 --shard $shard/2 | event-hadronize
    done | numbered | cmp - <(numbered "$SHARED/events.hepmc")
    dijet-gen "$SHARED/grid" -n 300 --shard 1/2 | shower-back | event-hadronize | numbered |
        cmp - <(numbered "$SHARED/events.hepmc" | sed -n '/^E 150 /,$p')
}

@test "a stream gives the bytes that its Les Houches file gives, also for a nucleus and joined runs" {
    glr-solve --tune hera --target C | csrg-solve -o carbon
    for seed in 1 2; do dis-gen carbon -n 1100 --nucleon n --seed $seed | shower-back; done >whole
    event-hadronize whole -o direct
    cascade-export --format lhe whole | event-hadronize | sed 's/cascade-export[^|]*|//' | cmp - direct
    all_sound 2200 direct
    grep -q '^A 0 satshower_run_2 run: seed 2, events 1100 to 2199' direct
    grep -q '^A satshower_settings .*|cross-section-for=each-nucleon' direct
    head -c -100 whole >short
    refuses 'cut off' event-hadronize short -o out
    [ ! -e out ]
}

@test "a process of another kind gets its hadrons and keeps its attribute, also when mixed" {
    glr-solve --tune hera | csrg-solve | toy gen --with dis -n 400 | toy shower -o mixed
    toy export --format lhe mixed | event-hadronize -o hadrons 2>messages
    [ ! -s messages ]
    all_sound 400 hadrons
    attributes() { grep -E '^A 0 (toy_z|signal_process_id|GenCrossSection) ' "$@"; }
    toy export mixed | attributes | cmp - <(attributes hadrons)
    # The nucleon stays whole.
    [ "$(awk '$1 == "P" && $4 == 2212 && $10 == 1 && $7 > 107' hadrons | wc -l)" -ge "$(grep -c toy_z hadrons)" ]
    [ "$(grep -c toy_z hadrons)" -gt 50 ]
}

@test "another seed, or an event that differs in its last digits, has other random numbers" {
    species() { particles "$@" | awk '{ for (i = 4; i <= NF; i += 10) printf "%s ", $i; print "" }'; }
    shared_with() { paste <(species "$SHARED/events.hepmc") <(species) | awk -F'\t' '$1 == $2' | wc -l; }
    [ "$(shared_with <"$SHARED/events.hepmc")" -eq 300 ]
    [ "$(event-hadronize "$SHARED/events.lhe" --seed 2 | shared_with)" -lt 3 ]
    # shellcheck disable=SC2016 # awk's fields
    edit_events '$1 == 2101 { $7 = sprintf("%.17g", $7 + 1e-13) }' | event-hadronize >nudged
    [ "$(shared_with <nudged)" -lt 3 ]
}

@test "failures are counted, and each event that is left keeps its share of the cross section" {
    # The first, one in the middle, and more than a batch at the end.
    spoil 'n == 1 || n == 100 || n > 230' >spoilt.lhe
    event-hadronize spoilt.lhe --threads 1 --verbose -o one.gz 2>messages
    grep -q 'warning: PYTHIA failed on 72 of 300 events, first on number 0;' messages
    grep -q '300 events read, 0 mended by a retry, 72 failed' messages
    grep -Eq ' [0-9.]*[1-9][0-9.]* s of CPU time inside PYTHIA' messages
    event-hadronize spoilt.lhe --threads 4 -o four.gz
    cmp one.gz four.gz
    gzip -d one.gz
    all_sound 228 one
    sigma=$(inspect "$SHARED/events.hepmc" | rows | tail -1 | cut -d' ' -f5)
    inspect one | rows | verify -v sigma="$sigma" '
        $6 != NR || $7 != (NR == 228 ? 300 : $1 + 1) || ($5 / $6 * $7 / sigma - 1) ^ 2 > 1e-12 { exit 1 }'
    spoil 'n > 10' >hopeless.lhe
    refuses 'PYTHIA failed on 118 of 128 events' event-hadronize hopeless.lhe -o out
    [ ! -e out ]
}

@test "an event that loses charge in PYTHIA is tried again" {
    run --separate-stderr event-hadronize "$SHARED/events.lhe" --verbose -o out \
        --set '221:addChannel = 1 0.05 0 211 111'
    [[ $stderr =~ ' '[1-9][0-9]*' mended by a retry, 0 failed' ]]
    all_sound 300 out
}

@test "a cut-off input is refused, and leaves neither a file nor a footer" {
    echo older >out
    size=$(wc -c <"$SHARED/events.lhe")
    for bytes in 100 $((size / 2)) $((size - 20)) $((size - 3)); do
        head -c $bytes "$SHARED/events.lhe" >cut.lhe
        refuses 'cut.lhe:[0-9]+: the input is cut off' event-hadronize cut.lhe -o out
    done
    [ "$(<out)" = older ]
    run -2 event-hadronize cut.lhe
    [[ $output != *END_EVENT_LISTING* ]]
    gzip <"$SHARED/few.lhe" | head -c -4 >cut.gz
    refuses 'cut' event-hadronize cut.gz
    : >empty
    refuses 'empty is empty' event-hadronize empty
}

@test "input that is joined, foreign or damaged is refused" {
    damaged() {
        sed "$2" "$SHARED/few.lhe" >bad.lhe
        refuses "bad.lhe:[0-9]+: .*$1" event-hadronize bad.lhe
    }
    cat "$SHARED/few.lhe" "$SHARED/few.lhe" >joined
    refuses 'more after' event-hadronize joined
    refuses 'holds a grid' event-hadronize "$SHARED/grid"
    refuses 'without hard events' event-hadronize <(shower-back -n 1 "$SHARED/grid")
    refuses 'through shower-back' event-hadronize <(dijet-gen -n 1 "$SHARED/grid")
    refuses 'no Les Houches file' event-hadronize "$SHARED/events.hepmc"
    damaged 'beams should be' 's/^2212 11 /2212 2212 /'
    damaged 'IDWTUP' 's/ 3 1$/ 4 1/'
    damaged 'no finite number' 's/^\(2101 1 1 2 0 [0-9]*\) [^ ]*/\1 nan/'
    damaged 'four-momentum' 's/^\(2101 1 1 2 0 [0-9]*\) [^ ]*/\1 7/'
    damaged 'more particles' '/^2101/p'
    damaged 'no finite number' '/^2101/d'
    damaged 'attribute 1-2' 's|</scales>|&\n<attributes 1-2="3"/>|'
    damaged 'pt_start_4' 's/pt_start_4/other/'
    damaged 'impact_parameter' 's|</scales>|&\n<nucleus overlap="3"/>|'
    damaged 'cut off' '/<\/event>/d'
}

@test "a file saved on Windows, and one with no events, are read" {
    { printf '\xef\xbb\xbf' && sed 's/$/\r/' "$SHARED/events.lhe"; } | event-hadronize |
        cmp - "$SHARED/events.hepmc"
    sed '/<event>/,/<\/event>/d' "$SHARED/few.lhe" | event-hadronize >none
    grep -q END_EVENT_LISTING none
    run ! grep -q '^E ' none
}

@test "overlap and impact parameter reach HepMC3, and do not upset PYTHIA's own reader" {
    edit_events '/^<\/event>/ { printf "<nucleus overlap=\"%d\" impact_parameter=\"%g\"/>\n", n, n / 8 }' >gold.lhe
    event-hadronize gold.lhe -o gold
    inspect gold | rows | verify '$8 != NR || $9 != NR / 8 || $10 != $8 || $11 != $9 { exit 1 } END { exit NR != 300 }'
    cp "$SHARED/events.lhe" plain.lhe
    native "$ROOT/examples/pythia.cmnd" gold.lhe >with
    native "$ROOT/examples/pythia.cmnd" plain.lhe | cmp - with
    [ "$(grep -c sound with)" -eq 300 ]
}

@test "history, settings and warnings are passed on" {
    sed -e 's/^shower-back .*/odd \&lt;a\&amp;lt;b\&gt; \\n x=1\nwarning: x \&gt; 1/' \
        -e 's|^</LesH|<!--\nwarning: second\nnothing\n-->\n<!-- warning: third -->\n&|' \
        "$SHARED/few.lhe" | event-hadronize --seed 5 --threads 2 -o out 2>messages
    printf 'event-hadronize: warning: %s\n' 'x > 1' second third | diff - messages
    inspect out >found
    grep -F '# satshower_history: odd <a&lt;b> \n x=1' found
    grep '^# satshower_history: event-hadronize --seed 5  # satshower' found
    sed -n 's/^# satshower_settings: //p' found | diff - <(grep '^[a-z0-9.-]*=' "$SHARED/few.lhe")
    sed -n 's/^# pythia_settings: //p' found | diff - <(grep '^[A-Z]' "$ROOT/examples/pythia.cmnd")
}

@test "settings apply in order, from --set and from cards" {
    stable() { awk -v code="$1" '$1 == "P" && $4 == code && $10 == 1' out | wc -l; }
    printf '\xef\xbb\xbf111:mayDecay = off ! why\r\n/*\r\nNo:such = 1\r\n*/\r\n' >card
    event-hadronize "$SHARED/events.lhe" --card card --set=113:mayDecay=off -o out
    [ "$(stable 111)" -gt 100 ]
    [ "$(stable 113)" -gt 100 ]
    event-hadronize "$SHARED/events.lhe" --card card --set '111:mayDecay = on' -o out
    [ "$(stable 111)" -eq 0 ]
    event-hadronize "$SHARED/events.lhe" --card "$ROOT/examples/pythia.cmnd" | particles |
        cmp - <(particles "$SHARED/events.hepmc")
}

@test "a setting that can have no effect gets a warning, and has none" {
    printf '%s\n' 'PhaseSpace:Q2Min = 25' 'BeamRemnants:primordialKT = off' 'HardQCD:all = off' \
        'SpaceShower:dipoleRecoil = on' 'Main:numberOfEvents = 5' 'PDF:pSet = 8' >card
    event-hadronize "$SHARED/events.lhe" --card card 2>messages | particles |
        cmp - <(particles "$SHARED/events.hepmc")
    [ "$(grep -c "warning: card:[1-6]: '.*' is not verified: it may do nothing" messages)" -eq 6 ]
    event-hadronize "$SHARED/few.lhe" --card "$ROOT/examples/pythia.cmnd" --set 'StringZ:aLund = 0.5' \
        --set 'HardQCD:nQuarkNew = 3' -o out 2>messages
    [ "$(grep -c . messages)" -eq 1 ]
}

@test "settings that are copied from Python or C++ are read, and other stray ones get a warning" {
    cat >card <<'END'
    'StringZ:aLund = 0.5',
    "StringZ:bLund = 0.9", 'StringPT:sigma = 0.3' # not 'StringPT:sigma = 0.1'
    # 'StringZ:aLund = 0.1',
    ['111:mayDecay = off',
    ])
pythia.readString("113:mayDecay = off"); // "221:mayDecay = off"
* PYTHIA's own comments: they stay comments
- StringZ:aLund = 0.2
END
    event-hadronize "$SHARED/events.lhe" --card card --set "'223:mayDecay = off'," -o out 2>messages
    [ "$(<messages)" = "event-hadronize: warning: card:8 is taken for a comment; start it with the setting's name, or with !" ]
    printf '%s\n' 'StringZ:aLund = 0.5' 'StringZ:bLund = 0.9' 'StringPT:sigma = 0.3' {111,113,223}':mayDecay = off' >plain
    event-hadronize "$SHARED/events.lhe" --card plain | grep -v satshower_history |
        cmp - <(grep -v satshower_history out)
}

@test "a particle that may decay does so beyond the limit on c tau, and the others still do not" {
    count() { awk -v code="$1" -v status="$2" '$1 == "P" && $4 ^ 2 == code ^ 2 && $10 == status' out | wc -l; }
    event-hadronize "$SHARED/events.lhe" --set '310:mayDecay = on' -o out
    [ "$(count 310 1) $(count 3122 2) $(count 211 2) $(count 111 1)" = '0 0 0 0' ]
    [ "$(count 310 2)" -gt 50 ]
    [ "$(count 3122 1)" -gt 20 ]
    all_sound 300 out
}

@test "weights undo an enhancement of the shower" {
    whole_events -n 2000 >many.lhe
    # Without hadrons, a row for each event with its weight and its gluons.
    gluons() {
        event-hadronize many.lhe --set 'HadronLevel:all = off' "$@" |
            awk '/^U/ && started++ { print weight, count; count = 0 } /^W/ { weight = $2 }
                 $1 == "P" && $4 == 21 && $10 == 1 { count++ }'
    }
    gluons >plain
    gluons --set 'Enhancements:doEnhance = on' --set 'EnhancedSplittings:List = {fsr:Q2QG=1.5}' >enhanced
    # agrees WEIGHT
    agrees() {
        paste plain enhanced | verify "{ d = $1 * (\$4 - \$2); sum += d; squares += d * d }
            END { print sum / sqrt(squares); exit sum ^ 2 > 16 * squares }"
    }
    # shellcheck disable=SC2016 # awk's field
    agrees '$3'
    run ! agrees 1
}

@test "each named weight reaches HepMC3 with its cross section" {
    event-hadronize "$SHARED/events.lhe" --set 'UncertaintyBands:doVariations = on' \
        --set 'UncertaintyBands:List = {softer fsr:muRfac=2.0, harder fsr:muRfac=0.5}' --threads 1 -o out
    all_sound 300 out
    inspect out | sed -n 's/^# weight: //p' | grep -v AUX >found
    cat found
    sigma=$(sed -n '/^<init>/ { n; n; s/ .*//p; }' "$SHARED/events.lhe")
    [ "$(cut -d' ' -f1,2 found | sort | xargs)" = "Default $sigma harder $sigma softer $sigma" ]
    # The mean of each is 1, and only the default has no spread.
    verify '($3 - 1) ^ 2 > 16 * $4 ^ 2 / 300 || ($4 == 0) != ($1 == "Default") { exit 1 }' found
}

@test "a setting that is misspelt, or that would spoil the events, is refused" {
    while IFS='|' read -r pattern setting; do
        refuses "$pattern" event-hadronize "$SHARED/few.lhe" --set "$setting" </dev/null
    done <<'END'
no setting of PYTHIA|HadronLevel:Decai = off
no setting of PYTHIA|111:mayDekay = off
out of range|StringZ:aLund = 99
on or off|HadronLevel:Decay = onn
needs a number|StringZ:aLund = 0,5
whole number|TimeShower:alphaSorder = 1.5
more than one|StringZ:aLund = 0.5 StringZ:bLund = 1
not one setting|:Decay = off
use --seed|Random:seed = 3
sets the beams|Beams:eA = 100
must stay off|PartonLevel:ISR = on
process of PYTHIA's own|SoftQCD:all = on
process of PYTHIA's own|hardqcd:all=on
process of PYTHIA's own|WeakBosonExchange:ff2ff(t:gmZ) = on
process of PYTHIA's own|Charmonium:gg2ccbar(3S1)[3S1(1)]g = {on,off}
process of PYTHIA's own|SecondHard:generate = on
another shower|PartonShowers:model = 2
END
    printf '! comment\nHadronLevel:Decai = off\n' >card
    refuses 'card:2: ' event-hadronize "$SHARED/few.lhe" --card card
    refuses 'absent' event-hadronize "$SHARED/few.lhe" --card absent
    refuses 'threads' event-hadronize "$SHARED/few.lhe" --threads 0
    PYTHIA8DATA=$PWD refuses 'PYTHIA8DATA' event-hadronize "$SHARED/few.lhe"
}

@test "the manual has the options of --help, and the examples of both run" {
    page=$(sed -e 's/\\-/-/g' -e "s/\\\\(aq/'/g" -e 's/\\e/\\/g' "$ROOT/man/event-hadronize.1")
    event-hadronize --help | awk '/^  -/ { print $1 }' | sort >in-help
    awk '/^\.SH/ { inside = $2 == "OPTIONS" } inside && tag; { tag = /^\.TP/ }' <<<"$page" |
        grep -oE 'fB--?[a-z]+' | cut -c3- | sort | diff in-help -
    bash -e -o pipefail -c "$(sed -n '/^\.EX/,/^\.EE/ { /^\./!p; }' <<<"$page")" </dev/null
    bash -e -o pipefail -c "$(event-hadronize --help | sed -n '/^Example:/ { n; p; }')" </dev/null
    [ -s events.hepmc3 ]
}
