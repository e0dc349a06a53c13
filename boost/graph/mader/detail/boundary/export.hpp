// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BOUNDARY_EXPORT_HPP
#define BOOST_GRAPH_MADER_DETAIL_BOUNDARY_EXPORT_HPP

#include <boost/graph/mader/detail/boundary/import.hpp>
#include <boost/graph/mader/detail/model/instance.hpp>
#include <boost/graph/mader/packing.hpp>

#include <cstdint>
#include <utility>
#include <vector>

// From a solution to the user's types.

namespace boost
{
namespace detail
{
namespace mader
{

template < class View >
std::vector< typename View::vertex_type > export_vertices(
    const View& view, const std::vector< vertex_id >& ids)
{
    std::vector< typename View::vertex_type > descriptors;
    descriptors.reserve(ids.size());
    for (const vertex_id v : ids)
        descriptors.push_back(view.descriptor(v));
    return descriptors;
}

template < class View >
mader_path_list< typename View::vertex_type > export_paths(
    const View& view, path_list paths)
{
    return path_list_access::transform< typename View::vertex_type >(
        std::move(paths), [&](vertex_id v) { return view.descriptor(v); });
}

/// The user's value of each block.
template < class Block, class View, class BlockMap >
std::vector< Block > block_names(
    const View& view, BlockMap block, const instance& problem)
{
    std::vector< Block > names;
    names.reserve(problem.block_count);
    // Blocks are numbered in order of appearance.
    for (const vertex_id v : view.ids())
        if (number(problem.block[v]) == names.size())
            names.push_back(mader::read_map(block, view.descriptor(v)));
    return names;
}

/// Regions come in the order of their blocks' first terminals, and the vertices
/// of each in index order. Empty regions are left out.
template < class View, class BlockMap >
mader_certificate< typename View::vertex_type, block_value< BlockMap > >
export_certificate(const View& view, BlockMap block, const instance& problem,
    const placement& places)
{
    using vertex_type = typename View::vertex_type;

    // A counting sort. `next` holds each region's size, and then its next free
    // position.
    id_vector< block_id, std::uint32_t > next(problem.block_count, 0);
    std::size_t cut_size = 0;
    std::size_t region_count = 0;
    for (const place p : places)
    {
        cut_size += p == place::cut;
        if (is_region(p))
            region_count += next[block_of(p)]++ == 0;
    }

    std::vector< block_value< BlockMap > > blocks;
    std::vector< std::size_t > ends;
    blocks.reserve(region_count);
    ends.reserve(region_count);
    std::uint32_t total = 0;
    // Blocks are numbered in order of appearance, so one pass meets a terminal
    // of each in turn.
    std::size_t named = 0;
    for (std::size_t i = 0; named < problem.block_count; ++i)
    {
        const auto v = make_id< vertex_id >(i);
        const block_id b = problem.block[v];
        if (number(b) != named)
            continue;
        ++named;
        if (next[b] == 0)
            continue;
        total += std::exchange(next[b], total);
        blocks.push_back(mader::read_map(block, view.descriptor(v)));
        ends.push_back(total);
    }

    std::vector< vertex_type > cut;
    cut.reserve(cut_size);
    std::vector< vertex_type > members(total);
    for (const vertex_id v : places.ids())
        if (is_region(places[v]))
            members[next[block_of(places[v])]++] = view.descriptor(v);
        else if (places[v] == place::cut)
            cut.push_back(view.descriptor(v));
    return certificate_access::make(std::move(cut), std::move(blocks),
        path_list_access::make(std::move(members), std::move(ends)));
}

template < class Graph, class BlockMap >
using packing_for
    = mader_packing< vertex_of< Graph >, block_value< BlockMap > >;

/// Consumes `problem`, so that the result can take the memory of its graph.
template < class View, class BlockMap >
packing_for< typename View::graph_type, BlockMap > export_packing(
    const View& view, BlockMap block, instance problem, solution answer)
{
    using result = packing_for< typename View::graph_type, BlockMap >;
    problem.graph = compact_graph();
    auto paths = mader::export_paths(view, std::move(answer.paths));
    if (!answer.is_maximum)
        return result(std::move(paths));
    return result(std::move(paths),
        mader::export_certificate(view, block, problem, answer.certificate));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
