"""dis-events.py LEPTONxPROTON SIGMA EVENT...: HepMC3 events made by hand.

An EVENT is "Q2 Y PARTICLE...", and a PARTICLE is "FRAME,CODE,PT,ETA,PHI[,MASS]", where FRAME is lab,
star or breit. The frames come from boosts and rotations, which the analysis does without.
"""

import math
import sys

PROTON_MASS, LEPTON_AZIMUTH = 0.93827, 0.7


def add(a, factor, b):
    return [x + factor * y for x, y in zip(a, b)]


def dot(a, b):
    return a[3] * b[3] - sum(x * y for x, y in zip(a[:3], b[:3]))


def boost(p, body, sign):
    """Into the body's rest frame (sign -1), or out of it (+1)."""
    mass = math.sqrt(dot(body, body))
    along = sign * sum(x * y for x, y in zip(p[:3], body[:3]))
    energy = (p[3] * body[3] + along) / mass
    return add(p[:3], sign * (p[3] + energy) / (body[3] + mass), body[:3]) + [energy]


def turn_z_to(p, axis):
    theta, phi = math.atan2(math.hypot(*axis[:2]), axis[2]), math.atan2(axis[1], axis[0])
    x = p[0] * math.cos(theta) + p[2] * math.sin(theta)
    z = p[2] * math.cos(theta) - p[0] * math.sin(theta)
    return [x * math.cos(phi) - p[1] * math.sin(phi), x * math.sin(phi) + p[1] * math.cos(phi), z, p[3]]


def particles_of(text, lepton_energy, proton_energy):
    q2, y = map(float, text.split()[:2])
    proton = [0, 0, math.sqrt(proton_energy**2 - PROTON_MASS**2), proton_energy]
    lepton = [0, 0, -lepton_energy, lepton_energy]
    plus = q2 / (2 * lepton_energy)
    minus = 2 * lepton_energy * (1 - y) - plus * (PROTON_MASS / (proton[3] + proton[2])) ** 2
    pt = math.sqrt(plus * minus)
    scattered = [pt * math.cos(LEPTON_AZIMUTH), pt * math.sin(LEPTON_AZIMUTH),
                 (plus - minus) / 2, (plus + minus) / 2]
    photon = add(lepton, -1, scattered)
    bodies = {"star": add(photon, 1, proton), "breit": add(photon, q2 / dot(proton, photon), proton)}
    particles = [(-11, lepton, 4), (2212, proton, 4), (-11, scattered, 1)]
    for word in text.split()[2:]:
        frame, code, *numbers = word.split(",")
        pt, eta, phi, mass = (list(map(float, numbers)) + [0])[:4]
        p = [pt * math.cos(phi), pt * math.sin(phi), pt * math.sinh(eta),
             math.hypot(pt * math.cosh(eta), mass)]
        if frame != "lab":
            p = boost(turn_z_to(p, boost(photon, bodies[frame], -1)), bodies[frame], +1)
        particles.append((int(code), p, 1))
    return particles


def main(beams, sigma, *events):
    print("HepMC::Version 3.01.02\nHepMC::Asciiv3-START_EVENT_LISTING\nW Default")
    for number, text in enumerate(events):
        particles = particles_of(text, *map(float, beams.split("x")))
        print(f"E {number} 1 {len(particles)}\nU GEV MM\nW 1\nA 0 GenCrossSection {sigma} 0 1 1")
        for index, (code, p, status) in enumerate(particles, 1):
            if index == 3:
                print("V -1 0 [1,2]")
            print("P", index, -(index > 2), code, *p, math.sqrt(abs(dot(p, p))), status)
    print("HepMC::Asciiv3-END_EVENT_LISTING\n")


main(*sys.argv[1:])
