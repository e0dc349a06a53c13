// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_READ_TRAILS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_READ_TRAILS_HPP

#include <boost/graph/mader/detail/capacities/trails/trail_packing.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The trails from `starts`, without their detours.
inline arc_paths simple_paths(const capacitated_instance& problem,
    const numbered_edges& arcs, const trail_packing& packing,
    const buffer< arc_id >& starts)
{
    std::vector< arc_id > items;
    std::vector< std::size_t > ends;
    ends.reserve(starts.size());
    id_vector< vertex_id, bool > is_passed(problem.block.size(), false);
    for (const arc_id start : starts)
    {
        const std::size_t begun = items.size();
        for (arc_id a = start; a != arc_id::none; a = packing.next(a))
            if (!std::exchange(is_passed[arcs.head(a)], true))
                items.push_back(a);
            else
                for (; arcs.head(items.back()) != arcs.head(a);
                     items.pop_back())
                    is_passed[arcs.head(items.back())] = false;
        for (std::size_t j = begun; j != items.size(); ++j)
            is_passed[arcs.head(items[j])] = false;
        ends.push_back(items.size());
    }
    return path_list_access::make(std::move(items), std::move(ends));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
