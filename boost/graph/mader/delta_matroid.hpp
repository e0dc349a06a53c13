// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DELTA_MATROID_HPP
#define BOOST_GRAPH_MADER_DELTA_MATROID_HPP

#include <boost/graph/mader/detail/matroid/representation.hpp>
#include <boost/graph/mader/matroid.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// A set of terminals is feasible if it is exactly the ends of some packing.

namespace boost
{

/// The feasible sets of terminals, as a random skew-symmetric matrix M.
///
/// It errs in one way only: a rank may be too low, and so a feasible set may be
/// called infeasible. For a query that does not depend on the seed, the chance
/// is below n / 2^60 on n vertices.
///
/// It keeps nothing of the graph but a copy of the index map. A query takes a
/// range of vertex descriptors, in any order, and ignores repeats. It throws
/// `std::invalid_argument` if one is no terminal.
template < class Vertex, class IndexMap > class mader_delta_matroid
{
public:
    /// For the library's own use.
    mader_delta_matroid(IndexMap index, std::vector< Vertex > names,
        detail::mader::triangle matrix)
        : m_index(std::move(index))
        , m_terminals(std::move(names))
        , m_matrix(std::move(matrix))
        , m_rank(detail::mader::skew_rank(m_matrix))
    {
        for (const Vertex& v : m_terminals)
            m_rows.emplace(key_of(v), m_rows.size());
    }

    /// Whether some packing has exactly these ends. True is always right.
    template < class Vertices = std::vector< Vertex > >
    bool is_feasible(const Vertices& members) const
    {
        const std::vector< std::size_t > rows = rows_of(members);
        return rows.size() % 2 == 0 && rows.size() <= m_rank
            && detail::mader::principal_rank(m_matrix, rows) == rows.size();
    }

    /// The rank of M. It counts terminals, so it is twice the size of a maximum
    /// packing.
    std::size_t rank() const { return m_rank; }

    /// The rank of M on these rows and columns, which is the size of their
    /// largest feasible subset.
    template < class Vertices = std::vector< Vertex > >
    std::size_t rank(const Vertices& members) const
    {
        return detail::mader::principal_rank(m_matrix, rows_of(members));
    }

    /// The terminal of each row and column of M, in index order.
    const std::vector< Vertex >& terminals() const& { return m_terminals; }
    std::vector< Vertex > terminals() && { return m_terminals; }

    /// M[i][j], which is less than `modulus()`. Throws `std::out_of_range`
    /// unless both numbers are less than `terminals().size()`.
    std::uint64_t entry(std::size_t i, std::size_t j) const
    {
        if ((std::max)(i, j) >= m_terminals.size())
            BOOST_THROW_EXCEPTION(std::out_of_range("the matrix has no entry ("
                + std::to_string(i) + ", " + std::to_string(j) + "): it has "
                + std::to_string(m_terminals.size()) + " rows"));
        return m_matrix.skew_entry(i, j);
    }

    /// The prime 2^61 - 1, which is the order of M's field.
    static constexpr std::uint64_t modulus()
    {
        return detail::mader::mersenne::modulus;
    }

private:
    template < class Vertices >
    std::vector< std::size_t > rows_of(const Vertices& members) const
    {
        std::set< std::size_t > rows;
        for (const auto& member : members)
        {
            const std::uintmax_t key = key_of(static_cast< Vertex >(member));
            if (m_rows.count(key) == 0)
                detail::mader::reject_member(
                    "the set", key, "is not a terminal");
            rows.insert(m_rows.at(key));
        }
        return { rows.begin(), rows.end() };
    }

    /// A stray integer must not reach an index map that is an array.
    std::uintmax_t key_of(const Vertex& v) const
    {
        auto keys = detail::mader::either(std::is_integral< Vertex >(),
            typed_identity_property_map< Vertex >(), m_index);
        return static_cast< std::uintmax_t >(detail::mader::read_map(keys, v));
    }

    IndexMap m_index;
    std::vector< Vertex > m_terminals;
    /// The row of each terminal, by its key.
    std::map< std::uintmax_t, std::size_t > m_rows;
    detail::mader::triangle m_matrix;
    std::size_t m_rank;
};

/// Among the packings that use no terminal of `avoid`, finds a largest one that
/// covers as many of `cover` as any does. Both are ranges of vertex
/// descriptors. The packing's certificate is one of the graph without `avoid`.
///
/// The optional arguments are those of `mader_s_path_packing`. Throws
/// `std::invalid_argument` if a member is no terminal, or is in both ranges.
template < class Graph, class BlockMap,
    class Cover = std::vector< detail::mader::vertex_of< Graph > >,
    class Avoid = std::vector< detail::mader::vertex_of< Graph > >,
    class Options = mader_options, class... Rest >
detail::mader::covering_for< Graph, BlockMap > constrained_s_path_packing(
    const Graph& g, BlockMap block, const Cover& cover, const Avoid& avoid,
    const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_covering(call, block, cover, avoid);
}

/// Returns the `mader_delta_matroid`, in O(n^3) time and O(n^2) memory. One
/// seed gives one matrix, on every platform. `index` is a vertex index map, by
/// itself or as `vertex_index_map(index)`.
///
/// Of the `options` it reads `memory_limit`. If it needs more, it throws
/// `mader_memory_limit_exceeded` before it allocates a matrix.
template < class Graph, class BlockMap, class Index = param_not_found >
auto s_path_delta_matroid(const Graph& g, BlockMap block,
    std::uint64_t seed = 0, const mader_options& options = {}, Index index = {})
{
    namespace impl = detail::mader;
    auto chosen = impl::choose_index(g, index);
    const auto view = impl::make_view(g, chosen);
    const impl::instance problem = impl::import_instance(view, block);
    const impl::matrix_rows rows(problem);
    if (rows.memory_need() > options.memory_limit)
        BOOST_THROW_EXCEPTION(mader_memory_limit_exceeded(rows.memory_need(),
            options.memory_limit, "s_path_delta_matroid",
            "constrained_s_path_packing"));
    return mader_delta_matroid< impl::vertex_of< Graph >, decltype(chosen) >(
        chosen, impl::export_vertices(view, rows.terminals),
        impl::represent(problem, rows, impl::random_residues(seed)));
}

/// The same, with the seed 0.
template < class Graph, class BlockMap, class Index = param_not_found >
auto s_path_delta_matroid(const Graph& g, BlockMap block,
    const mader_options& options, Index index = {})
{
    return boost::s_path_delta_matroid(g, block, 0, options, index);
}

/// The same, with the default options and a named index map.
template < class Graph, class BlockMap, class P, class T, class R >
auto s_path_delta_matroid(const Graph& g, BlockMap block, std::uint64_t seed,
    const bgl_named_params< P, T, R >& params)
{
    return boost::s_path_delta_matroid(g, block, seed, mader_options(), params);
}

template < class Graph, class BlockMap, class P, class T, class R >
auto s_path_delta_matroid(
    const Graph& g, BlockMap block, const bgl_named_params< P, T, R >& params)
{
    return boost::s_path_delta_matroid(g, block, 0, mader_options(), params);
}

} // namespace boost

#endif
