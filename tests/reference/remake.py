"""remake.py FOLDER TABLE...: makes the reference tables again in FOLDER, and compares them.

A table gives only its points (eta, q, k) and its comments; its name says which equation it solves.
Status 1 means that a value differs by more than the tables' accuracy.
"""
import functools
import sys
from pathlib import Path

import numpy as np

import solve
from solve import Array, Coupling

ACCURACY = 2e-5
CUTOFF, UV_CUTOFF, Q0 = 0.01, 1000.0, 3.0
ETA, Q, K, N = range(4)
# With the constraint, the coarse mesh has converged, and a fine one would take gigabytes.
COARSE, FINE = solve.Mesh(CUTOFF, UV_CUTOFF, 24), solve.Mesh(CUTOFF, UV_CUTOFF, 72)
DIPOLE = solve.dipole()


@functools.cache
def initial(mesh: solve.Mesh) -> Array:
    return mesh.initial(DIPOLE)


def glr(constraint: str, coupling: Coupling, points: Array) -> list[float]:
    etas = sorted(set(points[:, ETA]))
    mesh = FINE if constraint == "none" else COARSE
    slices = dict(zip(etas, solve.glr(mesh, initial(mesh), coupling, constraint, etas)))
    return [mesh.at(slices[eta], [k])[0] for eta, _, k in points]


def glr_wide(fusion: bool, points: Array) -> list[float]:
    etas = sorted(set(points[:, ETA]))
    start = COARSE.initial(solve.dipole(qs2=0.05, ec=1000))
    slices = dict(zip(etas, solve.glr(COARSE, start, "running", "frozen", etas, mass=3.6, fusion=fusion)))
    return [COARSE.at(slices[eta], [k])[0] for eta, _, k in points]


def csrg(coupling: Coupling, points: Array) -> list[float]:
    """After glr-solve's defaults, whatever the coupling of this stage."""
    etas, qs = sorted(set(points[:, ETA])), sorted(set(points[:, Q]))
    starts = COARSE.at(solve.glr(COARSE, initial(COARSE), 0.2, "frozen", etas), FINE.k)
    slices = {eta: dict(zip(qs, solve.csrg(FINE, start, coupling, Q0, qs)))
              for eta, start in zip(etas, starts)}
    return [FINE.at(slices[eta][q], [k])[0] for eta, q, k in points]


def closed_form(coupling: Coupling, points: Array) -> list[float]:
    return [solve.csrg_bspace(DIPOLE, coupling, Q0, q, k) for _, q, k in points]


def analytic(coupling: Coupling, points: Array) -> list[float]:
    return [solve.css_analytic(DIPOLE, coupling, q, k) for _, q, k in points]


EQUATIONS = {
    "glr-none": functools.partial(glr, "none"),
    "glr-frozen": functools.partial(glr, "frozen"),
    "glr-fixed": functools.partial(glr, "fixed"),
    "glr-wide": glr_wide,
    "csrg": csrg,
    "csrg-closed-form": closed_form,
    "csrg-analytic": analytic,
}
# The last word of a table's name: the coupling, or for glr-wide whether there is fusion.
VARIANTS = {"0.2": 0.2, "running": "running", "proton": True, "linear": False}


def remake(table: Path, folder: Path) -> float:
    """Returns the largest relative difference."""
    equation, variant = table.stem.rsplit("-", 1)
    old = np.loadtxt(table, ndmin=2)
    new = old.copy()
    new[:, N] = EQUATIONS[equation](VARIANTS[variant], old[:, :N])
    comments = [line for line in table.read_text("utf-8").splitlines() if line.startswith("#")]
    np.savetxt(folder / table.name, new, "%g\t%g\t%g\t%.7e", header="\n".join(comments),
               comments="")
    differences = np.abs(new[:, N] / old[:, N] - 1)
    worst = np.argmax(differences)
    print(f"{table.name}: worst {differences[worst]:.1e}, at eta q k =",
          *(f"{value:g}" for value in old[worst, :N]), flush=True)
    return differences[worst]


def main(folder: Path, tables: list[Path]) -> int:
    folder.mkdir(parents=True, exist_ok=True)
    worst = np.max([remake(table, folder) for table in tables])
    print(f"The worst difference is {worst:.1e}, and {ACCURACY:g} is allowed. "
          f"The new tables are in {folder}.")
    return 0 if worst <= ACCURACY else 1


if __name__ == "__main__":
    if len(sys.argv) < 3:
        print("remake.py: give a folder to write to, and then the tables", file=sys.stderr)
        sys.exit(2)
    sys.exit(main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]]))
