# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Callbacks, limits, signals and threads."""

import signal
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest
from graphs import KINDS, SEEDS, edge_name, random_graph

import mader
from mader._network import SHORTEST, make_query


@pytest.mark.parametrize("kind", KINDS)
def test_the_augmentations_add_up_to_the_paths(kind):
    for seed in SEEDS:
        G, nodes, _ = random_graph(kind, seed)
        heard = []
        result = mader.s_path_packing(
            G, [nodes[::4], nodes[1::4]], callback=heard.append)
        assert [a.size for a in heard] == list(range(1, len(result) + 1))
        assert ({v for a in heard for v in (a.source, a.target)}
                == {v for p in result for v in (p[0], p[-1])}), seed
        loads = Counter()
        for a in heard:
            loads.update(edge_name(G, e) for e in a.added)
            loads.subtract(edge_name(G, e) for e in a.removed)
        assert loads == Counter(
            edge_name(G, e) for p in result.edge_paths for e in p), seed


def test_an_exception_comes_through_and_the_network_lives_on():
    net = mader.Network(nx.complete_graph(5))
    with pytest.raises(ZeroDivisionError):
        net.routes(0, 1, callback=lambda a: 1 / (a.size - 2))
    assert len(net.routes(0, 1)) == 4


def test_a_callbacks_exception_keeps_its_type():
    def fail(_):
        raise OverflowError

    with pytest.raises(OverflowError):
        mader.node_disjoint_paths(nx.path_graph(2), 0, 1, callback=fail)


def test_a_callback_may_call_another_network_but_not_its_own():
    net, other = (mader.Network(nx.complete_graph(5)) for _ in range(2))
    for call in [lambda _: net.routes(0, 2), lambda _: net.close(2)]:
        with pytest.raises(RuntimeError, match="callback cannot call it"):
            net.routes(0, 1, callback=call)
    assert len(net.routes(0, 1, callback=lambda _: other.routes(0, 2))) == 4


def test_threads_take_turns():
    G = nx.gnm_random_graph(60, 200, seed=1)
    net = mader.Network(G)

    def ask(t):
        return len(net.solve([[0], [t]], "open", callback=lambda _: None))

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(ask, range(1, 60))) == list(
            map(ask, range(1, 60)))


def test_at_the_time_limit_nothing_is_claimed():
    G = nx.complete_graph(5)
    result = mader.node_disjoint_paths(G, 0, 1, time_limit=0)
    assert not result.is_maximum and result.certificate is None
    assert mader.node_disjoint_paths(G, 0, 1, time_limit=1e6).is_maximum


@pytest.mark.parametrize("question", ["solve", "all_pairs"])
def test_ctrl_c_stops_a_search(question):
    """Only a search that has released the lock lets the timer's thread run.

    The calls are the library's own, which leave `answers` empty only if they
    are stopped from within. Left alone, each takes over a second.
    """
    G = nx.convert_node_labels_to_integers(nx.grid_2d_graph(180, 180))
    net = mader.Network(G, lambda u, v, _: u * v % 97)
    terminals = {v: v % 3 for v in range(0, len(G), 13)}
    query = make_query(terminals, "edge" if question == "solve" else "open",
                       SHORTEST)
    arguments = ((query, float("inf"), None) if question == "solve"
                 else (list(terminals), query))
    answers = []
    timer = threading.Timer(0.05, signal.raise_signal, [signal.SIGINT])
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            answers.extend(map(getattr(net._core, question), *zip(arguments)))
    finally:
        timer.cancel()
        signal.signal(signal.SIGINT, before)
    assert not answers
    assert len(net.routes(0, 1)) == 2
