"""check_lhe.py EVENTS.lhe HARD-EVENTS LEPTON NUCLEON [--positron] [--light-mass M] [--largest-x X]

Checks each event by itself, and against the row of `hard-events` that it grew from.
Names every broken rule, and then exits with 1."""
import argparse
import collections
import math
import sys
from fractions import Fraction
from xml.etree import ElementTree

PRECISION = 1e-9
# Undoing the boost to the laboratory loses some digits.
REBUILT = 1e-6
THIRDS_OF_CHARGE = {1: -1, 2: 2, 3: -1, 4: 2, 11: -3, 21: 0, 2101: 1, 2212: 3}
MASSES = {4: 1.5, 11: 0.000511, 21: 0, 2212: 0.938}

Particle = collections.namedtuple("Particle", "code status colour anticolour p mass")
Hard = collections.namedtuple("Hard", "q2 y z px py qx qy x scale flavour longitudinal")


def read_particle(line):
    cells = line.split()
    code, status, _, _, colour, anticolour = map(int, cells[:6])
    return Particle(code, status, colour, anticolour, tuple(map(float, cells[6:10])),
                    float(cells[10]))


def dot(a, b):
    return a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2]


def combine(*terms):
    return [sum(factor * p[i] for factor, p in terms) for i in range(4)]


def near(a, b):
    return math.isclose(a, b, rel_tol=REBUILT, abs_tol=REBUILT ** 2)


def imbalance(particles):
    total = combine(*((particle.status, particle.p) for particle in particles))
    return max(map(abs, total)) / (particles[0].p[3] + particles[1].p[3])


def colour_is_planar(partons):
    """Lines run from a triplet through gluons to an antitriplet, and take in every parton once."""
    ends = {parton.anticolour: parton for parton in partons if parton.anticolour}
    visited = 0
    for parton in partons:
        triplet, antitriplet = 0 < parton.code < 5, parton.code < 0 or parton.code == 2101
        if (bool(parton.colour), bool(parton.anticolour)) != (not antitriplet, not triplet):
            return False
        visited += triplet
        while triplet and parton.colour:
            if parton.colour not in ends:
                return False
            parton = ends.pop(parton.colour)
            visited += 1
    return visited == len(partons)


def gluons_on_quark_string(partons):
    ends = {parton.anticolour: parton for parton in partons if parton.anticolour}
    count, parton = 0, ends.get(partons[0].colour)
    while parton and parton.code == 21 and count < len(partons):
        count, parton = count + 1, ends.get(parton.colour)
    return count


def event_rules(particles, run):
    nucleon, electron = particles[:2]
    yield "beams", ([particle.status for particle in particles] == [-1, -1] + [1] * (len(particles) - 2)
                    and (nucleon.code, electron.code) == (2212, run.lepton_code)
                    and near(electron.p[3], run.lepton) and near(nucleon.p[3], run.nucleon)
                    and nucleon.p[2] > 0 > electron.p[2])
    yield "conservation", imbalance(particles) <= PRECISION
    yield "charge", 0 == sum(math.copysign(1, particle.code * particle.status)
                             * THIRDS_OF_CHARGE[abs(particle.code)] for particle in particles)
    yield "colour", colour_is_planar(particles[3:])
    for particle in particles:
        energy = math.hypot(*particle.p[:3], particle.mass)
        yield "on-shell", math.isclose(particle.p[3], energy, rel_tol=PRECISION)
        yield "mass", math.isclose(particle.mass, MASSES.get(abs(particle.code), particle.mass),
                                   rel_tol=1e-3)
    yield "mass", all(quark.mass == run.light_mass for quark in particles[3:5] if abs(quark.code) < 4)


def outside_plane2(*vectors):
    """The square of what is left of p outside the plane of photon and nucleon.

    In exact arithmetic, since a jet along the beam may have a k_t of 1e-6 of its energy."""
    p, photon, nucleon = ([Fraction(component) for component in vector] for vector in vectors)
    q2, m2, pq = -dot(photon, photon), dot(nucleon, nucleon), dot(nucleon, photon)
    a, b = dot(p, nucleon), dot(p, photon)
    return float((q2 * a * a + 2 * pq * a * b - m2 * b * b) / (pq * pq + m2 * q2) - dot(p, p))


