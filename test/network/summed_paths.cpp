// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Searches that add their paths up into flows, and move only a cover of those.

#include "district.hpp"

#include <boost/graph/mader/detail/flow/flow_sum.hpp>
#include <boost/graph/mader/detail/network/one_question.hpp>

using namespace mader_test;
using boost::mader_disjoint;
namespace impl = boost::detail::mader;

namespace
{

/// A grid with a few more edges, whose blocks lie in stretches along its top
/// and its bottom, so that the paths are long and crowded.
problem between_rims(dice& d, std::size_t width, std::size_t blocks)
{
    problem p = district(d, width, blocks, 0);
    const auto extra = std::exchange(p.edges, grid(width, width).edges);
    p.edges.insert(p.edges.end(), extra.rbegin(),
        extra.rbegin() + std::ptrdiff_t(width / 2));
    for (std::size_t i = 0; i != width; ++i)
    {
        const std::size_t stretch = i * blocks / width;
        p.block[stretch % 2 == 0 ? i : p.size() - width + i]
            = static_cast< int >(stretch);
    }
    return p;
}

impl::capacitated_instance random_roads(dice& d)
{
    impl::capacitated_instance roads
        = as_roads(district(d, 10, d.between(3, 12), 30));
    const std::size_t widest = d.chance(50) ? 8 : 1000000;
    auto widths = std::make_shared< impl::capacity_map< impl::edge_id > >();
    while (widths->size() != roads.graph.edge_count())
        widths->add(d.below(widest));
    roads.edge_capacities = widths;
    return roads;
}

impl::counted_paths most_paths_of(const impl::capacitated_instance& roads)
{
    impl::observer nobody;
    impl::progress run(nobody);
    impl::workspace space;
    impl::counted_solution answer;
    impl::most_paths(roads, answer, {}, run, space).extend_on_whole();
    return answer.paths.first();
}

std::map< impl::edge_id, impl::amount > loads_of(
    const impl::counted_paths& pieces)
{
    std::map< impl::edge_id, impl::amount > loads;
    pieces.for_each(
        [&](impl::arc_range path, impl::amount count)
        {
            for (const impl::arc_id a : path)
                loads[impl::edge_of(a)] += count;
        });
    return loads;
}

bool is_packing(
    const impl::capacitated_instance& roads, const impl::counted_paths& paths)
{
    impl::workspace space;
    return !impl::check_paths(roads, paths, impl::capacity_loads(roads, space))
                .is_fault();
}

/// Solves `m` while a visitor follows, and again until a stop, and then repairs
/// that.
void solve_stop_and_repair(const mix& m, boost::mader_goal goal, dice& d)
{
    const road_map g = to_road_map(m.p);

    network net = boost::make_mader_network(g);
    query q = m.pose(net, g, goal);
    const result whole = solve_followed(m, g, net, q);
    BOOST_REQUIRE(whole.is_maximum());

    // A visitor changes nothing.
    timer patient;
    const result unread = net.solve(q, std::ref(patient));
    BOOST_REQUIRE(require_valid(m, g, unread) == require_valid(m, g, whole));

    follower seen;
    seen.questions = d.below(patient.asked + 1);
    const result part = net.solve(q, std::ref(seen));
    require_sound(m, g, net, q, part, seen);
    BOOST_REQUIRE_EQUAL(
        solve_followed(m, g, net, q, part).size(), whole.size());

    timer hasty;
    hasty.questions = d.below(patient.asked + 1);
    const result unheard = net.solve(q, std::ref(hasty));
    require_valid(m, g, unheard);
    BOOST_REQUIRE_LE(unheard.length_bound(), unheard.length());

    q.max_paths = d.below(whole.size() + 1);
    BOOST_REQUIRE_EQUAL(solve_followed(m, g, net, q).size(), q.max_paths);
}

} // namespace

BOOST_AUTO_TEST_SUITE(summed_paths)

BOOST_AUTO_TEST_CASE(a_sum_has_as_many_paths_and_loads_no_edge_more)
{
    for (std::size_t seed = 0; seed < runs(100); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const impl::capacitated_instance roads = random_roads(d);
        const impl::counted_paths given
            = most_paths_of(roads).first(d.below(1U << d.between(4, 26)));
        impl::flow_sum sum(roads);
        sum.add_all(given);
        const impl::counted_paths again = sum.paths().first();
        BOOST_REQUIRE_EQUAL(again.total(), given.total());
        BOOST_REQUIRE(is_packing(roads, again));
        auto before = loads_of(given);
        auto summed = loads_of(sum.steps());
        for (const auto& load : summed)
            BOOST_REQUIRE_LE(load.second, before[load.first]);
        for (const auto& load : loads_of(again))
            BOOST_REQUIRE_LE(load.second, summed[load.first]);
    }
}

