#!/usr/bin/env bash
# Usage: refit.sh DATA-FOLDER NEW-FOLDER TUNE... Fits each tune again, with the options and the files
# that it records. A fit that warns replaces nothing.
set -euo pipefail
data=$1 folder=$2
shift 2
mkdir -p "$folder"

fail() {
    echo "refit.sh: $1" >&2
    exit 2
}

# refit TEXT: a tune that started from another has that one's record, and reads it as --tune -.
refit() {
    local arguments start name files=()
    arguments=$(sed -n 's/^# history: dis-fit\(.*\)  # satshower .*/\1 /p' <<<"$1")
    [ -n "$arguments" ] || fail "$tune has no history of dis-fit; make it by hand"
    while IFS= read -r name; do
        [ -e "$data/diffraction/$name" ] && files+=("$data/diffraction/$name") ||
            files+=("$data/hera/$name")
    done < <(sed -n 's/^# file: \(.*\), [0-9]* of [0-9]* points.*/\1/p' <<<"$1")
    start=$(sed -n 's/^# start: //p' <<<"$1")
    [ -z "$start" ] || start=$(refit "$start") || return
    # xargs undoes the history's quotes, and expands nothing.
    while IFS= read -r name; do
        files+=("$name")
    done < <(xargs -n 1 printf '%s\n' <<<"$arguments" | sed '/^$/d')
    dis-fit ${files[@]+"${files[@]}"} <<<"$start"
}

for tune in "$@"; do
    text=$(refit "$(cat "$tune")") || fail "$tune stays as it was"
    [[ $text != *'# warning: '* ]] || fail "the fit warned, so $tune stays as it was"
    new=$folder/${tune##*/}
    printf '%s\n' "$text" >"$new"
    echo "$new: $(sed -n 's/^# chi2 in quadrature: //p' "$new")"
done
