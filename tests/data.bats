#!/usr/bin/env bats
# Measured data are read as their files mean them, or refused.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and nothing in these quotes is to expand
load common
load support/verdicts
load data_files
load support/dis

SAID=(--errors absolute --quantity inclusive)
POINTS='inclusive 0.0001 2 0.5 0.5 0.025 0.065 0.06 0
inclusive 0.001 10 0.25 1 0.1 0.10247 -0.02 0.01
inclusive 0.01 50 0.125 2 0.01 0.0424264 0.01 -0.04'

points() { data-points "$@" | rows; }
same() { alike <(echo "$1") <(echo "$2"); }

# errors_of NAMES NUMBERS: the uncorrelated and the whole error, and the shifts, of a value of 2.
errors_of() {
    printf 'x,Q2,y,sigma_r,%s\n1e-3,10,0.25,2,%s\n' "$1" "$2" >one
    data-points "${SAID[@]}" one | sed '/^#/d' | cut -d ' ' -f 6-
}

# refuses_edit FORMAT SCRIPT PATTERN
refuses_edit() {
    "$1_file" | sed "$2" >edited
    refuses "$3" data-points edited
}

@test "each format gives the same points, whatever the options say" {
    for format in xfitter plain jam hepdata; do
        "${format}_file" >file
        same "$(points file)" "$POINTS"
        same "$(points --errors percent --quantity charm --sqrt-s 999 --columns a,b file)" "$POINTS"
        same "$(sed 's/$/\r/' file | iconv -t UTF-16 | gzip | points -)" "$POINTS"
    done
    data-points file | grep -F '3 of 3 points, 1 tables skipped'
}

@test "plain columns are read as people save them" {
    for edit in '/^[^#]/s/ /,/g' '/^[^#]/s/ /\t/g' '/^[^#]/y/ ./;,/' 's/^x/# x/' '1i Our table' \
        '3a ------' '4a x Q2 y sigma_r stat(%) uncor sys1 sys2(%)' \
        '3s/(%)//g; 3a - GeV2 - - % - - %' '3s/(%)//; 4s/ 3 / 3% /; 5s/ 6 / 6 % /; 6s/0.3/&%/' \
        '3c x_{Bj},Q² [GeV²],y,σ_red,Stat. error [%],uncorrelated syst,sys 1,sys 2 in percent' \
        '1c # All uncertainties are absolute'; do
        same "$(plain_file | sed "$edit" | points -)" "$POINTS"
    done
}

@test "xFitter's other ways of writing are read" {
    for edit in "/Info/d; /Percent/a TermName = 'R' TermInfo = 'type=sigred:flav=incl' TheorExpr = 'R'" \
        's/"stat"/"stat const"/; s/sys1/&:A/' 's/"stat"/"uncor"/' 's/"ignore"/"total"/; s/0.7 -2/2.12 -2/' \
        's/^&End/\//' 's/^\* Q2/Q2/' 's/"y"/"z"/; s/3\*"Bin"/2*"Bin","Dummy"/'; do
        same "$(xfitter_file | sed "$edit" | points -)" "$POINTS"
    done
    refuses_edit xfitter '/Percent/a SystScales = 5*2' SystScales
    refuses_edit xfitter 's/3\*"Bin"/2*"Bin","Flag"/' 'edited:17: the flag'
}

@test "what a file leaves open must come from an option" {
    printf 'Q2 x sigma_r err\n10 1e-3 2 5\n' >file
    refuses 'file:2: .*--errors percent\|absolute --sqrt-s .*--quantity inclusive\|charm' \
        data-points file
    refuses 'give --errors percent\|absolute$' data-points --sqrt-s 200 --quantity charm file
    same "$(points --sqrt-s 200 --quantity charm --errors percent file)" \
        'charm 0.001 10 0.25 2 0.1 0.1'
    same "$(points --sqrt-s 400 "${SAID[@]}" file)" 'inclusive 0.001 10 0.0625 2 5 5'
    same "$(sed '1i # Ours, at sqrt(s) = 100 GeV' file | points --sqrt-s 400 "${SAID[@]}" -)" \
        'inclusive 0.001 10 1 2 5 5'
    refuses 'y = 4 .*sqrt' data-points --sqrt-s 50 "${SAID[@]}" file
    sed 1d file >bare
    refuses 'bare:1: .*--columns LIST' data-points --sqrt-s 200 "${SAID[@]}" bare
    refuses '4 cells.*3 names' data-points --columns q2,x,sigma_r "${SAID[@]}" bare
    same "$(points --columns q2,x,sigma_r,err --sqrt-s 200 "${SAID[@]}" bare)" \
        'inclusive 0.001 10 0.25 2 5 5'
    refuses_edit xfitter /Percent/d '--errors'
    refuses_edit hepdata '/SQRT/s/200.0/200-300/' '--sqrt-s'
    refuses_edit plain '$a # errors: percent' 'edited:7: no row follows'
}

