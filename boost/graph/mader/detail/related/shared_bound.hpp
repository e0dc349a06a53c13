// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_RELATED_SHARED_BOUND_HPP
#define BOOST_GRAPH_MADER_DETAIL_RELATED_SHARED_BOUND_HPP

#include <boost/graph/mader/detail/check/check.hpp>
#include <boost/graph/mader/detail/related/numbered_edges.hpp>
#include <boost/graph/mader/verdict.hpp>
#include <boost/graph/mader/verify.hpp>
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
    for (const vertex_id v : places.ids())
        if (problem.is_terminal(v) && places[v] != region_of(problem.block[v])
            && places[v] != place::cut)
            return fault_at(mader_fault::misplaced_terminal, v);
    const std::size_t bound = shared_bound(problem, places, shared).compute();
    finding f = fault_at(
        bound == size ? mader_fault::no_fault : mader_fault::bound_not_met);
    f.size = size;
    f.bound = bound;
    return f;
}

/// Every answer of the two forms passes through here. `f` is the finding on its
/// paths, and `places` is null after an early stop.
inline void require_sound_sharing(
    const instance& problem, finding f, const placement* places, sharing shared)
{
    if (!f.is_fault() && places)
        f = check_shared_certificate(problem, *places, shared, f.size);
    if (f.is_fault())
        internal_error(describe(f));
}

/// Stands in for the certificate when only the paths are to be verified.
struct no_certificate
{
};

template < class View, class Block >
finding judge_certificate(const View&, const instance&,
    block_numbering< Block >&, no_certificate, sharing, const finding& on_paths)
{
    return on_paths;
}

template < class View, class Block, class Certificate >
finding judge_certificate(const View& view, const instance& problem,
    block_numbering< Block >& numbering, const Certificate& certificate,
    sharing shared, const finding& on_paths)
{
    placement places;
    const finding f = import_certificate(view, certificate, numbering, places);
    return f.is_fault()
        ? f
        : check_shared_certificate(problem, places, shared, on_paths.size);
}

/// The public verifiers. `check_paths_of(problem)` judges the paths.
template < class View, class BlockMap, class Certificate, class CheckPaths >
mader_verdict< typename View::vertex_type > verify_sharing(const View& view,
    BlockMap block, const Certificate& certificate, sharing shared,
    CheckPaths check_paths_of)
{
    block_numbering< block_value< BlockMap > > numbering(view.size());
    const instance problem = import_instance(view, block, numbering);
    require_equal_copies(view, problem.graph);
    finding f = check_paths_of(problem);
    if (!f.is_fault())
        f = judge_certificate(view, problem, numbering, certificate, shared, f);
    return verdict_access::make(view, f);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
