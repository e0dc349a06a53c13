// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_IMPORT_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_IMPORT_HPP

#include <boost/graph/mader/block_traits.hpp>
#include <boost/graph/mader/detail/core/boundary/block_numbering.hpp>
#include <boost/graph/mader/detail/core/boundary/graph_view.hpp>
#include <boost/graph/mader/detail/core/boundary/property_maps.hpp>
#include <boost/graph/mader/detail/core/boundary/symmetry.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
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

template < class BlockMap > using block_value = value_of< BlockMap >;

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
/// This fetches as many as a vertex usually has.
template < class View >
void prefetch_edges(
    const View& view, std::size_t index, std::size_t usual, std::true_type)
{
    const auto v = make_id< vertex_id >(index);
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

/// With `counts_copies`, parallel edges can carry a path each. `visit(e)` gets
/// the edges in the order of the rows, unless the vertices are pointers.
template < class View, class Visit >
compact_graph import_graph(const View& view, bool counts_copies, Visit visit)
{
    std::vector< vertex_id > neighbours;
    neighbours.reserve(mader::count_arcs(view));
    const std::size_t usual_degree
        = (std::min)(neighbours.capacity() / (view.size() + 1) + 1, short_row);
    std::vector< std::uint32_t > starts;
    starts.reserve(view.size() + 1);
    starts.push_back(0);
    for (const vertex_id v : view.ids())
    {
        mader::prefetch_edges(view, number(v) + prefetch_distance, usual_degree,
            is_adjacency_list< typename View::graph_type >());
        if (view.contains(v))
            view.for_each_edge(v,
                [&](const auto& e, vertex_id w)
                {
                    neighbours.push_back(w);
                    visit(e);
                });
        // Sets of pointers are ordered by address, which differs from run to
        // run.
        if (std::is_pointer< typename View::vertex_type >::value)
            std::sort(neighbours.begin() + starts.back(), neighbours.end());
        starts.push_back(static_cast< std::uint32_t >(neighbours.size()));
    }

    compact_graph graph(std::move(starts), std::move(neighbours));
    // An `adjacency_list` is symmetric by construction.
    if (!is_adjacency_list< typename View::graph_type >::value)
        require_symmetric(graph, counts_copies);
    return graph;
}

template < class View >
compact_graph import_graph(const View& view, bool counts_copies)
{
    return mader::import_graph(view, counts_copies, [](const auto&) {});
}

template < class View, class BlockMap >
id_vector< vertex_id, block_id > import_blocks(const View& view, BlockMap block,
    block_numbering< block_value< BlockMap > >& numbering)
{
    id_vector< vertex_id, block_id > blocks(view.size(), block_id::none);
    for (const vertex_id v : view.ids())
        if (view.contains(v))
        {
            const auto key = view.descriptor(v);
            const block_value< BlockMap >& value = mader::read_map(block, key);
            if (mader_block_traits< block_value< BlockMap > >::is_terminal(
                    value))
                blocks[v] = numbering(value);
        }
    return blocks;
}

template < class View, class BlockMap >
instance import_instance(const View& view, BlockMap block,
    block_numbering< block_value< BlockMap > >& numbering)
{
    instance problem;
    problem.graph = mader::import_graph(view, false);
    problem.block = mader::import_blocks(view, block, numbering);
    problem.block_count = numbering.size();
    return problem;
}

template < class View, class BlockMap >
instance import_instance(const View& view, BlockMap block)
{
    block_numbering< block_value< BlockMap > > numbering(view.size());
    return mader::import_instance(view, block, numbering);
}

/// Words for what is no vertex of the graph, and stands at `position` in its
/// list.
template < class Vertex >
std::string name_stray(
    const Vertex& v, std::size_t, std::true_type /* is_integral */)
{
    return "vertex " + std::to_string(v + 0);
}

template < class Vertex >
std::string name_stray(const Vertex&, std::size_t position, std::false_type)
{
    return "a vertex at position " + std::to_string(position);
}

template < class Vertex >
std::string name_stray(const Vertex& v, std::size_t position)
{
    return mader::name_stray(v, position, std::is_integral< Vertex >());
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
