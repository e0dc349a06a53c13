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

constexpr unsigned help_width = 80;

// The value of a flag, as the help calls it.
inline boost::program_options::value_semantic* takes(const char* what)
{
    return boost::program_options::value< std::string >()->value_name(what);
}

boost::program_options::options_description reading_flags();

// Leaves out what depends on the question.
graph_options read_reading_flags(const flag_values& flags);

} // namespace mader

#endif
