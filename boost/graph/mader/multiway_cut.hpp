// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_MULTIWAY_CUT_HPP
#define BOOST_GRAPH_MADER_MULTIWAY_CUT_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/network/import_maps.hpp>
#include <boost/graph/mader/detail/network/one_question.hpp>
#include <boost/graph/mader/detail/structure/hitting_set.hpp>
#include <boost/graph/mader/network.hpp>
#include <boost/optional/optional.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{

/// What `multiway_cut` found.
template < class Vertex, class Edge, class Block > struct mader_multiway_cut
{
    /// Non-terminals that separate all blocks, in index order. None can be left
    /// out. Disengaged after an early stop, and then the next three are empty.
    optional< std::vector< Vertex > > vertices;

    /// Their total weight. With k blocks it is at most 2 - 2/k times
    /// `lower_bound`.
    std::uint64_t weight = 0;

    /// An optimal solution of the linear program gives these vertices 1, these
    /// a half, and all others 0.
    std::vector< Vertex > ones;
    std::vector< Vertex > halves;

    /// The value of the linear program. No cut is lighter. It is half of
    /// `packing.size()`, rounded down if a `double` cannot hold that.
    double lower_bound = 0;

    /// Its proof: paths of which each non-terminal carries at most twice its
    /// weight.
    mader_result< Vertex, Edge, Block, std::intmax_t > packing;
};

namespace detail
{
namespace mader
{
template < class Graph, class BlockMap >
using multiway_cut_for = mader_multiway_cut< vertex_of< Graph >,
    edge_of_graph< Graph >, value_of< BlockMap > >;

inline void require_no_adjacent_blocks(const instance& problem)
{
    for (const vertex_id v : problem.graph.vertices())
        for (const vertex_id w : problem.graph.neighbours(v))
            if (problem.is_terminal(v) && problem.is_terminal(w)
                && problem.block[v] != problem.block[w])
                BOOST_THROW_EXCEPTION(
                    std::invalid_argument("no cut separates the terminals "
                        + std::to_string(number(v)) + " and "
                        + std::to_string(number(w))
                        + ", which are adjacent and in different blocks"));
}

/// The cut, and the counted vertices of all regions but the heaviest: Garg,
/// Vazirani and Yannakakis' rounding. The heavy ones are the first to be given
/// up.
inline std::vector< vertex_id > round_to_cut(const instance& problem,
    const capacity_map< vertex_id >& weight, const placement& counted)
{
    std::vector< wide_int > of_region(problem.block_count + 1, 0);
    for (const vertex_id v : counted.ids())
        if (is_region(counted[v]))
            of_region[number(counted[v])] += weight[v];
    const auto heaviest
        = place(std::max_element(of_region.begin(), of_region.end())
            - of_region.begin());
    std::vector< vertex_id > candidates;
    for (const vertex_id v : counted.ids())
        if (counted[v] != place::nowhere && counted[v] != heaviest)
            candidates.push_back(v);
    std::stable_sort(candidates.begin(), candidates.end(),
        [&](vertex_id v, vertex_id w) { return weight[v] > weight[w]; });
    return minimal_subset(problem, candidates);
}

template < class Call, class BlockMap, class WeightMap >
auto cut_apart(Call& call, BlockMap block, WeightMap weight_map)
{
    const auto& view = call.view;
    auto net = mader::network_of(view);
    const auto query
        = mader::query_of(view, block, mader_disjoint::vertex, call.options);
    net.pose(query);
    const instance& problem = net.problem;
    mader::require_no_adjacent_blocks(problem);
    const auto weight = mader::import_vertex_values(
        view, weight_map, to_capacity { "weight" });
    auto capacities = std::make_shared< capacity_map< vertex_id > >();
    for (const vertex_id v : view.ids())
        capacities->add(problem.is_terminal(v) || (*weight)[v] == unlimited
                ? unlimited
                : 2 * (std::min)((*weight)[v], too_many_paths - 1));
    net.problem.vertex_capacities = std::move(capacities);

    multiway_cut_for< typename Call::graph_type, BlockMap > result;
    result.packing = net.solve(query, call.visitor);
    auto twice = static_cast< double >(result.packing.size());
    if (static_cast< std::uint64_t >(twice) > result.packing.size())
        twice = std::nextafter(twice, 0.0);
    result.lower_bound = twice / 2;
    if (!result.packing.is_maximum())
        return result;
    // The vertices that the certificate counts keep their places.
    const network_solution& answer
        = *result_access::solution_on(net.table.get(), result.packing);
    certificate proof = answer.proof;
    proof.make_whole(view.size());
    placement counted(view.size(), place::nowhere);
    for (const counted_item& x : *answer.counted)
        if (x.vertex != vertex_id::none)
            counted[x.vertex] = proof.places[x.vertex];
    for (const vertex_id v : view.ids())
    {
        if (view.contains(v) && !problem.is_terminal(v) && (*weight)[v] == 0)
            counted[v] = place::cut;
        if (counted[v] != place::nowhere)
            (counted[v] == place::cut ? result.ones : result.halves)
                .push_back(view.descriptor(v));
    }
    const std::vector< vertex_id > cut
        = mader::round_to_cut(problem, *weight, counted);
    for (const vertex_id v : cut)
        result.weight += (*weight)[v];
    if (wide_int(result.weight) * problem.block_count
        > wide_int(result.packing.size()) * (wide_int(problem.block_count) - 1))
        mader::internal_error("the multiway cut is too heavy");
    result.vertices = mader::export_vertices(view, cut);
    return result;
}
} // namespace mader
} // namespace detail

/// Finds non-terminals that separate all blocks. With k blocks their weight is
/// within 2 - 2/k of the least, so with two it is the least.
///
/// `weight` maps the vertices to integers. The maximum of their type marks a
/// vertex that may not be cut. The optional arguments are those of
/// `mader_s_path_packing`.
///
/// Throws `std::invalid_argument` if a weight is negative or terminals of two
/// blocks are adjacent, and `std::domain_error` if no vertex of some path may
/// be cut.
template < class Graph, class BlockMap, class WeightMap,
    class Options = mader_options, class... Rest,
    std::enable_if_t< detail::mader::is_integer_map< WeightMap >::value,
        int > = 0 >
detail::mader::multiway_cut_for< Graph, BlockMap > multiway_cut(const Graph& g,
    BlockMap block, WeightMap weight, const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::cut_apart(call, block, weight);
}

/// The same where every weight is 1.
template < class Graph, class BlockMap, class Options = mader_options,
    class... Rest,
    std::enable_if_t<
        !detail::mader::is_integer_map< std::decay_t< Options > >::value
            && !std::is_array< Options >::value,
        int > = 0 >
detail::mader::multiway_cut_for< Graph, BlockMap > multiway_cut(
    const Graph& g, BlockMap block, const Options& options = {}, Rest... rest)
{
    return boost::multiway_cut(
        g, block, static_property_map< int >(1), options, std::move(rest)...);
}

} // namespace boost

#endif
