// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_PATH_BRIDGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_PATH_BRIDGE_HPP

#include <boost/graph/mader/detail/capacities/path_run.hpp>
#include <boost/graph/mader/detail/core/boundary/visitor_bridge.hpp>
#include <boost/graph/mader/detail/network/prepared_graph.hpp>

#include <cstddef>
#include <type_traits>

namespace boost
{
namespace detail
{
namespace mader
{

/// A `visitor_bridge` that also takes the events of a `path_run`. `Shortening`
/// is the type of that event, or `void` if it is never sent.
template < class View, class Visitor, class Shortening >
class path_bridge final : public visitor_bridge< View, Visitor, path_observer >
{
public:
    path_bridge(const prepared_graph< View >& graph, Visitor& vis)
        : visitor_bridge< View, Visitor, path_observer >(
            graph.view, graph.edges->graph(), vis)
        , m_graph(graph)
        , m_visitor(vis)
    {
    }

    void add_paths(amount size, vertex_pair covered, amount count,
        const basic_exchange< arc_id >& change) override
    {
        this->augment_by(static_cast< std::size_t >(size), covered,
            change.added, change.removed, descriptors(), count);
    }

    bool wants_reroutings() const override
    {
        return takes_reroutings< Visitor, typename View::graph_type >::value;
    }

    void reroute(amount size, const counted_exchange< arc_id >& change) override
    {
        this->reroute_by(
            static_cast< std::size_t >(size), change, descriptors());
    }

    void shorten(
        std::size_t round, amount size, double length, double bound) override
    {
        mader_bounded_shortening event {};
        static_cast< mader_shortening& >(event)
            = { round, static_cast< std::size_t >(size), length };
        event.bound = bound;
        send(event, std::is_void< Shortening >());
    }

private:
    auto descriptors() const
    {
        return [this](arc_id a) { return m_graph.table()[a]; };
    }

    template < class Event >
    void send(const Event& event, std::false_type /* is_void */)
    {
        m_visitor.shorten(
            static_cast< const Shortening& >(event), m_graph.view.graph());
    }
    void send(const mader_shortening&, std::true_type) { }

    const prepared_graph< View >& m_graph;
    Visitor& m_visitor;
};

/// A call without a visitor compiles no bridge.
template < class View, class Visitor, class Shortening >
using bridge_for
    = std::conditional_t< std::is_same< Visitor, default_mader_visitor >::value,
        no_bridge< path_observer >, path_bridge< View, Visitor, Shortening > >;

} // namespace mader
} // namespace detail
} // namespace boost

#endif
