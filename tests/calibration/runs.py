"""Correct runs of the paper's scheme, and kt-compare's verdicts on their slices."""
import itertools
import re
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import Iterator, NamedTuple, Optional

FEW_BINS = ["--range", "0.1:31.6227766", "--bins", "15"]
# Each solver, with kt-hist's options for it.
GRIDS = [
    (["glr-solve"], []),
    (["glr-solve", "--uv-cutoff", "100"], FEW_BINS),
    (["glr-solve", "--uv-cutoff", "100", "--alphabar", "running"], FEW_BINS),
    (["csrg-solve", "--initial", "mv"], FEW_BINS),
]
SHOWERS = ["shower-fwd", "shower-back"]
COUNTS = ["1e4", "3e4", "1e5"]
FEWEST_ENTRIES = 25
SUMS = "# sums:"


class Verdict(NamedTuple):
    chi2_per_dof: float
    p: float


class Slice(NamedTuple):
    """A verdict is None where kt-compare finds too few entries."""
    heaviness: float
    with_allowance: Optional[Verdict]
    without_allowance: Optional[Verdict]


def verdicts(table: str) -> list[Optional[Verdict]]:
    result = subprocess.run(["kt-compare"], input=table, capture_output=True, text=True,
                            check=False)
    if result.returncode not in (0, 1) and "too few entries" not in result.stderr:
        raise ValueError(result.stderr.strip())
    found = [re.search(r"chi2=(\S+) dof=(\d+) p=(\S+)", line)
             for line in result.stdout.splitlines() if line.startswith("eta=")]
    return [match and Verdict(float(match[1]) / int(match[2]), float(match[3])) for match in found]


def without_tails(table: str) -> str:
    """A negligible sum of w^4 gives h = 0 and changes nothing else. A zero would count as absent."""
    return re.sub(rf"(?m)^({SUMS}.*) \S+$", r"\1 1e-100", table)


def heaviness(table: str) -> list[float]:
    """The h of compare(1), for each slice."""
    sums = [[float(cell) for cell in line.split()[-4:]]
            for line in table.splitlines() if line.startswith(SUMS)]
    bins = len(sums) // table.count("# slice:")
    return [statistics.fmean([max(w4 / w2**2 - w2 / w**2, 0)
                              for entries, w, w2, w4 in sums[first:first + bins]
                              if entries >= FEWEST_ENTRIES] or [0])
            for first in range(0, len(sums), bins)]


def output(command: list[str], given: bytes = b"") -> bytes:
    return subprocess.run(command, input=given, stdout=subprocess.PIPE, check=True).stdout


def correct_runs(rounds: int) -> Iterator[list[Slice]]:
    """A round has one run of each kind. Every run has its own seed, so they are independent."""
    with tempfile.TemporaryDirectory() as folder:
        grids = [(str(Path(folder, str(i))), binning) for i, (_, binning) in enumerate(GRIDS)]
        for (path, _), (solver, _) in zip(grids, GRIDS):
            subprocess.run([*solver, "-o", path], stdin=subprocess.DEVNULL, check=True)
        kinds = itertools.product(range(rounds), grids, SHOWERS, COUNTS)
        for seed, (_, (path, binning), shower, count) in enumerate(kinds, 1):
            cascades = output([shower, path, "--scheme", "paper", "-n", count, "--seed", str(seed),
                               "--level", "0", "--threads", "1"])
            table = output(["kt-hist", *binning], cascades).decode()
            yield [Slice(*parts) for parts in zip(heaviness(table), verdicts(table),
                                                  verdicts(without_tails(table)), strict=True)]
