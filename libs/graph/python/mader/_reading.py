# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Reads NetworkX's graphs, attributes and arguments, and refuses bad ones."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from functools import cached_property
from math import inf, nan
from numbers import Integral, Number, Real
from typing import Any

import networkx as nx

from ._core import UNLIMITED
from ._results import Block, Edge, Items, Node

# Any of NetworkX's graphs, which have no annotations of their own.
Graph = Any
Blocks = Mapping[Node, Block] | Iterable[Iterable[Node]] | str
Values = str | float | Mapping[Any, float] | Callable[..., Any] | None
# An edge in numbers: its source, its target and its own.
Step = tuple[int, int, int]


class NodeNotFound(nx.NodeNotFound, nx.NetworkXError):  # type: ignore[misc]
    """NetworkX raises the one for shortest paths, the other for disjoint."""


def number(x: Any) -> float:
    """`x` as an int or a float. Like the next two, it is for `convert`."""
    value: float = x
    # The built-in types come first, since the abstract ones are slow to test.
    if type(x) is not int and type(x) is not float:
        value = (int(x) if isinstance(x, Integral) else
                 float(x) if isinstance(x, (Real, Decimal)) else nan)
    if value >= 0:
        return value
    raise ValueError("not a number >= 0")


def limit(x: Any) -> int:
    """A number of paths, or infinity."""
    value = number(x)
    if value == inf:
        return UNLIMITED
    if value % 1:
        raise ValueError("not whole: round it, or choose a smaller unit")
    return min(int(x), UNLIMITED - 1)


def length(x: Any) -> float | None:
    """A weight. As in NetworkX, None hides the edge."""
    value = x if x is None else number(x)
    if value == inf or isinstance(value, int) and value >> 63:
        raise ValueError("too large: to hide the edge, give it None")
    return value


def convert(kind: Callable[[Any], Any], values: list[Any], what: str,
            owner: Callable[[int], Any] = int) -> list[Any]:
    """Applies `kind`. The format `what` names a bad value by its `owner`."""
    done: list[Any] = []
    try:
        done.extend(map(kind, values))
    except ValueError as fault:
        raise ValueError(f"{what.format(owner(len(done)))} is "
                         f"{values[len(done)]!r}, which is {fault}") from None
    return done


def look_up(given: Values, missing: float, data: list[Any],
            places: Callable[[Any], list[int]]) -> list[Any]:
    """A value for each node or edge, whose attributes are `data`."""
    if isinstance(given, Number):
        return [given] * len(data)
    if isinstance(given, Mapping):
        values = {i: x for item, x in given.items() for i in places(item)}
        return [values.get(i, missing) for i in range(len(data))]
    return [each.get(given, missing) for each in data]


