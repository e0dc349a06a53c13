// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_PHASES_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_PHASES_HPP

#include <boost/graph/mader/detail/blossom/karp_sipser.hpp>
#include <boost/graph/mader/detail/blossom/scheduler.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// Reads the certificate that a phase leaves when it ends without an
/// augmentation.
///
/// The search has not entered the gap of a path: the stretch between two
/// terminals or half-reached vertices. Usually these ends go to the regions of
/// their colours. But if a dominant block was `sleeping`, its region takes all
/// that the search has not entered, and each gap's other end goes to the cut.
template < class Search >
certificate read_certificate(const instance& problem,
    const reduction_map& statuses, const Search& search,
    block_id sleeping = block_id::none)
{
    const auto end_of_gap = [sleeping](block_id colour)
    {
        return pick(any_of(sleeping == block_id::none, colour == sleeping),
            region_of(colour), place::cut);
    };
    const auto place_of = [&](const search_node& x)
    {
        if (x.arrivals != 0)
            return x.arrivals == 1 ? region_of(x.label) : place::nowhere;
        // A node without an arrival is on a path, and has an odd slot.
        if (!search.packing().is_inner(x.vertex) || x.state[0] == x.state[1])
            return place::cut;
        const unsigned unreached = x.state[0] == slot_state::unreached ? 0 : 1;
        return end_of_gap(
            search.packing().colour(slot_of(x.vertex, unreached)));
    };

    certificate proof;
    proof.places.resize(statuses.size());
    proof.odd_hint.resize(statuses.size());
    for (const vertex_id v : statuses.ids())
    {
        const block_id b = problem.block[v];
        const place if_open
            = pick(b == block_id::none, region_of(sleeping), end_of_gap(b));
        proof.places[v] = pick(statuses[v] == reduction_status::open, if_open,
            pick(statuses[v] == reduction_status::cut, place::cut,
                region_of(b)));
        proof.odd_hint[v] = statuses[v] == reduction_status::spent;
    }
    for (const node_id id : search.forest().nodes())
    {
        const search_node& x = search.forest()[id];
        proof.places[x.vertex] = place_of(x);
        proof.odd_hint[x.vertex] = x.arrivals == 1;
    }
    return proof;
}