@test "a sum never counts together with its parts" {
    same "$(errors_of stat,sys 0.3,0.4)" '0.5 0.5'
    same "$(errors_of stat,sys,total 0.3,0.4,0.5)" '0.5 0.5'
    same "$(errors_of stat,total 0.3,0.5)" '0.5 0.5'
    same "$(errors_of stat,sys,error 0.3,0.4,0.5)" '0.5 0.5'
    same "$(errors_of tot,stat,unc,cor 1.3,0.3,0.4,1.2)" '1.3 1.3'
    same "$(errors_of stat,uncor,sys1,tot_noproc 0.3,0.4,-1.2,1.3)" '0.5 1.3 -1.2'
    same "$(errors_of stat,sys,sys1,sys2 1.2,0.5,0.3,0.4)" '1.2 1.3 0.3 0.4'
    same "$(errors_of stat,unc,cor,sys1 0.3,0.4,1.2,-1.2)" '0.5 1.3 -1.2'
    same "$(errors_of stat,sys,lumi 0.3,0.4,1.2)" '0.5 1.3 1.2'
    same "$(errors_of stat,F2,stat 0.3,1,0.4)" '0.3 0.3'
    same "$(errors_of stat+,stat-,sys1_up,sys1_down 0.2,0.4,-0.3,0.5)" '0.3 0.5 -0.4'
    for pair in 'stat,sys,sys1 0.3,0.4,0.1' 'stat,total,sys1 0.3,0.9,0.1' 'stat,total 3,0.1' \
        'stat,error 0.3,0.9'; do
        # shellcheck disable=SC2086 # two arguments
        refuses 'one:1: .*do not add up' errors_of $pair
    done
    refuses 'other side' errors_of stat+ 0.3
    refuses 'same error' errors_of stat,stat 0.3,0.3
    refuses "'flag' is not understood" errors_of stat,flag,sys 0.3,1,0.4
    refuses 'no name' errors_of stat,,sys 0.3,1,0.4
    refuses 'no uncorrelated error' errors_of stat,sys1 0,0.3
    refuses 'no column of errors' errors_of F2,stat 1,0.3
}

@test "in HEPData each labelled error counts, unless it is called a total" {
    # labelled LABEL:PERCENT...: both errors of a value of 1, in percent, and the columns counted.
    labelled() {
        local each names=Q2,X,'SIG(RED)' numbers=10,1e-3,1
        for each; do
            names+=",\"${each%:*} +\",\"${each%:*} -\"" numbers+=",${each#*:}%,-${each#*:}%"
        done
        printf '#: RE,,E+ P --> E+ X\n%s\n%s\n' "$names" "$numbers" | data-points --sqrt-s 200 - |
            awk '/^# counted/ { sub(/# counted: /, ""); names = $0 } END { print 100 * $6, 100 * $7, names }'
    }
    same "$(labelled stat:1 sys,cor:2 sys,had:2)" \
        "2.23607 3 uncorrelated 'stat +' 'sys,cor +'; correlated 'sys,had +'"
    [[ $(labelled stat:3 sys,cor:4 sys,had:12) == '5 13 '* ]]
    [[ $(labelled stat:1 sys:2 sys,energy:2) == '2.23607 3 '* ]]
    [[ $(labelled stat:1 sys,uncor:2 sys,uncor_energy:2) == '3 3 '* ]]
    [[ $(labelled stat:1 sys:2 sys:2) == '3 3 '* ]]
    [[ $(labelled stat:3 error:4) == '5 5 '* ]]
    same "$(labelled stat:3 sys:4 total:5)" "5 5 uncorrelated 'total +'; not 'stat +' 'sys +'"
    [[ $(labelled stat:3 sys,total:4 sys,energy:4) == "3 5 "*"; not 'sys,total +'" ]]
}

