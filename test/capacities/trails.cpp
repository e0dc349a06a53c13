// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The parts of the search for edge-disjoint paths, each on its own.

#include "edge_instance.hpp"
#include "support/random_problem.hpp"
#include "support/runs.hpp"
#include <boost/graph/mader/detail/edge_disjoint/engine.hpp>
#include <boost/test/unit_test.hpp>

using namespace boost::detail::mader;
using mader_test::dice;
using mader_test::problem;
using mader_test::runs;

namespace
{

struct workbench
{
    explicit workbench(const problem& p)
        : original(mader_test::by_edges(p))
    {
    }

    arc_paths checked_paths()
    {
        arc_paths paths = packing.paths();
        mader_test::require_edge_disjoint(original, paths);
        return paths;
    }

    std::size_t maximum()
    {
        progress own(nobody);
        trail_engine engine(original, own, space);
        const counted_solution answer = engine.answer(engine.run(SIZE_MAX));
        mader_test::require_edge_disjoint(original, answer.paths.paths());
        BOOST_REQUIRE(
            (certificate_bound(original, answer.proof) == answer.paths.size()));
        return answer.paths.size();
    }

    arc_id arc(std::size_t from, std::size_t to) const
    {
        for (const arc_id a : arcs.leaving(vertex_id(from)))
            if (number(arcs.head(a)) == to)
                return a;
        return arc_id::none;
    }

    const capacitated_instance original;
    const compressed_graph& arcs = original.graph;
    trail_packing packing { original };
    observer nobody;
    progress run { nobody };
    workspace space;
};

/// A ring with chords and bundles of parallel edges. Its terminals hang from
/// it, each block from a stretch of its own.
problem far_blocks(dice& d, std::size_t blocks)
{
    const std::size_t n = d.between(8, 80);
    problem p;
    p.block.assign(n, -1);
    const auto bundle = [&](std::size_t u, std::size_t v) {
        p.edges.insert(p.edges.end(), d.between(1, 3), { u, v });
    };
    for (std::size_t i = 0; i < 2 * n; ++i)
        bundle(i % n, (i + d.between(1, 4)) % n);
    for (std::size_t left = d.between(2, n); left > 0; --left)
    {
        const std::size_t v = d.below(n);
        bundle(v, p.size());
        p.block.push_back(static_cast< int >(v * blocks / n));
    }
    return p;
}

} // namespace

BOOST_AUTO_TEST_SUITE(trails)

// The walk gives the trail from 0 to 1 a new end, and later takes it for the
// old one.
BOOST_AUTO_TEST_CASE(a_walk_that_cannot_be_followed_is_untangled)
{
    workbench w({ { 0, 1, 2, 2, -1, -1, -1 },
        { { 0, 4 }, { 4, 5 }, { 5, 6 }, { 6, 1 }, { 2, 5 }, { 3, 5 },
            { 4, 6 } } });
    w.packing.lay(std::vector< arc_id > {
        w.arc(0, 4), w.arc(4, 5), w.arc(5, 6), w.arc(6, 1) });
    const arc_paths before = w.checked_paths();
    trail_walk walk;
    walk.push_back({ w.arc(2, 5), end_move::extend });
    walk.push_back({ w.arc(5, 6), end_move::retreat });
    walk.push_back({ w.arc(6, 4), end_move::extend });
    walk.push_back({ w.arc(4, 5), end_move::retreat });
    walk.push_back({ w.arc(5, 3), end_move::extend });

    BOOST_REQUIRE(w.packing.allows(walk));
    BOOST_REQUIRE(!w.packing.augment(walk));
    BOOST_REQUIRE(w.checked_paths() == before);
    BOOST_REQUIRE(untangle(w.original, w.packing, walk, w.space));
    BOOST_CHECK_EQUAL(w.checked_paths().size(), 2U);
}

BOOST_AUTO_TEST_CASE(every_walk_has_room_for_one_more_trail)
{
    for (std::size_t seed = 0; seed < runs(100); ++seed)
    {
        dice d(seed);
        workbench w(far_blocks(d, d.between(2, 5)));
        trail_search search(w.original, w.packing, w.run);
        for (std::size_t size = 1;; ++size)
        {
            search.restart(w.packing.ends_where(
                [&](arc_id a) { return w.packing.is_root(a); }));
            const trail_walk* const walk = search.find_walk(SIZE_MAX);
            if (walk == nullptr)
                break;
            BOOST_REQUIRE(w.packing.allows(*walk));
            BOOST_REQUIRE((d.below(2) == 0 && w.packing.augment(*walk))
                || untangle(w.original, w.packing, *walk, w.space));
            w.packing.free_cycles();
            BOOST_REQUIRE_EQUAL(w.checked_paths().size(), size);
        }
        BOOST_REQUIRE_EQUAL(w.checked_paths().size(), w.maximum());
    }
}

// A tree that kept a hub to itself would leave each phase one path.
BOOST_AUTO_TEST_CASE(hubs_serve_all_their_paths_in_one_phase)
{
    const std::size_t width = 3000;
    problem p = { { -1, -1, -1, -1 }, {} };
    for (std::size_t i = 0; i < width; ++i)
    {
        const std::size_t knee = 1 + 3 * i / width;
        p.edges.insert(p.edges.end(), { { 0, knee }, { knee, p.size() } });
        p.block.push_back(static_cast< int >(knee));
    }
    workbench w(p);
    trail_search search(w.original, w.packing, w.run);
    search.restart(w.packing.ends_where([](arc_id) { return true; }));
    while (const trail_walk* walk = search.find_walk(SIZE_MAX))
        if (w.packing.allows(*walk))
            w.packing.augment(*walk);
    BOOST_CHECK_EQUAL(w.checked_paths().size(), width / 2);
    BOOST_CHECK_LE(search.scans(), 4 * width);
}

BOOST_AUTO_TEST_SUITE_END()