class Numbering:
    """The nodes and edges of a graph, numbered in the graph's own order."""

    def __init__(self, G: Graph) -> None:
        if not isinstance(G, nx.Graph):
            raise TypeError(f"G is a {type(G).__name__}, not a NetworkX graph")
        self.graph = G
        self.is_directed: bool = G.is_directed()
        self.nodes = list(G)
        self.index = index = {v: i for i, v in enumerate(self.nodes)}
        # This is most of a single question's time. G.edges takes twice as
        # long, and a tuple for each edge would wake the garbage collector.
        self.sources: list[int] = []
        self.targets: list[int] = []
        self.keys: list[Any] = []
        self.data: list[Any] = []
        is_multigraph = G.is_multigraph()
        for node, row in G.adjacency():
            u = index[node]
            first = 0 if self.is_directed else u
            for neighbour, data in row.items():
                if (v := index[neighbour]) < first:
                    continue
                if is_multigraph:
                    self.keys += data
                for each in data.values() if is_multigraph else (data,):
                    self.sources.append(u)
                    self.targets.append(v)
                    self.data.append(each)

    def edge(self, i: int) -> Edge:
        return self.named([(self.sources[i], self.targets[i], i)])[0]

    def node(self, v: Node) -> int:
        try:
            return self.index[v]
        except (KeyError, TypeError):
            raise NodeNotFound(f"node {v!r} not in graph") from None

    @cached_property
    def _edge_index(self) -> dict[Edge, list[int]]:
        index: dict[Edge, list[int]] = {}
        for i, e in enumerate(map(self.edge, range(len(self.data)))):
            back = e if self.is_directed else (e[1], e[0], *e[2:])
            for name in {e, e[:2], back, back[:2]}:
                index.setdefault(name, []).append(i)
        return index

    def parallel(self, e: Edge) -> list[int]:
        """The edge, or without a key all from the one node to the other."""
        if e not in self._edge_index:
            raise nx.NetworkXError(f"edge {e!r} not in graph")
        return self._edge_index[e]

    def steps(self, edges: Iterable[Edge]) -> list[Step]:
        return [(self.node(e[0]), self.node(e[1]), self.parallel(e)[0])
                for e in edges]

    def named(self, steps: list[Step]) -> list[Edge]:
        return [(self.nodes[u], self.nodes[v], *self.keys[i:i + 1])
                for u, v, i in steps]

    def items(self, nodes: list[int], steps: list[Step]) -> Items:
        return Items({self.nodes[v] for v in nodes},
                     {self.edge(step[2]) for step in steps})

    def numbered(self, items: Items) -> tuple[list[int], list[Step]]:
        return [self.node(v) for v in items.nodes], self.steps(items.edges)

    def edge_values(self, given: Values, missing: float) -> list[Any]:
        if callable(given):
            # For a multigraph, NetworkX passes a dict from keys to attributes.
            return [given(*self.edge(i)[:2],
                          {self.keys[i]: data} if self.keys else data)
                    for i, data in enumerate(self.data)]
        return look_up(given, missing, self.data, self.parallel)

    def node_limits(self, given: Values, missing: float, what: str
                    ) -> list[int]:
        data = [self.graph.nodes[v] for v in self.nodes]
        return convert(
            limit, list(map(given, self.nodes, data)) if callable(given)
            else look_up(given, missing, data, lambda v: [self.node(v)]),
            f"the {what} of node {{!r}}", self.nodes.__getitem__)

    def terminals(self, blocks: Blocks
                  ) -> tuple[dict[int, int], dict[Block, int]]:
        """The block of each terminal, in numbers, and each block's number."""
        names: dict[Block, int] = {0: 0, 1: 1} if self.is_directed else {}
        terminals: dict[int, int] = {}
        for v, block in self._members(blocks):
            try:
                b = names.setdefault(block, len(names))
            except TypeError:
                raise ValueError(f"the block of node {v!r} is {block!r}, "
                                 "which is not hashable") from None
            if block != block:
                raise ValueError(f"the block of node {v!r} is NaN")
            if terminals.setdefault(self.node(v), b) != b:
                raise ValueError(f"node {v!r} is in two blocks")
            if self.is_directed and b > 1:
                raise nx.NetworkXNotImplemented(
                    f"node {v!r} has the block {block!r}, but directed paths "
                    "run from block 0 to block 1: pass [sources, sinks], or "
                    "G.to_undirected()")
        return terminals, names

    def _members(self, blocks: Blocks) -> Iterable[tuple[Node, Block]]:
        if isinstance(blocks, str):
            found = nx.get_node_attributes(self.graph, blocks)
            if self.nodes and not found:
                raise ValueError(f"no node has the attribute {blocks!r}")
            yield from found.items()
        elif isinstance(blocks, Mapping):
            yield from blocks.items()
        else:
            for block, nodes in enumerate(blocks):
                if isinstance(nodes, str) or not isinstance(nodes, Iterable):
                    raise ValueError(
                        f"block {block} is {nodes!r}, not a set of nodes")
                yield from ((v, block) for v in nodes)
