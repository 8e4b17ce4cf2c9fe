"""check_mesons.py <EVENTS.hepmc3

Checks each meson's event by itself, and against its attributes. Prints lines NAME=VALUE with means over
the events, found from their momenta. Names every broken rule, and then exits with 1."""
import collections
import math
import statistics
import sys

Particle = collections.namedtuple("Particle", "parent code p mass status")
THIRDS = {11: -3, 13: -3, 211: 3, 321: 3, 2212: 3, 1: -1, 2: 2, 2101: 1}


def dot(a, b):
    return a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2]


def plus(a, factor, b):
    return [x + factor * y for x, y in zip(a, b)]


def total(particles):
    return [sum(particle.p[i] for particle in particles) for i in range(4)]


def charge(particles):
    return sum(THIRDS.get(abs(one.code), 0) * (1 if one.code > 0 else -1) for one in particles)


def without(v, *axes):
    for axis in axes:
        v = plus(v, -dot(v, axis) / dot(axis, axis), axis)
    return v


def cosine(a, b):
    return -dot(a, b) / math.sqrt(dot(a, a) * dot(b, b))


def events():
    particles, said = [], {}
    for line in sys.stdin:
        cells = line.split()
        if particles and line[0] in "EH":
            yield particles, said
            particles, said = [], {}
        if line.startswith("A 0 ") and len(cells) == 4:
            said[cells[2]] = float(cells[3])
        elif line.startswith("P "):
            particles.append(Particle(int(cells[2]), int(cells[3]), [float(x) for x in cells[4:8]], float(cells[8]), int(cells[9])))


def rules(particles, said):
    lepton, _, photon, target, meson, recoil = particles[:6]
    final = [one for one in particles if one.status in (1, 24)]
    exchanged = plus(meson.p, -1, photon.p)
    yield "momentum", max(map(abs, plus(total(final), -1, total([lepton, target])))) < 1e-6
    yield "charge", charge(final) == charge([lepton, target])
    yield "shell", all(math.isclose(dot(one.p, one.p), one.mass ** 2, abs_tol=1e-6) for one in particles[3:])
    yield "meson", meson.code == said["meson"] and (meson.status == 2) == (said["decay"] > 0)
    yield "t", math.isclose(said["t"], dot(exchanged, exchanged), abs_tol=1e-6) and said["t"] <= said["t_min"] + 1e-9 < 0
    yield "outcome", ((recoil.code == target.code) != said["dissociated"] and (recoil.status == 24) == said["coherent"])
    if not said["dissociated"]:
        lost = (meson.mass ** 2 - dot(photon.p, photon.p)) / (2 * dot(photon.p, target.p))
        yield "t_min", math.isclose(-said["t_min"], (target.mass * lost) ** 2 / (1 - lost), rel_tol=0.03, abs_tol=1e-9)


def values(particles, said):
    lepton, _, photon, target, meson = particles[:5]
    recoil = plus(plus(photon.p, 1, target.p), -1, meson.p)
    yield "mass", meson.mass
    yield "heavy", meson.mass > 0.9
    yield "longitudinal", said["longitudinal"]
    yield "decayed", said["decay"] > 0
    if said["dissociated"]:
        yield "broken_log_mass", math.log(dot(recoil, recoil)) / 2
        yield "broken_soft", said["t"] > -1
    if said["decay"]:
        y = dot(photon.p, target.p) / dot(lepton.p, target.p)
        z = without([-x for x in recoil], meson.p)
        side = without(lepton.p, target.p, without(photon.p, target.p), meson.p, z)
        daughter = without(particles[-2].p, meson.p)
        along, across = cosine(daughter, z), cosine(without(daughter, z), side)
        yield "epsilon", 2 * (1 - y) / (1 + (1 - y) ** 2)
        yield "cos2", along ** 2
        yield "cos_2psi", 2 * across ** 2 - 1
        yield "interference", 2 * along * math.sqrt(1 - along ** 2) * across


def main():
    broken, seen = collections.Counter(), collections.defaultdict(list)
    for particles, said in events():
        broken.update(rule for rule, holds in rules(particles, said) if not holds)
        for name, value in values(particles, said):
            seen[name].append(value)
    for name, all_values in seen.items():
        print(f"{name}={statistics.fmean(all_values):.6f}")
    for rule, count in broken.items():
        print(f"broken: {rule}, in {count} events", file=sys.stderr)
    return 1 if broken or not seen else 0


if __name__ == "__main__":
    sys.exit(main())
