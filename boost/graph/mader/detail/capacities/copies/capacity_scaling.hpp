// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_CAPACITY_SCALING_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_CAPACITY_SCALING_HPP

#include <boost/graph/mader/detail/capacities/capacity_judge.hpp>
#include <boost/graph/mader/detail/capacities/copies/copy_counts.hpp>
#include <boost/graph/mader/detail/capacities/copies/copy_relay.hpp>
#include <boost/graph/mader/detail/capacities/copies/vertex_copies.hpp>
#include <boost/graph/mader/detail/capacities/copies/wide_paths.hpp>
#include <boost/graph/mader/detail/common/subgraph.hpp>
#include <boost/graph/mader/detail/core/start/initial_forest.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Solves a problem with capacities, one of their bits at a time, from the top.
///
/// When the capacities double, so do the paths. Few are then missing: at most
/// one for each vertex that the last certificate counts. The engine finds those
/// on copies of the vertices.
///
/// `Engine` has `max_paths()` and `solve(copies, start, observer)`.
template < class Engine > class capacity_scaling
{
public:
    capacity_scaling(
        const capacity_judge& judge, const Engine& engine, observer& user)
        : m_problem(judge.problem)
        , m_capacity(judge.capacity)
        , m_engine(engine)
        , m_user(user)
    {
    }

    /// The answer has passed the judge.
    solution run() &&
    {
        if (m_user.wants().forest)
            announce_usable_forest();
        m_answer.certificate.assign(m_capacity.size(), place::cut);
        poll();
        const std::uint64_t tops = top_bits() | 1U;
        for (unsigned shift = 64; shift-- != 0 && !m_is_stopped;)
            // Without paths, only a vertex that is new can make one.
            if (!m_answer.paths.empty() || (tops >> shift & 1U) != 0)
                solve_scale(shift);
        require_no_fault(
            check_capacitated_paths(m_problem, m_capacity, m_answer.paths));
        m_answer.is_maximum = !m_is_stopped;
        if (m_is_stopped)
            m_answer.certificate.clear();
        return std::move(m_answer);
    }

private:
    /// The highest bit of each capacity.
    std::uint64_t top_bits() const
    {
        std::uint64_t tops = 0;
        for (std::uint64_t c : m_capacity)
        {
            for (unsigned width = 1; width != 64; width *= 2)
                c |= c >> width;
            tops |= c - c / 2;
        }
        return tops;
    }

    void solve_scale(unsigned shift)
    {
        m_scaled.resize(m_capacity.size());
        for (const vertex_id v : m_capacity.ids())
            m_scaled[v] = m_capacity[v] >> shift;
        add_paths(path_list(m_answer.paths));
        if (!m_is_stopped && has_odd_layer())
            add_layer();
        require_listable(shift);
        // A search is slowest where it must run out of copies of a hub.
        if (!m_is_stopped && m_wide_paths_pay && !is_proved())
        {
            copy_counts first(m_problem, m_scaled);
            first.grow(m_answer);
            add_wide_paths(first.get());
        }

        // The last scale ends only with a stop, or when the judge is content.
        copy_counts counts(m_problem, m_scaled);
        for (bool ran_short = false; !m_is_stopped && !is_proved();
             ran_short = true)
        {
            if (ran_short)
                add_wide_paths(counts.get());
            require_listable(shift);
            if (m_is_stopped)
                return;
            counts.grow(m_answer);
            solve_copies(counts.get());
            require_listable(shift);
            if (shift != 0 && counts.is_complete())
                return;
        }
    }

    bool is_proved() const
    {
        return !capacity_judge { m_problem, m_scaled }
                    .certificate(m_answer.certificate, m_answer.paths.size())
                    .is_fault();
    }

    /// Has a quarter of the paths' vertices gained more than the doubling used?
    bool has_odd_layer() const
    {
        const auto& items = path_list_access::items(m_answer.paths);
        std::size_t odd = 0;
        for (const vertex_id v : items)
            odd += m_scaled[v] & 1U;
        return odd > items.size() / 4;
    }

    /// Packs disjoint paths into the spare capacity. That costs one plain call,
    /// and where capacities are alike it finds nearly all that is missing.
    void add_layer()
    {
        count_map spare = loads(m_problem, m_answer.paths);
        for (const vertex_id v : spare.ids())
            spare[v] = spare[v] < m_scaled[v] ? 1 : 0;
        vertex_copies copies(m_problem, spare);
        stop_relay relay(m_user);
        const solution layer
            = copies.lift(m_engine.solve(copies, path_list(), relay));
        m_is_stopped = relay.is_stopped();
        add_paths(layer.paths);
    }

    /// Uses the vertices that could have many more copies than their `counts`.
    void add_wide_paths(const count_map& counts)
    {
        const count_map load = loads(m_problem, m_answer.paths);
        capacity_map spare(m_scaled.size(), 0);
        for (const vertex_id v : spare.ids())
            if (m_problem.is_terminal(v) || m_scaled[v] - counts[v] > 1)
                spare[v] = m_scaled[v] - load[v];
        const path_list found
            = wide_paths(m_problem, std::move(spare), item_limit()).run();
        m_wide_paths_pay = !found.empty();
        add_paths(found);
    }

    void solve_copies(const count_map& counts)
    {
        vertex_copies copies(m_problem, counts);
        const path_list start = copies.embed(std::move(m_answer.paths));
        copy_relay relay(copies, start, m_user, m_phases);
        m_answer = copies.lift(m_engine.solve(copies, start, relay));
        m_is_stopped = !m_answer.is_maximum || relay.is_stopped()
            || m_answer.paths.size() >= m_engine.max_paths();
    }

    /// There is room for `more` beside the present paths.
    void add_paths(const path_list& more)
    {
        path_list_access::reserve(
            m_answer.paths, more.size(), path_list_access::items(more).size());
        exchange change;
        for (std::size_t i = 0; i != more.size() && !m_is_stopped; ++i)
        {
            const auto path = more[i];
            m_answer.paths.push_back(path);
            if (m_user.wants().augment)
            {
                change.clear();
                for (const vertex_id* v = path.begin() + 1; v != path.end();
                     ++v)
                    change.added.push_back({ v[-1], v[0] });
                m_user.augment(m_answer.paths.size(),
                    { path.front(), path.back() }, change);
            }
            poll();
        }
    }

    void poll()
    {
        m_is_stopped = m_answer.paths.size() >= m_engine.max_paths()
            || (m_user.wants().stop && m_user.should_stop());
    }

    /// The most vertices that the paths may have in all.
    std::uint64_t item_limit() const
    {
        return (std::max)(
            std::uint64_t(1) << 25, 4 * std::uint64_t(m_capacity.size()));
    }

    /// The paths will double `shift` more times, or until there are enough.
    void require_listable(unsigned shift) const
    {
        const std::uint64_t limit = item_limit();
        std::uint64_t paths = m_answer.paths.size();
        std::uint64_t items = path_list_access::items(m_answer.paths).size();
        for (;
             shift != 0 && items <= limit && paths <= m_engine.max_paths() / 2;
             --shift)
        {
            paths *= 2;
            items *= 2;
        }
        if (items > limit && !m_is_stopped)
            BOOST_THROW_EXCEPTION(std::length_error(
                "the capacities are too large: the paths would have more than "
                + std::to_string(limit)
                + " vertices in all; lower the capacities, or limit the number "
                  "of paths"));
    }

    /// The initial forest, without the vertices that have no capacity.
    void announce_usable_forest() const
    {
        const auto is_usable = [&](vertex_id v, vertex_id w)
        { return m_capacity[v] != 0 && m_capacity[w] != 0; };
        const instance usable { keep_edges(m_problem.graph, is_usable),
            m_problem.block, m_problem.block_count };
        announce_forest(usable, path_list(), m_user);
    }

    const instance& m_problem;
    const capacity_map& m_capacity;
    const Engine& m_engine;
    observer& m_user;

    /// The capacities of the present scale.
    capacity_map m_scaled;
    /// The paths so far, and the certificate of the last run on copies.
    solution m_answer;
    std::size_t m_phases = 0;
    /// Whether there were any when they were last looked for.
    bool m_wide_paths_pay = false;
    bool m_is_stopped = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
