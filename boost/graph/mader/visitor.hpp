// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_VISITOR_HPP
#define BOOST_GRAPH_MADER_VISITOR_HPP

#include <boost/concept/usage.hpp>
#include <boost/concept_check.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/mader/parity_events.hpp>
#include <boost/graph/visitors.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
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

/// Whether one of a list of event visitors has this tag.
template < class List, class Tag >
struct has_filter : std::is_same< typename List::event_filter, Tag >
{
};

template < class First, class Rest, class Tag >
struct has_filter< std::pair< First, Rest >, Tag >
    : std::integral_constant< bool,
          has_filter< First, Tag >::value || has_filter< Rest, Tag >::value >
{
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
    /// The two terminals that each end `count` more paths. They may lie on
    /// different paths.
    vertex_descriptor source;
    vertex_descriptor target;
    iterator_range< const edge_descriptor* > added;
    iterator_range< const edge_descriptor* > removed;

    /// So many paths are gained at once, and each edge listed gains or loses so
    /// many. Only a network gives more than 1.
    std::uint64_t count = 1;

    /// The augmenting walk, in order from `source` to `target`. It is empty
    /// where the method has no walk.
    iterator_range< const edge_descriptor* > walk = {};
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

    /// The vertex at which the cycle closes.
    vertex_descriptor base;

    /// `cycle()` lists the edges from the base over the bridge and back. It
    /// passes through the blossoms within, so it takes time for those.
    std::function<
        std::vector< typename graph_traits< Graph >::edge_descriptor >() >
        cycle;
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

/// The argument of `shorten`.
struct mader_bounded_shortening : mader_shortening
{
    /// No packing of this size is shorter.
    double bound;
};

// Every event takes the argument that is named here, and then the graph.
//
// forest_edge        an edge of the initial forest, from parent to child
// start_phase        a `mader_phase`
// start_vertex       a terminal at which the phase roots a tree
// examine_edge       an edge that the phase looks at
// tree_edge          an edge along which a tree grows
// blossom            a `mader_blossom`
// augment            a `mader_augmentation`
// finish_phase       a `mader_phase`
// reroute            a `mader_rerouting`
// shorten            a `mader_bounded_shortening`, before the first round of
//                    shortening and after each
//
// Only the matroid parity engine sends the rest.
//
// parity_component   a `mader_parity_component`, as the engine turns to it
// parity_base        a `mader_parity_base`: the first, and one per exchange
// parity_dependence  the `mader_dependence_matrix` that a search starts from
// parity_transform   a `mader_parity_transform`, before its blossom step
// parity_blossom     a `mader_parity_blossom`
// parity_exchange    a `mader_parity_exchange`, before the new base

// Each row gives an event's name, its kind for the observer, and its argument.
// clang-format off
/// The events whose tags BGL lacks.
#define BOOST_GRAPH_MADER_FOR_EACH_OWN_EVENT(apply)                            \
    apply(forest_edge, forest_edge,                                            \
        typename graph_traits< Graph >::edge_descriptor)                       \
    apply(start_phase, phase, mader_phase)                                     \
    apply(finish_phase, phase, mader_phase)                                    \
    apply(blossom, blossom, mader_blossom< Graph >)                            \
    apply(augment, change, mader_augmentation< Graph >)                        \
    apply(reroute, change, mader_rerouting< Graph >)                           \
    apply(shorten, shorten, mader_bounded_shortening)                          \
    apply(parity_component, parity_component, mader_parity_component< Graph >) \
    apply(parity_base, parity_base, mader_parity_base< Graph >)                \
    apply(parity_dependence, parity_dependence,                                \
        mader_dependence_matrix< Graph >)                                      \
    apply(parity_transform, parity_transform, mader_parity_transform< Graph >) \
    apply(parity_blossom, parity_blossom, mader_parity_blossom< Graph >)       \
    apply(parity_exchange, parity_exchange, mader_parity_exchange< Graph >)
#define BOOST_GRAPH_MADER_FOR_EACH_EVENT(apply)                                \
    apply(start_vertex, start_vertex,                                          \
        typename graph_traits< Graph >::vertex_descriptor)                     \
    apply(examine_edge, examine_edge,                                          \
        typename graph_traits< Graph >::edge_descriptor)                       \
    apply(tree_edge, tree_edge,                                                \
        typename graph_traits< Graph >::edge_descriptor)                       \
    BOOST_GRAPH_MADER_FOR_EACH_OWN_EVENT(apply)
// clang-format on

/// The tag of the event NAME is `on_NAME`.
#define BOOST_GRAPH_MADER_EVENT(name, ...)                                     \
    struct on_##name                                                           \
    {                                                                          \
    };
BOOST_GRAPH_MADER_FOR_EACH_OWN_EVENT(BOOST_GRAPH_MADER_EVENT)
#undef BOOST_GRAPH_MADER_EVENT

/// Derive from this class and hide the events that you want.
class default_mader_visitor
{
    using any = detail::mader::any_argument;

public:
    // Each event does nothing. Its second overload is not for calling: it is a
    // mark, which whoever hides the event hides too.
#define BOOST_GRAPH_MADER_EVENT(name, ...)                                     \
    template < class... > detail::mader::unused_event name(any, any) const     \
    {                                                                          \
        return {};                                                             \
    }                                                                          \
    template < detail::mader::event_mark > void name() const;
    BOOST_GRAPH_MADER_FOR_EACH_EVENT(BOOST_GRAPH_MADER_EVENT)
#undef BOOST_GRAPH_MADER_EVENT

    /// Asked after each augmentation, and often in between. Return true to end
    /// the run with the packing so far.
    bool should_stop() const { return false; }
};

/// A visitor made of BGL's event visitors, such as `record_predecessors`.
/// `List` is one of them, or a `std::pair` of one and a list.
template < class List > class mader_visitor : public default_mader_visitor
{
public:
    explicit mader_visitor(List visitors)
        : m_list(std::move(visitors))
    {
    }

    // An event exists only if the list has its tag, so no other is prepared.
#define BOOST_GRAPH_MADER_EVENT(name, ...)                                     \
    using default_mader_visitor::name;                                         \
    template < class Argument, class Graph, class Tag = on_##name >            \
    std::enable_if_t< detail::mader::has_filter< List, Tag >::value > name(    \
        const Argument& x, const Graph& g)                                     \
    {                                                                          \
        boost::invoke_visitors(m_list, x, g, Tag());                           \
    }
    BOOST_GRAPH_MADER_FOR_EACH_EVENT(BOOST_GRAPH_MADER_EVENT)
#undef BOOST_GRAPH_MADER_EVENT

private:
    List m_list;
};

template < class List > mader_visitor< List > make_mader_visitor(List visitors)
{
    return mader_visitor< List >(std::move(visitors));
}

template < class Visitor, class Graph > struct MaderVisitorConcept
{
    BOOST_CONCEPT_USAGE(MaderVisitorConcept)
    {
#define BOOST_GRAPH_MADER_EVENT(name, kind, Argument)                          \
    vis->name(a< Argument >(), *g);
        BOOST_GRAPH_MADER_FOR_EACH_EVENT(BOOST_GRAPH_MADER_EVENT)
#undef BOOST_GRAPH_MADER_EVENT
        const bool stop = vis->should_stop();
        boost::ignore_unused_variable_warning(stop);
    }

private:
    template < class T > const T& a() const
    {
        return *static_cast< const T* >(argument);
    }

    Visitor* vis;
    const Graph* g;
    const void* argument;
};

} // namespace boost

#endif
