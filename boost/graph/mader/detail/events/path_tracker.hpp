// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EVENTS_PATH_TRACKER_HPP
#define BOOST_GRAPH_MADER_DETAIL_EVENTS_PATH_TRACKER_HPP

#include <boost/graph/mader/detail/graph/ids.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// A step whose edge enters a packing, or leaves it.
struct edge_change : step
{
    edge_change(step e, bool enters)
        : step(e)
        , is_added(enters)
    {
    }

    bool is_added;
};

/// The symmetric difference of two packings of disjoint paths. All its removals
/// apply before its additions.
using exchange = buffer< edge_change >;

/// Follows an engine's exchanges, and finds the whole paths that they change.
///
/// An exchange may leave cycles of non-terminals, which a later one can open,
/// and which the engine may free at any time. They are no paths, so a visitor
/// never hears of them.
class path_tracker
{
public:
    explicit path_tracker(std::size_t vertex_count)
        : m_vertices(vertex_count)
    {
    }

    void add(step e)
    {
        for (const step half : { e, reversed(e) })
        {
            // No room is left only on a cycle that the engine has freed.
            if (m_vertices[half.source].links[1] != no_link())
            {
                follow(half.source);
                for (const step f : m_path)
                    m_vertices[f.source].links = { { no_link(), no_link() } };
            }
            auto& links = m_vertices[half.source].links;
            links[links[0] != no_link()] = half;
        }
    }

    /// Calls `visit(path, -1)` for each path that `change` touches, and then
    /// `visit(path, 1)` for those that it leaves there. A path runs from its
    /// lower end.
    template < class Visit > void apply(const exchange& change, Visit visit)
    {
        visit_paths(change, -1, visit);
        for (const edge_change& e : change)
            if (!e.is_added)
                remove(e);
        for (const edge_change& e : change)
            if (e.is_added)
                add(e);
        visit_paths(change, 1, visit);
    }

private:
    static step no_link() { return { vertex_id::none, vertex_id::none }; }

    struct entry
    {
        /// The steps from this vertex. The second is used only if the first is.
        std::array< step, 2 > links = { { no_link(), no_link() } };

        /// When its path was last followed.
        std::uint32_t round = 0;
    };

    void remove(step e)
    {
        for (const step half : { e, reversed(e) })
        {
            auto& links = m_vertices[half.source].links;
            links = { { links[links[0] == half], no_link() } };
        }
    }

    /// Lists the steps from `start` to an end, or round a cycle. Returns the
    /// last vertex.
    vertex_id follow(vertex_id start)
    {
        m_path.clear();
        vertex_id v = start;
        for (step e = m_vertices[v].links[0]; e != no_link();)
        {
            m_path.push_back(e);
            entry& next = m_vertices[v = e.target];
            next.round = m_round;
            e = v == start ? no_link()
                           : next.links[next.links[0].target == e.source];
        }
        return v;
    }

    template < class Visit >
    void visit_paths(const exchange& change, int sign, Visit& visit)
    {
        ++m_round;
        for (const step e : change)
            for (const vertex_id v : { e.source, e.target })
            {
                if (std::exchange(m_vertices[v].round, m_round) == m_round)
                    continue;
                const vertex_id end = follow(v);
                if (end == v)
                    continue;
                const vertex_id other_end = follow(end);
                if (other_end < end)
                    follow(other_end);
                visit(m_path, sign);
            }
    }

    id_vector< vertex_id, entry > m_vertices;
    std::uint32_t m_round = 0;
    step_list m_path;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
