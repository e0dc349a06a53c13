// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_EVENT_TRANSLATOR_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_EVENT_TRANSLATOR_HPP

#include <boost/graph/mader/detail/core/model/compact_graph.hpp>
#include <boost/graph/mader/parity_events.hpp>

#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Turns the vertices and elements of the parity events into the user's types.
template < class View > class event_translator
{
    using vertex_type = typename View::vertex_type;
    using element = mader_parity_element< typename View::graph_type >;

public:
    explicit event_translator(const View& view)
        : m_view(view)
    {
    }

    vertex_type operator()(vertex_id v) const { return m_view.descriptor(v); }

    element operator()(const mader_parity_element< compact_graph >& x) const
    {
        return { x.kind, (*this)(x.source), (*this)(x.target), x.number,
            x.is_basic };
    }

    template < class T > auto operator()(iterator_range< const T* > items) const
    {
        std::vector< decltype((*this)(items.front())) > translated;
        translated.reserve(items.size());
        for (const T& item : items)
            translated.push_back((*this)(item));
        return translated;
    }

private:
    const View& m_view;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
