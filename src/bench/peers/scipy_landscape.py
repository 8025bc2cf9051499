"""Prints "link current" for the landscape in a folder: one SciPy spanning tree for each crossing, in doubles.

The times are given: driven node j hands the population to driven node j + 1 at t = (j + 1/2) / 100.
"""

import csv
import re
import sys
from collections import Counter

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order, minimum_spanning_tree


def read(name):
    with open(f"{sys.argv[1]}/{name}") as file:
        return list(csv.reader(file))[1:]


def phase(expression):
    numerator, denominator = re.search(r"t - (\d+)/(\d+)", expression).groups()
    return int(numerator) / int(denominator)


nodes, links = read("nodes.csv"), read("links.csv")
size = len(nodes)
wells = [node for _, node in sorted((phase(row[1]), k) for k, row in enumerate(nodes) if "cos" in row[1])]
tails = np.array([int(row[1][1:]) for row in links])
heads = np.array([int(row[2][1:]) for row in links])
resting = np.array([float(row[3].partition(" ")[0]) for row in links])
driven = [k for k, row in enumerate(links) if "sin" in row[3]]
phases = np.array([phase(links[k][3]) for k in driven])

# Parallel links share a matrix entry, which holds the lowest of their barriers.
keys = np.minimum(tails, heads) * size + np.maximum(tails, heads)
order = np.argsort(keys)
pairs, starts, counts = np.unique(keys[order], return_index=True, return_counts=True)
graph = csr_matrix((np.ones(len(pairs)), np.divmod(pairs, size)), shape=(size, size))

current = Counter()
for j, node in enumerate(wells):
    barriers = resting.copy()
    barriers[driven] += 0.9 * np.sin(2 * np.pi * ((j + 0.5) / len(wells) - phases))
    graph.data = np.minimum.reduceat(barriers[order], starts)
    target = wells[(j + 1) % len(wells)]
    _, toward = breadth_first_order(minimum_spanning_tree(graph), target, directed=False)
    while node != target:
        step = int(toward[node])
        pair = np.searchsorted(pairs, min(node, step) * size + max(node, step))
        link = min(order[starts[pair]:starts[pair] + counts[pair]], key=barriers.__getitem__)
        current[links[link][0]] += 1 if tails[link] == node else -1
        node = step
for link, value in current.items():
    print(link, value)
