// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_BLOSSOM_AUDIT_HPP
#define MADER_TEST_BLOSSOM_AUDIT_HPP

#include "invariant.hpp"

#include <boost/graph/mader/detail/blossom/exploration.hpp>
#include <boost/graph/mader/detail/check/check.hpp>
#include <support/random_problem.hpp>

#include <string>
#include <vector>

namespace mader_test
{

/// The search, with R1 checked before each examination and the invariant after
/// it.
class audited_search : public blossom_search
{
public:
    audited_search(const instance& problem, const slot_packing& packing,
        progress& run, dice& d)
        : blossom_search(problem.graph.vertex_count(), packing, run)
        , m_problem(problem)
        , m_progress(run)
        , m_dice(d)
    {
        clear();
    }

    void clear()
    {
        blossom_search::clear();
        m_lead.assign(
            m_problem.graph.vertex_count() * m_problem.graph.vertex_count(), 0);
        m_state = 0;
    }

    void examine(node_slot s, vertex_id w)
    {
        int& lead
            = m_lead[number(forest().vertex(s)) * m_problem.graph.vertex_count()
                + number(w)];
        lead += forest().is_first(s) ? 1 : -1;
        require(lead >= 0,
            "R1: a second arrival examines an edge before the first");
        blossom_search::examine(s, w);

        std::vector< node_slot > all = arrivals();
        const std::size_t state = all.size() + m_progress.size();
        if (std::exchange(m_state, state) == state)
            return;
        // New arrivals are the likeliest to be wrong, so one choice takes the
        // latest of each tree.
        std::reverse(all.begin(), all.end());
        check_first_of_each_tree(all);
        m_dice.shuffle(all);
        check_first_of_each_tree(all);
    }

    std::vector< node_slot > arrivals() const
    {
        std::vector< node_slot > all;
        for (const node_slot s : id_range< node_slot >(2 * forest().size()))
            if (forest().state(s) == slot_state::grown
                || forest().state(s) == slot_state::bridged)
                all.push_back(s);
        return all;
    }

    bool is_frozen(node_slot s) const
    {
        return forest()[forest().node(s).tree].frozen;
    }

private:
    void check_first_of_each_tree(const std::vector< node_slot >& candidates)
    {
        std::vector< node_slot > chosen;
        id_vector< tree_id, bool > taken(forest().size(), false);
        for (const node_slot s : candidates)
            if (!is_frozen(s) && !taken[forest().node(s).tree])
            {
                taken[forest().node(s).tree] = true;
                chosen.push_back(s);
            }
        check_invariant(m_problem, *this, m_progress.size(), chosen);
    }

    const instance& m_problem;
    const progress& m_progress;
    dice& m_dice;
    /// Per pair of vertices, how many more examinations the first arrival has
    /// made than the second.
    std::vector< int > m_lead;
    std::size_t m_state = 0;
};

enum class order
{
    engine,
    random,
    nearly_depth_first,
    engine_after_cheap_paths
};

/// One phase in an order that keeps R1 and nothing else.
inline void run_shuffled_phase(
    const instance& problem, audited_search& search, order how, dice& d)
{
    struct task
    {
        node_slot arrival;
        const vertex_id* edge;
    };
    std::vector< task > pool;
    id_vector< node_slot, bool > pooled(
        2 * problem.graph.vertex_count(), false);
    std::vector< const vertex_id* > done_by_first;
    for (;;)
    {
        for (const node_slot s : search.arrivals())
            if (!pooled[s])
            {
                pooled[s] = true;
                for (const vertex_id& w :
                    problem.graph.neighbours(search.forest().vertex(s)))
                    pool.push_back({ s, &w });
            }
        if (pool.empty())
            return;
        const std::size_t window = how == order::random
            ? pool.size()
            : (std::min)(pool.size(), std::size_t(4));
        std::swap(pool[pool.size() - 1 - d.below(window)], pool.back());
        const task next = pool.back();
        pool.pop_back();

        const node_slot first
            = search.forest().first_arrival(owner(next.arrival));
        if (!search.is_frozen(first)
            && std::count(done_by_first.begin(), done_by_first.end(), next.edge)
                == 0)
        {
            done_by_first.push_back(next.edge);
            search.examine(first, *next.edge);
        }
        if (!search.is_frozen(first) && next.arrival != first)
            search.examine(next.arrival, *next.edge);
    }
}

/// Solves `p` from the packing `start` under audit. Returns what broke, or else
/// nothing.
inline std::string audit(const problem& p, const paths& start, order how,
    dice& d, std::size_t* size = nullptr)
try
{
    const instance in = p.to_instance();
    const graph g(p.size());
    const path_list start_paths
        = import_paths(make_view(g, get(boost::vertex_index, g)), start);
    observer nobody;
    progress run(in, start_paths, SIZE_MAX, nobody);
    slot_packing packing(in, start_paths);
    audited_search search(in, packing, run, d);

    const fate_map undecided(p.size(), fate::open);
    solution answer;
    if (how == order::engine_after_cheap_paths)
    {
        const spanning_forest forest = initial_forest(in, start_paths);
        const fate_map fates = terminal_pairing(in, packing, run).run();
        join_trees(in, forest, packing, run);
        answer = run_phases(in, fates, packing, search, run, forest.root);
    }
    else if (how == order::engine)
        answer = run_phases(in, undecided, packing, search, run);
    else
    {
        do
        {
            search.clear();
            for (const vertex_id v : free_terminals(in, packing))
                search.plant(v);
            run_shuffled_phase(in, search, how, d);
            packing.apply(search.augmentations());
        } while (search.has_augmented());
        certificate_reader(packing, block_id::none)
            .read(in, undecided, search.forest(), answer);
    }
    answer.paths = packing.paths();
    answer.is_maximum = true;
    require_sound(in, answer);
    if (size)
        *size = answer.paths.size();
    return "";
}
catch (const std::logic_error& e)
{
    return e.what();
}

} // namespace mader_test

#endif
