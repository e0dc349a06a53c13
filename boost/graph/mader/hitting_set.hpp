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
    namespace impl = detail::mader;
    auto call = impl::make_call(g, options, std::move(rest)...);
    auto problem = impl::import_instance(call.view, block);
    impl::solution answer = call.run(problem);
    optional< std::vector< impl::vertex_of< Graph > > > members;
    if (answer.is_maximum)
        members = impl::export_vertices(call.view,
            impl::minimal_subset(
                problem, impl::hitting_candidates(problem, answer)));
    return { impl::export_packing(
                 call.view, std::move(problem), std::move(answer)),
        std::move(members) };
}

/// Whether no S-path avoids `members`, a range of vertex descriptors. Takes
/// linear time. An index map may follow, by position or by name. Throws
/// `std::invalid_argument` if a member is not in the graph.
template < class Graph, class BlockMap, class Vertices, class... Index >
bool is_s_path_hitting_set(
    const Graph& g, BlockMap block, const Vertices& members, Index... index)
{
    namespace impl = detail::mader;
    const auto view = impl::make_view(g, index...);
    return impl::separation(impl::import_instance(view, block),
        impl::import_vertices(view, members, "the hitting set"))
        .separates();
}

} // namespace boost

#endif
