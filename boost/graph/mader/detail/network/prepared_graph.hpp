// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_PREPARED_GRAPH_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_PREPARED_GRAPH_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/common/arc_table.hpp>

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A view with one edge between any two vertices: the first that no other
/// `is_better` than. It serves a directed graph whose arcs have more copies one
/// way than the other.
template < class View, class IsBetter > class simple_view : public View
{
public:
    using edge_type = typename View::edge_type;

    simple_view(const View& view, IsBetter is_better)
        : View(view)
        , m_is_better(std::move(is_better))
        , m_position(view.size(), 0)
    {
    }

    template < class Visit > void for_each_edge(vertex_id v, Visit visit) const
    {
        m_row.clear();
        View::for_each_edge(v,
            [&](const edge_type& e, vertex_id w)
            {
                std::size_t& i = m_position[w];
                if (i >= m_row.size() || m_row[i].second != w)
                {
                    i = m_row.size();
                    m_row.emplace_back(e, w);
                }
                else if (m_is_better(e, m_row[i].first))
                    m_row[i].first = e;
            });
        for (const auto& arc : m_row)
            visit(arc.first, arc.second);
    }

private:
    IsBetter m_is_better;
    mutable id_vector< vertex_id, std::size_t > m_position;
    mutable std::vector< std::pair< edge_type, vertex_id > > m_row;
};

template < class View, class IsBetter >
View with_one_edge_each(
    const View& view, IsBetter, std::true_type /* is_adjacency_list */)
{
    return view;
}

template < class View, class IsBetter >
simple_view< View, IsBetter > with_one_edge_each(
    const View& view, IsBetter is_better, std::false_type)
{
    return { view, std::move(is_better) };
}

/// For a problem in which a parallel edge adds no path. An `adjacency_list` is
/// symmetric, and so stays as it is.
template < class View, class IsBetter >
auto with_one_edge_each(const View& view, IsBetter is_better)
{
    return mader::with_one_edge_each(view, std::move(is_better),
        is_adjacency_list< typename View::graph_type >());
}

/// The user's graph, read once: its numbered edges, and the descriptors of its
/// vertices and arcs.
template < class View > class prepared_graph
{
public:
    using view_type = View;

    explicit prepared_graph(View graph_view)
        : view(std::move(graph_view))
        , edges(std::make_shared< numbered_edges >(
              mader::import_graph(view, true)))
    {
    }

    prepared_graph(const prepared_graph&) = delete;
    prepared_graph& operator=(const prepared_graph&) = delete;

    /// Some answers need no edge, so the first call reads them.
    const arc_table< View >& table() const
    {
        if (!m_table)
            m_table = std::make_unique< arc_table< View > >(view, *edges);
        return *m_table;
    }

    /// Without terminals.
    capacitated_instance make_instance(mader_disjoint disjoint) const
    {
        capacitated_instance problem;
        problem.edges = edges;
        problem.disjoint = disjoint;
        problem.block.assign(view.size(), block_id::none);
        return problem;
    }

    const View view;
    const std::shared_ptr< const numbered_edges > edges;

private:
    mutable std::unique_ptr< arc_table< View > > m_table;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
