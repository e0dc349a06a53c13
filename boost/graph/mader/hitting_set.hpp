// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_HITTING_SET_HPP
#define BOOST_GRAPH_MADER_HITTING_SET_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/structure/hitting_set.hpp>
#include <boost/graph/mader/packing.hpp>
#include <boost/optional/optional.hpp>

#include <utility>
#include <vector>

namespace boost
{

/// What `s_path_hitting_set` found.
template < class Vertex, class Block > struct mader_hitting_set
{
    mader_packing< Vertex, Block > packing;

    /// They meet every S-path, and none can be spared. There are at most twice
    /// as many as the packing has paths. Disengaged after an early stop.
    optional< std::vector< Vertex > > vertices;
};

namespace detail
{
namespace mader
{

template < class Call, class BlockMap >
auto pack_and_hit(Call& call, BlockMap block)
{
    auto problem = mader::import_instance(call.view, block);
    solution answer = call.run(problem);
    mader_hitting_set< vertex_of< typename Call::graph_type >,
        value_of< BlockMap > >
        result;
    if (answer.is_maximum)
        result.vertices = mader::export_vertices(
            call.view, mader::find_hitting_set(problem, answer));
    result.packing = mader::export_packing(
        call.view, std::move(problem), std::move(answer));
    return result;
}

template < class View, class BlockMap, class Vertices >
bool hits_every_path(const View& view, BlockMap block, const Vertices& members)
{
    const auto problem = mader::import_instance(view, block);
    return separation(
        problem, mader::import_vertices(view, members, "the hitting set"))
        .separates();
}

} // namespace mader
} // namespace detail

/// Finds a maximum packing, and vertices that meet every S-path. With
/// `max_paths` set to p + 1, finds either p + 1 paths or at most 2p vertices.
///
/// The optional arguments are those of `mader_s_path_packing`.
template < class Graph, class BlockMap, class Options = mader_options,
    class... Rest >
mader_hitting_set< detail::mader::vertex_of< Graph >,
    detail::mader::value_of< BlockMap > >
s_path_hitting_set(
    const Graph& g, BlockMap block, const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_and_hit(call, block);
}

/// Whether no S-path avoids `members`, a range of vertex descriptors. Takes
/// linear time. An index map may follow, by position or by name. Throws
/// `std::invalid_argument` if a member is not in the graph.
template < class Graph, class BlockMap, class Vertices, class... Index >
bool is_s_path_hitting_set(
    const Graph& g, BlockMap block, const Vertices& members, Index... index)
{
    return detail::mader::hits_every_path(
        detail::mader::make_view(g, detail::mader::choose_index(g, index...)),
        block, members);
}

} // namespace boost

#endif
