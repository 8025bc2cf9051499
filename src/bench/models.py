"""The benchmark models. Each function writes one into a folder, always with the same random draws."""

import json
from collections.abc import Iterable, Sequence
from itertools import combinations
from pathlib import Path
from random import Random

SEED = 7

Ends = Sequence[Sequence[int]]


def write_table(path: Path, header: str, rows: Iterable[Iterable[str]]) -> None:
    with path.open("w") as file:
        print(header, file=file)
        file.writelines(",".join(row) + "\n" for row in rows)


def write_model(folder: Path, energies: list[str], ends: Ends, barriers: list[str], more: str = "") -> None:
    """Node k is called nk and link k is called lk, which the peers rely on."""
    write_table(folder / "nodes.csv", "id,energy", ((f"n{k}", energy) for k, energy in enumerate(energies)))
    rows = ((f"l{k}", f"n{a}", f"n{b}", barriers[k]) for k, (a, b) in enumerate(ends))
    write_table(folder / "links.csv", "id,from,to,barrier", rows)
    (folder / "model.yaml").write_text("nodes: nodes.csv\nlinks: links.csv\n" + more)


def write_gated(folder: Path, nodes: int, ends: Ends) -> None:
    """All barriers are equal but for a last link, the gate, so the current is one Kirchhoff flow through the rest."""
    energies = ["5"] * nodes
    energies[0], energies[-1] = "cos(2*pi*t)", "0"
    write_model(folder, energies, [*ends, (0, nodes - 1)], ["0"] * len(ends) + ["sin(2*pi*t)"])


def write_symbolic(folder: Path, nodes: int, ends: Ends) -> None:
    write_model(folder, [f"E{node}" for node in range(nodes)], ends, [f"W{a}_{b}" for a, b in ends])


def connected_ends(random: Random, nodes: int, links: int) -> Ends:
    """A random tree, and then links between random pairs."""
    tree = [(random.randrange(node), node) for node in range(1, nodes)]
    return [*tree, *(random.sample(range(nodes), 2) for _ in range(links - len(tree)))]


def lattice(folder: Path, side: int) -> None:
    """A gated square lattice that lacks 5% of the horizontal links below its first row."""
    random, ends = Random(SEED), []
    for node in range(side * side):
        row, column = divmod(node, side)
        if row < side - 1:
            ends.append((node, node + side))
        if column < side - 1 and (row == 0 or random.random() > 0.05):
            ends.append((node, node + 1))
    write_gated(folder, side * side, ends)


def random_group(folder: Path, nodes: int) -> None:
    """A gated random graph with two links to a node, like the lattice, but without small separators."""
    write_gated(folder, nodes, connected_ends(Random(SEED), nodes, 2 * nodes))


def landscape(folder: Path, nodes: int) -> None:
    """Five links to a node, with distinct barriers; 100 nodes take turns to be lowest, and 997 links oscillate."""
    random = Random(SEED)
    ends = connected_ends(random, nodes, 5 * nodes)
    barriers = ["2.%09d" % digits for digits in random.sample(range(10**9), len(ends))]
    energies = ["0.%06d" % random.randrange(10**6) for _ in range(nodes)]
    for phase, node in enumerate(random.sample(range(nodes), 100)):
        energies[node] = "-cos(2*pi*(t - %d/100))" % phase
    for phase, link in enumerate(random.sample(range(len(ends)), 997)):
        barriers[link] = "%s + 0.9*sin(2*pi*(t - %d/997))" % (barriers[link], phase)
    write_model(folder, energies, ends, barriers)


def keyframes(folder: Path, count: int) -> None:
    """Ten nodes and twenty links, each of which follows its own column of random keyframes."""
    random = Random(SEED)
    energies, barriers = [f"E{k}" for k in range(10)], [f"W{k}" for k in range(20)]
    write_model(folder, energies, connected_ends(random, 10, 20), barriers, "protocol: steps.csv\n")
    columns = energies + barriers
    rows = ([f"{k}/{count}", *("0.%09d" % random.randrange(10**9) for _ in columns)] for k in range(count))
    write_table(folder / "steps.csv", ",".join(["t", *columns]), rows)


def complete(folder: Path, nodes: int) -> None:
    """The complete graph, with a symbol of its own for every energy and barrier."""
    write_symbolic(folder, nodes, list(combinations(range(nodes), 2)))


def hexagon(folder: Path, chords: int) -> None:
    """A ring of six with up to three chords, all symbols. With two it is the paper's six-node network."""
    write_symbolic(folder, 6, [(node, (node + 1) % 6) for node in range(6)] + [(0, 3), (1, 3), (2, 5)][:chords])


def write_driven(path: Path, database: Path, funnels: list[int], phases: dict[int, str], sizes: Sequence[int]) -> None:
    """A PATHSAMPLE database whose funnels are lowest in turn, with the amplitudes A and B as parameters."""
    model = {
        "import": str(database.resolve()),
        "parameters": dict(zip("AB", sizes)),
        "drive": {
            "nodes": {node: f"-A*cos(2*pi*(t - {turn}/{len(funnels)}))" for turn, node in enumerate(funnels)},
            "links": {link: f"-B*cos(2*pi*(t - {phase}))" for link, phase in phases.items()},
        },
    }
    path.write_text(json.dumps(model))


def public_32(path: Path, data: Path) -> None:
    """PyGT's 32 minima, with the pair of links between each two funnels lowered in turn."""
    pairs = [(57, 58), (61, 62), (63, 64), (59, 60)]
    phases = {link: f"{2 * turn + 1}/8" for turn, pair in enumerate(pairs) for link in pair}
    write_driven(path, data / "32state", [1, 9, 25, 17], phases, (3, 2))


def public_994(path: Path, data: Path) -> None:
    """PyGT's 994 minima, with 300 of the 4320 links driven at random phases."""
    random = Random(SEED)
    phases = {link: f"{random.randrange(89)}/89" for link in random.sample(range(1, 4321), 300)}
    write_driven(path, data / "9state", [97, 933, 172, 707], phases, (30, 12))
