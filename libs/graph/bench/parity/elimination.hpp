// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_PARITY_ELIMINATION_HPP
#define MADER_BENCH_PARITY_ELIMINATION_HPP

#include <boost/graph/mader/detail/parity/dependence.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace mader_bench
{

namespace detail = boost::detail::mader;
namespace parity = detail::parity;

/// The dependence matrix as general linear matroid parity would get it: by
/// Gauss-Jordan elimination on [B | L \ B]. To be a fair rival it has
/// vectorised arithmetic for the one field that is timed, keeps its memory, and
/// passes over rows and pivot tiles that are zero.
class eliminator
{
    using entry_type = std::uint8_t;
    static constexpr entry_type order = 5;

    /// A loop of a fixed length is vectorised at the ordinary level of
    /// optimisation.
    static constexpr std::size_t tile_width = 64;
    using tile = std::array< entry_type, tile_width >;
    using row = std::vector< tile >;

public:
    /// `elements` gives the base, and the order of the rows and columns.
    eliminator(
        const parity::component& part, const parity::element_table& elements)
        : m_part(part)
        , m_elements(elements)
        , m_rows(part.dimension())
    {
        if (part.field.order != order)
            throw std::logic_error("elimination is timed with four blocks");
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
        return m_rows[r][c / tile_width][c % tile_width];
    }

    void write_vectors()
    {
        for (row& r : m_rows)
            r.assign(
                (m_rows.size() + m_elements.side(false).size()) / tile_width
                    + 1,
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
            { m_part.graph.ends(e).source, m_part.graph.ends(e).target })
        {
            const bool is_bullet = x == parity::bullet_of(e);
            const bool is_scaled = is_bullet && m_part.is_terminal(v);
            const auto value
                = static_cast< entry_type >(is_scaled ? m_part.theta(v) : 1);
            at(m_axis[v] + (is_bullet && !is_scaled), c)
                = v == m_part.graph.ends(e).source
                ? value
                : entry_type((order - value) % order);
        }
    }

    static tile add_multiple(tile x, entry_type factor, tile y)
    {
        for (std::size_t i = 0; i != tile_width; ++i)
            x[i] = entry_type(entry_type(x[i] + factor * y[i]) % order);
        return x;
    }

    /// Row c is the pivot.
    void clear_column(std::size_t c)
    {
        row& pivot = m_rows[c];
        const auto scale = entry_type(m_part.field.inverse(at(c, c)));
        const tile zeros {};
        m_used.clear();
        for (std::size_t s = c / tile_width; s < pivot.size(); ++s)
            if (pivot[s] != zeros)
            {
                pivot[s] = add_multiple({}, scale, pivot[s]);
                m_used.push_back(s);
            }
        for (std::size_t r = 0; r < m_rows.size(); ++r)
        {
            if (r == c || at(r, c) == 0)
                continue;
            const auto times = entry_type(order - at(r, c));
            for (const std::size_t s : m_used)
                m_rows[r][s] = add_multiple(m_rows[r][s], times, pivot[s]);
        }
    }

    const parity::component& m_part;
    const parity::element_table& m_elements;
    /// Each vertex's first coordinate in W.
    detail::id_vector< detail::vertex_id, std::size_t > m_axis;
    std::vector< row > m_rows;
    /// The pivot's tiles that are not zero.
    std::vector< std::size_t > m_used;
};

} // namespace mader_bench

#endif
