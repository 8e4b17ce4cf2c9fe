#!/usr/bin/env bats
# Text as people save it reads the same as a clean file, and users' words stay text.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and nothing in these quotes is to expand
load common
load support/verdicts
load inputs

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    k_table 0.5 20 12 >k
    r_table 1e-3 20 30 >r
    dipole_table 1e-3 1.5 26 0 1 >dipoles
    tiny_grid | shower-back -n 5000 | kt-hist --bins 3 --range 1:4 --eta 0,0.5 >histogram
}

# Each reader, from a file to what it makes of it.
solve() { tiny_grid --eta-max 0 --cutoff 2 --initial "$1" | grid-eval --kt 2,3 | rows; }
import() { grid-import --cutoff 0.2 --uv-cutoff 2 "$1" | grid-eval --kt 0.5,1 | rows; }
merge() { kt-hist --merge "$1" | rows; }
plot() { kt-plot --script "$1"; }

# Each way of saving, as a filter.
crlf() { sed 's/$/\r/'; }
old_mac() { tr '\n' '\r'; }
byte_order_mark() { printf '\xef\xbb\xbf' && cat; }
utf16_little() { byte_order_mark | crlf | iconv -f UTF-8 -t UTF-16LE; }
utf16_big() { iconv -f UTF-8 -t UTF-16BE; }
tabs() { tr ' ' '\t'; }
commas() { sed '/^[^#]/s/ /,/g'; }
semicolons() { tr ' .' ';,'; }
decimal_commas() { sed '/^[^#]/s/\./,/g'; }
fortran() { sed -E '/^# /!s/([0-9])e/\1D/g; s/^/  /'; }
mathematica() { sed -E '/^# /!s/0*e\+?(-?[0-9])/*^\1/g'; }
title() { echo 'Our fit of March, second try' && cat; }
blank_lines() { sed G; }
no_final_newline() { head -c -1; }
zipped() { gzip; }
# The rows turn round between each two other lines. A dipole table has no r column to tell by.
descending() {
    awk '/^[0-9]/ && NF > 1 { rows = $0 "\n" rows; next } { printf "%s", rows; rows = ""; print }
         END { printf "%s", rows }'
}

# Those that do not get in each other's way share a file, to spare runs.
STYLES=('descending | fortran | title | crlf | byte_order_mark' 'semicolons | utf16_little'
    'mathematica | commas | blank_lines | old_mac' 'tabs | no_final_newline | zipped'
    'decimal_commas | utf16_big')

reads_alike() {
    "$1" "$SHARED/$2" >wanted
    for style in "${STYLES[@]}"; do
        echo "$style"
        eval "$style" <"$SHARED/$2" >saved
        "$1" saved | diff wanted -
    done
}

@test "a table of k and N reads the same however it was saved" {
    reads_alike solve k
}

@test "a table of r and D reads the same however it was saved" {
    reads_alike solve r
}

@test "a dipole table reads the same however it was saved" {
    reads_alike import dipoles
    utf16_little <"$SHARED/dipoles" | gzip >saved
    alike <(solve saved) <(solve "$SHARED/dipoles")
}

@test "compare reads a table the same however it was saved" {
    reads_alike compare histogram
}

@test "kt-hist --merge reads a table the same however it was saved" {
    reads_alike merge histogram
}

@test "kt-plot reads a table the same however it was saved" {
    reads_alike plot histogram
}

@test "a comment mark may head a column of row numbers" {
    awk '{ print NR == 1 ? "#" : NR, $0 }' "$SHARED/k" | tr ' ' , >numbered
    alike <(solve numbered) <(solve "$SHARED/k")
}

@test "a cell that is no finite number is named by file and line" {
    for cell in NaN 1e999 '#N/A'; do
        for column in 1 2; do
            for line in 2 5; do
                awk -v cell="$cell" "NR == $line { \$$column = cell } 1" "$SHARED/k" >table
                refuses "table:$line: .*$cell" glr-solve --initial table
            done
        done
        sed "9c$cell" "$SHARED/dipoles" >table
        refuses "table:9: .*$cell" grid-import table
    done
}

@test "a spoilt row of a histogram is named by file and line" {
    line=$(grep -n -m 1 '^0' "$SHARED/histogram" | cut -d: -f1)
    for change in 's/[^ ]*e-[^ ]*/NaN/' 's/^0/#VALUE!/'; do
        sed "$line$change" "$SHARED/histogram" >table
        refuses "table:$line: " compare table
        refuses "table:$line: " kt-plot table
        refuses "table:$line: " kt-hist --merge table
    done
    sed "${line}p" "$SHARED/histogram" >table
    refuses "table:$((line + 1)): this bin overlaps that of line $line" compare table
    refuses 'table: it has 7 rows, but its comments hold the sums of 6' kt-hist --merge table
}

