// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_COURSES_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_COURSES_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

// A course is a path, given by its vertices.

namespace boost
{
namespace detail
{
namespace mader
{

/// Appends `v`, or if `course` has it already, drops the loop back to it.
/// `position` is where each vertex was last put, and may be stale.
inline void extend_without_loop(std::vector< vertex_id >& course, vertex_id v,
    id_vector< vertex_id, std::uint32_t >& position)
{
    if (position[v] < course.size() && course[position[v]] == v)
        course.resize(position[v]);
    position[v] = static_cast< std::uint32_t >(course.size());
    course.push_back(v);
}

/// Appends the way from `v` to `w` in a tree whose `nodes` have a `parent` and
/// a `depth`.
template < class Nodes >
void extend_along_tree(std::vector< vertex_id >& course, const Nodes& nodes,
    vertex_id v, vertex_id w)
{
    vertex_id top = w;
    while (v != top)
        if (nodes[v].depth >= nodes[top].depth)
            course.push_back(std::exchange(v, nodes[v].parent));
        else
            top = nodes[top].parent;
    course.push_back(top);
    const auto turn = static_cast< std::ptrdiff_t >(course.size());
    for (; w != top; w = nodes[w].parent)
        course.push_back(w);
    std::reverse(course.begin() + turn, course.end());
}

/// The same packing, with each path listed once, from its lower end, and sorted
/// by its ends.
inline counted_list< vertex_id > merge_equal_paths(
    const counted_list< vertex_id >& given)
{
    const auto paths = given.transform< vertex_id >(
        [](path_list::value_type path, std::vector< vertex_id >& course)
        {
            course.assign(path.begin(), path.end());
            if (course.back() < course.front())
                std::reverse(course.begin(), course.end());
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
