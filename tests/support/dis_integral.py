"""dis_integral.py GRID BEAMS Q2-EDGES X-EDGES Y-LOW:Y-HIGH [DIS-EVAL OPTION]...

Integrates dis-eval's F2 and FL with the photon's flux. The first row is the cross section in pb.
The second has its shares: each bin of Q^2, each bin of x, then d, u, s, c and longitudinal photons.
Edges are separated by colons, and the outer ones are the cuts."""
import bisect
import math
import subprocess
import sys

ALPHA = 1 / 137.036
PICOBARN_GEV2 = 0.3893794e9
NUCLEON_MASS, ELECTRON_MASS = 0.93827, 0.000511
TABLE_STEP, SUM_STEP = 0.4, 0.05  # in logarithms
GAUSS = (0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3))
LIGHT_SHARES = (1 / 6, 4 / 6, 1 / 6)


def log_nodes(low, high):
    steps = max(3, math.ceil(math.log(high / low) / TABLE_STEP))
    return [math.log(low) + math.log(high / low) * i / steps for i in range(steps + 1)]


def cubic(nodes, at):
    first = max(0, min(bisect.bisect(nodes, at) - 2, len(nodes) - 4))
    near = range(first, first + 4)
    return [(i, math.prod((at - nodes[j]) / (nodes[i] - nodes[j]) for j in near if j != i))
            for i in near]


def gauss(low, high):
    """Logarithms and their weights; none if the range is empty."""
    span = math.log(high / low)
    steps = math.ceil(span / SUM_STEP)
    return [(math.log(low) + span * (i + offset) / steps, span / steps / 2)
            for i in range(steps) for offset in GAUSS]


def tabulate(grid, q2s, xs, options):
    """F2 and FL, with x varying fastest."""
    lists = [",".join(f"{math.exp(node):.12g}" for node in nodes) for nodes in (q2s, xs)]
    table = subprocess.run(["dis-eval", grid, "--q2", lists[0], "--x", lists[1], *options],
                           check=True, stdout=subprocess.PIPE, text=True).stdout
    return [[float(cell) for cell in line.split()[3:5]] for line in table.splitlines()
            if line and line[0] != "#"]


def main(grid, beams, q2_edges, x_edges, y_cut, *options):
    lepton, nucleon = map(float, beams.split("x"))
    s = 2 * (lepton * nucleon + math.sqrt((lepton**2 - ELECTRON_MASS**2) * (nucleon**2 - NUCLEON_MASS**2)))
    q2_edges, x_edges, y_cut = ([float(edge) for edge in text.split(":")]
                                for text in (q2_edges, x_edges, y_cut))
    q2s = log_nodes(q2_edges[0], q2_edges[-1])
    xs = log_nodes(max(x_edges[0], q2_edges[0] / (y_cut[1] * s)), x_edges[-1])
    table = [every + light for every, light in zip(tabulate(grid, q2s, xs, options),
                                                   tabulate(grid, q2s, xs, [*options, "--flavours", "3"]))]
    by_q2, by_x, light, longitudinal = [0] * len(q2_edges[1:]), [0] * len(x_edges[1:]), 0, 0
    for q2_bin in range(len(by_q2)):
        for log_q2, q2_weight in gauss(*q2_edges[q2_bin:q2_bin + 2]):
            q2, rows = math.exp(log_q2), cubic(q2s, log_q2)
            line = [[sum(weight * table[row * len(xs) + i][column] for row, weight in rows)
                     for column in range(4)] for i in range(len(xs))]
            for x_bin in range(len(by_x)):
                for log_x, x_weight in gauss(max(x_edges[x_bin], q2 / (y_cut[1] * s)),
                                             min(x_edges[x_bin + 1], q2 / (y_cut[0] * s))):
                    near = cubic(xs, log_x)
                    f2, fl, f2_light, fl_light = (sum(weight * line[i][column] for i, weight in near)
                                                  for column in range(4))
                    y = q2 / (math.exp(log_x) * s)
                    common = q2_weight * x_weight * PICOBARN_GEV2 * 2 * math.pi * ALPHA**2 / q2
                    part = common * ((1 + (1 - y)**2) * f2 - y * y * fl)
                    by_q2[q2_bin] += part
                    by_x[x_bin] += part
                    light += common * ((1 + (1 - y)**2) * f2_light - y * y * fl_light)
                    longitudinal += common * 2 * (1 - y) * fl
    total = sum(by_x)
    print(total)
    flavours = [*(light * share for share in LIGHT_SHARES), total - light]
    print(*(part / total for part in (*by_q2, *by_x, *flavours, longitudinal)))


if __name__ == "__main__":
    main(*sys.argv[1:])
