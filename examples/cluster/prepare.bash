# Sourced by slurm.sh and parallel.sh, with their arguments: FOLDER [SETTINGS].
# Sets FOLDER up if it is new, enters it, and lists in `pending` the shards that are not finished.
# shellcheck shell=bash

fail() {
    echo "${0##*/}: $*" >&2
    exit 2
}

[[ ($# -eq 1 || $# -eq 2) && $1 != -* ]] || fail "usage: ${0##*/} FOLDER [SETTINGS]"
scripts=$(dirname "${BASH_SOURCE[0]}")
folder=$1
settings=${2:-$scripts/settings.sh}
[[ -f $settings ]] || fail "there is no file $settings; copy $scripts/settings.sh"

# The folder keeps its own copies, so that jobs in the queue never see a later edit.
mkdir -p "$folder"
if [[ ! -e $folder/grid.gz ]]; then
    for file in "$scripts"/{shard.sh,merge.sh,steps.bash}; do
        [[ $file -ef $folder/${file##*/} ]] || cat "$file" >"$folder/${file##*/}"
    done
    [[ $settings -ef $folder/run-settings.sh ]] || cat "$settings" >"$folder/run-settings.sh"
elif [[ $# -eq 2 ]] && ! cmp -s "$settings" "$folder/run-settings.sh"; then
    fail "$folder was begun with other settings; use a new folder"
fi
[[ -e $folder/steps.bash ]] || cat "$scripts/steps.bash" >"$folder/steps.bash"
CDPATH='' cd "$folder" || exit

# shellcheck source=examples/cluster/steps.bash
source ./steps.bash
[[ ${shards-} =~ ^[1-9][0-9]*$ ]] || fail "$settings must set shards to a whole number above 0"
if [[ ! -e grid.gz ]]; then
    solve >grid.part </dev/null
    mv grid.part grid.gz
fi

pending=()
for ((shard = 0; shard < shards; shard++)); do
    [[ -e shard-$shard.$suffix ]] || pending+=("$shard")
done
