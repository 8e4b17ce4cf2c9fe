#!/usr/bin/env bash
# slurm.sh FOLDER [SETTINGS]: solves once, and submits a job array and a merge job that waits for it.
# The result is FOLDER/result.*. Run again, it submits only the shards that are missing.
# sbatch's own variables, such as SBATCH_PARTITION and SBATCH_TIMELIMIT, apply to both jobs.
set -euo pipefail

# shellcheck source=examples/cluster/prepare.bash
source "$(dirname "$0")/prepare.bash"

dependency=()
if ((${#pending[@]})); then
    array=$(sbatch --parsable --array="$(IFS=,; echo "${pending[*]}")" shard.sh)
    echo "shards: job ${array%%;*}"
    # With afterok, a failed shard would leave the merge in the queue, and nothing said.
    dependency=(--dependency="afterany:${array%%;*}")
fi
merge=$(sbatch --parsable "${dependency[@]}" merge.sh)
echo "merge: job ${merge%%;*}"
