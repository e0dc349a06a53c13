// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_HELP_HPP
#define MADER_RUN_HELP_HPP

#include <boost/program_options/options_description.hpp>

#include <string>

namespace mader
{

std::string help_text();

// Those that the help lists, so that the two cannot differ.
boost::program_options::options_description all_flags();

} // namespace mader

#endif
