// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_ODD_COMPONENTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_ODD_COMPONENTS_HPP

#include <boost/graph/mader/detail/matroid/bipartite_matching.hpp>
#include <boost/graph/mader/detail/matroid/heaviest.hpp>
#include <boost/graph/mader/detail/structure/exploration.hpp>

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

/// Which terminals a maximum packing can miss, as a bipartite matching.
///
/// The vertices that a full search reaches form odd components, and these are
/// the bidders. Each pairs off all its region vertices but one. From that one a
/// path goes on to an odd slot, which is its object. If it has none, it misses
/// a terminal, and that may be any. So it weighs what its lightest terminal
/// does.
struct odd_components
{
    /// What the search has not reached is in the cut.
    placement places;
    id_vector< vertex_id, bidder_id > component;
    /// The terminal that a bidder misses if it is unmatched.
    id_vector< bidder_id, vertex_id > lightest;
    /// The vertex that a path goes on to.
    id_vector< object_id, vertex_id > site;
    bipartite_matching plan;
};

/// Among equals, a terminal that is covered stays so.
constexpr importance importance_of(priority_level priority, bool is_covered)
{
    return 2 * priority + (is_covered ? 1 : 0);
}
constexpr priority_level priority_of(importance weight) { return weight / 2; }

/// Reads the components, and the packing's own matching, from a finished
/// search.
class component_reader
{
public:
    component_reader(const instance& problem, const exploration& explorer)
        : m_problem(problem)
        , m_packing(explorer.packing())
        , m_forest(explorer.forest())
        , m_gate(problem.block_count, object_id::none)
    {
        m_parts.places = explorer.certificate();
        for (const vertex_id v : problem.graph.vertices())
            if (!m_forest.has_node(v)
                || m_forest[m_forest.find(v)].arrivals == 0)
                m_parts.places[v] = place::cut;
        m_parts.component.assign(m_parts.places.size(), bidder_id::none);
        m_parts.plan.bidders_for.reserve(
            m_forest.size(), 2 * problem.graph.edge_count() + m_forest.size());
        m_parts.lightest.reserve(m_forest.size());
        m_parts.site.reserve(m_forest.size());
        m_parts.plan.weight.reserve(m_forest.size());
        m_parts.plan.object.reserve(m_forest.size());
        m_parts.plan.holder.reserve(m_forest.size());
    }

    /// Leaves `objects_for` empty.
    odd_components read(const priorities& priority) &&
    {
        for_each_component(m_problem.graph, m_parts.places,
            [&](const std::vector< vertex_id >& members)
            { add_component(members, priority); });
        for (const vertex_id w : m_problem.graph.vertices())
            if (m_forest.has_node(w))
                add_objects(w, m_forest[m_forest.find(w)]);
        return std::move(m_parts);
    }

private:
    bidder_id add_bidder()
    {
        m_parts.lightest.add(vertex_id::none);
        m_parts.plan.object.add(object_id::none);
        return m_parts.plan.weight.add(must_match);
    }

    object_id add_object(vertex_id w, bidder_id holder)
    {
        if (holder == bidder_id::none || !m_parts.plan.is_unmatched(holder))
            internal_error("an odd slot has no odd component of its own");
        m_parts.site.add(w);
        return m_parts.plan.object[holder] = m_parts.plan.holder.add(holder);
    }

    void add_component(
        const std::vector< vertex_id >& members, const priorities& priority)
    {
        const bidder_id x = add_bidder();
        for (const vertex_id v : members)
        {
            m_parts.component[v] = x;
            const importance weight
                = importance_of(priority[v], m_packing.is_on_path(v));
            if (m_problem.is_terminal(v) && weight < m_parts.plan.weight[x])
            {
                m_parts.plan.weight[x] = weight;
                m_parts.lightest[x] = v;
            }
        }
    }

    /// The vertex whose component has the object of this odd slot.
    vertex_id base_at(vertex_id w, unsigned side) const
    {
        return m_packing.is_on_path(w) ? owner(m_packing.mate(slot_of(w, side)))
                                       : w;
    }

