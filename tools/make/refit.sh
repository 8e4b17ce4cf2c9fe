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

for tune in "$@"; do
    arguments=$(sed -n 's/^# history: dis-fit\(.*\)  # satshower .*/\1 /p' "$tune")
    [ -n "$arguments" ] || fail "$tune has no history of dis-fit; make it by hand"
    files=()
    while IFS= read -r name; do
        files+=("$data/$name")
    done < <(sed -n 's/^# file: \(.*\), [0-9]* of [0-9]* points.*/\1/p' "$tune")
    # xargs undoes the history's quotes, and expands nothing.
    text=$(xargs dis-fit ${files[@]+"${files[@]}"} <<<"$arguments") || fail "$tune stays as it was"
    [[ $text != *'# warning: '* ]] || fail "the fit warned, so $tune stays as it was"
    new=$folder/${tune##*/}
    printf '%s\n' "$text" >"$new"
    echo "$new: $(sed -n 's/^# chi2 in quadrature: //p' "$new")"
done
