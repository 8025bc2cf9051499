"""literal_cells.py FOLDER STEP: prints every STEP-th cell of a model whose groups are single nodes and links.

The formula as it stands: a cell carries F(A < B; J to K) - F(B < A; J to K), where F is the mean tree current over the
minimal spanning trees of the order. The trees and their currents are listed once; nothing else passes between cells.
"""

import csv
import json
import sys
from fractions import Fraction
from itertools import combinations, islice, permutations


def read(name):
    with open(f"{sys.argv[1]}/{name}") as file:
        return list(csv.DictReader(file))


energy = {row["id"]: row["energy"] for row in read("nodes.csv")}
links = read("links.csv")
barrier = [link["barrier"] for link in links]


def paths_from(source, tree):
    """Maps each node that the links reach to the signed links on the way there."""
    paths = {source: {}}
    for _ in tree:
        for k in tree:
            for near, far, sign in ((links[k]["from"], links[k]["to"], 1), (links[k]["to"], links[k]["from"], -1)):
                if near in paths and far not in paths:
                    paths[far] = {**paths[near], k: sign}
    return paths


tree_currents = {
    tree: {source: paths_from(source, tree) for source in energy}
    for tree in combinations(range(len(links)), len(energy) - 1)
    if len(paths_from(next(iter(energy)), tree)) == len(energy)
}


def add_flow(current, sign, order, source, target):
    rank = {link: position for position, link in enumerate(order)}
    heights = {tree: sum(map(rank.get, tree)) for tree in tree_currents}
    least = min(heights.values())
    minimal = [tree for tree, height in heights.items() if height == least]
    for tree in minimal:
        for link, direction in tree_currents[tree][source][target].items():
            current[link] = current.get(link, 0) + Fraction(sign * direction, len(minimal))


def cells():
    for a, b in combinations(range(len(links)), 2):
        for others in permutations(k for k in range(len(links)) if k not in (a, b)):
            for position in range(len(others) + 1):
                for j, k in combinations(energy, 2):
                    yield j, k, others[:position], a, b, others[position:]


for j, k, below, a, b, above in islice(cells(), 0, None, int(sys.argv[2])):
    current = {}
    add_flow(current, 1, (*below, a, b, *above), j, k)
    add_flow(current, -1, (*below, b, a, *above), j, k)
    row = {
        "energies": [energy[j], energy[k]],
        "below": [barrier[link] for link in below],
        "barriers": [barrier[a], barrier[b]],
        "above": [barrier[link] for link in above],
        "current": {links[link]["id"]: str(value) for link, value in current.items() if value},
    }
    print(json.dumps(row))
