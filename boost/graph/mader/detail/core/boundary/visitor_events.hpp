// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_VISITOR_EVENTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_VISITOR_EVENTS_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>
#include <boost/graph/mader/visitor.hpp>

#include <type_traits>
#include <utility>

// Which events a visitor has written. This goes by their names, because a
// visitor that forwards to the default returns what the default does.

namespace boost
{
namespace detail
{
namespace mader
{

/// What a probe returns if no overload of the visitor's own takes the event.
struct no_overload
{
};

// For the event `name`: `mark` is valid unless the visitor hides the name, and
// `result` is the type of a call. A `probe` is the visitor with the default
// overload replaced.
#define BOOST_GRAPH_MADER_EVENT(name)                                          \
    struct name##_event                                                        \
    {                                                                          \
        template < class Visitor >                                             \
        using mark = decltype(std::declval< Visitor& >()                       \
                                  .template name< event_mark::unhidden >());   \
        template < class Visitor, class Argument, class G >                    \
        using result = decltype(std::declval< Visitor& >().name(               \
            std::declval< const Argument& >(), std::declval< const G& >()));   \
        template < class Visitor > struct probe : Visitor                      \
        {                                                                      \
            using Visitor::name;                                               \
            template < class... >                                              \
            no_overload name(any_argument, any_argument) const;                \
        };                                                                     \
    }

BOOST_GRAPH_MADER_EVENT(forest_edge);
BOOST_GRAPH_MADER_EVENT(start_phase);
BOOST_GRAPH_MADER_EVENT(finish_phase);
BOOST_GRAPH_MADER_EVENT(blossom);
BOOST_GRAPH_MADER_EVENT(augment);
BOOST_GRAPH_MADER_EVENT(reroute);
BOOST_GRAPH_MADER_EVENT(parity_component);
BOOST_GRAPH_MADER_EVENT(parity_base);
BOOST_GRAPH_MADER_EVENT(parity_dependence);
BOOST_GRAPH_MADER_EVENT(parity_transform);
BOOST_GRAPH_MADER_EVENT(parity_blossom);
BOOST_GRAPH_MADER_EVENT(parity_exchange);

#undef BOOST_GRAPH_MADER_EVENT

template < class Event, class Visitor, class = void >
struct hides : std::true_type
{
};
template < class Event, class Visitor >
struct hides< Event, Visitor, typename Event::template mark< Visitor > >
    : std::false_type
{
};

/// Whether a call reaches the visitor's own code. Where the name is not hidden,
/// a using-declaration may still have put an overload beside the default.
template < class Event, class Visitor, class Argument, class Graph,
    class = void >
struct is_written : std::true_type
{
};
template < class Event, class Visitor, class Argument, class Graph >
struct is_written< Event, Visitor, Argument, Graph,
    std::enable_if_t< !hides< Event, Visitor >::value
        && std::is_same<
            typename Event::template result< Visitor, Argument, Graph >,
            unused_event >::value > >
{
    // Nothing can derive from a final class.
    using probe = typename Event::template probe<
        std::conditional_t< std::is_final< Visitor >::value,
            default_mader_visitor, std::remove_const_t< Visitor > > >;
    static constexpr bool value = !std::is_same< no_overload,
        typename Event::template result<
            std::conditional_t< std::is_const< Visitor >::value, const probe,
                probe >,
            Argument, Graph > >::value;
};

/// A visitor need not have this event, and may use its name for something else.
template < class Visitor, class Graph, class = void >
struct takes_reroutings : std::false_type
{
};

template < class Visitor, class Graph >
struct takes_reroutings< Visitor, Graph,
    decltype(void(std::declval< Visitor& >().reroute(
        std::declval< const mader_rerouting< Graph >& >(),
        std::declval< const Graph& >()))) >
    : std::integral_constant< bool,
          is_written< reroute_event, Visitor, mader_rerouting< Graph >,
              Graph >::value >
{
};

template < class Visitor, class = void > struct can_stop : std::true_type
{
};
template < class Visitor >
struct can_stop< Visitor,
    std::enable_if_t< std::is_same< decltype(&Visitor::should_stop),
        decltype(&default_mader_visitor::should_stop) >::value > >
    : std::false_type
{
};

template < class Visitor, class Graph > class visitor_events
{
    template < class Event, class Argument > static constexpr bool listens()
    {
        return is_written< Event, Visitor, Argument, Graph >::value;
    }

public:
    /// The events that the visitor hides. No other is prepared.
    static constexpr interests wanted()
    {
        using edge_type = typename graph_traits< Graph >::edge_descriptor;
        interests i;
        i.forest = listens< forest_edge_event, edge_type >();
        i.phase = listens< start_phase_event, mader_phase >()
            || listens< finish_phase_event, mader_phase >();
        i.blossom = listens< blossom_event, mader_blossom< Graph > >();
        i.augment = listens< augment_event, mader_augmentation< Graph > >();
        i.stop = can_stop< Visitor >::value;
        i.parity_component = listens< parity_component_event,
            mader_parity_component< Graph > >();
        i.parity_base
            = listens< parity_base_event, mader_parity_base< Graph > >();
        i.parity_dependence = listens< parity_dependence_event,
            mader_dependence_matrix< Graph > >();
        i.parity_transform = listens< parity_transform_event,
            mader_parity_transform< Graph > >();
        i.parity_blossom
            = listens< parity_blossom_event, mader_parity_blossom< Graph > >();
        i.parity_exchange = listens< parity_exchange_event,
            mader_parity_exchange< Graph > >();
        return i;
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
