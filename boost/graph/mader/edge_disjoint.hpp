// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_EDGE_DISJOINT_HPP
#define BOOST_GRAPH_MADER_EDGE_DISJOINT_HPP

#include <boost/graph/mader/detail/network/one_question.hpp>
#include <boost/graph/mader/edge_packing.hpp>
#include <boost/graph/mader/t_path_packing.hpp>
#include <boost/graph/mader/verify.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Call, class BlockMap >
auto pack_by_edges(Call& call, BlockMap block)
{
    return mader::edge_packing_of< edge_result_for< mader_edge_packing,
        typename Call::graph_type, value_of< BlockMap > > >(
        mader::ask(
            mader::network_of(call.view), call, block, mader_disjoint::edge));
}

} // namespace mader
} // namespace detail

/// Finds the most S-paths that share no edge, and returns them as a
/// `mader_edge_packing`. The graph needs no edge index.
///
/// The optional arguments are those of `mader_s_path_packing`.
template < class Graph, class BlockMap, class Options = mader_options,
    class... Rest >
detail::mader::edge_result_for< mader_edge_packing, Graph,
    detail::mader::value_of< BlockMap > >
edge_disjoint_s_path_packing(
    const Graph& g, BlockMap block, const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_by_edges(call, block);
}

/// The same, where each vertex marked in `is_terminal` is a block of its own.
template < class Graph, class TerminalMap, class Options = mader_options,
    class... Rest >
detail::mader::edge_result_for< mader_edge_packing, Graph, std::size_t >
edge_disjoint_t_path_packing(const Graph& g, TerminalMap is_terminal,
    const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_by_edges(
        call, boost::make_t_path_block_map(is_terminal, call.view.index()));
}

/// Checks that `paths`, a range of ranges of edge descriptors, are simple,
/// edge-disjoint S-paths with each edge pointing along its path. A
/// certificate may follow, which must then prove them the most, and then an
/// index map, by position or by name.
template < class Graph, class BlockMap, class Paths, class... Rest >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_edge_disjoint_s_path_packing(
    const Graph& g, BlockMap block, const Paths& paths, const Rest&... rest)
{
    return detail::mader::verify_on< mader_disjoint::edge >(
        g, [](const auto& view) { return detail::mader::network_of(view); },
        block, paths, rest...);
}

} // namespace boost

#endif
