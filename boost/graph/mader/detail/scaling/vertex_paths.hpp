// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_VERTEX_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_VERTEX_PATHS_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Appends `v`, or if `vertices` has it already, drops the loop back to it.
/// `position` is where each vertex was last put, and may be stale.
inline void extend_without_loop(std::vector< vertex_id >& vertices, vertex_id v,
    id_vector< vertex_id, std::uint32_t >& position)
{
    if (position[v] < vertices.size() && vertices[position[v]] == v)
        vertices.resize(position[v]);
    position[v] = static_cast< std::uint32_t >(vertices.size());
    vertices.push_back(v);
}

/// The same packing, with each path listed once, from its lower end, and
/// sorted.
inline counted_list< vertex_id > merge_equal_paths(
    const counted_list< vertex_id >& given)
{
    std::map< std::vector< vertex_id >, amount > counts;
    for (std::size_t i = 0; i != given.size(); ++i)
    {
        std::vector< vertex_id > path(given[i].begin(), given[i].end());
        if (path.back() < path.front())
            std::reverse(path.begin(), path.end());
        counts[std::move(path)] += given.count(i);
    }
    counted_list< vertex_id > merged;
    for (const auto& each : counts)
        merged.add(each.first, each.second);
    return merged;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
