#!/usr/bin/env python3
"""check.py FILE checks a proof from `qpump prove`. The status is 0 if it holds, and else 1. It needs Python 3.10.

It shares no code with qpump, solves no equation, and computes in whole numbers and fractions alone. Start at check(),
at the end. docs/verifying.md describes the file, and proofs/soundness.md shows why these tests are enough."""
from __future__ import annotations
import json
import re
import sys
from bisect import bisect_right
from contextlib import suppress
from fractions import Fraction
from functools import cache, lru_cache, reduce
from math import ceil, floor, isqrt
from typing import Any, Callable, Iterable, NamedTuple

FIRST_BITS, LAST_BITS = 64, 8192  # the precision doubles from the one to the other, where an inequality needs it
MAX_WORK = 10_000_000  # for one inequality: the bits of all its halvings, added up
NARROWEST = Fraction(1, 2 ** 300)  # the least piece to halve, as a share of its distance from its segment's ends
ZERO, HALF, ONE = Fraction(0), Fraction(1, 2), Fraction(1)
TRIALS = 61  # so many even times, and each segment's ends and middle, try an assumption; a prime, to miss symmetries
KINKED = ("ramp", "sign", "floor")  # ramp(x) is max(x, 0)
Interval = tuple[Fraction, Fraction]


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise ValueError(complaint)


def number(text: str) -> Fraction:
    require(not re.search(r"_|[eEdD][-+]?0*[1-9]\d{4}", text), f"{text} has an underscore or a huge exponent")
    return Fraction(re.sub("[dD]", "e", text))


def collect(terms: Iterable[tuple[Any, Any]]) -> dict[Any, Any]:
    """Adds up the amounts of equal keys, and drops zeros."""
    total: dict[Any, Any] = {}
    for key, amount in terms:
        total[key] = total.get(key, 0) + amount
    return {key: amount for key, amount in total.items() if amount}


class Atom(NamedTuple):
    name: str
    args: tuple[Form, ...]
    times: tuple[Fraction, ...]  # of keyframes and steps, whose args are their values


# A function of t, as a sum of products of powers of atoms. Equal forms are equal functions.
class Form(frozenset[tuple[frozenset[tuple[Atom, int]], Fraction]]):
    def rational(self) -> Fraction | None:
        return None if any(product for product, _ in self) else sum((c for _, c in self), ZERO)

    def analytic(self) -> bool:  # wherever it has bounds
        return all(a.name not in (*KINKED, "root") and all(x.analytic() for x in a.args) for p, _ in self for a, _ in p)

    def plus(self, other: Form, factor: Fraction | int = 1) -> Form:
        return Form(collect([*self, *((product, factor * c) for product, c in other)]).items())

    def times(self, other: Form) -> Form:  # only numbers and powers of pi are multiplied into a sum
        spread = any(len(f) <= 1 and all(a.name == "pi" for p, _ in f for a, _ in p) for f in (self, other))
        f, g = (h if spread or len(h) <= 1 else call("()", h) for h in (self, other))
        return Form(collect((frozenset(collect([*p, *q]).items()), c * d) for p, c in f for q, d in g).items())

    def power(self, n: Fraction | int) -> Form:
        require(-1000 <= n <= 1000 and (self or n >= 0), "a power is too high, or divides by zero")
        if n.denominator > 1:
            return call("root", self, constant(max(n, -n))).power(1 if n > 0 else -1)
        if n in (0, 1):
            return self if n else constant(1)
        term = self if len(self) <= 1 else call("()", self)
        return Form((frozenset((a, k * int(n)) for a, k in product), c ** int(n)) for product, c in term)


def constant(value: Fraction | int) -> Form:
    return Form(collect([(frozenset(), Fraction(value))]).items())


