// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_MATROID_HPP
#define BOOST_GRAPH_MADER_MATROID_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/matroid/heaviest_base.hpp>
#include <boost/graph/mader/detail/matroid/priorities.hpp>
#include <boost/graph/mader/packing.hpp>

#include <utility>
#include <vector>

namespace boost
{

/// What `covering_s_path_packing` found.
template < class Vertex, class Block > struct mader_covering
{
    /// Unless the run stopped early, no packing covers more of the terminals
    /// that were asked for.
    mader_packing< Vertex, Block > packing;

    /// Those that it leaves out, in index order.
    std::vector< Vertex > uncovered;

    bool covers_all() const { return uncovered.empty(); }
};

namespace detail
{
namespace mader
{

template < class Call >
solution solve_by_priority(
    Call& call, const instance& problem, const priorities& priority)
{
    const auto bridge = call.make_bridge();
    solution answer = mader::solve(problem, path_list(), call.options, *bridge);
    mader::favour(problem, priority, *bridge, answer);
    return answer;
}

template < class Graph, class BlockMap >
using covering_for = mader_covering< vertex_of< Graph >, value_of< BlockMap > >;

/// No path uses a terminal of `avoid`, which the certificate leaves unplaced.
template < class Call, class BlockMap, class Cover, class Avoid >
covering_for< typename Call::graph_type, BlockMap > pack_covering(
    Call& call, BlockMap block, const Cover& cover, const Avoid& avoid)
{
    auto problem = mader::import_instance(call.view, block);
    const priorities wanted = mader::import_terminal_set(
        call.view, cover, problem, "the set to cover");
    const priorities avoided = mader::import_terminal_set(
        call.view, avoid, problem, "the set to avoid");
    for (const vertex_id v : wanted.ids())
        if (wanted[v] != 0 && avoided[v] != 0)
            mader::reject_member("the set to avoid", mader::number(v),
                "is in the set to cover too");
    problem.graph = problem.graph.keep_edges(
        [&](vertex_id v, vertex_id w) { return avoided[v] + avoided[w] == 0; });

    solution answer = mader::solve_by_priority(call, problem, wanted);
    const auto covered = mader::covered_by(problem, answer.paths);
    std::vector< vertex_id > missed;
    for (const vertex_id v : wanted.ids())
        if (wanted[v] != 0 && !covered[v])
            missed.push_back(v);
        else if (avoided[v] != 0 && answer.is_maximum)
            answer.proof.places[v] = place::nowhere;
    return { mader::export_packing(
                 call.view, std::move(problem), std::move(answer)),
        mader::export_vertices(call.view, missed) };
}

} // namespace mader
} // namespace detail

/// Finds, among the maximum packings, one whose covered terminals have the
/// greatest total weight. `weight` is read at terminals only, and its values
/// need only `<`. After an early stop the weight may be less.
///
/// The optional arguments are those of `mader_s_path_packing`. Throws
/// `std::invalid_argument` if a weight is NaN.
template < class Graph, class BlockMap, class WeightMap,
    class Options = mader_options, class... Rest >
detail::mader::packing_for< Graph, BlockMap > weighted_s_path_packing(
    const Graph& g, BlockMap block, WeightMap weight,
    const Options& options = {}, Rest... rest)
{
    namespace impl = detail::mader;
    auto call = impl::make_call(g, options, std::move(rest)...);
    auto problem = impl::import_instance(call.view, block);
    impl::solution answer = impl::solve_by_priority(
        call, problem, impl::import_weights(call.view, weight, problem));
    return impl::export_packing(
        call.view, std::move(problem), std::move(answer));
}

/// Finds a maximum packing that covers as many of `terminals`, a range of
/// vertex descriptors, as any packing can.
///
/// The optional arguments are those of `mader_s_path_packing`. Throws
/// `std::invalid_argument` if a member of `terminals` is no terminal.
template < class Graph, class BlockMap,
    class Vertices = std::vector< detail::mader::vertex_of< Graph > >,
    class Options = mader_options, class... Rest >
detail::mader::covering_for< Graph, BlockMap > covering_s_path_packing(
    const Graph& g, BlockMap block, const Vertices& terminals,
    const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_covering(call, block, terminals,
        std::vector< detail::mader::vertex_of< Graph > >());
}

} // namespace boost

#endif
