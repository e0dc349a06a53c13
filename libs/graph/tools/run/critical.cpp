// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/critical.hpp"

#include <boost/range/algorithm_ext/push_back.hpp>

#include <deque>
#include <unordered_set>

namespace mader
{
namespace
{

// All that the paths use, in parts that are critical as a whole or not at all:
// a vertex, or edges in series with the vertices between them. The ends come
// first, since they are often critical, and the rest seldom.
std::deque< vertices_and_edges > candidates(const graph& g, const answer& found)
{
    std::deque< vertices_and_edges > parts;
    std::unordered_set< vertex > seen;
    std::unordered_set< edge_id > seen_edges;
    for (const auto& [vertices, edges, count] : found.paths)
    {
        for (const vertex v : { vertices.front(), vertices.back() })
            if (seen.insert(v).second)
                parts.push_front({ { v }, {} });
        for (std::size_t i = 0; i < edges.size(); ++i)
        {
            // Its ends have then been seen too.
            if (!seen_edges.insert(edges[i]).second)
                continue;
            const vertex v = vertices[i];
            if (i != 0 && out_degree(v, g) == 2)
                parts.back().vertices.push_back(v);
            else
                parts.emplace_back();
            parts.back().edges.push_back(edges[i]);
            if (const vertex next = vertices[i + 1];
                out_degree(next, g) != 2 && seen.insert(next).second)
                parts.push_back({ { next }, {} });
        }
    }
    return parts;
}

void append(vertices_and_edges& all, const vertices_and_edges& more)
{
    boost::push_back(all.vertices, more.vertices);
    boost::push_back(all.edges, more.edges);
}

} // namespace

// If a batch can be spared, so can each part of it. So the batch doubles while
// that goes well, and a long stretch with a way round it takes few trials.
std::optional< vertices_and_edges > find_critical(const graph& g,
    const answer& found, search_control control,
    const std::function< bool(const vertices_and_edges&) >& can_spare)
{
    const auto parts = candidates(g, found);
    vertices_and_edges critical;
    for (std::size_t next = 0, size = 1; next < parts.size();)
    {
        vertices_and_edges batch;
        size = (std::min)(size, parts.size() - next);
        for (std::size_t i = 0; i < size; ++i)
            append(batch, parts[next + i]);
        if (can_spare(batch))
            next += std::exchange(size, 2 * size);
        else if (size > 1)
            size /= 2;
        else
            append(critical, parts[next++]);
        if (control.should_stop())
            return std::nullopt;
    }
    return critical.normalise();
}

} // namespace mader
