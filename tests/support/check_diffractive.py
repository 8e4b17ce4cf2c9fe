"""check_diffractive.py EVENTS.lhe LEPTON NUCLEON

Checks each diffractive event by itself, and against its attributes. Prints how many of each make-up
there were, and the least M_X. Names every broken rule, and then exits with 1."""
import collections
import math
import sys
import types
from xml.etree import ElementTree

import check_lhe
from check_lhe import combine, dot, near

check_lhe.THIRDS_OF_CHARGE[211] = 3
LIGHTEST_STRING = {1: 1, 2: 1, 3: 1.1, 4: 3.9}


def rules(particles, said, run):
    nucleon, electron, scattered, *inside, survivor = particles
    pions = inside[0].code == 211
    yield from (rule for rule in check_lhe.event_rules(particles, run) if rule[0] != "colour")
    yield "colour", (not any(part.colour or part.anticolour for part in inside) if pions
                     else check_lhe.colour_is_planar(inside))
    yield "nucleon", survivor.code == nucleon.code and not survivor.colour
    photon = combine((1, electron.p), (-1, scattered.p))
    whole = combine(*((1, part.p) for part in inside))
    lost = combine((1, nucleon.p), (-1, survivor.p))
    q2, mass2 = -dot(photon, photon), dot(whole, whole)
    yield "beta", near(said["beta"], q2 / (q2 + mass2))
    yield "xpom", near(said["xpom"], (q2 + mass2) / (2 * dot(photon, nucleon.p)))
    yield "t", math.isclose(said["t"], dot(lost, lost), abs_tol=1e-7) and said["t"] < 0
    yield "kind", len(inside) <= said["diffraction"] + 1
    yield "string", mass2 < 1 if pions else mass2 >= LIGHTEST_STRING[inside[0].code] ** 2
    if len(inside) == 3:
        # In the frame of X, the gluon flies towards the nucleon. The recoil tilts that axis a little.
        share, energy = dot(inside[2].p, nucleon.p) / dot(whole, nucleon.p), dot(inside[2].p, whole) / mass2
        yield "gluon", share <= energy * 1.02


def main(path, lepton, nucleon):
    run = types.SimpleNamespace(lepton=float(lepton), nucleon=float(nucleon), lepton_code=11, light_mass=0.14)
    broken, seen, least = collections.Counter(), collections.Counter(), math.inf
    for event in ElementTree.parse(path).iter("event"):
        particles = [check_lhe.read_particle(line) for line in event.text.strip().splitlines()[1:]]
        said = {name: float(value) for name, value in event.find("attributes").attrib.items()}
        broken.update(rule for rule, holds in rules(particles, said, run) if not holds)
        whole = combine(*((1, part.p) for part in particles[3:-1]))
        least = min(least, math.sqrt(dot(whole, whole)))
        seen[f"{particles[3].code}{'g' * (len(particles) - 6)}"] += 1
    print(*(f"{name}: {count}," for name, count in sorted(seen.items())), f"least mass: {least:.3f}")
    for rule, count in broken.items():
        print(f"broken: {rule}, in {count} events")
    return 1 if broken or not seen else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
