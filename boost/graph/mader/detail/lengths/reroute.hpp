// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_REROUTE_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_REROUTE_HPP

#include <boost/graph/mader/detail/lengths/linkage.hpp>
#include <boost/graph/mader/detail/lengths/price_check.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Replaces the paths in a network by the shortest flow of as many.
class rerouting
{
public:
    rerouting(const arc_lengths& arcs, const network& gates, progress& run)
        : m_arcs(arcs)
        , m_gates(gates)
        , m_run(run)
    {
    }

    /// Leaves `paths` as they are if the run stops.
    void apply(path_list& paths, bool is_maximum)
    {
        const std::size_t count = paths.size();
        if (!(is_maximum ? route_through_cut(paths) : route_best(count)))
            return;
        if (m_flow.size() != count || length_of(m_arcs, m_flow) != m_bound)
            internal_error("the prices do not prove the paths shortest");
        paths = std::move(m_flow);
    }

private:
    /// Every maximum flow uses each vertex of a minimum cut. So the two shores
    /// are problems of their own, in which every search succeeds.
    bool route_through_cut(const path_list& paths)
    {
        const shores side = find_cut(m_arcs.graph, m_gates, paths);
        if (!separates(m_arcs.graph, m_gates, side))
            internal_error("the cut does not separate");
        path_list back;
        path_list forth;
        if (!route_halves(side, shore::before, back)
            || !route_halves(side, shore::beyond, forth))
            return false;
        std::vector< vertex_id > path;
        for (std::size_t i = 0; i != back.size(); ++i)
        {
            path.assign(back[i].begin() + 1, back[i].end());
            std::reverse(path.begin(), path.end());
            path.insert(path.end(), forth[i].begin(), forth[i].end());
            m_flow.push_back(path);
        }
        return true;
    }

    bool route_halves(const shores& side, shore wanted, path_list& halves)
    {
        const network half = half_network(m_gates, side, wanted);
        linkage links(m_arcs, half, m_run);
        if (!links.link_all())
            return false;
        path_list_access::reserve(halves, 0, half.size());
        m_bound += price_bound(m_arcs, half, links, half.size());
        for (const vertex_id v : side.ids())
            if (side[v] == shore::cut)
                halves.push_back(path_from(links, v));
        return true;
    }

    bool route_best(std::size_t count)
    {
        linkage links(m_arcs, m_gates, m_run);
        if (!links.link_best(count))
            return false;
        m_bound = price_bound(m_arcs, m_gates, links, count);
        for (const vertex_id v : m_gates.ids())
            if (m_gates[v].is_source() && links.next(v) != vertex_id::none)
                m_flow.push_back(path_from(links, v));
        return true;
    }

    const buffer< vertex_id >& path_from(const linkage& links, vertex_id v)
    {
        for (m_path.clear(); v != vertex_id::none; v = links.next(v))
            m_path.push_back(v);
        return m_path;
    }

    const arc_lengths& m_arcs;
    const network& m_gates;
    progress& m_run;
    path_list m_flow;
    units m_bound = 0;
    buffer< vertex_id > m_path;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
