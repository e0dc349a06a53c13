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
#include <cstdint>
#include <tuple>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// What the default events return.
struct unused_event
{
};

/// What they take. Any overload of the user's is a better match.
struct any_argument
{
    template < class T > any_argument(const T&) { }
};

enum class event_mark
{
    unhidden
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

    /// So many paths are gained at once, and each edge listed gains or loses so
    /// many. Only a network gives more than 1.
    std::uint64_t count = 1;

    /// A structured binding has the first five members.
    template < std::size_t I > auto get() const
    {
        return std::get< I >(std::tie(size, source, target, added, removed));
    }
};

/// The paths have changed, but not their number.
template < class Graph > struct mader_rerouting
{
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    std::size_t size;

    /// The edges that more paths use now, and those that fewer do.
    iterator_range< const edge_descriptor* > added;
    iterator_range< const edge_descriptor* > removed;

    /// For each of those, how many more or fewer.
    iterator_range< const std::uint64_t* > added_counts;
    iterator_range< const std::uint64_t* > removed_counts;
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

/// How far the shortening of a packing has got.
struct mader_shortening
{
    /// The rounds that have ended.
    std::size_t round;
    /// The packing's size, which no longer changes.
    std::size_t size;
    /// Its total length now, rounded.
    double length;
};

/// A network's `shorten` event.
struct mader_bounded_shortening : mader_shortening
{
    /// No packing of this size is shorter.
    double bound;
};

/// Derive from this class and hide the events that you want.
class default_mader_visitor
{
    using unused = detail::mader::unused_event;
    using any = detail::mader::any_argument;

public:
    // Each event but the last takes the argument that its comment names, and
    // the graph. A caller may spell their types out as template arguments.

    /// An edge of the initial forest, from parent to child.
    template < class... > unused forest_edge(any, any) const { return {}; }

    /// A `mader_phase`.
    template < class... > unused start_phase(any, any) const { return {}; }

    /// A `mader_phase`.
    template < class... > unused finish_phase(any, any) const { return {}; }

    /// A `mader_blossom`.
    template < class... > unused blossom(any, any) const { return {}; }

    /// A `mader_augmentation`, once per new path.
    template < class... > unused augment(any, any) const { return {}; }

    // The concept does not ask for the next two.

    /// A `mader_rerouting`, where weights or lengths change the paths.
    template < class... > unused reroute(any, any) const { return {}; }

    /// A `mader_shortening`, before the first round and after each.
    template < class... > unused shorten(any, any) const { return {}; }

    // Only the matroid parity engine sends the events named parity_*.

    /// A `mader_parity_component`, as the engine turns to it.
    template < class... > unused parity_component(any, any) const { return {}; }

    /// A `mader_parity_base`: a component's first, and one after each exchange.
    template < class... > unused parity_base(any, any) const { return {}; }

    /// The `mader_dependence_matrix` that a search starts from.
    template < class... > unused parity_dependence(any, any) const
    {
        return {};
    }

    /// A `mader_parity_transform`, before the blossom step that makes it.
    template < class... > unused parity_transform(any, any) const { return {}; }

    /// A `mader_parity_blossom`.
    template < class... > unused parity_blossom(any, any) const { return {}; }

    /// A `mader_parity_exchange`, before the new base and `augment`.
    template < class... > unused parity_exchange(any, any) const { return {}; }

    /// Asked after each augmentation, and often in between. Return true to end
    /// the run with the packing so far.
    bool should_stop() const { return false; }

    // Not for calling. Whoever hides an event hides its mark too.
    template < detail::mader::event_mark > void forest_edge() const;
    template < detail::mader::event_mark > void start_phase() const;
    template < detail::mader::event_mark > void finish_phase() const;
    template < detail::mader::event_mark > void blossom() const;
    template < detail::mader::event_mark > void augment() const;
    template < detail::mader::event_mark > void reroute() const;
    template < detail::mader::event_mark > void parity_component() const;
    template < detail::mader::event_mark > void parity_base() const;
    template < detail::mader::event_mark > void parity_dependence() const;
    template < detail::mader::event_mark > void parity_transform() const;
    template < detail::mader::event_mark > void parity_blossom() const;
    template < detail::mader::event_mark > void parity_exchange() const;
};

template < class Visitor, class Graph > struct MaderVisitorConcept
{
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
        boost::ignore_unused_variable_warning(stop);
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

namespace std
{
template < class Graph >
struct tuple_size< boost::mader_augmentation< Graph > >
    : integral_constant< size_t, 5 >
{
};

template < size_t I, class Graph >
struct tuple_element< I, boost::mader_augmentation< Graph > >
{
    using type = decltype(std::declval< boost::mader_augmentation< Graph > >()
                              .template get< I >());
};
} // namespace std

#endif
