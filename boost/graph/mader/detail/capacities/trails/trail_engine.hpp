// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_TRAIL_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_TRAIL_ENGINE_HPP

#include <boost/graph/mader/detail/capacities/bound.hpp>
#include <boost/graph/mader/detail/capacities/trails/read_trails.hpp>
#include <boost/graph/mader/detail/capacities/trails/trail_search.hpp>
#include <boost/graph/mader/detail/capacities/trails/untangle.hpp>
#include <boost/graph/mader/detail/core/model/internal_error.hpp>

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

/// Edge-disjoint paths, by phases of a `trail_search` on the user's own graph.
class trail_engine
{
public:
    /// `run` has counted the paths of `start`.
    trail_engine(const capacitated_instance& problem, const arc_paths& start,
        progress& run)
        : m_problem(problem)
        , m_arcs(problem.arcs())
        , m_packing(problem, m_arcs)
        , m_run(run)
        , m_search(m_problem, m_arcs, m_packing)
        , m_untangler(m_problem, m_arcs, m_packing)
        , m_size(start.size())
    {
        for (const auto& path : start)
            m_packing.lay(path);
    }

    counted_solution run() &&
    {
        if (!m_run.poll())
            list_roots();
        while (!m_answer.is_maximum && !m_run.poll())
        {
            m_run.start_phase();
            run_phase();
            count_paths();
            m_run.finish_phase();
        }
        count_paths();
        if (!m_answer.is_maximum)
            m_answer.certificate = {};
        m_answer.paths = counted_paths(read_paths());
        if (m_answer.paths.size() != m_size)
            internal_error("a trail has been lost");
        return std::move(m_answer);
    }

private:
    bool can_go_on() const
    {
        return !m_run.stopped() && m_size < m_run.max_paths();
    }

    /// An edge between two blocks is a trail at once.
    void list_roots()
    {
        m_roots = m_packing.ends_where(
            [&](arc_id a) { return m_packing.is_free(a); });
        trail_walk direct(1);
        m_roots.keep_if(
            [&](arc_id a)
            {
                if (m_packing.is_root(a))
                    return true;
                direct[0] = { a, tip_move::extend };
                if (can_go_on())
                    augment(direct);
                return false;
            });
    }

    /// Tells the run of the new trails, and drops any beyond its limit.
    void count_paths()
    {
        m_size = (std::min)(m_size, m_run.max_paths());
        while (m_run.size() < m_size)
            m_run.augmented({}, {});
        m_answer.is_maximum = m_answer.is_maximum && !m_run.stopped();
    }

    arc_paths read_paths() const
    {
        buffer< arc_id > starts = m_packing.starts();
        starts.resize((std::min)(starts.size(), m_size));
        return simple_paths(m_problem, m_arcs, m_packing, starts);
    }

    /// If it adds no trail, the run is stopped or proved.
    void run_phase()
    {
        const std::size_t size = m_size;
        m_search.restart(m_roots);
        std::size_t hopeful = 0;
        m_has_guessed = false;
        for (bool is_over = false; !is_over && can_go_on();)
        {
            const std::size_t before = m_size;
            grow(m_search.turns() / 8 + 1, m_size == size);
            if (m_size != before)
                hopeful = m_search.turns();
            is_over = m_size == size ? !m_run.stopped() && prove()
                                     : is_spent(hopeful);
        }
        m_packing.free_cycles();
        m_roots.keep_if([&](arc_id a) { return m_packing.is_free(a); });
    }

    /// Gives the search so many more turns.
    void grow(std::size_t more, bool is_up_to_date)
    {
        const std::size_t limit = m_search.turns() + more;
        for (const trail_walk* walk; can_go_on()
             && (walk = m_search.find_walk(limit, m_run)) != nullptr;
             is_up_to_date = false)
            if (!augment(*walk) && is_up_to_date)
                internal_error("an augmenting walk gives no further path");
    }

    /// The last trees may have no partner, and would flood the graph. So a
    /// phase may only double after the last turn that was `hopeful`. And trees
    /// that grow over the dead could go on for long, so there is a limit.
    bool is_spent(std::size_t hopeful) const
    {
        return m_search.has_one_growing_tree()
            || m_search.turns()
            > 2 * (std::min)(hopeful, m_arcs.size()) + m_roots.size();
    }

    /// The phase has found no walk. While one tree floods the graph, it may
    /// guess the regions. The check reads the whole graph, so it guesses once.
    bool prove()
    {
        const bool is_final = m_search.is_exhausted();
        if (!is_final
            && (m_search.turns() < m_roots.size() + m_arcs.size() / 64
                || !m_search.has_one_growing_tree()
                || std::exchange(m_has_guessed, true)))
            return false;
        m_answer.certificate.places = m_search.regions();
        return m_answer.is_maximum = is_final
            || find_bottleneck(m_problem, m_answer.certificate).bound == m_size;
    }

    bool augment(const trail_walk& walk)
    {
        if (!m_packing.allows(walk)
            || !(m_packing.augment(walk) || m_untangler.augment(walk)))
            return false;
        ++m_size;
        return true;
    }

    const capacitated_instance& m_problem;
    const numbered_edges& m_arcs;
    trail_packing m_packing;
    progress& m_run;
    trail_search m_search;
    untangler m_untangler;
    /// The free arcs from terminals to non-terminals, as of the last phase.
    buffer< arc_id > m_roots;
    std::size_t m_size;
    bool m_has_guessed = false;
    counted_solution m_answer;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
