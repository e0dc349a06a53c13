// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_USER_LABELS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_USER_LABELS_HPP

#include <boost/graph/mader/detail/core/boundary/export.hpp>
#include <boost/graph/mader/detail/labels/label_values.hpp>
#include <boost/graph/mader/detail/labels/row_edges.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

// From the user's graph, start labels and `carry` to a labelled instance.

namespace boost
{
namespace detail
{
namespace mader
{

/// The `carry` of odd paths.
struct flip_parity
{
    template < class Edge > int operator()(const Edge&, int x) const
    {
        return x ^ 1;
    }
};

/// Every call of `carry` is checked against its reverse. So what a run has seen
/// of an arc is part of a bijection, whatever `carry` does elsewhere.
template < class View, class StartMap, class Carry >
class user_labels final : public label_store
{
public:
    using label = block_value< StartMap >;

    user_labels(const View& view, StartMap start, Carry carry_label)
        : m_view(view)
        , m_start(std::move(start))
        , m_carry(std::move(carry_label))
        , m_edges(view, m_problem.graph)
    {
        require_at_most(
            max_labelled_edges, m_problem.graph.edge_count(), "labelled edges");
        m_problem.block.assign(view.size(), block_id::none);
        m_problem.block_count = 1;
        read_starts();
        for (const vertex_id v : view.ids())
            if (m_problem.is_terminal(v))
            {
                try_every_edge(at(v, start_cell()));
                break;
            }
    }

    const instance& problem() const { return m_problem; }
    const row_edges< View >& edges() const { return m_edges; }

    /// A check calls this again, so as not to trust what an engine has left.
    void read_starts()
    {
        for (const vertex_id v : m_view.ids())
            if (m_view.contains(v))
            {
                const auto key = m_view.descriptor(v);
                const label& value = mader::read_map(m_start, key);
                // A label need not have a default value.
                if (m_cells.empty())
                    m_cells.assign(cells_per_vertex * m_view.size() + 1, value);
                if (!mader_block_traits< label >::is_terminal(value))
                    continue;
                m_problem.block[v] = start_cell();
                at(v, start_cell()) = value;
            }
    }

    const label& operator()(vertex_id v, block_id cell) const
    {
        return m_cells[cells_per_vertex * number(v) + number(cell)];
    }

    /// Returns the cell of `v` that has `value` from now on.
    block_id give(vertex_id v, const label& value)
    {
        held() = value;
        return keep(v, find_held(v));
    }

    block_id carry(step e, block_id cell) override
    {
        held() = across(e, at(e.source, cell));
        return find_held(e.target);
    }
    block_id carry_on(step e) override
    {
        held() = across(e, held());
        return find_held(e.target);
    }
    void put(vertex_id v, block_id cell) override { at(v, cell) = held(); }

    bool are_one_edge(step a, step b) const override
    {
        return m_edges.are_one_edge(a, b);
    }

private:
    static constexpr std::size_t cells_per_vertex = number(no_cell());

    label& at(vertex_id v, block_id cell)
    {
        return m_cells[cells_per_vertex * number(v) + number(cell)];
    }
    label& held() { return m_cells.back(); }

    block_id find_held(vertex_id v)
    {
        for (const block_id cell : id_range< block_id >(cells_per_vertex))
            if (mader::are_equal(at(v, cell), held()))
                return cell;
        return no_cell();
    }

    label once(step e, const label& x)
    {
        return mader::call_carry(m_carry, e, m_edges(e), x, 0);
    }

    label across(step e, const label& x)
    {
        label y = once(e, x);
        if (!mader::are_equal(once(reversed(e), y), x))
            reject_carry("is not undone by its reverse", e,
                "and back comes back changed");
        return y;
    }

    /// Finds the usual mistakes on edges that a search would not reach too.
    void try_every_edge(const label& x)
    {
        const compact_graph& g = m_problem.graph;
        for (const vertex_id v : g.vertices())
            for (const vertex_id& w : g.neighbours(v))
                if (v < w)
                    across({ v, w, arc_at(g, &w) }, x);
    }

    const View& m_view;
    StartMap m_start;
    Carry m_carry;
    instance m_problem;
    row_edges< View > m_edges;
    /// The held label comes last.
    std::vector< label > m_cells;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
