# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The forms that arguments take, and what is refused."""

import pickle
import re
from decimal import Decimal
from fractions import Fraction
from math import inf, nan

import networkx as nx
import numpy as np
import pytest

import mader

each = pytest.mark.parametrize
ENDS = [{"s"}, {"t"}]


def triangle(kind=nx.Graph, **data):
    """The edge from s to t has `data`."""
    return kind([("s", "t", data), ("s", "m", {}), ("m", "t", {})])


def refused(error, words):
    return pytest.raises(error, match=re.escape(words))


@each("blocks", [
    {"s": -1, "t": None}, [{"s"}, {"t"}], (["s", "s"], [], ["t"]), "role"])
def test_forms_of_blocks(blocks):
    G = triangle()
    nx.set_node_attributes(G, {"s": 0, "t": ""}, "role")
    assert len(mader.s_path_packing(G, blocks, "open")) == 2


@each("three", [3, 3.0, np.int8(3), np.uint64(3), np.float32(3), Decimal(3),
                np.float64(3), Fraction(3)])
def test_kinds_of_numbers(three):
    G = triangle(x=three)
    assert mader.node_disjoint_paths(G, "s", "t", weight="x").length == 5
    assert len(mader.node_disjoint_paths(G, "s", "t", capacity="x")) == 4
    assert len(mader.edge_disjoint_paths(G, "s", "t", capacity=three)) == 6
    assert len(mader.edge_disjoint_paths(
        G, "s", "t", capacity=inf, cutoff=three)) == 3


@each("kind", [int, np.int64])
def test_whole_weights_stay_exact(kind):
    G = nx.MultiGraph()
    for key, extra in enumerate([2, 1, 3]):
        G.add_edge(0, 1, key, w=kind(2**60 + extra))
    result = mader.edge_disjoint_paths(G, 1, 0, weight="w", cutoff=1)
    assert result.edge_paths == [[(1, 0, 1)]]
    assert result.length == 2**60 + 1 and type(result.length) is int


def test_huge_capacities():
    G = nx.path_graph(9)
    result = mader.edge_disjoint_paths(G, 0, 8, capacity=2**61)
    assert (len(result), result.length) == (2**61, 2**64)
    assert next(iter(result)) == list(G)
    with refused(ValueError, "63 bits"):
        mader.edge_disjoint_paths(G, 0, 8, capacity=10**30)


@each("kind, weight", [
    (nx.Graph, lambda u, v, data: data.get("x", 1)),
    (nx.MultiGraph, lambda u, v, data: min(
        each.get("x", 1) for each in data.values()))])
def test_a_weight_function_is_that_of_networkx(kind, weight):
    for x in [0.5, 7]:
        G = triangle(kind, x=x)
        result = mader.node_disjoint_paths(
            G, "s", "t", weight=weight, cutoff=1)
        assert result.paths == [nx.dijkstra_path(G, "s", "t", weight)]


def test_the_weight_none_hides_an_edge_for_good():
    net = mader.Network(triangle(x=None), "x")
    net.reopen("s", "t")
    assert net.routes("s", "t").paths == [["s", "m", "t"]]


@each("limits", ["room", {"m": 4}, lambda v, data: data.get("room", inf)])
def test_forms_of_node_capacities(limits):
    G = nx.path_graph("smt")
    G.nodes["m"]["room"] = 4
    result = mader.s_path_packing(G, ENDS, node_capacity=limits)
    assert (result.counts, result.bottleneck.nodes) == ([4], {"m"})


def test_views_and_empty_graphs():
    view = nx.restricted_view(triangle(), ["m"], [])
    assert mader.node_disjoint_paths(view, "t", "s").paths == [["t", "s"]]
    for blocks in [[], {}, "role"]:
        result = mader.s_path_packing(nx.Graph(), blocks, weight="w")
        assert not result and result.is_maximum and result.length == 0
    assert mader.all_pairs_node_connectivity(nx.Graph()) == {}
    assert mader.multiway_cut(nx.Graph(), []) == (set(), 0, 0)


