// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_VISITOR_BRIDGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_VISITOR_BRIDGE_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/mader/detail/core/boundary/event_translator.hpp>
#include <boost/graph/mader/detail/core/boundary/visitor_events.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>
#include <boost/graph/mader/detail/core/start/initial_forest.hpp>
#include <boost/graph/mader/visitor.hpp>

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Takes the arguments of any bridge, and passes nothing on.
template < class Observer = observer > struct no_bridge final : Observer
{
    template < class... Arguments > explicit no_bridge(const Arguments&...) { }
};

/// Passes the engines' events on to the user's visitor, in the user's types.
template < class View, class Visitor, class Observer = observer >
class visitor_bridge : public Observer
{
    using graph_type = typename View::graph_type;
    using edge_type = typename View::edge_type;

    BOOST_CONCEPT_ASSERT((MaderVisitorConcept< Visitor, graph_type >));

public:
    visitor_bridge(const View& view, const compact_graph& compact, Visitor& vis)
        : Observer(visitor_events< Visitor, graph_type >::wanted())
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
        const auto members = m_translate(range_of(arrivals));
        const mader_blossom< graph_type > event { m_translate(bridge.source),
            m_translate(bridge.target), mader::range_of(members) };
        m_visitor.blossom(event, m_view.graph());
    }

    void augment(
        std::size_t size, vertex_pair covered, const exchange& change) override
    {
        augment_by(size, covered, change.added, change.removed,
            [this](vertex_pair e) { return edge_of(e); });
    }

    /// `descriptor(step)` is the user's edge for each step that is listed.
    template < class Step, class Descriptor >
    void augment_by(std::size_t size, vertex_pair covered,
        const std::vector< Step >& added, const std::vector< Step >& removed,
        Descriptor descriptor, std::uint64_t count = 1)
    {
        const mader_augmentation< graph_type > event { size,
            m_view.descriptor(covered.source),
            m_view.descriptor(covered.target),
            edges_of(added, descriptor, m_added),
            edges_of(removed, descriptor, m_removed), count };
        m_visitor.augment(event, m_view.graph());
    }

    /// The same for a rerouting, if the visitor takes that.
    template < class Step, class Descriptor >
    void reroute_by(std::size_t size, const counted_exchange< Step >& change,
        Descriptor descriptor)
    {
        send({ size, edges_of(change.steps.added, descriptor, m_added),
                 edges_of(change.steps.removed, descriptor, m_removed),
                 mader::range_of(change.added_counts),
                 mader::range_of(change.removed_counts) },
            takes_reroutings< Visitor, graph_type >());
    }

    bool should_stop() override { return m_visitor.should_stop(); }

    void parity_component(
        const mader_parity_component< compact_graph >& part) override
    {
        const auto members = m_translate(part.vertices);
        const auto terminals = m_translate(part.terminals);
        const mader_parity_component< graph_type > event { mader::range_of(
                                                               members),
            mader::range_of(terminals), part.theta, part.field_order };
        m_visitor.parity_component(event, m_view.graph());
    }

    void parity_base(const std::vector< vertex_pair >& lines,
        const std::vector< vertex_id >& singletons) override
    {
        const auto terminals = m_translate(mader::range_of(singletons));
        const mader_parity_base< graph_type > event {
            edges_of(
                lines, [this](vertex_pair e) { return edge_of(e); }, m_added),
            mader::range_of(terminals)
        };
        m_visitor.parity_base(event, m_view.graph());
    }

    void parity_dependence(mader_parity_elements< compact_graph > rows,
        mader_parity_elements< compact_graph > columns,
        const matrix_entries& entries) override
    {
        const auto outside = m_translate(rows);
        const auto base = m_translate(columns);
        const mader_dependence_matrix< graph_type > event(
            mader::range_of(outside), mader::range_of(base), entries);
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
            mader::range_of(labelled) };
        m_visitor.parity_blossom(event, m_view.graph());
    }

    void parity_exchange(
        const mader_parity_exchange< compact_graph >& change) override
    {
        const auto path = m_translate(change.path);
        const mader_parity_exchange< graph_type > event { mader::range_of(
            path) };
        m_visitor.parity_exchange(event, m_view.graph());
    }

    /// A pair of vertices always gives the same one of its parallel edges. It
    /// is looked up from the end of lower degree, which keeps hubs cheap. An
    /// edge between two hubs may serve many paths, so it is looked up only
    /// once.
    edge_type edge_of(vertex_pair e)
    {
        const auto rank = [&](vertex_id v)
        { return std::make_pair(m_compact.neighbours(v).size(), v); };
        if (rank(e.target) < rank(e.source))
            std::swap(e.source, e.target);
        if (m_compact.neighbours(e.source).size() <= short_row)
            return m_view.first_edge(e.source, e.target);
        const auto key = std::make_pair(e.source, e.target);
        auto known = m_hub_edges.find(key);
        if (known == m_hub_edges.end())
            known = m_hub_edges
                        .emplace(key, m_view.first_edge(e.source, e.target))
                        .first;
        return known->second;
    }

private:
    template < class Yes, class = std::enable_if_t< Yes::value > >
    void send(const mader_rerouting< graph_type >& event, Yes)
    {
        m_visitor.reroute(event, m_view.graph());
    }
    void send(const mader_rerouting< graph_type >&, std::false_type) { }

    template < class Step, class Descriptor >
    static iterator_range< const edge_type* > edges_of(
        const std::vector< Step >& steps, Descriptor descriptor,
        std::vector< edge_type >& buffer)
    {
        buffer.clear();
        for (const Step step : steps)
            buffer.push_back(descriptor(step));
        return mader::range_of(buffer);
    }

    const View& m_view;
    const compact_graph& m_compact;
    Visitor& m_visitor;
    event_translator< View > m_translate;
    std::vector< edge_type > m_added;
    std::vector< edge_type > m_removed;
    std::map< std::pair< vertex_id, vertex_id >, edge_type > m_hub_edges;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
