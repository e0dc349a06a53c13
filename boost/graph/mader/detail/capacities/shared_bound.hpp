// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SHARED_BOUND_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SHARED_BOUND_HPP

#include <boost/graph/mader/detail/core/check/check.hpp>

#include <cstddef>
#include <vector>

// Certificates for openly disjoint and edge-disjoint paths, on the user's
// graph.

namespace boost
{
namespace detail
{
namespace mader
{

/// The vertices that several paths may share.
enum class sharing
{
    terminals,
    all_vertices
};

/// The bound of a certificate, where paths share vertices.
///
/// It is the usual one, after each shared vertex of the cut or a region has
/// been split into a copy per edge. A path that avoids the cut steps from one
/// region to another within a component, and so has two of its region vertices
/// to itself.
class shared_bound
{
public:
    shared_bound(
        const instance& problem, const placement& places, sharing shared)
        : m_problem(problem)
        , m_places(places)
        , m_shared(shared)
        , m_seen(places.size(), false)
    {
    }

    std::size_t compute()
    {
        std::size_t bound = 0;
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_places[v] == place::cut)
                bound += is_split(v) ? m_problem.graph.neighbours(v).size() : 1;
            else if (is_split(v))
                bound += edges_between_copies(v);
            else if (!m_seen[v])
                bound += region_vertices_around(v) / 2;
        return bound;
    }

private:
    bool is_split(vertex_id v) const
    {
        return m_places[v] != place::nowhere
            && (m_shared == sharing::all_vertices || m_problem.is_terminal(v));
    }

    /// `v` is not in the cut.
    bool remains(vertex_id v, vertex_id w) const
    {
        return m_places[w] != place::cut
            && !(is_region(m_places[v]) && m_places[v] == m_places[w]);
    }

    /// Each is a component by itself, and is counted at its lower end.
    std::size_t edges_between_copies(vertex_id v) const
    {
        std::size_t count = 0;
        for (const vertex_id w : m_problem.graph.neighbours(v))
            count += v < w && remains(v, w) && is_split(w);
        return count;
    }

    /// Those of the component of `start`, copies included.
    std::size_t region_vertices_around(vertex_id start)
    {
        std::size_t count = 0;
        m_seen[start] = true;
        m_members.assign(1, start);
        for (std::size_t next = 0; next != m_members.size();)
        {
            m_problem.graph.prefetch_rows(m_members, next);
            const vertex_id v = m_members[next++];
            count += is_region(m_places[v]);
            for (const vertex_id w : m_problem.graph.neighbours(v))
            {
                if (m_seen[w] || !remains(v, w))
                    continue;
                if (is_split(w))
                {
                    ++count;
                    continue;
                }
                m_seen[w] = true;
                m_members.push_back(w);
            }
        }
        return count;
    }

    const instance& m_problem;
    const placement& m_places;
    sharing m_shared;
    id_vector< vertex_id, bool > m_seen;
    std::vector< vertex_id > m_members;
};

/// Does `places` prove that this many valid paths are the most?
inline finding check_shared_certificate(const instance& problem,
    const placement& places, sharing shared, std::size_t size)
{
    return check_bound(
        problem, places, size, shared_bound(problem, places, shared).compute());
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