// The counts of the steps add up to 2^64.
BOOST_AUTO_TEST_CASE(a_huge_sum_uses_up_its_room)
{
    const impl::amount count = impl::amount(1) << 62U;
    impl::capacitated_instance roads = as_roads(problem {
        { 0, -1, -1, -1, 1 }, { { 0, 1 }, { 1, 2 }, { 2, 3 }, { 3, 4 } } });
    roads.edge_capacities
        = std::make_shared< impl::capacity_map< impl::edge_id > >(4, count);
    impl::flow_sum sum(roads);
    sum.add_all(most_paths_of(roads));
    BOOST_REQUIRE_EQUAL(sum.total(), count);
    const auto rest = impl::with_room_left(roads, sum.steps());
    for (const impl::edge_id e : roads.graph.edges())
        BOOST_TEST(rest.capacity(e) == 0U);
}

BOOST_AUTO_TEST_CASE(a_cover_takes_a_few_units_off_every_edge)
{
    for (std::size_t seed = 0; seed < runs(100); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const impl::capacitated_instance roads = random_roads(d);
        const impl::counted_paths given = most_paths_of(roads);
        impl::flow_sum sum(roads);
        sum.add_all(given);
        const auto before = loads_of(sum.steps());
        const std::size_t steps = sum.steps().size();
        impl::observer nobody;
        impl::progress run(nobody);
        const impl::amount uses = d.between(1, 2);
        impl::counted_paths all = sum.take_cover(uses, run);
        BOOST_REQUIRE_LE(all.total(), uses * steps);
        auto after = loads_of(sum.steps());
        for (const auto& load : before)
            BOOST_REQUIRE_LE(
                after[load.first] + std::min(uses, load.second), load.second);
        sum.paths().for_each(all.appender());
        BOOST_REQUIRE_EQUAL(all.total(), given.total());
        BOOST_REQUIRE(is_packing(roads, all));
    }
}

BOOST_AUTO_TEST_CASE(trails_find_the_last_paths_in_a_cover)
{
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const impl::capacitated_instance roads = random_roads(d);
        const impl::counted_paths most = most_paths_of(roads);
        impl::counted_solution answer;
        most.for_each([&](impl::arc_range path, impl::amount count)
            { answer.paths.add(path, count - d.chance(30)); });
        impl::observer nobody;
        impl::progress run(nobody, answer.paths.total());
        impl::workspace space;
        impl::extend_by_trails(roads, answer, run, space);
        BOOST_REQUIRE(answer.is_maximum && is_packing(roads, answer.paths));
        BOOST_REQUIRE_EQUAL(answer.paths.total(), most.total());
        BOOST_REQUIRE(
            impl::certificate_bound(roads, answer.proof) == most.total());
    }
}

BOOST_AUTO_TEST_CASE(crowded_paths_under_vertex_capacities)
{
    for (std::size_t seed = 0; seed < runs(40); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(between_rims(d, d.between(6, 14), d.between(3, 6)));
        m.vertex_capacities = random_numbers(
            d, m.p.size(), 1, 1U << d.between(6, 20), d.chance(50) ? 0 : 10);

        // A common factor is a unit too.
        const std::int64_t factor = d.chance(25) ? 150 : 1;
        for (std::size_t v = 0; v != m.p.size(); ++v)
            if (m.vertex_capacities[v] != no_limit || m.p.block[v] >= 0)
                m.vertex_capacities[v]
                    = m.vertex_capacities[v] % (1 << 30) * factor;
        if (factor == 1 && d.chance(50))
            m.edge_capacities
                = random_numbers(d, m.p.edges.size(), 0, 1U << 20U, 50);
        solve_stop_and_repair(m, boost::mader_goal::most, d);
    }
}

