// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_OUTPUT_MAP_HPP
#define MADER_OUTPUT_MAP_HPP

#include "model/instance.hpp"

#include <vector>

namespace mader
{

// A place on the page for every vertex, in points, from the coordinates of at
// least half of them. Empty if there are fewer.
std::vector< point > project(const instance& problem);

} // namespace mader

#endif