    void add_objects(vertex_id w, const search_node& x)
    {
        const bool is_odd[]
            = { x.state[0] == slot_state::odd, x.state[1] == slot_state::odd };
        if (is_odd[0] && is_odd[1])
            add_two_objects(w);
        else if (is_odd[0] || is_odd[1])
            add_one_object(w, base_at(w, is_odd[0] ? 0 : 1));
    }

    /// The component of `w` itself is matched here if no path uses `w`.
    void add_one_object(vertex_id w, vertex_id base)
    {
        add_object(w, m_parts.component[base]);
        auto& rows = m_parts.plan.bidders_for;
        const bidder_id own = m_parts.component[w];
        rows.add_if(own, own != bidder_id::none);
        for (const vertex_id v : m_problem.graph.neighbours(w))
        {
            const bidder_id x = m_parts.component[v];
            const bool is_in_own_region = m_problem.is_terminal(w)
                && m_parts.places[v] == region_of(m_problem.block[w]);
            rows.add_if(
                x, all_of(x != bidder_id::none, x != own, !is_in_own_region));
        }
        rows.end_row();
    }

    /// The two objects of `w` must go to different regions. So each region
    /// beside it has one object, its *gate*. A bidder that must be matched
    /// keeps the gate, and moves to an object of `w` when a component takes
    /// that.
    void add_two_objects(vertex_id w)
    {
        const vertex_id bases[] = { base_at(w, 0), base_at(w, 1) };
        const auto is_gated
            = [&](vertex_id v) { return is_region(m_parts.places[v]); };
        for (const unsigned side : { 0U, 1U })
            m_pair[side] = add_object(w,
                is_gated(bases[side]) ? add_bidder()
                                      : m_parts.component[bases[side]]);
        for (const unsigned side : { 0U, 1U })
            if (is_gated(bases[side]))
                add_gate(bases[side], m_parts.plan.holder[m_pair[side]],
                    m_parts.component[bases[side]]);

        for (const vertex_id v : m_problem.graph.neighbours(w))
            if (m_parts.places[v] == place::nowhere)
                offer_pair(m_parts.component[v]);
            else if (is_gated(v))
            {
                if (gate_of(v) == object_id::none
                    || m_parts.site[gate_of(v)] != w)
                {
                    const bidder_id keeper = add_bidder();
                    add_gate(v, keeper, keeper);
                }
                m_offers.emplace_back(gate_of(v), m_parts.component[v]);
            }
        write_offers();
    }

    void add_gate(vertex_id v, bidder_id keeper, bidder_id holder)
    {
        gate_of(v) = add_object(m_parts.site[m_pair[0]], holder);
        m_offers.emplace_back(gate_of(v), keeper);
        offer_pair(keeper);
    }

    void offer_pair(bidder_id x)
    {
        for (const object_id s : m_pair)
            m_offers.emplace_back(s, x);
    }

    /// Each new object is offered to its holder, so none is passed over.
    void write_offers()
    {
        std::sort(m_offers.begin(), m_offers.end());
        for (std::size_t i = 0; i != m_offers.size();)
        {
            m_parts.plan.bidders_for.add_if(m_offers[i++].second, true);
            if (i == m_offers.size()
                || m_offers[i].first != m_offers[i - 1].first)
                m_parts.plan.bidders_for.end_row();
        }
        m_offers.clear();
    }

    /// The latest gate of the region that has `v`.
    object_id& gate_of(vertex_id v)
    {
        return m_gate[block_of(m_parts.places[v])];
    }

    const instance& m_problem;
    const slot_packing& m_packing;
    const search_forest& m_forest;
    odd_components m_parts;
    /// The two objects of the vertex in hand, and who may have them or its
    /// gates.
    object_id m_pair[2] = {};
    std::vector< std::pair< object_id, bidder_id > > m_offers;
    id_vector< block_id, object_id > m_gate;
};

/// The components that these free terminals of a maximum packing reach.
inline odd_components find_odd_components(const instance& problem,
    const path_list& maximum, const std::vector< vertex_id >& roots,
    const priorities& priority)
{
    odd_components parts;
    {
        // What follows can then have the search's memory.
        exploration explorer(problem, maximum);
        explorer.search_from(roots);
        parts = component_reader(problem, explorer).read(priority);
    }
    bipartite_matching& plan = parts.plan;
    plan.objects_for = plan.bidders_for.transposed(plan.weight.size());
    return parts;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
