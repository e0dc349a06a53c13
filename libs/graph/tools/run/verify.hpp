// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_VERIFY_HPP
#define MADER_RUN_VERIFY_HPP

#include "run/context.hpp"

#include <optional>
#include <string>
#include <vector>

namespace mader
{

// The first false claim of an answer, if it makes one. It gives the paths their
// edges.
optional_text find_fault(const context& task, answer& claimed);

// Its parts, which throw false_claim. The paths and their proofs have been
// checked.

void check_multiway_cut(const context& task, const answer& claimed);

// A structure, a cover, weights and what is critical come with no proof, so
// they are solved again and compared.
void check_by_solving(const context& task, const answer& claimed);

// The list in order. A repeat is a false claim.
vertex_list distinct(
    const context& task, vertex_list list, const std::string& title);

// No sum of finite capacities comes near that of an unlimited one.
__extension__ using wide_count = unsigned __int128;

inline wide_count widened(std::int64_t capacity)
{
    return capacity == no_limit ? wide_count { 1 } << 95U
                                : static_cast< wide_count >(capacity);
}

} // namespace mader

#endif
