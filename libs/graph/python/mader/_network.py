# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The network: every question passes through it to the library."""

import math
import re
import threading
from collections.abc import Callable, Iterable
from typing import Any

import networkx as nx

from . import _core
from ._reading import (Blocks, Graph, Numbering, Step, Values, convert,
                       length, limit, number)
from ._results import (Augmentation, Block, Certificate, Edge, Items,
                       MultiwayCut, Node, Result, Verdict)

Callback = Callable[[Augmentation], object] | None

# The values of mader_disjoint and mader_goal, in their order.
DISJOINT = ["node", "open", "edge"]
MOST, NEAR_SHORTEST, SHORTEST = range(3)


def make_query(terminals: dict[int, int], disjoint: str, goal: int = MOST,
               k: int | None = None, cutoff: int | None = None) -> Any:
    if disjoint not in DISJOINT:
        raise ValueError(f"disjoint is {disjoint!r}, not one of {DISJOINT}")
    if k is not None and cutoff is not None:
        raise ValueError("give k or cutoff, but not both")
    if k and len(set(terminals.values())) > 2:
        raise ValueError("k is for two blocks")
    least = 0 if k is None else convert(limit, [k], "k")[0]
    most, = convert(limit, [math.inf if cutoff is None else cutoff], "cutoff")
    return _core.Query(list(terminals.items()), DISJOINT.index(disjoint),
                       goal, least, most if k is None else least)


def nodes_of(path: list[Edge]) -> list[Node]:
    return [e[0] for e in path[:1]] + [e[1] for e in path]


