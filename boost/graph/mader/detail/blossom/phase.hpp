// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_PHASE_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_PHASE_HPP

#include <boost/graph/mader/detail/blossom/scheduler.hpp>
#include <boost/graph/mader/detail/start/terminal_pairs.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Decides how far a phase goes. Left alone, the trees of terminals that have
/// no partner would flood the graph in every phase.
///
/// An augmentation has two roots, and the search from either finds it. So roots
/// that cannot augment with each other may all sleep. One root alone is such a
/// set. So are the roots of a dominant block, which is one that has an end on
/// every path: two more of its terminals would need two more paths.
class phase_runner
{
public:
    phase_runner(const instance& problem, const fate_map& fates, progress& run)
        : m_problem(problem)
        , m_fates(fates)
        , m_run(run)
        , m_turns(problem.graph, run)
    {
    }

    /// Grows trees from `roots`. If that ends with no augmentation and the run
    /// is not stopped, all have grown to the end, except some that cannot
    /// augment with each other.
    template < class Search >
    void run(Search& search, const std::vector< vertex_id >& roots)
    {
        territories& land = m_turns.land();
        m_sleeping_block = block_id::none;
        if (land.any_closed())
        {
            grow_while_useful(search,
                those_of(
                    roots, [&](vertex_id v) { return !land.is_closed(v); }));
            if (!search.has_augmented())
                land.open_all();
        }
        if (!land.any_closed() && !grow_while_useful(search, roots)
            && !search.has_augmented())
            regrow_the_others(search, roots);
        if (search.has_augmented())
            land.update(search.forest());
    }

    territories& land() { return m_turns.land(); }

    /// The dominant block whose roots slept through the last phase, or `none`.
    block_id sleeping_block() const { return m_sleeping_block; }

private:
    template < class Keep >
    static std::vector< vertex_id > those_of(
        const std::vector< vertex_id >& roots, Keep keep)
    {
        std::vector< vertex_id > kept;
        std::copy_if(
            roots.begin(), roots.end(), std::back_inserter(kept), keep);
        return kept;
    }

    /// Returns false if it gives up on trees that could still grow. Without an
    /// augmentation it does so only if they cannot augment with each other.
    template < class Search >
    bool grow_while_useful(
        Search& search, const std::vector< vertex_id >& roots)
    {
        m_dominant = m_candidate = block_id::none;
        m_turns.plant(search, roots);
        // The sizes of the forest when a path was last found, and when one last
        // could be.
        std::size_t fruitful = 0;
        std::size_t hopeful = 0;
        std::size_t paths = m_run.size();
        for (std::size_t nodes = roots.size();
             m_turns.grow(search, nodes + nodes / 8 + 1);)
        {
            nodes = search.forest().size();
            if (std::exchange(paths, m_run.size()) != m_run.size())
                fruitful = nodes;
            const bool is_hopeful = can_augment(search);
            if (is_hopeful || hopeful == 0)
                hopeful = nodes;

            if (search.has_augmented() && (!is_hopeful || nodes > 2 * fruitful))
                return false;
            // Starting again costs what the other trees did, so wait until
            // these have cost as much.
            if (nodes > 2 * hopeful)
                return false;
        }
        return true;
    }

    /// False only if no two of the growing trees can augment with each other.
    template < class Search > bool can_augment(const Search& search)
    {
        const std::vector< tree_id >& trees = m_turns.growing();
        const auto block_of_tree = [&](tree_id t)
        { return m_problem.block[search.forest()[t].root]; };
        const block_id b = block_of_tree(trees.front());
        if (trees.size() == 1)
            return false;
        if (std::any_of(trees.begin(), trees.end(),
                [&](tree_id t) { return block_of_tree(t) != b; }))
            return true;
        // The test reads every vertex, so it waits until the phase has cost
        // about as much.
        if (m_candidate != b && search.forest().size() >= m_fates.size() / 64)
        {
            m_candidate = b;
            m_dominant = is_dominant(b, search.packing()) ? b : block_id::none;
        }
        return m_dominant != b;
    }

    bool is_dominant(block_id b, const slot_packing& packing) const
    {
        std::ptrdiff_t lead = 0;
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_problem.is_terminal(v) && m_fates[v] == fate::open
                && packing.is_on_path(v))
                lead += m_problem.block[v] == b ? 1 : -1;
        return lead == 0;
    }

    template < class Search >
    void regrow_the_others(
        Search& search, const std::vector< vertex_id >& roots)
    {
        const vertex_id last = search.forest()[m_turns.growing().front()].root;
        m_sleeping_block = m_dominant;
        m_turns.plant(search,
            those_of(roots,
                [&](vertex_id v)
                { return v != last && m_problem.block[v] != m_dominant; }));
        m_turns.grow(search);
    }

    const instance& m_problem;
    const fate_map& m_fates;
    progress& m_run;
    scheduler m_turns;
    /// The block tested in this phase, and the same if it proved dominant.
    block_id m_candidate = block_id::none;
    block_id m_dominant = block_id::none;
    block_id m_sleeping_block = block_id::none;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
