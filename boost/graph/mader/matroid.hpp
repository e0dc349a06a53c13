// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_MATROID_HPP
#define BOOST_GRAPH_MADER_MATROID_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/common/load_change.hpp>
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

template < class Bridge >
void announce_change(Bridge& events, const path_list& before,
    const path_list& after, std::true_type /* takes_reroutings */)
{
    load_change< vertex_pair > change;
    for (const path_list* paths : { &before, &after })
        for (const auto& path : *paths)
            for (const vertex_id* v = path.begin() + 1; v != path.end(); ++v)
                change.add(
                    std::uint64_t(mader::number((std::min)(v[-1], *v))) << 32U
                        | mader::number((std::max)(v[-1], *v)),
                    { v[-1], *v }, 1, paths == &after);
    const counted_exchange< vertex_pair > net = std::move(change).net();
    if (!net.steps.added.empty() || !net.steps.removed.empty())
        events.reroute_by(after.size(), net,
            [&](vertex_pair e) { return events.edge_of(e); });
}

template < class Bridge >
void announce_change(
    Bridge&, const path_list&, const path_list&, std::false_type)
{
}

template < class Call >
solution solve_by_priority(
    Call& call, const instance& problem, const priorities& priority)
{
    typename Call::bridge_type events(call.view, problem.graph, call.visitor());
    solution answer = mader::solve(problem, path_list(), call.options, events);
    using takes = takes_reroutings< typename Call::visitor_type,
        typename Call::graph_type >;
    const path_list before = takes::value ? answer.paths : path_list();
    mader::favour(problem, priority, events, answer);
    mader::announce_change(events, before, answer.paths, takes());
    return answer;
}

template < class Call, class BlockMap, class WeightMap >
auto pack_heaviest(Call& call, BlockMap block, WeightMap weight)
{
    instance problem = mader::import_instance(call.view, block);
    solution answer = mader::solve_by_priority(
        call, problem, mader::import_weights(call.view, weight, problem));
    return mader::export_packing(
        call.view, block, std::move(problem), std::move(answer));
}

template < class Graph, class BlockMap >
using covering_for
    = mader_covering< vertex_of< Graph >, block_value< BlockMap > >;

template < class View, class BlockMap >
covering_for< typename View::graph_type, BlockMap > export_covering(
    const View& view, BlockMap block, instance problem,
    const priorities& wanted, solution answer)
{
    const auto covered = covered_by(problem, answer.paths);
    std::vector< vertex_id > missed;
    for (const vertex_id v : wanted.ids())
        if (wanted[v] != 0 && !covered[v])
            missed.push_back(v);
    return { mader::export_packing(
                 view, block, std::move(problem), std::move(answer)),
        mader::export_vertices(view, missed) };
}

template < class Call, class BlockMap, class Vertices >
auto pack_covering(Call& call, BlockMap block, const Vertices& terminals)
{
    instance problem = mader::import_instance(call.view, block);
    const priorities wanted = mader::import_terminal_set(
        call.view, terminals, problem, "the set to cover");
    solution answer = mader::solve_by_priority(call, problem, wanted);
    return mader::export_covering(
        call.view, block, std::move(problem), wanted, std::move(answer));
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
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_heaviest(call, block, weight);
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
    return detail::mader::pack_covering(call, block, terminals);
}

} // namespace boost

#endif
