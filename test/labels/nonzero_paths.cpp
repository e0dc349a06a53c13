// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "core/replay.hpp"
#include "labelled_harness.hpp"

#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/mader/nonzero_paths.hpp>

#include <cstdint>
#include <string>
#include <vector>

using namespace mader_test;
using boost::mader_fault;

namespace
{

using edge = numbered_graph::edge_descriptor;
using edge_paths = std::vector< std::vector< edge > >;

/// Keeps the set of edges that the events describe, and stops at `limit`.
struct edge_replay : replay< numbered_graph >
{
    void augment(const boost::mader_augmentation< numbered_graph >& a,
        const numbered_graph& g)
    {
        replay::augment(a, g);
        for (const edge& e : a.removed)
            used[g[e]] = false;
        for (const edge& e : a.added)
            used[g[e]] = true;
    }
    bool should_stop() const { return size() >= limit; }

    std::vector< bool > used;
    std::size_t limit = SIZE_MAX;
};

struct not_three
{
    bool operator()(std::size_t v) const { return v != 3; }
};

/// A path 0, 2, 1, with a second edge from 2 to 1 that swaps the two labels.
labelled_problem forked_path()
{
    labelled_problem p
        = unshifted({ { 0, 0, -1 }, { { 0, 2 }, { 2, 1 }, { 2, 1 } } });
    p.shifts.back() = { 1, 0 };
    return p;
}

} // namespace

BOOST_AUTO_TEST_SUITE(nonzero_paths)

BOOST_AUTO_TEST_CASE(agree_with_brute_force)
{
    on_labelled_problems(3000, 11,
        [](const labelled_problem& p, const numbered_graph& g, dice&)
        {
            BOOST_REQUIRE(proved_size(g, p.block.data(), p.carry_in(g))
                == labelled_brute_force(p).most());
        });
}

BOOST_AUTO_TEST_CASE(hold_maders_problem)
{
    for (std::size_t seed = 0; seed < runs(200); ++seed)
    {
        dice d(seed);
        const problem p = d.chance(50) ? random_problem(d, 300)
                                       : random_map(d, 16, 2 + d.below(3));
        const labelled_problem q = renamed(unshifted(p), d);
        const numbered_graph g = q.to_numbered_graph();
        BOOST_REQUIRE(proved_size(g, q.block.data(), q.carry_in(g))
            == boost::mader_s_path_packing(p.to_graph(), p.block.data())
                   .size());
    }
}

BOOST_AUTO_TEST_CASE(can_be_odd_paths)
{
    on_labelled_problems(1000, 11,
        [](const problem& p, const numbered_graph& g, dice&)
        {
            const auto marks = terminal_marks(p);
            const auto found = boost::odd_path_hitting_set(g, marks.data());
            const auto packing = boost::odd_path_packing(g, marks.data());
            BOOST_REQUIRE(packing.size()
                == size_in_residues(
                    p, std::vector< int >(p.edges.size(), 1), 2));
            BOOST_REQUIRE(boost::verify_odd_path_packing(
                g, marks.data(), packing.paths(), packing.certificate()));
            BOOST_REQUIRE(boost::is_odd_path_hitting_set(
                g, marks.data(), *found.vertices));
        });
}

BOOST_AUTO_TEST_CASE(work_on_other_graph_types)
{
    on_labelled_problems(500, 11,
        [](labelled_problem p, const numbered_graph& g, dice&)
        {
            const auto view
                = boost::make_filtered_graph(g, boost::keep_all(), not_three());
            const std::size_t size
                = proved_size(view, p.block.data(), p.carry_in(g));
            for (auto& e : p.edges)
                if (e.first == 3 || e.second == 3)
                    e.first = e.second = 0;
            BOOST_REQUIRE(size == labelled_brute_force(p).most());
        });
}

BOOST_AUTO_TEST_CASE(tell_a_visitor_of_each_edge_and_stop)
{
    on_labelled_problems(1500, 40,
        [](const labelled_problem& p, const numbered_graph& g, dice& d)
        {
            const std::size_t most
                = proved_size(g, p.block.data(), p.carry_in(g));
            edge_replay events;
            events.used.assign(p.edges.size(), false);
            boost::mader_options options;
            const std::size_t limit = d.below(2 * most + 2);
            (d.chance(50) ? events.limit : options.max_paths) = limit;

            const auto packing = boost::nonzero_path_packing(
                g, p.block.data(), p.carry_in(g), options, std::ref(events));
            BOOST_REQUIRE(packing.size() == (std::min)(most, limit));
            BOOST_REQUIRE(packing.size() == events.size());
            BOOST_REQUIRE(packing.is_maximum() == (limit > most));
            std::vector< bool > used(p.edges.size(), false);
            for (const auto& path : packing.paths())
                for (const edge& e : path)
                    used[g[e]] = true;
            BOOST_REQUIRE(used == events.used);
        });
}

