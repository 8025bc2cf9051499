"""Lists the spanning trees of a links.csv without parallel links by Sage's iterator, one a line as link ids."""

import csv
import sys

from sage.all import Graph

with open(sys.argv[1]) as file:
    graph = Graph([(int(row["from"][1:]), int(row["to"][1:]), row["id"]) for row in csv.DictReader(file)])
for tree in graph.spanning_trees(labels=True):
    print(" ".join(tree.edge_labels()))
