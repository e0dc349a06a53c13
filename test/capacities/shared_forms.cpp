// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_instance.hpp"
#include "support/max_flow.hpp"
#include "support/oracles.hpp"
#include "support/runs.hpp"
#include <boost/graph/mader/edge_disjoint.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>
#include <boost/test/unit_test.hpp>
#include <functional>
#include <set>

using namespace mader_test;
using boost::mader_options;

namespace
{

using edge = boost::graph_traits< graph >::edge_descriptor;

std::size_t proved_open(const problem& p, const mader_options& options = {})
{
    const graph g = p.to_graph();
    const auto packing
        = boost::openly_disjoint_s_path_packing(g, p.block.data(), options);
    const auto verdict = boost::verify_openly_disjoint_s_path_packing(
        g, p.block.data(), packing.paths(), packing.certificate());
    BOOST_REQUIRE_MESSAGE(verdict, verdict.message());
    for (const std::size_t v : packing.certificate().cut())
        BOOST_REQUIRE_LT(p.block[v], 0);
    return packing.size();
}

std::size_t proved_edge(const problem& p, const mader_options& options = {})
{
    const graph g = p.to_graph();
    const auto packing
        = boost::edge_disjoint_s_path_packing(g, p.block.data(), options);
    const auto verdict = boost::verify_edge_disjoint_s_path_packing(
        g, p.block.data(), packing.paths(), packing.certificate());
    BOOST_REQUIRE_MESSAGE(verdict, verdict.message());
    BOOST_REQUIRE(packing.certificate().cut().empty());

    // Once more without the library, whose verifier shares the table of arcs.
    std::set< edge > used;
    bool is_sound = true;
    for (const auto& path : packing.paths())
    {
        std::size_t at = source(path.front(), g);
        std::set< std::size_t > visited = { at };
        for (const edge& e : path)
        {
            is_sound = is_sound && source(e, g) == at && used.insert(e).second
                && visited.insert(target(e, g)).second;
            at = target(e, g);
        }
    }
    BOOST_REQUIRE(is_sound);
    return packing.size();
}

/// The parity engine's way, with the quicker engine in its place.
std::size_t size_by_copies(const problem& p)
{
    using namespace boost::detail::mader;
    const capacitated_instance original = by_edges(p);
    observer nobody;
    progress run(nobody);
    counted_solution answer;
    extend_on_subdivision(original, answer, {}, run);
    require_edge_disjoint(original, answer.paths.paths());
    return answer.paths.size();
}

/// From vertex 0 to vertex 1. Each edge carries one unit, and each other vertex
/// `through` units.
std::size_t max_flow(const problem& p, std::size_t through)
{
    edge_list arcs;
    for (std::size_t v = 2; v < p.size(); ++v)
        arcs.insert(arcs.end(), through, { 2 * v, 2 * v + 1 });
    for (const auto& e : p.edges)
    {
        arcs.emplace_back(2 * e.first + 1, 2 * e.second);
        arcs.emplace_back(2 * e.second + 1, 2 * e.first);
    }
    return unit_max_flow(arcs, 1, 2);
}

/// Low numbers are favoured, so those vertices become hubs.
problem with_hubs(dice& d, std::size_t n, std::size_t m)
{
    problem p;
    p.block.assign(n, -1);
    while (p.edges.size() < m)
        p.edges.emplace_back(d.below(n), d.below(1 + d.below(n)));
    return p;
}

/// Follows the edges that the augmentations announce.
struct edge_follower : boost::default_mader_visitor
{
    std::set< edge > held;
    std::size_t size = 0;
    std::size_t phases = 0;
    std::size_t stop_at = SIZE_MAX;
    std::multiset< std::size_t > ends;
    std::multiset< std::size_t > children;

