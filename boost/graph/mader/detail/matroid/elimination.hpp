// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_ELIMINATION_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_ELIMINATION_HPP

#include <boost/assert.hpp>
#include <boost/graph/mader/detail/graph/compressed_graph.hpp>
#include <boost/graph/mader/detail/matroid/mersenne_field.hpp>

#include <cstddef>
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

    /// Entry (i, j) of the whole matrix, which is skew-symmetric.
    residue skew_entry(std::size_t i, std::size_t j) const
    {
        BOOST_ASSERT(i < m_order && j < m_order);
        if (i == j)
            return 0;
        return j < i ? m_entries[entries(i) + j]
                     : mersenne::negate(m_entries[entries(j) + i]);
    }

    // Gaussian elimination takes these two steps, from the last row up.

    /// Removes the last row and column. `row` receives the row.
    void pop(residues& row)
    {
        row.assign(m_entries.end() - static_cast< std::ptrdiff_t >(--m_order),
            m_entries.end());
        m_entries.resize(entries(m_order));
    }

    /// Subtracts `factor` * `x[i]` * `y[j]` from each entry (i, j). Zeros cost
    /// nothing, so a sparse matrix is quick.
    void subtract(residue factor, const residues& x, const residues& y)
    {
        std::vector< std::size_t > columns;
        for (std::size_t i = 0; i < m_order; ++i)
        {
            if (const residue scale = mersenne::multiply(factor, x[i]))
                for (const std::size_t j : columns)
                    (*this)(i, j) = mersenne::subtract(
                        (*this)(i, j), mersenne::multiply(scale, y[j]));
            if (y[i] != 0)
                columns.push_back(i);
        }
    }

private:
    std::size_t m_order;
    residues m_entries;
};

/// Each pivot is a pair of rows. It removes one, and leaves the other zero.
inline std::size_t skew_rank(triangle rest)
{
    residues row;
    residues partner;
    std::size_t rank = 0;
    while (rest.order() != 0)
    {
        rest.pop(row);
        std::size_t j = row.size();
        while (j != 0 && row[j - 1] == 0)
            --j;
        if (j-- == 0)
            continue;
        partner.resize(row.size());
        for (std::size_t i = 0; i < row.size(); ++i)
            partner[i] = rest.skew_entry(j, i);
        const residue factor = mersenne::inverse(row[j]);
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
