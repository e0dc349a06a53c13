# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The module's answers, against NetworkX's and against brute force."""

from collections import Counter
from itertools import combinations, combinations_with_replacement, permutations

import networkx as nx
import pytest
from graphs import (KINDS, SEEDS, SIMPLE, UNDIRECTED, best_packing, edge_name,
                    least_weight, most_routes, random_graph, s_paths,
                    weight_of)

import mader

each = pytest.mark.parametrize
ROUTES = {"open": mader.node_disjoint_paths, "edge": mader.edge_disjoint_paths}


def count(function, *arguments, **options):
    try:
        return len(list(function(*arguments, **options)))
    except nx.NetworkXNoPath:
        return "no path"


@each("kind", SIMPLE)
@each("name", ["node_disjoint_paths", "edge_disjoint_paths"])
def test_stands_in_for_networkx(kind, name):
    for seed in SEEDS:
        G, (s, t, *_), rng = random_graph(kind, seed)
        cutoff = rng.choice([None, 1, 2])
        assert (count(getattr(mader, name), G, s, t, cutoff=cutoff)
                == count(getattr(nx, name), G, s, t, cutoff=cutoff)), seed


@each("kind", KINDS)
@each("disjoint", ROUTES)
@each("unit", [1, 0.25])
def test_shortest_routes_are_a_minimum_cost_flow(kind, disjoint, unit):
    for seed in SEEDS:
        G, (s, t, *_), rng = random_graph(kind, seed)
        cutoff = rng.choice([2, 99])
        size = min(cutoff, most_routes(G, s, t, disjoint))
        if size == 0:
            continue
        weight = {e: G.edges[e].get("w", 1) * unit for e in G.edges}
        result = ROUTES[disjoint](G, s, t, weight=weight, cutoff=cutoff)
        assert len(result) == size and result.is_shortest, seed
        assert result.length == least_weight(G, s, t, disjoint, size) * unit
        assert result.length == weight_of(G, result.edge_paths) * unit
        assert all(nx.is_simple_path(G, p) and (p[0], p[-1]) == (s, t)
                   for p in result), seed
        assert mader.verify(G, [{s}, {t}], result, disjoint, weight), seed


@each("kind", KINDS)
@each("disjoint", ROUTES)
def test_capacities_give_a_maximum_flow(kind, disjoint):
    for seed in SEEDS:
        G, (s, t, *_), _ = random_graph(kind, seed)
        net = mader.Network(G, capacity="c")
        try:
            size = most_routes(G, s, t, disjoint, "c")
        except nx.NetworkXUnbounded:
            with pytest.raises(nx.NetworkXUnbounded):
                net.solve([{s}, {t}], disjoint)
            continue
        result = net.solve([{s}, {t}], disjoint)
        assert len(result) == size and result.is_maximum, seed
        assert all((p[0], p[-1]) == (s, t) for p in result.paths), seed
        assert net.verify([{s}, {t}], result, disjoint), seed
        G.remove_edges_from(result.bottleneck.edges)
        G.remove_edges_from([e for e in G.edges if G.edges[e].get("c") == 0])
        G.remove_nodes_from(result.bottleneck.nodes - {s, t})
        assert not nx.has_path(G, s, t), seed


def test_t_paths_on_all_nodes_are_a_matching():
    for seed in SEEDS:
        G, nodes, _ = random_graph(nx.Graph, seed)
        G.remove_edges_from(list(nx.selfloop_edges(G)))
        for _, _, data in G.edges(data=True):
            data["gain"] = 100 - data.get("w", 1)
        matching = nx.max_weight_matching(G, True, "gain")
        result = mader.t_path_packing(G, nodes, weight="w")
        assert (len(result), result.length) == (
            len(matching), weight_of(G, [matching])), seed


@each("kind", UNDIRECTED)
@each("disjoint", ["node", "open", "edge"])
def test_three_blocks_against_brute_force(kind, disjoint):
    for seed in SEEDS:
        G, nodes, rng = random_graph(kind, seed, 7, 2)
        blocks = dict(zip(nodes, [None, -1, "NA", rng.choice([None, ()])]))
        size, weight = best_packing(G, blocks, disjoint)
        net = mader.Network(G, "w")
        result = net.solve(blocks, disjoint)
        assert (len(result), result.length) == (size, weight), seed
        assert net.verify(blocks, result, disjoint), seed
        assert net.verify(blocks, list(result), disjoint), seed
        near = net.solve(blocks, disjoint, near_shortest=True)
        assert len(near) == size and near.length >= weight, seed

        hit = mader.hitting_set(G, blocks, disjoint)
        assert len(hit.nodes) + len(hit.edges) <= 2 * size, seed
        G.remove_edges_from(hit.edges)
        G.remove_edges_from(list(G.edges(hit.nodes)))
        assert not list(s_paths(G, blocks)), seed


