// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_BALANCE_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_BALANCE_HPP

#include <boost/graph/mader/detail/blossom/engine.hpp>
#include <boost/graph/mader/detail/labels/labelled_instance.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Until it is done, a vertex knows which of its cells has the label.
enum class balance_state : std::uint8_t
{
    in_start_cell = number(label_store::start_cell()),
    in_other_cell = 1,
    in_spare_cell = number(label_store::spare_cell()),
    unseen,
    /// Each of its edges agrees, or leads to a dropped vertex.
    done,
    dropped
};

/// Carries a terminal's start label as far as it goes, and so for each part of
/// the graph. A vertex that is brought two different labels is dropped. What
/// remains is _balanced_, as parity is in a bipartite graph. The terminals that
/// start with the label which reaches them are one block there, and the rest
/// another. Each path between those two is non-zero.
///
/// Returns the part with its blocks. It has none if too much would be dropped,
/// or the run stops.
inline instance balanced_part(const labelled_instance& problem, progress& run)
{
    using state = balance_state;
    const compressed_graph& g = problem.graph;
    id_vector< vertex_id, state > states(g.vertex_count(), state::unseen);
    buffer< vertex_id > queue;
    buffer< vertex_id > second_block;
    std::size_t dropped = 0;
    std::size_t balanced_cycles = 0;

    const auto arrive = [&](vertex_id w, block_id cell)
    {
        if (states[w] == state::unseen)
        {
            states[w] = state(problem.labels->keep(w, cell));
            queue.push_back(w);
            if (problem.is_terminal(w) && cell != label_store::start_cell())
                second_block.push_back(w);
        }
        else if (block_id(states[w]) == cell)
            ++balanced_cycles;
        else
        {
            states[w] = state::dropped;
            ++dropped;
        }
    };

    for (const vertex_id root : g.vertices())
    {
        if (!problem.is_terminal(root) || states[root] != state::unseen)
            continue;
        queue.assign(1, root);
        states[root] = state::in_start_cell;
        for (std::size_t next = 0; next != queue.size();)
        {
            const vertex_id v = queue[next++];
            if (states[v] == state::dropped)
                continue;
            const auto cell = block_id(std::exchange(states[v], state::done));
            for (const vertex_id& w : g.neighbours(v))
                if (states[w] < state::done)
                    arrive(
                        w, problem.labels->carry({ v, w, g.arc_at(&w) }, cell));
            // With many unbalanced cycles, the search soon finds its paths. A
            // few may all lie near the root, so the first eight are allowed.
            if (dropped > 8 + balanced_cycles / 16 || run.tick())
                return {};
        }
    }
    if (second_block.empty())
        return {};

    const auto is_kept = [&](vertex_id v, vertex_id w)
    { return states[v] == state::done && states[w] == state::done; };
    instance sides { g.keep_edges(is_kept), problem.block, 2 };
    for (const vertex_id v : second_block)
        sides.block[v] = block_id(1);
    return sides;
}

/// Where labels are nearly balanced, trees of one block would flood the graph
/// in phase after phase. The starts for two blocks do not.
inline arc_paths find_balanced_paths(
    const labelled_instance& problem, progress& run)
{
    const instance sides = balanced_part(problem, run);
    if (sides.block_count != 2)
        return {};
    // Each path there is non-zero, whichever parallel edges it takes.
    const auto name_arcs = [&](step_list& steps, bool)
    {
        for (step& e : steps)
            e.arc = problem.graph.between(e.source, e.target).front();
    };
    progress inner(run, 0, run.max_paths(), on::search, { name_arcs });
    arc_paths found;
    step_list steps;
    buffer< arc_id > arcs;
    const path_list paths = run_starts(sides, {}, inner).answer.paths;
    for (const auto& path : paths)
    {
        list_steps(sides.graph, path, steps);
        name_arcs(steps, true);
        arcs.clear();
        for (const step e : steps)
            arcs.push_back(e.arc);
        found.push_back(arcs);
    }
    return found;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
