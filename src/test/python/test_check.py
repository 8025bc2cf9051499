"""Tests proofs/check.py: its bounds, the proofs of the examples, and corrupted proofs.

If QPUMP names a command, such as ./qpump, its `check` is put to the same proofs.
"""
import contextlib
import copy
import io
import json
import math
import os
import random
import shlex
import subprocess
import sys
import unittest
from decimal import Context, Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any, Callable, Iterator

import check

PROOFS = Path(check.__file__).parent
EXAMPLES = sorted((PROOFS / "examples").glob("*.json"))
QPUMP = shlex.split(os.environ.get("QPUMP", ""))
Json = dict[str, Any]


def corruptions(proof: Json) -> Iterator[tuple[str, Json]]:
    """Yields false proofs made from a true one that has a flow."""
    def changed(edit: Callable[[Json], object]) -> Json:
        forged = copy.deepcopy(proof)
        edit(forged)
        return forged

    segments = proof["segments"]
    k = max(range(len(segments)), key=lambda at: (len(segments[at]["inequalities"]), len(segments[at]["flows"])))
    link, value = next(iter(segments[k]["flows"][0]["flow"].items()))
    lowest = segments[0]["lowest"][0]
    yield "changed function", changed(lambda p: [
        node.update(energy="1000") for node in p["model"]["nodes"] if node["id"] == lowest])
    yield "dropped segment", changed(lambda p: p["segments"].pop(k))
    yield "stretched segment", changed(lambda p: p.update(
        segments=[{**{key: x for key, x in segments[k].items() if key != "jump"}, "from": "0", "to": "1"}]))
    yield "changed flow", changed(lambda p: p["segments"][k]["flows"][0]["flow"].update({link: f"{value}7"}))
    yield "missing potentials", changed(lambda p: p["segments"][k]["flows"][0].update(potentials={}))
    yield "changed total", changed(lambda p: p["current"].update({link: "1/997"}))
    for at in range(len(segments[k]["inequalities"]))[:3]:
        yield "missing inequality", changed(lambda p: p["segments"][k]["inequalities"].pop(at))
        yield "reversed inequality", changed(lambda p: p["segments"][k]["inequalities"][at].reverse())


def holds(text: str) -> bool:
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            check.check(json.loads(text, parse_int=str))
    except ValueError:
        return False
    return True


def status(command: list[str], text: str) -> int:
    return subprocess.run(command, input=text, capture_output=True, text=True, timeout=120).returncode


SCRIPT = [sys.executable, check.__file__, "/dev/stdin"]


class Proofs(unittest.TestCase):
    def test_every_example_holds(self) -> None:
        self.assertGreater(len(EXAMPLES), 20)
        for path in EXAMPLES:
            for checker in [SCRIPT, *([[*QPUMP, "check", "-"]] if QPUMP else [])]:
                with self.subTest(path.name, checker=checker):
                    self.assertEqual(status(checker, path.read_text(encoding="utf-8")), 0)

    def test_every_corruption_of_every_pump_is_rejected(self) -> None:
        for path in EXAMPLES:
            proof = json.loads(path.read_text(encoding="utf-8"))
            for kind, forged in corruptions(proof) if proof["current"] else []:
                with self.subTest(path.name, kind=kind):
                    self.assertFalse(holds(json.dumps(forged)))

    def test_both_checkers_give_a_corruption_status_1(self) -> None:
        for name in ("two-ring-catenane", "jump-together"):
            for kind, forged in corruptions(json.loads((PROOFS / f"examples/{name}.json").read_text())):
                for checker in [SCRIPT, *([[*QPUMP, "check", "-"]] if QPUMP else [])]:
                    with self.subTest(name, kind=kind, checker=checker):
                        self.assertEqual(status(checker, json.dumps(forged)), 1)

    def test_what_the_checker_would_overlook_is_refused(self) -> None:
        text = (PROOFS / "examples/two-state.json").read_text()
        for old, new in [('"model":{', '"model":{"drive":{},'), ('"model":{', '"model":{"particles":2,'),
                         ('"energy":', '"colour":"red","energy":'), ('"energy":', '"energy":"7","energy":'),
                         ('"barrier":', '"weight":"-1","barrier":'), ('"format":1', '"format":2'),
                         ('"assumptions":[', '"assumptions":[{"links":["a","b"]}'), ('"kind"', ""), (text, "[]")]:
            with self.subTest(new):
                self.assertIn(old, text)
                self.assertEqual(status(SCRIPT, text.replace(old, new, 1)), 1)


class Bounds(unittest.TestCase):
    def test_bounds_are_tight_and_hold_the_value(self) -> None:
        functions: dict[str, Callable[[float], float]] = {
            "sin(3*t + 1)": lambda t: math.sin(3 * t + 1), "cos(20*pi*t)": lambda t: math.cos(20 * math.pi * t),
            "tanh(9*t - 4)": lambda t: math.tanh(9 * t - 4), "atan(9*t - 4)": lambda t: math.atan(9 * t - 4),
            "erf(20*t - 10)": lambda t: math.erf(20 * t - 10), "sinh(t) - cosh(2 t)": lambda t: (
                math.sinh(t) - math.cosh(2 * t)),
            "log10(t) + 2^t": lambda t: math.log10(t) + math.pow(2, t), "t^-1.5 - sqrt(t)": lambda t: (
                math.pow(t, -1.5) - math.sqrt(t)),
            "min(t, 1 - t, 0.3) * abs(t - 0.2)": lambda t: min(t, 1 - t, 0.3) * abs(t - 0.2),
            "-t^2/3*2 + mod(-3*t, 0.7)": lambda t: -t ** 2 / 3 * 2 + (-3 * t) % 0.7}
        chance = random.Random(1)
        for text, function in functions.items():
            form = check.Parser({}).function(text)
            for start in (Fraction(chance.randrange(10, 890), 997) for _ in range(30)):
                for width in (Fraction(1, 10), Fraction(1, 10 ** 15)):
                    span = check.Span(start, start + width)
                    low, high = span.bounds(span.settled(form))
                    value = function(float(start + width * Fraction(chance.random())))
                    with self.subTest(text, start=start, width=width):
                        self.assertTrue(low - 1e-10 < value < high + 1e-10)
                        self.assertTrue(width > 1e-10 or high - low < 1e-9)

    def test_the_series_round_outward(self) -> None:
        exact, chance = Context(prec=80), random.Random(2)
        for x in (Decimal(chance.randrange(1, 10 ** 6)).scaleb(-chance.randrange(4, 9)) for _ in range(300)):
            for name, value in (("exp", exact.exp(x)), ("log", exact.ln(x))):
                low, high = check.Reals(chance.randrange(8, 100)).at(name, Fraction(x))
                self.assertTrue(low <= Fraction(value) <= high, (name, x))

    def test_derivatives_are_the_slopes(self) -> None:
        form = check.Parser({}).function("tanh(t)*atan(2*t) + erf(t)/log(2 + t) - sqrt(1 + t)*exp(sin(3*t))")
        start, step = Fraction(1, 3), Fraction(1, 10 ** 9)
        here, there = (check.Span(t, t, 128).bounds(form)[0] for t in (start, start + step))
        self.assertAlmostEqual(float((there - here) / step),
                               float(check.Span(start, start).bounds(check.derivative(form))[0]), places=6)


if __name__ == "__main__":
    unittest.main()
