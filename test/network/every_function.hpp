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
#include <boost/graph/mader/multiway_cut.hpp>
#include <boost/graph/mader/network.hpp>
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
/// `marks` serves as blocks, as terminal marks and as weights. The graph has
/// two paths or more, of which the first is kept and the last loses an end.
template < class Graph, class Map, class... Optional >
std::vector< std::size_t > solve_every_problem(
    const Graph& g, Map marks, const Optional&... optional)
{
    using vertex = typename boost::graph_traits< Graph >::vertex_descriptor;
    const auto known = boost::mader_s_path_packing(g, marks).paths();
    const std::vector< std::vector< vertex > > start
        = { { known.front().begin(), known.front().end() } };
    const std::vector< vertex > wanted
        = { known.front().front(), known.front().back() };
    const std::vector< vertex > avoided = { known.back().back() };
    const boost::static_property_map< int > two(2);
    return { boost::mader_s_path_packing(g, marks, optional...).size(),
        boost::t_path_packing(g, marks, optional...).size(),
        boost::openly_disjoint_s_path_packing(g, marks, optional...).size(),
        boost::openly_disjoint_t_path_packing(g, marks, optional...).size(),
        boost::edge_disjoint_s_path_packing(g, marks, optional...).size(),
        boost::edge_disjoint_t_path_packing(g, marks, optional...).size(),
        boost::s_path_hitting_set(g, marks, optional...).packing.size(),
        boost::s_path_structure(g, marks, optional...).packing().size(),
        boost::extend_s_path_packing(g, marks, start, optional...).size(),
        boost::weighted_s_path_packing(g, marks, marks, optional...).size(),
        boost::covering_s_path_packing(g, marks, wanted, optional...)
            .packing.size(),
        boost::constrained_s_path_packing(
            g, marks, wanted, avoided, optional...)
            .packing.size(),
        boost::odd_path_packing(g, marks, optional...).size(),
        boost::odd_path_hitting_set(g, marks, optional...).packing.size(),
        boost::capacitated_s_path_packing(g, marks, two, optional...).size(),
        boost::short_s_path_packing(g, marks, two, optional...).size() };
}

/// Whether all the verifiers accept the answers to a graph of disjoint edges.
template < class Graph, class Map >
bool verify_every_answer(const Graph& g, Map block)
{
    const auto structure = boost::s_path_structure(g, block);
    const auto& courses = structure.packing().paths();
    const auto& proof = structure.packing().certificate();
    const auto edges = boost::s_path_edges(g, courses);
    const auto odd = boost::odd_path_packing(g, block);
    const auto halves = boost::half_integral_s_path_packing(g, block);
    const auto routes = boost::short_s_path_packing(
        g, block, boost::static_property_map< double >(0.5));
    auto net = boost::make_mader_network(g);
    typename decltype(net)::template query_type<> question;
    question.add_terminals(g, block);
    const auto answer = net.solve(question);
    return structure.always_covered_map()[courses[0][0]]
        && net.verify(question, answer)
        && net.verify(question, routes.paths(), routes.certificate())
        && boost::verify_s_path_packing(
            g, block, answer.paths(), answer.certificate())
        && boost::verify_s_path_packing(
            g, block, routes.paths(), routes.certificate())
        && boost::extend_s_path_packing(g, block, routes.paths()).size()
        == courses.size()
        && boost::s_path_edges(g, halves.paths()).size() == 2 * courses.size()
        && boost::verify_s_path_packing(g, block, courses, proof)
        && boost::verify_openly_disjoint_s_path_packing(
            g, block, courses, proof)
        && boost::verify_edge_disjoint_s_path_packing(g, block, edges, proof)
        && boost::verify_odd_path_packing(g, block, edges, odd.certificate())
        && boost::verify_half_integral_s_path_packing(
            g, block, halves.paths(), halves.certificate())
        && boost::s_path_delta_matroid(g, block).rank() == 2 * courses.size()
        && boost::is_s_path_hitting_set(
            g, block, *boost::s_path_hitting_set(g, block).vertices);
}

} // namespace mader_test

#endif
