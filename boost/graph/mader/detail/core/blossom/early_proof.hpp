// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_EARLY_PROOF_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_EARLY_PROOF_HPP

#include <boost/graph/mader/detail/core/blossom/read_certificate.hpp>
#include <boost/graph/mader/detail/core/blossom/scheduler.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Proves a packing maximum while hopeless trees are still flooding the graph.
///
/// An augmentation has two roots, and the search from either finds it. So roots
/// that cannot augment with each other may all sleep. One root alone is such a
/// set. So are the roots of a dominant block, which is one that has an end on
/// every path: two more of its terminals would need two more paths. Carried
/// labels form no blocks, so there only a lone root sleeps.
template < class Labels > class early_proof
{
    using packing_type = typename Labels::packing_type;

public:
    early_proof(
        const instance& problem, const fate_map& fates, packing_type& packing)
        : m_problem(problem)
        , m_fates(fates)
        , m_packing(packing)
    {
    }

    /// Call this whenever the packing has changed.
    void forget() { m_candidate = m_dominant = block_id::none; }

    /// True only if no two of the `growing` trees can augment with each other.
    bool are_hopeless(
        const search_forest& forest, const buffer< tree_id >& growing)
    {
        if (!Labels::are_blocks)
            return growing.size() == 1;
        const block_id b = m_problem.block[forest.root(growing[0])];
        for (const tree_id t : growing)
            if (m_problem.block[forest.root(t)] != b)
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
    template < class Search >
    bool prove(Search& search, scheduler& turns, buffer< vertex_id > roots,
        typename Labels::solution_type& answer)
    {
        answer.paths = m_packing.paths();
        if (m_dominant == block_id::none)
            move_root_outwards(search, turns.growing()[0]);
        const vertex_id lone = search.forest().root(turns.growing()[0]);
        roots.keep_if([&](vertex_id v)
            { return v != lone && m_problem.block[v] != m_dominant; });

        const std::size_t limit = search.forest().size();
        turns.restart(search, roots);
        search.set_on_trial(true);
        while (search.frozen().empty() && search.forest().size() <= limit
            && turns.grow(search, 1))
            continue;
        search.set_on_trial(false);
        answer.is_maximum = search.frozen().empty() && turns.growing().empty();
        if (answer.is_maximum)
            basic_certificate_reader< packing_type >(m_packing, m_dominant)
                .read(m_problem, m_fates, search.forest(), answer);
        else
            m_packing.assign(m_problem, answer.paths);
        return answer.is_maximum;
    }

private:
    bool is_dominant(block_id b) const
    {
        std::ptrdiff_t lead = 0;
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_problem.is_terminal(v) && m_fates[v] == fate::open
                && m_packing.is_on_path(v))
                lead += m_problem.block[v] == b ? 1 : -1;
        return lead == 0;
    }

    /// If the root of `t` slept, another that shares its way out would flood
    /// the graph in its place. A certificate serves every packing of one size,
    /// so cover the root, and free a terminal that its tree reached late.
    template < class Search > void move_root_outwards(Search& search, tree_id t)
    {
        const search_forest& forest = search.forest();
        auto x = make_id< node_id >(forest.size() - 1);
        while (forest[x].tree != t || forest[x].arrivals == 0
            || !m_problem.is_terminal(forest[x].vertex))
            x = make_id< node_id >(number(x) - 1U);
        typename Labels::exchange_type swap;
        search.trace(forest.first_arrival(x), swap);
        m_packing.apply(swap);
    }

    const instance& m_problem;
    const fate_map& m_fates;
    packing_type& m_packing;
    /// The block last tested, and the same if it proved dominant.
    block_id m_candidate = block_id::none;
    block_id m_dominant = block_id::none;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
