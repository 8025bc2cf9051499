"""The benchmark models. Each function writes one into a folder, always with the same random draws."""

from itertools import combinations
from random import Random

SEED = 7


def write_table(path, header, rows):
    with path.open("w") as file:
        print(header, file=file)
        file.writelines(",".join(row) + "\n" for row in rows)


def write_model(folder, energies, ends, barriers, more=""):
    """Node k is called nk and link k is called lk, which the peers rely on."""
    write_table(folder / "nodes.csv", "id,energy", ((f"n{k}", energy) for k, energy in enumerate(energies)))
    rows = ((f"l{k}", f"n{a}", f"n{b}", barriers[k]) for k, (a, b) in enumerate(ends))
    write_table(folder / "links.csv", "id,from,to,barrier", rows)
    (folder / "model.yaml").write_text("nodes: nodes.csv\nlinks: links.csv\n" + more)


def write_gated(folder, nodes, ends):
    """All barriers are equal but for a last link, the gate, so the current is one Kirchhoff flow through the rest."""
    energies = ["5"] * nodes
    energies[0], energies[-1] = "cos(2*pi*t)", "0"
    write_model(folder, energies, [*ends, (0, nodes - 1)], ["0"] * len(ends) + ["sin(2*pi*t)"])


def write_symbolic(folder, nodes, ends):
    write_model(folder, [f"E{node}" for node in range(nodes)], ends, [f"W{a}_{b}" for a, b in ends])


def connected_ends(random, nodes, links):
    """A random tree, and then links between random pairs."""
    tree = [(random.randrange(node), node) for node in range(1, nodes)]
    return tree + [random.sample(range(nodes), 2) for _ in range(links - len(tree))]


def lattice(folder, side):
    """A gated square lattice that lacks 5% of the horizontal links below its first row."""
    random, ends = Random(SEED), []
    for node in range(side * side):
        row, column = divmod(node, side)
        if row < side - 1:
            ends.append((node, node + side))
        if column < side - 1 and (row == 0 or random.random() > 0.05):
            ends.append((node, node + 1))
    write_gated(folder, side * side, ends)


def random_group(folder, nodes):
    """A gated random graph with two links to a node, like the lattice, but without small separators."""
    write_gated(folder, nodes, connected_ends(Random(SEED), nodes, 2 * nodes))


def landscape(folder, nodes):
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


def keyframes(folder, count):
    """Ten nodes and twenty links, each of which follows its own column of random keyframes."""
    random = Random(SEED)
    energies, barriers = [f"E{k}" for k in range(10)], [f"W{k}" for k in range(20)]
    write_model(folder, energies, connected_ends(random, 10, 20), barriers, "protocol: steps.csv\n")
    columns = energies + barriers
    rows = ([f"{k}/{count}", *("0.%09d" % random.randrange(10**9) for _ in columns)] for k in range(count))
    write_table(folder / "steps.csv", ",".join(["t", *columns]), rows)


def complete(folder, nodes):
    """The complete graph, with a symbol of its own for every energy and barrier."""
    write_symbolic(folder, nodes, list(combinations(range(nodes), 2)))


def hexagon(folder, chords):
    """A ring of six with up to three chords, all symbols. With two it is the paper's six-node network."""
    write_symbolic(folder, 6, [(node, (node + 1) % 6) for node in range(6)] + [(0, 3), (1, 3), (2, 5)][:chords])