@cache  # so that equal forms are mostly one object, and quick to compare
def call(name: str, *args: Form, times: tuple[Fraction, ...] = ()) -> Form:
    offset = dict(args[0]).get(frozenset(), ZERO) if args else ZERO  # the constant term of the argument
    if name in KINKED and args[0].rational() is not None:
        return constant(Reals(0).at(name, offset)[0])
    if name == "sinpi" and floor(offset):  # sinpi(x) is sin(pi x), which changes its sign when x grows by 1
        return call(name, args[0].plus(constant(-floor(offset)))).times(constant(1 - 2 * (floor(offset) % 2)))
    return Form({(frozenset({(Atom(name, args, times), 1)}), ONE)})


T, PI, MINUS = call("t"), call("pi"), constant(-1)
FUNCTIONS: dict[str, Any] = {
    **{name: lambda x, *, f=name: call(f, x) for name in ("exp", "log", "tanh", "atan", "erf", "sign", "floor")},
    "sin": lambda x: call("sinpi", x.times(PI.power(-1))), "cos": lambda x: FUNCTIONS["sin"](x.plus(PI, HALF)),
    "sinh": lambda x: call("exp", x).plus(call("exp", x.times(MINUS)), -1).times(constant(HALF)),
    "cosh": lambda x: call("exp", x).plus(call("exp", x.times(MINUS))).times(constant(HALF)),
    "ln": lambda x: call("log", x), "log10": lambda x: call("log", x).times(call("log", constant(10)).power(-1)),
    "sqrt": lambda x: x.power(HALF), "abs": lambda x: call("ramp", x).plus(call("ramp", x.times(MINUS))),
    "max": lambda *xs: reduce(lambda x, y: x.plus(y).plus(FUNCTIONS["abs"](x.plus(y, -1))).times(constant(HALF)), xs),
    "min": lambda *xs: FUNCTIONS["max"](*(x.times(MINUS) for x in xs)).times(MINUS),
    "mod": lambda x, y: x.plus(y.times(call("floor", x.times(y.power(-1)))), -1)}
NAMES = {"t": T, "tau": T, "\u03c4": T, "pi": PI, "Pi": PI, "pI": PI, "PI": PI}
PLAIN_SIGNS = str.maketrans("\u2212\u2013\u2010\u2011\u00b7\u00d7\u22c5\u2217\u00f7\u2044", "----****//")


class Parser:  # of a model's functions, by recursive descent; the next token is the last of its list
    def __init__(self, parameters: dict[str, Any]) -> None:
        require("t" not in parameters and "pi" not in parameters, "t and pi cannot be parameters")
        self.named = cache(lambda name: self.function(parameters[name]) if name in parameters else NAMES[name])

    def function(self, value: Any) -> Form:
        if isinstance(value, str):
            text = value.translate(PLAIN_SIGNS).replace("**", "^").replace("\u03c0", " pi ")
            tokens = ["", *re.findall(r"(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?|\w[\w']*|\S", text)[::-1]]
            form = self.sum(tokens)
            require(tokens == [""], f"cannot read the function {value}")
            return form
        kind, value = ("steps", value["steps"]) if list(value) == ["steps"] else ("keyframes", value)
        frames: dict[Fraction, Form] = {}
        for k, item in enumerate(value):
            time, text = (Fraction(k, len(value)), item) if isinstance(value, list) else (number(item), value[item])
            form = self.function(text)
            require(0 <= time <= 1 and frames.setdefault(time % 1, form) == form, f"a bad time in the {kind} {value}")
        times = (max(frames) - 1, *sorted(frames), min(frames) + 1)
        return call(kind, *(frames[time % 1] for time in times), times=times)

    def sum(self, tokens: list[str]) -> Form:
        term = self.signed(tokens)  # which reads the sign between two terms too
        while re.match(r"[*/(]|[^\W\d]", tokens[-1]):
            sign = tokens.pop() if tokens[-1] in ("*", "/") else "*"
            term = term.times(self.signed(tokens).power(-1 if sign == "/" else 1))
        return term.plus(self.sum(tokens)) if tokens[-1] in ("+", "-") else term

    def signed(self, tokens: list[str]) -> Form:
        token = tokens.pop()
        if token in ("+", "-"):
            return self.signed(tokens).times(MINUS if token == "-" else constant(1))
        if token == "(":
            [base] = self.arguments(tokens)
        elif token.lower() in FUNCTIONS and tokens[-1] == "(":
            tokens.pop()
            base = FUNCTIONS[token.lower()](*self.arguments(tokens))
        else:
            base = constant(number(token)) if re.match(r"\.?\d", token) else self.named(token)
        if tokens[-1] != "^":
            return base
        tokens.pop()
        exponent = self.signed(tokens)
        n = exponent.rational()
        return call("exp", exponent.times(call("log", base))) if n is None else base.power(n)

    def arguments(self, tokens: list[str]) -> list[Form]:
        first, closer = self.sum(tokens), tokens.pop()
        require(closer in (",", ")"), "a bracket is not closed")
        return [first, *self.arguments(tokens)] if closer == "," else [first]


