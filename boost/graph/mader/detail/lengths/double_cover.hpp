// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_DOUBLE_COVER_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_DOUBLE_COVER_HPP

#include <boost/algorithm/clamp.hpp>
#include <boost/graph/mader/detail/flow/cheapest_flow.hpp>
#include <boost/graph/mader/detail/flow/split_network.hpp>
#include <boost/graph/mader/detail/lengths/nearest_seeds.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A flow network that relaxes the packing, under capacities of any size.
///
/// The vertices are split into *zones*, and no zone has terminals of two
/// blocks. Each vertex is there twice: on the way out from the source, and on
/// the way in to the sink. An edge within a zone keeps to either way. One
/// between zones leads from the way out to the way in, and at any vertex a
/// *turn* leads back. A path leaves its first zone, so it is a unit of flow in
/// each of its directions.
///
/// The flow may also turn, and go back to its own block. Good zones leave it
/// little to gain by that.
class double_cover
{
public:
    /// `none` is a zone too.
    double_cover(const capacitated_instance& problem, block_labels zones)
        : m_problem(problem)
        , m_zones(std::move(zones))
    {
        for (const vertex_id v : problem.graph.vertices())
        {
            m_entrance.add(problem.is_terminal(v) ? source_node : new_node());
            m_exit.add(
                problem.capacity(v) == unlimited ? m_entrance[v] : new_node());
        }
    }

    /// Returns the steps of the cheapest flow for `size` paths, where a turn
    /// has this length. Then each vertex goes to the block that is nearest,
    /// with the tolls that the flow's prices put on full steps. So a border
    /// moves by up to half a turn.
    counted_paths solve(const edge_measure& length_of, amount size,
        wide_int turn, progress& run)
    {
        // An edge beyond the last stands for the turns.
        const std::size_t edges = m_problem.graph.edge_count();
        const auto cost_of = [&](edge_id e) {
            return number(e) < edges ? length_of(e)
                                     : turn * (number(e) == edges);
        };
        const buffer< step_pair > pairs
            = list_pairs(turn != 0 ? upward(edge_id(edges)) : arc_id::none);
        cheapest_flow< wide_int > flow(m_node_count, pairs, cost_of, run);
        const wide_int both_ways = wide_int(size) * 2;
        flow.excess(source_node) = both_ways;
        flow.excess(sink_node) = -both_ways;
        flow.send();

        // Any prices give a bound, and these cannot overflow it.
        const auto price = [&](flow_node x)
        {
            return algorithm::clamp(
                flow.price(x) - flow.price(source_node), 0, wide_int(1) << 62U);
        };
        m_twice_bound = both_ways * price(sink_node);

        // Of both ways together: by edge, and then by the exit of a vertex.
        std::vector< wide_int > tolls(edges + m_node_count);
        for (const step_pair& p : pairs)
        {
            const wide_int toll = (std::max)(
                price(p.to) - price(p.from) - cost_of(edge_of(p.arc)),
                wide_int(0));
            m_twice_bound -= (std::min)(m_twice_bound, toll * p.room);
            tolls[p.arc != arc_id::none
                    ? number(edge_of(p.arc))
                    : edges + number((std::max)(p.from, p.to)) / 2]
                += toll;
        }
        spread_labels(
            m_problem, m_zones, at_terminals(m_problem, 0), 0,
            [&](step e, std::size_t)
            {
                return 2 * length_of(edge_of(e.arc))
                    + tolls[number(edge_of(e.arc))]
                    + tolls[edges + number(m_exit[e.source]) / 2];
            },
            run);
        return flow.list_flow();
    }

    /// After a flow whose turns are free: no packing of that size is shorter.
    /// Each unit pays the sink's price in lengths and tolls, and no step takes
    /// its toll more often than it has room. That holds for any prices, so it
    /// trusts nothing that the search did.
    wide_int bound() const { return m_twice_bound / 2; }

private:
    /// The same place on the other way, where an entrance is an exit.
    static flow_node mirror(flow_node x) { return flow_node(number(x) ^ 1U); }

    flow_node new_node() { return flow_node((m_node_count += 2) - 2); }

    buffer< step_pair > list_pairs(arc_id turn) const
    {
        buffer< step_pair > pairs;
        const auto add_both_ways = [&](step_pair p)
        {
            pairs.push_back(p);
            pairs.push_back_if({ mirror(p.to), mirror(p.from), p.room, p.arc },
                p.to != mirror(p.from));
        };
        for (const vertex_id v : m_zones.ids())
        {
            if (m_entrance[v] != m_exit[v])
                add_both_ways({ m_entrance[v], m_exit[v], m_problem.capacity(v),
                    arc_id::none });
            add_both_ways(
                { mirror(m_exit[v]), m_entrance[v], unlimited, turn });
            for (const arc_id a : m_problem.graph.leaving(v))
            {
                const vertex_id w = m_problem.graph.head(a);
                const amount room = m_problem.width(edge_of(a));
                if (m_zones[v] == m_zones[w])
                    add_both_ways({ m_exit[v], m_entrance[w], room, a });
                else
                    pairs.push_back({ m_exit[v], mirror(m_exit[w]), room, a });
            }
        }
        return pairs;
    }

    const capacitated_instance& m_problem;
    block_labels m_zones;

    /// On the way out. All terminals have the source for an entrance.
    id_vector< vertex_id, flow_node > m_entrance;
    id_vector< vertex_id, flow_node > m_exit;
    std::uint32_t m_node_count = 2;

    wide_int m_twice_bound = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
