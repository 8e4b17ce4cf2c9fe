"""score.py ANALYSIS PATTERN YODA...: how far each file is from Rivet's data.

Prints a summary of the histograms that match the pattern, a blank line, and each point's ratio.
"""

import math
import re
import statistics
import sys
from pathlib import Path
from typing import Dict, Iterable, List, NamedTuple

import rivet
import yoda

CLOSE = 0.2

# Sets of histograms that get a line each, by their numbers. Any other analysis is one set.
GROUPS: Dict[str, Dict[str, Iterable[int]]] = {
    # Histograms 1, 2, 19 and 20 are of all events, and so repeat those of the eight regions.
    "H1_2013_I1217865": {"charged particles": [*range(3, 19), *range(21, 37)],
                         "  soft, by eta": range(3, 11), "  hard, by eta": range(11, 19),
                         "  central, by pT": range(21, 29), "  current, by pT": range(29, 37)},
    "H1_2000_I503947": {"energy flow by x, Q2": range(1, 18), "energy flow by Q2": range(25, 30)},
    "H1_2016_I1496981": {"jets": range(1, 9), "di-jets": range(9, 17), "tri-jets": range(17, 25)},
    "H1_2006_I699835": {"event shapes": range(1, 29), "  thrust, own axis": range(1, 8),
                        "  thrust": range(8, 15), "  broadening": range(15, 22),
                        "  jet mass": range(22, 29)},
}


class Point(NamedTuple):
    histogram: str
    bin: str
    ratio: float  # to the data
    error: float  # of the ratio, from the Monte Carlo alone

    @property
    def distance(self) -> float:
        """A point that could not be normalised counts as infinitely far."""
        return math.inf if math.isnan(self.ratio) else abs(self.ratio - 1)


def read_points(path: str, analysis: str, pattern: str) -> List[Point]:
    data = rivet.findAnalysisRefFile(analysis + ".yoda")
    if not data:
        sys.exit(f"score.py: Rivet has no data for {analysis}")
    ours = yoda.read(path)
    points = []
    for key, reference in sorted(yoda.read(data).items()):
        name = key.rpartition("/")[2]
        prediction = ours.get(f"/{analysis}/{name}")
        if prediction is None or not re.match(pattern, name) or reference.dim() != 2:
            continue
        for measured, made in zip(reference.mkScatter().points(), prediction.mkScatter().points(),
                                  strict=True):
            # A gap between bins has no value, and a value of 0 no ratio.
            if math.isfinite(measured.y()) and measured.y() != 0:
                points.append(Point(name, f"{measured.xMin():g} to {measured.xMax():g}",
                                    made.y() / measured.y(), abs(made.yErrAvg() / measured.y())))
    if not points:
        sys.exit(f"score.py: {path} has no histogram of {analysis} that matches '{pattern}'")
    return points


def print_summary(label: str, generator: str, points: List[Point]) -> None:
    distance = statistics.median(point.distance for point in points)
    close = statistics.mean(point.distance <= CLOSE for point in points)
    error = statistics.median(math.inf if math.isnan(p.error) else p.error for p in points)
    print(f"{label:<22}{generator:<10}{len(points):>7}{100 * distance:>15.1f} %"
          f"{100 * close:>11.0f} %{100 * error:>15.1f} %")


def main(analysis: str, pattern: str, paths: List[str]) -> None:
    samples = {Path(path).stem: read_points(path, analysis, pattern) for path in paths}
    print(f"{analysis:<32} points  median distance  within 20 %  median MC error")
    for generator, points in samples.items():
        if analysis not in GROUPS:
            print_summary("all", generator, points)
        for label, numbers in GROUPS.get(analysis, {}).items():
            chosen = [point for point in points if int(point.histogram[1:3]) in numbers]
            if chosen:
                print_summary(label, generator, chosen)
    print(f"\n{'over data':<32}" + "".join(f"{generator:>18}" for generator in samples))
    for row in zip(*samples.values()):
        print(f"{row[0].histogram:<13}{row[0].bin:<19}"
              + "".join(f"{point.ratio:>11.3f} ± {point.error:.2f}" for point in row))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], sys.argv[3:])
