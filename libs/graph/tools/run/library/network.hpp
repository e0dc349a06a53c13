// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_LIBRARY_NETWORK_HPP
#define MADER_RUN_LIBRARY_NETWORK_HPP

#include "run/context.hpp"
#include "run/solve.hpp"

#include <memory>

namespace mader
{

// The library's network with the maps of a question, for either type of length.
class network
{
public:
    network() = default;
    network(const network&) = default;
    network& operator=(const network&) = delete;
    virtual ~network() = default;

    // For another thread.
    virtual std::unique_ptr< network > copy() const = 0;

    // With the hitting set and the structure, but no cover or weights.
    virtual answer solve(const solve_options& options, search_control control)
        = 0;

    // Checks the paths, which have their edges, and the proofs of their number
    // and their length.
    virtual fault check(const answer& claimed) = 0;
};

// `task` must outlive it.
std::unique_ptr< network > make_network(const context& task);

} // namespace mader

#endif
