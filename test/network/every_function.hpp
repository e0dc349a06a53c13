// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_NETWORK_EVERY_FUNCTION_HPP
#define MADER_TEST_NETWORK_EVERY_FUNCTION_HPP

#include <boost/graph/mader/capacities.hpp>
#include <boost/graph/mader/delta_matroid.hpp>
#include <boost/graph/mader/edge_disjoint.hpp>
#include <boost/graph/mader/extend_packing.hpp>
#include <boost/graph/mader/hitting_set.hpp>
#include <boost/graph/mader/matroid.hpp>
#include <boost/graph/mader/nonzero_paths.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>
#include <boost/graph/mader/path_edges.hpp>
#include <boost/graph/mader/short_paths.hpp>
#include <boost/graph/mader/structure.hpp>
#include <boost/graph/mader/t_path_packing.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <cstddef>
#include <vector>

namespace mader_test
{

/// The sizes that all the solvers find, given the `optional` arguments.
/// `numbers` serves as blocks, as terminal marks and as weights.
template < class Graph, class Map, class... Optional >
std::vector< std::size_t > solve_every_problem(
    const Graph& g, Map numbers, const Optional&... optional)
{
    using vertex = typename boost::graph_traits< Graph >::vertex_descriptor;
    const std::vector< vertex > nothing;
    const boost::mader_path_list< vertex > no_paths;
    const boost::static_property_map< int > one(1);
    return { boost::mader_s_path_packing(g, numbers, optional...).size(),
        boost::t_path_packing(g, numbers, optional...).size(),
        boost::openly_disjoint_s_path_packing(g, numbers, optional...).size(),
        boost::openly_disjoint_t_path_packing(g, numbers, optional...).size(),
        boost::edge_disjoint_s_path_packing(g, numbers, optional...).size(),
        boost::edge_disjoint_t_path_packing(g, numbers, optional...).size(),
        boost::s_path_hitting_set(g, numbers, optional...).packing.size(),
        boost::s_path_structure(g, numbers, optional...).packing().size(),
        boost::extend_s_path_packing(g, numbers, no_paths, optional...).size(),
        boost::weighted_s_path_packing(g, numbers, numbers, optional...).size(),
        boost::covering_s_path_packing(g, numbers, nothing, optional...)
            .packing.size(),
        boost::constrained_s_path_packing(
            g, numbers, nothing, nothing, optional...)
            .packing.size(),
        boost::odd_path_packing(g, numbers, optional...).size(),
        boost::odd_path_hitting_set(g, numbers, optional...).packing.size(),
        boost::capacitated_s_path_packing(g, numbers, one, optional...).size(),
        boost::short_s_path_packing(g, numbers, one, optional...).size() };
}

/// Whether all the verifiers accept the answers to a graph of disjoint edges.
template < class Graph, class Map >
bool verify_every_answer(const Graph& g, Map block)
{
    const auto structure = boost::s_path_structure(g, block);
    const auto& paths = structure.packing().paths();
    const auto& proof = structure.packing().certificate();
    const auto edges = boost::s_path_edges(g, paths);
    const auto odd = boost::odd_path_packing(g, block);
    const auto halves = boost::half_integral_s_path_packing(g, block);
    return structure.always_covered_map()[paths[0][0]]
        && boost::verify_s_path_packing(g, block, paths, proof)
        && boost::verify_openly_disjoint_s_path_packing(g, block, paths, proof)
        && boost::verify_edge_disjoint_s_path_packing(g, block, edges, proof)
        && boost::verify_odd_path_packing(g, block, edges, odd.certificate())
        && boost::verify_half_integral_s_path_packing(
            g, block, halves.paths(), halves.certificate())
        && boost::s_path_delta_matroid(g, block).rank() == 2 * paths.size()
        && boost::is_s_path_hitting_set(
            g, block, *boost::s_path_hitting_set(g, block).vertices);
}

} // namespace mader_test

#endif
