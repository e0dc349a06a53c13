// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_SUBPROBLEM_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_SUBPROBLEM_HPP

#include <boost/graph/mader/detail/lengths/arc_lengths.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{
namespace weighted
{

/// Whether the packing uses the edge from a terminal to a non-terminal.
struct decision
{
    vertex_id terminal;
    vertex_id next;
    bool is_used;
};

/// The packings that agree with some decisions. Where an edge is used, its
/// terminal moves along it, and must then be covered.
struct subproblem
{
    subproblem(const instance& problem, const arc_lengths& lengths,
        const std::vector< decision >& decisions)
        : arcs(lengths)
        , block(problem.block)
        , block_count(problem.block_count)
        , is_forced(block.size(), false)
    {
        is_open.reserve(arcs.lengths.size());
        for (const units length : arcs.lengths)
            is_open.push_back(length < too_long);
        for (const decision& d : decisions)
        {
            for (const vertex_id& w : arcs.graph.neighbours(d.terminal))
                if ((d.is_used || w == d.next)
                    && is_open[arcs.graph.position(&w)])
                {
                    close(d.terminal, w);
                    close(w, d.terminal);
                }
            if (!d.is_used)
                continue;
            used_length += arcs.between(d.terminal, d.next);
            block[d.next] = std::exchange(block[d.terminal], block_id::none);
            is_forced[d.next] = true;
            is_forced[d.terminal] = false;
        }
    }

    bool is_terminal(vertex_id v) const { return block[v] != block_id::none; }

    const arc_lengths& arcs;
    id_vector< vertex_id, block_id > block;
    std::size_t block_count;
    id_vector< vertex_id, bool > is_forced;
    /// For each entry of the graph's rows.
    buffer< bool > is_open;
    /// The total of the edges that are decided to be used.
    units used_length = 0;

private:
    void close(vertex_id u, vertex_id v)
    {
        for (const vertex_id& w : arcs.graph.neighbours(u))
            if (w == v)
                is_open[arcs.graph.position(&w)] = false;
    }
};

} // namespace weighted
} // namespace mader
} // namespace detail
} // namespace boost

#endif
