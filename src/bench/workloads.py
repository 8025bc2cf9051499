"""The main jobs beside other programs, and their growth."""

import sys
from dataclasses import dataclass
from math import comb, factorial
from pathlib import Path
from typing import Callable

import agreement
import models
from agreement import count_lines, read_flows, read_json, require
from processes import PEERS, QPUMP, ROOT, WORK, Command, compiled, java, measure, scripted

PUMP = "pump --format json"
COUNT = "trees --at 1/4 --format json"
LIST = "trees --all --list"
CELLS = "cells --full --format jsonl"
WALLS = "cells --format jsonl"

# The literal formula would take minutes over all the cells. The step shares no factor with their number.
CELL_STEP = 23


def folder(model: Callable[[Path, int], None], size: int) -> Path:
    path = WORK / f"{model.__name__}-{size}"
    path.mkdir(exist_ok=True)
    model(path, size)
    return path


def qpump(job: str, model_folder: Path) -> Command:
    return [QPUMP, *job.split(), model_folder / "model.yaml"]


def cayley(nodes: int) -> int:
    return int(nodes ** (nodes - 2))


def cell_count(nodes: int, links: int) -> int:
    return comb(nodes, 2) * comb(links, 2) * factorial(links - 1)


@dataclass(frozen=True)
class Race:
    """Two commands, and a check of their output files. If ours does more work, the ratio is one of rates."""

    ours: Command
    theirs: Command | None
    check: Callable[[Path, Path], None]
    work_ratio: float = 1


def lattice(side: int) -> Race:
    peer = compiled("slip_flow", "libsuitesparse-dev", "SLIP_LU.h", "-I/usr/include/suitesparse", "-lsliplu", "-lgmp")
    model = folder(models.lattice, side)
    gate = f"l{count_lines(model / 'links.csv') - 2}"

    def check(ours: Path, theirs: Path) -> None:
        agreement.same_current(ours, {**read_flows(theirs), gate: "1"})

    return Race(qpump(PUMP, model), [*peer, model / "links.csv"], check)


def landscape() -> Race:
    peer = scripted("scipy_landscape", "python3-scipy", "scipy")
    model = folder(models.landscape, 100_000)

    def check(ours: Path, theirs: Path) -> None:
        agreement.same_current(ours, read_flows(theirs))

    return Race(qpump(PUMP, model), [*peer, model], check)


def tree_count() -> Race:
    peer = compiled("flint_trees", "libflint-dev", "flint/fmpz_mat.h", "-lflint", "-lgmp")
    model = folder(models.lattice, 30)
    return Race(qpump(COUNT, model), [*peer, model / "links.csv"], agreement.same_count)


def tree_list() -> Race:
    peer = scripted("sage_trees", "sagemath", "sage.all", [("sage", "-python")])
    smaller = folder(models.complete, 8)

    def check(ours: Path, theirs: Path) -> None:
        require(count_lines(ours) == 9**7, "the list does not have Cayley's number of trees")
        measure(qpump(LIST, smaller), ours)
        agreement.same_trees(ours, theirs)

    return Race(qpump(LIST, folder(models.complete, 9)), [*peer, smaller / "links.csv"], check, 9**7 / 8**6)


def cells() -> Race:
    model = folder(models.hexagon, 2)
    total = cell_count(6, 8)
    return Race(
        qpump(CELLS, model),
        [sys.executable, PEERS / "literal_cells.py", model, str(CELL_STEP)],
        lambda ours, theirs: agreement.same_cells(ours, theirs, total),
        total / len(range(0, total, CELL_STEP)),
    )


def walls() -> Race:
    model = folder(models.complete, 6)

    def check(ours: Path, _: Path) -> None:
        table = ours.rename(ours.with_suffix(".jsonl"))
        measure([QPUMP, "check", table])
        table.unlink()
        measure(qpump("cells --summary --format json", model), ours)
        require(int(read_json(ours)["cells"]) == cell_count(6, 15), "the number of cells is wrong")

    return Race(qpump(WALLS, model), qpump(CELLS, folder(models.hexagon, 2)), check)


def start_up() -> Race:
    command: Command = [QPUMP, *PUMP.split(), ROOT / "testdata/cases/two-state.yaml"]
    return Race(command, [*java(), "-version"], lambda ours, _: agreement.same_current(ours, {"a": "1", "b": "1"}))


@dataclass(frozen=True)
class Comparison:
    work: str
    peer: str
    prepare: Callable[[], Race]


COMPARISONS = {
    "lattice-60": Comparison("`pump`, lattice 60", "SLIP LU", lambda: lattice(60)),
    "lattice-100": Comparison("`pump`, lattice 100", "SLIP LU", lambda: lattice(100)),
    "landscape": Comparison("`pump`, landscape 100000", "SciPy", landscape),
    "tree-count": Comparison("`trees`, lattice 30", "FLINT", tree_count),
    "tree-list": Comparison("`trees --all --list`, complete 9", "Sage on complete 8, by rate", tree_list),
    "cells": Comparison("`cells --full`, six nodes", f"literal Python on 1 cell in {CELL_STEP}, by rate", cells),
    "walls": Comparison("`cells`, complete 6", "qpump's `cells --full`, six nodes", walls),
    "start-up": Comparison("`pump`, two states", "`java -version`", start_up),
}


@dataclass(frozen=True)
class Growth:
    """A job on a model at two sizes, with the amount of input or output that each size stands for."""

    job: str
    model: Callable[[Path, int], None]
    sizes: tuple[int, int]
    unit: str
    amount: Callable[[int], int] = int
    streams: bool = False


GROWTH = {
    "lattice": Growth(PUMP, models.lattice, (60, 190), "nodes", lambda side: side**2),
    "landscape": Growth(PUMP, models.landscape, (100_000, 1_000_000), "nodes"),
    "keyframes": Growth(PUMP, models.keyframes, (1000, 10_000), "keyframes"),
    "random-group": Growth(PUMP, models.random_group, (1000, 10_000), "nodes"),
    "tree-count": Growth(COUNT, models.lattice, (30, 95), "nodes", lambda side: side**2),
    "tree-list": Growth(LIST, models.complete, (9, 10), "trees", cayley, streams=True),
    "cells": Growth(CELLS, models.hexagon, (2, 3), "cells", lambda chords: cell_count(6, 6 + chords), streams=True),
}
