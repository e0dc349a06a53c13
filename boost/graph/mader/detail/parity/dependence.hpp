// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_DEPENDENCE_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_DEPENDENCE_HPP

#include <boost/graph/mader/detail/parity/sparse_matrix.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{
namespace parity
{

/// The paper's D(B), with the transforms of the current search. Two elements
/// are adjacent if the entry in the row of one and the column of the other is
/// not zero.
class dependence_matrix : public sparse_matrix
{
public:
    explicit dependence_matrix(const component& part)
        : sparse_matrix(part)
        , m_part(part)
        , m_elements(part)
    {
    }

    /// Algorithm 3, in O(mn) time and with no elimination. A twin's row is the
    /// difference of its ends' rows in C, which has the coordinates of the
    /// vertex twins. There a vertex has its parent's row and one entry more, so
    /// C is read off the forest, and never stored.
    void compute_dependence(const feasible_base& base)
    {
        const base_forest forest(m_part, base);
        m_elements.arrange(base, forest);
        for (const bool is_basic : { true, false })
            for (const element_id x : m_elements.side(is_basic))
                open_line(m_elements.position_of(x));
        for (const element_id twin : m_elements.side(false))
        {
            const position row = m_elements.position_of(twin);
            const bool is_bullet = twin == bullet_of(edge_of(twin));
            const vertex_pair ends = m_part.graph.ends(edge_of(twin));
            const vertex_pair roots
                = add_difference(row, forest, ends, is_bullet, 1);
            if (roots.source == roots.target)
                continue;

            // The twins of a terminal t are t and theta(t) t.
            add_root(row, forest, roots.source,
                is_bullet ? m_part.theta(roots.source) : 1);
            add_root(row, forest, roots.target,
                m_part.field.negate(
                    is_bullet ? m_part.theta(roots.target) : 1));
        }
    }

    const element_table& elements() const { return m_elements; }

    /// `x` and `y` are on opposite sides.
    scalar between(element_id x, element_id y) const
    {
        return at(m_elements.position_of(x), m_elements.position_of(y).index);
    }

    void list_adjacent(element_id x, element_list& adjacent) const
    {
        const position line = m_elements.position_of(x);
        adjacent.clear();
        scan(line,
            [&](std::size_t i)
            { adjacent.push_back(m_elements.side(!line.is_basic)[i]); });
    }

    /// Adds T(t0, t1, bud) = c(t0, bud) t1 - c(t1, bud) t0, which is not
    /// adjacent to `bud`. A row takes O(n) time. A column takes O(m), but a
    /// search adds only O(n) of them.
    element_id add_transform(element_id t0, element_id t1, element_id bud)
    {
        const element_id x = m_elements.add_transform(t0);
        const position line = m_elements.position_of(x);
        const auto add_multiple = [&](position tip, scalar factor) {
            scan(
                tip, [&](std::size_t i) { add(line, i, factor * at(tip, i)); });
        };
        open_line(line);
        add_multiple(m_elements.position_of(t1), between(t0, bud));
        add_multiple(
            m_elements.position_of(t0), m_part.field.negate(between(t1, bud)));
        return x;
    }

private:
    /// Adds `factor` times the difference of two vertex twins, but for the
    /// twins of the vertices at which the climb ends: one vertex twice, or two
    /// roots.
    vertex_pair add_difference(position row, const base_forest& forest,
        vertex_pair ends, bool is_bullet, scalar factor)
    {
        const scalar factors[] = { m_part.field.negate(factor), factor };
        while (ends.source != ends.target)
        {
            const bool is_source = forest.nodes[ends.source].depth
                > forest.nodes[ends.target].depth;
            vertex_id& v = is_source ? ends.source : ends.target;
            const arc_id a = forest.nodes[v].arc;
            if (a == arc_id::none)
                break;
            const edge_id line = mader::edge_of(a);
            add(row,
                m_elements
                    .position_of(is_bullet ? bullet_of(line) : circle_of(line))
                    .index,
                factors[is_source != is_upward(a)]);
            v = m_part.graph.tail(a);
        }
        return ends;
    }

    /// Adds `factor` times the root s. Unless it is a singleton, the way to the
    /// tree's other terminal t gives t - s by its circle twins, and theta(t) t
    /// - theta(s) s by its bullet twins. Eliminating t leaves s.
    void add_root(
        position row, const base_forest& forest, vertex_id s, scalar factor)
    {
        const vertex_id t = forest.nodes[s].partner;
        if (t == vertex_id::none)
            return add(row,
                m_elements.position_of(m_elements.singleton_of(s)).index,
                factor);
        const prime_field f = m_part.field;
        const scalar scale = f.multiply(factor,
            f.inverse(f.add(m_part.theta(t), f.negate(m_part.theta(s)))));
        add_difference(row, forest, { t, s }, true, scale);
        add_difference(
            row, forest, { s, t }, false, f.multiply(scale, m_part.theta(t)));
    }

    const component& m_part;
    element_table m_elements;
};

} // namespace parity
} // namespace mader
} // namespace detail
} // namespace boost

#endif
