// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_LOAD_HPP
#define MADER_RUN_LOAD_HPP

#include "run/arguments.hpp"
#include "run/command.hpp"
#include "text/files.hpp"

#include <string>

// From the files that a request names to what they say.

namespace mader
{

text_file open_file(const std::string& name, const graph_options& options,
    const console& io, bool is_side_file = true);

// The graph, with the terminals of the terminals file if there is one.
instance load_instance(const request& wanted, const console& io);

} // namespace mader

#endif
