// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_VISITOR_HPP
#define BOOST_GRAPH_MADER_VISITOR_HPP

#include <boost/concept/assert.hpp>
#include <boost/concept/usage.hpp>
#include <boost/concept_check.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/mader/parity_events.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// What the default events return. It tells at compile time that nobody
/// listens, so the event's argument is never built.
struct unused_event
{
};

/// The default answer to `should_stop`.
struct never
{
    constexpr operator bool() const { return false; }
};

} // namespace mader
} // namespace detail

// The ranges in an event's argument are valid during that event only.

/// The packing has gained a path. Taking `removed` out of the packing's edges
/// and putting `added` in gives exactly the edges of the new packing.
template < class Graph > struct mader_augmentation
{
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    /// The packing's new size.
    std::size_t size;
    /// The two terminals newly covered. They may lie on different paths.
    vertex_descriptor source;
    vertex_descriptor target;
    iterator_range< const edge_descriptor* > added;
    iterator_range< const edge_descriptor* > removed;
};

/// One search for augmentations.
struct mader_phase
{
    /// Counts from one.
    std::size_t number;
    /// The packing's size now.
    std::size_t size;
};

/// The blossom search has closed an odd cycle.
template < class Graph > struct mader_blossom
{
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;

    /// The ends of the bridge that closed it: an edge, or one vertex twice.
    vertex_descriptor source;
    vertex_descriptor target;
    /// The vertices that it gives an arrival, once per arrival.
    iterator_range< const vertex_descriptor* > arrivals;
};

/// Derive from this class and hide the events that you want.
class default_mader_visitor
{
    using unused = detail::mader::unused_event;

public:
    /// An edge of the initial forest, from parent to child.
    template < class Edge, class Graph >
    unused forest_edge(const Edge&, const Graph&) const
    {
        return {};
    }

    template < class Graph >
    unused start_phase(const mader_phase&, const Graph&) const
    {
        return {};
    }

    template < class Graph >
    unused finish_phase(const mader_phase&, const Graph&) const
    {
        return {};
    }

    template < class Graph >
    unused blossom(const mader_blossom< Graph >&, const Graph&) const
    {
        return {};
    }

    /// Fires once per new path.
    template < class Graph >
    unused augment(const mader_augmentation< Graph >&, const Graph&) const
    {
        return {};
    }

    // Only the matroid parity engine sends the events named parity_*.

    /// The engine turns to a connected component.
    template < class Graph >
    unused parity_component(
        const mader_parity_component< Graph >&, const Graph&) const
    {
        return {};
    }

    /// The component's first base, and the base after each exchange.
    template < class Graph >
    unused parity_base(const mader_parity_base< Graph >&, const Graph&) const
    {
        return {};
    }

    /// The matrix that a search starts from.
    template < class Graph >
    unused parity_dependence(
        const mader_dependence_matrix< Graph >&, const Graph&) const
    {
        return {};
    }

    /// Comes before the blossom step that makes it.
    template < class Graph >
    unused parity_transform(
        const mader_parity_transform< Graph >&, const Graph&) const
    {
        return {};
    }

    template < class Graph >
    unused parity_blossom(
        const mader_parity_blossom< Graph >&, const Graph&) const
    {
        return {};
    }

    /// Comes before the new base, and that before `augment`.
    template < class Graph >
    unused parity_exchange(
        const mader_parity_exchange< Graph >&, const Graph&) const
    {
        return {};
    }

    /// Asked after each augmentation, and often in between. Return true to end
    /// the run with the packing so far.
    detail::mader::never should_stop() const { return {}; }
};

template < class Visitor, class Graph > struct MaderVisitorConcept
{
    BOOST_CONCEPT_ASSERT((CopyConstructible< Visitor >));

    BOOST_CONCEPT_USAGE(MaderVisitorConcept)
    {
        vis->forest_edge(*e, *g);
        vis->start_phase(*phase, *g);
        vis->finish_phase(*phase, *g);
        vis->blossom(*cycle, *g);
        vis->augment(*augmentation, *g);
        vis->parity_component(*parity_component, *g);
        vis->parity_base(*parity_base, *g);
        vis->parity_dependence(*parity_dependence, *g);
        vis->parity_transform(*parity_transform, *g);
        vis->parity_blossom(*parity_blossom, *g);
        vis->parity_exchange(*parity_exchange, *g);
        const bool stop = vis->should_stop();
        ignore_unused_variable_warning(stop);
    }

private:
    Visitor* vis;
    const Graph* g;
    const typename graph_traits< Graph >::edge_descriptor* e;
    const mader_phase* phase;
    const mader_blossom< Graph >* cycle;
    const mader_augmentation< Graph >* augmentation;
    const mader_parity_component< Graph >* parity_component;
    const mader_parity_base< Graph >* parity_base;
    const mader_dependence_matrix< Graph >* parity_dependence;
    const mader_parity_transform< Graph >* parity_transform;
    const mader_parity_blossom< Graph >* parity_blossom;
    const mader_parity_exchange< Graph >* parity_exchange;
};

} // namespace boost

#endif
