// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_STRUCTURE_HITTING_SET_HPP
#define BOOST_GRAPH_MADER_DETAIL_STRUCTURE_HITTING_SET_HPP

#include <boost/graph/mader/detail/verify/verifier.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A graph less some vertices. Each vertex that remains knows the block that it
/// is connected to, if there is one.
class separation
{
public:
    separation(const instance& problem, const std::vector< vertex_id >& deleted)
        : m_problem(problem)
        , m_places(problem.graph.vertex_count(), place::nowhere)
    {
        for (const vertex_id v : deleted)
            m_places[v] = place::cut;
        for (const vertex_id v : problem.graph.vertices())
            if (problem.is_terminal(v) && m_places[v] != place::cut)
                claim(v, region_of(problem.block[v]));
        spread();
    }

    /// Whether no two blocks are connected, which is to say no S-path is left.
    bool separates() const { return m_separates; }

    /// Puts the deleted vertex `v` back, unless it would connect two blocks.
    /// Connections only grow, so a vertex once refused would be refused again.
    bool restore(vertex_id v)
    {
        place seen = m_problem.is_terminal(v) ? region_of(m_problem.block[v])
                                              : place::nowhere;
        for (const vertex_id w : m_problem.graph.neighbours(v))
            if (is_region(m_places[w]))
            {
                if (is_region(seen) && seen != m_places[w])
                    return false;
                seen = m_places[w];
            }
        m_places[v] = place::nowhere;
        if (is_region(seen))
            claim(v, seen);
        spread();
        return true;
    }

private:
    void claim(vertex_id v, place region)
    {
        m_places[v] = region;
        m_queue.push_back(v);
    }

    void spread()
    {
        search_from(m_problem.graph, m_queue, 0,
            [this](step e)
            {
                place& there = m_places[e.target];
                const bool is_new = there == place::nowhere;
                if (is_new)
                    there = m_places[e.source];
                else if (there != place::cut && there != m_places[e.source])
                    m_separates = false;
                return is_new;
            });
        m_queue.clear();
    }

    const instance& m_problem;
    placement m_places;
    buffer< vertex_id > m_queue;
    bool m_separates = true;
};

/// The cut, and all but one region vertex of each component. An S-path that
/// avoids the cut has two region vertices in one component, so it is met. A
/// component with r of them adds r - 1 here and floor(r / 2) to the bound.
/// The cut comes last, so that it is the last to be given up. `answer` is
/// maximum.
template < class Problem, class Solution >
std::vector< vertex_id > hitting_candidates(
    const Problem& problem, const Solution& answer)
{
    bottleneck counted;
    certificate_bound(problem, { answer.proof.places }, &counted);
    std::vector< vertex_id > chosen;
    for (const counted_item& x : counted)
        if (!x.is_spare)
            chosen.push_back(x.vertex);
    if (chosen.size() > 2 * answer.paths.size())
        internal_error("the hitting set is too large");
    return chosen;
}

/// Gives up each of the `candidates` in turn, if the rest still meet every
/// S-path. The result is sorted and checked.
inline std::vector< vertex_id > minimal_subset(
    const instance& problem, const std::vector< vertex_id >& candidates)
{
    std::vector< vertex_id > needed;
    {
        separation rest(problem, candidates);
        for (const vertex_id v : candidates)
            if (!rest.restore(v))
                needed.push_back(v);
    }
    std::sort(needed.begin(), needed.end());
    if (!separation(problem, needed).separates())
        internal_error("the hitting set misses an S-path");
    return needed;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
