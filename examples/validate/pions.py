"""pions.py BEAMS: draws pi+ over pi- from the counts that pions.sh has left in this folder."""

import sys

import matplotlib.pyplot as plt
import numpy as np

NUCLEONS = {"p": ("proton", "#0072B2"), "n": ("neutron", "#D55E00")}
GENERATORS = {"satshower": ("satshower", {"marker": "o", "ls": "-"}),
              "pythia": ("PYTHIA", {"marker": "s", "ls": "--", "mfc": "white"})}


def draw(axes: plt.Axes, variable: str) -> None:
    for nucleon, (target, colour) in NUCLEONS.items():
        for generator, (name, style) in GENERATORS.items():
            with open(f"{generator}-{nucleon}.txt", encoding="utf-8") as file:
                low, high, plus, minus = np.array(
                    [row.split()[1:] for row in file if row.startswith(variable)], float).T
            with np.errstate(divide="ignore", invalid="ignore"):
                ratio = plus / minus
                error = ratio * np.sqrt(1 / plus + 1 / minus)
            axes.errorbar(np.sqrt(low * high), ratio, error, color=colour, markersize=4,
                          label=f"{name}, {target}", **style)
    axes.axhline(1, color="grey", lw=0.8)


def main(beams: str) -> None:
    figure, (by_z, by_x) = plt.subplots(1, 2, sharey=True, figsize=(7, 3.2), layout="constrained")
    draw(by_z, "z")
    draw(by_x, "x")
    by_z.set(xlabel="$z$, for $x > 0.05$", ylabel=r"$\pi^+/\pi^-$")
    by_x.set(xlabel="$x$, for $z > 0.3$", xscale="log")
    by_x.legend(title=f"{beams} GeV, $Q^2 > 10$ GeV$^2$", frameon=False, alignment="left")
    figure.savefig("pions.png", dpi=140)


if __name__ == "__main__":
    main(sys.argv[1])