@test "a repeated k, a short row and mixed decimal marks are named by file and line" {
    sed 5p "$SHARED/k" >table
    refuses 'table:6: k = .* repeats line 5' glr-solve --initial table
    sed '5s/ .*//' "$SHARED/k" >table
    refuses 'table:5: 1 cells, where the first row has 2' glr-solve --initial table
    sed 's/ /;/; 5s/.*;/1,250;/' "$SHARED/k" >table
    refuses "table:5: '1,250' is ambiguous" glr-solve --initial table
}

@test "a short, long or repeated block is named by file and line" {
    sed 9d "$SHARED/dipoles" >table
    refuses 'table:5: the block for Y = 0 has 25 values, not 26' grid-import table
    refuses 'table:5: the block for Y = 0' glr-solve --initial table
    sed '$p' "$SHARED/dipoles" >table
    refuses 'table:32: the block for Y = 1 has 27 values' grid-import table
    sed '32s/1/0/' "$SHARED/dipoles" >table
    refuses 'table:32: Y = 0 repeats line 5' grid-import table
}

@test "text that is cut off in its gzip or its UTF-16 is refused" {
    gzip <"$SHARED/k" | head -c -1 >table
    refuses 'table is cut off' glr-solve --initial table
    utf16_little <"$SHARED/k" | head -c -1 >table
    refuses 'table is UTF-16 that is cut off' glr-solve --initial table
}

@test "a locale with decimal commas changes no output" {
    printf '%s\n' LC_NUMERIC 'decimal_point ","' 'thousands_sep "."' 'grouping 3' 'END LC_NUMERIC' >source
    localedef -c -i ./source ./comma 2>/dev/null || true # it warns of the other categories
    in_locale() { env -u LC_ALL LOCPATH="$PWD" LC_NUMERIC=comma "$@"; }
    [ "$(in_locale printf %.1f 1)" = 1,0 ] || skip "no locale can be made here"
    pipeline='glr-solve --eta-max 0.5 --accuracy 1e-2 --cutoff 0.5 --uv-cutoff 20 --initial "$1" -o grid &&
        grid-eval grid && shower-back -n 5000 grid | kt-hist --range 1:4 --bins 3 -o table &&
        compare table; kt-plot table && shower-back -n 9 grid | cascade-export'
    bash -c "$pipeline" - "$SHARED/k" >wanted
    in_locale bash -c "$pipeline" - "$SHARED/k" | diff wanted -
}

ODD_NAME=$'it\'s "my" `touch ran` $(touch ran) <a&b>]]> k_t\\|\xff η\ntouch ran #'

@test "an odd file name stays one word of one history line" {
    cp "$SHARED/k" "$ODD_NAME"
    tiny_grid --initial "$ODD_NAME" | shower-back -n 5000 | kt-hist --range 1:4 --bins 3 >table
    run ! grep -v -e '^#' -e '^[0-9]' -e '^$' table
    eval "words=($(sed -n 's/^# history: glr-solve//p' table)
    )"
    [ "${words[-1]}" = "$ODD_NAME" ]
    kt-hist --merge table | cmp - table
    [ ! -e ran ]
    refuses 'touch ran #-absent: No such file' kt-hist "$ODD_NAME-absent"
}

@test "odd names and titles stay text in a plot" {
    name=${ODD_NAME/$'\xff'/}
    name=${name/]]/} # gnuplot's own SVG does not escape "]]>"
    cp "$SHARED/histogram" "$name"
    kt-plot "$name" --title "$name" -o "$name.svg"
    [ ! -e ran ]
    python3 -c 'import sys, xml.etree.ElementTree as xml
words = "".join(xml.parse(sys.argv[1] + ".svg").getroot().itertext())
sys.exit(not all(line in words for line in sys.argv[1].split("\n")))' "$name"
}

@test "an odd file name stays text in Les Houches events and in HepMC3" {
    cp "$SHARED/k" "$ODD_NAME"
    dijet_grid --initial "$ODD_NAME" | "${DIJET_GEN[@]}" | shower-back >events
    history=$(stream-info events | sed -n 's/^history: \(glr-solve\)/\1/p')
    cascade-export --format lhe events | python3 -c 'import sys, xml.etree.ElementTree as xml
root = xml.parse(sys.stdin.buffer).getroot()
sys.exit(len(root.findall("event")) != 2 or sys.argv[1] not in "".join(root.itertext()))' "$history"
    cascade-export --format hepmc3 events >hepmc
    [ "$(grep -c '<a&b>' hepmc)" -eq 1 ]
    run ! grep -v -e '^HepMC::' -e '^[AEPTUVW] ' -e '^$' hepmc
}
