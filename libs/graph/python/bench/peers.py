# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Prints each peer's CPU time over ours, for disjoint paths between two nodes.

"Once" starts from a NetworkX graph, so it includes our conversion. "Again"
reuses a Network, NetworkX's auxiliary and residual graphs, or igraph's graph.
igraph only counts the paths, and has a second figure for "once" in which its
conversion is free. NetworkX gets the fastest of its flow functions. A time is
the best of up to three rounds. With --smoke, small graphs check the answers.
"""

import random
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import igraph
import networkx as nx
from networkx.algorithms import connectivity, flow

import mader

FLOWS = [flow.edmonds_karp, flow.shortest_augmenting_path,
         flow.boykov_kolmogorov, flow.dinitz, flow.preflow_push]
Pairs = list[tuple[Any, Any]]
Solver = Callable[[Any, Any], int]


def cases(side: int) -> Iterator[tuple[str, Any, Pairs]]:
    rng = random.Random(2)  # The seed 1 would repeat the edges of a graph.
    grid = nx.grid_2d_graph(side, 2 * side)
    yield "grid, far", grid, [((1, 1), (side - 2, 2 * side - 2))]
    yield "grid, near", grid, [((side // 2, side), (side // 2 + 3, side + 3))]
    n = len(grid)
    for name, G in [("regular", nx.random_regular_graph(6, n, seed=1)),
                    ("directed", nx.gnm_random_graph(n, 8 * n, 1, True))]:
        # igraph refuses adjacent ends.
        pairs = (rng.sample(range(n), 2) for _ in range(9))
        yield name, G, [(s, t) for s, t in pairs
                        if not G.has_edge(s, t) and nx.has_path(G, s, t)][:2]


def measure(solve: Solver, pairs: Pairs, answers: set[Any]) -> float:
    times: list[float] = []
    while len(times) < 3 and sum(times) < 1:
        start = time.process_time()
        answers.add(tuple(solve(s, t) for s, t in pairs))
        times.append(time.process_time() - start)
    return min(times) / len(pairs)


def compare(name: str, G: Any, pairs: Pairs, kind: str) -> None:
    answers: set[Any] = set()
    seconds = partial(measure, pairs=pairs, answers=answers)
    ours, theirs = (getattr(m, f"{kind}_disjoint_paths") for m in (mader, nx))
    index = {v: i for i, v in enumerate(G)}

    def convert() -> Any:
        """This is faster than igraph's from_networkx."""
        ids = {v: i for i, v in enumerate(G)}
        return igraph.Graph(len(G), [(ids[u], ids[v]) for u, v in G.edges],
                            G.is_directed())

    def count(g: Any, s: Any, t: Any) -> int:
        method = g.edge_connectivity if kind == "edge" \
            else g.vertex_connectivity
        return int(method(index[s], index[t], checks=False))

    def networkx(**options: Any) -> float:
        return seconds(lambda s, t: len(list(theirs(G, s, t, **options))))

    H = getattr(connectivity, f"build_auxiliary_{kind}_connectivity")(G)
    R = flow.build_residual_network(H, "capacity")
    reused, best = min(
        (networkx(flow_func=f, auxiliary=H, residual=R), i)
        for i, f in enumerate(FLOWS))
    # The collector would walk these in every later measurement.
    del H, R
    net = mader.Network(G)
    once = seconds(lambda s, t: len(ours(G, s, t)))
    again = seconds(lambda s, t: len(net.routes(s, t, disjoint=kind)))
    built = seconds(partial(count, convert()))
    ratios = [networkx(flow_func=FLOWS[best]) / once,
              seconds(lambda s, t: count(convert(), s, t)) / once,
              built / once, reused / again, built / again]
    if len(answers) != 1:
        sys.exit(f"{name}, {kind}: the solvers disagree: {answers}")
    print(f"{name:11}{kind:5}", *(f"{x:9.1f}" for x in ratios),
          f"{once * 1000:9.1f}{again * 1000:9.2f}", flush=True)


def main() -> None:
    print(f"NetworkX {nx.__version__}, igraph {igraph.__version__}")
    print(f"{'':16}", *(f"{x:>9}" for x in [
        "Once:", "", "igraph,", "Again:", ""]), "  Our ms:")
    print(f"{'':16}", *(f"{x:>9}" for x in [
        "NetworkX", "igraph", "built", "NetworkX", "igraph"]),
        f"{'once':>9}{'again':>9}")
    for case in cases(10 if "--smoke" in sys.argv else 100):
        for kind in ["node", "edge"]:
            compare(*case, kind)


if __name__ == "__main__":
    main()
