// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_VERIFY_HPP
#define MADER_RUN_VERIFY_HPP

#include "run/context.hpp"

#include <string>
#include <vector>

namespace mader
{

// The first false claim of an answer, if it makes one. It gives the paths their
// edges. A structure, a cover and weights come with no proof, so they are
// solved again and compared. So is a least length whose proof is left out.
fault find_fault(const context& task, answer& claimed);

// The part of that for a structure, a cover and weights.
fault check_matroid(const context& task, const answer& claimed);

fault find_repeat(
    const context& task, std::vector< vertex > list, const std::string& title);

} // namespace mader

#endif