    void augment(const boost::mader_augmentation< graph >& a, const graph&)
    {
        BOOST_REQUIRE_EQUAL(a.size, ++size);
        ends.insert({ a.source, a.target });
        for (const edge& e : a.removed)
            BOOST_REQUIRE_EQUAL(held.erase(e), 1U);
        for (const edge& e : a.added)
            BOOST_REQUIRE(held.insert(e).second);
    }
    void forest_edge(const edge& e, const graph& g)
    {
        children.insert(target(e, g));
    }
    void blossom(const boost::mader_blossom< graph >& b, const graph& g)
    {
        for (const std::size_t v : b.arrivals)
            BOOST_REQUIRE_LT(
                (std::max)({ v, b.source, b.target }), num_vertices(g));
    }
    void start_phase(const boost::mader_phase& phase, const graph&)
    {
        BOOST_REQUIRE_EQUAL(phase.number, ++phases);
    }
    bool should_stop() const { return size >= stop_at; }
};

/// Returns whether the run was proved.
bool follow_edges(
    const problem& p, const mader_options& options, edge_follower& vis)
{
    const graph g = p.to_graph();
    const auto packing = boost::edge_disjoint_s_path_packing(
        g, p.block.data(), options, boost::visitor(std::ref(vis)));
    std::multiset< std::size_t > ends;
    for (const auto& path : packing.paths())
    {
        ends.insert({ source(path.front(), g), target(path.back(), g) });
        for (const edge& e : path)
            BOOST_REQUIRE_EQUAL(vis.held.count(e), 1U);
    }
    BOOST_REQUIRE(ends == vis.ends && vis.children.empty());
    return packing.is_maximum();
}

/// A whole run, and one that ends at `limit` paths in each of the two ways.
void follow_edge_disjoint(
    const problem& p, mader_options options, std::size_t limit)
{
    edge_follower whole;
    BOOST_REQUIRE(follow_edges(p, options, whole));
    edge_follower impatient;
    impatient.stop_at = limit;
    BOOST_REQUIRE_EQUAL(
        follow_edges(p, options, impatient), whole.size < limit);
    BOOST_REQUIRE_EQUAL(impatient.size, (std::min)(whole.size, limit));
    edge_follower modest;
    options.max_paths = limit;
    BOOST_REQUIRE_EQUAL(follow_edges(p, options, modest), whole.size < limit);
    BOOST_REQUIRE_EQUAL(modest.size, impatient.size);
}

} // namespace

BOOST_AUTO_TEST_SUITE(shared_forms)

BOOST_AUTO_TEST_CASE(match_brute_force)
{
    for (std::size_t seed = 0; seed < runs(1000); ++seed)
    {
        dice d(seed);
        const problem p = small_multigraph(d, 9, 13);
        const problem each = with_a_block_each(p);
        const graph g = p.to_graph();
        const auto marks = terminal_marks(p);
        for (const mader_options& options : both_engines())
            BOOST_TEST_CONTEXT(p)
            {
                BOOST_REQUIRE_EQUAL(
                    proved_open(p, options), most_openly_disjoint(p));
                BOOST_REQUIRE_EQUAL(
                    proved_edge(p, options), most_edge_disjoint(p));
                BOOST_REQUIRE_EQUAL(boost::openly_disjoint_t_path_packing(
                                        g, marks.data(), options)
                                        .size(),
                    most_openly_disjoint(each));
                BOOST_REQUIRE_EQUAL(boost::edge_disjoint_t_path_packing(
                                        g, marks.data(), options)
                                        .size(),
                    most_edge_disjoint(each));
            }
    }
}

BOOST_AUTO_TEST_CASE(two_terminals_match_max_flow)
{
    for (std::size_t seed = 0; seed < runs(150); ++seed)
    {
        dice d(seed);
        problem p
            = with_hubs(d, d.between(2, 30), d.below(seed % 5 == 0 ? 60 : 300));
        p.block[0] = 0;
        p.block[1] = 1;
        const mader_options options = both_engines()[seed % 5 == 0 ? 1 : 0];
        BOOST_REQUIRE_EQUAL(proved_open(p, options), max_flow(p, 1));
        BOOST_REQUIRE_EQUAL(
            proved_edge(p, options), max_flow(p, p.edges.size()));
    }
}

