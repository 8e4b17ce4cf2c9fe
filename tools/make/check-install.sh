#!/usr/bin/env bash
# check-install.sh PREFIX: runs the main pipeline and builds the C example, with nothing but what
# is installed there.
set -euo pipefail

bin=$1/bin
example=$1/share/doc/satshower/examples/emissions.c
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

"$bin/glr-solve" | "$bin/shower-back" | "$bin/kt-hist" -o table.tsv
"$bin/kt-compare" table.tsv
"$bin/kt-plot" table.tsv -o plot.png
[[ $(head -c 4 plot.png) == *PNG ]]

# shellcheck disable=SC2162 # pkg-config puts a backslash before each space in a path
read -a flags < <(PKG_CONFIG_PATH=$1/lib/pkgconfig pkg-config --cflags --libs satshower)
cp "$example" emissions.c
cp "$example" emissions.cpp
cc -Wall -Wextra -pedantic -Werror emissions.c "${flags[@]}" -o from-c
c++ -Wall -Wextra -pedantic -Werror emissions.cpp "${flags[@]}" -o from-c++
./from-c >emissions.tsv
./from-c++ | cmp - emissions.tsv
# shellcheck disable=SC2162 # as above
read -a flags < <(PKG_CONFIG_PATH=$1/lib/pkgconfig pkg-config --cflags --libs satshower-shared)
cc emissions.c "${flags[@]}" -o from-shared
./from-shared | cmp - emissions.tsv
"$bin/glr-solve" --qs2 0.5 | "$bin/csrg-solve" | "$bin/shower-back" -n 10 | "$bin/cascade-export" |
    awk '!/^#/ && $2 > 0 { printf "%d %g %g %g %g %g\n", $1, $3, $11, $12, $13, $14 }' |
    cmp - <(grep -v '^#' emissions.tsv)
echo "The C and C++ examples give the programs' $(grep -vc '^#' emissions.tsv) emissions."
