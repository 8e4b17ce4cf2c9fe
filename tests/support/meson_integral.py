"""meson_integral.py GRID MESON LEPTONxNUCLEON Q2 Y T-EDGES [BREAK-UP] <ATTRIBUTES

Folds dis-eval's cross sections with the photon's flux, within the ranges Q2 and Y, and compares them
with the attributes of HepMC3 events: in all, and by outcome and |t| - |t_min|. Exits with 1 if they differ."""
import bisect
import collections
import math
import subprocess
import sys

ALPHA, NUCLEON, ELECTRON = 1 / 137.035999, 0.93827, 0.000510999
GAUSS = [(0.0694318442, 0.1739274226), (0.3300094782, 0.3260725774), (0.6699905218, 0.3260725774),
         (0.9305681558, 0.1739274226)]
WS, Q2S, STEPS, SOFT = 12, 12, 70, 3


def numbers(text, separator=":"):
    return [float(one) for one in text.split(separator)]


def evaluate(grid, meson, **lists):
    command = ["dis-eval", grid, "--meson", meson] + [f"--{name}={','.join(map(str, values))}" for name, values in lists.items()]
    text = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    return [numbers(line, None) for line in text.splitlines() if line[:1].isdigit()], "target=" in text


def log_nodes(low, high, count):
    return [low * (high / low) ** (i / (count - 1)) for i in range(count)]


def stencil(nodes, value):
    """Lagrange's cubic, in the logarithm."""
    first = min(max(bisect.bisect(nodes, value) - 2, 0), len(nodes) - 4)
    near = range(first, first + 4)
    return [(i, math.prod(math.log(value / nodes[j]) / math.log(nodes[i] / nodes[j]) for j in near if j != i)) for i in near]


def fluxes(s, q2_cut, y_cut, ws, shifted):
    """What the transverse and the longitudinal cross section at each node count with."""
    weights = [[0, 0] for _ in range(WS * Q2S)]
    for i in range(STEPS):
        y = y_cut[0] * (y_cut[1] / y_cut[0]) ** ((i + 0.5) / STEPS)
        least = (ELECTRON * y) ** 2 / (1 - y)
        low = max(q2_cut[0], least)
        cell = ALPHA / math.pi * math.log(y_cut[1] / y_cut[0]) * math.log(q2_cut[1] / low) / STEPS ** 2
        for j in range(STEPS):
            q2 = low * (q2_cut[1] / low) ** ((j + 0.5) / STEPS)
            transverse = (1 + (1 - y) ** 2) / 2 - (1 - y) * least / q2
            across = stencil(ws, math.sqrt(y * s - q2 + NUCLEON ** 2))
            for b, second in stencil(shifted, q2 + SOFT):
                for a, first in across:
                    weights[b * WS + a][0] += cell * first * second * transverse
                    weights[b * WS + a][1] += cell * first * second * (1 - y)
    return weights


def expected(grid, meson, beams, q2_cut, y_cut, edges):
    """In nb for the whole target, by outcome and bin. T and L are taken to have one shape in t."""
    lepton, nucleon = beams
    s = 2 * lepton * (nucleon + math.sqrt(nucleon ** 2 - NUCLEON ** 2))
    ws = log_nodes(math.sqrt(y_cut[0] * s - q2_cut[1]), math.sqrt(y_cut[1] * s), WS)
    shifted = log_nodes(q2_cut[0] + SOFT, q2_cut[1] + SOFT, Q2S)
    points = {"w": ws, "q2": [one - SOFT for one in shifted]}
    ts = [(low + u * (high - low), weight * (high - low)) for low, high in zip(edges, edges[1:]) for u, weight in GAUSS]
    totals, nuclear = evaluate(grid, meson, **points)
    spectra, _ = evaluate(grid, meson, t=[t for t, _ in ts], **points)
    sums = collections.Counter()
    for node, (flux, row) in enumerate(zip(fluxes(s, q2_cut, y_cut, ws, shifted), totals)):
        weight = (flux[0] * row[2] + flux[1] * row[3]) / (row[2] + row[3])
        for column, outcome in enumerate(["coherent", "nucleon"] if nuclear else ["nucleon"]):
            sums[outcome, len(edges) - 1] += weight * row[5 + column]
            for i, (_, width) in enumerate(ts):
                part = weight * width * spectra[node * len(ts) + i][3 + column]
                sums[outcome, i // len(GAUSS)] += part
                sums[outcome, len(edges) - 1] -= part
    return sums


def counted(edges):
    counts, said = collections.Counter(), {}
    for line in sys.stdin:
        _, _, name, value, *_ = line.split()
        said[name] = float(value)
        if name == "t_min":
            counts[("broken", 0) if said["dissociated"] else
                   ("coherent" if said["coherent"] else "nucleon", bisect.bisect(edges, max(said["t_min"] - said["t"], 0)) - 1)] += 1
    return counts, said["GenCrossSection"]


def main(grid, meson, beams, q2_cut, y_cut, edges, break_up="0.83"):
    counts, cross_section = counted(numbers(edges))
    sums = expected(grid, meson, numbers(beams, "x"), numbers(q2_cut), numbers(y_cut), numbers(edges))
    sums["broken", 0] = float(break_up) * sum(value for key, value in sums.items() if key[0] == "nucleon")
    total, events = sum(sums.values()), sum(counts.values())
    wanted = {key: value / total * events for key, value in sums.items() if value / total * events > 10}
    chi2 = sum((counts[key] - value) ** 2 / value for key, value in wanted.items())
    ratio = cross_section * (197 if ("coherent", 0) in sums else 1) / (1000 * total)
    worst = max((abs(counts[key] / value - 1), value ** -0.5) for key, value in wanted.items() if value > events / 100)
    print(f"events over dis-eval: {ratio:.4f}; chi2 {chi2:.1f} in {len(wanted)} bins; the worst full one is off by {worst[0]:.4f} +- {worst[1]:.4f}")
    # Wilson and Hilferty's bound for p = 1e-3.
    spread = 2 / (9 * len(wanted))
    return int(abs(ratio - 1) > 0.003 or chi2 > len(wanted) * (1 - spread + 3.1 * math.sqrt(spread)) ** 3)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