@test "HEPData's other downloads are named, with the one to take" {
    printf 'independent_variables:\n- header: {name: X}\ndependent_variables:\n- values: []\n' >a
    refuses "a is HEPData's YAML.* CSV" data-points a
    printf 'BEGIN YODA_SCATTER2D_V2 /REF/A/d01-x01-y01\n---\n1 0 0 1 0.1 0.1\n' >b
    refuses "b is HEPData's YODA.* CSV" data-points b
    tar czf all.tar.gz a b
    refuses 'is an archive.* CSV' data-points all.tar.gz
}

@test "xFitter's uncorrelated errors have no sign" {
    same "$(xfitter_file | sed 's/ 6 8 / -6 -8 /' | points -)" "$POINTS"
}

@test "the rows of CJ and JAM each say what they measure" {
    refuses_edit jam 3s/sig_r/F2/ "edited:3: obs is 'F2'"
    refuses_edit jam 4s/,p,/,d,/ "edited:4: .*target 'd'"
    refuses_edit jam 2s/NC/CC/ "edited:2: .*current 'CC'"
    refuses_edit jam 1s/target/beam/ "target '\?'"
    same "$(jam_file | sed 's/,/;/g; s/\./,/g' | points -)" "$POINTS"
    same "$(jam_file | tr , '\t' | points -)" "$POINTS"
    same "$(jam_file | sed s/sig_r/sigcc_r/ | points -)" "${POINTS//inclusive/charm}"
    jam_file | sed '1s/$/,exp/; 2,$s/$/,one/' >a
    sed 's/one$/another/; s/NC,\([012]\)\./&1/' a >b
    data-points a b | grep -x '# sources: 4'
}

@test "--columns replaces a header, but among several files only one that is not understood" {
    printf '# Q^2 x y s_r err\n10 1e-3 0.25 2 0.1\n' >own
    printf 'x Q2 y sigma_r err\n1e-2 20 0.5 1 0.2\n' >known
    columns=(--columns 'q2,x,y,sigma_r,error' "${SAID[@]}")
    refuses "'s_r' is not understood.*--columns" data-points "${SAID[@]}" own
    same "$(points "${columns[@]}" own known)" 'inclusive 0.001 10 0.25 2 0.1 0.1
inclusive 0.01 20 0.5 1 0.2 0.2'
    same "$(points --columns x,q2,ignore,sigma_r,error --sqrt-s 200 "${SAID[@]}" known)" \
        'inclusive 0.01 20 0.05 1 0.2 0.2'
}

