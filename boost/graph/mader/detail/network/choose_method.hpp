// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_CHOOSE_METHOD_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_CHOOSE_METHOD_HPP

#include <boost/graph/mader/detail/capacities/subdivision.hpp>
#include <boost/graph/mader/detail/flow/multiflow.hpp>

#include <algorithm>
#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// What the choice of method needs to know of the capacities. It goes by their
/// values, so it makes no difference whether a map or the disjointness gave
/// them.
struct capacity_summary
{
    /// It reads the whole graph.
    explicit capacity_summary(const capacitated_instance& problem)
    {
        if (problem.is_plain())
            return;
        only_edges = true;
        for (const vertex_id v : problem.graph.vertices())
        {
            const amount capacity = problem.capacity(v);
            if (capacity == 0)
                continue;
            only_edges &= capacity == unlimited;
            // Such a terminal is as wide as its edges.
            if (!problem.is_terminal(v) || capacity != unlimited)
                widest_vertex = (std::max)(widest_vertex, capacity);
        }
        for (const edge_id e : problem.graph.edges())
            widest_edge = (std::max)(widest_edge, problem.width(e));
    }

    amount widest_edge = 1;
    amount widest_vertex = 1;
    /// Whether no vertex has a limit, but for those that are closed.
    bool only_edges = false;
};

/// How many steps a `flow_search` may look at, before a search of the whole
/// graph would have been quicker. A step costs several times as much here, and
/// setting up that search as much as a thousand. With under 128 steps for each
/// terminal, a try seldom ends, and can triple a small solve.
inline std::size_t flow_budget(const capacitated_instance& problem)
{
    const std::size_t budget = problem.graph.edge_count() / 4 + 1024;
    return problem.terminals.size() <= budget / 128 ? budget : 0;
}

enum class method
{
    /// There are not two blocks to join.
    no_paths,
    /// flow/shortest_flow.hpp
    shortest_flow,
    /// flow/augmenting_paths.hpp, within the `flow_budget`. It may give up.
    small_flow,
    /// One of the methods below, in a `growing_ball`. It may give up.
    ball,
    /// flow/augmenting_paths.hpp
    augmenting_paths,
    /// flow/split_network.hpp
    preflow,
    /// edge_disjoint/engine.hpp
    trails,
    /// A few phases of `trails`, and then `multiflow`. On dense layers the
    /// phases grow with the root of the width.
    trails_then_multiflow,

    /// flow/multiflow.hpp, and then `trails` for the last few paths.
    multiflow,
    /// scaling/engine.hpp. With unit capacities, that is one run of
    /// the engine for vertex-disjoint paths.
    subdivision
};

/// The first row that holds decides. Where the method finds only the most
/// paths, and the goal is to have short ones, lengths/shortening_rounds.hpp
/// follows.
///
/// The methods that cost only what they touch are chosen if the question
/// `may_be_small`. Then the choice does not read the graph either.
inline method choose_method(const capacitated_instance& problem,
    mader_goal goal, const mader_options& options, bool may_be_small)
{
    // The engines know no directions.
    const bool is_default
        = options.engine == mader_engine::blossom || problem.is_directed;
    const bool shortcuts = is_default && options.greedy_start;
    const bool is_small = may_be_small && shortcuts;
    const bool two = problem.block_count == 2;

    // clang-format off
    if (problem.block_count < 2)               return method::no_paths;
    if (two && goal != mader_goal::most)       return method::shortest_flow;
    if (is_small && !two)                      return method::ball;
    if (is_small && flow_budget(problem) != 0) return method::small_flow;

    const capacity_summary limits(problem);
    // No two paths can meet but at their ends.
    const bool is_unit = !limits.only_edges && limits.widest_edge == 1 && limits.widest_vertex == 1
        && !problem.is_directed;
    const bool is_trails = limits.only_edges && limits.widest_edge == 1;

    // Here a flow takes few rounds, and the blocks take few flows.
    const bool is_dense = problem.graph.edge_count() / 16 > problem.block.size() && problem.block_count <= 8;

    if (is_unit)                               return method::subdivision;
    if (two && shortcuts)                      return method::preflow;
    if (two && is_default)                     return method::augmenting_paths;
    if (is_trails && shortcuts && is_dense)    return method::trails_then_multiflow;
    if (is_trails)                             return method::trails;
    if (limits.only_edges && shortcuts)        return method::multiflow;
    return method::subdivision;
    // clang-format on
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
