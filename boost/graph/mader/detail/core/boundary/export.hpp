// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_EXPORT_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_EXPORT_HPP

#include <boost/graph/mader/detail/core/boundary/import.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/packing.hpp>

#include <algorithm>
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

template < class View, class Ids >
std::vector< typename View::vertex_type > export_vertices(
    const View& view, const Ids& ids)
{
    std::vector< typename View::vertex_type > descriptors(ids.size());
    auto next = descriptors.begin();
    for (const vertex_id v : ids)
        *next++ = view.descriptor(v);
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

/// The vertices of each region come in index order. Empty regions are left out.
/// `name(b)` is the user's value for the region of b, and is asked in order.
template < class Block, class View, class Name >
mader_certificate< typename View::vertex_type, Block > export_regions(
    const View& view, const placement& places, std::size_t region_count,
    Name name)
{
    // A counting sort, in which the cut and the rest come after the regions.
    // `next` holds each one's size, and then its next free position.
    const std::size_t cut_key = region_count;
    const auto key = [&](vertex_id v)
    {
        // An engine may place an id that no vertex of the user's graph has.
        const place p = view.contains(v) ? places[v] : place::nowhere;
        return (std::min)(
            cut_key + (p == place::nowhere), std::size_t(number(p)));
    };
    buffer< std::uint32_t > next(cut_key + 2, 0);
    for (const vertex_id v : places.ids())
        ++next[key(v)];

    buffer< block_id > filled;
    filled.reserve(region_count + 1);
    for (const block_id b : id_range< block_id >(region_count))
        filled.push_back_if(b, next[number(b)] != 0);
    std::uint32_t total = 0;
    for (std::uint32_t& count : next)
        total += std::exchange(count, total);

    const std::size_t in_regions = next[cut_key];
    const std::size_t placed = next[cut_key + 1];
    buffer< vertex_id > sorted(places.size());
    for (const vertex_id v : places.ids())
        sorted[next[key(v)]++] = v;

    std::vector< Block > blocks;
    std::vector< std::size_t > ends;
    blocks.reserve(filled.size());
    ends.reserve(filled.size());
    for (const block_id b : filled)
    {
        blocks.push_back(name(b));
        ends.push_back(next[number(b)]);
    }
    const auto part = [&](std::size_t first, std::size_t last)
    {
        return mader::export_vertices(view,
            iterator_range< const vertex_id* >(
                sorted.begin() + first, sorted.begin() + last));
    };
    auto members = part(0, in_regions);
    auto cut = part(in_regions, placed);
    return certificate_access::make(std::move(cut), std::move(blocks),
        path_list_access::make(std::move(members), std::move(ends)));
}

/// Regions come in the order of their blocks' first terminals.
template < class View, class BlockMap >
mader_certificate< typename View::vertex_type, block_value< BlockMap > >
export_certificate(const View& view, BlockMap block, const instance& problem,
    const placement& places)
{
    // Blocks are numbered in order of appearance, so one pass meets a terminal
    // of each in turn.
    buffer< vertex_id > namers;
    namers.reserve(problem.block_count + 1);
    for (std::size_t i = 0; namers.size() < problem.block_count; ++i)
    {
        const auto v = make_id< vertex_id >(i);
        namers.push_back_if(v, number(problem.block[v]) == namers.size());
    }
    return mader::export_regions< block_value< BlockMap > >(view, places,
        problem.block_count,
        [&](block_id b) -> block_value< BlockMap >
        { return mader::read_map(block, view.descriptor(namers[number(b)])); });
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
