// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_SYMMETRY_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_SYMMETRY_HPP

#include <boost/graph/mader/detail/core/model/compact_graph.hpp>
#include <boost/graph/mader/detail/core/model/scramble.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

inline std::uint64_t edge_fingerprint(vertex_id low, vertex_id high)
{
    return scramble((std::uint64_t(number(low)) << 32) | number(high));
}

/// Throws if an arc has no reverse. The copies of an arc are not counted.
inline void reject_one_way_arc(const compact_graph& g)
{
    using arc = std::pair< vertex_id, vertex_id >;
    std::vector< arc > arcs;
    for (const vertex_id v : g.vertices())
        for (const vertex_id w : g.neighbours(v))
            arcs.emplace_back(v, w);
    std::sort(arcs.begin(), arcs.end());
    for (const arc& a : arcs)
        if (!std::binary_search(
                arcs.begin(), arcs.end(), arc(a.second, a.first)))
            BOOST_THROW_EXCEPTION(bad_graph(
                "the graph is not symmetric: it has an edge from vertex "
                + std::to_string(number(a.first)) + " to vertex "
                + std::to_string(number(a.second)) + " but none back"));
}

/// Whether each arc has as many copies as its reverse. The two cancel in the
/// sum, so a sound graph costs one pass and no memory.
inline bool arcs_cancel(const compact_graph& g)
{
    std::uint64_t sum = 0;
    for (const vertex_id v : g.vertices())
        for (const vertex_id w : g.neighbours(v))
            sum += v < w ? edge_fingerprint(v, w) : 0 - edge_fingerprint(w, v);
    return sum == 0;
}

/// Guards against a graph that calls itself undirected and is not. An arc may
/// have more copies than its reverse, unless `counts_copies`.
inline void require_symmetric(const compact_graph& g, bool counts_copies)
{
    if (arcs_cancel(g))
        return;
    reject_one_way_arc(g);
    if (counts_copies)
        BOOST_THROW_EXCEPTION(
            bad_graph("the graph is not symmetric: two vertices have more "
                      "parallel edges one way than the other"));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
