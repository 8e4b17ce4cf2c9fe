"""dihadrons.py BEAMS BASELINE TUNE...: draws TUNE-p.yoda, TUNE-Au.yoda and their ratio.

The first tune gives the points, and all of them the ratio's band. BASELINE is a further tune, or empty.
"""

import sys
from typing import NamedTuple

import matplotlib.pyplot as plt
import numpy as np
import yoda

COLOURS = {"p": "#0072B2", "Au": "#D55E00"}
ASIDE = 0.04  # keeps two sets of error bars apart


class Curve(NamedTuple):
    angle: np.ndarray
    value: np.ndarray
    error: np.ndarray


def read_curve(tune: str, target: str) -> Curve:
    points = yoda.read(f"{tune}-{target}.yoda")["/EIC_DIHADRONS/dphi"].mkScatter().points()
    return Curve(*np.array([(point.x(), point.y(), point.yErrAvg()) for point in points]).T)


def relative_errors(tune: str, target: str, name: str) -> np.ndarray:
    """For each slice and bin, the error that the slice's events give the logarithm of the sum."""
    sums, errors = [], []
    with open(f"{tune}-{target}.slices", encoding="utf-8") as slices:
        for line in slices:
            file, cross_section = line.split(":=")
            objects = yoda.read(file)
            weight = float(cross_section) / objects["/RAW/_EVTCOUNT"].sumW()
            counts = objects[f"/RAW/EIC_DIHADRONS/{name}"]
            bins = counts.bins() if name == "dphi" else [counts]
            sums.append([weight * each.sumW() for each in bins])
            errors.append([weight * each.sumW2() ** 0.5 for each in bins])
    return np.array(errors) / np.sum(sums, axis=0)


def gold_over_proton(tune: str) -> Curve:
    """Both have the same events, so only the difference of their weights gives an error."""
    gold, proton = read_curve(tune, "Au"), read_curve(tune, "p")
    with np.errstate(divide="ignore", invalid="ignore"):
        ratio = gold.value / proton.value
        variance = sum(((relative_errors(tune, "Au", name) - relative_errors(tune, "p", name)) ** 2).sum(0)
                       for name in ("dphi", "_triggers"))
        return Curve(gold.angle, ratio, ratio * np.sqrt(variance))


def print_peak(tune: str) -> None:
    ratio = gold_over_proton(tune)
    print(f"{tune}: in the last bin, Au/p = {ratio.value[-1]:.4f} ± {ratio.error[-1]:.4f}")


def draw(axes: plt.Axes, curves: list[Curve], colour: str, label: str) -> None:
    values = np.array([curve.value for curve in curves])
    axes.fill_between(curves[0].angle, values.min(0), values.max(0), color=colour, alpha=0.25, lw=0)
    axes.errorbar(*curves[0], color=colour, marker="o", markersize=4, label=label)


def main(beams: str, baseline: str, tunes: list[str]) -> None:
    figure, (top, bottom) = plt.subplots(2, sharex=True, figsize=(4.8, 5), height_ratios=(3, 2),
                                         layout="constrained")
    for target, colour in COLOURS.items():
        draw(top, [read_curve(tunes[0], target)], colour, f"e + {target}")
    ratios = [gold_over_proton(tune) for tune in tunes]
    draw(bottom, ratios, "black", tunes[0])
    if baseline:
        angle, value, error = gold_over_proton(baseline)
        bottom.errorbar(angle + ASIDE, value, error, color="#009E73", marker="s", markersize=4,
                        mfc="white", ls="--", label=baseline)
    for tune in filter(None, [*tunes, baseline]):
        print_peak(tune)
    top.set(ylabel=r"$(1/N_\mathrm{trigger})\,dN_\mathrm{pair}/d\Delta\phi^*$", ylim=(0, None))
    top.legend(title=f"{beams} GeV", frameon=False, alignment="left")
    bottom.axhline(1, color="grey", lw=0.8)
    bottom.set(xlabel=r"$\Delta\phi^*$", ylabel="Au / p", xlim=(0, np.pi))
    bottom.set_xticks(np.linspace(0, np.pi, 5), ["0", "π/4", "π/2", "3π/4", "π"])
    bottom.margins(y=0.2)
    bottom.legend(frameon=False, loc="lower left", ncols=2, columnspacing=1)
    for suffix in "png", "pdf":
        figure.savefig(f"dihadrons.{suffix}", dpi=110)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], sys.argv[3:])