// Python, for one, passes on no `reroute`.
BOOST_AUTO_TEST_CASE(the_augmentations_carry_what_the_summing_changes)
{
    struct without_rerouting : boost::default_mader_visitor
    {
        follower seen;
        void augment(
            const boost::mader_augmentation< road_map >& a, const road_map& g)
        {
            seen.augment(a, g);
        }
    };
    for (std::size_t seed = 0; seed < runs(20); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(between_rims(d, d.between(10, 20), d.between(3, 5)));
        m.vertex_capacities
            = random_numbers(d, m.p.size(), 1, 1U << d.between(8, 16));
        const road_map g = to_road_map(m.p);
        network net = boost::make_mader_network(g);
        without_rerouting replay;
        const result found = net.solve(m.pose(net, g), std::ref(replay));
        BOOST_REQUIRE(require_valid(m, g, found) == replay.seen.load);
    }
}

// Three spokes are their own bound, and a sum in another order may be lower.
BOOST_AUTO_TEST_CASE(a_rounded_length_is_never_below_its_bound)
{
    for (std::size_t seed = 0; seed < runs(600); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(problem { { 0, 1, 2, -1 }, { { 0, 3 }, { 1, 3 }, { 2, 3 } } });
        m.disjoint = mader_disjoint::edge;
        m.edge_capacities = random_numbers(d, 3, 250000000, 499999999);
        std::vector< double > lengths;
        for (std::int64_t& width : m.edge_capacities)
        {
            width *= 2;
            lengths.push_back(static_cast< float >(d.between(1, 9)) / 10);
        }
        const road_map g = to_road_map(m.p);
        auto net = boost::make_mader_network< double >(g);
        const query q = m.pose(net, g, boost::mader_goal::near_shortest);
        net.set_edge_lengths(by_edge(lengths, g));
        timer patient;
        const auto whole = net.solve(q, std::ref(patient));
        BOOST_REQUIRE_LE(whole.length_bound(), whole.length());
        BOOST_REQUIRE_CLOSE(whole.length_bound(), whole.length(), 1e-3);
        BOOST_REQUIRE(net.verify(q, whole));
        timer hasty;
        hasty.questions = patient.asked - 1;
        const auto part = net.solve(q, std::ref(hasty));
        BOOST_REQUIRE_LE(part.length_bound(), part.length());
    }
}

BOOST_AUTO_TEST_CASE(crowded_paths_with_lengths)
{
    for (std::size_t seed = 0; seed < runs(20); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        mix m(between_rims(d, d.between(6, 12), d.between(3, 6)));
        m.disjoint = mader_disjoint::edge;
        m.edge_capacities = random_numbers(d, m.p.edges.size(), 0, 100000);
        m.edge_lengths
            = random_numbers(d, m.p.edges.size(), 0, d.chance(50) ? 2 : 100);
        if (d.chance(30))
            m.vertex_capacities = random_numbers(d, m.p.size(), 1, 200000, 30);
        if (d.chance(30))
            m.vertex_lengths = random_numbers(d, m.p.size(), 0, 9);
        solve_stop_and_repair(m, boost::mader_goal::near_shortest, d);
    }
}

BOOST_AUTO_TEST_CASE(paths_that_far_outgrow_the_graph_are_not_listed)
{
    dice d(1);
    const problem p = between_rims(d, 40, 3);
    const road_map g = to_road_map(p);
    const numbers of_vertices = random_numbers(d, p.size(), 1, 100000);
    const numbers of_edges = random_numbers(d, p.edges.size(), 1, 100000);
    for (const bool has_lengths : { false, true })
    {
        auto net = impl::network_of(impl::make_view(g));
        if (has_lengths)
            net.problem.edge_capacities = impl::import_edge_values(
                *net.table, by_edge(of_edges, g), impl::to_capacity());
        else
            net.problem.vertex_capacities = impl::import_vertex_values(
                net.view(), of_vertices.data(), impl::to_capacity());
        query q = impl::query_of(net.view(), p.block.data(),
            has_lengths ? mader_disjoint::edge : mader_disjoint::vertex);
        q.goal = has_lengths ? boost::mader_goal::near_shortest
                             : boost::mader_goal::most;
        boost::default_mader_visitor nobody;
        const auto found = net.solve(q, nobody);
        const impl::counted_paths& held
            = impl::result_access::solution_on(net.table.get(), found)->paths;
        BOOST_TEST(held.is_flow());
        BOOST_TEST(held.items().size() > 6 * p.edges.size());
    }
}

BOOST_AUTO_TEST_SUITE_END()
