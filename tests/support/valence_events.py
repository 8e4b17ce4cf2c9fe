"""valence_events.py < PARTONS.hepmc3: checks the valence events, and prints a row for every event.

The columns are Q^2, x, W, whether a neutron is struck, the struck quark, the diquark, the quark's
k_t^2 and the overlap. The quark is 0 in other events."""
import math
import sys

THIRDS_OF_CHARGE = {1: -1, 2: 2, 1103: -2, 2101: 1, 2103: 1, 2203: 4, 2112: 0, 2212: 3}


def dot(a, b):
    return a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2]


def row_of(lines):
    cells = [line.split() for line in lines]
    attributes = {(int(c[1]), c[2]): c[3] for c in cells if c[0] == "A"}
    codes, momenta, masses = zip(*((int(c[3]), [*map(float, c[4:8])], float(c[8]))
                                   for c in cells if c[0] == "P"))
    photon, nucleon = momenta[2:4]
    total = [a + b for a, b in zip(photon, nucleon)]
    qq, nq, nn = dot(photon, photon), dot(nucleon, photon), dot(nucleon, nucleon)
    row = [-qq, -qq / (2 * nq), math.sqrt(dot(total, total)), int(codes[3] == 2112)]
    if (0, "valence") not in attributes:
        assert (0, "gluon_x") in attributes or (0, "xpom") in attributes
        return row + [0, 0, 0, 0]
    quark, diquark = momenta[4:]
    assert all(abs(a + b - c) < 1e-9 * total[3] for a, b, c in zip(quark, diquark, total))
    assert all(abs(dot(momenta[i], momenta[i]) - masses[i] ** 2) < 1e-6 for i in (4, 5))
    assert THIRDS_OF_CHARGE[codes[4]] + THIRDS_OF_CHARGE[codes[5]] == THIRDS_OF_CHARGE[codes[3]]
    assert attributes[5, "flow1"] == attributes[6, "flow2"]
    assert math.isclose(float(attributes[0, "quark_x"]), row[1], rel_tol=1e-7)
    assert math.isclose(float(attributes[0, "event_scale"]) ** 2, row[0], rel_tol=1e-7)
    kn, kq = dot(quark, nucleon), dot(quark, photon)
    assert kn > dot(diquark, nucleon) - nn, "the quark goes the photon's way"
    along2 = (2 * kn * kq * nq - kn * kn * qq - kq * kq * nn) / (nq * nq - nn * qq)
    return row + [*codes[4:], along2 - masses[4] ** 2, attributes.get((0, "overlap"), 0)]


for event in sys.stdin.read().split("\nE ")[1:]:
    print(*row_of(event.strip().splitlines()[1:]))
