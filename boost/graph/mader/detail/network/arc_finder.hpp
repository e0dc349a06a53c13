// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_ARC_FINDER_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_ARC_FINDER_HPP

#include <boost/graph/mader/detail/common/arc_table.hpp>

#include <algorithm>
#include <map>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// An order on parallel edges, where their descriptors have one.
template < class Edge >
auto edge_precedes(const Edge& a, const Edge& b, int) -> decltype(bool(a < b))
{
    return a < b;
}
template < class Edge > bool edge_precedes(const Edge&, const Edge&, long)
{
    return false;
}

/// Finds the arcs of anyone's edge descriptors, by a binary search in one row.
template < class View > class arc_finder
{
    using edge_type = typename View::edge_type;

public:
    arc_finder(const View& view, const numbered_edges& arcs,
        const arc_table< View >& table)
        : m_view(&view)
        , m_arcs(&arcs)
        , m_table(&table)
    {
    }

    /// `none` for a loop, and for what is no edge of the graph.
    arc_id operator()(const edge_type& e)
    {
        const vertex_id from = m_view->find(source(e, m_view->graph()));
        const vertex_id to = m_view->find(target(e, m_view->graph()));
        if (from == vertex_id::none || to == vertex_id::none)
            return arc_id::none;
        const arc_table< View >& table = *m_table;
        arc_range parallel = m_arcs->between(from, to);
        if (parallel.size() > few_parallel())
        {
            parallel = sorted(parallel);
            parallel = { std::partition_point(parallel.begin(), parallel.end(),
                             [&](arc_id a) {
                                 return mader::edge_precedes< edge_type >(
                                     table[a], e, 0);
                             }),
                parallel.end() };
        }
        for (const arc_id a : parallel)
            if (table[a] == e)
                return a;
        return arc_id::none;
    }

private:
    /// Searching a larger bundle for each of its edges would take quadratic
    /// time.
    static constexpr std::size_t few_parallel() { return 16; }

    arc_range sorted(arc_range parallel)
    {
        std::vector< arc_id >& arcs = m_sorted[parallel.front()];
        if (arcs.empty())
        {
            arcs.assign(parallel.begin(), parallel.end());
            std::stable_sort(arcs.begin(), arcs.end(),
                [&](arc_id a, arc_id b) {
                    return mader::edge_precedes< edge_type >(
                        (*m_table)[a], (*m_table)[b], 0);
                });
        }
        return { arcs.data(), arcs.data() + arcs.size() };
    }

    const View* m_view;
    const numbered_edges* m_arcs;
    const arc_table< View >* m_table;

    /// Each large bundle of parallel arcs that has been asked for, under its
    /// first.
    std::map< arc_id, std::vector< arc_id > > m_sorted;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
