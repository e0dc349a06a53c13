// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_CAPACITIES_HPP
#define BOOST_GRAPH_MADER_CAPACITIES_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/capacities/capacity_import.hpp>
#include <boost/graph/mader/detail/capacities/copies/capacity_scaling.hpp>
#include <boost/graph/mader/detail/capacities/copies/copy_search.hpp>
#include <boost/graph/mader/packing.hpp>
#include <boost/graph/mader/verify.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Solves the plain problem on copies. The default engine stores their edges
/// only while those are few, for then its starts and its early proofs pay.
template < class Options > struct copy_engine
{
    Options options;

    std::size_t max_paths() const { return mader::in_full(options).max_paths; }

    solution solve(
        vertex_copies& copies, const path_list& start, observer& listener) const
    {
        const mader_options all = mader::in_full(options);
        const std::uint64_t edges = copies.edge_count();
        const std::uint64_t linear
            = copies.original().graph.edge_count() + copies.size();
        if (all.engine == mader_engine::blossom && edges > 4 * linear)
        {
            const instance& reduced = copies.without_edges();
            progress run(reduced, start, all.max_paths, listener);
            return copy_search(copies, reduced, start, run).run();
        }
        const std::uint64_t bytes = edges * sizeof(vertex_pair);
        if (edges > 4 * linear && bytes > all.memory_limit)
            BOOST_THROW_EXCEPTION(
                mader_memory_limit_exceeded(bytes, all.memory_limit));
        return mader::solve(copies.with_edges(edges), start, options, listener);
    }
};

template < class Call, class BlockMap, class CapacityMap >
packing_for< typename Call::graph_type, BlockMap > pack_with_capacities(
    Call& call, BlockMap block, CapacityMap capacity)
{
    using engine_type = copy_engine< decltype(call.options) >;

    const capacity_map capacities
        = mader::import_capacities(call.view, capacity);
    instance problem = mader::import_instance(call.view, block);
    typename Call::bridge_type events(call.view, problem.graph, call.visitor());
    const engine_type engine { call.options };
    solution answer = capacity_scaling< engine_type >(
        capacity_judge { problem, capacities }, engine, events)
                          .run();
    return mader::export_packing(
        call.view, block, std::move(problem), std::move(answer));
}

template < class Graph >
static_property_map< int, vertex_of< Graph > > capacity_two(const Graph&)
{
    return static_property_map< int, vertex_of< Graph > >(2);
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
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_with_capacities(call, block, capacity);
}

/// The same where every capacity is 2. If each path counts a half, this is a
/// maximum fractional packing, of value `size() / 2.0`.
template < class Graph, class BlockMap, class Options = mader_options,
    class... Rest >
detail::mader::packing_for< Graph, BlockMap > half_integral_s_path_packing(
    const Graph& g, BlockMap block, const Options& options = {}, Rest... rest)
{
    return boost::capacitated_s_path_packing(
        g, block, detail::mader::capacity_two(g), options, std::move(rest)...);
}

/// Checks that `paths`, a range of ranges of vertex descriptors, are simple
/// S-paths that respect the capacities. An index map may follow, by position or
/// by name.
template < class Graph, class BlockMap, class CapacityMap, class Paths,
    class... Index,
    class = typename detail::mader::unless_certificate< Index... >::type >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_capacitated_s_path_packing(const Graph& g, BlockMap block,
    CapacityMap capacity, const Paths& paths, const Index&... index)
{
    return detail::mader::verify_capacitated(
        g, block, capacity, paths, detail::mader::no_certificate(), index...);
}

/// Checks too that `certificate` proves them the most.
template < class Graph, class BlockMap, class CapacityMap, class Paths,
    class Vertex, class Block, class... Index >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_capacitated_s_path_packing(const Graph& g, BlockMap block,
    CapacityMap capacity, const Paths& paths,
    const mader_certificate< Vertex, Block >& certificate,
    const Index&... index)
{
    return detail::mader::verify_capacitated(
        g, block, capacity, paths, certificate, index...);
}

/// The same where every capacity is 2. A certificate may follow the paths, and
/// then an index map.
template < class Graph, class BlockMap, class Paths, class... Rest >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_half_integral_s_path_packing(
    const Graph& g, BlockMap block, const Paths& paths, const Rest&... rest)
{
    return boost::verify_capacitated_s_path_packing(
        g, block, detail::mader::capacity_two(g), paths, rest...);
}

} // namespace boost

#endif
