"""satshower from Python. It runs the programs, so it has their options and their results.

    import satshower as sat
    gold = sat.glr_solve(tune="hera-wide", target="Au") | sat.csrg_solve()
    f2 = (gold | sat.dis_eval(x=[1e-3, 1e-2], q2=10)).table()["F2"]

See satshower-python(7).
"""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import gzip
import io
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import traceback
import warnings
from collections.abc import Callable, Generator, Iterable
from pathlib import Path
from typing import IO, Any, cast

import numpy as np

_GZIP_START = b"\x1f\x8b"
_HEPMC3_START, _HEPMC3_END = b"HepMC::", b"HepMC::Asciiv3-END_EVENT_LISTING"


class Error(RuntimeError):
    """A program failed, with the exit `status` (minus a signal's number), or its output is of another kind."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status


class ProgramWarning(UserWarning):
    """What a program warned of."""


class Table(np.recarray):
    """A record array, with the comments of the text that it came from."""

    comments: tuple[str, ...] = ()

    def __array_finalize__(self, source: object) -> None:
        super().__array_finalize__(source)
        self.comments = getattr(source, "comments", ())

    def __reduce__(self) -> tuple[Any, ...]:
        return _table_of, (np.asarray(self), self.comments)

    @property
    def history(self) -> list[str]:
        """The commands that made the table."""
        return self._labelled("history: ")

    @property
    def settings(self) -> dict[str, str]:
        """What those commands ran with, defaults included."""
        return dict(line.split("=", 1) for line in self._labelled("setting: "))

    def _labelled(self, label: str) -> list[str]:
        return [line[len(label) :] for line in self.comments if line.startswith(label)]


@dataclasses.dataclass(frozen=True)
class Pipeline:
    """Commands joined by `|`, perhaps fed from a file. They run anew whenever a result is asked for."""

    commands: tuple[tuple[str, ...], ...]
    source: Path | None = None

    def __or__(self, other: Pipeline) -> Pipeline:
        if not isinstance(other, Pipeline) or other.source:
            raise TypeError("only a call of a program, such as csrg_solve(), can follow a |")
        return Pipeline(self.commands + other.commands, self.source)

    def __repr__(self) -> str:
        source = [("cat", str(self.source))] if self.source else []
        return " | ".join(map(shlex.join, [*source, *self.commands]))

    def save(self, path: str | os.PathLike[str]) -> Pipeline:
        """Writes the output as the last program's -o does, and gives `load(path)`."""
        if self.commands:
            name, *arguments = self.commands[-1]
            last = (name, "-o", os.path.abspath(path), *arguments)
            Pipeline((*self.commands[:-1], last), self.source).text()
        elif self.source:
            shutil.copyfile(self.source, path)
        return load(path)

    def text(self) -> str:
        """All the output."""
        content = b""
        try:
            with self._running() as output:
                if b"\0" in output.peek(1):
                    raise Error(f"{self} gives a binary stream; pipe it on, or save it")
                content = output.read()
        except Error as error:
            if error.status != 1:
                raise
            # This status is a verdict, and the output has the reasons.
            raise Error(f"{error}\n{content.decode(errors='replace')}".strip(), 1) from None
        return content.decode(errors="replace")

    def tables(self) -> list[Table]:
        """One for each block of the output. Each has all the comments."""
        comments: list[str] = []
        blocks: list[tuple[list[str], list[str]]] = []
        in_block = False
        for line in self.text().splitlines():
            if line.startswith("#"):
                comments.append(line[1:].strip())
            elif in_block and line:
                blocks[-1][1].append(line)
            elif in_block := bool(line):
                blocks.append((comments[-1].split() if comments else [], [line]))
        try:
            return [_table_of(_parse(names, rows), tuple(comments)) for names, rows in blocks]
        except ValueError as error:
            raise Error(f"{self} gives no table; try .text()") from error

    def table(self) -> Table:
        """The rows of all blocks."""
        blocks = self.tables()
        if len({block.dtype.names for block in blocks}) != 1:
            raise Error(f"{self} gives {'blocks of unlike columns; use .tables()' if blocks else 'no rows'}")
        return _table_of(np.concatenate(blocks), blocks[0].comments)

    def events(self) -> Generator[Any, None, None]:
        """pyhepmc's events, as they are made. Closing or dropping the iterator ends the programs."""
        import pyhepmc

        with self._running() as output:
            start = output.peek(len(_HEPMC3_START))[: len(_HEPMC3_START)]
            if not _HEPMC3_START.startswith(start):
                raise Error(f"{self} gives no HepMC3; end it with event_hadronize() or cascade_export(format='hepmc3')")
            feed = _Feed(output)
            yield from pyhepmc.open(feed, format="hepmc3")
            if feed.failure:
                raise feed.failure
            if output.read(1):
                raise Error(f"pyhepmc cannot read all the events of {self}")
        if not feed.tail.rstrip().endswith(_HEPMC3_END):
            raise Error(f"the events of {self} are cut off or damaged")

    @contextlib.contextmanager
    def _running(self) -> Generator[io.BufferedReader, None, None]:
        """The output. A body that raises ends the programs; any other must read it all."""
        programs: list[tuple[subprocess.Popen[bytes], IO[bytes]]] = []
        with contextlib.ExitStack() as files:
            output: Any = files.enter_context(open(self.source or os.devnull, "rb"))
            try:
                for name, *arguments in self.commands:
                    # Unlike a pipe, a file cannot fill up and stall the program.
                    log = files.enter_context(tempfile.TemporaryFile())
                    command = [_find(name), *arguments]
                    process = subprocess.Popen(command, stdin=output, stdout=subprocess.PIPE, stderr=log)
                    programs.append((process, log))
                    output.close()
                    output = files.enter_context(cast(IO[bytes], process.stdout))
                if not programs and output.peek(2).startswith(_GZIP_START):
                    output = files.enter_context(gzip.open(output))
                yield output
                for process, _ in programs:
                    process.wait()
            finally:
                for process, _ in programs:
                    process.terminate()
                    process.wait()
                said = [_relay(log, process.returncode) for process, log in programs]
        # After a failure, the programs before it lose their reader, and those after it their input.
        for (name, *_), (process, _), message in zip(self.commands, programs, said):
            if (status := process.returncode) not in (0, -signal.SIGPIPE):
                ending = signal.strsignal(-status) if status < 0 else f"ended with status {status}"
                raise Error(message or f"{name}: {ending}", status)


