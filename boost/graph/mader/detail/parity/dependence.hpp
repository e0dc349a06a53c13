// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_DEPENDENCE_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_DEPENDENCE_HPP

#include <boost/assert.hpp>
#include <boost/graph/mader/detail/parity/tiled_matrix.hpp>
#include <boost/graph/mader/detail/parity/vertex_matrix.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// The paper's D(B), with the transforms of the current search. It hides the
/// type of its entries, so that the search is compiled once. Two elements are
/// adjacent if the entry in the row of one and the column of the other is not
/// zero.
class dependence_matrix : public matrix_entries
{
public:
    /// Algorithm 3, in O(mn) time and with no elimination.
    virtual void compute_dependence(const feasible_base& base) = 0;

    virtual const element_table& elements() const = 0;

    virtual void list_adjacent(element_id x, element_list& adjacent) const = 0;

    /// Adds T(t0, t1, bud) = c(t0, bud) t1 - c(t1, bud) t0, which is not
    /// adjacent to `bud`. A row takes O(n) time. A column takes O(m), but a
    /// search adds only O(n) of them.
    virtual element_id add_transform(
        element_id t0, element_id t1, element_id bud)
        = 0;

    /// `x` and `y` are on opposite sides.
    bool are_adjacent(element_id x, element_id y) const
    {
        const position p = elements().position_of(x);
        const position q = elements().position_of(y);
        BOOST_ASSERT(p.is_basic != q.is_basic);
        return (p.is_basic ? entry(q.index, p.index) : entry(p.index, q.index))
            != 0;
    }
};

/// Keeps all its buffers from one base to the next.
template < class Entry >
class dependence_matrix_of final : public dependence_matrix
{
    using row_view = typename vertex_matrix< Entry >::row_view;

public:
    explicit dependence_matrix_of(const component& part)
        : m_part(part)
        , m_field(part.field_order)
        , m_trees(part)
        , m_elements(part)
        , m_c(part, m_elements)
        , m_d(matrix_bounds(part), m_field)
    {
    }

    void compute_dependence(const feasible_base& base) override
    {
        m_elements.arrange(base, m_trees);
        m_c.compute(base, m_trees);

        m_d.reset(m_part.dimension());
        for (const element_id twin : m_elements.side(false))
        {
            const edge_id e = edge_of(twin);
            const vertex_id u = m_part.edges[e].source;
            const vertex_id v = m_part.edges[e].target;
            if (twin == circle_of(e))
                add_difference(m_c.circle(u), m_c.circle(v));
            else
                add_difference(m_c.bullet(u), m_c.bullet(v));
        }
    }

    const element_table& elements() const override { return m_elements; }

    std::uint32_t entry(std::size_t r, std::size_t c) const override
    {
        return m_d.entry(r, c);
    }

    void list_adjacent(element_id x, element_list& adjacent) const override
    {
        const position p = m_elements.position_of(x);
        const element_list& others = m_elements.side(!p.is_basic);
        adjacent.clear();
        if (p.is_basic)
            m_d.scan_column(p.index,
                [&](std::size_t r, Entry) { adjacent.push_back(others[r]); });
        else
            m_d.scan_row(
                p.index, [&](std::size_t c) { adjacent.push_back(others[c]); });
    }

    element_id add_transform(
        element_id t0, element_id t1, element_id bud) override
    {
        if (m_elements.position_of(t0).is_basic)
            m_d.add_column_transform(index(t0), index(t1), index(bud));
        else
            m_d.add_row_transform(index(t0), index(t1), index(bud));
        return m_elements.add_transform(t0);
    }

private:
    std::size_t index(element_id x) const
    {
        return m_elements.position_of(x).index;
    }

    /// Appends the row x - y to D.
    void add_difference(row_view x, row_view y)
    {
        const std::size_t r = m_d.add_row();
        for (std::size_t s = x.first; s < x.last; ++s)
            m_d.set_tile(r, s, y.has(s) ? m_field.subtract(x[s], y[s]) : x[s]);
        for (std::size_t s = y.first; s < y.last; ++s)
            if (!x.has(s))
                m_d.set_tile(r, s, m_field.subtract(tile< Entry >(), y[s]));
    }

    const component& m_part;
    prime_field< Entry > m_field;
    tree_walker m_trees;
    element_table m_elements;
    vertex_matrix< Entry > m_c;
    tiled_matrix< Entry > m_d;
};

/// A template, as are its callers, so that a program that never runs this
/// engine instantiates no matrix.
template < class Component >
std::unique_ptr< dependence_matrix > make_dependence_matrix(
    const Component& part)
{
    return with_entry_type(part.field_order,
        [&](auto entry) -> std::unique_ptr< dependence_matrix > {
            return std::make_unique< dependence_matrix_of< decltype(entry) > >(
                part);
        });
}

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
