// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_SHORTEN_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_SHORTEN_HPP

#include <boost/graph/mader/detail/core/check/check.hpp>
#include <boost/graph/mader/detail/lengths/layout.hpp>
#include <boost/graph/mader/detail/lengths/lower_bound.hpp>
#include <boost/graph/mader/detail/lengths/reroute.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Shortens a packing that is not empty, round by round. A round reroutes it in
/// one network, and never makes it longer.
class shortening
{
public:
    shortening(const instance& problem, const arc_lengths& arcs,
        solution& answer, progress& run)
        : m_problem(problem)
        , m_arcs(arcs)
        , m_answer(answer)
        , m_run(run)
        // Fewer paths than the most can move from one component to another.
        , m_parts(problem.block_count > 2 && answer.is_maximum
                  ? components_with(problem, answer.paths)
                  : as_one_part(problem))
        , m_history(1, length_of(arcs, answer.paths))
    {
    }

    units length() const { return m_history.back(); }
    bool is_shortest() const { return m_is_shortest || length() == 0; }

    /// Returns false if there was none to make, or the run stopped.
    bool next_round()
    {
        if (is_shortest() || !pays() || m_run.poll())
            return false;
        const network gates = next_network();
        if (!m_run.poll())
            rerouting(m_arcs, gates, m_run)
                .apply(m_answer.paths, m_answer.is_maximum);
        if (m_run.stopped())
            return false;
        require_no_fault(check_paths(m_problem, m_answer.paths));
        m_history.push_back(length_of(m_arcs, m_answer.paths));
        m_is_shortest = is_proved();
        return true;
    }

private:
    std::size_t rounds() const { return m_history.size() - 1; }

    /// Whether the last rounds gained enough. A small graph can afford to wait
    /// longer, and for less.
    bool pays() const
    {
        const std::size_t size
            = m_problem.graph.vertex_count() + m_problem.graph.edge_count();
        const std::size_t patience
            = (std::min)({ 6 + (std::size_t(1) << 20U) / size, 16 + size,
                std::size_t(100) });
        const std::size_t per_mille
            = (std::min)(1 + (size >> 19U), std::size_t(10));
        return rounds() < patience
            || m_history[rounds() - patience] - length()
            > length() / 1000 * per_mille;
    }

    network next_network()
    {
        // With a block per terminal, zones would only get in the way.
        const std::size_t period = m_parts.has_lone_terminals() ? 1 : 2;
        const std::size_t seed = rounds() / period;
        layout plan(m_arcs, m_parts, m_answer.paths, seed, m_run);
        return rounds() % period == 0 ? std::move(plan).by_sides()
                                      : std::move(plan).by_zones();
    }

    /// The first round has solved each part with two blocks. The others must
    /// meet their lower bounds.
    bool is_proved()
    {
        if (m_parts.most_blocks() == 2)
            return true;
        if (m_bounds.empty())
            m_bounds = lower_bounds(m_arcs, m_parts, m_answer.paths, m_run);
        id_vector< part_id, units > lengths(m_parts.size(), 0);
        m_arcs.for_each_step(m_answer.paths,
            [&](vertex_id v, units step) { lengths[m_parts.part[v]] += step; });
        for (const part_id p : lengths.ids())
            if (m_parts.blocks_in(p) > 2 && lengths[p] != m_bounds[p])
                return false;
        return !m_run.stopped();
    }

    const instance& m_problem;
    const arc_lengths& m_arcs;
    solution& m_answer;
    progress& m_run;
    graph_parts m_parts;
    /// The length at first, and after each round.
    std::vector< units > m_history;
    id_vector< part_id, units > m_bounds;
    bool m_is_shortest = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
