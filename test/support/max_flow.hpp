// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_SUPPORT_MAX_FLOW_HPP
#define MADER_TEST_SUPPORT_MAX_FLOW_HPP

#include "problem.hpp"

#include <boost/graph/edmonds_karp_max_flow.hpp>

namespace mader_test
{

/// BGL's maximum flow, where each arc has capacity one.
inline std::size_t unit_max_flow(
    const edge_list& arcs, std::size_t source, std::size_t sink)
{
    using namespace boost;
    using arc = adjacency_list_traits< vecS, vecS, directedS >::edge_descriptor;
    using arc_data = property< edge_capacity_t, int,
        property< edge_residual_capacity_t, int,
            property< edge_reverse_t, arc > > >;
    adjacency_list< vecS, vecS, directedS, no_property, arc_data > network(
        (std::max)(source, sink) + 1);
    for (const auto& a : arcs)
        if (a.first != a.second)
        {
            const arc forward = add_edge(a.first, a.second, 1, network).first;
            const arc backward = add_edge(a.second, a.first, 0, network).first;
            put(edge_reverse, network, forward, backward);
            put(edge_reverse, network, backward, forward);
        }
    return static_cast< std::size_t >(
        edmonds_karp_max_flow(network, source, sink));
}

} // namespace mader_test

#endif
