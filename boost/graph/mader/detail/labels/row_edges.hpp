// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_ROW_EDGES_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_ROW_EDGES_HPP

#include <boost/graph/mader/detail/common/arc_table.hpp>
#include <boost/graph/mader/detail/core/boundary/import.hpp>
#include <boost/graph/mader/detail/labels/label_store.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Imports the user's graph, and keeps the user's edge for every `step`.
template < class View, bool = has_addressed_edges< View >::value >
class row_edges
{
public:
    /// Fills in `graph`.
    row_edges(const View& view, compact_graph& graph)
        : row_edges(
            view, numbered_edges(mader::import_graph(view, true)), graph)
    {
    }

    const typename View::edge_type& operator()(step e) const
    {
        const edge_number entry = edge_under(e.arc);
        return m_table[e.arc == upward(entry) ? m_arcs[entry]
                                              : reversed(m_arcs[entry])];
    }

    bool are_one_edge(step a, step b) const { return (*this)(a) == (*this)(b); }

private:
    row_edges(
        const View& view, const numbered_edges& arcs, compact_graph& graph)
        : m_table(view, arcs)
    {
        std::vector< std::uint32_t > starts = { 0 };
        std::vector< vertex_id > neighbours;
        starts.reserve(view.size() + 1);
        neighbours.reserve(2 * arcs.size());
        m_arcs.reserve(2 * arcs.size());
        for (const vertex_id v : view.ids())
        {
            for (const arc_id a : arcs.leaving(v))
            {
                m_arcs.add(a);
                neighbours.push_back(arcs.head(a));
            }
            starts.push_back(static_cast< std::uint32_t >(neighbours.size()));
        }
        graph = compact_graph(std::move(starts), std::move(neighbours));
    }

    arc_table< View > m_table;
    /// The table's arc for each entry of the rows.
    id_vector< edge_number, arc_id > m_arcs;
};

/// An address for each entry of the rows, which stay in the order of
/// `out_edges`.
template < class View > class row_edges< View, true >
{
public:
    row_edges(const View& view, compact_graph& graph)
        : m_view(view)
    {
        m_properties.reserve(mader::count_arcs(view));
        graph = mader::import_graph(view, true,
            [&](const typename View::edge_type& e)
            { m_properties.add(e.get_property()); });
    }

    typename View::edge_type operator()(step e) const
    {
        return { m_view.descriptor(e.source), m_view.descriptor(e.target),
            property(e.arc) };
    }

    bool are_one_edge(step a, step b) const
    {
        return property(a.arc) == property(b.arc);
    }

private:
    const void* property(arc_id a) const { return m_properties[edge_under(a)]; }

    const View& m_view;
    id_vector< edge_number, const void* > m_properties;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
