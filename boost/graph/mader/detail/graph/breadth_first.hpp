// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_BREADTH_FIRST_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_BREADTH_FIRST_HPP

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/mader/detail/graph/compressed_graph.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// A queue for BGL's searches that forgets nothing, so that `order` ends as the
/// list of all that was reached. It fetches each row before its turn.
class recording_queue
{
public:
    /// The vertices of `order` from the position `front` on are queued.
    recording_queue(const compressed_graph& g, buffer< vertex_id >& order,
        std::size_t front = 0)
        : m_graph(g)
        , m_order(order)
        , m_front(front)
    {
    }

    std::size_t front() const { return m_front; }
    bool empty() const { return m_front == m_order.size(); }
    vertex_id top() const { return m_order[m_front]; }
    void push(vertex_id v) { m_order.push_back(v); }
    void pop() { prefetch_rows(m_graph, m_order, m_front++); }

private:
    const compressed_graph& m_graph;
    buffer< vertex_id >& m_order;
    std::size_t m_front;
};

/// For a search whose sources are in its queue already.
constexpr const vertex_id* no_sources = nullptr;

/// Colours the target of each examined edge: white, if the search is to enter.
template < class Enter, class Grow > struct entry_visitor : default_bfs_visitor
{
    entry_visitor(Enter& test, Grow& record, default_color_type& answer)
        : enter(test)
        , grow(record)
        , colour(answer)
    {
    }

    void examine_edge(step e, const compressed_graph&) const
    {
        colour = enter(e) ? white_color : gray_color;
    }

    void tree_edge(step e, const compressed_graph&) const { grow(e); }

    Enter& enter;
    Grow& grow;
    default_color_type& colour;
};

/// BGL's breadth-first search, for a caller that keeps its own marks. It starts
/// from what is in the `queue`, and calls `enter(e)` for every step from a
/// vertex that it takes from there. Where that returns true, the step is a tree
/// edge: `grow(e)` is called, and its target is queued.
template < class Queue, class Enter, class Grow >
void traverse(const compressed_graph& g, Queue queue, Enter enter, Grow grow)
{
    default_color_type colour = white_color;
    boost::breadth_first_visit(g, no_sources, no_sources, queue,
        entry_visitor< Enter, Grow >(enter, grow, colour),
        ref_property_map< vertex_id, default_color_type >(colour));
}

/// The same from the vertices of `order` from the position `first` on. Those
/// that it reaches are appended.
template < class Enter >
void search_from(const compressed_graph& g, buffer< vertex_id >& order,
    std::size_t first, Enter enter)
{
    mader::traverse(g, recording_queue(g, order, first), enter, [](step) {});
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
