// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_PATH_EDGES_HPP
#define BOOST_GRAPH_MADER_PATH_EDGES_HPP

#include <boost/graph/mader/detail/common/arc_table.hpp>
#include <boost/graph/mader/detail/core/boundary/arguments.hpp>
#include <boost/graph/mader/detail/core/boundary/import.hpp>
#include <boost/graph/mader/detail/core/check/check.hpp>
#include <boost/graph/mader/path_list.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <tuple>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A step of a path, and its position among the steps of all paths.
struct path_step
{
    vertex_id low;
    vertex_id high;
    std::size_t position;
    std::size_t path;
    bool is_upward;

    friend bool operator<(const path_step& a, const path_step& b)
    {
        return std::tie(a.low, a.high, a.position)
            < std::tie(b.low, b.high, b.position);
    }
};

BOOST_NORETURN inline void reject_step(const path_step& step, mader_fault fault)
{
    const finding f = step.is_upward ? fault_at(fault, step.low, step.high)
                                     : fault_at(fault, step.high, step.low);
    BOOST_THROW_EXCEPTION(
        std::invalid_argument(describe(on_path(step.path, f))));
}

/// Gives each step an edge of its own. The steps from each lower end are merged
/// with its edges, both sorted by their higher ends.
inline std::vector< arc_id > assign_arcs(
    const numbered_edges& arcs, std::vector< path_step > steps)
{
    std::sort(steps.begin(), steps.end());
    std::vector< arc_id > assigned(steps.size());
    std::vector< std::pair< vertex_id, arc_id > > around;
    for (auto step = steps.begin(); step != steps.end();)
    {
        const vertex_id low = step->low;
        around.clear();
        for (const arc_id a : arcs.leaving(low))
            around.emplace_back(arcs.head(a), a);
        std::sort(around.begin(), around.end());

        for (auto next = around.begin();
             step != steps.end() && step->low == low; ++step, ++next)
        {
            while (next != around.end() && next->first < step->high)
                ++next;
            if (next == around.end() || next->first != step->high)
                reject_step(*step,
                    next != around.begin() && next[-1].first == step->high
                        ? mader_fault::reused_edge
                        : mader_fault::missing_edge);
            assigned[step->position]
                = step->is_upward ? next->second : reversed(next->second);
        }
    }
    return assigned;
}

inline arc_paths find_arc_paths(
    const numbered_edges& arcs, const path_list& paths)
{
    std::vector< path_step > steps;
    std::vector< std::size_t > ends;
    for (const auto& path : paths)
    {
        for (const vertex_id* v = path.begin(); v != path.end(); ++v)
        {
            if (*v == vertex_id::none)
                reject_step({ *v, *v, 0, ends.size(), true },
                    mader_fault::unknown_vertex);
            if (v != path.begin())
                steps.push_back({ (std::min)(v[-1], *v), (std::max)(v[-1], *v),
                    steps.size(), ends.size(), v[-1] < *v });
        }
        ends.push_back(steps.size());
    }
    return path_list_access::make(
        assign_arcs(arcs, std::move(steps)), std::move(ends));
}

template < class View, class Paths >
mader_path_list< typename View::edge_type > edges_along(
    const View& view, const Paths& paths)
{
    const numbered_edges arcs(
        mader::import_graph(view, /* counts_copies = */ true));
    return mader::export_arc_paths(view, arcs,
        mader::find_arc_paths(arcs, mader::import_paths(view, paths)));
}

} // namespace mader
} // namespace detail

/// The same paths, each as a range of edge descriptors that point along it. No
/// edge is given twice, so steps between the same two vertices get different
/// parallel edges. `paths` is any range of ranges of vertex descriptors. An
/// index map may follow, by position or by name.
///
/// It reads the whole graph, so pass all paths in one call. Throws
/// `std::invalid_argument` if a vertex is not in the graph, or if no edge is
/// left for a step.
template < class Graph, class Paths, class... Index >
mader_path_list< detail::mader::edge_of_graph< Graph > > s_path_edges(
    const Graph& g, const Paths& paths, Index... index)
{
    return detail::mader::edges_along(
        detail::mader::make_view(g, detail::mader::choose_index(g, index...)),
        paths);
}

} // namespace boost

#endif
