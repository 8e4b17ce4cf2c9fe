"""heavy_tails.py ROUNDS: is kt-compare's allowance for heavy tails large enough?

Sorts the slices of correct runs by their heaviness h, and prints the mean chi2/dof and the false
rejections of each range, with the allowance and without it. Status 1 means that the allowance is
too small. Status 2 means an error, or too few runs to show that any allowance is needed.
"""
import math
import statistics
import subprocess
import sys

from runs import Slice, Verdict, correct_runs

EDGES = [0, 0.003, 0.01, 0.03, 0.06, 0.09, 0.12, 0.2, math.inf]
LEVELS = [0.01, 0.001]
# The chance that a sound allowance fails, shared among all the tests.
SIGNIFICANCE = 1e-3
TESTS = (len(EDGES) - 1) * (len(LEVELS) + 1)
FEWEST_RUNS = 20

# The verdicts of one range, run by run: slices share cascades, and only runs are independent.
Sample = list[list[Verdict]]


def select(runs: list[list[Slice]], low: float, high: float, which: str) -> Sample:
    sample = ([getattr(piece, which) for piece in run
               if low <= piece.heaviness < high and getattr(piece, which)] for run in runs)
    return [run for run in sample if run]


def mean_chi2(sample: Sample) -> tuple[float, float]:
    means = [statistics.fmean(verdict.chi2_per_dof for verdict in run) for run in sample]
    return statistics.fmean(means), statistics.stdev(means) / math.sqrt(len(means))


def rejections(sample: Sample, level: float) -> int:
    """Runs that kt-compare would reject on these slices alone."""
    return sum(len(run) * min(verdict.p for verdict in run) < level for run in sample)


def binomial_tail(count: int, trials: int, chance: float) -> float:
    return math.fsum(math.exp(math.lgamma(trials + 1) - math.lgamma(i + 1)
                              - math.lgamma(trials - i + 1) + i * math.log(chance)
                              + (trials - i) * math.log1p(-chance))
                     for i in range(count, trials + 1))


def is_too_wide(sample: Sample) -> bool:
    """Whether the mean chi2/dof is above 1, or the rejections above their level, beyond chance."""
    chances = [binomial_tail(rejections(sample, level), len(sample), level) for level in LEVELS]
    if len(sample) >= FEWEST_RUNS:
        mean, error = mean_chi2(sample)
        chances.append(statistics.NormalDist().cdf((1 - mean) / error))
    return min(chances) < SIGNIFICANCE / TESTS


def report(runs: list[list[Slice]], which: str) -> bool:
    """Prints one table, and returns whether any of its ranges is too wide."""
    print(f"\n{which.replace('_', ' ')}:\n{'h':<12}{'runs':>6}{'slices':>8}{'chi2/dof':>16}"
          + "".join(f"{f'p<{level}':>9}" for level in LEVELS))
    failed = False
    for low, high in zip(EDGES, EDGES[1:]):
        sample = select(runs, low, high, which)
        mean = "%.3f +- %.3f" % mean_chi2(sample) if len(sample) > 1 else "-"
        too_wide = is_too_wide(sample)
        failed |= too_wide
        print(f"{f'{low}:{high}':<12}{len(sample):>6}{sum(map(len, sample)):>8}{mean:>16}"
              + "".join(f"{rejections(sample, level):>9}" for level in LEVELS)
              + ("  too wide" if too_wide else ""))
    whole = select(runs, 0, math.inf, which)
    print(f"Of {len(whole)} runs with a slice judged,",
          " and ".join(f"{rejections(whole, level)} are rejected at {level}" for level in LEVELS))
    return failed


def main(rounds: int) -> int:
    runs = list(correct_runs(rounds))
    print(f"{len(runs)} correct runs. The last columns count the runs that are falsely rejected.")
    is_needed = report(runs, "without_allowance")
    if report(runs, "with_allowance"):
        print("\nThe allowance is too small.")
        return 1
    if not is_needed:
        raise ValueError("these runs pass even with no allowance; take more rounds")
    print("\nThe allowance is needed, and is large enough.")
    return 0


if __name__ == "__main__":
    try:
        if len(sys.argv) != 2 or not sys.argv[1].isdecimal():
            raise ValueError("give the number of rounds, such as 50")
        sys.exit(main(int(sys.argv[1])))
    except (OSError, ValueError, subprocess.CalledProcessError) as problem:
        print("heavy_tails.py:", problem, file=sys.stderr)
        sys.exit(2)
