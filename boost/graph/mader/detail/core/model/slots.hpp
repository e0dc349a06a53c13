// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_SLOTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_SLOTS_HPP

#include <boost/graph/mader/detail/core/model/instance.hpp>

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

/// Vertex v owns the slots 2v and 2v + 1. A terminal uses only the first.
enum class slot_id : std::uint32_t
{
    none = UINT32_MAX
};

constexpr slot_id slot_of(vertex_id v, unsigned side)
{
    return static_cast< slot_id >(2 * number(v) + side);
}
constexpr vertex_id owner(slot_id s)
{
    return static_cast< vertex_id >(number(s) / 2);
}
constexpr unsigned side_of(slot_id s) { return number(s) % 2; }
constexpr slot_id sibling(slot_id s)
{
    return static_cast< slot_id >(number(s) ^ 1);
}

/// Lists linked paths, each from its lower end, and sorted by that. `starts`
/// has the slots by which they leave those ends, in order, and may have the
/// other ends too. `step` gives the slot that leaves the next vertex, or
/// `none`.
template < class Step >
path_list trace_paths(
    std::size_t vertex_count, const buffer< slot_id >& starts, Step step)
{
    std::vector< vertex_id > items;
    std::vector< std::size_t > ends;
    items.reserve(2 * starts.size());
    ends.reserve(starts.size());
    id_vector< vertex_id, bool > listed(vertex_count, false);
    for (const slot_id start : starts)
        if (!listed[owner(start)])
        {
            for (slot_id s = start; s != slot_id::none; s = step(s))
                items.push_back(owner(s));
            listed[items.back()] = true;
            ends.push_back(items.size());
        }
    return path_list_access::make(std::move(items), std::move(ends));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
