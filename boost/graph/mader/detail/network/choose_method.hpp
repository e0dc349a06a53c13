// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_CHOOSE_METHOD_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_CHOOSE_METHOD_HPP

#include <boost/graph/mader/detail/capacities/subdivision.hpp>
#include <boost/graph/mader/detail/flow/multiflow.hpp>
#include <boost/graph/mader/detail/scaling/contraction.hpp>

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
        const amount plenty = least_non_binding(
            problem, [&](vertex_id v) { return problem.capacity(v); });
        limits_vertices = inner_vertices_bind = false;
        for (const vertex_id v : problem.graph.vertices())
        {
            const amount capacity = problem.capacity(v);
            if (capacity == 0)
                continue;
            limits_vertices |= capacity != unlimited;
            if (!problem.is_terminal(v))
            {
                widest_inner = (std::max)(widest_inner, capacity);
                inner_vertices_bind |= capacity < plenty;
            }
            else if (capacity != unlimited)
                widest_terminal = (std::max)(widest_terminal, capacity);
        }
        for (const edge_id e : problem.graph.edges())
        {
            const amount width = problem.width(e);
            widest_edge = (std::max)(widest_edge, width);
            edges_bind |= width != 0 && problem.binds(e);
        }
    }

    /// Whether no two paths can meet but at their ends.
    bool is_unit() const
    {
        return widest_edge <= 1 && widest_inner <= 1 && widest_terminal <= 1;
    }

    amount widest_edge = 1;
    amount widest_inner = 1;
    /// Of those that have a limit.
    amount widest_terminal = 1;
    bool limits_vertices = true;
    bool inner_vertices_bind = true;
    bool edges_bind = false;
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
    /// flow/shortest_flow.hpp. It may give up.
    few_short_paths,
    /// The same, to the end.
    shortest_flow,
    /// flow/augmenting_paths.hpp, within the `flow_budget`. It may give up.
    small_flow,
    /// One of the methods below, in a `growing_ball`. It may give up.
    ball,
    /// flow/augmenting_paths.hpp
    augmenting_paths,
    /// flow/split_network.hpp
    push_relabel,
    /// edge_disjoint/engine.hpp
    trails,
    /// flow/multiflow.hpp, and then `subdivision` for the last few paths.
    multiflow,
    /// scaling/capacity_scaling.hpp. With unit capacities, that is one run of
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
    const bool is_default = options.engine == mader_engine::blossom;
    const bool shortcuts = is_default && options.greedy_start;
    const bool is_small = may_be_small && shortcuts;
    const bool two = problem.block_count == 2;
    const bool two_short = two && goal != mader_goal::most;

    // clang-format off
    if (problem.block_count < 2)               return method::no_paths;
    if (is_small && two_short)                 return method::few_short_paths;
    if (is_small && !two)                      return method::ball;
    if (is_small && flow_budget(problem) != 0) return method::small_flow;
    if (two_short && is_default && !shortcuts) return method::shortest_flow;

    const capacity_summary limits(problem);
    const bool only_edges = !limits.limits_vertices;
    // Non-terminals that never bind are contracted, and two bits of the
    // terminals' capacities are then up to six times as fast as a flow.
    const bool contracts = !limits.inner_vertices_bind && !limits.edges_bind
        && limits.widest_terminal < 4;

    if (limits.is_unit() && !only_edges)       return method::subdivision;
    if (two_short)                             return method::shortest_flow;
    if (two && is_default && !shortcuts)       return method::augmenting_paths;
    if (two && shortcuts && !contracts)        return method::push_relabel;
    if (only_edges && limits.widest_edge == 1) return method::trails;
    if (only_edges && shortcuts && !two)       return method::multiflow;
    return method::subdivision;
    // clang-format on
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
