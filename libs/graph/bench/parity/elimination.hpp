// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_PARITY_ELIMINATION_HPP
#define MADER_BENCH_PARITY_ELIMINATION_HPP

#include <boost/graph/mader/detail/parity/dependence.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace mader_bench
{

namespace detail = boost::detail::mader;
namespace parity = detail::parity;

/// The dependence matrix as general linear matroid parity would get it: by
/// Gauss-Jordan elimination on [B | L \ B]. To be a fair rival it has the
/// engine's vectorised arithmetic, keeps its memory, and passes over rows and
/// pivot tiles that are zero.
class eliminator
{
    using entry_type = std::uint8_t;
    using row = std::vector< parity::tile< entry_type > >;

public:
    /// `elements` gives the base, and the order of the rows and columns.
    eliminator(
        const parity::component& part, const parity::element_table& elements)
        : m_part(part)
        , m_elements(elements)
        , m_field(part.field_order)
        , m_rows(part.dimension())
    {
        std::size_t next = 0;
        for (const detail::vertex_id v : part.original.ids())
            m_axis.add(
                std::exchange(next, next + (part.is_terminal(v) ? 1 : 2)));
    }

    void run()
    {
        write_vectors();
        for (std::size_t c = 0; c < m_rows.size(); ++c)
        {
            std::size_t pivot = c;
            while (at(pivot, c) == 0)
                ++pivot;
            m_rows[c].swap(m_rows[pivot]);
            clear_column(c);
        }
    }

    bool agrees_with(const parity::dependence_matrix& d)
    {
        for (std::size_t c = 0; c < m_rows.size(); ++c)
            for (std::size_t r = 0; r < m_elements.side(false).size(); ++r)
                if (d.entry(r, c) != at(c, m_rows.size() + r))
                    return false;
        return true;
    }

private:
    entry_type& at(std::size_t r, std::size_t c)
    {
        return m_rows[r][c / parity::tile_width][c % parity::tile_width];
    }

    void write_vectors()
    {
        for (row& r : m_rows)
            r.assign(parity::tiles_for(
                         m_rows.size() + m_elements.side(false).size()),
                {});
        std::size_t c = 0;
        for (const bool is_basic : { true, false })
            for (const parity::element_id x : m_elements.side(is_basic))
                write_vector(x, c++);
    }

    void write_vector(parity::element_id x, std::size_t c)
    {
        if (!m_elements.is_twin(x))
        {
            at(m_axis[m_elements.terminal_of(x)], c) = 1;
            return;
        }
        const detail::edge_id e = parity::edge_of(x);
        for (const detail::vertex_id v :
            { m_part.edges[e].source, m_part.edges[e].target })
        {
            const bool is_bullet = x == parity::bullet_of(e);
            const bool is_scaled = is_bullet && m_part.is_terminal(v);
            const auto value
                = static_cast< entry_type >(is_scaled ? m_part.theta(v) : 1);
            at(m_axis[v] + (is_bullet && !is_scaled), c)
                = v == m_part.edges[e].source ? value
                                              : m_field.subtract(0, value);
        }
    }

    /// Row c is the pivot.
    void clear_column(std::size_t c)
    {
        row& pivot = m_rows[c];
        const auto scale = m_field.prepare(m_field.inverse(at(c, c)));
        m_used.clear();
        for (std::size_t s = c / parity::tile_width; s < pivot.size(); ++s)
            if (!parity::is_zero(pivot[s]))
            {
                pivot[s] = m_field.multiply(scale, pivot[s]);
                m_used.push_back(s);
            }
        for (std::size_t r = 0; r < m_rows.size(); ++r)
        {
            if (r == c || at(r, c) == 0)
                continue;
            const auto times = m_field.prepare(at(r, c));
            for (const std::size_t s : m_used)
                m_rows[r][s] = m_field.subtract(
                    m_rows[r][s], m_field.multiply(times, pivot[s]));
        }
    }

    const parity::component& m_part;
    const parity::element_table& m_elements;
    parity::prime_field< entry_type > m_field;
    /// Each vertex's first coordinate in W.
    detail::id_vector< detail::vertex_id, std::size_t > m_axis;
    std::vector< row > m_rows;
    /// The pivot's tiles that are not zero.
    std::vector< std::size_t > m_used;
};

} // namespace mader_bench

#endif