def hull(*values: Fraction) -> Interval:
    return min(values), max(values)


def multiply(x: Interval, y: Interval, plus: Interval = (ZERO, ZERO)) -> Interval:
    return min(a * b for a in x for b in y) + plus[0], max(a * b for a in x for b in y) + plus[1]


def raised(x: Interval, n: int) -> Interval:
    return hull(x[0] ** n, x[1] ** n, *([ZERO ** n] if x[0] <= 0 <= x[1] else []))


class Reals(NamedTuple):
    """Bounds on the elementary functions, good to about so many bits. ArithmeticError means that there are none."""
    bits: int

    def rounded(self, x: Interval) -> Interval:
        low, high = (Fraction(2) ** (y.numerator.bit_length() - y.denominator.bit_length() - self.bits) for y in x)
        return floor(x[0] / low) * low, ceil(x[1] / high) * high

    def series(self, first: Fraction, ratio: Callable[[int], Fraction]) -> Interval:
        """first * (1 + r(1) + r(1) r(2) + ...) in units of 2^-bits, for ratios that stay within 1/2 once they are."""
        term = total = unit = 1 << self.bits
        k, r, term_error, error = 0, ONE, 0, 0
        while abs(term) > 1 or abs(r) > HALF:
            k, r = k + 1, ratio(k + 1)
            term, term_error = term * r.numerator // r.denominator, ceil(term_error * abs(r)) + 1
            total, error = total + term, error + term_error
        error += abs(term) + term_error  # all the terms that are left out are no more than the last one
        return hull(first * Fraction(total - error, unit), first * Fraction(total + error, unit))

    @lru_cache(maxsize=50_000)
    def at(self, name: str, x: Fraction) -> Interval:
        sign, square, huge = Fraction((x > 0) - (x < 0)), x * x, 1024 * self.bits
        match name:
            case "ramp" | "sign" | "floor":
                return hull({"ramp": max(x, ZERO), "sign": sign, "floor": Fraction(floor(x))}[name])
            case "exp" if abs(x) <= HALF:
                return self.series(ONE, lambda k: x / k) if x else hull(ONE)
            case "exp" if x <= huge:
                return (ZERO, HALF ** huge) if x < -huge else self.rounded(raised(self.at("exp", x / 2), 2))
            case "log" if HALF <= x <= 2:
                z = (x - 1) / (x + 1)
                return self.series(2 * z, lambda k: z * z * (2 * k - 1) / (2 * k + 1))
            case "log" if x > 0:
                twos = x.numerator.bit_length() - x.denominator.bit_length()
                return multiply(self.at("log", 2 * ONE), hull(twos * ONE), plus=self.at("log", x * HALF ** twos))
            case "tanh":
                return hull(*(sign * (1 - e) / (1 + e) for e in self.at("exp", -2 * abs(x))))
            case "atan" if square <= 1:  # Euler's series
                return self.series(x / (1 + square), lambda k: square / (1 + square) * 2 * k / (2 * k + 1))
            case "atan":
                return multiply(self.at("atan", sign), hull(2 * ONE), plus=self.at("atan", -1 / x))
            case "erf" if square > self.bits:  # its distance from 1 or -1 is below exp(-x^2)
                return hull(sign, sign * (1 - HALF ** self.bits))
            case "erf":
                bell = multiply(self.at("exp", -square), raised(self.over("root", self.at("pi", ONE)), -1))
                return multiply(bell, self.series(2 * x, lambda k: 2 * square / (2 * k + 1)))
            case "pi":  # times x
                return self.rounded(multiply(self.at("atan", ONE), hull(4 * x)))
            case "sinpi" if abs(x) > HALF:
                return self.at(name, abs((x - HALF) % 2 - 1) - HALF)
            case "sinpi" if abs(x) in (0, ONE / 6, HALF):
                return hull(sign if abs(x) == HALF else 3 * x)
            case "sinpi":  # the sine is no steeper than 1
                low, high = self.at("pi", x)
                sine = self.series(low, lambda k: -low * low / (2 * k * (2 * k + 1)))
                return sine[0] - (high - low), sine[1] + (high - low)
        raise ArithmeticError

    def over(self, name: str, x: Interval, n: Fraction = HALF) -> Interval:
        """Every function rises, but for the sine, which turns half way between two whole numbers."""
        if name == "sinpi":
            turns = [k + HALF for k in range(ceil(x[0] - HALF), floor(x[1] - HALF) + 1)[:2]]
            return hull(*(y for point in (*x, *turns) for y in self.at(name, point)))
        if name == "root" and x[0] > 0:  # x^n for n > 0
            return self.over("exp", multiply(self.over("log", x), hull(n)))
        if name == "root" and x[1] >= 0:  # it is defined only from 0 up
            return ZERO, self.over(name, hull(x[1]), n)[1] if x[1] else ZERO
        low, high = x if name in KINKED else self.rounded(x)
        return self.at(name, low)[0], self.at(name, high)[1]


