// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_ARCS_HPP
#define MADER_FORMATS_COMMON_ARCS_HPP

#include "model/instance.hpp"

#include <initializer_list>
#include <vector>

// Pairs of opposite edges, among those whose direction is one of `ways`. An
// edge is in at most one pair, and a loop in none.

namespace mader
{

using direction_set = std::initializer_list< direction >;

std::size_t count_opposites(const std::vector< edge >& edges,
    const std::vector< direction >& directions, direction_set ways);

// Drops the later edge of each pair, with its attributes. Returns how many.
std::size_t merge_opposites(instance& graph, direction_set ways);

} // namespace mader

#endif