/// Runs phases of a `basic_search`. A phase grows a forest from the free
/// terminals, and applies its augmentations.
///
/// An *early proof* shows a packing maximum while hopeless trees are still
/// flooding the graph. An augmentation has two roots, and the search from
/// either finds it. So roots that cannot augment with each other may all sleep.
/// One root alone is such a set. So are the roots of a dominant block, which is
/// one that has an end on every path: two more of its terminals would need two
/// more paths. Carried labels form no blocks, so there only a lone root sleeps.
template < class Search > class phase_runner
{
    using labels_type = typename Search::labels_type;
    using packing_type = typename labels_type::packing_type;
    using solution_type = typename labels_type::solution_type;

public:
    /// `search` is empty, and reads `packing`. Only a run that `may_sleep`
    /// tries an early proof.
    phase_runner(const instance& problem, const reduction_map& statuses,
        packing_type& packing, Search& search, progress& run, bool may_sleep)
        : m_problem(problem)
        , m_statuses(statuses)
        , m_packing(packing)
        , m_search(search)
        , m_forest(search.forest())
        , m_run(run)
        , m_may_sleep(may_sleep)
        , m_scheduler(problem.graph, run)
    {
        for (const vertex_id v : problem.graph.vertices())
        {
            m_forest.set_excluded(v, statuses[v] == reduction_status::cut);
            m_roots.push_back_if(v,
                all_of(statuses[v] == reduction_status::open,
                    packing.is_free_terminal(v)));
        }
    }

    /// Goes on until a phase finds nothing or the run is stopped.
    solution_type run() &&
    {
        solution_type answer;
        for (std::size_t phases = 0; !answer.is_maximum && !m_run.poll();)
        {
            m_run.start_phase();
            restart();
            if (++phases > ordered_phases)
                m_scheduler.shuffle();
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
        m_scheduler.let_blossoms_wait(true);
        for (bool may_sleep = m_may_sleep; grow(may_sleep); may_sleep = false)
        {
            drop_covered_roots();
            if (prove_early(m_roots, answer))
                return;
            // The search will now run to its end, and most likely needs its
            // blossoms. Putting them off would double its time.
            m_scheduler.let_blossoms_wait(false);
            restart();
            m_scheduler.shuffle();
        }
        if (m_search.has_augmented() || m_run.stopped())
            return m_packing.apply(m_search.augmentations());
        answer.is_maximum = true;
        answer.paths = m_packing.paths();
        answer.proof = read_certificate(m_problem, m_statuses, m_search);
    }

    /// Returns true if nothing is found, and an early proof is worth a try.
    /// Otherwise it has augmented, or is stopped, or no tree can grow.
    bool grow(bool may_sleep)
    {
        const std::size_t begun
            = m_forest.work() - m_scheduler.growing().size();
        // The size of the forest when its trees could last augment.
        std::size_t hopeful = m_forest.size();
        // The packing may have changed.
        m_candidate = m_dominant = block_id::none;
        // Each look reads all the growing trees, so it waits for an eighth more
        // work.
        while (m_scheduler.grow(m_search, (m_forest.work() - begun) / 8 + 1))
            if (!are_hopeless())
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
            && m_forest.size() + others < m_statuses.size();
    }

    /// True only if no two of the growing trees can augment with each other.
    bool are_hopeless()
    {
        const buffer< tree_id >& growing = m_scheduler.growing();
        if (!labels_type::are_blocks)
            return growing.size() == 1;
        const block_id b = m_problem.block[m_forest.root(growing[0])];
        for (const tree_id t : growing)
            if (m_problem.block[m_forest.root(t)] != b)
                return false;
        if (growing.size() > 1 && m_candidate != b)
        {
            m_candidate = b;
            m_dominant = is_dominant(b) ? b : block_id::none;
        }
        return growing.size() == 1 || m_dominant == b;
    }

    /// Searches again from the `roots`, with the hopeless ones asleep. Unless
    /// that meets an augmentation, outgrows the present forest or is stopped,
    /// it fills in `answer`, and the packing is of no further use. The forest
    /// is lost either way.
    bool prove_early(buffer< vertex_id > roots, solution_type& answer)
    {
        answer.paths = m_packing.paths();
        if (m_dominant == block_id::none)
            move_root_outwards(m_scheduler.growing()[0]);
        const vertex_id lone = m_forest.root(m_scheduler.growing()[0]);
        roots.keep_if([&](vertex_id v)
            { return v != lone && m_problem.block[v] != m_dominant; });

        const std::size_t limit = m_forest.size();
        m_scheduler.restart(m_search, roots);
        m_search.set_on_trial(true);
        while (m_search.frozen().empty() && m_forest.size() <= limit
            && m_scheduler.grow(m_search, 1))
            continue;
        m_search.set_on_trial(false);
        answer.is_maximum
            = m_search.frozen().empty() && m_scheduler.growing().empty();
        if (answer.is_maximum)
            answer.proof
                = read_certificate(m_problem, m_statuses, m_search, m_dominant);
        else
            m_packing.assign(m_problem, answer.paths);
        return answer.is_maximum;
    }

    bool is_dominant(block_id b) const
    {
        std::ptrdiff_t lead = 0;
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_problem.is_terminal(v)
                && m_statuses[v] == reduction_status::open
                && m_packing.is_on_path(v))
                lead += m_problem.block[v] == b ? 1 : -1;
        return lead == 0;
    }

    /// If the root of `t` slept, another that shares its way out would flood
    /// the graph in its place. A certificate serves every packing of one size,
    /// so cover the root, and free a terminal that its tree reached late.
    void move_root_outwards(tree_id t)
    {
        auto x = node_id(m_forest.size() - 1);
        while (m_forest[x].tree != t || m_forest[x].arrivals == 0
            || !m_problem.is_terminal(m_forest[x].vertex))
            x = node_id(number(x) - 1U);
        exchange swap;
        m_search.trace(m_forest.first_arrival(x), swap);
        m_packing.apply(swap);
    }

    void drop_covered_roots()
    {
        m_roots.keep_if([&](vertex_id v) { return !m_packing.is_on_path(v); });
    }

    void restart()
    {
        drop_covered_roots();
        m_scheduler.restart(m_search, m_roots);
    }

    const instance& m_problem;
    const reduction_map& m_statuses;
    packing_type& m_packing;
    Search& m_search;
    search_forest& m_forest;
    progress& m_run;
    bool m_may_sleep;
    scheduler m_scheduler;
    /// The block last tested, and the same if it proved dominant.
    block_id m_candidate = block_id::none;
    block_id m_dominant = block_id::none;
    /// The free terminals, and some that have been covered since.
    buffer< vertex_id > m_roots;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
