// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_VISITOR_BRIDGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_VISITOR_BRIDGE_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/mader/detail/initial_forest.hpp>
#include <boost/graph/mader/detail/observer.hpp>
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
    return wanted;
}

template < class T >
iterator_range< const T* > range_of(const std::vector< T >& items)
{
    return { items.data(), items.data() + items.size() };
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
