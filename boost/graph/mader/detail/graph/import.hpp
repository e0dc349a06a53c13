// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_IMPORT_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_IMPORT_HPP

#include <boost/config.hpp> // Boost 1.74's exception.hpp needs it first
#include <boost/graph/exception.hpp>
#include <boost/graph/mader/detail/graph/block_numbering.hpp>
#include <boost/graph/mader/detail/graph/either.hpp>
#include <boost/graph/mader/detail/graph/graph_view.hpp>
#include <boost/graph/mader/detail/graph/instance.hpp>
#include <boost/graph/mader/detail/graph/scramble.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// From the user's graph and block map to an instance.

namespace boost
{
namespace detail
{
namespace mader
{

template < class View > std::size_t count_arcs(const View& view)
{
    std::uintmax_t arcs = 0;
    for (const vertex_id v : view.ids())
        if (view.contains(v))
        {
            const auto degree = static_cast< std::uintmax_t >(
                out_degree(view.descriptor(v), view.graph()));
            // Clamped, so that the sum cannot wrap round.
            arcs += (std::min)(degree, std::uintmax_t(UINT32_MAX));
        }
    require_at_most(max_edges, (arcs + 1) / 2, "edges");
    return static_cast< std::size_t >(arcs);
}

/// An `adjacency_list` keeps each vertex's edges apart, anywhere on the heap.
/// This fetches as many as a vertex usually has, if there are so many `arcs` in
/// all.
template < class View >
void prefetch_edges(
    const View& view, std::size_t index, std::size_t arcs, std::true_type)
{
    const std::size_t usual
        = (std::min)(arcs / (view.size() + 1) + 1, short_row);
    const auto v = vertex_id(index);
    if (index >= view.size() || !view.contains(v))
        return;
    const auto edges = out_edges(view.descriptor(v), view.graph());
    if (edges.first != edges.second)
        mader::prefetch_bytes(
            &*edges.first.base(), usual * sizeof *edges.first.base());
}
template < class View >
void prefetch_edges(const View&, std::size_t, std::size_t, std::false_type)
{
}

/// Throws if an arc has no reverse. An arc may have more copies than its
/// reverse. The two cancel in a sum, so a sound graph costs one pass.
inline void require_symmetric(const compressed_graph& g)
{
    std::uint64_t sum = 0;
    for (const vertex_id v : g.vertices())
        for (const vertex_id w : g.neighbours(v))
            sum += v < w ? scramble(number(v), number(w))
                         : 0 - scramble(number(w), number(v));
    if (sum == 0)
        return;

    std::vector< std::pair< vertex_id, vertex_id > > arcs;
    for (const vertex_id v : g.vertices())
        for (const vertex_id w : g.neighbours(v))
            arcs.emplace_back(v, w);
    std::sort(arcs.begin(), arcs.end());
    for (const auto& a : arcs)
        if (!std::binary_search(
                arcs.begin(), arcs.end(), std::make_pair(a.second, a.first)))
            BOOST_THROW_EXCEPTION(bad_graph(
                "the graph is not symmetric: it has an edge from vertex "
                + std::to_string(number(a.first)) + " to vertex "
                + std::to_string(number(a.second)) + " but none back"));
}

/// The graph is not numbered. An `edge_table` reads one that is.
template < class View > compressed_graph import_graph(const View& view)
{
    using is_list = is_adjacency_list< typename View::graph_type >;
    const std::size_t arcs = mader::count_arcs(view);
    compressed_graph::storage rows;
    rows.heads.reserve(arcs);
    rows.starts.reserve(view.size() + 1);

    for (const vertex_id v : view.ids())
    {
        mader::prefetch_edges(
            view, number(v) + prefetch_distance, arcs, is_list());
        view.for_each_edge(
            v, [&](const auto&, vertex_id w) { rows.heads.push_back(w); });

        // Sets of pointers are ordered by address, which differs from run to
        // run.
        if (std::is_pointer< typename View::vertex_type >::value)
            std::sort(
                rows.heads.begin() + rows.starts.back(), rows.heads.end());
        rows.end_row();
    }

    compressed_graph graph(std::move(rows));
    // An `adjacency_list` is symmetric by construction.
    if (!is_list::value)
        require_symmetric(graph);
    return graph;
}

/// An instance that knows the user's values of its blocks.
template < class Block > struct named_instance : instance
{
    template < class View, class BlockMap >
    named_instance(const View& view, BlockMap map)
        : instance { mader::import_graph(view), {} }
        , numbering(view.size())
    {
        block.assign(view.size(), block_id::none);
        for (const vertex_id v : view.ids())
            if (view.contains(v))
                mader::if_terminal(map, view.descriptor(v),
                    [&](const Block& value) { block[v] = numbering(value); });
        block_count = numbering.size();
    }

    block_numbering< Block > numbering;
};

template < class View, class BlockMap >
named_instance< value_of< BlockMap > > import_instance(
    const View& view, BlockMap block)
{
    return { view, block };
}

/// Words for what is no vertex of the graph, and stands at `position` in its
/// list.
template < class Vertex >
std::string name_stray(const Vertex& v, std::size_t position)
{
    using is_number = std::is_integral< Vertex >;
    return (is_number::value ? "vertex " : "a vertex at position ")
        + std::to_string(mader::either(is_number(), v, position) + 0);
}

/// `subject` names the range in the message about a stray member.
template < class View, class Vertex >
vertex_id import_vertex(const View& view, const Vertex& v, const char* subject,
    std::size_t position = 0)
{
    const vertex_id id = view.find(v);
    if (id == vertex_id::none)
        BOOST_THROW_EXCEPTION(std::invalid_argument(subject
            + (" has " + mader::name_stray(v, position))
            + ", which is not in the graph"));
    return id;
}

template < class View, class Vertices >
std::vector< vertex_id > import_vertices(
    const View& view, const Vertices& members, const std::string& subject)
{
    std::vector< vertex_id > ids;
    for (const auto& member : members)
        // NOLINTNEXTLINE(performance-inefficient-vector-operation)
        ids.push_back(
            mader::import_vertex(view, member, subject.c_str(), ids.size()));
    return ids;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
