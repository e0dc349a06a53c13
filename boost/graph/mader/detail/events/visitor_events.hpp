// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EVENTS_VISITOR_EVENTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_EVENTS_VISITOR_EVENTS_HPP

#include <boost/graph/mader/detail/events/observer.hpp>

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
#define BOOST_GRAPH_MADER_EVENT(name, ...)                                     \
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
    };

BOOST_GRAPH_MADER_FOR_EACH_EVENT(BOOST_GRAPH_MADER_EVENT)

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

template < class Visitor, class Graph > struct visitor_events
{
    /// The events that the visitor hides. No other is prepared.
    static constexpr unsigned wanted()
    {
        unsigned kinds = can_stop< Visitor >::value ? unsigned(on::stop) : 0;
#define BOOST_GRAPH_MADER_EVENT(name, kind, Argument)                          \
    kinds |= on::kind                                                          \
        * unsigned(                                                            \
            is_written< name##_event, Visitor, Argument, Graph >::value);
        BOOST_GRAPH_MADER_FOR_EACH_EVENT(BOOST_GRAPH_MADER_EVENT)
#undef BOOST_GRAPH_MADER_EVENT
        return kinds;
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
