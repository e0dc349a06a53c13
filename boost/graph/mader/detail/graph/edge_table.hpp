// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_EDGE_TABLE_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_EDGE_TABLE_HPP

#include <boost/config.hpp> // Boost 1.74's exception.hpp needs it first
#include <boost/graph/exception.hpp>
#include <boost/graph/mader/detail/graph/import.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <utility>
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

/// The user's graph as a numbered one, with the user's descriptor of each arc,
/// taken from the `out_edges` of its tail. The two arcs of an edge get
/// descriptors of one edge of the user's. Once built, it reads the user's graph
/// only in `find`.
///
/// Each arc of a directed graph is an edge of its own, whose `upward` arc runs
/// along it. Both have the one descriptor.
template < class View > class edge_table
{
public:
    using edge_type = typename View::edge_type;

    /// Whether the first of two parallel edges is the better.
    using preference
        = std::function< bool(const edge_type&, const edge_type&) >;

    static bool any_edge(const edge_type&, const edge_type&) { return false; }

    /// Edges are numbered by their ends, and parallel ones as their lower end
    /// lists them. Given `is_better`, only the best of those is kept, and then
    /// an arc may have more copies than its reverse.
    explicit edge_table(View user_graph, preference is_better = {})
        : view(std::move(user_graph))
        , m_unpaired(view.size())
    {
        if (View::is_directed)
        {
            read_directed();
            return;
        }
        const std::size_t arcs = mader::count_arcs(view);
        m_descriptors.reserve(arcs);
        m_positions.reserve(arcs);
        m_rows.heads.reserve(arcs);
        m_rows.arcs.reserve(arcs);
        m_rows.ends.reserve(arcs / 2);
        for (const vertex_id v : view.ids())
        {
            m_unpaired[v] = edge_id(m_rows.ends.size());
            mader::prefetch_edges(view, number(v) + prefetch_distance, arcs,
                is_adjacency_list< typename View::graph_type >());
            read_row(v);
            for (entry *first = m_row.begin(), *last = first;
                 first != m_row.end(); first = last)
            {
                while (last != m_row.end() && last->head == first->head)
                    ++last;
                if (is_better)
                    std::iter_swap(first,
                        std::min_element(first, last,
                            [&](entry a, entry b)
                            { return is_better(edge_at(a), edge_at(b)); }));
                for (entry* e = first; e != (is_better ? first + 1 : last); ++e)
                {
                    const arc_id a = v < e->head ? add_edge(v, e->head)
                                                 : pair_off(v, e, last);
                    m_positions[a] = std::uint32_t(m_descriptors.size());
                    m_descriptors.push_back(edge_at(*e));
                    m_rows.heads.push_back(e->head);
                    m_rows.arcs.push_back(a);
                }
            }
            m_rows.end_row();
        }
        if (m_descriptors.size() != m_positions.size())
            reject_asymmetry();
        graph = compressed_graph(std::move(m_rows));
        m_unpaired = {};
    }

    const edge_type& operator[](arc_id a) const
    {
        return m_descriptors[m_positions[a]];
    }

    /// A step without an arc always gives the same one of its parallel edges.
    const edge_type& operator[](step e) const
    {
        return (*this)[e.arc != arc_id::none
                ? e.arc
                : graph.between(e.source, e.target).front()];
    }

    /// The large bundles of parallel arcs that `find` has sorted, each under
    /// its first. Searching a bundle for each of its edges would take quadratic
    /// time.
    using bundle_index = std::map< arc_id, std::vector< arc_id > >;

    /// The step of anyone's descriptor, by a binary search in one row. Its
    /// source is `none` for a loop, and for what is no edge of the graph.
    step find(const edge_type& e, bundle_index& sorted) const
    {
        const step ends = view.ends_of(e);
        arc_range parallel;
        if (ends.source != vertex_id::none)
            parallel = graph.between(ends.source, ends.target);
        if (parallel.size() > short_row)
        {
            const auto precedes = [this](arc_id a, const edge_type& f)
            { return mader::edge_precedes((*this)[a], f, 0); };
            std::vector< arc_id >& arcs = sorted[parallel.front()];
            if (arcs.empty())
            {
                arcs.assign(parallel.begin(), parallel.end());
                std::stable_sort(arcs.begin(), arcs.end(),
                    [&](arc_id a, arc_id b)
                    { return precedes(a, (*this)[b]); });
            }
            parallel = mader::range_of(arcs);
            parallel = { std::lower_bound(
                             parallel.begin(), parallel.end(), e, precedes),
                parallel.end() };
        }
        for (const arc_id a : parallel)
            if ((*this)[a] == e)
                return graph.step_along(a);
        return { vertex_id::none, vertex_id::none };
    }

    const View view;
    compressed_graph graph;

private:
    /// An arc of the row that is being read, and its place in `out_edges`.
    struct entry
    {
        vertex_id head;
        std::uint32_t position;
    };

    const edge_type& edge_at(entry e) const { return m_listed[e.position]; }

    void read_directed()
    {
        for (const vertex_id v : view.ids())
            view.for_each_edge(v,
                [&](const edge_type& e, vertex_id w)
                {
                    m_descriptors.push_back(e);
                    m_positions.resize(m_positions.size() + 2,
                        number(m_rows.ends.add({ v, w })));
                });
        graph = { view.size(), std::move(m_rows.ends), true };
    }

    void read_row(vertex_id v)
    {
        m_row.clear();
        m_listed.clear();
        view.for_each_edge(v,
            [&](const edge_type& e, vertex_id w)
            {
                m_row.push_back({ w, std::uint32_t(m_row.size()) });
                m_listed.push_back(e);
            });
        std::sort(m_row.begin(), m_row.end(),
            [](entry a, entry b) {
                return a.head != b.head ? a.head < b.head
                                        : a.position < b.position;
            });
    }

    arc_id add_edge(vertex_id v, vertex_id w)
    {
        m_positions.add(0);
        m_positions.add(0);
        return upward(m_rows.ends.add({ v, w }));
    }

    /// Gives the next edge from a lower vertex to `v` its reverse, which is one
    /// of the parallel arcs from `first` to `last`. It is the first, unless the
    /// two ends list them in different orders.
    arc_id pair_off(vertex_id v, entry* first, entry* last)
    {
        const edge_id e = m_unpaired[first->head];
        if (number(e) == m_rows.ends.size()
            || m_rows.ends[e].source != first->head
            || m_rows.ends[e].target != v)
            reject_asymmetry();
        if (first + 1 != last && m_twins_are_equal)
        {
            entry* const twin = std::find_if(first, last,
                [&](entry f) { return edge_at(f) == (*this)[upward(e)]; });
            m_twins_are_equal = twin != last;
            std::iter_swap(first, m_twins_are_equal ? twin : first);
        }
        m_unpaired[first->head] = edge_id(number(e) + 1);
        return reversed(upward(e));
    }

    BOOST_NORETURN void reject_asymmetry() const
    {
        // It names an arc that has no reverse at all.
        mader::import_graph(view);
        BOOST_THROW_EXCEPTION(
            bad_graph("the graph is not symmetric: two vertices have more "
                      "parallel edges one way than the other"));
    }

    /// In the order of the rows, and the place of each arc there.
    std::vector< edge_type > m_descriptors;
    id_vector< arc_id, std::uint32_t > m_positions;

    // The rest serves the constructor.
    compressed_graph::storage m_rows;
    buffer< entry > m_row;
    std::vector< edge_type > m_listed;

    /// Of the edges whose lower end is this vertex, the first with no reverse.
    id_vector< vertex_id, edge_id > m_unpaired;

    /// False for a `symmetric_graph`, whose arcs pair off in order.
    bool m_twins_are_equal = true;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
