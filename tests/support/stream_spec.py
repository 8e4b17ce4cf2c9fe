"""Works on streams from formats/stream.md alone.

    stream_spec.py version N   gives the stream another format version
    stream_spec.py unknown     puts a record of an unknown type before each record but the first
    stream_spec.py types       lists the type of the one record in each gzip member
    stream_spec.py eval        takes rows of `eta q k` in a file, and adds N
    stream_spec.py layers      a nucleus's N at each node, and the mean of its overlaps' N
    stream_spec.py nucleons    the number of nucleons that its areas hold
    stream_spec.py places      each cascade's overlap and impact parameter

The stream is on standard input.
"""

import bisect
import math
import struct
import sys
import zlib
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "examples"))
from read_cascades import cascades, records


def write(kind, payload):
    record = kind + struct.pack("<I", len(payload)) + payload
    sys.stdout.buffer.write(record + struct.pack("<I", zlib.crc32(record)))


def version(number):
    for kind, payload in records(sys.stdin.buffer):
        write(kind, payload[:12] + struct.pack("<I", int(number)) if kind == b"SATS" else payload)


def unknown():
    for index, (kind, payload) in enumerate(records(sys.stdin.buffer)):
        if kind != b"SATS":
            write(b"XTRA", b"BLCK\0\xff" * (index - 1))
        write(kind, payload)


def types():
    data = sys.stdin.buffer.read()
    while data:
        member = zlib.decompressobj(31)
        record = member.decompress(data)
        assert len(record) == 12 + struct.unpack_from("<I", record, 4)[0]
        print(record[:4].decode())
        data = member.unused_data


def lagrange(nodes, x):
    first = max(0, min(bisect.bisect(nodes, x) - 3, len(nodes) - 6))
    near = range(first, min(first + 6, len(nodes)))
    return {
        i: math.prod((x - nodes[j]) / (nodes[i] - nodes[j]) for j in near if j != i) for i in near
    }


def fifth_difference(values):
    return abs(sum(c * v for c, v in zip((-1, 5, -10, 10, -5, 1), values)))


def interpolate(payload, low, high, t, eta, k, shares):
    """shares has the weight of each set of rows in eta."""
    t_count, eta_count, k_count, _, crowding, margin = struct.unpack_from("<4I2d", payload)
    numbers = memoryview(payload[32:]).cast("d")
    ts, etas, n = numbers[:t_count], numbers[t_count:][:eta_count], numbers[t_count + eta_count :]

    def u(k):
        return math.log(k) - crowding * math.log(high - k + margin)

    def position(k):
        return (k_count - 1) * (u(k) - u(low)) / (u(high) - u(low))

    def level(node):
        below, above = low, high
        for _ in range(100):
            middle = (below + above) / 2
            below, above = (middle, above) if position(middle) < node else (below, middle)
        return (1 + below**2) * sum(
            a * b * c * n[((i * len(shares) + part) * eta_count + j) * k_count + node]
            for part, c in enumerate(shares)
            for i, a in lagrange(ts, t).items()
            for j, b in lagrange(etas, eta).items()
        )

    weights = lagrange(range(k_count), position(k))
    levels = [level(node) for node in weights]
    f = sum(w * v for w, v in zip(weights.values(), levels))
    if min(levels) > 0 and fifth_difference(levels) > 2e-4 * f:
        logs = [math.log(v) for v in levels]
        smooth = math.exp(sum(w * v for w, v in zip(weights.values(), logs)))
        if fifth_difference(logs) < min(1, fifth_difference(levels) / smooth):
            f = smooth
    return f / (1 + k * k)


def read_grid():
    payloads = dict(records(sys.stdin.buffer))
    settings = dict(line.split("=") for line in payloads[b"PARM"].decode().splitlines())
    return payloads, settings, (float(settings["cutoff"]), float(settings["uv-cutoff"]))


def large_x_factor(settings, eta):
    x0 = float(settings["x0"])
    return ((1 - x0 * math.exp(-eta)) / (1 - x0)) ** float(settings["large-x"]) if eta < 0 else 1


def shares_at(settings, eta):
    if not ("coherence" in settings and "target" in settings):
        return [1]
    root = int(settings["target"]) ** (1 / 3)
    r2 = (3 * (1.12 * root - 0.86 / root) ** 2 + 7 * (math.pi * 0.54) ** 2) / 5 / 0.03893793721
    coherent = math.exp(-((0.93827 * float(settings["x0"]) * math.exp(-eta)) ** 2) * r2 / 3)
    return [coherent, 1 - coherent]


def evaluate(path):
    payloads, settings, limits = read_grid()
    for row in Path(path).read_text().splitlines():
        eta, q, k = map(float, row.split()[:3])
        t = 2 * math.log(q / float(settings["csrg.q0"])) if q else 0
        n = interpolate(payloads[b"CSRN" if q else b"GLRN"], *limits, t, max(eta, 0), k, shares_at(settings, eta))
        print(eta, q, k, n * large_x_factor(settings, eta))


def solution_values(payload):
    t_count, eta_count = struct.unpack_from("<2I", payload)
    return memoryview(payload[32:]).cast("d")[t_count + eta_count :]


def layers():
    payloads, _, _ = read_grid()
    areas = memoryview(payloads[b"AREA"]).cast("d")
    means, each = solution_values(payloads[b"GLRN"]), solution_values(payloads[b"NUCN"])
    assert len(each) == len(areas) * len(means)
    for node, mean in enumerate(means):
        print(mean, sum(s * n for s, n in zip(areas, each[node :: len(means)])) / sum(areas))


def nucleons():
    payloads, settings, _ = read_grid()
    areas = memoryview(payloads[b"AREA"]).cast("d")
    print(f"{sum(n * s for n, s in enumerate(areas, 1)) / float(settings['area']):.6g}")


def places():
    for cascade in cascades(sys.stdin.buffer):
        print(cascade.overlap, f"{cascade.impact_parameter:.6g}")


COMMANDS = {command.__name__: command for command in (version, unknown, types, layers, nucleons, places)}
{**COMMANDS, "eval": evaluate}[sys.argv[1]](*sys.argv[2:])