class Network:
    """A graph that is read once, so a small question costs what it touches.

    The arguments are those of `s_path_packing`. Later changes to the edges,
    weights and capacities of `G` are not seen. Threads take turns at one
    network, and a callback may not call it.

    >>> net = Network(nx.cycle_graph(5))
    >>> sorted(net.routes(0, 2))
    [[0, 1, 2], [0, 4, 3, 2]]
    >>> net.close(3, 4)
    >>> net.routes(0, 2).paths
    [[0, 1, 2]]
    """

    def __init__(self, G: Graph, weight: Values = None,
                 capacity: Values = None, node_capacity: Values = None
                 ) -> None:
        self._graph = g = Numbering(G)
        lengths = [] if weight is None else convert(
            length, g.edge_values(weight, 1), "the weight of edge {}", g.edge)
        capacities = [] if capacity is None else convert(
            limit, g.edge_values(capacity, math.inf),
            "the capacity of edge {}", g.edge)
        self._hidden = {i for i, x in enumerate(lengths) if x is None}
        self._lengths = [x or 0 for x in lengths]
        self._is_float = float in map(type, lengths)
        self._has_weight = weight is not None
        kind = "Float" * self._is_float + "Di" * g.is_directed + "Graph"
        self._core = getattr(_core, kind)(
            len(g.nodes), g.sources, g.targets, self._lengths, capacities,
            [] if node_capacity is None
            else g.node_limits(node_capacity, math.inf, "capacity"))
        self._core.set_closed([], list(self._hidden), True)
        self._lock = threading.RLock()
        self._is_busy = False

    def solve(self, blocks: Blocks, disjoint: str = "node",
              cutoff: int | None = None, time_limit: float | None = None,
              callback: Callback = None, *, k: int | None = None,
              near_shortest: bool = False) -> Result:
        """As `s_path_packing`. With two blocks, `k` is as in `routes`."""
        g = self._graph

        def report(size: int, s: int, t: int, gain: int, *edges: list[Step]
                   ) -> None:
            assert callback is not None
            callback(Augmentation(
                size, g.nodes[s], g.nodes[t], gain, *map(g.named, edges)))

        goal = NEAR_SHORTEST if near_shortest else (
            SHORTEST if self._has_weight or k else MOST)
        terminals, names = g.terminals(blocks)
        (found, is_maximum, is_shortest, proof, bottleneck, shared,
         (cut, regions, rest, unplaced)) = self._call(
            "solve", make_query(terminals, disjoint, goal, k, cutoff),
            math.inf if time_limit is None
            else convert(number, [time_limit], "time_limit")[0],
            None if callback is None else report)
        # Each path starts in the block that was given first.
        edge_paths = [g.named(p if terminals[p[0][0]] < terminals[p[-1][1]]
                              else [(v, u, i) for u, v, i in reversed(p)])
                      for p, _ in found]
        name = list(names)
        return Result(
            list(map(nodes_of, edge_paths)), edge_paths,
            [count for _, count in found], self._length(found), is_maximum,
            is_shortest, g.items(*bottleneck), g.items(*shared),
            Certificate(g.items(*cut),
                        {name[b]: g.items(*x) for b, x in regions.items()},
                        [name[b] for b in rest], g.items(unplaced, []).nodes)
            if is_maximum else None, proof)

    def routes(self, s: Node, t: Node, k: int | None = None, *,
               disjoint: str = "node", cutoff: int | None = None,
               time_limit: float | None = None, callback: Callback = None
               ) -> Result:
        """As `node_disjoint_paths`, or with `k` as `least_shared_paths`.

        Routes share their ends, and with `disjoint="edge"` any node.
        """
        if self._graph.node(s) == self._graph.node(t):
            raise nx.NetworkXError(f"source and sink are the same node, {s!r}")
        result = self.solve([[s], [t]], "open" if disjoint == "node"
                            else disjoint, cutoff, time_limit, callback, k=k)
        if result.is_maximum and not result:
            raise nx.NetworkXNoPath(f"no path from {s!r} to {t!r}")
        return result

    def all_pairs(self, nbunch: Iterable[Node] | None = None,
                  disjoint: str = "node") -> dict[Node, dict[Node, int]]:
        """`[s][t]` is the most routes, for each two nodes of `nbunch`."""
        g = self._graph
        sites = list(dict.fromkeys(
            map(g.node, g.nodes if nbunch is None else nbunch)))
        query = make_query({}, "open" if disjoint == "node" else disjoint)
        table = self._call("all_pairs", sites, query)
        return {g.nodes[s]: {g.nodes[t]: paths
                             for t, paths in zip(sites, row) if t != s}
                for s, row in zip(sites, table)}

    def hitting_set(self, blocks: Blocks, disjoint: str = "node") -> Items:
        """As `mader.hitting_set`."""
        query = make_query(self._graph.terminals(blocks)[0], disjoint)
        return self._graph.items(*self._call("hitting_set", query))

    def verify(self, blocks: Blocks, paths: Result | Iterable[Iterable[Node]],
               disjoint: str = "node", *, k: int | None = None) -> Verdict:
        """As `mader.verify`, with what is closed now."""
        g = self._graph
        terminals, names = g.terminals(blocks)
        query = make_query(terminals, disjoint, SHORTEST, k)
        try:
            claims = self._claims(paths, names) if isinstance(paths, Result) \
                else ("verify_nodes", [list(map(g.node, p)) for p in paths])
        except nx.NetworkXError as fault:
            return Verdict(False, str(fault))
        return Verdict(*self._call(
            claims[0], query, *claims[1:], lambda v: repr(g.nodes[v])))

    def close(self, *item: Node) -> None:
        """No path uses the node `close(v)`, or the edge `close(u, v[, key])`.

        Without a key, it closes all parallel edges. In a directed graph, it
        leaves those from v to u open.
        """
        self._set_closed(item, True)

    def reopen(self, *item: Node) -> None:
        """Undoes `close`."""
        self._set_closed(item, False)

    def _set_closed(self, item: Edge, is_closed: bool) -> None:
        if len(item) == 1:
            self._call("set_closed", [self._graph.node(*item)], [], is_closed)
        else:
            edges = set(self._graph.parallel(item)) - self._hidden
            self._call("set_closed", [], list(edges), is_closed)

    def _multiway_cut(self, blocks: Blocks, weight: Values) -> MultiwayCut:
        g = self._graph
        terminals, _ = g.terminals(blocks)
        block = [terminals.get(v, -1) for v in range(len(g.nodes))]
        for i, (u, v) in enumerate(zip(g.sources, g.targets)):
            if -1 != block[u] != block[v] != -1:
                raise ValueError("no nodes separate the blocks, since the "
                                 f"edge {g.edge(i)} joins two of them")
        nodes, *weights = self._call(
            "multiway_cut", block, g.node_limits(weight, 1, "weight"))
        return MultiwayCut(g.items(nodes, []).nodes, *weights)

    def _length(self, paths: list[tuple[list[Step], int]]) -> float:
        """It is exact for whole weights, and otherwise well rounded."""
        if not self._has_weight:
            return sum(len(path) * count for path, count in paths)
        terms = [self._lengths[step[2]] * count
                 for path, count in paths for step in path]
        return math.fsum(terms) if self._is_float else sum(terms)

    def _claims(self, result: Result, names: dict[Block, int]
                ) -> tuple[Any, ...]:
        """What the library is to verify. What it cannot is checked here."""
        g = self._graph
        if (result.paths != list(map(nodes_of, result.edge_paths))
                or len(result.counts) != len(result.paths)
                or not all(0 < count < 2**63 for count in result.counts)):
            raise nx.NetworkXError("paths, edge_paths and counts do not agree")
        paths = list(zip(map(g.steps, result.edge_paths), result.counts))
        if self._length(paths) != result.length:
            raise nx.NetworkXError(f"the length is {self._length(paths)}, "
                                   f"not {result.length}")
        certificate = None
        if result.is_maximum:
            if result.certificate is None:
                raise nx.NetworkXError("the certificate is missing")
            cut, regions, rest, unplaced = result.certificate
            certificate = (
                g.numbered(cut),
                {names.get(b, -1): g.numbered(x) for b, x in regions.items()},
                [names.get(b, -1) for b in rest], list(map(g.node, unplaced)))
        return ("verify_edges", paths, certificate,
                result.length_proof if result.is_shortest else None)

    def _call(self, method: str, *arguments: Any) -> Any:
        """The one way into the library, which serves one call at a time."""
        with self._lock:
            if self._is_busy:
                raise RuntimeError("this Network is in the middle of a "
                                   "search, so its callback cannot call it")
            try:
                self._is_busy = True
                return getattr(self._core, method)(*arguments)
            except _core.Unbounded as error:
                path = [self._graph.nodes[int(v)]
                        for v in re.findall(r"\d+", str(error))]
                raise nx.NetworkXUnbounded(
                    f"nothing has a limit on the path {path!r}") from None
            finally:
                self._is_busy = False