def test_a_network_keeps_what_it_read():
    G = triangle(x=3)
    net = mader.Network(G, "x")
    G.clear()
    assert net.routes("s", "t").length == 5


def test_a_result_can_be_pickled():
    result = mader.node_disjoint_paths(triangle(), "s", "t", weight="x")
    assert pickle.loads(pickle.dumps(result)) == result


@each("name, bad", [
    *[(name, x) for name in ["weight", "capacity"]
      for x in [-1, -inf, nan, np.float32(nan), "3", [3], 1j]],
    ("weight", inf), ("weight", 2**63), ("capacity", 2.5), ("capacity", None)])
def test_a_bad_value_names_its_edge(name, bad):
    with refused(ValueError, f"the {name} of edge ('s', 't', 0) is {bad!r}"):
        mader.Network(triangle(nx.MultiGraph, x=bad), **{name: "x"})


@each("options, words", [
    ({"node_capacity": {"m": -1}}, "the capacity of node 'm' is -1"),
    ({"cutoff": -1}, "cutoff is -1"),
    ({"cutoff": 1.5}, "cutoff is 1.5"),
    ({"time_limit": nan}, "time_limit is nan"),
    ({"disjoint": "vertex"}, "disjoint is 'vertex'"),
    ({"blocks": "role"}, "no node has the attribute 'role'"),
    ({"blocks": ["s", "t"]}, "block 0 is 's', not a set of nodes"),
    ({"blocks": [{"s"}, {"s"}]}, "node 's' is in two blocks"),
    ({"blocks": {"s": nan}}, "the block of node 's' is NaN"),
    ({"blocks": {"s": [1]}}, "the block of node 's' is [1]")])
def test_bad_arguments(options, words):
    with refused(ValueError, words):
        mader.s_path_packing(triangle(), **{"blocks": ENDS, **options})


def test_the_exceptions_of_networkx():
    G = triangle()
    G.add_node("far")
    for error in [nx.NetworkXError, nx.NodeNotFound]:
        for stranger in [(1, 2), [1]]:
            with refused(error, f"node {stranger} not in graph"):
                mader.node_disjoint_paths(G, "s", stranger)
    with refused(nx.NetworkXError, "the same node, 's'"):
        mader.edge_disjoint_paths(G, "s", "s")
    with refused(nx.NetworkXNoPath, "from 's' to 'far'"):
        mader.node_disjoint_paths(G, "s", "far")
    with refused(nx.NetworkXUnbounded, "'m'"):
        mader.edge_disjoint_paths(triangle(x=1), "s", "t", capacity="x")
    with refused(nx.NetworkXError, "edge ('s', 'far') not in graph"):
        mader.Network(G).close("s", "far")


def test_a_multiway_cut_may_not_exist():
    with refused(ValueError, "the edge ('s', 't') joins"):
        mader.multiway_cut(triangle(), ENDS)
    with refused(nx.NetworkXUnbounded, "'m'"):
        mader.multiway_cut(nx.path_graph("smt"), ENDS, inf)


def test_directed_paths_run_from_block_0_to_block_1():
    G = triangle(nx.DiGraph)
    assert len(mader.s_path_packing(G, {"t": 1, "s": 0}, "open")) == 2
    assert len(mader.s_path_packing(G, {"s": 1, "t": 0}, "open")) == 0
    with refused(nx.NetworkXNotImplemented, "node 's' has the block 'a'"):
        mader.s_path_packing(G, {"s": "a", "t": "b"})
    with refused(nx.NetworkXNotImplemented, "directed"):
        mader.t_path_packing(nx.DiGraph([(0, 1)]), [0, 1])
    with refused(nx.NetworkXNotImplemented, "directed"):
        mader.multiway_cut(G, ENDS)


def test_k_needs_two_blocks_and_no_cutoff():
    net = mader.Network(triangle())
    with refused(ValueError, "k or cutoff"):
        net.routes("s", "t", 2, cutoff=3)
    with refused(ValueError, "two blocks"):
        net.solve([{"s"}, {"t"}, {"m"}], k=2)
