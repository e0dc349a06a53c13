// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_TILED_MATRIX_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_TILED_MATRIX_HPP

#include <boost/assert.hpp>
#include <boost/graph/mader/detail/parity/memory.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// A matrix over F_q that can gain rows and columns.
///
/// A stripe is `tile_width` columns. It keeps its tiles side by side and leaves
/// out those that are zero, as most are. So an entry is read in O(1), a row or
/// a column is scanned in its length or much less, and though room is reserved
/// for a full matrix, only the part in use is ever touched.
template < class Entry > class tiled_matrix
{
    using tile_type = tile< Entry >;

public:
    tiled_matrix(const matrix_bounds& most, prime_field< Entry > field)
        : m_field(field)
        , m_max_rows(static_cast< std::size_t >(most.rows))
        , m_stripes(static_cast< std::size_t >(most.stripes))
    {
        m_slots.reserve(m_max_rows * m_stripes.size());
    }

    /// Drops all rows, and keeps their memory.
    void reset(std::size_t columns)
    {
        for (std::size_t s = 0; s < stripe_count(); ++s)
        {
            for (const std::uint32_t r : m_stripes[s].rows)
                slot(r, s) = 0;
            m_stripes[s].rows.clear();
            m_stripes[s].tiles.clear();
        }
        m_rows = 0;
        m_columns = columns;
    }

    /// Appends a row of zeros.
    std::size_t add_row()
    {
        require_room(m_rows < m_max_rows);
        if (m_slots.size() == m_rows * m_stripes.size())
            m_slots.resize(m_slots.size() + m_stripes.size(), 0);
        return m_rows++;
    }

    /// Sets a tile that has not been set before.
    void set_tile(std::size_t r, std::size_t s, const tile_type& values)
    {
        if (!is_zero(values))
            store(r, s, values);
    }

    Entry entry(std::size_t r, std::size_t c) const
    {
        return tile_at(r, c / tile_width)[c % tile_width];
    }

    /// Calls `visit(column)` for each entry of the row that is not zero.
    template < class Visit > void scan_row(std::size_t r, Visit visit) const
    {
        const std::size_t count = stripe_count();
        for (std::size_t s = 0; s < count; ++s)
        {
            if (slot(r, s) == 0)
                continue;
            const tile_type& values = tile_at(r, s);
            for (std::size_t i = 0; i < tile_width; ++i)
                if (values[i] != 0)
                    visit(s * tile_width + i);
        }
    }

    /// Calls `visit(row, entry)` for each entry of the column that is not zero.
    template < class Visit > void scan_column(std::size_t c, Visit visit) const
    {
        const stripe& part = m_stripes[c / tile_width];
        const std::size_t count = part.tiles.size();
        for (std::size_t i = 0; i < count; ++i)
            if (const Entry value = part.tiles[i][c % tile_width])
                visit(part.rows[i], value);
    }

    /// Appends the combination of rows r0 and r1 that is zero in column `bud`.
    void add_row_transform(std::size_t r0, std::size_t r1, std::size_t bud)
    {
        const auto a = m_field.prepare(entry(r0, bud));
        const auto b = m_field.prepare(entry(r1, bud));
        const std::size_t r = add_row();
        for (std::size_t s = 0; s < stripe_count(); ++s)
            if (slot(r0, s) != 0 || slot(r1, s) != 0)
                set_tile(r, s,
                    m_field.subtract(m_field.multiply(a, tile_at(r1, s)),
                        m_field.multiply(b, tile_at(r0, s))));
    }

    /// Appends the combination of columns c0 and c1 that is zero in row `bud`.
    void add_column_transform(std::size_t c0, std::size_t c1, std::size_t bud)
    {
        const auto a = m_field.prepare(entry(bud, c0));
        const auto b = m_field.prepare(entry(bud, c1));
        require_room(m_columns < m_stripes.size() * tile_width);
        const std::size_t c = m_columns++;
        scan_column(c1,
            [&](std::size_t r, Entry x)
            { cell(r, c) = m_field.multiply(a, x); });
        scan_column(c0,
            [&](std::size_t r, Entry x)
            {
                Entry& sum = cell(r, c);
                sum = m_field.subtract(sum, m_field.multiply(b, x));
            });
    }

private:
    struct stripe
    {
        std::vector< tile_type > tiles;
        /// The row of each tile.
        std::vector< std::uint32_t > rows;
    };

    static void require_room(bool has_room)
    {
        if (!has_room)
            internal_error("a search made more transforms than it can need");
    }

    std::size_t stripe_count() const { return tiles_for(m_columns); }

    /// A tile's place in its stripe, counting from one. Zero if it is left out.
    std::uint32_t& slot(std::size_t r, std::size_t s)
    {
        return m_slots[r * m_stripes.size() + s];
    }
    std::uint32_t slot(std::size_t r, std::size_t s) const
    {
        return m_slots[r * m_stripes.size() + s];
    }

    const tile_type& tile_at(std::size_t r, std::size_t s) const
    {
        return slot(r, s) == 0 ? m_zero : m_stripes[s].tiles[slot(r, s) - 1];
    }

    void store(std::size_t r, std::size_t s, const tile_type& values)
    {
        BOOST_ASSERT(r < m_rows && slot(r, s) == 0);
        stripe& part = m_stripes[s];
        if (part.tiles.empty())
        {
            part.tiles.reserve(m_max_rows);
            part.rows.reserve(m_max_rows);
        }
        part.tiles.push_back(values);
        part.rows.push_back(static_cast< std::uint32_t >(r));
        slot(r, s) = static_cast< std::uint32_t >(part.rows.size());
    }

    Entry& cell(std::size_t r, std::size_t c)
    {
        const std::size_t s = c / tile_width;
        if (slot(r, s) == 0)
            store(r, s, m_zero);
        return m_stripes[s].tiles[slot(r, s) - 1][c % tile_width];
    }

    prime_field< Entry > m_field;
    std::size_t m_max_rows;
    std::size_t m_rows = 0;
    std::size_t m_columns = 0;
    std::vector< stripe > m_stripes;
    std::vector< std::uint32_t > m_slots;
    tile_type m_zero = {};
};

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
