// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_EDGE_DISJOINT_HPP
#define BOOST_GRAPH_MADER_EDGE_DISJOINT_HPP

#include <boost/graph/mader/detail/capacities/trails/edge_engines.hpp>
#include <boost/graph/mader/detail/network/single_question.hpp>
#include <boost/graph/mader/edge_packing.hpp>
#include <boost/graph/mader/t_path_packing.hpp>
#include <boost/graph/mader/verify.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Graph, class Block >
using edge_packing_for
    = mader_edge_packing< vertex_of< Graph >, edge_of_graph< Graph >, Block >;

template < class Call, class BlockMap >
edge_packing_for< typename Call::graph_type, block_value< BlockMap > >
pack_by_edges(Call& call, BlockMap block)
{
    question_for< Call, BlockMap > question(
        call.view, block, mader_disjoint::edge);
    counted_solution answer = question.solve(call, unlimited,
        [&](path_run& run) {
            return mader::solve_by_trails(
                question.problem, {}, call.options, run);
        });
    return edge_packing_for< typename Call::graph_type,
        block_value< BlockMap > >(
        mader::export_arc_paths(
            question.graph.table(), std::move(answer.paths).paths()),
        question.certificate_of(answer));
}

} // namespace mader
} // namespace detail

/// Finds the most S-paths that share no edge, and returns them as a
/// `mader_edge_packing`. The graph needs no edge index.
///
/// The optional arguments are those of `mader_s_path_packing`.
template < class Graph, class BlockMap, class Options = mader_options,
    class... Rest >
detail::mader::edge_packing_for< Graph, detail::mader::block_value< BlockMap > >
edge_disjoint_s_path_packing(
    const Graph& g, BlockMap block, const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_by_edges(call, block);
}

/// The same, where each vertex marked in `is_terminal` is a block of its own.
template < class Graph, class TerminalMap, class Options = mader_options,
    class... Rest >
detail::mader::edge_packing_for< Graph, std::size_t >
edge_disjoint_t_path_packing(const Graph& g, TerminalMap is_terminal,
    const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_by_edges(
        call, boost::make_t_path_block_map(is_terminal, call.index));
}

/// Checks that `paths`, a range of ranges of edge descriptors, are simple,
/// edge-disjoint S-paths with each edge pointing along its path. An index map
/// may follow, by position or by name.
template < class Graph, class BlockMap, class Paths, class... Index,
    class = typename detail::mader::unless_certificate< Index... >::type >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_edge_disjoint_s_path_packing(
    const Graph& g, BlockMap block, const Paths& paths, const Index&... index)
{
    return detail::mader::verify_shared< mader_disjoint::edge >(
        g, block, paths, detail::mader::no_certificate(), index...);
}

/// Checks too that `certificate` proves them the most.
template < class Graph, class BlockMap, class Paths, class Vertex, class Block,
    class... Index >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_edge_disjoint_s_path_packing(const Graph& g, BlockMap block,
    const Paths& paths, const mader_certificate< Vertex, Block >& certificate,
    const Index&... index)
{
    return detail::mader::verify_shared< mader_disjoint::edge >(
        g, block, paths, certificate, index...);
}

} // namespace boost

#endif