def derivative(f: Form) -> Form:
    """By the product and chain rules. That of a kink or a jump is an atom which has no bounds."""
    total = Form()
    for product, c, a, n in ((product, c, a, n) for product, c in f for a, n in product if a.name != "pi"):
        x, y, one = a.args[0] if a.args else T, call(a.name, *a.args), constant(1)
        outer: dict[str, Callable[[], Form]] = {
            "t": lambda: one, "()": lambda: one, "exp": lambda: y, "log": lambda: x.power(-1),
            "root": lambda: a.args[1].times(y).times(x.power(-1)), "tanh": lambda: one.plus(y.power(2), -1),
            "sinpi": lambda: PI.times(call("sinpi", x.plus(one, HALF))), "atan": lambda: one.plus(x.power(2)).power(-1),
            "erf": lambda: call("exp", x.power(2).times(MINUS)).times(PI.power(-HALF)).times(constant(2))}
        slope = call("unbounded", y) if a.name in KINKED else outer[a.name]()
        rest = Form({(frozenset(collect([*product, (a, -1)]).items()), c * n)})
        total = total.plus(rest.times(slope).times(derivative(x) if a.args else one))
    return total


class Span(NamedTuple):
    """The times strictly between start and end; with a settled form for `where`, only those where it is positive."""
    start: Fraction
    end: Fraction
    bits: int = FIRST_BITS
    where: Form = Form()

    @lru_cache(maxsize=50_000)
    def bounds(self, f: Form) -> Interval:
        terms = [reduce(multiply, (raised(self.atom(a), n) for a, n in product), hull(c)) for product, c in f]
        return sum((low for low, _ in terms), ZERO), sum((high for _, high in terms), ZERO)

    def atom(self, a: Atom) -> Interval:
        if not a.args:
            return (self.start, self.end) if a.name == "t" else Reals(self.bits).at("pi", ONE)
        x = self.bounds(a.args[0])
        return x if a.name == "()" else Reals(self.bits).over(a.name, x, a.args[-1].rational() or ZERO)

    @lru_cache(maxsize=50_000)
    def settled(self, f: Form) -> Form:
        """The same function on this span, without keyframes and steps, or the kinks and jumps that it misses."""
        terms = (reduce(Form.times, (self.piece(a).power(n) for a, n in product), constant(c)) for product, c in f)
        return reduce(Form.plus, terms, Form())

    def piece(self, a: Atom) -> Form:
        if a.times:
            k = bisect_right(a.times, self.start) - 1
            if a.times[k + 1] < self.end:
                raise ArithmeticError
            progress = T.plus(constant(-a.times[k])).times(constant(1 / (a.times[k + 1] - a.times[k])))
            rise = a.args[k + 1].plus(a.args[k], -1) if a.name == "keyframes" else Form()
            return self.settled(a.args[k].plus(rise.times(progress)))
        args = [self.settled(x) for x in a.args]
        if a.name in KINKED:
            low, high = self.bounds(args[0])
            level = floor(high) if a.name == "floor" else 0  # where the argument may make it switch
            side = 1 if a.name != "sign" and low >= level else self.side(args[0].plus(constant(-level)))
            if side and (a.name != "floor" or low >= level - 1):  # half a unit to that side stands for all of it
                return args[0] if a.name == "ramp" and side > 0 else call(a.name, constant(level + side * HALF))
        return args[0] if a.name == "()" else call(a.name, *args)

    def side(self, f: Form) -> int:
        """The sign of a settled form throughout the span, or 0 if none is known."""
        for product, c in self.where:
            ratio = dict(f).get(product, ZERO) / c
            if ratio and f == self.where.times(constant(ratio)):
                return 1 if ratio > 0 else -1
        low, high = self.bounds(f)
        if 0 in (low, high) and self.slope(f):  # then it can be 0 only at an end
            return 1 if high > 0 else -1
        with suppress(ArithmeticError):  # an analytic form that is not 0 throughout is 0 at single instants only
            if low <= 0 <= high and f.analytic() and 0 in Span(ZERO, ONE).bounds(f):
                low, high = Span(ONE / TRIALS, ONE / TRIALS).bounds(f)
        return (low > 0) - (high < 0)

    def slope(self, f: Form) -> int:
        """1 or -1 if a settled form is smooth and strictly rises or falls, and 0 if that is not known."""
        return self.shows([derivative(f)]) - self.shows([derivative(f).times(MINUS)])

    def shows(self, gaps: list[Form]) -> bool:
        """Whether one of these differences is positive throughout."""
        with suppress(ArithmeticError):
            empty = bool(self.where) and self.bounds(self.where)[1] <= 0
            return empty or any(self.bounds(self.settled(gap))[0] > 0 for gap in gaps)
        return False

    def beside(self, time: Fraction, toward: Fraction, gaps: list[Form], claim: str) -> int:
        """Confirms that on one side of a time, and returns the precision that it took."""
        bits = self.bits
        while not Span(*hull(time, time + (toward - time) / 2 ** (bits // 2)), bits, self.where).shows(gaps):
            bits *= 2
            require(bits <= LAST_BITS, f"{claim} is false, or too close to tell, at t = {time}")
        return bits

    def confirm(self, gaps: list[Form], claim: str) -> None:
        """Confirms it by halving, at simple fractions where it can, since keyframes and jumps lie at those."""
        pending, work = [self], 0
        while pending:
            start, end, bits, where = span = pending.pop()
            if not span.shows(gaps):
                work, wide = work + bits, end - start > NARROWEST * min(start - self.start, self.end - end)
                require(wide and work <= MAX_WORK, f"{claim} is false, or too close to tell")
                bits = max(span.beside(start, end, gaps, claim), span.beside(end, start, gaps, claim))
                cut = ((start + end) / 2).limit_denominator(isqrt(ceil(1 / (end - start))))
                cut = cut if start < cut < end else (start + end) / 2
                pending += [Span(cut, end, bits, where), Span(start, cut, bits, where)]

    def sides_of(self, jump: Form) -> list[Span]:
        """The parts before and after the one time at which a form changes its sign."""
        rising = self.settled(jump).times(constant(self.slope(self.settled(jump))))
        self.beside(self.start, self.end, [rising.times(MINUS)], "the jump")
        self.beside(self.end, self.start, [rising], "the jump")
        return [self._replace(where=rising.times(MINUS)), self._replace(where=rising)]


class Members:  # the nodes or the links; those with one function form a group, which goes by its first member's id
    def __init__(self, proof: dict[str, Any], kind: str, keys: tuple[str, ...], parser: Parser) -> None:
        self.rows = {row["id"]: row for row in proof["model"][kind] if set(row) <= {*keys, "id", "weight"}}
        require(len(self.rows) == len(proof["model"][kind]), f"the {kind} repeat an id, or have an unknown key")
        self.weight = {name: number(row.get("weight", "1")) for name, row in self.rows.items()}
        require(all(weight > 0 for weight in self.weight.values()), "a weight is not positive")
        self.form = {name: parser.function(row[keys[0]]) for name, row in self.rows.items()}
        spans = [(number(segment["from"]), number(segment["to"])) for segment in proof["segments"]]
        trials = [k * ONE / TRIALS for k in range(TRIALS)] + [t % 1 for a, b in spans for t in (a, (a + b) / 2)]
        for first, second in (assumed[kind] for assumed in proof["assumptions"] if kind in assumed):
            f, g = self.form[first], self.form[second]
            for span in (Span(time, time + HALF ** 256, 256) for time in trials):
                require(not span.shows([f.plus(g, -1), g.plus(f, -1)]), f"the {kind} {first} and {second} differ")
            print(f"assumption: the {kind} '{first}' and '{second}' have the same {keys[0]}")
            self.form = {name: f if form == g else form for name, form in self.form.items()}
        leaders: dict[Form, str] = {}
        self.group = {name: leaders.setdefault(form, name) for name, form in self.form.items()}
        self.moving = [name for form, name in leaders.items() if form.rational() is None]
        self.fixed = sorted(set(leaders.values()) - set(self.moving), key=lambda name: self.form[name].rational() or 0)

    def shares(self, name: str) -> dict[str, Fraction]:
        weights = {member: w for member, w in self.weight.items() if self.group[member] == self.group[name]}
        total = sum(weights.values())
        return {member: weight / total for member, weight in weights.items()}


def reached(starts: Iterable[str], pairs: Iterable[Iterable[str]]) -> dict[str, str]:
    """Follows the pairs from first to second. Maps each thing that is reached to the first start that reaches it."""
    onward: dict[str, list[str]] = {}
    for first, second in pairs:
        onward.setdefault(first, []).append(second)
    origin: dict[str, str] = {}
    for start in starts:
        queue = [start]
        for place in queue:  # which grows meanwhile
            origin.setdefault(place, start)
            queue += onward.pop(place, [])
    return origin


def confirm_flows(segment: dict[str, Any], nodes: Members, links: Members) -> dict[str, dict[str, Fraction]]:
    """Kirchhoff's laws, under every order that keeps the inequalities. Returns the flow to each lowest group."""
    ends = {link: (row["from"], row["to"]) for link, row in links.rows.items()}
    group, (source, *targets) = links.group, segment["lowest"]
    below = [*((group[low], group[high]) for low, high in segment["inequalities"]), *zip(links.fixed, links.fixed[1:])]
    flows: dict[str, dict[str, Fraction]] = {nodes.group[source]: {}}
    for target, given in zip(targets, segment["flows"], strict=True):
        flow = flows[nodes.group[target]] = collect((link, number(x)) for link, x in given["flow"].items())
        inflows = [(node, side * x) for link, x in flow.items() for node, side in zip(ends[link], (-1, 1))]
        require(collect([*inflows, *nodes.shares(source).items()]) == nodes.shares(target), "a flow is not conserved")
        potentials = {group[link]: values for link, values in given["potentials"].items()}
        for low in sorted({group[link] for link in flow}):
            own = {link: ends[link] for link in ends if group[link] == low}
            height = {node: number(potentials.get(low, {}).get(node, "0")) for pair in own.values() for node in pair}
            for link, (a, b) in own.items():
                require(flow.get(link, 0) == links.weight[link] * (height[a] - height[b]), f"{link} breaks Ohm's law")
            above = reached([low], below)
            part = reached(height, (ends[link][::way] for link in ends if group[link] not in above for way in (1, -1)))
            for node, level in height.items():
                require(level == height[part[node]], f"no inequality puts {low} below the way {part[node]} to {node}")
    return flows


def confirm_functions(segment: dict[str, Any], nodes: Members, links: Members, spans: list[Span]) -> None:
    """The inequalities hold on the last span. The lowest groups hold on all, and just before a start that is a time."""
    for low, high in segment["inequalities"]:
        spans[-1].confirm([links.form[high].plus(links.form[low], -1)], f"the inequality {low} < {high}")
    lowest = [nodes.group[node] for node in segment["lowest"]]
    for node in [node for node in nodes.fixed if node not in lowest][:1] + sorted(set(nodes.moving) - set(lowest)):
        gaps, claim = [nodes.form[node].plus(nodes.form[low], -1) for low in lowest], f"min{lowest} < {node}"
        for span in spans:
            span.confirm(gaps, claim)
        if "jump" not in segment:
            Span(ZERO, ONE).beside(spans[0].start or ONE, ZERO, gaps, claim)


def check(proof: dict[str, Any]) -> None:
    require(proof["format"] == "1" and proof["kind"] == "proof", "this is no proof of format 1")
    require(set(proof["model"]) <= {"name", "parameters", "nodes", "links"}, "the model has an unknown key")
    parser, segments = Parser(proof["model"].get("parameters", {})), proof["segments"]
    nodes = Members(proof, "nodes", ("energy",), parser)
    links = Members(proof, "links", ("barrier", "from", "to"), parser)
    pairs = [(row["from"], row["to"])[::way] for row in links.rows.values() for way in (1, -1)]
    require(set(reached([min(nodes.rows)], pairs)) == set(nodes.rows), "the links do not connect just these nodes")
    cuts, flows = [ZERO, *(number(segment["to"]) for segment in segments)], []
    require(cuts[-1] == 1 and cuts == sorted(set(cuts)) and "jump" not in segments[0], "the segments are no cover")
    for k, (segment, following) in enumerate(zip(segments, segments[1:] + segments[:1])):
        try:
            require(number(segment["from"]) == cuts[k], "it does not go on from the one before")
            spans = [Span(cuts[k], cuts[k + 1])]
            if "jump" in segment:
                require("jump" not in following, "it lies between two jumps")
                spans = Span(cuts[k - 1], cuts[k + 1]).sides_of(parser.function(segment["jump"]))
            elif "jump" in following:
                spans = Span(cuts[k], cuts[k + 2]).sides_of(parser.function(following["jump"]))[:1]
            confirm_functions(segment, nodes, links, spans)
            flows.append(confirm_flows(segment, nodes, links))
        except ValueError as failure:
            raise ValueError(f"segment {k + 1}, from {segment['from']} to {segment['to']}: {failure}") from None
    excess = [(link, -number(x)) for link, x in proof["current"].items()]
    for k, (before, after) in enumerate(zip(flows[-1:] + flows, flows)):
        # Go to a shared group in one segment and back from it in the next. That must not depend on the group.
        joints = [collect([*before[pick].items(), *((link, -x) for link, x in after[pick].items())])
                  for pick in before.keys() & after.keys()]
        require(joints and all(joint == joints[0] for joint in joints), f"segment {k + 1} does not fit the one before")
        excess += joints[0].items()
    require(not collect(excess), f"the current is not the sum of the flows on {' '.join(collect(excess))}")


def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len(dict(pairs)) == len(pairs), "a key is given twice")
    return dict(pairs)


if __name__ == "__main__":
    getattr(sys, "set_int_max_str_digits", int)(0)  # lifts Python's limit on the length of a number, where it has one
    sys.setrecursionlimit(10_000)
    try:
        with open(sys.argv[1], encoding="utf-8-sig") as file:
            check(json.load(file, parse_int=str, parse_float=str, object_pairs_hook=without_repeats))
    except Exception as problem:  # a missing key, or a value of the wrong kind, is a fault of the file too
        sys.exit(f"the proof FAILS: {problem if isinstance(problem, ValueError) else repr(problem)}")
    print("the proof holds, given that its functions are defined throughout, and any assumptions above")