def hard_rules(particles, hard, run):
    nucleon, electron, scattered, quark, antiquark = (particle.p for particle in particles[:5])
    photon = combine((1, electron), (-1, scattered))
    q2, m2, pq = -dot(photon, photon), dot(nucleon, nucleon), dot(nucleon, photon)

    def transverse2(p):
        return outside_plane2(p, photon, nucleon)

    along_nucleon = combine((1, nucleon), (-m2 / (pq + math.sqrt(pq * pq + m2 * q2)), photon))
    photon_axis = combine((1, photon), (q2 / pq, nucleon))
    pair = combine((1, quark), (1, antiquark))
    z = dot(quark, along_nucleon) / dot(pair, along_nucleon)
    pt2, qt2 = transverse2(combine((1 - z, quark), (-z, antiquark))), transverse2(pair)
    x = (q2 + qt2 + (pt2 + particles[3].mass ** 2) / (z * (1 - z))) / (2 * pq)
    yield "flavour", ([particle.code for particle in particles[2:5]]
                      == [run.lepton_code, hard.flavour, -hard.flavour])
    yield "electron", near(q2, hard.q2) and near(pq / dot(nucleon, electron), hard.y)
    for jet, sign, share in (quark, 1, hard.z), (antiquark, -1, 1 - hard.z):
        yield "jets", near(transverse2(jet), (sign * hard.px + share * hard.qx) ** 2
                           + (sign * hard.py + share * hard.qy) ** 2)
    remnant = combine((1, particles[-2].p), (1, particles[-1].p))
    yield "direction", (dot(pair, nucleon) / dot(pair, photon_axis)
                        > dot(remnant, nucleon) / dot(remnant, photon_axis))
    yield "imbalance", near(qt2, hard.qx ** 2 + hard.qy ** 2)
    yield "x", near(x, hard.x) and x <= run.largest_x * (1 + REBUILT)


def read_arguments():
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("lhe_path")
    parser.add_argument("hard_path")
    parser.add_argument("lepton", type=float)
    parser.add_argument("nucleon", type=float)
    parser.add_argument("--positron", dest="lepton_code", action="store_const", const=-11, default=11)
    parser.add_argument("--light-mass", type=float, default=0)
    parser.add_argument("--largest-x", type=float, default=0.01)
    return parser.parse_args()


def main(run):
    with open(run.hard_path, encoding="utf-8") as file:
        hard_events = [Hard(*map(float, line.split())) for line in file if line[0] != "#"]
    events = ElementTree.parse(run.lhe_path).findall("event")
    broken = {} if 0 < len(events) == len(hard_events) else {"count": "any"}
    gluons = worst = asymmetry = asymmetry2 = 0
    for number, (event, hard) in enumerate(zip(events, hard_events)):
        head, *lines = event.text.strip().splitlines()
        count, _, weight, scale = map(float, head.split()[:4])
        particles = [read_particle(line) for line in lines]
        emitted = sum(particle.code == 21 for particle in particles)
        excess = 2 * gluons_on_quark_string(particles[3:]) - emitted
        gluons, asymmetry, asymmetry2 = gluons + emitted, asymmetry + excess, asymmetry2 + excess ** 2
        worst = max(worst, imbalance(particles))
        for rule, holds in (("head", count == len(lines) and weight == 1 and near(scale, hard.scale)),
                            *event_rules(particles, run), *hard_rules(particles, hard, run)):
            if not holds:
                broken.setdefault(rule, number)
    if gluons == 0:
        broken["showered"] = "any"
    # Each gluon tosses its own coin for a string, so the excesses' squares add up to about their number.
    if abs(asymmetry) > 4 * math.sqrt(gluons) or not gluons / 2 <= asymmetry2 <= 1.5 * gluons:
        broken["strings"] = "any"
    print(f"{len(events)} events with {gluons} gluons, worst imbalance {worst:.1e}")
    for rule, number in broken.items():
        print(f"broken: {rule} in event {number}")
    return bool(broken)


if __name__ == "__main__":
    sys.exit(main(read_arguments()))
