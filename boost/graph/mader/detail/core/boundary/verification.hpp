// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_VERIFICATION_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BOUNDARY_VERIFICATION_HPP

#include <boost/graph/mader/certificate.hpp>
#include <boost/graph/mader/detail/core/boundary/arguments.hpp>
#include <boost/graph/mader/detail/core/boundary/import.hpp>
#include <boost/graph/mader/detail/core/check/check.hpp>
#include <boost/graph/mader/verdict.hpp>

#include <cstddef>
#include <type_traits>

// From anyone's paths and certificate to a verdict.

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
    finding f = mader::place_all(view, certificate.cut(), place::cut, places);
    for (const auto& region : certificate.regions())
    {
        if (f.is_fault())
            break;
        if (!mader_block_traits< Block >::is_terminal(region.block))
            return fault_at(mader_fault::region_without_block);
        f = mader::place_all(view, region.vertices,
            mader::region_of(numbering(region.block)), places);
    }
    return f;
}

/// Stands in for the certificate when only the paths are to be verified.
struct no_certificate
{
};

template < class View, class Judge, class Block >
finding judge_certificate(const View&, const Judge&, block_numbering< Block >&,
    no_certificate, std::size_t size)
{
    return sound_packing(size);
}

template < class View, class Judge, class Block, class Certificate >
finding judge_certificate(const View& view, const Judge& judge,
    block_numbering< Block >& numbering, const Certificate& certificate,
    std::size_t size)
{
    placement places;
    const finding f
        = mader::import_certificate(view, certificate, numbering, places);
    return f.is_fault() ? f : judge.certificate(places, size);
}

/// Shows a judge paths that are given by their vertices.
struct by_vertices
{
    template < class View, class Judge, class Paths >
    static finding judge_paths(
        const View& view, const Judge& judge, const Paths& paths)
    {
        return judge.paths(mader::import_paths(view, paths));
    }
};

/// `Form` is `by_vertices`, or has the same member.
template < class Form, class View, class Judge, class Block, class Paths,
    class Certificate >
mader_verdict< typename View::vertex_type > give_verdict(const View& view,
    const Judge& judge, block_numbering< Block >& numbering, const Paths& paths,
    const Certificate& certificate)
{
    finding f = Form::judge_paths(view, judge, paths);
    if (!f.is_fault())
        f = mader::judge_certificate(
            view, judge, numbering, certificate, f.size);
    return verdict_access::make(view, f);
}

/// A public verifier whose judge needs only the graph and its blocks.
template < class Judge, class Form, class Graph, class BlockMap, class Paths,
    class Certificate, class... Index >
mader_verdict< vertex_of< Graph > > verify(const Graph& g, BlockMap block,
    const Paths& paths, const Certificate& certificate, Index... index)
{
    const auto view = mader::make_view(g, mader::choose_index(g, index...));
    block_numbering< block_value< BlockMap > > numbering(view.size());
    const instance problem
        = mader::import_instance(view, block, Judge::counts_copies, numbering);
    return mader::give_verdict< Form >(
        view, Judge { problem }, numbering, paths, certificate);
}

template < class Vertex, class Block >
std::true_type is_certificate(const mader_certificate< Vertex, Block >*);
std::false_type is_certificate(const void*);

/// Keeps a class that derives from a certificate from passing as an index map.
template < class First = void, class... >
struct unless_certificate : std::enable_if< !decltype(mader::is_certificate(
                                std::declval< const First* >()))::value >
{
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
