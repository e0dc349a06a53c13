// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_COMMAND_HPP
#define MADER_RUN_COMMAND_HPP

#include "run/monitor.hpp"

#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

namespace mader
{

enum exit_status : int
{
    exit_solved = 0,
    exit_bad_input = 1, // or any other failure to deliver an answer
    exit_bad_usage = 2,
    exit_interrupted = 130 // as a shell reports Ctrl-C
};

struct console
{
    std::istream& in;
    std::ostream& out;
    std::ostream& err;
    std::optional< monitor::duration > progress_interval; // none: no progress
    bool shares_terminal = false; // so progress must make room for `out`
};

// The whole command. `arguments` leaves out the program's name.
exit_status run(const std::vector< std::string >& arguments, const console& io);

} // namespace mader

#endif
