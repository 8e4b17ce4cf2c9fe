#!/usr/bin/env python3
"""Solves, evaluates and showers through libsatshower.so, with ctypes and numpy.

    python3 showers.py [PATH OF THE SHARED LIBRARY]

The structures mirror satshower.h, and may grow with its minor version.
"""

import ctypes as c
import ctypes.util
import os
import sys
from typing import Any

import numpy as np


def structure(**members: Any) -> type:
    return type("Structure", (c.Structure,), {"_fields_": list(members.items())})


VERSION = "1.2"
REAL, ENUM, HANDLE = c.c_double, c.c_int, c.c_void_p
Error = structure(message=c.c_char * 1024, code=ENUM)
GlrOptions = structure(
    eta_max=REAL, constraint=ENUM, alphabar=REAL, initial=ENUM, initial_file=c.c_char_p,
    initial_kind=ENUM, qs2=REAL, lambda_=REAL, gamma=REAL, ec=REAL, x0=REAL, cutoff=REAL,
    uv_cutoff=REAL, accuracy=REAL, amplitude=ENUM, area=REAL, initial_columns=c.c_char_p,
    large_x=REAL, target=c.c_int, damping=REAL, no_fusion=c.c_bool, coherence=c.c_bool,
)
CsrgOptions = structure(q0=REAL, q_max=REAL, alphabar=REAL, method=ENUM, momentum_loss=c.c_bool)
ShowerOptions = structure(
    direction=ENUM, scheme=ENUM, stage=ENUM, match=ENUM, eta=REAL, q=REAL, kt=REAL * 2,
    seed=c.c_uint64,
)
Momentum = structure(x=REAL, y=REAL, plus=REAL, minus=REAL)
Link = structure(stage=ENUM, x=REAL, q=REAL, k=Momentum, emitted=Momentum)
Cascade = structure(
    weight=REAL, link_count=c.c_size_t, links=c.POINTER(Link), overlap=c.c_int, impact_parameter=REAL,
)

ERROR = c.POINTER(Error)
SIGNATURES = {
    "sat_glr_defaults": [GlrOptions],
    "sat_csrg_defaults": [CsrgOptions],
    "sat_shower_defaults": [ShowerOptions],
    "sat_glr_solve": [HANDLE, c.POINTER(GlrOptions), ERROR],
    "sat_csrg_solve": [HANDLE, HANDLE, c.POINTER(CsrgOptions), ERROR],
    "sat_grid_eval": [c.c_bool, HANDLE, REAL, REAL, REAL, c.POINTER(REAL), ERROR],
    "sat_shower_new": [HANDLE, HANDLE, c.POINTER(ShowerOptions), REAL, ERROR],
    "sat_shower_cascade_from": [c.c_bool, HANDLE, c.c_uint64, *[REAL] * 4, c.POINTER(Cascade), ERROR],
    "sat_shower_free": [None, HANDLE],
    "sat_grid_free": [None, HANDLE],
}


def load(path: str) -> c.CDLL:
    # With structures of another size, the library would read garbage and give wrong numbers.
    if f".{VERSION}." not in os.path.basename(os.path.realpath(path)) + ".":
        sys.exit(f"{path} is not satshower {VERSION}; make the structures those of its satshower.h")
    library = c.CDLL(path)
    for name, (result, *arguments) in SIGNATURES.items():
        function = getattr(library, name)
        function.restype, function.argtypes = result, arguments
    return library


def checked(function: Any, *arguments: Any) -> Any:
    """Calls a function that takes a SatError last, and raises its message."""
    error = Error()
    result = function(*arguments, error)
    if not result:
        raise RuntimeError(error.message.decode())
    return result


def amplitude(sat: c.CDLL, grid: int, eta: float, q: float, ks: np.ndarray) -> np.ndarray:
    values, n = np.empty(len(ks)), REAL()
    for i, k in enumerate(ks):
        checked(sat.sat_grid_eval, grid, eta, q, k, n)
        values[i] = n.value
    return values


def emitted_gluons(sat: c.CDLL, shower: int, event: int, *hard_end: float) -> np.ndarray:
    """From x, kx, ky and the scale. The rows are copied, since the next call reuses their memory."""
    cascade = Cascade()
    checked(sat.sat_shower_cascade_from, shower, event, *hard_end, cascade)
    links = np.frombuffer(c.string_at(cascade.links, cascade.link_count * c.sizeof(Link)), np.dtype(Link))
    return links["emitted"][1:]


def main() -> None:
    sat = load(sys.argv[1] if len(sys.argv) > 1 else ctypes.util.find_library("satshower"))
    equation = sat.sat_glr_defaults()
    equation.qs2 = 0.5
    small_x = checked(sat.sat_glr_solve, equation)
    grid = checked(sat.sat_csrg_solve, small_x, sat.sat_csrg_defaults())
    print("N at eta = 2 and Q = 10:", *amplitude(sat, grid, 2, 10, np.array([0.5, 2, 8])))

    shower = checked(sat.sat_shower_new, grid, sat.sat_shower_defaults(), 100)
    events = [emitted_gluons(sat, shower, event, 0.01 * np.exp(-2), 2, 0, 10) for event in range(5000)]
    hard = [np.count_nonzero(np.hypot(gluons["x"], gluons["y"]) > 1) for gluons in events]
    print("gluons above 1 GeV:", np.mean(hard), "+-", np.std(hard) / np.sqrt(len(hard)))

    sat.sat_shower_free(shower)
    sat.sat_grid_free(grid)
    sat.sat_grid_free(small_x)


if __name__ == "__main__":
    main()
