// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SHARED_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SHARED_PATHS_HPP

#include <boost/graph/mader/detail/capacities/shared_bound.hpp>
#include <boost/graph/mader/detail/common/numbered_edges.hpp>
#include <boost/graph/mader/detail/core/check/check.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

// The verifier of openly disjoint and edge-disjoint paths. It works on the
// user's graph, and knows nothing of the reductions.

namespace boost
{
namespace detail
{
namespace mader
{

/// Does each path of one edge have a parallel edge to itself? `direct` lists
/// their positions.
inline finding check_direct_paths(const compact_graph& g,
    const path_list& paths, const std::vector< std::size_t >& direct)
{
    std::vector< std::tuple< vertex_id, vertex_id, std::size_t > > uses;
    uses.reserve(direct.size());
    for (const std::size_t i : direct)
        uses.emplace_back((std::min)(paths[i][0], paths[i][1]),
            (std::max)(paths[i][0], paths[i][1]), i);
    std::sort(uses.begin(), uses.end());

    // The unused edges from `from` to each vertex.
    id_vector< vertex_id, std::uint32_t > spare(
        uses.empty() ? 0 : g.vertex_count(), 0);
    for (std::size_t next = 0; next != uses.size();)
    {
        const vertex_id from = std::get< 0 >(uses[next]);
        const row around = g.neighbours(from);
        for (const vertex_id w : around)
            ++spare[w];
        for (; next != uses.size() && std::get< 0 >(uses[next]) == from; ++next)
        {
            const vertex_id to = std::get< 1 >(uses[next]);
            const std::size_t i = std::get< 2 >(uses[next]);
            if (spare[to]-- == 0)
                return on_path(i,
                    fault_at(has_neighbour(g, from, to)
                            ? mader_fault::reused_edge
                            : mader_fault::missing_edge,
                        paths[i][0], paths[i][1]));
        }
        for (const vertex_id w : around)
            spare[w] = 0;
    }
    return sound_packing(paths.size());
}

/// For a course whose edges are checked apart.
inline bool any_step(vertex_id, vertex_id) { return true; }

inline finding check_open_paths(const instance& problem, const path_list& paths)
{
    id_vector< vertex_id, bool > used(problem.graph.vertex_count(), false);
    const auto take
        = [&](vertex_id v, bool is_end) { return is_end || mark(used, v); };
    std::vector< std::size_t > direct;
    for (std::size_t i = 0; i < paths.size(); ++i)
    {
        const auto path = paths[i];
        const finding f = check_course(problem, path, take, any_step);
        if (f.is_fault())
            return on_path(i, f);
        if (path.size() == 2)
        {
            direct.push_back(i);
            continue;
        }
        // Only the rows of inner vertices are read, as no other path reads
        // them.
        for (const vertex_id* v = path.begin(); v + 1 != path.end(); ++v)
            if (v == path.begin() ? !has_neighbour(problem.graph, v[1], v[0])
                                  : !has_neighbour(problem.graph, v[0], v[1]))
                return on_path(
                    i, fault_at(mader_fault::missing_edge, v[0], v[1]));
    }
    return check_direct_paths(problem.graph, paths, direct);
}

/// Every arc of `paths` is one of `arcs`.
inline finding check_arc_paths(
    const instance& problem, const numbered_edges& arcs, const arc_paths& paths)
{
    id_vector< edge_number, bool > used(arcs.size(), false);
    id_vector< vertex_id, std::size_t > last_path(
        problem.graph.vertex_count(), SIZE_MAX);
    std::vector< vertex_id > course;
    for (std::size_t i = 0; i < paths.size(); ++i)
    {
        course.clear();
        for (const arc_id a : paths[i])
        {
            if (course.empty())
                course.push_back(arcs.tail(a));
            if (course.back() != arcs.tail(a))
                return on_path(i,
                    fault_at(
                        mader_fault::broken_path, course.back(), arcs.tail(a)));
            if (!mark(used, edge_under(a)))
                return on_path(i,
                    fault_at(
                        mader_fault::reused_edge, arcs.tail(a), arcs.head(a)));
            course.push_back(arcs.head(a));
        }
        const finding f = check_course(
            problem, course,
            [&](vertex_id v, bool is_end)
            { return is_end || std::exchange(last_path[v], i) != i; },
            any_step);
        if (f.is_fault())
            return on_path(i, f);
    }
    return sound_packing(paths.size());
}

struct openly_disjoint_judge
{
    static constexpr bool counts_copies = true;

    const instance& problem;

    finding paths(const path_list& list) const
    {
        return check_open_paths(problem, list);
    }
    finding certificate(const placement& places, std::size_t size) const
    {
        return check_shared_certificate(
            problem, places, sharing::terminals, size);
    }
};

struct edge_disjoint_judge
{
    static constexpr bool counts_copies = true;

    const instance& problem;
    const numbered_edges arcs { problem.graph };

    finding paths(const arc_paths& list) const
    {
        return check_arc_paths(problem, arcs, list);
    }
    finding certificate(const placement& places, std::size_t size) const
    {
        return check_shared_certificate(
            problem, places, sharing::all_vertices, size);
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
