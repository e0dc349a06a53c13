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

/// Proves a packing maximum while its last tree is still flooding the graph.
///
/// An augmentation has two roots, and the search from either finds it. So one
/// root may sleep.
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

    /// Searches again from the `roots`, with that of the one growing tree
    /// asleep. Unless that meets an augmentation, outgrows the present forest
    /// or is stopped, it fills in `answer`, and the packing is of no further
    /// use. The forest is lost either way.
    template < class Search >
    bool prove(Search& search, scheduler& turns, buffer< vertex_id > roots,
        typename Labels::solution_type& answer)
    {
        answer.paths = m_packing.paths();
        move_root_outwards(search, turns.growing()[0]);
        const vertex_id lone = search.forest().root(turns.growing()[0]);
        roots.keep_if([&](vertex_id v) { return v != lone; });

        const std::size_t limit = search.forest().in_use();
        turns.restart(search, roots);
        search.set_on_trial(true);
        while (search.frozen().empty() && search.forest().in_use() <= limit
            && turns.grow(search, 1))
            continue;
        search.set_on_trial(false);
        answer.is_maximum = search.frozen().empty() && turns.growing().empty();
        if (answer.is_maximum)
            read_certificate(
                m_problem, m_fates, m_packing, search.forest(), answer);
        else
            m_packing.assign(m_problem, answer.paths);
        return answer.is_maximum;
    }

private:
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
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
