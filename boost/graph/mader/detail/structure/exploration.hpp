// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_STRUCTURE_EXPLORATION_HPP
#define BOOST_GRAPH_MADER_DETAIL_STRUCTURE_EXPLORATION_HPP

#include <boost/graph/mader/detail/core/blossom/engine.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

inline std::vector< vertex_id > free_terminals(
    const instance& problem, const slot_packing& packing)
{
    std::vector< vertex_id > found;
    for (const vertex_id v : problem.graph.vertices())
        if (problem.is_terminal(v) && !packing.is_on_path(v))
            found.push_back(v);
    return found;
}

/// Searches a maximum packing for the terminals that could be left out instead.
class exploration
{
public:
    exploration(const instance& problem, const path_list& maximum)
        : m_problem(problem)
        , m_run(problem, maximum, maximum.size() + 1, m_nobody)
        , m_packing(problem, maximum)
        , m_search(problem.graph.vertex_count(), m_packing, m_run)
        , m_turns(problem.graph, m_run)
    {
    }

    const slot_packing& packing() const { return m_packing; }

    /// The vertices that the last search reached, with their arrivals and
    /// labels.
    const search_forest& forest() const { return m_search.forest(); }

    /// Grows the trees of these free terminals to the end. Takes time for what
    /// they reach only.
    void search_from(const std::vector< vertex_id >& roots)
    {
        m_turns.restart(m_search, roots);
        m_turns.grow(m_search);
        if (m_search.has_augmented())
            internal_error(
                "a packing that was called maximum can be augmented");
    }

    /// After a search from all free terminals, the canonical certificate.
    placement certificate() const
    {
        const fate_map undecided(m_problem.graph.vertex_count(), fate::open);
        solution answer;
        certificate_reader(m_packing, block_id::none)
            .read(m_problem, undecided, forest(), answer);
        return std::move(answer.certificate);
    }

private:
    const instance& m_problem;
    observer m_nobody;
    progress m_run;
    slot_packing m_packing;
    blossom_search m_search;
    scheduler m_turns;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
