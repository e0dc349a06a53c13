// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_LOAD_QUESTION_HPP
#define MADER_RUN_LOAD_QUESTION_HPP

#include "run/arguments.hpp"
#include "run/command.hpp"

#include <memory>

namespace mader
{

// The question of the flags, and of the files that they name. Its ends, from
// --from and --to or from a flow problem, go to `wanted.solving` and become the
// terminals. A start, a cover and weights go there too.
std::shared_ptr< const question > load_question(
    instance& problem, request& wanted, const console& io);

} // namespace mader

#endif
