// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BOUNDARY_VISITOR_BRIDGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_BOUNDARY_VISITOR_BRIDGE_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/mader/detail/model/observer.hpp>
#include <boost/graph/mader/detail/parity/event_translator.hpp>
#include <boost/graph/mader/detail/start/initial_forest.hpp>
#include <boost/graph/mader/visitor.hpp>

#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A visitor is passed by value, unless it comes in `std::ref`.
template < class Visitor > Visitor& unwrap_visitor(Visitor& vis) { return vis; }
template < class Visitor >
Visitor& unwrap_visitor(std::reference_wrapper< Visitor >& vis)
{
    return vis.get();
}

template < class Result > constexpr bool is_used()
{
    return !std::is_same< Result, unused_event >::value
        && !std::is_same< Result, never >::value;
}

/// The events that `Visitor` hides.
template < class Visitor, class Graph >
interests interests_of(Visitor& vis, const Graph& g)
{
    using std::declval;
    using edge_type = typename graph_traits< Graph >::edge_descriptor;
    interests wanted;
    wanted.forest = is_used< decltype(vis.forest_edge(
        declval< const edge_type& >(), g)) >();
    wanted.phase = is_used< decltype(vis.start_phase(
                       declval< const mader_phase& >(), g)) >()
        || is_used< decltype(vis.finish_phase(
            declval< const mader_phase& >(), g)) >();
    wanted.blossom = is_used< decltype(vis.blossom(
        declval< const mader_blossom< Graph >& >(), g)) >();
    wanted.augment = is_used< decltype(vis.augment(
        declval< const mader_augmentation< Graph >& >(), g)) >();
    wanted.stop = is_used< decltype(vis.should_stop()) >();
    wanted.parity_component = is_used< decltype(vis.parity_component(
        declval< const mader_parity_component< Graph >& >(), g)) >();
    wanted.parity_base = is_used< decltype(vis.parity_base(
        declval< const mader_parity_base< Graph >& >(), g)) >();
    wanted.parity_dependence = is_used< decltype(vis.parity_dependence(
        declval< const mader_dependence_matrix< Graph >& >(), g)) >();
    wanted.parity_transform = is_used< decltype(vis.parity_transform(
        declval< const mader_parity_transform< Graph >& >(), g)) >();
    wanted.parity_blossom = is_used< decltype(vis.parity_blossom(
        declval< const mader_parity_blossom< Graph >& >(), g)) >();
    wanted.parity_exchange = is_used< decltype(vis.parity_exchange(
        declval< const mader_parity_exchange< Graph >& >(), g)) >();
    return wanted;
}

/// Passes the engines' events on to the user's visitor, in the user's types.
template < class View, class Visitor >
class visitor_bridge final : public observer
{
    using graph_type = typename View::graph_type;
    using vertex_type = typename View::vertex_type;
    using edge_type = typename View::edge_type;

    BOOST_CONCEPT_ASSERT((MaderVisitorConcept< Visitor, graph_type >));

public:
    visitor_bridge(const View& view, const compact_graph& compact, Visitor& vis)
        : observer(interests_of(vis, view.graph()))
        , m_view(view)
        , m_compact(compact)
        , m_visitor(vis)
        , m_translate(view)
    {
    }

    void forest(const spanning_forest& trees) override
    {
        id_vector< vertex_id, bool > reported(m_view.size(), false);
        for (const vertex_id v : trees.order)
            m_view.for_each_edge(v,
                [&](const edge_type& e, vertex_id w)
                {
                    if (trees.parent[w] == v && !reported[w])
                    {
                        reported[w] = true;
                        m_visitor.forest_edge(e, m_view.graph());
                    }
                });
    }

    void start_phase(const mader_phase& phase) override
    {
        m_visitor.start_phase(phase, m_view.graph());
    }
    void finish_phase(const mader_phase& phase) override
    {
        m_visitor.finish_phase(phase, m_view.graph());
    }

