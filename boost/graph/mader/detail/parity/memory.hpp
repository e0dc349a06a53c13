// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_MEMORY_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_MEMORY_HPP

#include <boost/graph/mader/detail/parity/component.hpp>
#include <boost/graph/mader/options.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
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

/// The most that any search of a component can ask of the matrices.
///
/// A side gains fewer transforms than it has twins. The tips of a transform are
/// two twins of its side. They share no blossom before it is made and share one
/// ever after, so the pairs of tips form a forest on that side's twins.
///
/// A base with p paths has n - k + p lines, and 0 <= p <= k / 2. So at most
/// m - n + k lines lie outside it, and at most n - k + k / 2 inside.
struct matrix_bounds
{
    explicit matrix_bounds(const component& part)
    {
        const std::uintmax_t n = part.size();
        const std::uintmax_t m = part.edges.size();
        const std::uintmax_t k = part.terminals.size();
        const std::uintmax_t dimension = 2 * n - k;
        rows = 4 * (m + k - n);
        stripes = tiles_for(dimension + 2 * (n - k + k / 2));
        vertex_tiles = 2 * n * tiles_for(dimension);
    }

    /// Of D, with its transforms. A stripe is `tile_width` columns.
    std::uintmax_t rows;
    std::uintmax_t stripes;
    /// Of C, which has two rows per vertex.
    std::uintmax_t vertex_tiles;
};

/// The bytes of C and D, or the largest number if they are more than that.
inline std::uintmax_t memory_need(const component& part)
{
    const matrix_bounds most(part);
    const std::uintmax_t tile_bytes = with_entry_type(part.field_order,
        [](auto entry) { return sizeof(entry) * tile_width; });
    // A tile of D is indexed twice: from its row and from its stripe.
    const std::uintmax_t indexed_bytes = tile_bytes + 2 * sizeof(std::uint32_t);

    // These counts are below 2^61, since n and m are below 2^31.
    const std::uintmax_t tiles = most.rows * most.stripes;
    if (tiles + most.vertex_tiles > UINTMAX_MAX / indexed_bytes)
        return UINTMAX_MAX;
    return tiles * indexed_bytes + most.vertex_tiles * tile_bytes;
}

/// Components are solved one at a time, so the largest need is the run's.
inline void require_memory(
    const std::vector< component >& parts, std::uintmax_t limit)
{
    std::uintmax_t need = 0;
    for (const component& part : parts)
        need = (std::max)(need, memory_need(part));
    if (need > limit)
        BOOST_THROW_EXCEPTION(mader_memory_limit_exceeded(need, limit));

    // Twins, as many transforms, and singletons all need an id.
    for (const component& part : parts)
        require_at_most(UINT32_MAX - 1,
            4 * std::uintmax_t(part.edges.size()) + part.size(),
            "elements in one component");
}

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
