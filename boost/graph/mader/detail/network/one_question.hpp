// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_ONE_QUESTION_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_ONE_QUESTION_HPP

#include <boost/graph/mader/detail/network/network_state.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

// What the functions share that take a block map, and ask a network once.

/// The terminals come in the order of their indices.
template < class View, class BlockMap >
auto query_of(const View& view, BlockMap block, mader_disjoint disjoint,
    const mader_options& options = {})
{
    mader_query< typename View::vertex_type, value_of< BlockMap > > query;
    static_cast< mader_options& >(query) = options;
    query.disjoint = disjoint;
    for (const vertex_id v : view.ids())
        if (view.contains(v))
            mader::if_terminal(block, view.descriptor(v),
                [&](const auto& value)
                { query.add_terminal(view.descriptor(v), value); });
    return query;
}

template < class Network, class Call, class BlockMap >
auto ask(Network net, Call& call, BlockMap block, mader_disjoint disjoint,
    mader_goal goal = mader_goal::most, std::size_t max_paths = SIZE_MAX)
{
    auto query = mader::query_of(call.view, block, disjoint, call.options);
    query.goal = goal;
    query.max_paths = (std::min)(query.max_paths, max_paths);
    net.lists_everything = true;
    return net.solve(query, call.visitor);
}

template < class View > network_state< View > network_of(const View& view)
{
    return network_state< View >(view);
}

/// For a problem in which a parallel edge adds no path. An `adjacency_list` is
/// symmetric, and so keeps them all.
template < class View >
typename edge_table< View >::preference one_edge_each(
    typename edge_table< View >::preference is_better)
{
    return is_adjacency_list< typename View::graph_type >::value
        ? nullptr
        : std::move(is_better);
}

/// A result as a `mader_packing`.
template < class Vertex, class Edge, class Block, class Length >
mader_packing< Vertex, Block > packing_of(
    const mader_result< Vertex, Edge, Block, Length >& result)
{
    mader_path_list< Vertex > paths;
    for (const auto& path : result.paths())
        paths.push_back(path);
    return { std::move(paths), { result.is_maximum(), result.certificate() } };
}

/// The same as a `Packing` of edges, whose constructor may take `more`.
template < class Packing, class Result, class... More >
Packing edge_packing_of(const Result& result, More... more)
{
    typename Packing::path_list paths;
    for (const auto& path : result.paths())
        paths.push_back(path.edges());
    return Packing(std::move(paths),
        { result.is_maximum(), result.certificate() }, more...);
}

/// A verifier whose last arguments are `[certificate][, index]`.
template < mader_disjoint Disjoint, class Graph, class MakeNetwork,
    class BlockMap, class Paths, class... Rest >
mader_verdict< vertex_of< Graph > > verify_on(const Graph& g,
    MakeNetwork make_network, BlockMap block, const Paths& paths,
    const Rest&... rest)
{
    const auto check = [&](const auto& claimed, const auto& view)
    {
        auto net = make_network(view);
        return net
            .template verify< Disjoint == mader_disjoint::edge >(
                mader::query_of(net.view(), block, Disjoint), paths, claimed)
            .check.verdict();
    };
    return mader::verify_with(g, check, rest...);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
