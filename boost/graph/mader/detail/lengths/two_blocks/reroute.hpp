// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_BLOCKS_REROUTE_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_BLOCKS_REROUTE_HPP

#include <boost/graph/mader/detail/common/wide_int.hpp>
#include <boost/graph/mader/detail/lengths/two_blocks/linkage.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Replaces a maximum packing between two blocks by a shortest one, and gives
/// the prices that prove it. Where paths are many, this is far quicker than one
/// augmentation at a time.
///
/// Every maximum flow uses each vertex of a minimum cut. So the two shores are
/// problems of their own, in which every search succeeds.
class rerouting
{
public:
    rerouting(const instance& problem, const arc_lengths& arcs, progress& run)
        : m_arcs(arcs)
        , m_run(run)
        , m_prices(problem.block.size(), { 0, 0 })
    {
        for (const block_id b : problem.block)
            m_gates.add({ b != block_id(0), b != block_id(1) });
    }

    /// Returns false, and leaves `paths` as they are, if the run stops.
    bool apply(path_list& paths)
    {
        m_side = find_cut(m_arcs.graph, m_gates, paths);
        path_list back;
        path_list forth;
        if (!route_halves(shore::before, back)
            || !route_halves(shore::beyond, forth))
            return false;
        paths = path_list();
        std::vector< vertex_id > path;
        for (std::size_t i = 0; i != back.size(); ++i)
        {
            path.assign(back[i].begin() + 1, back[i].end());
            std::reverse(path.begin(), path.end());
            path.insert(path.end(), forth[i].begin(), forth[i].end());
            paths.push_back(path);
        }
        return true;
    }

    /// Calls `visit(v, entrance, exit)`. The sources' shore lies so much lower
    /// that no step into it could gain.
    template < class Visit > void for_each_price(Visit visit) const
    {
        const wide_int drop = wide_int(1) << 65U;
        for (const vertex_id v : m_prices.ids())
            visit(v,
                m_side[v] == shore::beyond ? -wide_int(m_prices[v].entrance)
                                           : m_prices[v].entrance - drop,
                m_side[v] == shore::before ? m_prices[v].exit - drop
                                           : -wide_int(m_prices[v].exit));
    }

private:
    /// How far each lies from the level of its shore's terminals.
    struct prices
    {
        units entrance;
        units exit;
    };

    bool route_halves(shore wanted, path_list& halves)
    {
        const gate_map half = half_network(m_gates, m_side, wanted);
        linkage links(m_arcs, half, m_run);
        if (!links.link_all())
            return false;
        buffer< vertex_id > path;
        for (const vertex_id v : m_side.ids())
        {
            // The sources' shore is searched against the flow.
            prices& own = m_prices[v];
            if (m_side[v] == wanted)
                (wanted == shore::before ? own.exit : own.entrance)
                    = links.price(v);
            if (m_side[v] == wanted || m_side[v] == shore::cut)
                (wanted == shore::before ? own.entrance : own.exit)
                    = links.cost(v);
            if (m_side[v] != shore::cut)
                continue;
            path.clear();
            for (vertex_id w = v; w != vertex_id::none; w = links.next(w))
                path.push_back(w);
            halves.push_back(path);
        }
        return true;
    }

    const arc_lengths& m_arcs;
    progress& m_run;
    gate_map m_gates;
    shores m_side;
    id_vector< vertex_id, prices > m_prices;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
