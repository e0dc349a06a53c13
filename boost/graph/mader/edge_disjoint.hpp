// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_EDGE_DISJOINT_HPP
#define BOOST_GRAPH_MADER_EDGE_DISJOINT_HPP

#include <boost/graph/mader/detail/capacities/edge_reduction.hpp>
#include <boost/graph/mader/detail/capacities/reduction_bridge.hpp>
#include <boost/graph/mader/detail/capacities/shared_paths.hpp>
#include <boost/graph/mader/detail/capacities/trails/trail_engine.hpp>
#include <boost/graph/mader/detail/capacities/trails/trail_ledger.hpp>
#include <boost/graph/mader/detail/common/arc_table.hpp>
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

template < class Call >
arc_solution solve_by_trails(
    Call& call, const edge_disjoint_judge& judge, std::size_t max_paths)
{
    using bridge_type = typename Call::template if_heard<
        reduction_bridge< Call, trail_ledger > >;

    trail_packing packing(judge.problem, judge.arcs);
    trail_ledger ledger(packing);
    bridge_type events(call, judge.problem, ledger);
    progress run(judge.problem, {}, max_paths, events);
    return trail_engine(judge, packing, run).run();
}

/// The parity engine knows only vertex-disjoint paths.
template < class Call >
arc_solution solve_by_switches(
    Call& call, const edge_disjoint_judge& judge, const mader_options& options)
{
    using bridge_type = typename Call::template if_heard<
        reduction_bridge< Call, edge_reduction > >;

    edge_reduction switches(judge.problem, judge.arcs);
    bridge_type events(call, judge.problem, switches);
    const solution found
        = mader::solve(switches.reduced(), path_list(), options, events);
    arc_solution answer;
    answer.paths = switches.lift_paths(found.paths);
    mader::require_no_fault(judge.paths(answer.paths));
    answer.is_maximum = found.is_maximum;
    if (answer.is_maximum)
        answer.certificate = mader::certify_by_trails(judge, answer.paths);
    return answer;
}

template < class Call >
arc_solution solve_by_edges(
    Call& call, const edge_disjoint_judge& judge, no_options)
{
    return mader::solve_by_trails(call, judge, SIZE_MAX);
}

template < class Call >
arc_solution solve_by_edges(
    Call& call, const edge_disjoint_judge& judge, const mader_options& options)
{
    return options.engine == mader_engine::matroid_parity
        ? mader::solve_by_switches(call, judge, options)
        : mader::solve_by_trails(call, judge, options.max_paths);
}

template < class Call, class BlockMap >
auto pack_by_edges(Call& call, BlockMap block)
{
    using result = edge_packing_for< typename Call::graph_type,
        block_value< BlockMap > >;

    const instance problem = mader::import_instance(
        call.view, block, edge_disjoint_judge::counts_copies);
    const edge_disjoint_judge judge { problem };
    arc_solution answer = mader::solve_by_edges(call, judge, call.options);

    auto paths = mader::export_arc_paths(
        call.view, judge.arcs, std::move(answer.paths));
    if (!answer.is_maximum)
        return result(std::move(paths));
    return result(std::move(paths),
        mader::export_certificate(
            call.view, block, problem, answer.certificate));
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
    return detail::mader::verify< detail::mader::edge_disjoint_judge,
        detail::mader::by_edges >(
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
    return detail::mader::verify< detail::mader::edge_disjoint_judge,
        detail::mader::by_edges >(g, block, paths, certificate, index...);
}

} // namespace boost

#endif
