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

/// Carries a terminal's start label as far as it goes, and so for each part of
/// the graph. A vertex that is brought two different labels is dropped. What
/// remains is _balanced_, as parity is in a bipartite graph. The terminals that
/// start with the label which reaches them are one block there, and the rest
/// another. Each path between those two is non-zero.
class balanced_part
{
public:
    balanced_part(const labelled_instance& problem, progress& run)
        : m_problem(problem)
        , m_labels(*problem.labels)
        , m_run(run)
        , m_state(problem.graph.vertex_count(), state::unseen)
    {
    }

    /// Returns the part with its blocks. It has none if too much would be
    /// dropped, or the run stops.
    instance run() &&
    {
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_problem.is_terminal(v) && m_state[v] == state::unseen
                && !spread_from(v))
                return {};
        if (m_others.empty())
            return {};

        const auto is_kept = [&](vertex_id v, vertex_id w)
        { return m_state[v] == state::done && m_state[w] == state::done; };
        instance sides { m_problem.graph.keep_edges(is_kept), m_problem.block,
            2 };
        for (const vertex_id v : m_others)
            sides.block[v] = block_id(1);
        return sides;
    }

private:
    /// Until it is done, a vertex knows which of its cells has the label.
    enum class state : std::uint8_t
    {
        in_start_cell = number(label_store::start_cell()),
        in_other_cell = 1,
        in_spare_cell = number(label_store::spare_cell()),
        unseen,
        /// Each of its edges agrees, or leads to a dropped vertex.
        done,
        dropped
    };

    bool spread_from(vertex_id root)
    {
        const compressed_graph& g = m_problem.graph;
        m_queue.assign(1, root);
        m_state[root] = state::in_start_cell;
        for (std::size_t next = 0; next != m_queue.size();)
        {
            const vertex_id v = m_queue[next++];
            if (m_state[v] == state::dropped)
                continue;
            const auto cell = block_id(std::exchange(m_state[v], state::done));
            for (const vertex_id& w : g.neighbours(v))
                if (m_state[w] < state::done)
                    arrive(w, m_labels.carry({ v, w, g.arc_at(&w) }, cell));
            // With many unbalanced cycles, the search soon finds its paths. A
            // few may all lie near the root, so the first eight are allowed.
            if (m_dropped > 8 + m_balanced_cycles / 16 || m_run.tick())
                return false;
        }
        return true;
    }

    void arrive(vertex_id w, block_id cell)
    {
        if (m_state[w] == state::unseen)
        {
            m_state[w] = state(m_labels.keep(w, cell));
            m_queue.push_back(w);
            if (m_problem.is_terminal(w) && cell != label_store::start_cell())
                m_others.push_back(w);
        }
        else if (block_id(m_state[w]) == cell)
            ++m_balanced_cycles;
        else
        {
            m_state[w] = state::dropped;
            ++m_dropped;
        }
    }

    const instance& m_problem;
    label_store& m_labels;
    progress& m_run;
    id_vector< vertex_id, state > m_state;
    buffer< vertex_id > m_queue;
    /// The terminals of the second block.
    buffer< vertex_id > m_others;
    std::size_t m_dropped = 0;
    std::size_t m_balanced_cycles = 0;
};

/// Where labels are nearly balanced, trees of one block would flood the graph
/// in phase after phase. The starts for two blocks do not.
inline arc_paths find_balanced_paths(
    const labelled_instance& problem, progress& run)
{
    const instance sides = balanced_part(problem, run).run();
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
