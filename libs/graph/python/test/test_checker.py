# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The checker finds each kind of fault."""

from dataclasses import replace

import networkx as nx
import pytest

import mader

each = pytest.mark.parametrize
ENDS = [{"s"}, {"t"}]


def network(kind=nx.Graph):
    G = kind()
    G.add_weighted_edges_from([
        ("s", "a", 1), ("a", "t", 1), ("s", "b", 2), ("b", "t", 2),
        ("a", "b", 5)])
    return mader.Network(G, "weight")


def assert_fault(verdict, words):
    assert not verdict and words in verdict.message


@each("paths, words", [
    (["sxt"], "node 'x' not in graph"),
    (["st"], "from vertex 's' to vertex 't', but no edge"),
    (["s"], "fewer than two"),
    (["sab"], "ends at vertex 'b'"),
    (["sat", "sbat"], "path 1 uses vertex 'a'")])
def test_faulty_paths(paths, words):
    assert_fault(network().verify(ENDS, paths, "open"), words)


def test_the_question_matters():
    net = network()
    assert net.verify(ENDS, ["sat", "sbt"], "open")
    assert_fault(net.verify(ENDS, ["sat", "sbt"]), "vertex 's'")
    assert_fault(net.verify([{"s", "t"}], ["sat"]), "the same block")
    net.close("t", "a")
    assert_fault(net.verify(ENDS, ["sat"]), "closed")


def test_direction_matters():
    assert network().verify(ENDS, ["sbat"])
    assert network(nx.DiGraph).verify(ENDS, ["sabt"])
    assert not network(nx.DiGraph).verify(ENDS, ["sbat"])
    assert not network(nx.DiGraph).verify(ENDS, ["tas"])


@each("kind", [nx.Graph, nx.DiGraph])
def test_false_claims_of_a_result(kind):
    net = network(kind)
    both, one = net.routes("s", "t"), net.routes("s", "t", cutoff=1)
    assert net.verify(ENDS, both, "open") and net.verify(ENDS, one, "open")
    longer = replace(one, paths=[list("sbt")], length=4,
                     edge_paths=[[("s", "b"), ("b", "t")]])
    assert net.verify(ENDS, replace(longer, is_shortest=False), "open")
    blank = mader.Certificate(mader.Items(set(), set()), {}, [], set())
    for result, words in [
            (longer, "does not show that the paths are shortest"),
            (replace(one, length=1), "the length is 2, not 1"),
            (replace(one, counts=[2], length=4), "already used"),
            (replace(one, counts=[-1]), "do not agree"),
            (replace(one, counts=[]), "do not agree"),
            (replace(one, paths=longer.paths), "do not agree"),
            (replace(one, paths=[list("st")], edge_paths=[[("s", "t")]]),
             "edge ('s', 't') not in graph"),
            (replace(one, is_maximum=True), "certificate is missing"),
            (replace(one, is_maximum=True, certificate=both.certificate),
             "the bound 2, but the packing has size 1"),
            (replace(both, certificate=blank), "neither in the cut")]:
        assert_fault(net.verify(ENDS, result, "open"), words)


def test_parallel_edges_are_told_apart():
    net = mader.Network(nx.MultiGraph([("s", "t"), ("s", "t")]))
    result = net.routes("s", "t")
    assert net.verify(ENDS, ["st", "ts"], "edge")
    assert not net.verify(ENDS, ["st", "ts", "st"], "edge")
    assert not net.verify(
        ENDS, replace(result, edge_paths=[[("s", "t", 1)]] * 2), "edge")


def test_sharing_must_be_asked_for():
    net = network()
    result = net.routes("s", "t", 3)
    assert net.verify(ENDS, result, "open", k=3)
    assert not net.verify(ENDS, result, "open")