    void blossom(
        vertex_pair bridge, const std::vector< vertex_id >& arrivals) override
    {
        m_vertices.clear();
        for (const vertex_id v : arrivals)
            m_vertices.push_back(m_view.descriptor(v));
        const mader_blossom< graph_type > event { m_view.descriptor(
                                                      bridge.source),
            m_view.descriptor(bridge.target), range_of(m_vertices) };
        m_visitor.blossom(event, m_view.graph());
    }

    void augment(
        std::size_t size, vertex_pair covered, const exchange& change) override
    {
        const mader_augmentation< graph_type > event { size,
            m_view.descriptor(covered.source),
            m_view.descriptor(covered.target), edges_of(change.added, m_added),
            edges_of(change.removed, m_removed) };
        m_visitor.augment(event, m_view.graph());
    }

    bool should_stop() override { return m_visitor.should_stop(); }

    void parity_component(
        const mader_parity_component< compact_graph >& part) override
    {
        const auto members = m_translate(part.vertices);
        const auto terminals = m_translate(part.terminals);
        const mader_parity_component< graph_type > event { range_of(members),
            range_of(terminals), part.theta, part.field_order };
        m_visitor.parity_component(event, m_view.graph());
    }

    void parity_base(const std::vector< vertex_pair >& lines,
        const std::vector< vertex_id >& singletons) override
    {
        const auto terminals = m_translate(range_of(singletons));
        const mader_parity_base< graph_type > event { edges_of(lines, m_added),
            range_of(terminals) };
        m_visitor.parity_base(event, m_view.graph());
    }

    void parity_dependence(mader_parity_elements< compact_graph > rows,
        mader_parity_elements< compact_graph > columns,
        const matrix_entries& entries) override
    {
        const auto outside = m_translate(rows);
        const auto base = m_translate(columns);
        const mader_dependence_matrix< graph_type > event(
            range_of(outside), range_of(base), entries);
        m_visitor.parity_dependence(event, m_view.graph());
    }

    void parity_transform(
        const mader_parity_transform< compact_graph >& made) override
    {
        const mader_parity_transform< graph_type > event {
            m_translate(made.element), m_translate(made.first_tip),
            m_translate(made.second_tip), m_translate(made.bud)
        };
        m_visitor.parity_transform(event, m_view.graph());
    }

    void parity_blossom(
        const mader_parity_blossom< compact_graph >& step) override
    {
        const auto labelled = m_translate(step.labelled);
        const mader_parity_blossom< graph_type > event { step.kind,
            m_translate(step.scanned), m_translate(step.adjacent),
            range_of(labelled) };
        m_visitor.parity_blossom(event, m_view.graph());
    }

    void parity_exchange(
        const mader_parity_exchange< compact_graph >& change) override
    {
        const auto path = m_translate(change.path);
        const mader_parity_exchange< graph_type > event { range_of(path) };
        m_visitor.parity_exchange(event, m_view.graph());
    }

private:
    /// A pair of vertices always gives the same one of its parallel edges. It
    /// is looked up from the end of lower degree, which keeps hubs cheap.
    edge_type edge_of(vertex_pair e) const
    {
        const auto rank = [&](vertex_id v)
        { return std::make_pair(m_compact.neighbours(v).size(), v); };
        return rank(e.source) < rank(e.target)
            ? m_view.first_edge(e.source, e.target)
            : m_view.first_edge(e.target, e.source);
    }

    iterator_range< const edge_type* > edges_of(
        const std::vector< vertex_pair >& pairs,
        std::vector< edge_type >& buffer) const
    {
        buffer.clear();
        for (const vertex_pair e : pairs)
            buffer.push_back(edge_of(e));
        return range_of(buffer);
    }

    const View& m_view;
    const compact_graph& m_compact;
    Visitor& m_visitor;
    parity::event_translator< View > m_translate;
    std::vector< vertex_type > m_vertices;
    std::vector< edge_type > m_added;
    std::vector< edge_type > m_removed;
};

template < class View, class Visitor >
using bridge_for = visitor_bridge< View,
    std::remove_reference_t< decltype(unwrap_visitor(
        std::declval< Visitor& >())) > >;

} // namespace mader
} // namespace detail
} // namespace boost

#endif
