// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_PROOF_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_PROOF_HPP

#include <boost/graph/mader/detail/graph/instance.hpp>
#include <boost/graph/mader/detail/graph/wide_int.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A length, as a whole number of some unit.
using units = std::uint64_t;

/// The unit is so chosen that the first packing is shorter than this. A longer
/// edge is of no use, and counts as this long.
constexpr units too_long = units(1) << 63U;

constexpr units infinite_length = UINT64_MAX;

inline units saturated(wide_int distance)
{
    return distance < too_long ? static_cast< units >(distance) : too_long;
}

/// A problem with a length for each entry of its graph's rows.
struct measured_instance : instance
{
    explicit measured_instance(instance plain = {})
        : instance(std::move(plain))
    {
    }

    std::vector< units > lengths;

    /// Calls `visit(w, length)` for each edge from `v` to w.
    template < class Visit > void for_each_arc(vertex_id v, Visit visit) const
    {
        const units* length
            = lengths.data() + graph.position(graph.neighbours(v).first);
        for (const vertex_id w : graph.neighbours(v))
            visit(w, *length++);
    }

    /// The length of the shortest edge from `u` to `v`, or `infinite_length`.
    units between(vertex_id u, vertex_id v) const
    {
        units least = infinite_length;
        for_each_arc(u,
            [&](vertex_id w, units length)
            { least = w == v ? (std::min)(least, length) : least; });
        return least;
    }

    wide_int total(const path_list& paths) const
    {
        wide_int sum = 0;
        for (const auto& path : paths)
            for (const vertex_id* v = path.begin() + 1; v != path.end(); ++v)
                sum += between(v[-1], *v);
        return sum;
    }
};

/// A proof that no packing of some size is shorter than a bound. It is a stored
/// format, which doc/shortest-method.adoc describes:
///
///     proof  = 1 node
///     node   = 0 | 1 leaf | 2 terminal next node node
///     leaf   = count (block block)... count (parent price)... vertex...
///     vertex = slot | label slot slot
///     slot   = set price
///     price  = word | INT64_MIN high low
using length_proof = std::vector< std::int64_t >;

namespace proof_word
{

constexpr std::int64_t format = 1;

constexpr std::int64_t empty_leaf = 0;
constexpr std::int64_t leaf = 1;
constexpr std::int64_t branch = 2;

/// Announces a price of `high * radix + low`.
constexpr std::int64_t wide = INT64_MIN;
constexpr std::int64_t radix = std::int64_t(1) << 45U;

} // namespace proof_word

} // namespace mader
} // namespace detail
} // namespace boost

#endif
