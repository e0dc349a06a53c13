// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_NETWORK_MIX_HPP
#define MADER_TEST_NETWORK_MIX_HPP

#include "support/random_problem.hpp"
#include "support/runs.hpp"

#include <boost/graph/mader/network.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <set>
#include <vector>

// A question with everything in it, and what the manual says that it means.

namespace mader_test
{

/// Each edge holds its position in the problem's list.
using road_map = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, std::size_t >;
using road = road_map::edge_descriptor;
using street_map = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::directedS, boost::no_property, std::size_t >;
using numbers = std::vector< std::int64_t >;
using network
    = decltype(boost::make_mader_network(std::declval< const road_map& >()));
using query = boost::mader_query< std::size_t >;
using result = network::result_type<>;

constexpr std::int64_t no_limit = INT64_MAX;

template < class Graph = road_map > Graph to_road_map(const problem& p)
{
    Graph g(p.size());
    for (std::size_t i = 0; i < p.edges.size(); ++i)
        add_edge(p.edges[i].first, p.edges[i].second, i, g);
    return g;
}

template < class T, class Graph >
auto by_edge(const std::vector< T >& values, const Graph& g)
{
    return boost::make_iterator_property_map(
        values.data(), get(boost::edge_bundle, g));
}

/// An empty list is a map that is not set.
struct mix
{
    problem p;
    boost::mader_disjoint disjoint = boost::mader_disjoint::vertex;
    bool is_directed = false;
    std::size_t min_paths = 0;
    numbers vertex_capacities, edge_capacities, vertex_lengths, edge_lengths;
    std::vector< bool > closed_vertices, closed_edges;

    explicit mix(problem given)
        : p(std::move(given))
        , closed_vertices(p.size())
        , closed_edges(p.edges.size())
    {
    }

    std::int64_t vertex_capacity(std::size_t v) const
    {
        if (closed_vertices[v])
            return 0;
        if (disjoint == boost::mader_disjoint::open && p.block[v] >= 0)
            return vertex_capacities.empty() || vertex_capacities[v] != 0
                ? no_limit
                : 0;
        if (!vertex_capacities.empty())
            return vertex_capacities[v];
        return disjoint == boost::mader_disjoint::edge ? no_limit : 1;
    }

    std::int64_t edge_capacity(std::size_t e) const
    {
        if (closed_edges[e])
            return 0;
        if (!edge_capacities.empty())
            return edge_capacities[e];
        const bool joins_terminals
            = p.block[p.edges[e].first] >= 0 && p.block[p.edges[e].second] >= 0;
        return disjoint == boost::mader_disjoint::edge || min_paths != 0
                || (disjoint == boost::mader_disjoint::open && joins_terminals)
            ? 1
            : no_limit;
    }

    std::int64_t vertex_length(std::size_t v) const
    {
        return vertex_lengths.empty() ? 0 : vertex_lengths[v];
    }
    std::int64_t edge_length(std::size_t e) const
    {
        return edge_lengths.empty() ? 1 : edge_lengths[e];
    }

