# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Seeded random graphs, and answers that owe nothing to the module."""

import os
import random
from itertools import combinations

import networkx as nx

SEEDS = range(max(1, round(60 * float(os.environ.get("MADER_TEST_SCALE", 1)))))
SIMPLE = [nx.Graph, nx.DiGraph]
UNDIRECTED = [nx.Graph, nx.MultiGraph]
KINDS = SIMPLE + [nx.MultiGraph, nx.MultiDiGraph]

# Some look alike, and no two of different types can be sorted.
NAMES = [1, "1", (1,), (1, "1"), -1, "NA", "", 2.5, frozenset([1]), (0, 0),
         0, b"1"]


def random_graph(kind, seed, most_nodes=len(NAMES), most_degree=3):
    """It has loops, and some edges lack the weight w or the capacity c."""
    rng = random.Random(seed)
    nodes = rng.sample(NAMES, rng.randint(4, most_nodes))
    G = kind()
    G.add_nodes_from(nodes)
    for i in range(rng.randint(len(nodes), most_degree * len(nodes))):
        data = {"w": rng.randint(0, 9), "c": rng.randint(0, 4)}
        data = {name: x for name, x in data.items() if rng.random() < 0.9}
        key = {"key": f"k{i}"} if G.is_multigraph() else {}
        G.add_edge(rng.choice(nodes), rng.choice(nodes), **key, **data)
    return G, nodes, rng


def flow_network(G, s, t, disjoint, capacity=None):
    """Each node is an arc, and each edge passes through a node of its own."""
    H = nx.DiGraph()
    for v in G:
        is_free = disjoint == "edge" or v in (s, t)
        H.add_edge(("in", v), ("out", v), **{} if is_free else {"capacity": 1})
    for i, (u, v, data) in enumerate(G.edges(data=True)):
        room = data.get(capacity, float("inf")) if capacity else 1
        for j, (a, b) in enumerate([(u, v), (v, u)][:2 - G.is_directed()]):
            H.add_edge(("out", a), (i, j), capacity=room,
                       weight=data.get("w", 1))
            H.add_edge((i, j), ("in", b))
    return H, ("out", s), ("in", t)


def most_routes(G, s, t, disjoint, capacity=None):
    return nx.maximum_flow_value(*flow_network(G, s, t, disjoint, capacity))


def least_weight(G, s, t, disjoint, count):
    H, source, sink = flow_network(G, s, t, disjoint)
    H.nodes[source]["demand"], H.nodes[sink]["demand"] = -count, count
    return nx.min_cost_flow_cost(H)


def edge_name(G, e):
    return (e[:2] if G.is_directed() else frozenset(e[:2]), *e[2:])


def weight_of(G, paths):
    return sum(G.edges[e].get("w", 1) for path in paths for e in path)


def s_paths(G, blocks):
    """Every path between two blocks, as its edges."""
    for s, t in combinations(blocks, 2):
        if blocks[s] != blocks[t]:
            inner = [v for v in G if v not in blocks]
            yield from nx.all_simple_edge_paths(
                G.subgraph([s, t, *inner]), s, t)


def best_packing(G, blocks, disjoint):
    """The most paths and their least weight, by trying every packing."""
    best = {frozenset(): (0, 0)}
    for path in s_paths(G, blocks):
        uses = {("edge", edge_name(G, e)) for e in path}
        if disjoint != "edge":
            uses |= {("node", v) for e in path for v in e[:2]
                     if disjoint == "node" or v not in blocks}
        for used, (size, gain) in list(best.items()):
            if not used & uses:
                value = size + 1, gain - weight_of(G, [path])
                best[used | uses] = max(best.get(used | uses, value), value)
    size, gain = max(best.values())
    return size, -gain
