// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_ARC_LENGTHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_ARC_LENGTHS_HPP

#include <boost/graph/mader/detail/core/model/instance.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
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

/// A graph with a length for each entry of its rows.
template < class Length > struct measured_graph
{
    const compact_graph& graph;
    std::vector< Length > lengths;

    const Length* lengths_at(vertex_id v) const
    {
        return lengths.data()
            + (graph.neighbours(v).first
                - graph.neighbours(make_id< vertex_id >(0)).first);
    }

    /// Calls `visit(w, length)` for each edge from `v` to w.
    template < class Visit > void for_each_arc(vertex_id v, Visit visit) const
    {
        const Length* length = lengths_at(v);
        for (const vertex_id w : graph.neighbours(v))
            visit(w, *length++);
    }

    /// The length of the shortest edge from `u` to `v`. There is one.
    Length between(vertex_id u, vertex_id v) const
    {
        const Length* length = lengths_at(u);
        const Length* least = nullptr;
        for (const vertex_id w : graph.neighbours(u))
        {
            if (w == v && (!least || *length < *least))
                least = length;
            ++length;
        }
        return least ? *least : Length();
    }

    /// Calls `visit(u, length)` for each step of `paths`, which leaves u.
    template < class Visit >
    void for_each_step(const path_list& paths, Visit visit) const
    {
        for (const auto& path : paths)
            for (const vertex_id* v = path.begin() + 1; v != path.end(); ++v)
                visit(v[-1], between(v[-1], *v));
    }
};

using arc_lengths = measured_graph< units >;

inline units length_of(const arc_lengths& arcs, const path_list& paths)
{
    units total = 0;
    arcs.for_each_step(paths, [&](vertex_id, units step) { total += step; });
    return total;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
