// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_PAIRS_HPP
#define MADER_RUN_PAIRS_HPP

#include "formats/side/pairs.hpp"
#include "run/arguments.hpp"
#include "run/command.hpp"
#include "run/context.hpp"

#include <iosfwd>
#include <string>
#include <vector>

namespace mader
{

// Answers the rows of the file `file_name` on all cores, and writes the answers
// to `out` in the rows' order. A row that fails gets a message instead.
exit_status answer_pairs(const context& task,
    const std::vector< pair_row >& rows, const std::string& file_name,
    const request& wanted, std::ostream& out, const console& io);

// For every two sites, both ways round if the graph is directed. The weakest
// come first.
std::vector< pair_count > count_all_pairs(
    const context& task, const vertex_list& sites, std::size_t memory_limit);

} // namespace mader

#endif
