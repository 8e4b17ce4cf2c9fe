"""Checks each cascade in cascade-export's text. Names every broken rule, and then exits with 1."""
import argparse
import collections
import itertools
import math
import sys

PRECISION = 1e-9
NUCLEON_MASS = 0.93827

Momentum = collections.namedtuple("Momentum", "x y plus minus")
Link = collections.namedtuple("Link", "event number weight stage x q k l")


def read_link(line):
    cells = line.split()
    numbers = [float(cell) for cell in cells[4:]]
    return Link(int(cells[0]), int(cells[1]), float(cells[2]), cells[3], *numbers[:2],
                Momentum(*numbers[2:6]), Momentum(*numbers[6:]))


def pt2(p):
    return p.x ** 2 + p.y ** 2


def near(a, b):
    return math.isclose(a, b, rel_tol=PRECISION)


def imbalance(parent, link):
    """Each component is held to its own size, since minus can exceed plus by 1e10."""
    return max(abs(before - k - l) / max(abs(before), abs(k), abs(l), sys.float_info.min)
               for before, k, l in zip(parent.k, link.k, link.l))


def vertex_rules(parent, link, options):
    share = link.l.plus / link.k.plus  # (1 - z)/z
    yield "conservation", imbalance(parent, link) <= PRECISION
    yield "massless", near(2 * link.l.plus * link.l.minus, pt2(link.l))
    yield "positive-energy", link.l.plus > 0 and link.l.minus > 0
    yield "x-order", parent.x >= link.x and link.l.plus > 0
    yield "cutoff", pt2(link.l) >= options.cutoff ** 2 * (1 - 1e-5)
    if link.stage == "glr":
        yield "stage-order", parent.stage == "glr" and link.q == 0
        yield "constraint", (options.unconstrained
                             or pt2(link.l) <= pt2(link.k) * share * (1 + PRECISION))
    else:
        yield "q-order", parent.q <= link.q <= options.q * (1 + PRECISION)
        yield "q-floor", link.q >= options.floor * (1 - 1e-6)
        yield "z-above-half", share < 1
        if options.match == "angle":
            yield "angle", near(link.q * share, math.sqrt(pt2(link.l)))
        else:
            yield "virtuality", near(link.q ** 2, pt2(link.l) / share + pt2(link.k))


def cascade_rules(links, options):
    first, last = links[0], links[-1]
    beam = options.beam_energy
    beam_plus = (beam + math.sqrt(beam ** 2 - NUCLEON_MASS ** 2)) / math.sqrt(2)
    yield "numbering", [link.number for link in links] == list(range(len(links)))
    yield "weight", 0 < first.weight < math.inf and all(link.weight == first.weight for link in links)
    yield "first-link", first.k.minus == 0 and 0 < first.x <= 1 and not any(first.l)
    yield "plus-momentum", all(near(link.k.plus, link.x * beam_plus) for link in links)
    yield "hard-x", near(last.x, 0.01 * math.exp(-options.eta))
    if options.kt:
        low, high = options.kt
        yield "hard-k", low * (1 - PRECISION) <= math.sqrt(pt2(last.k)) <= high * (1 + PRECISION)
    for parent, link in zip(links, links[1:]):
        yield from vertex_rules(parent, link, options)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for name, default in ("eta", 4), ("q", 13), ("floor", 3), ("cutoff", 0.01), ("beam-energy", 100):
        parser.add_argument("--" + name, type=float, default=default)
    parser.add_argument("--kt", type=float, nargs=2)
    parser.add_argument("--match", default="virtuality")
    parser.add_argument("--unconstrained", action="store_true")
    parser.add_argument("--stages", nargs="+", default=["glr"], help="those that must emit")
    options = parser.parse_args()
    rows = (read_link(line) for line in sys.stdin if line.strip() and not line.startswith("#"))
    broken, emissions, worst = {}, collections.Counter(), 0
    for event, group in itertools.groupby(rows, lambda link: link.event):
        links = list(group)
        emissions.update(link.stage for link in links[1:])
        worst = max([worst, *map(imbalance, links, links[1:])])
        for rule, holds in cascade_rules(links, options):
            if not holds:
                broken.setdefault(rule, event)
    if set(emissions) != set(options.stages):
        broken["stages"] = "any"
    print(f"{sum(emissions.values())} vertices, worst imbalance {worst:.1e}")
    for rule, event in broken.items():
        print(f"broken: {rule} in event {event}")
    return bool(broken)


if __name__ == "__main__":
    sys.exit(main())
