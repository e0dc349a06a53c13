// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_MEMORY_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_MEMORY_HPP

#include <boost/graph/mader/detail/graph/wide_int.hpp>
#include <boost/graph/mader/detail/parity/component.hpp>
#include <boost/graph/mader/options.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <array>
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

/// The most rows and columns that any search of a component can need.
///
/// A side gains fewer transforms than it has twins. The tips of a transform are
/// two twins of its side. They share no blossom before it is made and share one
/// ever after, so the pairs of tips form a forest on that side's twins.
///
/// A base with p paths has n - k + p lines, and 0 <= p <= k / 2. So at most
/// m - n + k lines lie outside it, and at most n - k + k / 2 inside.
inline std::array< std::size_t, 2 > matrix_bounds(const component& part)
{
    const std::size_t n = part.size();
    const std::size_t k = part.terminals.size();
    return { { 4 * (part.graph.edge_count() + k - n),
        part.dimension() + 2 * (n - k + k / 2) } };
}

/// The components to solve, each with its field. Throws unless each fits in the
/// `limit`.
/// They are solved one at a time, so the largest need is the run's. An entry
/// has its bytes, and a bit in its row and in its column.
inline std::vector< component > plan_components(
    const instance& problem, std::uintmax_t limit)
{
    std::vector< component > parts = split_components(problem);
    wide_int need = 0;
    for (const component& part : parts)
    {
        // Twins, as many transforms, and singletons all need an id.
        require_at_most(UINT32_MAX - 1,
            4 * std::uintmax_t(part.graph.edge_count()) + part.size(),
            "elements in one component");
        const auto most = matrix_bounds(part);
        need = (std::max)(need,
            wide_int(most[0]) * most[1] * (4 * part.field.bytes() + 1) / 4);
    }
    if (need > limit)
        BOOST_THROW_EXCEPTION(mader_memory_limit_exceeded(
            std::uintmax_t((std::min)(need, wide_int(UINTMAX_MAX))), limit));
    return parts;
}

} // namespace parity
} // namespace mader
} // namespace detail
} // namespace boost

#endif
