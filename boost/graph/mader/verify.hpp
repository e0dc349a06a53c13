// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_VERIFY_HPP
#define BOOST_GRAPH_MADER_VERIFY_HPP

#include <boost/graph/mader/certificate.hpp>
#include <boost/graph/mader/detail/boundary/import.hpp>
#include <boost/graph/mader/detail/check/check.hpp>
#include <boost/graph/mader/verdict.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/graph/properties.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

struct verdict_access
{
    template < class View >
    static mader_verdict< typename View::vertex_type > make(
        const View& view, const finding& f)
    {
        mader_verdict< typename View::vertex_type > verdict;
        verdict.m_finding = f;
        if (f.vertex)
            verdict.m_vertex = view.descriptor(make_id< vertex_id >(*f.vertex));
        if (f.other_vertex)
            verdict.m_other_vertex
                = view.descriptor(make_id< vertex_id >(*f.other_vertex));
        return verdict;
    }
};

template < class View, class Vertices >
finding place_all(
    const View& view, const Vertices& members, place where, placement& places)
{
    for (const auto& member : members)
    {
        const vertex_id v = view.find(member);
        if (v == vertex_id::none)
            return fault_at(mader_fault::unknown_vertex);
        if (places[v] != place::nowhere)
            return fault_at(mader_fault::vertex_placed_twice, v);
        places[v] = where;
    }
    return {};
}

template < class View, class Certificate, class Block >
finding import_certificate(const View& view, const Certificate& certificate,
    block_numbering< Block >& numbering, placement& places)
{
    places.assign(view.size(), place::nowhere);
    finding f = place_all(view, certificate.cut(), place::cut, places);
    for (const auto& region : certificate.regions())
    {
        if (f.is_fault())
            break;
        if (!mader_block_traits< Block >::is_terminal(region.block))
            return fault_at(mader_fault::region_without_block);
        f = place_all(
            view, region.vertices, region_of(numbering(region.block)), places);
    }
    return f;
}

} // namespace mader
} // namespace detail

/// Checks that `paths` is a packing, and that `certificate` proves it maximum.
/// `paths` is any range of ranges of vertex descriptors. Takes linear time.
template < class Graph, class BlockMap, class Paths, class Vertex, class Block,
    class IndexMap >
mader_verdict< typename graph_traits< Graph >::vertex_descriptor >
verify_s_path_packing(const Graph& g, BlockMap block, const Paths& paths,
    const mader_certificate< Vertex, Block >& certificate, IndexMap index)
{
    using namespace detail::mader;
    const auto view = make_view(g, index);
    block_numbering< block_value< BlockMap > > numbering(view.size());
    const instance problem = import_instance(view, block, numbering);

    finding f = check_paths(problem, import_paths(view, paths));
    const std::size_t size = f.size;
    placement places;
    if (!f.is_fault())
        f = import_certificate(view, certificate, numbering, places);
    if (!f.is_fault())
        f = check_certificate(problem, places, size);
    return verdict_access::make(view, f);
}

template < class Graph, class BlockMap, class Paths, class Vertex, class Block,
    class P, class T, class R >
mader_verdict< typename graph_traits< Graph >::vertex_descriptor >
verify_s_path_packing(const Graph& g, BlockMap block, const Paths& paths,
    const mader_certificate< Vertex, Block >& certificate,
    const bgl_named_params< P, T, R >& params)
{
    return boost::verify_s_path_packing(g, block, paths, certificate,
        choose_const_pmap(get_param(params, vertex_index), g, vertex_index));
}

template < class Graph, class BlockMap, class Paths, class Vertex, class Block >
mader_verdict< typename graph_traits< Graph >::vertex_descriptor >
verify_s_path_packing(const Graph& g, BlockMap block, const Paths& paths,
    const mader_certificate< Vertex, Block >& certificate)
{
    return boost::verify_s_path_packing(
        g, block, paths, certificate, get(vertex_index, g));
}

/// Checks only that `paths` is a packing.
template < class Graph, class BlockMap, class Paths, class P, class T, class R >
mader_verdict< typename graph_traits< Graph >::vertex_descriptor >
verify_s_path_packing(const Graph& g, BlockMap block, const Paths& paths,
    const bgl_named_params< P, T, R >& params)
{
    using namespace detail::mader;
    const auto view = make_view(
        g, choose_const_pmap(get_param(params, vertex_index), g, vertex_index));
    return verdict_access::make(view,
        check_paths(import_instance(view, block), import_paths(view, paths)));
}

template < class Graph, class BlockMap, class Paths >
mader_verdict< typename graph_traits< Graph >::vertex_descriptor >
verify_s_path_packing(const Graph& g, BlockMap block, const Paths& paths)
{
    return boost::verify_s_path_packing(
        g, block, paths, boost::vertex_index_map(get(vertex_index, g)));
}

} // namespace boost

#endif
