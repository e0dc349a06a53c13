// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_INPUT_FLAGS_HPP
#define MADER_RUN_INPUT_FLAGS_HPP

#include "formats/common/options.hpp"
#include "run/flag_values.hpp"

// The flags that say how files are to be read.

namespace mader
{

// Leaves out what depends on the question.
graph_options read_reading_flags(const flag_values& flags);

} // namespace mader

#endif
