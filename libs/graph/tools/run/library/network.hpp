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

// The library's network with the maps of a question, for either type of length
// and of graph.
class network
{
public:
    virtual ~network() = default;

    // For another thread.
    virtual std::unique_ptr< network > copy() const = 0;

    // With all that the options ask for, but no start, cover or weights.
    virtual answer solve(const solve_options& options, search_control control)
        = 0;

    // The most paths from each site to each, where none is a zone or an open
    // end with a limit. It is empty if some path has no limit.
    virtual std::vector< std::vector< std::size_t > > all_pairs(
        const vertex_list& sites)
        = 0;

    // Checks the paths, which have their edges, the proofs of their number and
    // their length, and that the hitting set meets every path.
    virtual void check(const answer& claimed) = 0;
};

// `task` must outlive it.
std::unique_ptr< network > make_network(const context& task);

} // namespace mader

#endif
