// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_ARCS_HPP
#define MADER_FORMATS_COMMON_ARCS_HPP

#include "model/instance.hpp"

#include <array>
#include <functional>
#include <initializer_list>
#include <optional>
#include <utility>
#include <vector>

// Pairs of opposite edges, among those whose direction is one of `ways`. An
// edge is in at most one pair, and a loop in none.

namespace mader
{

using direction_set = std::initializer_list< direction >;

// Marks the later edge of each pair.
std::vector< bool > find_repeats(const std::vector< edge >& edges,
    const std::vector< direction >& directions, direction_set ways);

std::size_t count_opposites(const std::vector< edge >& edges,
    const std::vector< direction >& directions, direction_set ways);

using edge_value = std::pair< std::uint64_t, std::int64_t >;

// The pairs whose two edges also have the same value.
struct pairing
{
    std::vector< bool > is_repeat;

    // Two opposite edges that are in no pair, the earlier one first.
    std::optional< std::array< edge_id, 2 > > conflict;
};

pairing pair_by_value(const instance& graph, direction_set ways,
    const std::function< edge_value(edge_id) >& value_of);

template < typename T >
void drop_marked(std::vector< T >& items, const std::vector< bool >& marks)
{
    std::size_t kept = 0;
    for (std::size_t i = 0; i < items.size(); ++i)
        if (!marks[i])
            items[kept++] = items[i];
    items.resize(kept);
}

} // namespace mader

#endif