class _Feed(io.RawIOBase):
    """pyhepmc takes any trouble for the end of the file. This keeps what tells them apart."""

    def __init__(self, source: io.BufferedReader) -> None:
        self.source, self.tail = source, b""
        self.failure: BaseException | None = None

    def readinto(self, buffer: Any) -> int:
        try:
            size = self.source.readinto1(buffer)
            self.tail = (self.tail + bytes(buffer[:size]))[-2 * len(_HEPMC3_END) :]
        except BaseException as failure:  # `events` raises it again
            self.failure, size = failure, 0
        return size


def load(path: str | os.PathLike[str]) -> Pipeline:
    """A stream, a table or events in a file, to read or to pipe on."""
    os.stat(path)
    return Pipeline((), Path(path).absolute())


def _parse(names: list[str], rows: list[str]) -> Any:
    cells = rows[0].split()
    if len(cells) != len(names):
        raise ValueError("no comment names the columns")
    kinds = ["U16" if re.fullmatch(r"(?!nan|inf)[a-z]+", cell) else "f8" for cell in cells]
    return np.loadtxt(rows, list(zip(names, kinds)), ndmin=1)


def _table_of(array: Any, comments: tuple[str, ...]) -> Table:
    table: Table = array.view(Table)
    table.comments = comments
    return table


def _relay(log: IO[bytes], status: int) -> str:
    """Passes on a program's warnings, and its other words unless it failed: those are returned."""
    log.seek(0)
    frames = [frame.f_globals.get("__name__") for frame, _ in traceback.walk_stack(sys._getframe())]
    level = next((i for i, name in enumerate(frames, 1) if name not in (__name__, "contextlib")), 1)
    others = ""
    for line in log.read().decode(errors="replace").splitlines():
        if re.match(r"[\w-]+: warning: ", line):
            warnings.warn(line.replace("warning: ", "", 1), ProgramWarning, stacklevel=level)
        else:
            others += line + "\n"
    sys.stderr.write(others if status == 0 else "")
    return others.strip()


def _find(name: str) -> str:
    """An installed module prefers the programs of its own prefix, which a notebook's PATH may lack."""
    folder = Path(__file__).resolve().parent
    is_installed = folder.name in ("site-packages", "dist-packages", "python")
    own = folder.parent.parent.parent / "bin" / name
    if found := (is_installed and shutil.which(own)) or shutil.which(name):
        return str(found)
    raise Error(f"there is no {name} on the PATH; see satshower-install(7)")


@functools.cache
def _options_of(name: str) -> dict[str, str]:
    """What follows each option in --help. That of one without a value starts with a space."""
    return dict(re.findall(r"^  (--?[\w-]+) (.*)", Pipeline(((name, "--help"),)).text(), re.MULTILINE))


def _word(value: object) -> str:
    if isinstance(value, (bool, np.bool_)):
        return "on" if value else "off"
    return os.fsdecode(value) if isinstance(value, (bytes, os.PathLike)) else str(value)


def _arguments(options: dict[str, str], keyword: str, value: object) -> list[str]:
    name = keyword.rstrip("_").replace("_", "-")
    option = f"-{name}" if f"-{name}" in options else f"--{name}"
    usage = options.get(option, "")
    if usage.startswith(" ") and isinstance(value, (bool, np.bool_)):
        return [option] if value else []
    is_many = isinstance(value, Iterable) and not isinstance(value, (str, bytes))
    words = [_word(item) for item in (cast(Iterable[object], value) if is_many else [value])]
    if "may be repeated" not in usage or not words:
        words = [(":" if ":" in usage.partition(" ")[0] else ",").join(words)]
    if option.startswith("--"):
        return [f"{option}={word}" for word in words]
    return [argument for word in words for argument in (option, word)]


def _program(name: str) -> Callable[..., Pipeline]:
    def call(*files: str | os.PathLike[str], **keywords: object) -> Pipeline:
        command = [name]
        for keyword, value in keywords.items():
            command += [] if value is None else _arguments(_options_of(name), keyword, value)
        command += ["--", *map(_word, files)] if files else []
        return Pipeline((tuple(command),))

    call.__name__ = call.__qualname__ = name.replace("-", "_")
    call.__doc__ = f"{name}(1), with its files, and its options as keywords. help=True gives its --help."
    return call


cascade_export = _program("cascade-export")
csrg_solve = _program("csrg-solve")
dijet_gen = _program("dijet-gen")
dis_eval = _program("dis-eval")
dis_fit = _program("dis-fit")
dis_gen = _program("dis-gen")
event_hadronize = _program("event-hadronize")
glr_solve = _program("glr-solve")
grid_eval = _program("grid-eval")
grid_import = _program("grid-import")
kt_compare = _program("kt-compare")
kt_hist = _program("kt-hist")
kt_plot = _program("kt-plot")
shower_back = _program("shower-back")
shower_fwd = _program("shower-fwd")
stream_info = _program("stream-info")
