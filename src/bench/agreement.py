"""Checks qpump's output file against a peer's. Each check raises Failed unless they agree."""

import filecmp
import json
from collections.abc import Hashable, Iterable, Iterator, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any

from processes import Failed


def require(holds: object, complaint: str) -> None:
    if not holds:
        raise Failed(complaint)


def non_zero(pairs: Iterable[Sequence[str]]) -> dict[str, str]:
    return {link: value for link, value in pairs if value != "0"}


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def read_flows(path: Path) -> dict[str, str]:
    with path.open() as file:
        return non_zero(map(str.split, file))


def count_lines(path: Path) -> int:
    with path.open("rb") as file:
        return sum(1 for _ in file)


def same_current(ours: Path, expected: dict[str, str]) -> None:
    """Compares texts, so both sides must also be in lowest terms."""
    current = non_zero(read_json(ours)["current"].items())
    wrong = sorted(link for link in current.keys() | expected.keys() if current.get(link) != expected.get(link))
    require(expected, "the peer gave no current")
    require(not wrong, f"the currents differ on {len(wrong)} links, such as {wrong[:3]}")


def same_bytes(ours: Path, theirs: Path) -> None:
    require(ours.stat().st_size and filecmp.cmp(ours, theirs, shallow=False), "the outputs differ")


def keeps_keys(ours: Path, theirs: Path) -> None:
    """Our JSON has each of the peer's keys, with the same value."""
    answer = read_json(ours)
    lost = [key for key, value in read_json(theirs).items() if answer.get(key) != value]
    require(not lost, f"the answers differ in {lost}")


def close_current(ours: Path, expected: dict[str, str], tolerance: float) -> None:
    current = read_json(ours)["current"]
    require(expected, "the peer gave no current")
    distance = max(abs(float(current.get(link, 0)) - float(value)) for link, value in expected.items())
    require(distance <= tolerance, f"the currents differ by {distance:.1e}")


def same_count(ours: Path, theirs: Path) -> None:
    require(read_json(ours)["count"] == theirs.read_text().strip(), "the counts differ")


def same_trees(ours: Path, theirs: Path) -> None:
    def trees(path: Path) -> list[list[str]]:
        return sorted(sorted(line.split()) for line in path.read_text().splitlines())

    require(trees(ours) == trees(theirs), "the lists of trees differ")


def read_cells(path: Path) -> Iterator[tuple[Hashable, int, dict[str, str]]]:
    """Yields each row's cell with both pairs in order, the sign that this takes, and its current."""
    with path.open() as file:
        for row in map(json.loads, file):
            if "energies" in row:
                pairs = row["energies"], row["barriers"]
                sign = 1 if (pairs[0][0] < pairs[0][1]) == (pairs[1][0] < pairs[1][1]) else -1
                cell = tuple(map(tuple, (*map(sorted, pairs), row["below"], row["above"])))
                yield cell, sign, row["current"]


def same_cells(ours: Path, theirs: Path, total: int) -> None:
    """Our table has so many cells, and each of the peer's among them with the same current."""

    def oriented(sign: int, current: dict[str, str]) -> dict[str, Fraction]:
        return {link: sign * Fraction(value) for link, value in non_zero(current.items()).items()}

    sample = {cell: oriented(sign, current) for cell, sign, current in read_cells(theirs)}
    require(any(sample.values()), "the peer gave no current")
    count = 0
    for cell, sign, current in read_cells(ours):
        count += 1
        if cell in sample:
            require(sample.pop(cell) == oriented(sign, current), f"the cell {cell} differs")
    require(not sample, f"{len(sample)} cells are missing")
    require(count == total, f"the table has {count} cells, not {total}")