@each("kind", KINDS)
@each("disjoint", ["node", "edge"])
def test_least_sharing_against_brute_force(kind, disjoint):
    def overuse(G, paths):
        edges = Counter(edge_name(G, e) for p in paths for e in p)
        nodes = Counter(e[0] for p in paths for e in p[1:]
                        if disjoint == "node")
        return edges - Counter(set(edges)), nodes - Counter(set(nodes))

    def cost(G, paths):
        return *(x.total() for x in overuse(G, paths)), weight_of(G, paths)

    for seed in SEEDS:
        G, (s, t, *_), rng = random_graph(kind, seed, 6, 2)
        k = rng.randint(1, 3)
        options = {"disjoint": disjoint, "weight": "w"}
        choices = list(nx.all_simple_edge_paths(G, s, t))
        if not choices:
            with pytest.raises(nx.NetworkXNoPath):
                mader.least_shared_paths(G, s, t, k, **options)
            continue
        result = mader.least_shared_paths(G, s, t, k, **options)
        paths = [p for p, uses in zip(result.edge_paths, result.counts)
                 for _ in range(uses)]
        assert len(paths) == k
        assert cost(G, paths) == min(
            cost(G, x) for x in combinations_with_replacement(choices, k))
        edges, nodes = overuse(G, paths)
        assert result.shared.nodes == set(nodes), seed
        assert {edge_name(G, e) for e in result.shared.edges} == set(edges)
        assert mader.verify(G, [{s}, {t}], result,
                            disjoint.replace("node", "open"), "w", k=k), seed


@each("kind", SIMPLE)
def test_all_pairs(kind):
    for seed in SEEDS[::4]:
        G, nodes, _ = random_graph(kind, seed)
        assert (mader.all_pairs_node_connectivity(G)
                == nx.all_pairs_node_connectivity(G)), seed
        table = mader.all_pairs_edge_connectivity(G, nodes[:3] * 2)
        assert {(s, t): x for s in table for t, x in table[s].items()} == {
            pair: nx.edge_connectivity(G, *pair)
            for pair in permutations(nodes[:3], 2)}, seed


@each("kind", UNDIRECTED)
@each("b", [2, 3])
def test_multiway_cut_against_brute_force(kind, b):
    for seed in SEEDS:
        G, nodes, rng = random_graph(kind, seed, 9)
        terminals, inner = nodes[:b], nodes[b:]
        G.remove_edges_from(list(G.subgraph(terminals).edges))
        weight = {v: rng.randint(0, 5) for v in inner[1:]}

        def separates(cut):
            rest = G.subgraph(set(G) - set(cut))
            return not any(nx.has_path(rest, *pair)
                           for pair in combinations(terminals, 2))

        def weigh(cut):
            return sum(weight.get(v, 1) for v in cut)

        least = min(weigh(cut) for size in range(len(inner) + 1)
                    for cut in combinations(inner, size) if separates(cut))
        cut = mader.multiway_cut(G, [{v} for v in terminals], weight)
        assert separates(cut.nodes) and weigh(cut.nodes) == cut.weight, seed
        assert cut.lower_bound <= least <= cut.weight, seed
        assert cut.weight * b <= (2 * b - 2) * cut.lower_bound, seed


@each("kind", KINDS)
@each("disjoint", ROUTES)
def test_closing_is_removing(kind, disjoint):
    for seed in SEEDS:
        G, (s, t, v, *_), rng = random_graph(kind, seed)
        net = mader.Network(G)
        one, other = rng.choice(list(G.edges)), rng.choice(list(G.edges))[:2]
        H = G.copy()
        H.remove_edges_from([one] + [other] * G.number_of_edges(*other))
        H.remove_node(v)
        for change, graph in [(net.close, H), (net.reopen, G)]:
            for item in [(v,), one, other]:
                change(*item)
            assert (len(net.solve([{s}, {t}], disjoint))
                    == most_routes(graph, s, t, disjoint)), seed
