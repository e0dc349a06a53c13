// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_TWO_BLOCKS_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_TWO_BLOCKS_HPP

#include <boost/graph/mader/detail/blossom/greedy_packing.hpp>
#include <boost/graph/mader/detail/blossom/slot_packing.hpp>
#include <boost/graph/mader/detail/blossom/unit_push_relabel.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// With two blocks the problem is a flow, and push-relabel solves it.
///
/// Its preflow is no packing: it has loose paths, and it may uncover a
/// source. So the packing is kept beside it, in the same form. Both give each
/// exit at most one entrance, so they differ by disjoint alternating chains.
/// The chain that ends at a newly held sink starts at a free source, and is an
/// augmentation. Only those are applied.
class two_block_solver
{
public:
    /// All of `start` is known.
    two_block_solver(const instance& problem, const greedy_packing& start,
        progress& run, std::size_t max_rounds = SIZE_MAX)
        : m_problem(problem)
        , m_run(run)
        , m_flow(problem.graph, run)
        , m_links(2 * problem.graph.vertex_count())
    {
        run.track(problem.graph, start.paths());
        m_flow.reset(problem);
        for (const auto& path : start.paths())
            m_flow.lay(path, problem.block[path.front()] == sources());
        for (const vertex_id v : problem.graph.vertices())
        {
            previous(v) = m_flow.previous(v);
            next(v) = m_flow.next(v);
            if (start.is_free_terminal(v) && problem.block[v] == sources())
                m_flow.add_source(v);
            else if (start.is_free_terminal(v))
                m_flow.add_sink(v);
        }
        m_round_limit = (std::min)(max_rounds, m_flow.round_limit());
    }

    /// The answer is maximum, unless the run stops or the flow gives up.
    solution run() &&
    {
        for (bool has_grown = true; has_grown && !m_run.poll();)
        {
            const std::size_t size = m_run.size();
            m_run.start_phase();
            while (m_run.size() == size && m_flow.can_go_on(m_round_limit))
                run_round();
            m_run.finish_phase();
            has_grown = m_run.size() != size;
        }

        solution answer;
        answer.paths = m_paths.empty() ? read_paths() : std::move(m_paths);
        answer.is_maximum = m_flow.is_over() && !m_run.stopped();
        if (answer.is_maximum)
            certify(answer);
        return answer;
    }

private:
    static constexpr block_id sources() { return block_id(0); }
    static constexpr block_id sinks() { return block_id(1); }

    vertex_id& previous(vertex_id v) { return m_links[slot_of(v, 0)]; }
    vertex_id& next(vertex_id v) { return m_links[slot_of(v, 1)]; }

    void note(step e, bool is_added)
    {
        if (m_run.wants(on::change) && e.source != e.target
            && e.target != vertex_id::none)
            m_change.push_back({ e, is_added });
    }

    /// Straightening is an exchange too, and the last augmentation carries it.
    /// So one is always held back until the flow has ended.
    void run_round()
    {
        m_flow.run_round();
        for (const vertex_id sink : m_flow.sinks())
            if (m_flow.previous(sink) != vertex_id::none && !m_run.stopped())
            {
                if (m_held_back != vertex_id::none)
                {
                    const vertex_pair covered = apply_chain(m_held_back);
                    m_run.augmented(
                        covered, step_list(m_change.begin(), m_change.end()));
                }
                m_held_back = sink;
            }
        if (!m_flow.can_go_on(m_round_limit) && m_held_back != vertex_id::none
            && !m_run.stopped())
        {
            const vertex_pair covered = apply_chain(m_held_back);
            const path_list winding = read_paths();
            m_paths = straighten(m_problem.graph, winding);

            // No walk would account for the straightening.
            step_list walk;
            if (m_paths == winding)
                walk.assign(m_change.begin(), m_change.end());
            else if (m_run.wants(on::change))
            {
                m_run.add_loads(m_problem.graph, winding, -1);
                m_run.add_loads(m_problem.graph, m_paths, 1);
            }
            m_run.augmented(covered, walk);
        }
    }

    /// Leaves the chain in `m_change`, as a walk from the sink, and returns the
    /// terminals newly covered.
    vertex_pair apply_chain(vertex_id sink)
    {
        m_change.clear();
        vertex_id holder = vertex_id::none;
        for (vertex_id v = sink; v != vertex_id::none;)
        {
            holder = previous(v) = m_flow.previous(v);
            note({ v, holder }, true);
            v = std::exchange(next(holder), v);
            note({ holder, v }, false);
        }
        m_run.exchanged(m_change);
        return { sink, holder };
    }

    path_list read_paths() const
    {
        buffer< slot_id > starts;
        for (const vertex_id v : m_problem.graph.vertices())
        {
            const slot_id s = slot_of(v, m_problem.block[v] == sources());
            starts.push_back_if(s,
                all_of(
                    m_problem.is_terminal(v), m_links[s] != vertex_id::none));
        }
        return trace_paths(m_problem.graph.vertex_count(), starts,
            [this](slot_id s)
            {
                return m_links[s] == vertex_id::none
                    ? slot_id::none
                    : slot_of(m_links[s], side_of(s));
            });
    }

    /// The regions are the two sides of the cut.
    void certify(solution& answer) const
    {
        placement& places = answer.proof.places;
        places.resize(m_problem.graph.vertex_count());
        std::size_t on_sink_side = 0;
        for (const vertex_id v : places.ids())
        {
            const bool is_sink = m_problem.block[v] == sinks();
            const bool by_entrance = m_flow.entrance_reaches_sink(v, is_sink);
            const bool by_exit = m_flow.exit_reaches_sink(v, is_sink);
            places[v] = pick(by_entrance, region_of(sinks()),
                pick(by_exit, place::cut, region_of(sources())));
            on_sink_side += by_entrance;
        }
        const place smaller
            = region_of(2 * on_sink_side < places.size() ? sinks() : sources());
        answer.proof.odd_hint.resize(places.size());
        for (const vertex_id v : places.ids())
            answer.proof.odd_hint[v] = places[v] == smaller;
    }

    const instance& m_problem;
    progress& m_run;
    unit_push_relabel m_flow;
    std::size_t m_round_limit;
    /// The packing, from sources to sinks, and cycles of non-terminals. As in
    /// the preflow, a free non-terminal is linked to itself.
    id_vector< slot_id, vertex_id > m_links;
    exchange m_change;
    vertex_id m_held_back = vertex_id::none;
    /// The final paths, if the flow has added to them.
    path_list m_paths;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
