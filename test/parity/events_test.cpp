// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "options.hpp"
#include "support/random_problem.hpp"
#include "support/runs.hpp"

#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/test/unit_test.hpp>

#include <bitset>
#include <functional>
#include <set>
#include <sstream>
#include <string>

using namespace mader_test;

namespace
{

/// Writes a letter per event.
struct diary : boost::default_mader_visitor
{
    std::string letters;

    template < class G > void start_phase(const boost::mader_phase&, const G&)
    {
        letters += '(';
    }
    template < class G > void finish_phase(const boost::mader_phase&, const G&)
    {
        letters += ')';
    }
    template < class E, class G > void forest_edge(const E&, const G&)
    {
        letters += 'f';
    }
    template < class E, class G > void blossom(const E&, const G&)
    {
        letters += '!';
    }
    template < class E, class G > void augment(const E&, const G&)
    {
        letters += 'A';
    }
    template < class E, class G > void parity_component(const E&, const G&)
    {
        letters += 'C';
    }
    template < class E, class G > void parity_base(const E&, const G&)
    {
        letters += 'B';
    }
    template < class E, class G > void parity_dependence(const E&, const G&)
    {
        letters += 'D';
    }
    template < class E, class G > void parity_transform(const E&, const G&)
    {
        letters += 't';
    }
    template < class E, class G > void parity_exchange(const E&, const G&)
    {
        letters += 'X';
    }
    template < class E, class G > void parity_blossom(const E& step, const G&)
    {
        letters += step.kind == boost::mader_parity_blossom_kind::merging ? 'm'
                                                                          : 'b';
    }
};

/// Whether `letters` is f* (CB (\(D (tb|m)* XBA\))* \(D (tb|m)* \))*.
bool is_in_order(const std::string& letters)
{
    std::size_t at = 0;
    const auto take = [&](const std::string& word)
    {
        const bool is_next = letters.compare(at, word.size(), word) == 0;
        at += is_next ? word.size() : 0;
        return is_next;
    };
    const auto take_search = [&]
    {
        const bool has_begun = take("(D");
        while (take("tb") || take("m"))
        {
        }
        return has_begun;
    };

    while (take("f"))
    {
    }
    while (take("CB"))
    {
        do
            if (!take_search())
                return false;
        while (take("XBA)"));
        if (!take(")"))
            return false;
    }
    return at == letters.size();
}

using edge_set = std::set< std::pair< std::size_t, std::size_t > >;

/// Keeps the packing's edges from the exchanges, and stops at a chosen poll.
struct follower : boost::default_mader_visitor
{
    edge_set edges;
    std::set< std::size_t > covered;
    std::size_t patience = SIZE_MAX;
    std::size_t polls = 0;

    void augment(const boost::mader_augmentation< graph >& a, const graph& g)
    {
        for (const auto& e : a.removed)
            BOOST_REQUIRE(edges.erase(std::minmax(source(e, g), target(e, g))));
        for (const auto& e : a.added)
            BOOST_REQUIRE(
                edges.insert(std::minmax(source(e, g), target(e, g))).second);
        covered.insert({ a.source, a.target });
        BOOST_REQUIRE_EQUAL(covered.size(), 2 * a.size);
    }

    bool should_stop() { return polls++ >= patience; }
};

template < class Packing >
bool matches(const follower& f, const Packing& packing)
{
    edge_set edges;
    std::set< std::size_t > ends;
    for (const auto& path : packing.paths())
    {
        ends.insert({ path.front(), path.back() });
        for (auto v = path.begin(); v + 1 != path.end(); ++v)
            edges.insert(std::minmax(v[0], v[1]));
    }
    return edges == f.edges && ends == f.covered;
}

/// Its descriptors are pointers.
using list_graph = boost::adjacency_list< boost::listS, boost::listS,
    boost::undirectedS, boost::property< boost::vertex_index_t, std::size_t > >;

/// Writes down the ends of each augmenting path, by index.
struct path_ends : boost::default_mader_visitor
{
    std::vector< std::size_t > ends;

