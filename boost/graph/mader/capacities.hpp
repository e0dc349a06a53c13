// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_CAPACITIES_HPP
#define BOOST_GRAPH_MADER_CAPACITIES_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/network/import_maps.hpp>
#include <boost/graph/mader/detail/network/one_question.hpp>
#include <boost/graph/mader/packing.hpp>
#include <boost/graph/mader/verify.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Parallel edges add nothing here, so an arc may have more copies than its
/// reverse.
template < class View, class CapacityMap >
network_state< View > with_capacities(const View& view, CapacityMap capacity)
{
    network_state< View > net(
        view, mader::one_edge_each< View >(edge_table< View >::any_edge));
    net.problem.vertex_capacities
        = mader::import_vertex_values(view, capacity, to_capacity());
    return net;
}

} // namespace mader
} // namespace detail

/// Finds the most S-paths such that each vertex v, terminal or not, lies on at
/// most `capacity[v]` of them. Edges have no limit. The paths are simple, and
/// one that is used twice is listed twice.
///
/// The certificate's bound is the capacity of the cut, plus half the capacity
/// of the region vertices of each component, rounded down. A component of one
/// vertex counts nothing. The optional arguments are those of
/// `mader_s_path_packing`.
///
/// Throws `std::invalid_argument` for a negative capacity. Throws
/// `std::length_error` if the paths would have more than 2^25 vertices in all,
/// and more than four times as many as the graph.
template < class Graph, class BlockMap, class CapacityMap,
    class Options = mader_options, class... Rest >
detail::mader::packing_for< Graph, BlockMap > capacitated_s_path_packing(
    const Graph& g, BlockMap block, CapacityMap capacity,
    const Options& options = {}, Rest... rest)
{
    namespace impl = detail::mader;
    auto call = impl::make_call(g, options, std::move(rest)...);
    const std::size_t limit
        = (std::max)(std::size_t(1) << 25U, 4 * call.view.size());
    const auto result = impl::ask(impl::with_capacities(call.view, capacity),
        call, block, mader_disjoint::vertex, mader_goal::most, limit);
    std::uint64_t listed = 0;
    for (const auto& path : result.distinct_paths())
        listed += path.count() * path.size();
    if (listed > limit)
        BOOST_THROW_EXCEPTION(std::length_error(
            "the capacities are too large: the paths would have more than "
            + std::to_string(limit)
            + " vertices in all; lower the capacities, limit the number of "
              "paths, or ask a mader_network, which counts each distinct path "
              "(--counts in the mader command)"));
    return impl::packing_of(result);
}

/// The same where every capacity is 2. If each path counts a half, this is a
/// maximum fractional packing, of value `size() / 2.0`.
template < class Graph, class BlockMap, class Options = mader_options,
    class... Rest >
detail::mader::packing_for< Graph, BlockMap > half_integral_s_path_packing(
    const Graph& g, BlockMap block, const Options& options = {}, Rest... rest)
{
    return boost::capacitated_s_path_packing(
        g, block, static_property_map< int >(2), options, std::move(rest)...);
}

/// Checks that `paths`, a range of ranges of vertex descriptors, are simple
/// S-paths that respect the capacities. A certificate may follow, which must
/// then prove them the most, and then an index map, by position or by name.
template < class Graph, class BlockMap, class CapacityMap, class Paths,
    class... Rest >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_capacitated_s_path_packing(const Graph& g, BlockMap block,
    CapacityMap capacity, const Paths& paths, const Rest&... rest)
{
    return detail::mader::verify_on< mader_disjoint::vertex >(
        g,
        [&](const auto& view)
        { return detail::mader::with_capacities(view, capacity); },
        block, paths, rest...);
}

/// The same where every capacity is 2.
template < class Graph, class BlockMap, class Paths, class... Rest >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_half_integral_s_path_packing(
    const Graph& g, BlockMap block, const Paths& paths, const Rest&... rest)
{
    return boost::verify_capacitated_s_path_packing(
        g, block, static_property_map< int >(2), paths, rest...);
}

} // namespace boost

#endif
