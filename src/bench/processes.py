"""Finds the peers, and measures whole processes."""

import functools
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PEERS = ROOT / "src/bench/peers"
WORK = ROOT / "target/bench"
QPUMP = ROOT / "qpump"
RELEASE = "b2a2058"
PYTHONS = (sys.executable,), ("/usr/bin/python3",)

# OpenBLAS as a user has it, but on one thread, which is faster on matrices this small.
PLAIN_BLAS = "env", "-u", "OPENBLAS_CORETYPE", "-u", "OPENBLAS_L2_SIZE", "OPENBLAS_NUM_THREADS=1"

Command = Sequence[str | Path]


class Missing(Exception):
    """A peer or its data is not there; the message says how to get it."""


class Failed(Exception):
    """A program failed, or two answers differ."""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float | None
    output_bytes: int


def succeeds(*command: str) -> bool:
    return bool(shutil.which(command[0])) and subprocess.run(command, capture_output=True).returncode == 0


def compiled(name: str, package: str, header: str, *flags: str) -> Command:
    """Returns the command of a peer in C. A driver that does not compile beside its header is a failure."""
    if not shutil.which("cc"):
        raise Missing(f"the Debian packages gcc and {package}")
    if not succeeds("cc", "-E", "-include", header, *flags, "-x", "c", os.devnull):
        raise Missing(f"the Debian package {package}")
    if subprocess.run(["cc", "-O2", "-o", WORK / name, PEERS / f"{name}.c", *flags]).returncode:
        raise Failed(f"{name}.c does not compile")
    return [WORK / name]


def scripted(name: str, package: str, module: str, interpreters: Sequence[Sequence[str]] = PYTHONS) -> Command:
    """Returns the command of a peer in Python, under the first interpreter that has its module."""
    for interpreter in interpreters:
        if succeeds(*interpreter, "-c", f"import {module}"):
            return [*PLAIN_BLAS, *interpreter, PEERS / f"{name}.py"]
    raise Missing(f"the Debian package {package}")


@functools.cache
def released() -> Path:
    """Returns the launcher of the last release, built from git."""
    folder = WORK / f"released-{RELEASE}"
    if not (folder / "qpump").exists():
        folder.mkdir(exist_ok=True)
        archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASE], capture_output=True)
        if archive.returncode:
            raise Missing("a clone with its history")
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    measure([folder / "qpump", "--version"])
    return folder / "qpump"


def java() -> Command:
    """The same JVM as the launcher's."""
    home = os.environ.get("JAVA_HOME")
    return [Path(home, "bin/java") if home else "java"]


@functools.cache
def has_gnu_time() -> bool:
    return succeeds("time", "-f", "%M", "true")


def measure(command: Command, output: Path | None = None) -> Measurement:
    """Runs a command with its output in a file, or else in a pipe that only counts it.

    Peak memory comes from GNU time, as a direct child would inherit this process's own peak.
    """
    peak, errors = WORK / "peak", WORK / "errors"
    wrapper: Command = ["time", "-f", "%M", "-o", peak] if has_gnu_time() else []
    with errors.open("wb") as log, open(output or os.devnull, "wb") as file:
        start = time.perf_counter()
        with subprocess.Popen([*wrapper, *command], stdout=file if output else subprocess.PIPE, stderr=log) as process:
            size = 0
            while process.stdout and (chunk := os.read(process.stdout.fileno(), 1 << 16)):
                size += len(chunk)
        seconds = time.perf_counter() - start
    if process.returncode:
        raise Failed(f"exit status {process.returncode}: {' '.join(errors.read_text().split())[:300]}")
    megabytes = int(peak.read_text()) * 1024 / 1e6 if wrapper else None
    return Measurement(seconds, megabytes, output.stat().st_size if output else size)


def median(measurements: Sequence[Measurement]) -> Measurement:
    """The median time (the slower of two), with the highest peak of memory."""
    middle = sorted(measurements, key=lambda each: each.seconds)[len(measurements) // 2]
    megabytes = middle.megabytes and max(each.megabytes or 0 for each in measurements)
    return Measurement(middle.seconds, megabytes, middle.output_bytes)
