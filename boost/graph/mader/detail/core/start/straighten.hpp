// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_START_STRAIGHTEN_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_START_STRAIGHTEN_HPP

#include <boost/graph/mader/detail/core/model/instance.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Cuts the detours out of paths that an auction has let wander. Each vertex
/// steps to the furthest of its path that it is next to.
inline path_list straighten(const compact_graph& g, const path_list& paths)
{
    const std::vector< vertex_id >& old = path_list_access::items(paths);
    std::vector< vertex_id > items;
    std::vector< std::size_t > ends;
    items.reserve(old.size());
    ends.reserve(paths.size());
    // Positions in `old`. Those of earlier paths are lower, so they never win.
    id_vector< vertex_id, std::uint32_t > position(g.vertex_count(), 0);
    std::uint32_t end = 0;
    for (const auto& path : paths)
    {
        std::uint32_t at = end;
        end += static_cast< std::uint32_t >(path.size());
        for (std::uint32_t i = at; i != end; ++i)
            position[old[i]] = i;
        while (at != end)
        {
            items.push_back(old[at++]);
            for (const vertex_id w : g.neighbours(items.back()))
                at = (std::max)(at, position[w]);
        }
        ends.push_back(items.size());
    }
    return path_list_access::make(std::move(items), std::move(ends));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
