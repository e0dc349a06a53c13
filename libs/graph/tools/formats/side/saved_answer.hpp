// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_SIDE_SAVED_ANSWER_HPP
#define MADER_FORMATS_SIDE_SAVED_ANSWER_HPP

#include "formats/common/options.hpp"
#include "model/answer.hpp"
#include "model/instance.hpp"
#include "text/input.hpp"

namespace mader
{

// Asks `options` for the directions, labels, lengths and capacities that the
// result was made with. This needs no graph. Two results that give the same
// text can be checked on one reading of the graph.
std::string read_saved_problem(const input& in, graph_options& options);

// Reads what --json wrote for `problem`, passing over keys that it does not
// know. It checks the names and the form, but not that the answer is right.
// `problem` was read with the options of read_saved_problem(). If the result
// names its own ends, they become the terminals.
answer read_saved_answer(const input& in, instance& problem);

// Reads the paths' vertices alone, so the rest may be absent or out of date.
std::vector< counted_path > read_saved_paths(
    const input& in, const instance& problem);

} // namespace mader

#endif