BOOST_AUTO_TEST_CASE(have_a_small_hitting_set)
{
    on_labelled_problems(1000, 11,
        [](const labelled_problem& p, const numbered_graph& g, dice& d)
        {
            const auto found = boost::nonzero_path_hitting_set(
                g, p.block.data(), p.carry_in(g));
            std::vector< std::size_t > chosen = *found.vertices;
            BOOST_REQUIRE(chosen.size() <= 2 * found.packing.size());

            const bool is_whole = chosen.empty() || d.chance(50);
            if (!is_whole)
                chosen.back() = d.below(p.size());
            labelled_problem rest = p;
            for (auto& e : rest.edges)
                for (const std::size_t v : chosen)
                    if (e.first == v || e.second == v)
                        e.first = e.second = v;
            const bool hits = labelled_brute_force(rest).most() == 0;
            BOOST_REQUIRE(hits || !is_whole);
            BOOST_REQUIRE(hits
                == boost::is_nonzero_path_hitting_set(
                    g, p.block.data(), p.carry_in(g), chosen));
        });
}

BOOST_AUTO_TEST_CASE(have_a_verifier_that_names_the_fault)
{
    const labelled_problem p = forked_path();
    const numbered_graph g = p.to_numbered_graph();
    const auto out = [&](std::size_t v, std::ptrdiff_t i)
    { return *std::next(out_edges(v, g).first, i); };
    const auto fault = [&](const edge_paths& list, const auto&... proof)
    {
        return boost::verify_nonzero_path_packing(
            g, p.block.data(), p.carry_in(g), list, proof...)
            .fault();
    };
    const edge_paths good = { { out(0, 0), out(2, 2) } };
    BOOST_CHECK(fault(good) == mader_fault::no_fault);
    BOOST_CHECK(fault({ { out(0, 0), out(2, 1) } }) == mader_fault::zero_path);
    BOOST_CHECK(
        fault({ { out(0, 0), out(1, 1) } }) == mader_fault::broken_path);
    BOOST_CHECK(fault({ { out(0, 0) } }) == mader_fault::end_not_terminal);
    BOOST_CHECK(fault({ {} }) == mader_fault::short_path);
    BOOST_CHECK(fault({ good[0], good[0] }) == mader_fault::reused_vertex);
    const numbered_graph other = p.to_numbered_graph();
    BOOST_CHECK(fault({ { *out_edges(0, other).first, out(2, 2) } })
        == mader_fault::unknown_edge);

    const auto regions
        = [](int label, const std::vector< std::size_t >& members)
    {
        boost::mader_certificate< std::size_t, int > proof;
        proof.add_region(label, members);
        return proof;
    };
    BOOST_CHECK(fault(good, regions(0, { 0, 1 })) == mader_fault::no_fault);
    BOOST_CHECK(
        fault(good, regions(1, { 0, 1 })) == mader_fault::misplaced_terminal);
    // One region holds all, but the edge that swaps labels is not deleted.
    BOOST_CHECK(
        fault({}, regions(0, { 0, 1, 2 })) == mader_fault::bound_not_met);
}

BOOST_AUTO_TEST_CASE(refuse_a_carry_that_is_not_undone)
{
    // No search reaches the last edge, and only the label 7 shows the second
    // fault.
    const problem p { { 0, 7, -1, -1, -1 }, { { 0, 2 }, { 2, 1 }, { 3, 4 } } };
    const numbered_graph g = unshifted(p).to_numbered_graph();
    const auto solve = [&](std::size_t bad_edge, int bad_label)
    {
        boost::nonzero_path_packing(g, p.block.data(),
            [&](const edge& e, int x)
            { return g[e] == bad_edge && x == bad_label ? 9 : x; });
    };
    const auto names = [](const std::string& ends)
    {
        return says("carry is not undone by its reverse: a label that crosses "
                    "the edge from "
            + ends + " and back comes back changed");
    };
    BOOST_CHECK_EXCEPTION(
        solve(2, 0), boost::bad_graph, names("vertex 3 to vertex 4"));
    BOOST_CHECK_EXCEPTION(
        solve(1, 7), boost::bad_graph, names("vertex 1 to vertex 2"));
}

BOOST_AUTO_TEST_CASE(never_read_the_value_of_an_empty_label)
{
    using label = boost::optional< int >;
    const labelled_problem p = forked_path();
    const numbered_graph g = p.to_numbered_graph();
    const std::vector< label > start = { 0, 0, boost::none };
    boost::mader_certificate< std::size_t, label > proof;
    proof.add_region(0, std::vector< std::size_t > { 1 });
    proof.add_region(boost::none, std::vector< std::size_t > { 2 });
    proof.add_region(0, std::vector< std::size_t > { 0 });
    BOOST_CHECK(boost::verify_nonzero_path_packing(
                    g, start.data(), p.carry_in(g), edge_paths(), proof)
                    .fault()
        == mader_fault::bound_not_met);
}

BOOST_AUTO_TEST_CASE(refuse_the_parity_engine)
{
    const labelled_problem p = forked_path();
    const numbered_graph g = p.to_numbered_graph();
    BOOST_CHECK_THROW(boost::nonzero_path_packing(
                          g, p.block.data(), p.carry_in(g), both_engines()[1]),
        std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(need_no_vertex)
{
    const labelled_problem p;
    const numbered_graph g;
    BOOST_TEST(proved_size(g, p.block.data(), p.carry_in(g)) == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
