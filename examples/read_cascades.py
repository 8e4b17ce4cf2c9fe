#!/usr/bin/env python3
"""Reads a stream of cascades, as formats/stream.md specifies it, with the standard library only.

    glr-solve | shower-back -n 10 | python3 read_cascades.py

prints the rows of `cascade-export`. As a module, it gives `cascades(file)`.
"""

import gzip
import io
import math
import struct
import sys
import zlib
from typing import IO, Iterator, NamedTuple, Optional

Settings = dict[str, str]

NUCLEON_MASS = 0.93827
BETA0, LAMBDA_QCD2 = 0.75, 0.0578
LEAST_RISE = 1e-9
MAX_RECORD_SIZE = 1 << 28
NO_CASCADE_FLAGS = 1 | 2 | 8  # the last marks an event that has none, as in diffraction
HARD_COLUMNS = ("q2", "y", "azimuth", "z", "px", "py", "x", "scale")
NUCLEAR_COLUMNS = ("overlap", "impact_parameter")


class Link(NamedTuple):
    """A t-channel gluon k, and the gluon l that was emitted as it was made."""

    stage: str
    x: float
    q: float
    kx: float
    ky: float
    kplus: float
    kminus: float
    lx: float
    ly: float
    lplus: float
    lminus: float


class Cascade(NamedTuple):
    number: int
    weight: float
    links: list[Link]  # from the nucleus to the hard end
    overlap: Optional[int] = None  # in a nucleus: how many nucleons lie behind one another
    impact_parameter: Optional[float] = None  # in a nucleus, in fm


def records(file: IO[bytes]) -> Iterator[tuple[bytes, bytes]]:
    source = io.BufferedReader(file)
    while source.peek(1)[:1] == b"\x1f":
        source = io.BufferedReader(gzip.GzipFile(fileobj=source))
    while head := source.read(8):
        kind, size = struct.unpack("<4sI", head)
        payload = source.read(min(size, MAX_RECORD_SIZE))
        if source.read(4) != struct.pack("<I", zlib.crc32(head + payload)):
            raise ValueError("a record is cut off or damaged")
        yield kind, payload


def read_columns(settings: Settings, planes: IO[bytes], events: int, emissions: int) -> dict:
    whole = settings["content"] == "whole-events"
    layout = [("kx", "d", events), ("ky", "d", events)]
    if whole:
        layout += [(name, "d", events) for name in HARD_COLUMNS]
        layout += [("other", "d", events)] * (int(settings.get("hard.reals", 8)) - 8)
        layout += [("flavour", "B", events), ("longitudinal", "B", events)]
        layout += [("other", "B", events)] * (int(settings.get("hard.tags", 2)) - 2)
        layout += [("neutron", "B", events)] * ("hard.revision" in settings)
    layout += [("weight", "f", events), ("csrg_count", "H", events), ("glr_count", "H", events)]
    layout += [("flags", "B", events)]
    if "target" in settings:
        layout += [("overlap", "B", events), ("impact_parameter", "f", events)]
    layout += [(name, "f", emissions) for name in ("lx", "ly", "time")]
    columns = {}
    for name, code, length in layout:
        width = struct.calcsize(code)
        values = bytearray(width * length)
        for byte in range(width):
            values[byte::width] = planes.read(length)
        columns[name] = struct.unpack(f"<{length}{code}", values)
    return columns


def momentum_loss(settings: Settings, scale: float) -> float:
    """Delta of satshower-physics(7)."""
    if settings.get("csrg.momentum-loss") != "on":
        return 0.0
    q0 = float(settings["csrg.q0"])
    q = min(max(scale, q0), float(settings["csrg.q-max"]))
    if settings["csrg.alphabar"] == "running":
        integral = math.log(math.log(q * q / LAMBDA_QCD2) / math.log(q0 * q0 / LAMBDA_QCD2)) / BETA0
    else:
        integral = 2 * float(settings["csrg.alphabar"]) * math.log(q / q0)
    return math.pi**2 / 12 * integral


