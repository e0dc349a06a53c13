// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_EXPORT_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_EXPORT_HPP

#include <boost/graph/mader/detail/graph/edge_table.hpp>
#include <boost/graph/mader/packing.hpp>

#include <algorithm>
#include <cstddef>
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

template < class View >
mader_path_list< typename View::edge_type > export_paths(
    const edge_table< View >& table, arc_paths paths)
{
    return path_list_access::transform< typename View::edge_type >(
        std::move(paths), [&](arc_id a) { return table[a]; });
}

/// The places of the vertices. `names` has the user's value for each region.
/// The vertices keep their order, and empty regions are left out.
template < class View, class Block >
mader_certificate< typename View::vertex_type, Block > export_certificate(
    const View& view, const certificate& proof,
    const std::vector< Block >& names)
{
    // A counting sort, in which the cut and the rest come after the regions.
    // `next` holds each one's size, and then its next free position.
    const std::size_t cut_key = names.size();
    const auto vertex_at
        = [&](vertex_id i) { return proof.is_whole ? i : proof.listed[i]; };
    const auto key = [&](vertex_id i)
    {
        // An engine may place an id that no vertex of the user's graph has.
        const place p
            = view.contains(vertex_at(i)) ? proof.places[i] : place::nowhere;
        return (std::min)(
            cut_key + (p == place::nowhere), std::size_t(number(p)));
    };
    buffer< std::uint32_t > next(cut_key + 2, 0);
    for (const vertex_id i : proof.places.ids())
        ++next[key(i)];

    std::uint32_t total = 0;
    for (std::uint32_t& count : next)
        total += std::exchange(count, total);

    buffer< vertex_id > sorted(total);
    for (const vertex_id i : proof.places.ids())
        sorted[next[key(i)]++] = vertex_at(i);

    mader_certificate< typename View::vertex_type, Block > result;
    std::size_t i = 0;
    std::vector< typename View::vertex_type > members;
    for (std::size_t b = 0; b != cut_key; ++b)
    {
        for (members.clear(); i != next[b]; ++i)
            members.push_back(view.descriptor(sorted[i]));
        if (!members.empty())
            result.add_region(names[b], members);
    }
    for (; i != next[cut_key]; ++i)
        result.add_cut_vertex(view.descriptor(sorted[i]));
    if (!mader::is_region(proof.rest))
        return result;
    result.set_rest(names[number(proof.rest)]);
    for (; i != total; ++i)
        result.add_unplaced_vertex(view.descriptor(sorted[i]));
    return result;
}

template < class Graph, class BlockMap >
using packing_for = mader_packing< vertex_of< Graph >, value_of< BlockMap > >;

/// A result that names edges too, and has blocks or labels of the type `Value`.
template < template < class, class, class > class Result, class Graph,
    class Value >
using edge_result_for
    = Result< vertex_of< Graph >, edge_of_graph< Graph >, Value >;

/// Consumes `problem`, so that the result can take the memory of its graph.
template < class View, class Block >
mader_packing< typename View::vertex_type, Block > export_packing(
    const View& view, named_instance< Block > problem, solution answer)
{
    problem.graph = {};
    return { mader::export_paths(view, std::move(answer.paths)),
        { answer.is_maximum,
            mader::export_certificate(
                view, answer.proof, problem.numbering.names()) } };
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
