// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_STRUCTURE_SEPARATION_HPP
#define BOOST_GRAPH_MADER_DETAIL_STRUCTURE_SEPARATION_HPP

#include <boost/graph/mader/detail/core/model/instance.hpp>

#include <cstddef>
#include <vector>

// The verifier of hitting sets.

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
        for (std::size_t next = 0; next != m_queue.size();)
        {
            const vertex_id v = m_queue[next++];
            for (const vertex_id w : m_problem.graph.neighbours(v))
                if (m_places[w] == place::nowhere)
                    claim(w, m_places[v]);
                else if (m_places[w] != place::cut
                    && m_places[w] != m_places[v])
                    m_separates = false;
        }
        m_queue.clear();
    }

    const instance& m_problem;
    placement m_places;
    std::vector< vertex_id > m_queue;
    bool m_separates = true;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
