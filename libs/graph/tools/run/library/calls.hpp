// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_LIBRARY_CALLS_HPP
#define MADER_RUN_LIBRARY_CALLS_HPP

#include "run/context.hpp"
#include "run/solve.hpp"

// The problems that are calls of their own to the library. This folder is
// compiled as one unit, so that they share its engines with the network.

namespace mader
{

using solver = answer(const context&, const solve_options&, search_control);

// The most vertex-disjoint paths, and nothing more. A network would number and
// store every edge, which takes several times the memory.
solver solve_plain;

// Vertex-disjoint paths whose ends are chosen by a start, a cover or weights.
solver solve_with_chosen_ends;

solver solve_multiway_cut;

// Odd and non-zero paths.
solver solve_labelled;

// The paths have their edges.
void check_labelled(const context& task, const answer& claimed);

} // namespace mader

#endif
