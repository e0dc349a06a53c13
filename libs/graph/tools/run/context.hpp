// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_CONTEXT_HPP
#define MADER_RUN_CONTEXT_HPP

#include "model/answer.hpp"
#include "run/graph.hpp"
#include "text/input.hpp"
#include "text/strings.hpp"

#include <memory>
#include <string>

namespace mader
{

// What a check throws at the first false claim of an answer.
using false_claim = error_of< struct answer >;

// What all searches and checks of one run share. They only read it.
struct context
{
    context(const instance& given, std::shared_ptr< const question > terms);

    const block_id* blocks() const { return problem.terminals.block_of.data(); }

    bool is_terminal(vertex v) const { return blocks()[v] != no_block; }

    std::string name(vertex v) const { return quote(problem.vertices[v]); }

    // The most paths on it, or `no_limit`.
    std::int64_t vertex_capacity(vertex v) const
    {
        return asked->capacity_at(v, is_terminal(v));
    }
    std::int64_t edge_capacity(edge_id e) const;

    // Whether another edge can take its place in a path.
    bool has_parallel(edge_id e) const;

    const instance& problem;
    std::shared_ptr< const question > asked;
    std::vector< bool > is_closed; // for each edge
    graph g; // the other edges, whatever their direction

    // For checks. A proof of length may need as much as its search did.
    std::size_t memory_limit = boost::mader_options().memory_limit;
};

} // namespace mader

#endif
