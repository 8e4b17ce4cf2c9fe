#!/usr/bin/env bash
# circles.sh includes LIB: fails if the folders of LIB include one another in a circle.
# circles.sh calls OBJECT...: fails if the objects use one another's symbols in a circle.
# circles.sh modules LIB BUILT [FOLDER]: fails if a circle runs through calls and includes together,
# taking x.c and x.h as one. BUILT has the objects of LIB's sources.
set -euo pipefail

# Each prints lines of "user used".
included_files() (
    cd "$1"
    # shellcheck disable=SC2035 # the first part of each name is its folder
    awk -F '["<>]' '/^[ \t]*#[ \t]*include/ {
        sub(/^\.\.\//, "", $2)
        if ($2 ~ /\//) print FILENAME, $2
    }' */*.[ch]
)

includes() {
    included_files "$1" | sed 's|/[^ ]*||g'
}

calls() {
    nm -A -P -g "$@" | awk '
        { sub(/:$/, "", $1) }
        $3 == "U" { users[++count] = $1; symbols[count] = $2; next }
        { home[$2] = $1 }
        END { for (i = 1; i <= count; i++) if (symbols[i] in home) print users[i], home[symbols[i]] }'
}

modules() {
    {
        included_files "$1"
        sources=$(cd "$1" && printf '%s\n' */*.c)
        # shellcheck disable=SC2086 # one word for each object
        cd "$2" && calls ${sources//.c/.o}
    } | sed 's/\.[cho]//g' | awk -v folder="${3:+$3/}" 'folder == "" || index($1, folder) == 1'
}

edges=$("$@" | sort -u)
if [ -z "$edges" ]; then
    echo "circles.sh: no $1 were found; check the paths" >&2
    exit 2
fi
# Not every tsort fails on a circle, but each complains of it.
complaint=$(tsort <<<"$edges" 2>&1 >/dev/null) || true
[ -z "$complaint" ] || {
    echo "$complaint"
    exit 1
}
