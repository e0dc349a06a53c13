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

// The most vertex-disjoint paths, and nothing more. A network would number and
// store every edge, which takes several times the memory.
answer solve_plain(
    const context& task, const solve_options& options, search_control control);

// Odd and non-zero paths.
answer solve_labelled(
    const context& task, const solve_options& options, search_control control);

// The paths have their edges.
void check_labelled(const context& task, const answer& claimed);

// Vertex-disjoint paths whose ends are chosen by a start, a cover or weights.
answer solve_with_chosen_ends(
    const context& task, const solve_options& options, search_control control);

answer solve_multiway_cut(
    const context& task, const solve_options& options, search_control control);

} // namespace mader

#endif
