// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_SOLVE_HPP
#define MADER_SOLVE_HPP

#include "answer.hpp"
#include "readers/instance.hpp"

#include <boost/graph/mader/options.hpp>

#include <optional>
#include <string>

// The one place where the command calls the library.

namespace mader
{

class monitor;

struct solve_options
{
    boost::mader_options library;
};

answer solve(
    const instance& problem, const solve_options& options, monitor& watcher);

// What is wrong with the paths or with the certificate, if anything is.
std::optional< std::string > find_fault(
    const instance& problem, const answer& claimed);

} // namespace mader

#endif
