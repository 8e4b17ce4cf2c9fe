"""score.py FOLDER MEASUREMENT...: how far satshower's and PYTHIA's tables are from the data."""

import math
import statistics
import sys
from pathlib import Path
from typing import Dict, List, NamedTuple

CLOSE = 0.2
GENERATORS = {"satshower": "{}.tsv", "PYTHIA": "{}-pythia.tsv"}


class Point(NamedTuple):
    series: str
    region: int
    bin: str
    ratio: float  # to the data
    error: float  # of the ratio, from the Monte Carlo alone
    caption: str

    @property
    def distance(self) -> float:
        """A point with no events counts as infinitely far."""
        return math.inf if math.isnan(self.ratio) else abs(self.ratio - 1)


def read_table(path: Path) -> List[Point]:
    points = []
    for line in path.read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            series, region, low, high, value, error, data, _, caption = line.split(maxsplit=8)
            scale = 1 / float(data) if float(data) else math.nan
            points.append(Point(series, int(region), f"{low} to {high}", float(value) * scale,
                                float(error) * scale, caption.strip('"')))
    return points


def print_summary(label: str, points: List[Point]) -> None:
    distance = statistics.median(point.distance for point in points)
    close = statistics.mean(point.distance <= CLOSE for point in points)
    error = statistics.median(math.inf if math.isnan(p.error) else p.error for p in points)
    print(f"{label:<20}{len(points):>7}{100 * distance:>15.1f} %{100 * close:>11.0f} %"
          f"{100 * error:>15.1f} %")


def print_charged(tables: Dict[str, List[Point]]) -> None:
    print("Charged particles    points  median distance  within 20 %  median MC error")
    for generator, table in tables.items():
        # Region 0 is all events, and so repeats the others.
        points = [point for point in table if point.region > 0]
        print_summary(generator, points)
        for series in dict.fromkeys(point.series for point in points):
            print_summary("  " + series, [point for point in points if point.series == series])


def print_ratios(title: str, tables: Dict[str, List[Point]]) -> None:
    """A row for each bin, and a column for each range of Q^2."""
    for generator, points in tables.items():
        captions = list(dict.fromkeys(point.caption for point in points))
        cells = {(p.bin, p.caption): f"{p.ratio:.2f} ± {p.error:.2f}" for p in points}
        print(f"{title}: {generator} / data")
        print(" " * 12 + "".join(f"{caption.replace(' GeV²', ''):>16}" for caption in captions))
        for name in dict.fromkeys(point.bin for point in points):
            print(f"{name:<12}" + "".join(f"{cells.get((name, c), '-'):>16}" for c in captions))


def main(folder: Path, measurements: List[str]) -> None:
    for name in measurements:
        tables = {generator: read_table(folder / pattern.format(name))
                  for generator, pattern in GENERATORS.items()}
        print()
        if name == "charged":
            print_charged(tables)
        else:
            print_ratios("Energy flow by η*" if name == "flow" else "Di-jets by mean pT", tables)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
