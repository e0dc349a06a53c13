// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_VERTEX_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_VERTEX_PATHS_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <tuple>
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

/// The same packing, with each path listed once, from its lower end, and sorted
/// by its ends.
inline counted_list< vertex_id > merge_equal_paths(
    const counted_list< vertex_id >& given)
{
    const auto paths = given.transform< vertex_id >(
        [](path_list::value_type path, std::vector< vertex_id >& vertices)
        {
            vertices.assign(path.begin(), path.end());
            if (vertices.back() < vertices.front())
                std::reverse(vertices.begin(), vertices.end());
        });
    using key = std::tuple< vertex_id, vertex_id, std::size_t >;
    std::vector< key > order;
    order.reserve(paths.size());
    for (std::size_t i = 0; i != paths.size(); ++i)
        order.emplace_back(paths[i].front(), paths[i].back(), i);
    const auto path_of = [&](const key& k) { return paths[std::get< 2 >(k)]; };
    std::sort(order.begin(), order.end(),
        [&](const key& a, const key& b)
        {
            if (std::get< 0 >(a) != std::get< 0 >(b)
                || std::get< 1 >(a) != std::get< 1 >(b))
                return a < b;
            return path_of(a) < path_of(b);
        });
    counted_list< vertex_id > merged;
    for (auto next = order.begin(); next != order.end();)
    {
        const auto path = path_of(*next);
        amount count = 0;
        for (; next != order.end() && path_of(*next) == path; ++next)
            count += paths.count(std::get< 2 >(*next));
        merged.add(path, count);
    }
    return merged;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