    /// Gives `net` the maps and the closures, and returns the query.
    template < class Network, class Graph >
    query pose(Network& net, const Graph& g,
        boost::mader_goal goal = boost::mader_goal::most) const
    {
        vertex_capacities.empty()
            ? net.set_vertex_capacities()
            : net.set_vertex_capacities(vertex_capacities.data());
        edge_capacities.empty()
            ? net.set_edge_capacities()
            : net.set_edge_capacities(by_edge(edge_capacities, g));
        vertex_lengths.empty() ? net.set_vertex_lengths()
                               : net.set_vertex_lengths(vertex_lengths.data());
        edge_lengths.empty() ? net.set_edge_lengths()
                             : net.set_edge_lengths(by_edge(edge_lengths, g));
        for (std::size_t v = 0; v < p.size(); ++v)
            closed_vertices[v] ? net.close_vertex(v) : net.reopen_vertex(v);
        for (const auto e : boost::make_iterator_range(edges(g)))
            closed_edges[g[e]] ? net.close_edge(e) : net.reopen_edge(e);
        query q;
        q.add_terminals(g, p.block.data());
        q.disjoint = disjoint;
        q.goal = goal;
        q.min_paths = min_paths;
        return q;
    }
};

inline numbers random_numbers(dice& d, std::size_t count, std::size_t low,
    std::size_t high, std::size_t percent_unlimited = 0)
{
    numbers values(count);
    for (std::int64_t& x : values)
        x = d.chance(percent_unlimited)
            ? no_limit
            : static_cast< std::int64_t >(d.between(low, high));
    return values;
}

/// Changes each part of `m` with this chance, but not its graph or its
/// terminals.
inline void vary(
    mix& m, dice& d, std::size_t most_capacity, std::size_t percent = 100)
{
    const auto maybe = [&](numbers& values, std::size_t count, std::size_t high,
                           std::size_t unlimited)
    {
        if (d.chance(percent))
            values = d.chance(55)
                ? numbers()
                : random_numbers(d, count, d.chance(70), high, unlimited);
    };
    if (d.chance(percent))
        m.disjoint = static_cast< boost::mader_disjoint >(d.below(3));
    maybe(m.vertex_capacities, m.p.size(), d.between(1, most_capacity),
        d.chance(50) ? 0 : 25);
    maybe(m.edge_capacities, m.p.edges.size(), d.between(1, most_capacity),
        d.chance(50) ? 0 : 25);
    maybe(m.vertex_lengths, m.p.size(), d.chance(50) ? 2 : 100, 0);
    maybe(m.edge_lengths, m.p.edges.size(), d.chance(50) ? 2 : 100, 0);
    for (std::vector< bool >* closed : { &m.closed_vertices, &m.closed_edges })
        if (d.chance(percent))
            std::generate(closed->begin(), closed->end(),
                [&d, share = d.chance(50) ? 0U : 10U]
                { return d.chance(share); });
}

/// Replays every event, and stops at the first question after it has seen
/// `enough` paths, or after so many `questions`.
struct follower : boost::default_mader_visitor
{
    std::map< std::size_t, std::uint64_t > load;
    std::size_t size = 0;
    std::size_t phases = 0;
    std::vector< boost::mader_bounded_shortening > rounds;
    std::size_t enough = SIZE_MAX;
    std::size_t questions = SIZE_MAX;
    bool has_stopped = false;

    void remove(std::size_t e, std::uint64_t count)
    {
        BOOST_REQUIRE_GE(load[e], count);
        if ((load[e] -= count) == 0)
            load.erase(e);
    }

    template < class Graph >
    void augment(const boost::mader_augmentation< Graph >& a, const Graph& g)
    {
        BOOST_REQUIRE_EQUAL(a.size, size += a.count);
        for (const auto e : a.removed)
            remove(g[e], a.count);
        for (const auto e : a.added)
            load[g[e]] += a.count;
    }

    template < class Graph >
    void reroute(const boost::mader_rerouting< Graph >& r, const Graph& g)
    {
        BOOST_REQUIRE_EQUAL(r.size, size);
        const std::uint64_t* count = r.removed_counts.begin();
        for (const auto e : r.removed)
            remove(g[e], *count++);
        count = r.added_counts.begin();
        for (const auto e : r.added)
            load[g[e]] += *count++;
    }

    template < class Graph >
    void start_phase(const boost::mader_phase& phase, const Graph&)
    {
        BOOST_REQUIRE_EQUAL(phase.number, ++phases);
        BOOST_REQUIRE_EQUAL(phase.size, size);
    }

    template < class Graph >
    void shorten(const boost::mader_bounded_shortening& s, const Graph&)
    {
        BOOST_REQUIRE_EQUAL(s.round, rounds.size());
        BOOST_REQUIRE(s.size == size && s.bound <= s.length);
        BOOST_REQUIRE(rounds.empty()
            || (s.length <= rounds.back().length
                && s.bound >= rounds.back().bound));
        rounds.push_back(s);
    }

