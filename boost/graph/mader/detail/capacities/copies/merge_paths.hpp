// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_MERGE_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_MERGE_PATHS_HPP

#include <boost/graph/mader/detail/capacities/flow_decomposition.hpp>
#include <boost/graph/mader/detail/capacities/problem.hpp>

#include <algorithm>
#include <tuple>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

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

/// Adds up the paths of each two blocks as one flow, and takes that apart
/// again. No load rises, and two blocks then have no more paths than their flow
/// has edges.
inline counted_list< vertex_id > merge_as_flows(
    const instance& problem, const counted_list< vertex_id >& paths)
{
    struct use
    {
        std::tuple< block_id, block_id, vertex_id, vertex_id > key;
        bool is_upward;
        amount count;
    };
    std::vector< use > uses;
    for (std::size_t i = 0; i != paths.size(); ++i)
    {
        const block_id a = problem.block[paths[i].front()];
        const block_id b = problem.block[paths[i].back()];
        for (const vertex_id* v = paths[i].begin() + 1; v != paths[i].end();
             ++v)
            uses.push_back({ std::make_tuple((std::min)(a, b), (std::max)(a, b),
                                 (std::min)(v[-1], *v), (std::max)(v[-1], *v)),
                (v[-1] < *v) == (a < b), paths.count(i) });
    }
    std::sort(uses.begin(), uses.end(),
        [](const use& a, const use& b) { return a.key < b.key; });
    counted_list< vertex_id > merged;
    std::vector< flow_step< vertex_pair > > flow;
    std::vector< vertex_id > course;
    id_subset< vertex_id > vertices;
    for (auto next = uses.begin(); next != uses.end();)
    {
        const auto key = next->key;
        amount load[2] = { 0, 0 };
        for (; next != uses.end() && next->key == key; ++next)
            load[next->is_upward] += next->count;
        const bool is_upward = load[1] > load[0];
        const vertex_pair ends = is_upward
            ? vertex_pair { std::get< 2 >(key), std::get< 3 >(key) }
            : vertex_pair { std::get< 3 >(key), std::get< 2 >(key) };
        if (load[0] != load[1])
            flow.push_back({ ends, load[is_upward] - load[!is_upward], ends });
        if (next != uses.end() && std::get< 0 >(next->key) == std::get< 0 >(key)
            && std::get< 1 >(next->key) == std::get< 1 >(key))
            continue;
        vertices.reset(problem.block.size());
        flow_decomposition< vertex_pair >(std::exchange(flow, {}), vertices)
            .for_each_path(problem,
                [&](const std::vector< vertex_pair >& steps, amount count)
                {
                    course.assign(1, steps.front().source);
                    for (const vertex_pair e : steps)
                        course.push_back(e.target);
                    merged.add(course, count);
                });
    }
    return merged;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
