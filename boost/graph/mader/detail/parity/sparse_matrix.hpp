// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_SPARSE_MATRIX_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_SPARSE_MATRIX_HPP

#include <boost/graph/mader/detail/parity/elements.hpp>
#include <boost/graph/mader/detail/parity/memory.hpp>

#include <algorithm>
#include <array>
#include <bitset>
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

/// A matrix over F_q that can gain rows and columns. Each of those *lines*
/// marks its entries that are not zero. So an entry is read in O(1), a line is
/// scanned in its length or much less, and though there is room for every
/// entry, only the marked are ever touched.
class sparse_matrix : public matrix_entries
{
public:
    explicit sparse_matrix(const component& part)
        : m_field(part.field)
        , m_most(matrix_bounds(part))
        , m_width(m_field.bytes())
    {
        m_bytes.reserve(m_most[0] * m_most[1] * m_width);
    }

    /// Adds a line of zeros, or else clears the one that is there.
    void open_line(position line)
    {
        if (line.index >= m_most[line.is_basic])
            internal_error("a search made more transforms than it can need");
        auto& side = m_marks[line.is_basic];
        side.resize((std::max)(side.size(), line.index + std::size_t(1)));
        side[line.index].clear();
        side[line.index].reserve(m_most[!line.is_basic] / 64 + 1);
    }

    std::uint32_t entry(std::size_t r, std::size_t c) const final
    {
        std::uint32_t value = 0;
        if (c / 64 < m_marks[0][r].size()
            && (m_marks[0][r][c / 64] >> c % 64 & 1U) != 0)
            for (std::size_t i = m_width; i-- != 0;)
                value
                    = value << 8U | m_bytes[(r * m_most[1] + c) * m_width + i];
        return value;
    }

    /// The entry of `line` with the number `i`.
    scalar at(position line, std::size_t i) const
    {
        return line.is_basic ? entry(i, line.index) : entry(line.index, i);
    }

    void add(position line, std::size_t i, scalar more)
    {
        const std::size_t r = line.is_basic ? i : line.index;
        const std::size_t c = line.is_basic ? line.index : i;
        const scalar old = entry(r, c);
        const scalar sum = m_field.add(old, more);
        for (std::size_t b = 0; b != m_width; ++b)
            m_bytes[(r * m_most[1] + c) * m_width + b]
                = std::uint8_t(sum >> 8 * b);
        if ((old == 0) != (sum == 0))
        {
            flip(m_marks[0][r], c);
            flip(m_marks[1][c], r);
        }
    }

    /// Calls `visit(i)` for each entry of `line` that is not zero.
    template < class Visit > void scan(position line, Visit visit) const
    {
        const marks& words = m_marks[line.is_basic][line.index];
        for (std::size_t w = 0; w != words.size(); ++w)
            for (std::uint64_t left = words[w]; left != 0; left &= left - 1)
                visit(64 * w + std::bitset< 64 >(~left & (left - 1)).count());
    }

private:
    /// A bit for each entry. The zeros at the end are left out.
    using marks = std::vector< std::uint64_t >;

    static void flip(marks& words, std::size_t i)
    {
        if (words.size() <= i / 64)
            words.resize(i / 64 + 1);
        words[i / 64] ^= std::uint64_t(1) << i % 64;
    }

    prime_field m_field;
    std::array< std::size_t, 2 > m_most;
    std::size_t m_width;

    /// Only its room is used: row by row, with the low byte of an entry first.
    buffer< std::uint8_t > m_bytes;

    /// Of the rows, and of the columns.
    std::vector< marks > m_marks[2];
};

} // namespace parity
} // namespace mader
} // namespace detail
} // namespace boost

#endif
