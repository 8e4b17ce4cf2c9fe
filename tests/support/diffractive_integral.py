"""diffractive_integral.py GRID BEAMS Q2-EDGES XPOM-EDGES BETA-EDGES [DIS-EVAL OPTION]...

Integrates dis-eval's diffractive structure functions with the photon's flux, within dis-gen's usual
cuts on x and y. The first row is the cross section in pb. The second has its shares: each bin of
Q^2, of x_P and of beta, and then the coherent one. Edges are separated by colons."""
import math
import subprocess
import sys

from dis_integral import ALPHA, GAUSS, NUCLEON_MASS, PICOBARN_GEV2, cubic

Y_CUT, LARGEST_X = (0.01, 0.95), 0.01
XPOM_NODES, XPOM_PANELS, Q2_PANELS, BETA_PANELS = 7, 3, 2, 16


def nodes(low, high, panels):
    """Values, and their weights in the logarithm."""
    span = math.log(high / low)
    return [(low * math.exp(span * (i + offset) / panels), span / panels / 2)
            for i in range(panels) for offset in GAUSS] if span > 0 else []


def binned_nodes(edges, panels):
    return [(place, *node) for place, (low, high) in enumerate(zip(edges, edges[1:]))
            for node in nodes(low, high, panels)]


def main(grid, beams, q2_edges, xpom_edges, beta_edges, *options):
    lepton, nucleon = map(float, beams.split("x"))
    s = 2 * lepton * (nucleon + math.sqrt(nucleon**2 - NUCLEON_MASS**2))
    q2_edges, xpom_edges, beta_edges = ([float(edge) for edge in text.split(":")]
                                        for text in (q2_edges, xpom_edges, beta_edges))
    least_x = q2_edges[0] / (Y_CUT[1] * s)
    beta_edges[0] = max(beta_edges[0], least_x / xpom_edges[-1])
    logs = [math.log(least_x) + math.log(xpom_edges[-1] / least_x) * i / (XPOM_NODES - 1)
            for i in range(XPOM_NODES)]
    q2s, betas = binned_nodes(q2_edges, Q2_PANELS), binned_nodes(beta_edges, BETA_PANELS)
    lists = [",".join(f"{value:.10g}" for value in values) for values in
             (map(math.exp, logs), (node[1] for node in q2s), (node[1] for node in betas))]
    text = subprocess.run(["dis-eval", grid, "--xpom", lists[0], "--q2", lists[1], "--beta", lists[2],
                           *options], check=True, capture_output=True, text=True).stdout
    table = [[float(cell) for cell in line.split()] for line in text.splitlines() if line[:1].isdigit()]
    sums = [[0] * (len(edges) - 1) for edges in (q2_edges, xpom_edges, beta_edges)]
    coherent = 0
    for i, (q2_bin, q2, q2_weight) in enumerate(q2s):
        for j, (beta_bin, beta, beta_weight) in enumerate(betas):
            rows = table[i * len(betas) + j::len(q2s) * len(betas)]
            for xpom_bin, (low, high) in enumerate(zip(xpom_edges, xpom_edges[1:])):
                for xpom, weight in nodes(max(low, q2 / (Y_CUT[1] * s * beta)),
                                          min(high, q2 / (Y_CUT[0] * s * beta), LARGEST_X / beta), XPOM_PANELS):
                    near = cubic(logs, math.log(xpom))
                    f2, fl, whole = (sum(factor * rows[node][column] for node, factor in near)
                                     for column in (3, 4, 7))
                    y = q2 / (xpom * beta * s)
                    part = (q2_weight * beta_weight * weight * PICOBARN_GEV2 * 2 * math.pi * ALPHA**2 / q2
                            * ((1 + (1 - y)**2) * f2 - y * y * fl))
                    for bins, place in zip(sums, (q2_bin, xpom_bin, beta_bin)):
                        bins[place] += part
                    coherent += part * whole
    total = sum(sums[0])
    print(total)
    print(*(part / total for bins in sums for part in bins), coherent / total)


if __name__ == "__main__":
    main(*sys.argv[1:])
