# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""What the functions return. All of it is plain data, which can be pickled."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

# Any hashable values. Typed more closely, a result's nodes would need a cast.
Node = Any
Block = Any
# (u, v), or (u, v, key) in a multigraph.
Edge = tuple[Any, ...]


class Items(NamedTuple):
    """Some nodes and some edges, the latter as `G.edges` lists them."""

    nodes: set[Node]
    edges: set[Edge]


class Certificate(NamedTuple):
    """The proof that no packing is larger, as the manual defines it.

    If `rest` holds a block, its region also has every node that is not
    listed, here or in `unplaced`.
    """

    cut: Items
    regions: dict[Block, Items]
    rest: list[Block]
    unplaced: set[Node]


@dataclass(frozen=True)
class Result:
    """Checked paths. In `len` and in a loop, each counts once for each use.

    paths, edge_paths
        Each distinct path, as its nodes, and as edges that point along it.
    counts
        How often each is used: 1, unless capacities or `k` allow more.
    length
        The total weight, or without weights the number of edges.
    is_maximum, certificate
        Whether no more paths fit, and the proof or None. It is not claimed
        at a cutoff, at the time limit, or for `k` routes.
    is_shortest, length_proof
        Whether no such number of paths is shorter, and the proof.
    bottleneck
        No further path fits unless one of these gains capacity.
    shared
        What `k` routes use beyond its limit.
    """

    paths: list[list[Node]]
    edge_paths: list[list[Edge]] = field(repr=False)
    counts: list[int]
    length: float
    is_maximum: bool
    is_shortest: bool
    bottleneck: Items = field(repr=False)
    shared: Items = field(repr=False)
    certificate: Certificate | None = field(repr=False)
    length_proof: list[int] = field(repr=False)

    def __len__(self) -> int:
        return sum(self.counts)

    def __iter__(self) -> Iterator[list[Node]]:
        for path, count in zip(self.paths, self.counts):
            for _ in range(count):
                yield path


class Augmentation(NamedTuple):
    """The terminals `source` and `target` each end `gain` more paths.

    There are now `size`. The edges `added` gain so many, and those `removed`
    lose them. `walk` is the augmenting walk, if the method has one.
    """

    size: int
    source: Node
    target: Node
    gain: int
    added: list[Edge]
    removed: list[Edge]
    walk: list[Edge]


class MultiwayCut(NamedTuple):
    """Nodes and their total weight. No cut weighs less than `lower_bound`."""

    nodes: set[Node]
    weight: int
    lower_bound: float


class Verdict(NamedTuple):
    """It is true if nothing is wrong. If not, `message` names the fault."""

    is_valid: bool
    message: str

    def __bool__(self) -> bool:
        return self.is_valid
