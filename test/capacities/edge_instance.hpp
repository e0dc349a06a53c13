// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_CAPACITIES_EDGE_INSTANCE_HPP
#define MADER_TEST_CAPACITIES_EDGE_INSTANCE_HPP

#include "support/problem.hpp"

#include <boost/graph/mader/detail/capacities/loads.hpp>
#include <boost/graph/mader/detail/verify/verifier.hpp>
#include <boost/test/unit_test.hpp>

#include <memory>

namespace mader_test
{

/// The edge-disjoint problem, as the engines take it.
inline boost::detail::mader::capacitated_instance by_edges(const problem& p)
{
    using namespace boost::detail::mader;
    capacitated_instance result;
    static_cast< instance& >(result) = p.to_instance(true);
    for (const vertex_id v : result.graph.vertices())
        result.terminals.push_back_if(v, result.is_terminal(v));
    result.disjoint = boost::mader_disjoint::edge;
    return result;
}

inline void require_edge_disjoint(
    const boost::detail::mader::capacitated_instance& original,
    const boost::detail::mader::arc_paths& found)
{
    using namespace boost::detail::mader;
    workspace space;
    BOOST_REQUIRE(!check_paths(original, found, capacity_loads(original, space))
                       .is_fault());
}

} // namespace mader_test

#endif
