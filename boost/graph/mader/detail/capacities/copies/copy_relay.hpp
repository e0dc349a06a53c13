// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_COPY_RELAY_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_COPY_RELAY_HPP

#include <boost/graph/mader/detail/capacities/copies/vertex_copies.hpp>
#include <boost/graph/mader/detail/common/stop_relay.hpp>

#include <algorithm>
#include <array>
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

/// Passes the events of one run on copies on to the user's observer, in the
/// user's graph. Exchanges are those between the lifted paths, which are
/// simple. The forest and the parity engine's own events are dropped.
class copy_relay final : public stop_relay
{
public:
    /// `phases` counts those of all runs.
    copy_relay(vertex_copies& copies, const path_list& start,
        observer& listener, std::size_t& phases)
        : stop_relay(listener, relayed(listener.wants()))
        , m_copies(copies)
        , m_phases(phases)
    {
        if (!wants().augment)
            return;
        m_links.assign(copies.size(), { { vertex_id::none, vertex_id::none } });
        m_is_traced.assign(copies.size(), false);
        for (const auto& path : start)
            for (const vertex_id* x = path.begin(); x + 1 != path.end(); ++x)
                link({ x[0], x[1] });
    }

    void start_phase(const mader_phase& phase) override
    {
        user().start_phase({ ++m_phases, phase.size });
    }
    void finish_phase(const mader_phase& phase) override
    {
        user().finish_phase({ m_phases, phase.size });
    }

    void blossom(
        vertex_pair closing, const std::vector< vertex_id >& arrivals) override
    {
        std::vector< vertex_id > origins = arrivals;
        for (vertex_id& x : origins)
            x = m_copies.origin(x);
        user().blossom(origins_of(closing), origins);
    }

    void augment(
        std::size_t size, vertex_pair ends, const exchange& change) override
    {
        const std::vector< vertex_pair > before = edges_touched_by(change);
        for (const vertex_pair e : change.removed)
            unlink(e);
        for (const vertex_pair e : change.added)
            link(e);
        const std::vector< vertex_pair > after = edges_touched_by(change);

        exchange net;
        std::set_difference(after.begin(), after.end(), before.begin(),
            before.end(), std::back_inserter(net.added), precedes);
        std::set_difference(before.begin(), before.end(), after.begin(),
            after.end(), std::back_inserter(net.removed), precedes);
        user().augment(size, origins_of(ends), net);
    }

private:
    using links = std::array< vertex_id, 2 >;

    static interests relayed(const interests& heard)
    {
        interests wanted;
        wanted.phase = heard.phase;
        wanted.blossom = heard.blossom;
        wanted.augment = heard.augment;
        return wanted;
    }

    static bool precedes(vertex_pair a, vertex_pair b)
    {
        return a.source != b.source ? a.source < b.source : a.target < b.target;
    }

    vertex_pair origins_of(vertex_pair e) const
    {
        return { m_copies.origin(e.source), m_copies.origin(e.target) };
    }

    void replace(vertex_id x, vertex_id from, vertex_id to)
    {
        m_links[x][m_links[x][0] == from ? 0 : 1] = to;
    }
    void link(vertex_pair e)
    {
        replace(e.source, vertex_id::none, e.target);
        replace(e.target, vertex_id::none, e.source);
    }
    void unlink(vertex_pair e)
    {
        replace(e.source, e.target, vertex_id::none);
        replace(e.target, e.source, vertex_id::none);
    }

    /// Extends `m_walk` from its last copy by way of `next`, to a terminal.
    void follow(vertex_id next)
    {
        while (next != vertex_id::none)
        {
            const vertex_id behind = m_walk.back();
            m_walk.push_back(next);
            next = m_links[next][m_links[next][0] == behind ? 1 : 0];
        }
    }

    /// Adds the user's edges of the path through `x`, unless that is done.
    void trace(vertex_id x, std::vector< vertex_pair >& edges)
    {
        if (m_is_traced[x])
            return;
        m_walk.assign(1, x);
        follow(m_links[x][0]);
        std::reverse(m_walk.begin(), m_walk.end());
        follow(m_links[x][1]);
        for (const vertex_id y : m_walk)
        {
            m_is_traced[y] = true;
            m_traced.push_back(y);
        }
        m_copies.lift_path(m_walk, m_path);
        for (std::size_t i = 1; i < m_path.size(); ++i)
            edges.push_back({ (std::min)(m_path[i - 1], m_path[i]),
                (std::max)(m_path[i - 1], m_path[i]) });
    }

    /// The user's edges of the paths that `change` meets, sorted.
    std::vector< vertex_pair > edges_touched_by(const exchange& change)
    {
        std::vector< vertex_pair > edges;
        for (const auto* pairs : { &change.added, &change.removed })
            for (const vertex_pair e : *pairs)
            {
                trace(e.source, edges);
                trace(e.target, edges);
            }
        for (; !m_traced.empty(); m_traced.pop_back())
            m_is_traced[m_traced.back()] = false;
        std::sort(edges.begin(), edges.end(), precedes);
        return edges;
    }

    vertex_copies& m_copies;
    std::size_t& m_phases;

    /// The neighbours of each copy on its path.
    id_vector< vertex_id, links > m_links;
    id_vector< vertex_id, bool > m_is_traced;
    buffer< vertex_id > m_traced;
    buffer< vertex_id > m_walk;
    buffer< vertex_id > m_path;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
