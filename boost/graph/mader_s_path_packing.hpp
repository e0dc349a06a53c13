// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_S_PATH_PACKING_HPP
#define BOOST_GRAPH_MADER_S_PATH_PACKING_HPP

#include <boost/graph/mader/block_traits.hpp>
#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/options.hpp>
#include <boost/graph/mader/packing.hpp>
#include <boost/graph/mader/symmetric_graph.hpp>
#include <boost/graph/mader/verify.hpp>
#include <boost/graph/mader/visitor.hpp>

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
    return detail::mader::pack(
        detail::mader::make_call(g, options, std::move(vis), index), block);
}

/// The index map defaults to the graph's own. In place of `vis` may stand named
/// parameters: `visitor(v)`, `vertex_index_map(i)`, or both.
template < class Graph, class BlockMap, class Visitor = default_mader_visitor >
detail::mader::packing_for< Graph, BlockMap > mader_s_path_packing(
    const Graph& g, BlockMap block, const mader_options& options,
    Visitor vis = {})
{
    return detail::mader::pack(
        detail::mader::make_call(g, options, std::move(vis)), block);
}

/// The same without options. These three compile the default engine alone.
template < class Graph, class BlockMap, class Visitor, class IndexMap,
    class = detail::mader::unless_options< Visitor > >
detail::mader::packing_for< Graph, BlockMap > mader_s_path_packing(
    const Graph& g, BlockMap block, Visitor vis, IndexMap index)
{
    return detail::mader::pack(
        detail::mader::make_call(g, std::move(vis), index), block);
}

template < class Graph, class BlockMap, class Visitor,
    class = detail::mader::unless_options< Visitor > >
detail::mader::packing_for< Graph, BlockMap > mader_s_path_packing(
    const Graph& g, BlockMap block, Visitor vis)
{
    return detail::mader::pack(
        detail::mader::make_call(g, std::move(vis)), block);
}

template < class Graph, class BlockMap, class Visitor = default_mader_visitor >
detail::mader::packing_for< Graph, BlockMap > mader_s_path_packing(
    const Graph& g, BlockMap block)
{
    return detail::mader::pack(detail::mader::make_call(g, Visitor()), block);
}

} // namespace boost

#endif
