"""Reads lines "Circulant n s t ...", "EJ c d" or "Gaussian a b"; prints the spheres about a vertex of each, by igraph."""

import sys

import igraph


def circulant(n: int, *jumps: int) -> igraph.Graph:
    return igraph.Graph(n, [(v, (v + jump) % n) for jump in jumps for v in range(n)])


def lattice(trace: int, c: int, d: int) -> igraph.Graph:
    """Z[t] modulo c + dt, where t^2 = trace*t - 1. A class is named by its product with the conjugate, modulo the norm."""
    norm = c * c + trace * c * d + d * d
    units = [(1, 0), (0, 1)] + [(-1, 1)] * trace
    steps = [(x * (c + trace * d) + y * d, y * c - x * d) for x, y in units]
    classes, numbers, edges = [(0, 0)], {(0, 0): 0}, []
    for number, (x, y) in enumerate(classes):
        for dx, dy in steps:
            neighbour = ((x + dx) % norm, (y + dy) % norm)
            if neighbour not in numbers:
                numbers[neighbour] = len(classes)
                classes.append(neighbour)
            edges.append((number, numbers[neighbour]))
    return igraph.Graph(len(classes), edges)


for line in sys.stdin:
    family, *words = line.split()
    arguments = map(int, words)
    graph = circulant(*arguments) if family == "Circulant" else lattice(int(family == "EJ"), *arguments)
    # The layers of the search are given by where each starts in the list of the vertices reached.
    _, starts, _ = graph.bfs(0)
    print([end - start for start, end in zip(starts, starts[1:])])
