"""The other commands: beside SciPy, the last release or `pump`, or alone where the release refuses the work."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path

import agreement
import models
from agreement import read_flows, read_json, require
from processes import QPUMP, WORK, Command, Missing, measure, released, scripted
from workloads import PUMP, Comparison, Race, folder

RELEASED = "Released"
ALONE = ""


def model_file(model: Callable[[Path, int], None], size: int) -> Path:
    return folder(model, size) / "model.yaml"


def public(model: Callable[[Path, Path], None]) -> Path:
    data = os.environ.get("PYGT_DATA")
    if not data:
        raise Missing("PYGT_DATA set to a folder with PyGT's examples 32state and 9state")
    path = WORK / f"{model.__name__}.json"
    model(path, Path(data))
    return path


def command(job: str, *files: Path) -> Command:
    name, *options = job.split()
    return [QPUMP, name, *files, *options]


def beside_release(job: str, *files: Path, check: Callable[[Path, Path], None] = agreement.same_bytes) -> Race:
    ours = command(job, *files)
    return Race(ours, [released(), *ours[1:]], check)


def saved(job: str, model: Path, option: str = "-o") -> Path:
    """Runs a job that saves a file, and returns that."""
    path = WORK / ("saved.jsonl" if "jsonl" in job else "saved.json")
    measure([*command(job, model), option, path])
    return path


def holds(ours: Path, _: Path) -> None:
    require(read_json(ours)["holds"], "the check fails")


def periodic_beside_scipy() -> Race:
    peer = scripted("scipy_periodic", "python3-scipy", "scipy")
    ours = command("finite --beta 2 --period 100 --digits 5 --format json", public(models.public_32))

    def check(ours: Path, theirs: Path) -> None:
        agreement.close_current(ours, read_flows(theirs), 1e-4)

    return Race(ours, [*peer, Path(os.environ["PYGT_DATA"], "32state"), "2", "100", "500"], check)


def periodic(beta: int, period: str, on_link_11: str) -> Race:
    """The expected values are those of a second-order scheme in NumPy, good to about 1e-5."""
    ours = command(f"finite --beta {beta} --period {period} --digits 5 --format json", public(models.public_32))
    return Race(ours, None, lambda answer, _: agreement.close_current(answer, {"11": on_link_11}, 5e-5))


def adiabatic_994() -> Race:
    def check(ours: Path, theirs: Path) -> None:
        agreement.close_current(ours, read_json(theirs)["current"], 2e-4)

    return beside_release("finite --beta 1 --digits 4 --format json", public(models.public_994), check=check)


def adiabatic_1000() -> Race:
    ours = command("finite --beta 20 --digits 4 --format json", model_file(models.landscape, 1000))
    return Race(ours, None, lambda answer, _: require(float(read_json(answer)["error"]) <= 1e-4, "too few digits"))


def summary() -> Race:
    return beside_release("cells --summary --format json", model_file(models.complete, 7), check=agreement.keeps_keys)


def orbits() -> Race:
    def check(ours: Path, _: Path) -> None:
        measure([QPUMP, "check", ours])

    return Race(command("cells --orbits --format jsonl", model_file(models.complete, 8)), None, check)


def check_walls(nodes: int, released_can: bool) -> Race:
    table = saved("cells --format jsonl", model_file(models.complete, nodes))
    if released_can:
        return beside_release("check --format json", table, check=holds)
    return Race(["env", "QPUMP_JAVA_OPTS=-Xmx1700m", *command("check --format json", table)], None, holds)


def check_certificate() -> Race:
    certificate = saved("verify", model_file(models.lattice, 60), "--certificate")
    return beside_release("check --format json", certificate, check=holds)


def formulas() -> Race:
    return beside_release("flow --from n0 --to n1 --symbolic", model_file(models.complete, 7))


def prove() -> Race:
    model = model_file(models.landscape, 100_000)

    def check(ours: Path, theirs: Path) -> None:
        agreement.same_current(ours, read_json(theirs)["current"])

    return Race(command("prove", model), command(PUMP, model), check)


def check_proof() -> Race:
    model = model_file(models.landscape, 100_000)
    return Race(command("check --format json", saved("prove", model)), command(PUMP, model), holds)


def sweep(ranges: str, key: str) -> Race:
    model = public(models.public_32)

    def check(ours: Path, theirs: Path) -> None:
        currents = [proved["current"] for proved in read_json(ours)[key]]
        require(read_json(theirs)["current"] in currents, "the model's own current is missing")

    return Race(command(f"sweep {ranges} --format json", model), command(PUMP, model), check)


FAMILY = "--nodes 5 --links 8"

COMPARISONS = {
    "periodic": Comparison("`finite`, 32 minima, β 2, period 100", "SciPy", periodic_beside_scipy),
    "periodic-9": Comparison("The same, β 5, period 10⁹", ALONE, partial(periodic, 5, "1e9", "0.40403")),
    "periodic-13": Comparison("The same, β 5, period 10¹³", ALONE, partial(periodic, 5, "1e13", "0.44908")),
    "periodic-60": Comparison("The same, β 40, period 10⁶⁰", ALONE, partial(periodic, 40, "1e60", "0.5")),
    "adiabatic-994": Comparison("`finite`, 994 minima, β 1", RELEASED, adiabatic_994),
    "adiabatic-1000": Comparison("`finite`, landscape 1000, β 20", ALONE, adiabatic_1000),
    "survey": Comparison(f"`survey {FAMILY}`", RELEASED, partial(beside_release, f"survey {FAMILY}")),
    "conjecture": Comparison(
        f"`conjecture two-paths {FAMILY}`", RELEASED, partial(beside_release, f"conjecture two-paths {FAMILY}")
    ),
    "summary": Comparison("`cells --summary`, complete 7", RELEASED, summary),
    "orbits": Comparison("`cells --orbits`, complete 8", ALONE, orbits),
    "check-6": Comparison("`check`, walls of complete 6", RELEASED, partial(check_walls, 6, True)),
    "check-7": Comparison("`check`, walls of complete 7", ALONE, partial(check_walls, 7, False)),
    "certificate": Comparison("`check`, certificate of lattice 60", RELEASED, check_certificate),
    "formulas": Comparison("`flow --symbolic`, complete 7", RELEASED, formulas),
    "prove": Comparison("`prove`, landscape 100000", "`pump`", prove),
    "check-proof": Comparison("`check` of that proof", "`pump`", check_proof),
    "sweep-1": Comparison("`sweep` of A, 32 minima", "`pump`", partial(sweep, "--vary A=0:6", "plateaus")),
    "sweep-2": Comparison("`sweep` of A and B", "`pump`", partial(sweep, "--vary A=0:6 --vary B=0:4", "regions")),
}
