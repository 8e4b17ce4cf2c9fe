# Checks that do not pass for want of anything to check.

# verify [-v NAME=VALUE | -F X]... PROGRAM [FILE]...: awk, for a program whose status is a verdict.
# It fails on empty input, and on a NaN or an infinity, for mawk's NaN equals every number.
verify() {
    local options=()
    while [[ $1 == -[vF] ]]; do
        options+=("$1" "$2")
        shift 2
    done
    awk "${options[@]}" '
        !/^#/ && /(^|[ \t|,=])[-+]?(nan|inf)([ \t|,]|$)/ { not_finite = $0 }
        END {
            if (NR == 0) { print "nothing to verify" >"/dev/stderr"; exit 2 }
            if (not_finite) { print "not finite: " not_finite >"/dev/stderr"; exit 2 }
        }
        '"$1" "${@:2}"
}

# alike FILE FILE: they are the same, and not because two commands have both failed.
alike() {
    local first
    first=$(cat "$1")
    [ -n "$first" ] || { echo "$1 is empty" >&2; return 1; }
    diff <(echo "$first") "$2"
}
