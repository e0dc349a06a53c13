// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_S_PATH_PACKING_HPP
#define BOOST_GRAPH_MADER_S_PATH_PACKING_HPP

#include <boost/graph/mader/block_traits.hpp>
#include <boost/graph/mader/detail/boundary/export.hpp>
#include <boost/graph/mader/detail/boundary/import.hpp>
#include <boost/graph/mader/detail/boundary/visitor_bridge.hpp>
#include <boost/graph/mader/detail/solve.hpp>
#include <boost/graph/mader/options.hpp>
#include <boost/graph/mader/packing.hpp>
#include <boost/graph/mader/symmetric_graph.hpp>
#include <boost/graph/mader/verify.hpp>
#include <boost/graph/mader/visitor.hpp>
#include <boost/graph/named_function_params.hpp>

#include <type_traits>
#include <utility>

namespace boost
{

/// Finds the most vertex-disjoint paths that each join terminals of two
/// different blocks and pass through no other terminal.
///
/// `g` is an undirected VertexListGraph and IncidenceGraph. `block` maps each
/// vertex to its block, or to a value that marks no terminal: see
/// `mader_block_traits`. The result's paths and certificate have been checked.
///
/// Throws `bad_graph` if the index map is faulty or the graph is too large or
/// not symmetric, and `mader_memory_limit_exceeded` from the parity engine.
template < class Graph, class BlockMap, class Visitor, class IndexMap >
detail::mader::packing_for< Graph, BlockMap > mader_s_path_packing(
    const Graph& g, BlockMap block, const mader_options& options, Visitor vis,
    IndexMap index)
{
    using namespace detail::mader;

    // The view checks the concepts of the graph and the index map, the import
    // that of the block map, and the bridge that of the visitor.
    const graph_view< Graph, IndexMap > view(g, index);
    instance problem = import_instance(view, block);
    bridge_for< graph_view< Graph, IndexMap >, Visitor > events(
        view, problem.graph, unwrap_visitor(vis));

    solution answer = solve(problem, path_list(), options, events);
    return export_packing(view, block, std::move(problem), std::move(answer));
}

template < class Graph, class BlockMap, class Visitor = default_mader_visitor >
detail::mader::packing_for< Graph, BlockMap > mader_s_path_packing(
    const Graph& g, BlockMap block, const mader_options& options = {},
    Visitor vis = {})
{
    return boost::mader_s_path_packing(
        g, block, options, std::move(vis), get(vertex_index, g));
}

/// Named parameters: `visitor(v)`, `vertex_index_map(i)`, or both.
template < class Graph, class BlockMap, class P, class T, class R >
detail::mader::packing_for< Graph, BlockMap > mader_s_path_packing(
    const Graph& g, BlockMap block, const mader_options& options,
    const bgl_named_params< P, T, R >& params)
{
    return boost::mader_s_path_packing(g, block, options,
        choose_param(get_param(params, graph_visitor), default_mader_visitor()),
        choose_const_pmap(get_param(params, vertex_index), g, vertex_index));
}

template < class Graph, class BlockMap, class P, class T, class R >
detail::mader::packing_for< Graph, BlockMap > mader_s_path_packing(
    const Graph& g, BlockMap block, const bgl_named_params< P, T, R >& params)
{
    return boost::mader_s_path_packing(g, block, mader_options(), params);
}

} // namespace boost

#endif
