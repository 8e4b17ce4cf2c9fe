#!/usr/bin/env bash
# parallel.sh FOLDER [SETTINGS]: solves once, runs the shards with GNU parallel, and merges them.
# The result is FOLDER/result.*. Run again, it makes only the shards that are missing.
# Options for parallel go in its own variable: PARALLEL='--jobs 8'.
set -euo pipefail

# shellcheck source=examples/cluster/prepare.bash
source "$(dirname "$0")/prepare.bash"

# parallel starts a job for each CPU, so each takes one thread. The merge names the shards that fail.
if ((${#pending[@]})); then
    parallel --joblog +jobs.log --workdir . env OMP_NUM_THREADS=1 bash shard.sh ::: "${pending[@]}" ||
        echo "parallel.sh: not every job ended well; see $folder/jobs.log" >&2
fi
bash merge.sh
