// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_VERTEX_MATRIX_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_VERTEX_MATRIX_HPP

#include <boost/graph/mader/detail/parity/elements.hpp>
#include <boost/graph/mader/detail/parity/memory.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// The paper's C: the coordinates of the vertex twins in the base. This is
/// Algorithm 3 up to its last loop.
///
/// A vertex's coordinates are zero outside the columns of its own tree, so only
/// the stripes that meet those columns are kept.
template < class Entry > class vertex_matrix
{
    using tile_type = tile< Entry >;

public:
    /// The tiles of one row, for the stripes `first` up to `last`.
    struct row_view
    {
        tile_type* tiles;
        std::size_t first;
        std::size_t last;

        std::size_t size() const { return last - first; }
        bool has(std::size_t s) const { return first <= s && s < last; }
        tile_type& operator[](std::size_t s) const { return tiles[s - first]; }
    };

    vertex_matrix(const component& part, const element_table& elements)
        : m_part(part)
        , m_elements(elements)
        , m_field(part.field_order)
        , m_rows(part.size())
    {
        m_tiles.reserve(
            static_cast< std::size_t >(matrix_bounds(part).vertex_tiles));
    }

    row_view circle(vertex_id v) const { return m_rows[v]; }
    row_view bullet(vertex_id v) const
    {
        row_view r = m_rows[v];
        r.tiles += r.size();
        return r;
    }

    void compute(const feasible_base& base, tree_walker& trees)
    {
        lay_out_rows();
        m_phi.assign(m_part.size(), block_id::none);
        for (const vertex_id t : m_part.terminals)
        {
            if (base.has_singleton[t])
                start_at_singleton(t);
            else if (m_phi[t] != block_id::none)
                resolve_tentative(t);
            else
                set_zero(t); // This pass gives the tentative coordinates.

            trees.walk(base, t,
                [&](step e)
                {
                    m_phi[e.target] = m_part.block[t];
                    cross(e);
                });
        }
    }

private:
    void lay_out_rows()
    {
        std::size_t total = 0;
        for (const vertex_id v : m_rows.ids())
        {
            const column_range columns = m_elements.columns_of_tree(v);
            m_rows[v] = { nullptr, columns.first / tile_width,
                tiles_for(std::size_t(columns.last)) };
            total += 2 * m_rows[v].size();
        }
        if (m_tiles.size() < total)
            m_tiles.resize(total);
        tile_type* next = m_tiles.data();
        for (row_view& r : m_rows)
        {
            r.tiles = next;
            next += 2 * r.size();
        }
    }

    Entry theta(vertex_id t) const
    {
        return static_cast< Entry >(m_part.theta(t));
    }

    void add(row_view r, element_id b, Entry amount)
    {
        const std::size_t column = m_elements.position_of(b).index;
        Entry& c = r[column / tile_width][column % tile_width];
        c = m_field.add(c, amount);
    }

    void set_zero(vertex_id v)
    {
        std::fill_n(circle(v).tiles, 2 * circle(v).size(), tile_type());
    }

    void start_at_singleton(vertex_id t)
    {
        set_zero(t);
        add(circle(t), m_elements.singleton_of(t), 1);
        add(bullet(t), m_elements.singleton_of(t), theta(t));
    }

    /// The first pass, from the tree's other terminal s, has left the
    /// coordinates of t - s and of theta(t) t - phi(t) s. Eliminate s.
    void resolve_tentative(vertex_id t)
    {
        const auto phi_value = static_cast< Entry >(number(m_phi[t]));
        const auto phi = m_field.prepare(phi_value);
        const auto scale = m_field.prepare(
            m_field.inverse(m_field.subtract(phi_value, theta(t))));
        const auto own = m_field.prepare(theta(t));

        const row_view first = circle(t);
        const row_view second = bullet(t);
        for (std::size_t s = first.first; s < first.last; ++s)
        {
            first[s] = m_field.multiply(scale,
                m_field.subtract(m_field.multiply(phi, first[s]), second[s]));
            second[s] = m_field.multiply(own, first[s]);
        }
    }

    /// Copies every entry. The paper leaves out those on the edge's own line,
    /// but on the second pass its circle and bullet columns both matter to both
    /// rows.
    void cross(step e)
    {
        const row_view from = circle(e.source);
        std::copy_n(from.tiles, 2 * from.size(), circle(e.target).tiles);

        const edge_id line = mader::edge_of(e.arc);
        const Entry mu = m_part.edges[line].source == e.target
            ? Entry(1)
            : m_field.minus_one();
        add(circle(e.target), circle_of(line), mu);
        add(bullet(e.target), bullet_of(line), mu);
    }

    const component& m_part;
    const element_table& m_elements;
    prime_field< Entry > m_field;
    /// The circle rows. Each is followed in memory by its bullet row.
    id_vector< vertex_id, row_view > m_rows;
    std::vector< tile_type > m_tiles;
    /// The block of the last root that reached each vertex.
    id_vector< vertex_id, block_id > m_phi;
};

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
