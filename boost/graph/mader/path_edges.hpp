// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_PATH_EDGES_HPP
#define BOOST_GRAPH_MADER_PATH_EDGES_HPP

#include <boost/graph/mader/detail/core/boundary/verification.hpp>
#include <boost/graph/mader/detail/network/prepared_graph.hpp>
#include <boost/graph/mader/path_list.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>

#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Steps between the same two vertices take their parallel edges in turn.
inline finding find_arc_paths(
    const numbered_edges& arcs, const path_list& paths, arc_paths& found)
{
    id_vector< edge_number, std::uint32_t > turn(arcs.size(), 0);
    std::vector< arc_id > steps;
    for (const auto& path : paths)
    {
        steps.clear();
        if (std::count(path.begin(), path.end(), vertex_id::none) != 0)
            return on_path(found.size(), fault_at(mader_fault::unknown_vertex));
        for (std::size_t i = 1; i < path.size(); ++i)
        {
            const vertex_id* const v = path.begin() + i;
            const arc_range parallel = arcs.between(v[-1], *v);
            if (parallel.empty())
                return on_path(found.size(),
                    fault_at(mader_fault::missing_edge, v[-1], *v));
            steps.push_back(
                parallel.begin()[turn[edge_under(parallel.front())]++
                    % parallel.size()]);
        }
        found.push_back(steps);
    }
    return {};
}

template < class View, class Paths >
mader_path_list< typename View::edge_type > edges_along(
    View view, const Paths& paths)
{
    const prepared_graph< View > graph(std::move(view));
    vertex_reader< View > read(graph.view);
    path_list courses;
    arc_paths found;
    finding f = mader::import_paths(read, paths, courses);
    if (!f.is_fault())
        f = mader::find_arc_paths(*graph.edges, courses, found);
    mader::require_valid(read, f);
    return mader::export_arc_paths(graph.table(), std::move(found));
}

} // namespace mader
} // namespace detail

/// The same paths, each as a range of edge descriptors that point along it.
/// Steps between the same two vertices take their parallel edges in turn, so no
/// edge is given twice while another is left. `paths` is any range of ranges of
/// vertex descriptors. An index map may follow, by position or by name.
///
/// It reads the whole graph, so pass all paths in one call. Throws
/// `std::invalid_argument` if a vertex is not in the graph, or a step has no
/// edge.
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
