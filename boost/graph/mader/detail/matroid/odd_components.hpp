// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_ODD_COMPONENTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_ODD_COMPONENTS_HPP

#include <boost/graph/mader/detail/matroid/heaviest_check.hpp>
#include <boost/graph/mader/detail/matroid/vertex_weighted_matching.hpp>
#include <boost/graph/mader/detail/structure/edmonds_gallai.hpp>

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
/// the left side. Each pairs off all its region vertices but one. From that one
/// a path goes on to an odd slot, which is its mate. If it has none, it misses
/// a terminal, and that may be any. So it weighs what its lightest terminal
/// does.
struct odd_components : bipartite_matching
{
    /// What the search has not reached is in the cut.
    placement places;
    id_vector< vertex_id, vertex_id > component;
    /// On the left, the terminal that a component misses if it is unmatched. On
    /// the right, the vertex that a path goes on to.
    id_vector< vertex_id, vertex_id > site;
};

/// Among equals, a terminal that is covered stays so.
constexpr importance importance_of(priority_level priority, bool is_covered)
{
    return 2 * priority + (is_covered ? 1 : 0);
}
constexpr priority_level priority_of(importance weight) { return weight / 2; }

/// Reads the components that the `roots` reach, and the packing's own matching.
/// The roots are free terminals of a maximum packing.
class component_reader : odd_components
{
public:
    component_reader(const instance& problem, const path_list& maximum,
        const std::vector< vertex_id >& roots)
        : m_problem(problem)
        , m_explored(problem, maximum, roots)
        , m_inlet(problem.block_count, vertex_id::none)
    {
        places = std::move(m_explored.places);
        for (const vertex_id v : problem.graph.vertices())
            if (m_explored.node_at(v).arrivals == 0)
                places[v] = place::cut;
        component.assign(places.size(), vertex_id::none);
    }

    odd_components read(const priorities& priority) &&
    {
        certificate_graph< instance >(m_problem, { places })
            .for_each_component(
                [&](const buffer< vertex_id >& members, const step_list&)
                { add_component(members, priority); });
        for (const vertex_id w : m_problem.graph.vertices())
            add_slots(w, m_explored.node_at(w));
        graph = { site.size(), std::move(m_edges) };
        return std::move(*this);
    }

private:
    vertex_id add_vertex(vertex_id where, vertex_id partner)
    {
        site.add(where);
        weight.add(must_match);
        return mate.add(partner);
    }

    vertex_id add_left()
    {
        left.push_back(add_vertex(vertex_id::none, vertex_id::none));
        return left.back();
    }

    vertex_id add_right(vertex_id w, vertex_id partner)
    {
        if (partner == vertex_id::none || !is_unmatched(partner))
            internal_error("an odd slot has no odd component of its own");
        const vertex_id s = add_vertex(w, partner);
        return mate[partner] = s;
    }

    void add_component(
        const buffer< vertex_id >& members, const priorities& priority)
    {
        const vertex_id x = add_left();
        for (const vertex_id v : members)
        {
            component[v] = x;
            const importance own
                = importance_of(priority[v], m_explored.packing.is_on_path(v));
            if (m_problem.is_terminal(v) && own < weight[x])
            {
                weight[x] = own;
                site[x] = v;
            }
        }
    }

    /// The vertex whose component is matched to this odd slot.
    vertex_id base_at(vertex_id w, unsigned side) const
    {
        return m_explored.packing.is_on_path(w)
            ? owner(m_explored.packing.mate(slot_of(w, side)))
            : w;
    }

    void add_slots(vertex_id w, const search_node& x)
    {
        const bool is_odd[]
            = { x.state[0] == slot_state::odd, x.state[1] == slot_state::odd };
        if (is_odd[0] && is_odd[1])
            add_two_slots(w);
        else if (is_odd[0] || is_odd[1])
            add_one_slot(w, base_at(w, is_odd[0] ? 0 : 1));
    }

    /// The component of `w` itself is matched here if no path uses `w`.
    void add_one_slot(vertex_id w, vertex_id base)
    {
        const vertex_id s = add_right(w, component[base]);
        const vertex_id own = component[w];
        if (own != vertex_id::none)
            join(own, s);
        for (const vertex_id v : m_problem.graph.neighbours(w))
        {
            const vertex_id x = component[v];
            const bool is_in_own_region = m_problem.is_terminal(w)
                && places[v] == region_of(m_problem.block[w]);
            if (x != vertex_id::none && x != own && !is_in_own_region)
                join(x, s);
        }
    }

    /// The two right vertices of `w` must go to different regions. So each
    /// region beside it gets one more, its *inlet*. A left vertex that must be
    /// matched fills the inlet, and moves to one of the two when a component
    /// takes that.
    void add_two_slots(vertex_id w)
    {
        const vertex_id bases[] = { base_at(w, 0), base_at(w, 1) };
        const auto has_inlet
            = [&](vertex_id v) { return is_region(places[v]); };
        for (const unsigned side : { 0U, 1U })
            m_pair[side] = add_right(w,
                has_inlet(bases[side]) ? add_left() : component[bases[side]]);
        for (const unsigned side : { 0U, 1U })
            if (has_inlet(bases[side]))
                add_inlet(
                    bases[side], mate[m_pair[side]], component[bases[side]]);

        for (const vertex_id v : m_problem.graph.neighbours(w))
            if (places[v] == place::nowhere)
                join_to_pair(component[v]);
            else if (has_inlet(v))
            {
                if (inlet_of(v) == vertex_id::none || site[inlet_of(v)] != w)
                {
                    const vertex_id filler = add_left();
                    add_inlet(v, filler, filler);
                }
                join(component[v], inlet_of(v));
            }
    }

    void add_inlet(vertex_id v, vertex_id filler, vertex_id partner)
    {
        inlet_of(v) = add_right(site[m_pair[0]], partner);
        join(filler, inlet_of(v));
        join_to_pair(filler);
    }

    void join_to_pair(vertex_id x)
    {
        for (const vertex_id s : m_pair)
            join(x, s);
    }

    void join(vertex_id x, vertex_id s) { m_edges.add({ x, s }); }

    /// The latest inlet of the region that has `v`.
    vertex_id& inlet_of(vertex_id v) { return m_inlet[block_of(places[v])]; }

    const instance& m_problem;
    exploration m_explored;
    edge_list m_edges;
    /// The two right vertices of the vertex in hand.
    vertex_id m_pair[2] = {};
    id_vector< block_id, vertex_id > m_inlet;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
