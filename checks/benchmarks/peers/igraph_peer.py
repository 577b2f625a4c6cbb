"""Reads lines "n s t"; prints the diameter of each C_n(1, s, t) by igraph, then the seconds that they took."""

import sys
import time

import igraph

graphs = [tuple(map(int, line.split())) for line in sys.stdin]
start = time.perf_counter()
for n, s, t in graphs:
    graph = igraph.Graph(n, [(v, (v + jump) % n) for jump in (1, s, t) for v in range(n)])
    print(int(graph.eccentricity(0)))
print(time.perf_counter() - start)