BOOST_AUTO_TEST_CASE(larger_answers_are_proved)
{
    for (std::size_t seed = 0; seed < runs(600); ++seed)
    {
        dice d(seed);
        problem p = random_problem(d, 80);
        // A few vertices become hubs.
        for (std::size_t hubs = d.below(4); hubs > 0; --hubs)
        {
            const std::size_t hub = d.below(p.size());
            for (std::size_t left = d.between(20, 40); left > 0; --left)
                p.edges.emplace_back(hub, d.below(p.size()));
        }
        BOOST_TEST_CONTEXT(p)
        {
            const std::size_t size = proved_edge(p);
            BOOST_REQUIRE_LE(proved_open(p), size);
            BOOST_REQUIRE_EQUAL(size_by_copies(p), size);
        }
    }
}

// Half the spokes are one block, and must all be paired with the other half.
BOOST_AUTO_TEST_CASE(hubs_of_every_degree_pair_all_their_spokes)
{
    for (std::size_t degree = 1; degree < 420; degree += 1 + degree / 40)
    {
        dice d(degree);
        problem p = { { -1 }, {} };
        for (std::size_t v = 1; v <= degree; ++v)
        {
            p.block.push_back(static_cast< int >(v % 2 * (1 + d.below(3))));
            p.edges.emplace_back(0, v);
        }
        p = shuffled(p, d);
        BOOST_REQUIRE_EQUAL(size_by_copies(p), degree / 2);
        BOOST_REQUIRE_EQUAL(proved_edge(p), degree / 2);
    }
}

BOOST_AUTO_TEST_CASE(degree_100000)
{
    const std::size_t half = 50000;
    problem hub = { { 0, 1, -1 }, {} };
    for (std::size_t i = 0; i < 2 * half; ++i)
        hub.edges.emplace_back(i % 2, 2);
    BOOST_CHECK_EQUAL(proved_edge(hub), half);
    BOOST_CHECK_EQUAL(proved_open(hub), 1U);

    problem poles = { { 0, 1 }, {} };
    for (std::size_t i = 0; i < half; ++i)
    {
        poles.block.push_back(-1);
        poles.edges.insert(
            poles.edges.end(), { { 0, 1 }, { 0, i + 2 }, { i + 2, 1 } });
    }
    BOOST_CHECK_EQUAL(proved_edge(poles), 2 * half);
    BOOST_CHECK_EQUAL(proved_open(poles), 2 * half);
}

BOOST_AUTO_TEST_CASE(visitors_see_the_users_graph)
{
    for (std::size_t seed = 0; seed < runs(400); ++seed)
    {
        dice d(seed);
        const problem p = small_multigraph(d, 25, 60);
        const graph g = p.to_graph();
        const mader_options options = both_engines()[seed % 2];

        edge_follower open;
        const auto by_vertices = boost::openly_disjoint_s_path_packing(
            g, p.block.data(), options, std::ref(open));
        std::multiset< std::pair< std::size_t, std::size_t > > announced, steps;
        std::multiset< std::size_t > ends;
        for (const edge& e : open.held)
            announced.insert(std::minmax(source(e, g), target(e, g)));
        for (const auto& path : by_vertices.paths())
        {
            ends.insert({ path.front(), path.back() });
            for (auto v = path.begin(); v + 1 != path.end(); ++v)
                steps.insert(std::minmax(v[0], v[1]));
        }
        BOOST_REQUIRE(announced == steps && ends == open.ends);
        for (const std::size_t v : open.children)
            BOOST_REQUIRE(p.block[v] < 0 && open.children.count(v) == 1);

        follow_edge_disjoint(p, options, 1);
    }
}

BOOST_AUTO_TEST_CASE(visitors_follow_far_blocks)
{
    for (std::size_t seed = 0; seed < runs(60); ++seed)
    {
        dice d(seed);
        const std::size_t side = d.between(10, 24);
        problem p = { std::vector< int >(side * side, -1), {} };
        for (std::size_t v = 0; v + side < p.size(); ++v)
            for (const std::size_t w : { v + side, v + (v % side + 1 < side) })
                p.edges.insert(p.edges.end(), d.below(4), { v, w });
        for (std::size_t i = 0; i < side; ++i)
        {
            p.block[i] = seed % 3 == 0 ? -1 : 2;
            p.block[i * side] = 0;
            p.block[i * side + side - 1] = 1;
        }
        follow_edge_disjoint(p, {}, d.between(1, 3 * side));
    }
}

BOOST_AUTO_TEST_SUITE_END()
