# same_numbers TOLERANCE EXPECTED FOUND: two files have the same words, and numbers that agree to
# a relative tolerance. Empty files do not count as the same.
same_numbers() {
    paste -d '\n' "$2" "$3" | awk -v tolerance="$1" '
        function size(x) { return x < 0 ? -x : x }
        function agree(a, b) {
            if (a !~ number || b !~ number) return a "" == b ""
            return size(a - b) <= tolerance * size(a)
        }
        BEGIN { number = "^-?[0-9][0-9.]*(e[-+]?[0-9]+)?$" }
        NR % 2 { expected = $0; count = split($0, words); next }
        {
            same = NF == count
            for (i = 1; i <= NF; i++) same = same && agree(words[i], $i)
            if (!same) { print "expected: " expected "\nfound:    " $0; differ = 1; exit }
        }
        END { exit differ || NR == 0 }'
}
