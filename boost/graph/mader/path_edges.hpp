// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_PATH_EDGES_HPP
#define BOOST_GRAPH_MADER_PATH_EDGES_HPP

#include <boost/graph/mader/detail/graph/edge_table.hpp>
#include <boost/graph/mader/detail/verify/claims.hpp>
#include <boost/graph/mader/path_list.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{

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
    namespace impl = detail::mader;
    auto view = impl::make_view(g, index...);
    const impl::edge_table< decltype(view) > table(std::move(view));
    // At the first of some parallel edges, how many steps have taken one.
    impl::id_vector< impl::edge_id, std::uint32_t > taken(
        table.graph.edge_count(), 0);
    mader_path_list< impl::edge_of_graph< Graph > > found;
    std::vector< impl::edge_of_graph< Graph > > edges;
    impl::claim_check< decltype(view) > claim(table.view);
    claim.read_paths(paths,
        [&](const impl::step_list& path, impl::amount)
        {
            edges.clear();
            for (const impl::step e : path)
            {
                const auto parallel = table.graph.between(e.source, e.target);
                if (parallel.empty())
                    return impl::fault_at(
                        mader_fault::missing_edge, e.source, e.target);
                edges.push_back(
                    table[parallel
                              .begin()[taken[impl::edge_of(parallel.front())]++
                                  % parallel.size()]]);
            }
            found.push_back(edges);
            return impl::finding();
        });
    claim.require_valid();
    return found;
}

} // namespace boost

#endif