@test "between commas, semicolons or tabs a cell may hold spaces, or nothing" {
    printf 'x,Q2,y,remarks,sigma_r,error,notes\n1e-3,10,0.25,run 2,2,0.1,820 GeV\n1e-2,20,0.5,b,1,0.2,\n' >sheet
    for edit in '' 's/,/;/g' 's/,/, /g' 's/,$/,none/; s/,/\t/g'; do
        same "$(sed "$edit" sheet | points "${SAID[@]}" - | cut -d ' ' -f 5,6 | xargs)" '2 0.1 1 0.2'
    done
    refuses "'' in the column 'error'" data-points "${SAID[@]}" <(sed 2s/0.1// sheet)
}

@test "errors that are implausible for their values draw a warning, either way" {
    glr-solve --tune hera --accuracy 1e-2 | csrg-solve -o grid
    printf '# quantity: inclusive\nx q2 y sigma_r error\n1e-3 10 0.25 0.9 2.1\n' >percent
    sed s/2.1/0.02/ percent >absolute
    warns '1 of 1 points of percent .* above 50 %' dis-eval grid --data percent --errors absolute
    warns '1 of 1 points of absolute .* below 0.2 %' dis-eval grid --data absolute --errors percent
    quiet dis-eval grid --data percent --errors percent | grep -x "# counted: uncorrelated 'error'"
    quiet dis-eval grid --data absolute --errors absolute
}

@test "other observables do not pass for reduced cross sections" {
    refuses_edit plain s/sigma_r/F2/ "'F2' is no reduced"
    refuses_edit plain 's/sigma_r/sigma[pb]/' 'not understood'
    refuses_edit plain s/sigma_r/sigma_r_CC/ 'charged-current'
    refuses_edit plain s/sigma_r/sigma_charm/ 'contradicts'
    refuses_edit plain s/inclusive/beauty/ 'inclusive, charm or diffractive'
    for name in HERA_CCep.dat beauty.txt charm.txt; do
        plain_file | sed 2d >$name
        refuses 'speaks of' data-points --quantity inclusive $name
    done
    plain_file | sed '2d; 4a # and now charm' >mixed
    refuses 'speaks of charm' data-points --quantity inclusive mixed
    printf '# F_2 of the proton\n1e-3 10 0.25 1 0.1\n' >bare
    refuses 'structure function' data-points --columns x,q2,y,sigma_r,err "${SAID[@]}" bare
    refuses_edit xfitter 's/NC e/CC e/' 'reaction'
    refuses_edit xfitter 's/e+-p/& beauty/' 'reaction'
    refuses_edit xfitter '/DataInfo/s/1.,$/0./' 'reduced'
    refuses_edit xfitter "/Percent/a TermInfo = 'type=f2:flav=incl'" 'reduced'
    refuses_edit xfitter 's/"y"/"xpom"/' 'xpom'
    refuses_edit xfitter 's/e charge/ratio/' 'a ratio'
    refuses_edit hepdata '/RE,/s/E+ X/NUEBAR X/' 'reaction'
    refuses_edit hepdata '/RE,/s/E+ X/E+ BOTTOM X/' 'reaction'
    refuses_edit hepdata 's/SIG(C=REDUCED)/D2(SIG)\/DX\/DQ**2/' 'not understood'
    refuses_edit hepdata 's/SIG(C=REDUCED)/FL/; 16,$d' "'F2' is no reduced"
}

@test "charm is known by each format's own words" {
    for file in "$(xfitter_file | sed 's/e+-p/& charm/')" \
        "$(hepdata_file | sed 's/E+ X/E+ CHARM X/')" \
        "$(plain_file | sed '2d; s/sigma_r/&^ccbar/')"; do
        same "$(points --quantity inclusive - <<<"$file")" "${POINTS//inclusive/charm}"
    done
}

@test "joined HEPData tables each keep their own quantity" {
    { printf 'sep=,\n# quantity: charm\n' && hepdata_file && hepdata_file; } >both
    same "$(points both | cut -d ' ' -f 1 | uniq -c | xargs)" '3 charm 3 inclusive'
}

@test "a malformed point is named, wherever it stands" {
    for place in plain:4 plain:5 plain:6 xfitter:17 xfitter:19 hepdata:19 hepdata:20; do
        line=${place#*:}
        for edit in 's/^[^ ,]*/oops/' 's/^[^ ,]*/#N\/A/' 's/[^ ,]*$/nan/' 's/[ ,][^ ,]*$//' \
            's/^/-/' 's/[0-9]/x/g'; do
            refuses_edit "${place%:*}" "$line$edit" "edited:$line: "
        done
    done
    refuses_edit plain '5s/ 6 / -6 /' 'edited:5: .*negative'
    refuses_edit plain '5s/ 10 / "1,000" /' 'edited:5: .*ambiguous'
    refuses_edit hepdata '19s/,1.0,/,-,/' 'edited:19: '
    refuses_edit xfitter '$d' "NData is '3', but 2"
    refuses_edit xfitter '12,$d' 'no &End'
    refuses_edit plain '4,$d' 'no rows'
}

@test "a file or a point given twice is refused" {
    plain_file >a
    xfitter_file >b
    refuses 'a is given twice' data-points a a
    refuses './a:4: this point repeats a:4' data-points a ./a
    refuses 'b:17: this point repeats a:4' data-points a b
    refuses_edit plain 5p 'edited:6: this point repeats edited:5'
    for value in 1.2345 1.234 1.3; do
        { echo x Q2 y sigma_r err && printf "%s 10 0.1 $value 0.05\n" 0.00{1,2,3,4}; } >$value
    done
    refuses 'rounding' data-points "${SAID[@]}" 1.2345 1.234
    [ "$(points "${SAID[@]}" 1.2345 1.3 | wc -l)" -eq 8 ]
}

@test "sources are shared within a publication and a quantity" {
    # sources_with FORMAT SCRIPT: how many a file has together with an edited one of other values.
    sources_with() {
        "$1_file" >a
        sed -E "/^[0-9]/s/([ ,][012]\.[05])([ ,][0-9.]+%?[ ,](-|[0-9.]+[ ,][-0-9.]+ ))/\19\2/; $2" a >b
        data-points a b | sed -n 's/^# sources: //p'
    }
    same "$(sources_with xfitter '')" 2
    same "$(sources_with xfitter 's/sys2/sys3/')" 3
    same "$(sources_with xfitter 's/e\+-p/& charm/')" 4
    same "$(sources_with hepdata 's/v1.t1/v2\/t7/')" 2
    same "$(sources_with hepdata 's/hepdata.1/hepdata.2/')" 4
    same "$(sources_with plain '')" 2
    same "$(sources_with plain 's/sys2/sys3/')" 4
    same "$(sources_with plain '1i # publication: another')" 4
}

@test "cuts include their edges, and shifts stay with their points" {
    plain_file >file
    same "$(points --cuts 2:50:0.01 file)" "$POINTS"
    same "$(points --cuts 2.01:50:0.01 file)" "$(sed 1d <<<"$POINTS")"
    same "$(points --cuts 2:49.9:0.01 file)" "$(sed 3d <<<"$POINTS")"
    same "$(points --cuts 2:50:0.0099 file)" "$(sed 3d <<<"$POINTS")"
    refuses 'none of the 3 points.*--q2-range' data-points --cuts 60:70:1 file
}

@test "the checksum follows the numbers, and not the layout or the cuts" {
    checksum() { plain_file | sed "$1" | data-points "${@:2}" - | sed -n 's/.*checksum //p'; }
    sum=$(checksum '')
    [[ $sum =~ ^[0-9a-f]{8}$ ]]
    same "$(checksum '4{h;d}; $G; s/1e-3/0.001/' --cuts 5:20:1)" "$sum"
    for edit in s/0.25/0.26/ s/0.08/0.09/ s/-0.02/0.02/ s/inclusive/charm/; do
        [[ $(checksum "$edit") =~ ^[0-9a-f]{8}$ && ${BASH_REMATCH[0]} != "$sum" ]]
    done
}

@test "HERA: the combined files give 404 and 528 points, and charm has sources of its own" {
    need_hera
    [ "$(points --cuts 2:50:0.01 "$HERA"/HERA1+2_NCep_*.dat | wc -l)" -eq 404 ]
    [ "$(points --cuts 2:150:0.01 "$HERA"/HERA1+2_NCep_*.dat | wc -l)" -eq 528 ]
    data-points "$HERA"/HERA1+2_NCep_*.dat "$HERA/d18-037.tableCharm.txt" >all
    grep -x "# sources: $((169 + 167))" all
    [ "$(grep -c ^charm all)" -eq 52 ]
    grep ^charm all | verify '($4 * $2 * 318^2 / $3 - 1)^2 > 1e-9 { exit 1 }'
}

@test "HERA: the errors add up to the files' own sums" {
    need_hera
    for file in "$HERA"/HERA1+2_NCep_*.dat; do
        # The column `ignore` leaves out the seven procedural errors that follow it.
        awk '/^[0-9]/ { s = 0; for (i = NF - 7; i <= NF; i++) s += $i^2; print sqrt(s) * $4 / 100 }' \
            "$file" | paste - <(points "$file" | cut -d ' ' -f 7) |
            verify 'NF != 2 || ($1 / $2 - 1)^2 > 1e-6 { bad = 1 } END { exit bad || NR < 100 }'
    done
}

@test "HERA: the MVe predictions give their published chi^2" {
    need_hera
    data=("${SAID[@]}" --cuts 1:50:0.01 "$HERA/hera1-five-columns.txt")
    points "${data[@]}" | awk 'NR == FNR { model[$1 + 0, $2 + 0, $3 + 0] = $6; next }
        { print model[$2 + 0, $3 + 0, $4 + 0] }' "$HERA/mve-predictions.txt" - >predictions
    data-points --predictions predictions "${data[@]}" | grep -x '# chi2/N: 1.158 1.158'
}
