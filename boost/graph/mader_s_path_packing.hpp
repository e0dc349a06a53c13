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
///
/// The optional arguments are `[options][, visitor[, index map]]`, or
/// `[options][, named parameters]` with `visitor(v)`, `vertex_index_map(i)` or
/// both. A call without options compiles the default engine alone.
template < class Graph, class BlockMap, class First = mader_options,
    class... Rest >
detail::mader::packing_for< Graph, BlockMap > mader_s_path_packing(
    const Graph& g, BlockMap block, First first, Rest... rest)
{
    return detail::mader::pack(
        detail::mader::make_call(g, std::move(first), std::move(rest)...),
        block);
}

template < class Graph, class BlockMap >
detail::mader::packing_for< Graph, BlockMap > mader_s_path_packing(
    const Graph& g, BlockMap block)
{
    return boost::mader_s_path_packing(g, block, default_mader_visitor());
}

} // namespace boost

#endif