    template < class G >
    void parity_exchange(
        const boost::mader_parity_exchange< G >& change, const G& g)
    {
        ends.push_back(get(boost::vertex_index, g, change.path.front().source));
        ends.push_back(get(boost::vertex_index, g, change.path.back().source));
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(events)

BOOST_AUTO_TEST_CASE(come_in_the_documented_order)
{
    for (std::size_t seed = 0; seed < runs(500); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 30);
        diary log;
        const auto packing = boost::mader_s_path_packing(
            p.to_graph(), p.block.data(), by_parity(), std::ref(log));
        BOOST_REQUIRE_MESSAGE(is_in_order(log.letters), log.letters);
        BOOST_REQUIRE_EQUAL(static_cast< std::size_t >(std::count(
                                log.letters.begin(), log.letters.end(), 'X')),
            packing.size());
    }
}

BOOST_AUTO_TEST_CASE(exchanges_lead_to_the_packing_wherever_the_run_stops)
{
    for (std::size_t seed = 0; seed < runs(1000); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 40);
        const graph g = p.to_graph();
        follower whole;
        const auto all = boost::mader_s_path_packing(
            g, p.block.data(), by_parity(), std::ref(whole));
        BOOST_REQUIRE_MESSAGE(all.is_maximum() && matches(whole, all), p);

        follower part;
        part.patience = d.below(whole.polls);
        const auto some = boost::mader_s_path_packing(
            g, p.block.data(), by_parity(), std::ref(part));
        BOOST_REQUIRE_MESSAGE(!some.is_maximum() && matches(part, some), p);
        BOOST_REQUIRE_EQUAL(part.polls, part.patience + 1);
    }
}

BOOST_AUTO_TEST_CASE(a_long_search_is_polled_throughout)
{
    // The last search of an odd cycle of terminals labels all its lines.
    const std::size_t n = 101;
    problem p;
    for (std::size_t v = 0; v < n; ++v)
    {
        p.block.push_back(static_cast< int >(v));
        p.edges.emplace_back(v, (v + 1) % n);
    }
    struct last_search : follower
    {
        void start_phase(const boost::mader_phase&, const graph&) { polls = 0; }
    } counter;
    boost::mader_s_path_packing(
        p.to_graph(), p.block.data(), by_parity(), std::ref(counter));
    BOOST_TEST(counter.polls >= n);
}

BOOST_AUTO_TEST_CASE(elements_carry_the_users_descriptors)
{
    const edge_list edges = { { 0, 1 }, { 2, 3 }, { 3, 4 } };
    list_graph g(edges.begin(), edges.end(), 5);
    std::size_t next = 0;
    for (const auto v : boost::make_iterator_range(vertices(g)))
        put(boost::vertex_index, g, v, next++);
    const std::vector< int > block = { 0, -1, 0, -1, 1 };

    path_ends log;
    boost::mader_s_path_packing(g,
        boost::make_iterator_property_map(
            block.begin(), get(boost::vertex_index, g)),
        by_parity(), std::ref(log));
    std::sort(log.ends.begin(), log.ends.end());
    BOOST_TEST(log.ends == std::vector< std::size_t >({ 2, 4 }),
        boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(elements_print_and_compare)
{
    using kind = boost::mader_parity_element_kind;
    using element = boost::mader_parity_element< graph >;
    const element circle = { kind::circle_twin, 1, 2, 0, false };
    const element bullet = { kind::bullet_twin, 1, 2, 0, false };
    std::ostringstream out;
    out << circle << ' ' << bullet << ' '
        << element { kind::singleton, 3, 3, 0, true } << ' '
        << element { kind::transform, 1, 2, 4, true };
    BOOST_TEST(out.str() == "1-2o 1-2* [3] T4");
    BOOST_TEST(circle != bullet);
    BOOST_TEST(circle == (element { kind::circle_twin, 1, 2, 0, true }));
}

BOOST_AUTO_TEST_CASE(only_hidden_events_are_wanted)
{
    using boost::detail::mader::on;
    const auto count = [](unsigned wanted)
    { return int(std::bitset< 32 >(wanted & ~unsigned(on::search)).count()); };
    using boost::detail::mader::visitor_events;
    BOOST_TEST(count(visitor_events< follower, graph >::wanted()) == 0);
    BOOST_TEST(count(visitor_events< path_ends, graph >::wanted()) == 1);
    BOOST_TEST(count(visitor_events< diary, graph >::wanted()) == 6);
}

BOOST_AUTO_TEST_SUITE_END()
