// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_REPRESENTATION_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_REPRESENTATION_HPP

#include <boost/graph/mader/detail/graph/instance.hpp>
#include <boost/graph/mader/detail/matroid/elimination.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

// A skew-symmetric matrix on the terminals, whose non-singular principal
// submatrices are the sets of ends of packings. It shares no code with the
// engines. doc/matroid.adoc has the construction.

namespace boost
{
namespace detail
{
namespace mader
{

/// Uniform residues other than zero. The standard fixes this generator's
/// output, but not that of its distributions.
class random_residues
{
public:
    explicit random_residues(std::uint64_t seed)
        : m_bits(seed)
    {
    }

    residue operator()()
    {
        for (;;)
        {
            const residue x = m_bits() >> 3;
            if (x != 0 && x != mersenne::modulus)
                return x;
        }
    }

private:
    std::mt19937_64 m_bits;
};

/// The rows of the graph's matrix. The terminals come first, in index order.
/// A non-terminal that no path could pass has none.
struct matrix_rows
{
    explicit matrix_rows(const instance& problem)
        : position(problem.graph.vertex_count(), UINT32_MAX)
    {
        const auto degree
            = [&](vertex_id v) { return problem.graph.neighbours(v).size(); };
        std::vector< vertex_id > inner;
        for (const vertex_id v : problem.graph.vertices())
            if (problem.is_terminal(v))
                terminals.push_back(v);
            else if (degree(v) >= 2)
                inner.push_back(v);
        // The last rows go first, and low degrees keep the matrix sparse.
        std::stable_sort(inner.begin(), inner.end(),
            [&](vertex_id v, vertex_id w) { return degree(v) > degree(w); });
        for (const auto* part : { &terminals, &inner })
            for (const vertex_id v : *part)
                position[v] = count++;
    }

    bool has(vertex_id v) const { return position[v] < count; }

    /// The most that `represent` or a later `skew_rank` holds at once, or the
    /// largest number if it is more than that.
    std::uintmax_t memory_need() const
    {
        if (count > 1U << 30)
            return UINTMAX_MAX;
        return sizeof(residue)
            * (triangle::entries(std::uintmax_t(count))
                + triangle::entries(std::uintmax_t(terminals.size()))
                + 4 * std::uintmax_t(count));
    }

    std::vector< vertex_id > terminals;
    id_vector< vertex_id, std::uint32_t > position;
    std::uint32_t count = 0;
};

/// `draw()` returns a residue other than zero. Whichever they are, only the
/// ends of a packing have a non-singular submatrix.
template < class Draw >
triangle represent(const instance& problem, const matrix_rows& rows, Draw draw)
{
    triangle schur(rows.count);
    for (const vertex_id v : problem.graph.vertices())
        for (const vertex_id w : problem.graph.neighbours(v))
            if (rows.has(v) && rows.position[w] < rows.position[v])
                schur(rows.position[v], rows.position[w]) = draw();

    // A non-terminal's diagonal entry is free, and first matters when it is the
    // pivot. So draw the pivot's inverse instead, and no pivot is ever zero.
    for (residues row; schur.order() > rows.terminals.size();)
    {
        schur.pop(row);
        schur.subtract(draw(), row, row);
    }

    const auto theta = [&](std::size_t i) -> residue
    { return number(problem.block[rows.terminals[i]]); };
    triangle skew(rows.terminals.size());
    for (std::size_t i = 0; i < skew.order(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            skew(i, j) = mersenne::multiply(
                schur(i, j), mersenne::subtract(theta(j), theta(i)));
    return skew;
}

/// The rank of the submatrix on these rows and columns, which ascend.
inline std::size_t principal_rank(
    const triangle& skew, const std::vector< std::size_t >& rows)
{
    triangle part(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            part(i, j) = skew.skew_entry(rows[i], rows[j]);
    return skew_rank(std::move(part));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
