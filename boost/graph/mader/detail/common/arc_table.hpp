// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_COMMON_ARC_TABLE_HPP
#define BOOST_GRAPH_MADER_DETAIL_COMMON_ARC_TABLE_HPP

#include <boost/graph/detail/edge.hpp>
#include <boost/graph/mader/detail/common/numbered_edges.hpp>
#include <boost/graph/mader/detail/core/boundary/graph_view.hpp>
#include <boost/graph/mader/detail/core/boundary/import.hpp>

#include <algorithm>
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

/// Both descriptors of an edge of an `adjacency_list` are its ends and one
/// address, so nothing has to pair them off. But `import_graph` reorders the
/// rows if the vertices are pointers.
template < class View >
using has_addressed_edges = std::integral_constant< bool,
    is_adjacency_list< typename View::graph_type >::value
        && std::is_integral< typename View::vertex_type >::value >;

/// The user's descriptor of each arc, taken from the `out_edges` of its tail.
/// The two arcs of an edge get descriptors of one edge of the user's.
template < class View, bool = has_addressed_edges< View >::value >
class arc_table
{
public:
    using edge_type = typename View::edge_type;

    arc_table(const View& view, const numbered_edges& arcs)
        : m_descriptors(2 * arcs.size())
    {
        // The arcs of the present vertex that lack a descriptor, as a list per
        // neighbour.
        id_vector< vertex_id, arc_id > first(view.size(), arc_id::none);
        m_next.resize(arcs.size());
        for (const vertex_id v : view.ids())
        {
            const auto around = arcs.leaving(v);
            if (around.empty())
                continue;
            for (const arc_id* a = around.end(); a != around.begin(); --a)
                m_next[edge_under(a[-1])]
                    = std::exchange(first[arcs.head(a[-1])], a[-1]);
            view.for_each_edge(v,
                [&](const edge_type& e, vertex_id w)
                {
                    arc_id& link = w < v ? find_twin(first[w], e) : first[w];
                    m_descriptors[link] = e;
                    link = m_next[edge_under(link)];
                });
        }
        m_next = {};
    }

    const edge_type& operator[](arc_id a) const { return m_descriptors[a]; }

private:
    /// The link to the listed arc whose reverse is `e`. It is the first, unless
    /// the two ends list their parallel edges in different orders.
    arc_id& find_twin(arc_id& list, const edge_type& e)
    {
        for (arc_id* link = &list; m_twins_are_equal && *link != arc_id::none;
             link = &m_next[edge_under(*link)])
            if (m_descriptors[reversed(*link)] == e)
                return *link;
        m_twins_are_equal = false;
        return list;
    }

    id_vector< arc_id, edge_type, std::vector< edge_type > > m_descriptors;
    id_vector< edge_number, arc_id > m_next;
    /// False for a `symmetric_graph`, whose arcs pair off in order.
    bool m_twins_are_equal = true;
};

/// The arguments outlive the table.
template < class View > class arc_table< View, true >
{
public:
    using edge_type = typename View::edge_type;

    arc_table(const View& view, const numbered_edges& arcs)
        : m_view(view)
        , m_arcs(arcs)
    {
        m_addresses.reserve(arcs.size() + 1);
        for (const vertex_id v : view.ids())
        {
            mader::prefetch_edges(
                view, number(v) + prefetch_distance, 4, std::true_type());
            view.for_each_edge(v,
                [&](const edge_type& e, vertex_id w)
                { m_addresses.push_back_if(e.get_property(), v < w); });
        }
    }

    edge_type operator[](arc_id a) const
    {
        return { m_view.descriptor(m_arcs.tail(a)),
            m_view.descriptor(m_arcs.head(a)),
            m_addresses[number(edge_under(a))] };
    }

private:
    const View& m_view;
    const numbered_edges& m_arcs;
    buffer< const void* > m_addresses;
};

template < class View >
mader_path_list< typename View::edge_type > export_arc_paths(
    const arc_table< View >& table, arc_paths paths)
{
    return path_list_access::transform< typename View::edge_type >(
        std::move(paths), [&](arc_id a) { return table[a]; });
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
