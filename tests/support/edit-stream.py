"""Takes a stream apart, for the suites that damage one on purpose.

edit-stream.py split STREAM
    Writes each gzip member to member.00, member.01, and so on.
edit-stream.py set STREAM TYPE OFFSET FORMAT VALUE...
    Writes the stream unzipped, with these values packed into the first record of that type and
    its checksum made true again. The payload starts at offset 0, so the length is at -4.
"""
import struct
import sys
import zlib

HEAD_SIZE = 8


def members(path):
    with open(path, "rb") as file:
        rest = file.read()
    while rest:
        unzip = zlib.decompressobj(wbits=31)
        record = unzip.decompress(rest)
        yield rest[: len(rest) - len(unzip.unused_data)], record
        rest = unzip.unused_data


def split(path):
    for number, (member, _) in enumerate(members(path)):
        with open(f"member.{number:02}", "wb") as file:
            file.write(member)


def set_values(path, kind, offset, layout, *values):
    records = [record for _, record in members(path)]
    at = [record[:4] for record in records].index(kind.encode())
    body = bytearray(records[at][:-4])
    numbers = [int(value) if value.isdigit() else float(value) for value in values]
    struct.pack_into("<" + layout, body, HEAD_SIZE + int(offset), *numbers)
    records[at] = body + struct.pack("<I", zlib.crc32(body))
    sys.stdout.buffer.write(b"".join(records))


{"split": split, "set": set_values}[sys.argv[1]](*sys.argv[2:])
