// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_PATH_EDGES_HPP
#define MADER_RUN_PATH_EDGES_HPP

#include "run/context.hpp"

namespace mader
{

// Gives each step of each path the edge that a list of vertices stands for: the
// shortest one that has the step's label and is not yet full. If all are full
// it is the last one again, and a verifier can object to that. A step that no
// edge fits is a false claim. The edges have no capacities or directions.
void assign_edges(const context& task, answer& result);

} // namespace mader

#endif
