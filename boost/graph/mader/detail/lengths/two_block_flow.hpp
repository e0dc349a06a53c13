// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_BLOCK_FLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_BLOCK_FLOW_HPP

#include <boost/graph/mader/detail/lengths/network.hpp>

#include <boost/optional/optional.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// The network whose flows are the packings, if no component has more than two
/// blocks. In each component, one block's terminals are the sources.
inline optional< network > two_block_network(const instance& problem)
{
    network gates(problem.block.size(), gate {});
    buffer< vertex_id > queue;
    for (const vertex_id first : problem.graph.vertices())
    {
        if (!problem.is_terminal(first) || !gates[first].is_closed())
            continue;
        block_id sinks = block_id::none;
        gates[first] = { 0, 1 };
        queue.assign(1, first);
        for (std::size_t next = 0; next != queue.size(); ++next)
            for (const vertex_id w : problem.graph.neighbours(queue[next]))
            {
                if (!gates[w].is_closed())
                    continue;
                const block_id b = problem.block[w];
                const bool is_source = b == problem.block[first];
                const bool is_sink = b != block_id::none && !is_source;
                if (is_sink && sinks != block_id::none && sinks != b)
                    return none;
                sinks = is_sink ? b : sinks;
                gates[w] = { !is_source, !is_sink };
                queue.push_back(w);
            }
    }
    return gates;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
