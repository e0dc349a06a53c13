# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Disjoint paths in NetworkX graphs, each answer with a checked proof.

Each function reads the whole graph. For many questions, make a `Network`.
`s_path_packing` describes the arguments that they share.
"""

from collections.abc import Iterable
from typing import Any

import networkx as nx

from ._network import Callback, Network
from ._reading import Blocks, Graph, Values
from ._results import (Augmentation, Certificate, Items, MultiwayCut, Node,
                       Result, Verdict)

__all__ = [
    "Augmentation", "Certificate", "Items", "MultiwayCut", "Network", "Result",
    "Verdict", "all_pairs_edge_connectivity", "all_pairs_node_connectivity",
    "edge_disjoint_paths", "hitting_set", "least_shared_paths", "multiway_cut",
    "node_disjoint_paths", "s_path_packing", "t_path_packing", "verify"]


def s_path_packing(G: Graph, blocks: Blocks, disjoint: str = "node",
                   weight: Values = None, capacity: Values = None,
                   node_capacity: Values = None, cutoff: int | None = None,
                   time_limit: float | None = None, callback: Callback = None,
                   *, near_shortest: bool = False) -> Result:
    """The most paths that each join two blocks, through no other terminal.

    G
        Any NetworkX graph. Loops are ignored, and parallel edges all count.
        In a directed one, paths run from block 0 to block 1.
    blocks
        A dict from node to any hashable block, a list of sets of nodes, or
        the name of a node attribute.
    disjoint
        Paths share no "node", only their ends ("open"), or no "edge".
    weight
        If given, the paths have the least total weight. It is an attribute's
        name, a function of `(u, v, data)`, a dict or one number. A missing
        weight is 1, and None hides the edge. In a multigraph, the function
        is called for each edge, and `data` is `{key: attributes}`.
    capacity, node_capacity
        The most paths on each edge or node, in place of the limit that
        `disjoint` sets there. They take the forms of `weight`, with a
        function of `(v, data)` for nodes. A missing one is no limit, and
        under "open" a terminal has none unless it is 0.
    cutoff, time_limit
        Stop at so many paths, or with those in hand after so many seconds.
    callback
        It gets each `Augmentation`. An exception from it ends the call.
    near_shortest
        With three or more blocks the least weight may take long to prove.
        This settles for a short packing.

    >>> G = nx.Graph([("a", 1), ("b", 1), ("b", 2), ("c", 2), ("d", 2)])
    >>> result = s_path_packing(G, [{"a", "d"}, {"b"}, {"c"}])
    >>> sorted(result), result.is_maximum
    ([['a', 1, 'b'], ['d', 2, 'c']], True)
    """
    return Network(G, weight, capacity, node_capacity).solve(
        blocks, disjoint, cutoff, time_limit, callback,
        near_shortest=near_shortest)


def t_path_packing(G: Graph, terminals: Iterable[Node], *arguments: Any,
                   **options: Any) -> Result:
    """`s_path_packing`, where each terminal is a block. `G` is undirected.

    >>> sorted(map(sorted, t_path_packing(nx.path_graph(5), [0, 2, 3, 4])))
    [[0, 1, 2], [3, 4]]
    """
    _require_undirected(G)
    return s_path_packing(G, {v: v for v in terminals}, *arguments, **options)


def node_disjoint_paths(G: Graph, s: Node, t: Node, *, weight: Values = None,
                        capacity: Values = None, node_capacity: Values = None,
                        cutoff: int | None = None,
                        time_limit: float | None = None,
                        callback: Callback = None) -> Result:
    """The most paths from `s` to `t` that share no other node.

    An edge from `s` to `t` is one path. If there is no path, it raises
    NetworkXNoPath. The options are those of `s_path_packing`.

    >>> result = node_disjoint_paths(nx.wheel_graph(6), 1, 2, weight="weight")
    >>> sorted(result), result.length
    ([[1, 0, 2], [1, 2], [1, 5, 4, 3, 2]], 7)
    """
    return Network(G, weight, capacity, node_capacity).routes(
        s, t, cutoff=cutoff, time_limit=time_limit, callback=callback)


def edge_disjoint_paths(G: Graph, s: Node, t: Node, *, weight: Values = None,
                        capacity: Values = None, node_capacity: Values = None,
                        cutoff: int | None = None,
                        time_limit: float | None = None,
                        callback: Callback = None) -> Result:
    """The same for paths that share no edge, or with `capacity` a flow.

    >>> result = edge_disjoint_paths(nx.path_graph(3), 0, 2, capacity=500)
    >>> result.paths, result.counts, len(result)
    ([[0, 1, 2]], [500], 500)
    """
    return Network(G, weight, capacity, node_capacity).routes(
        s, t, disjoint="edge", cutoff=cutoff, time_limit=time_limit,
        callback=callback)


def least_shared_paths(G: Graph, s: Node, t: Node, k: int = 2, *,
                       weight: Values = None, capacity: Values = None,
                       node_capacity: Values = None, **options: Any) -> Result:
    """`k` paths from `s` to `t`, even if they cannot be disjoint.

    They have the fewest extra uses of edges, then of nodes, and then the
    least weight. Further options are those of `Network.routes`.

    >>> least_shared_paths(nx.lollipop_graph(3, 1), 0, 3).shared
    Items(nodes={2}, edges={(2, 3)})
    """
    return Network(G, weight, capacity, node_capacity).routes(
        s, t, k, **options)


def all_pairs_node_connectivity(G: Graph, nbunch: Iterable[Node] | None = None
                                ) -> dict[Node, dict[Node, int]]:
    """`[s][t]` is the number of `node_disjoint_paths`, within `nbunch`.

    >>> all_pairs_node_connectivity(nx.lollipop_graph(3, 1))[0]
    {1: 2, 2: 2, 3: 1}
    """
    return Network(G).all_pairs(nbunch)


def all_pairs_edge_connectivity(G: Graph, nbunch: Iterable[Node] | None = None
                                ) -> dict[Node, dict[Node, int]]:
    """The same for `edge_disjoint_paths`."""
    return Network(G).all_pairs(nbunch, "edge")


def hitting_set(G: Graph, blocks: Blocks, disjoint: str = "node", *,
                capacity: Values = None, node_capacity: Values = None
                ) -> Items:
    """Nodes and edges that meet every path between two blocks.

    Their limits sum to at most twice the most paths. Terminals may be in it.

    >>> hitting_set(nx.star_graph(4), [{1, 2}, {3, 4}])
    Items(nodes={0}, edges=set())
    """
    return Network(G, None, capacity, node_capacity).hitting_set(
        blocks, disjoint)


def multiway_cut(G: Graph, blocks: Blocks, weight: Values = 1) -> MultiwayCut:
    """Non-terminals that separate b blocks, within 2 - 2/b of the lightest.

    `G` is undirected. `weight` gives the nodes whole numbers, in the forms
    of `node_capacity`. A missing one is 1, and infinity forbids the node.

    >>> multiway_cut(nx.path_graph(5), [{0}, {4}], {1: 7, 2: 5, 3: 6})
    MultiwayCut(nodes={2}, weight=5, lower_bound=5.0)
    """
    _require_undirected(G)
    return Network(G)._multiway_cut(blocks, 1 if weight is None else weight)


def verify(G: Graph, blocks: Blocks, paths: Result | Iterable[Iterable[Node]],
           disjoint: str = "node", weight: Values = None,
           capacity: Values = None, node_capacity: Values = None, *,
           k: int | None = None) -> Verdict:
    """Checks anyone's lists of nodes, or a `Result` and all its proofs.

    The other arguments state the question. Routes from s to t have the
    blocks `[{s}, {t}]`, and are "open" or "edge" disjoint. With `k`, up to
    so many may share. A result's `bottleneck` and `shared` are not checked.

    >>> G = nx.cycle_graph(4)
    >>> bool(verify(G, [{0}, {2}], nx.node_disjoint_paths(G, 0, 2), "open"))
    True
    >>> verify(G, [{0}, {2}], [[0, 2]]).message
    'path 0 steps from vertex 0 to vertex 2, but no edge joins them'
    """
    return Network(G, weight, capacity, node_capacity).verify(
        blocks, paths, disjoint, k=k)


def _require_undirected(G: Graph) -> None:
    if nx.is_directed(G):
        raise nx.NetworkXNotImplemented("not implemented for directed type")
