// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_ELIMINATION_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_ELIMINATION_HPP

#include <boost/assert.hpp>
#include <boost/graph/mader/detail/graph/compressed_graph.hpp>
#include <boost/graph/mader/detail/matroid/mersenne_field.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

using mersenne::residue;
using residues = std::vector< residue >;

/// What lies below the diagonal of a symmetric or skew-symmetric matrix.
class triangle
{
public:
    template < class Count > static constexpr Count entries(Count order)
    {
        return order * (order - 1) / 2;
    }

    explicit triangle(std::size_t order = 0)
        : m_order(order)
        , m_entries(entries(order), 0)
    {
    }

    std::size_t order() const { return m_order; }

    residue& operator()(std::size_t i, std::size_t j)
    {
        BOOST_ASSERT(j < i && i < m_order);
        return m_entries[entries(i) + j];
    }
    residue operator()(std::size_t i, std::size_t j) const
    {
        BOOST_ASSERT(j < i && i < m_order);
        return m_entries[entries(i) + j];
    }

private:
    std::size_t m_order;
    residues m_entries;
};

/// Gaussian elimination on a triangle, from its last row up.
///
/// A step subtracts products of a column and a row. A strip of them is saved up
/// and subtracted at once. Then each entry is fetched and reduced once a strip,
/// and the rows and columns that the strip does not touch cost nothing.
class elimination
{
public:
    /// What it takes, with its triangle and two rows of the caller's.
    static std::uintmax_t bytes(std::uintmax_t order)
    {
        return sizeof(residue)
            * (triangle::entries(order)
                + (2 * mersenne::strip_length + 4) * order);
    }

    explicit elimination(triangle matrix)
        : m_matrix(std::move(matrix))
        , m_left(m_matrix.order())
        , m_right(m_matrix.order())
        , m_is_touched(m_matrix.order(), false)
    {
        m_touched.reserve(m_matrix.order());
    }

    /// How many rows are left.
    std::size_t order() const { return m_is_touched.size(); }

    residue operator()(std::size_t i, std::size_t j) const
    {
        return m_is_touched[i] && m_is_touched[j] ? updated(i, j)
                                                  : m_matrix(i, j);
    }

    /// Removes the last row and column. `row` receives the row.
    void pop(residues& row)
    {
        row.resize(order() - 1);
        for (std::size_t j = 0; j < row.size(); ++j)
            row[j] = (*this)(row.size(), j);
        m_is_touched.pop_back();
    }

    /// Subtracts `factor` * `x[i]` * `y[j]` from each entry (i, j).
    void subtract(residue factor, const residues& x, const residues& y)
    {
        for (std::size_t i = 0; i < order(); ++i)
            if (x[i] != 0 || y[i] != 0)
            {
                m_left[i][m_saved] = mersenne::multiply(factor, x[i]);
                m_right[i][m_saved] = y[i];
                m_is_touched[i] = true;
            }
        if (++m_saved == mersenne::strip_length)
            flush();
    }

private:
    residue updated(std::size_t i, std::size_t j) const
    {
        return mersenne::subtract(
            m_matrix(i, j), mersenne::dot(m_left[i], m_right[j]));
    }

    void flush()
    {
        m_touched.clear();
        for (std::size_t i = 0; i < order(); ++i)
            if (m_is_touched[i])
            {
                for (const std::size_t j : m_touched)
                    m_matrix(i, j) = updated(i, j);
                m_touched.push_back(i);
            }
        for (const std::size_t i : m_touched)
        {
            m_left[i] = m_right[i] = {};
            m_is_touched[i] = false;
        }
        m_saved = 0;
    }

    triangle m_matrix;
    /// Entry (i, j) is yet to lose the dot product of `m_left[i]` and
    /// `m_right[j]`. Both are zero in a row that is not touched.
    std::vector< mersenne::strip > m_left;
    std::vector< mersenne::strip > m_right;
    std::vector< bool > m_is_touched;
    std::vector< std::size_t > m_touched;
    std::size_t m_saved = 0;
};

/// Entry (i, j) of a skew-symmetric matrix, from its lower triangle.
template < class Triangle >
residue skew_entry(const Triangle& lower, std::size_t i, std::size_t j)
{
    if (i == j)
        return 0;
    return j < i ? lower(i, j) : mersenne::negate(lower(j, i));
}

/// Each pivot is a pair of rows. It removes one, and leaves the other zero.
inline std::size_t skew_rank(triangle lower)
{
    elimination rest(std::move(lower));
    residues row;
    residues partner;
    std::size_t rank = 0;
    while (rest.order() != 0)
    {
        rest.pop(row);
        const auto pivot = std::find_if(
            row.rbegin(), row.rend(), [](residue x) { return x != 0; });
        if (pivot == row.rend())
            continue;
        const auto j = static_cast< std::size_t >(row.rend() - pivot) - 1;
        partner.resize(row.size());
        for (std::size_t i = 0; i < row.size(); ++i)
            partner[i] = skew_entry(rest, j, i);
        const residue factor = mersenne::inverse(*pivot);
        rest.subtract(factor, row, partner);
        rest.subtract(mersenne::negate(factor), partner, row);
        rank += 2;
    }
    return rank;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
