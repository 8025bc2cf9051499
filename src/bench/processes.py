"""Finds the peers, and measures whole processes."""

import functools
import os
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PEERS = ROOT / "src/bench/peers"
WORK = ROOT / "target/bench"
QPUMP = ROOT / "qpump"


class Missing(Exception):
    """A peer is not installed; the message is its Debian package."""


class Failed(Exception):
    """A program failed, or two answers differ."""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float | None
    output_bytes: int


def succeeds(*command):
    return bool(shutil.which(command[0])) and subprocess.run(command, capture_output=True).returncode == 0


def compiled(name, package, header, *flags):
    """Returns the command of a peer in C. A driver that does not compile beside its header is a failure."""
    if not shutil.which("cc"):
        raise Missing(f"gcc {package}")
    if not succeeds("cc", "-E", "-include", header, *flags, "-x", "c", os.devnull):
        raise Missing(package)
    if subprocess.run(["cc", "-O2", "-o", WORK / name, PEERS / f"{name}.c", *flags]).returncode:
        raise Failed(f"{name}.c does not compile")
    return [WORK / name]


def scripted(name, package, module, interpreters=((sys.executable,), ("/usr/bin/python3",))):
    """Returns the command of a peer in Python, under the first interpreter that has its module."""
    for interpreter in interpreters:
        if succeeds(*interpreter, "-c", f"import {module}"):
            return [*interpreter, PEERS / f"{name}.py"]
    raise Missing(package)


def java():
    """The same JVM as the launcher's."""
    home = os.environ.get("JAVA_HOME")
    return [Path(home, "bin/java") if home else "java"]


@functools.cache
def has_gnu_time():
    return succeeds("time", "-f", "%M", "true")


def measure(command, output=None):
    """Runs a command with its output in a file, or else in a pipe that only counts it.

    Peak memory comes from GNU time, as a direct child would inherit this process's own peak.
    """
    peak, errors = WORK / "peak", WORK / "errors"
    wrapper = ["time", "-f", "%M", "-o", peak] if has_gnu_time() else []
    with errors.open("wb") as log, open(output or os.devnull, "wb") as file:
        start = time.perf_counter()
        with subprocess.Popen([*wrapper, *command], stdout=file if output else subprocess.PIPE, stderr=log) as process:
            size = 0 if output else sum(map(len, iter(lambda: process.stdout.read1(1 << 16), b"")))
        seconds = time.perf_counter() - start
    if process.returncode:
        raise Failed(f"exit status {process.returncode}: {' '.join(errors.read_text().split())[:300]}")
    megabytes = int(peak.read_text()) * 1024 / 1e6 if wrapper else None
    return Measurement(seconds, megabytes, output.stat().st_size if output else size)


def median(measurements):
    """The median time (the slower of two), with the highest peak of memory."""
    middle = sorted(measurements, key=lambda each: each.seconds)[len(measurements) // 2]
    megabytes = middle.megabytes and max(each.megabytes for each in measurements)
    return Measurement(middle.seconds, megabytes, middle.output_bytes)
