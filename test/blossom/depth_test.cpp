// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/test/unit_test.hpp>
#include <support/problem.hpp>

#include <numeric>

// Recursion that grew with these inputs would overflow a default stack.

using namespace mader_test;
using namespace boost::detail::mader;

namespace
{

/// Counts the blossoms. Each must make just one slot even.
struct nesting : observer
{

    nesting()
        : observer(on::blossom)
    {
    }

    void blossom(const boost::mader_blossom< compressed_graph >& b) override
    {
        BOOST_REQUIRE(b.arrivals.size() == 1);
        ++depth;
    }

    std::size_t depth = 0;
};

} // namespace

BOOST_AUTO_TEST_SUITE(depth)

BOOST_AUTO_TEST_CASE(a_path_of_two_million_vertices)
{
    problem p;
    p.block.assign(2000000, -1);
    p.block.front() = 0;
    p.block.back() = 1;
    for (std::size_t v = 1; v < p.size(); ++v)
        p.edges.emplace_back(v - 1, v);
    const auto packing
        = boost::mader_s_path_packing(p.to_graph(), p.block.data());
    BOOST_REQUIRE(packing.size() == 1U);
    BOOST_TEST(packing.paths()[0].size() == p.size());

    // Without the cheap start, the search itself must walk the path.
    const instance in = p.to_instance();
    observer nobody;
    progress run(nobody);
    slot_packing found(in, {});
    run_phases(in, reduction_map(p.size(), reduction_status::open), found,
        blossom_search(p.size(), found, run), run);
    BOOST_TEST(found.paths()[0].size() == p.size());
}

BOOST_AUTO_TEST_CASE(blossoms_nested_a_hundred_thousand_deep)
{
    // All are terminals. Vertex 0 is free, and level i is the matched pair 2i -
    // 1 and 2i. Both are adjacent to vertex 2i - 3 alone, which only the
    // blossom of the level before makes even. So each blossom holds all the
    // earlier ones.
    const std::size_t levels = 100000;
    problem p;
    p.block.resize(2 * levels + 1);
    std::iota(p.block.begin(), p.block.end(), 0);
    path_list matching;
    for (std::size_t odd = 1; odd < p.size(); odd += 2)
    {
        const std::size_t below = odd == 1 ? 0 : odd - 2;
        p.edges.insert(p.edges.end(),
            { { below, odd }, { below, odd + 1 }, { odd, odd + 1 } });
        matching.push_back(
            std::vector< vertex_id > { vertex_id(odd), vertex_id(odd + 1) });
    }
    // A second free terminal hangs on the last level, and sleeps.
    p.edges.emplace_back(p.size() - 2, p.size());
    p.block.push_back(static_cast< int >(p.size()));

    const instance in = p.to_instance();
    nesting events;
    progress run(events, matching.size());
    slot_packing packing(in, matching);
    blossom_search search(p.size(), packing, run);
    scheduler turns(in.graph, run);
    turns.restart(search, std::vector< vertex_id >(1, vertex_id(0)));
    turns.grow(search);
    packing.apply(search.augmentations());

    BOOST_TEST(events.depth == levels);
    const exchange& change = search.augmentations();
    BOOST_TEST(std::count_if(change.begin(), change.end(),
                   [](const edge_change& e) { return !e.is_added; })
        == std::ptrdiff_t(levels));
    BOOST_TEST(check_paths(in, packing.paths(), disjoint_loads(in)).size
        == levels + 1);
    BOOST_TEST(boost::mader_s_path_packing(p.to_graph(), p.block.data()).size()
        == levels + 1);
}

BOOST_AUTO_TEST_SUITE_END()