def read_links(settings: Settings, columns: dict, event: int, start: int) -> list[Link]:
    beams = settings.get("dijet.beams") or settings.get("dis.beams", "x100")
    energy = float(beams.split("x")[1])
    nucleon_plus = (energy + math.sqrt(energy**2 - NUCLEON_MASS**2)) / math.sqrt(2)
    scale = columns["scale"][event] if "scale" in columns else float(settings["shower.q"])
    x0 = float(settings["x0"]) * math.exp(-momentum_loss(settings, scale))
    x = columns["x"][event] if "x" in columns else x0 * math.exp(-float(settings["shower.eta"]))
    kx, ky, csrg_count = (columns[name][event] for name in ("kx", "ky", "csrg_count"))
    by_angle = settings["shower.match"] == "angle"
    hard_x, links = x, []
    for step in range(csrg_count + columns["glr_count"][event]):
        lx, ly, time = (columns[name][start + step] for name in ("lx", "ly", "time"))
        k2, l2 = kx * kx + ky * ky, lx * lx + ly * ly
        if step == csrg_count and by_angle:
            x0 *= x / hard_x
        if step < csrg_count:
            stage, q = "csrg", float(settings["csrg.q0"]) * math.exp(time / 2)
            dx = x * (math.sqrt(l2) / q if by_angle else l2 / (q * q - k2))
        else:
            stage, q = "glr", 0.0
            c = 0 if settings["constraint"] == "none" else l2 / k2
            dx = max(x0 * math.exp(-time) - x, x * (c + LEAST_RISE * (1 + c)))
        lplus = dx * nucleon_plus
        links.append(Link(stage, x, q, kx, ky, x * nucleon_plus, 0, lx, ly, lplus, l2 / lplus / 2))
        x, kx, ky = x + dx, kx + lx, ky + ly
    stage = "csrg" if settings["shower.stage"] == "csrg" else "glr"
    chain = [Link(stage, x, 0, kx, ky, x * nucleon_plus, 0, 0, 0, 0, 0)]
    for link in reversed(links):
        chain.append(link._replace(kminus=chain[-1].kminus - link.lminus))
    return chain


def read_block(settings: Settings, payload: bytes, offset: int) -> Iterator[Cascade]:
    first, events, emissions = struct.unpack_from("<QII", payload)
    columns = read_columns(settings, io.BytesIO(payload[16:]), events, emissions)
    start = 0
    for event in range(events):
        if not columns["flags"][event] & NO_CASCADE_FLAGS:
            links = read_links(settings, columns, event, start)
            place = [columns[name][event] for name in NUCLEAR_COLUMNS if name in columns]
            yield Cascade(offset + first + event, columns["weight"][event], links, *place)
        start += columns["csrg_count"][event] + columns["glr_count"][event]


def has_momenta(settings: Settings) -> bool:
    return settings.get("shower.scheme") == "guided" and (
        settings["shower.stage"] == "glr" or settings["shower.match"] != "scale"
    )


def cascades(file: IO[bytes]) -> Iterator[Cascade]:
    """Raises an error on damage. It does not check that joined streams belong together."""
    settings: Settings = {}
    offsets: dict[str, int] = {}  # by seed
    next_offset = 0
    events: Optional[int] = None  # read so far; None between streams
    for kind, payload in records(file):
        if (kind == b"SATS") != (events is None):
            raise ValueError("this is no satshower stream, or one that is cut off")
        if kind == b"SATS":
            (version,) = struct.unpack_from("<I", payload, 12)
            if version not in (1, 2, 3, 4):
                raise ValueError(f"the stream has format version {version}, not 1 to 4")
            settings, events = {}, 0
        elif kind in (b"PARM", b"SAMP"):
            settings.update(line.split("=", 1) for line in payload.decode().splitlines())
            if not has_momenta(settings):
                raise ValueError("the stream holds no cascades with four-momenta")
            if kind == b"SAMP" and settings["seed"] not in offsets:
                offsets[settings["seed"]] = next_offset
                next_offset += int(settings["total"])
        elif kind == b"BLCK":
            events += struct.unpack_from("<I", payload, 8)[0]
            yield from read_block(settings, payload, offsets[settings["seed"]])
        elif kind == b"DONE":
            if events != struct.unpack_from("<Q", payload, 8)[0]:
                raise ValueError("a block is missing")
            events = None
    if events is not None or not offsets:
        raise ValueError("the stream is empty or cut off")


def main() -> None:
    print("# event link weight", *Link._fields)
    try:
        with open(sys.argv[1], "rb") if len(sys.argv) > 1 else sys.stdin.buffer as file:
            for cascade in cascades(file):
                for index, link in enumerate(cascade.links):
                    print(cascade.number, index, cascade.weight, *link)
    except (OSError, EOFError, ValueError, struct.error, zlib.error) as error:
        print(f"read_cascades.py: {error}", file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