    bool should_stop()
    {
        BOOST_REQUIRE(!has_stopped);
        return has_stopped = size >= enough || questions-- == 0;
    }
};

/// The uses beyond the limits of edges, those of vertices, and the length.
using cost = std::array< std::int64_t, 3 >;

/// Checks `found` by the manual's rules, without the library. Returns each
/// edge's load.
template < class Graph, class Result >
std::map< std::size_t, std::uint64_t > require_valid(
    const mix& m, const Graph& g, const Result& found, cost* spent = nullptr)
{
    std::map< std::size_t, std::uint64_t > on_edge, at_vertex;
    std::set< std::pair< std::size_t, std::size_t > > ways;
    std::set< std::vector< std::size_t > > distinct;
    std::uint64_t size = 0;
    cost total {};
    bool is_valid = true;
    for (const auto& path : found.distinct_paths())
    {
        const auto count = static_cast< std::int64_t >(path.count());
        std::vector< std::size_t > course = { path.front() };
        std::vector< std::size_t > ids;
        for (const auto e : path.edges())
        {
            ids.push_back(g[e]);
            is_valid = is_valid && source(e, g) == course.back()
                && (course.size() == 1 || m.p.block[course.back()] < 0)
                && std::count(course.begin(), course.end(), target(e, g)) == 0
                && (!m.is_directed
                    || ways.count({ target(e, g), source(e, g) }) == 0);
            ways.emplace(source(e, g), target(e, g));
            course.push_back(target(e, g));
            on_edge[g[e]] += path.count();
            total[2] += count * m.edge_length(g[e]);
        }
        if (path.back() < path.front())
            std::reverse(ids.begin(), ids.end());
        is_valid = is_valid && distinct.insert(ids).second;
        for (const std::size_t v : course)
        {
            at_vertex[v] += path.count();
            total[2] += count * m.vertex_length(v);
        }
        const int first = m.p.block[path.front()];
        const int last = m.p.block[path.back()];
        is_valid = is_valid && count > 0 && course == path.vertices()
            && first >= 0 && last >= 0 && first != last
            && (!m.is_directed || first == 0);
        size += path.count();
    }

    std::multiset< std::size_t > overfull[2], listed[2];
    for (const std::size_t kind : { 0U, 1U })
        for (const auto& use : kind == 0 ? on_edge : at_vertex)
        {
            const std::int64_t limit = kind == 0 ? m.edge_capacity(use.first)
                                                 : m.vertex_capacity(use.first);
            if (use.second <= std::uint64_t(limit))
                continue;
            is_valid = is_valid && limit != 0 && size <= m.min_paths;
            total[kind] += std::int64_t(use.second) - limit;
            overfull[kind].insert(use.first);
        }
    for (const auto e : found.shared().edges)
        listed[0].insert(g[e]);
    listed[1].insert(
        found.shared().vertices.begin(), found.shared().vertices.end());
    BOOST_REQUIRE(is_valid);
    BOOST_REQUIRE(listed[0] == overfull[0] && listed[1] == overfull[1]);
    BOOST_REQUIRE(size == found.size() && size == found.paths().size());
    BOOST_REQUIRE_EQUAL(
        static_cast< double >(total[2]), static_cast< double >(found.length()));
    if (spent)
        *spent = total;
    return on_edge;
}

/// The same, and that the network and the events agree.
template < class Graph, class Network, class Result >
void require_sound(const mix& m, const Graph& g, Network& net, const query& q,
    const Result& found, const follower& seen)
{
    BOOST_REQUIRE(require_valid(m, g, found) == seen.load);
    BOOST_REQUIRE_EQUAL(found.size(), seen.size);
    BOOST_REQUIRE_LE(found.length_bound(), found.length());
    const auto verdict = net.verify(q, found);
    BOOST_REQUIRE_MESSAGE(verdict, verdict.message());
}

/// A time limit, counted in questions. One comes after each so much work, so
/// they also measure that.
struct timer : boost::default_mader_visitor
{
    std::size_t questions = SIZE_MAX;
    std::size_t asked = 0;
    bool has_stopped() const { return asked > questions; }
    bool should_stop() { return ++asked > questions; }
};

} // namespace mader_test

#endif
