// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_STRUCTURE_EDMONDS_GALLAI_HPP
#define BOOST_GRAPH_MADER_DETAIL_STRUCTURE_EDMONDS_GALLAI_HPP

#include <boost/graph/mader/detail/blossom/phases.hpp>
#include <boost/graph/mader/detail/blossom/search.hpp>
#include <boost/graph/mader/detail/verify/verifier.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Searches a maximum packing for the terminals that could be left out instead.
class exploration
{
public:
    exploration(const instance& problem, const path_list& maximum)
        : m_problem(problem)
        , m_run(m_nobody, 0, 1)
        , m_packing(problem, maximum)
        , m_search(problem.graph.vertex_count(), m_packing, m_run)
        , m_scheduler(problem.graph, m_run)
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
        m_scheduler.restart(m_search, roots);
        m_scheduler.grow(m_search);
        if (m_search.has_augmented())
            internal_error(
                "a packing that was called maximum can be augmented");
    }

    /// After a search from all free terminals, the canonical certificate.
    certificate proof() const
    {
        const reduction_map undecided(
            m_problem.graph.vertex_count(), reduction_status::open);
        certificate found = read_certificate(m_problem, undecided, m_search);
        found.odd_hint.clear();
        return found;
    }

private:
    const instance& m_problem;
    observer m_nobody;
    progress m_run;
    slot_packing m_packing;
    blossom_search m_search;
    scheduler m_scheduler;
};

/// The Edmonds-Gallai structure, free of the user's types.
struct decomposition
{
    /// The canonical certificate.
    certificate proof;
    /// Zero, one or two. With one, the label is the block of the region.
    id_vector< vertex_id, std::uint8_t > arrivals;
    /// The terminals without an arrival.
    id_vector< vertex_id, bool > always_covered;
};

inline decomposition decompose(
    const instance& problem, const path_list& maximum)
{
    exploration explorer(problem, maximum);
    decomposition parts;
    std::vector< vertex_id > roots;
    for (const vertex_id v : problem.graph.vertices())
    {
        parts.always_covered.add(problem.is_terminal(v));
        if (explorer.packing().is_free_terminal(v))
            roots.push_back(v);
    }
    explorer.search_from(roots);
    parts.proof = explorer.proof();
    require_no_fault(check_certificate(problem, parts.proof, maximum.size()));

    parts.arrivals.assign(problem.graph.vertex_count(), 0);
    const search_forest& forest = explorer.forest();
    for (const node_id x : forest.nodes())
    {
        parts.arrivals[forest[x].vertex] = forest[x].arrivals;
        parts.always_covered[forest[x].vertex] &= forest[x].arrivals == 0;
    }
    return parts;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
