#!/usr/bin/env bash
# Usage: seed.sh FOLDER. Writes each harness's first inputs to FOLDER/HARNESS, with the programs
# on the PATH.
set -euo pipefail
# shellcheck source=tests/inputs.bash
source "$(dirname "$0")/../inputs.bash"
# shellcheck source=tests/data_files.bash
source "$(dirname "$0")/../data_files.bash"
mkdir -p "$1"/{stream,initial,dipole,histogram,arguments,settings,data,tune,lhe}
cd "$1"

tiny_grid -o grid
csrg-solve --q0 3 --q-max 4 grid >resummed
dijet_grid --initial mv | "${DIJET_GEN[@]}" >hard
shower-back hard >whole
shower-back -n 5 grid >backward
shower-fwd -n 5 --scheme paper grid -o paper
shower-back -n 5 --kt 2:4 resummed >window
shower-fwd -n 5 resummed >joint
for shard in 0 1; do shower-fwd -n 4 --shard $shard/2 grid; done >shards
cp backward stream/zipped
for name in grid resummed hard whole backward paper window joint shards; do
    gzip -dc <$name >stream/$name
    stream-info $name | sed -nE 's/^(setting|sample): //p' >settings/$name
done

cascade-export --format lhe whole >lhe/plain
dijet_grid --initial mv | "${DIJET_GEN[@]}" --seed 2 | shower-back | cascade-export --format lhe whole - |
    sed -e 's,</scales>,&\n<nucleus overlap="2" impact_parameter="1.5"/>\n<attributes number="7" t="1"/>,' \
        -e 's,^</Les,<!--\nwarning: x \&gt; 1\n-->\n&,; s/$/\r/' >lhe/joined

k_table 0.1 10 6 >initial/k
r_table 0.1 10 6 | sed '1s/.*/# a title\nr[fm] D/' >initial/r
sed '1d; s/ /;/; s/\./,/g; s/$/\r/' initial/k >initial/semicolons
sed 's/ /, /; s/e/*^/g; s/.*/{&},/' initial/k >initial/braces
iconv -t UTF-16 initial/k >initial/utf16
gzip <initial/k >initial/zipped
long_table 0.1 10 5 0 1 >initial/long
sed '1i Y=1,r[fm]=r,D=3' initial/long >initial/picked
sed '1c Y=1,k=2,N=3' initial/long >initial/numbered
r_table 1e-3 10 12 | sed '2s/ .*/ 1e-19/; 3s/ .*/ -1e-18/' >initial/round-off

dipole_table 0.01 2 10 0 1 >dipole/plain
sed 's/e/D/; s/.*/"&",/' dipole/plain >dipole/quoted
sed '4c ###4.6' dipole/plain >dipole/rapidity

for format in xfitter hepdata jam plain; do "${format}_file" >"data/$format"; done
plain_file | tr ' .' ';,' >data/semicolons
plain_file | grep '^[0-9]' >data/bare

dis-fit --free area data/plain >tune/fitted
sed 's/=/ = /; s/$/\r/; 1i # warning: a doubt' tune/fitted | iconv -t UTF-16 >tune/edited

for shard in 0 1; do
    shower-back -n 4000 --shard $shard/2 grid | kt-hist --bins 2 --range 1:3 --eta 0
done >histogram/shards
shower-back -n 4000 grid | kt-hist --bins 3 --range 1:3 --eta 0,0.5 >histogram/closure
grep -e '^[^#]' -e k_low histogram/closure >histogram/bare
kt-hist --observable multiplicity --bins 2 backward >histogram/observable
cascade-export backward >histogram/cascades
grid-eval --kt 1,2 grid >histogram/grid
glr-solve --eta-max 1 | grid-eval --saturation-scale >histogram/scale

printf '%s\n' -n 1e6 --seed=2 --shard 1/3 --verbose --stage joint -o out -- file >arguments/shower
printf '%s\n' --kt 1:2 --beams 18x100 --list 1,2 --alphabar running --title "l'η" >arguments/kinds
