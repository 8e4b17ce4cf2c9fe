#!/bin/sh
# man-page.sh PAGE.md VERSION: prints a Markdown page of the manual as roff, for section 7.
# Its title, "# name: subject", becomes the NAME section that whatis and apropos read.
set -eu
name=$(basename "$1" .md)
sed -e '1s/^# \([^:]*\): /## NAME\
\
\1 - /' -e '2s/^/\
## Description\
/' -e '/^!\[/d' -e 's/\[[^]]*\](\(satshower[a-z-]*\)\.md[^)]*)/**\1**(7)/g' \
    -e 's/\[\([^]]*\)\]([^):]*)/\1/g' "$1" | sed 's/^##/#/' |
    lowdown -s -Tman --parse-no-super --parse-no-intraemph --parse-no-metadata --out-no-smarty \
        -M title="$(echo "$name" | tr '[:lower:]' '[:upper:]')" -M section=7 -M source="satshower $2" \
        -M volume='satshower manual' |
    # A terminal has no constant-width font to change to, and no room for a box round each cell.
    sed -e 's/\\fC/\\fB/g' -e 's/\\f\[C[BI]*\]/\\fB/g' -e 's/ expand allbox;/;/'
