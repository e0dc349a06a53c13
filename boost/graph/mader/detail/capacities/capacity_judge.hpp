// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_CAPACITY_JUDGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_CAPACITY_JUDGE_HPP

#include <boost/graph/mader/detail/core/check/check.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

// The verifier of paths under vertex capacities. It works on the user's graph,
// and knows nothing of copies.

namespace boost
{
namespace detail
{
namespace mader
{

/// How many paths each vertex may carry.
using capacity_map = id_vector< vertex_id, std::uint64_t >;

constexpr std::uint64_t saturated_sum(std::uint64_t a, std::uint64_t b)
{
    return a > UINT64_MAX - b ? UINT64_MAX : a + b;
}

/// Tells whether two vertices are adjacent. Many paths may pass through a hub,
/// so a long row is sorted when it is first needed.
class adjacency_test
{
public:
    explicit adjacency_test(const compact_graph& g)
        : m_graph(g)
    {
    }

    bool operator()(vertex_id v, vertex_id w)
    {
        const row around = m_graph.neighbours(v);
        if (around.size() <= short_row)
            return has_neighbour(m_graph, v, w);
        if (m_start.empty())
            m_start.assign(m_graph.vertex_count(), SIZE_MAX);
        if (m_start[v] == SIZE_MAX)
        {
            m_start[v] = m_sorted.size();
            for (const vertex_id x : around)
                m_sorted.push_back(x);
            std::sort(m_sorted.begin() + m_start[v], m_sorted.end());
        }
        const vertex_id* const first = m_sorted.begin() + m_start[v];
        return std::binary_search(first, first + around.size(), w);
    }

private:
    static constexpr std::size_t short_row = 256;

    const compact_graph& m_graph;
    /// Where each sorted row starts in `m_sorted`.
    id_vector< vertex_id, std::size_t > m_start;
    buffer< vertex_id > m_sorted;
};

inline finding check_capacitated_paths(const instance& problem,
    const capacity_map& capacity, const path_list& paths)
{
    struct usage
    {
        std::size_t load;
        std::size_t last_path;
    };
    id_vector< vertex_id, usage > used(capacity.size(), { 0, SIZE_MAX });
    adjacency_test are_adjacent(problem.graph);
    for (std::size_t i = 0; i < paths.size(); ++i)
    {
        bool is_overfull = false;
        const auto take = [&](vertex_id v, bool)
        {
            if (std::exchange(used[v].last_path, i) == i)
                return false;
            is_overfull = used[v].load++ == capacity[v];
            return !is_overfull;
        };
        finding f = check_course(problem, paths[i], take,
            [&](vertex_id v, vertex_id w) { return are_adjacent(v, w); });
        if (is_overfull)
            f.fault = mader_fault::overfull_vertex;
        if (f.is_fault())
            return on_path(i, f);
    }
    return sound_packing(paths.size());
}

/// Deletes the cut and the edges inside regions. Returns the lowest vertex of
/// each vertex's component, or `none` if it has no edge left. Merging sets
/// reads the rows in order, which is several times quicker than a search.
inline id_vector< vertex_id, vertex_id > lowest_in_component(
    const compact_graph& g, const placement& places)
{
    id_vector< vertex_id, vertex_id > lower(g.vertex_count(), vertex_id::none);
    const auto lowest = [&](vertex_id v)
    {
        lower[v] = (std::min)(lower[v], v);
        while (lower[v] != v)
            v = lower[v] = lower[lower[v]];
        return v;
    };
    for (const vertex_id v : g.vertices())
    {
        if (places[v] == place::cut)
            continue;
        const place barred = is_region(places[v]) ? places[v] : place::cut;
        for (const vertex_id w : g.neighbours(v))
            if (w < v && places[w] != place::cut && places[w] != barred)
            {
                const vertex_id a = lowest(v);
                const vertex_id b = lowest(w);
                lower[(std::max)(a, b)] = (std::min)(a, b);
            }
    }
    for (vertex_id& v : lower)
        if (v != vertex_id::none)
            v = lower[v];
    return lower;
}

/// The capacity of the cut, plus half that of the region vertices of each
/// component, rounded down. A component of one vertex counts nothing.
inline std::uint64_t capacitated_bound(const compact_graph& g,
    const capacity_map& capacity, const placement& places)
{
    const auto component = lowest_in_component(g, places);
    // A component's sum may not fit, so its terms are halved one by one.
    id_vector< vertex_id, bool > has_half_over(g.vertex_count(), false);
    std::uint64_t bound = 0;
    for (const vertex_id v : g.vertices())
        if (places[v] == place::cut)
            bound = saturated_sum(bound, capacity[v]);
        else if (is_region(places[v]) && component[v] != vertex_id::none)
        {
            bool& has_half = has_half_over[component[v]];
            const bool is_odd = capacity[v] % 2 != 0;
            bound
                = saturated_sum(bound, capacity[v] / 2 + (is_odd && has_half));
            has_half = has_half != is_odd;
        }
    return bound;
}

struct capacity_judge
{
    static constexpr bool counts_copies = false;

    const instance& problem;
    const capacity_map& capacity;

    finding paths(const path_list& list) const
    {
        return check_capacitated_paths(problem, capacity, list);
    }

    /// A vertex without capacity is as good as cut, wherever it is placed.
    finding certificate(placement places, std::size_t size) const
    {
        for (const vertex_id v : places.ids())
            if (capacity[v] == 0)
                places[v] = place::cut;
        // To a finding, SIZE_MAX means that there is no bound.
        const std::uint64_t bound
            = (std::min)(capacitated_bound(problem.graph, capacity, places),
                std::uint64_t(SIZE_MAX - 1));
        return check_bound(
            problem, places, size, static_cast< std::size_t >(bound));
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
