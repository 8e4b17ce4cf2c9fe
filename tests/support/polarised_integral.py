"""polarised_integral.py GRID dis|dijet Q2 Y S LEAST-PT QT-EDGES

The mean cos 2phi between P and the imbalance, at one Q^2 and y, from grid-eval's N and polarisation.
For each bin of the imbalance it prints the part from transverse photons, and that from longitudinal
ones; all the parts add up to the mean. The grid has hera-wide's x0 and CS-RG stage, and the scale
factor is 0.4. Edges are separated by colons."""
import math
import subprocess
import sys

X0, Q0, Q_MAX, LAMBDA2, BETA0, SCALE_FACTOR = 0.1, 1.5, 112, 0.0578, 0.75, 0.4
GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
COSINES = [math.cos(math.pi * (i + 0.5) / 12) for i in range(12)]


def gauss(low, high, panels):
    width = (high - low) / panels
    return [(low + width * (i + node), width * weight) for i in range(panels) for node, weight in GAUSS]


def gluons(grid, scale, xs, ks):
    """alpha_s xG, up to a constant, and the polarisation, at each pair of x and k."""
    scale = min(max(scale, Q0), Q_MAX)
    coupling = math.log(Q0**2 / LAMBDA2) / math.log(scale**2 / LAMBDA2)
    loss = -math.pi**2 / 12 * math.log(coupling) / BETA0
    etas = [max(math.log(X0 / x) - loss, math.log(X0)) for x in xs]
    table = subprocess.run(["grid-eval", grid, "--polarisation", f"--q={scale}", "--eta=" + ",".join(map(str, etas)),
                            "--kt=" + ",".join(map(str, ks))], check=True, capture_output=True, text=True).stdout
    rows = [line.split() for line in table.splitlines() if line and line[0] != "#"]
    return [(coupling * float(row[3]), float(row[4])) for row in rows[::len(ks) + 1]]


def fusion(q2, z, m2, p, q, cosine):
    """H_T and H_L, from the two quarks' momenta."""
    x1, y2, epsilon2 = z * q + p * cosine, p * p * (1 - cosine**2), z * (1 - z) * q2 + m2
    a, b = 1 / (x1**2 + y2 + epsilon2), 1 / ((q - x1)**2 + y2 + epsilon2)
    h = (a - b)**2
    return (((z * z + (1 - z)**2) * ((a * x1 + b * (q - x1))**2 + y2 * h) + m2 * h) / q**2,
            4 * q2 * (z * (1 - z))**2 * h / q**2)


def main(grid, process, *cuts):
    q2, y, s, least_pt = map(float, cuts[:4])
    edges = [float(edge) for edge in cuts[4].split(":")]
    imbalances = [(place, *node) for place in range(len(edges) - 1) for node in gauss(*edges[place:place + 2], 1)]
    ks = [q for _, q, _ in imbalances]
    exact = process == "dis"
    fluxes = ((1 + (1 - y)**2) / 2, 1 - y)
    total, parts = 0, [0] * (2 * len(edges) - 2)
    for m2, charges in ((0.14**2 * exact, 6), (1.5**2, 4)):
        threshold = 4 * (least_pt**2 + m2)
        for root, mass_weight in gauss(0, math.log(y * s / threshold)**0.5, 3):
            pair2 = threshold * math.exp(root**2)
            found = gluons(grid, SCALE_FACTOR * (pair2 + q2 * exact)**0.5,
                           [(q2 + k * k + pair2) / (y * s) for k in ks], ks)
            for log_z, z_weight in gauss(math.log(0.5 - 0.5 * (1 - threshold / pair2)**0.5), math.log(0.5), 3):
                z = math.exp(log_z)
                p = (z * (1 - z) * pair2 - m2)**0.5
                for (place, q, q_weight), (gluon, share) in zip(imbalances, found):
                    weight = charges * mass_weight * root * pair2 * z_weight * z * z * (1 - z) * q_weight * q * gluon
                    for cosine in COSINES:
                        for photon, h in enumerate(fusion(q2, z, m2, p, q if exact else 1e-4, cosine)):
                            total += weight * fluxes[photon] * h
                            parts[2 * place + photon] += weight * fluxes[photon] * h * share * (2 * cosine**2 - 1)
    print(*(part / total for part in parts))


if __name__ == "__main__":
    main(*sys.argv[1:])
