// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_PHASE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_PHASE_HPP

#include <boost/graph/mader/detail/core/blossom/early_proof.hpp>
#include <boost/graph/mader/detail/core/blossom/read_certificate.hpp>
#include <boost/graph/mader/detail/core/blossom/scheduler.hpp>
#include <boost/graph/mader/detail/core/start/terminal_pairs.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Runs phases of a `basic_search`. A phase grows a forest from the free
/// terminals, and applies its augmentations.
template < class Search > class phase_runner
{
    using labels_type = typename Search::labels_type;
    using packing_type = typename labels_type::packing_type;
    using progress_type = typename labels_type::progress_type;
    using solution_type = typename labels_type::solution_type;

public:
    /// `search` is empty, and reads `packing`.
    phase_runner(const instance& problem, const fate_map& fates,
        packing_type& packing, Search& search, progress_type& run)
        : m_problem(problem)
        , m_fates(fates)
        , m_packing(packing)
        , m_search(search)
        , m_forest(search.forest())
        , m_run(run)
        , m_turns(problem.graph, run)
        , m_proof(problem, fates, packing)
    {
        for (const vertex_id v : problem.graph.vertices())
        {
            m_forest.set_excluded(v, fates[v] == fate::cut);
            m_roots.push_back_if(
                v, all_of(fates[v] == fate::open, packing.is_free_terminal(v)));
        }
        restart();
    }

    /// Goes on until a phase finds nothing or the run is stopped.
    solution_type run() &&
    {
        solution_type answer;
        for (std::size_t phases = 0; !answer.is_maximum && !m_run.poll();)
        {
            m_run.start_phase();
            if (++phases > ordered_phases)
                m_turns.shuffle();
            run_phase(answer);
            m_run.finish_phase();
        }
        if (!answer.is_maximum)
            answer.paths = m_packing.paths();
        return answer;
    }

private:
    /// The first phases have many roots, and index order suits the caches:
    /// shuffling those too costs up to 1.7 times as much.
    static constexpr std::size_t ordered_phases = 2;

    void run_phase(solution_type& answer)
    {
        m_turns.let_blossoms_wait(true);
        for (bool may_sleep = true; grow(may_sleep); may_sleep = false)
        {
            drop_covered_roots();
            if (m_proof.prove(m_search, m_turns, m_roots, answer))
                return;
            // The search will now run to its end, and most likely needs its
            // blossoms. Putting them off would double its time.
            m_turns.let_blossoms_wait(false);
            restart();
            m_turns.shuffle();
        }
        if (m_search.has_augmented() || m_run.stopped())
            return apply();
        answer.is_maximum = true;
        answer.paths = m_packing.paths();
        basic_certificate_reader< packing_type >(m_packing, block_id::none)
            .read(m_problem, m_fates, m_forest, answer);
    }

    /// Returns true if nothing is found, and an early proof is worth a try.
    /// Otherwise it has augmented, or is stopped, or no tree can grow.
    bool grow(bool may_sleep)
    {
        const std::size_t begun = m_forest.work() - m_turns.growing().size();
        // The size of the forest when its trees could last augment.
        std::size_t hopeful = m_forest.size();
        m_proof.forget();
        // Each look reads all the growing trees, so it waits for an eighth more
        // work.
        while (m_turns.grow(m_search, (m_forest.work() - begun) / 8 + 1))
            if (!m_proof.are_hopeless(m_forest, m_turns.growing()))
                hopeful = m_forest.size();
            else if (m_search.has_augmented())
                return false;
            else if (may_sleep && is_worth_restarting(hopeful))
                return true;
        return false;
    }

    /// Starting again costs the `others`, so wait until the hopeless trees have
    /// cost as much, and could still cost more. A dozen nodes more let a tiny
    /// search finish, since its certificate then names the cut that a reader
    /// expects.
    bool is_worth_restarting(std::size_t others) const
    {
        return m_forest.size() > 2 * others + 12
            && m_forest.size() + others < m_fates.size();
    }

    void apply()
    {
        m_packing.apply(m_search.augmentations());
        m_run.free_cycles();
        if (!m_run.stopped())
            restart();
    }

    void drop_covered_roots()
    {
        m_roots.keep_if([&](vertex_id v) { return !m_packing.is_on_path(v); });
    }

    void restart()
    {
        drop_covered_roots();
        m_turns.restart(m_search, m_roots);
    }

    const instance& m_problem;
    const fate_map& m_fates;
    packing_type& m_packing;
    Search& m_search;
    search_forest& m_forest;
    progress_type& m_run;
    scheduler m_turns;
    early_proof< labels_type > m_proof;
    /// The free terminals, and some that have been covered since.
    buffer< vertex_id > m_roots;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
