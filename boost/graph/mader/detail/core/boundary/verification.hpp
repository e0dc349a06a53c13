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
#include <iterator>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// From anyone's paths and certificate to a verdict.

namespace boost
{
namespace detail
{
namespace mader
{

/// Finds the ids of vertices that anyone may have listed. What is no vertex of
/// the graph becomes `none`, and the first such is kept for the message.
template < class View > class vertex_reader
{
public:
    explicit vertex_reader(const View& graph)
        : view(graph)
    {
    }

    template < class Vertex >
    vertex_id operator()(const Vertex& v, std::size_t position)
    {
        const vertex_id id = view.find(v);
        if (id == vertex_id::none && stray.empty())
            stray = mader::name_stray(v, position);
        return id;
    }

    const View& view;
    std::string stray;
};

struct verdict_access
{
    template < class View >
    static mader_verdict< typename View::vertex_type > make(
        const vertex_reader< View >& read, const finding& f)
    {
        mader_verdict< typename View::vertex_type > verdict;
        verdict.m_finding = f;
        if (f.fault == mader_fault::unknown_vertex)
            verdict.m_stray = read.stray;
        if (f.vertex)
            verdict.m_vertex
                = read.view.descriptor(make_id< vertex_id >(*f.vertex));
        if (f.other_vertex)
            verdict.m_other_vertex
                = read.view.descriptor(make_id< vertex_id >(*f.other_vertex));
        return verdict;
    }
};

/// For a function whose argument must be sound.
template < class View >
void require_valid(const vertex_reader< View >& read, const finding& f)
{
    if (f.is_fault())
        BOOST_THROW_EXCEPTION(
            std::invalid_argument(verdict_access::make(read, f).message()));
}

template < class Range >
auto first_item(const Range& items, int) -> decltype(*std::begin(items));

/// Such a range has a `begin` that only argument-dependent lookup finds.
template < class Range > param_not_found first_item(const Range&, long);

template < class Range >
using item_of = decltype(mader::first_item(std::declval< const Range& >(), 0));

/// Whether a path lists edges. Where one type serves for both, `Preferred`
/// decides.
template < class View, class Path, bool Preferred = false >
using lists_edges = std::integral_constant< bool,
    (std::is_convertible< item_of< Path >, typename View::edge_type >::value
        || (Preferred
            && std::is_same< item_of< Path >, param_not_found >::value))
        && (Preferred
            || !std::is_convertible< item_of< Path >,
                typename View::vertex_type >::value) >;

/// Appends the vertices of `path` to `items`.
template < class View, class Path >
finding read_course(vertex_reader< View >& read, const Path& path,
    std::vector< vertex_id >& items, std::false_type /* lists_edges */)
{
    const std::size_t first = items.size();
    for (const auto& v : path)
        items.push_back(read(v, items.size() - first));
    return {};
}

template < class View, class Path >
finding read_course(vertex_reader< View >& read, const Path& path,
    std::vector< vertex_id >& items, std::true_type)
{
    const std::size_t first = items.size();
    for (const auto& step : path)
    {
        const typename View::edge_type& e = step;
        const vertex_id from = read.view.find(source(e, read.view.graph()));
        const vertex_id to = read.view.find(target(e, read.view.graph()));
        if (from == vertex_id::none || to == vertex_id::none)
            return mader::fault_at(mader_fault::unknown_edge);
        if (items.size() == first)
            items.push_back(from);
        if (items.back() != from)
            return mader::fault_at(
                mader_fault::broken_path, items.back(), from);
        items.push_back(to);
    }
    return {};
}

/// Anyone's paths, of vertices or of edges.
template < class View, class Paths >
finding import_paths(
    vertex_reader< View >& read, const Paths& paths, path_list& imported)
{
    std::vector< vertex_id > items;
    std::vector< std::size_t > ends;
    for (const auto& path : paths)
    {
        const finding f = mader::read_course(read, path, items,
            lists_edges< View, std::remove_reference_t< decltype(path) > >());
        if (f.is_fault())
            return mader::on_path(ends.size(), f);
        ends.push_back(items.size());
    }
    imported = path_list_access::make(std::move(items), std::move(ends));
    return {};
}

/// Calls `put(v, where)`, which returns false if v has a place already.
template < class View, class Vertices, class Put >
finding place_all(
    vertex_reader< View >& read, const Vertices& members, place where, Put put)
{
    std::size_t position = 0;
    for (const auto& member : members)
    {
        const vertex_id v = read(member, position++);
        if (v == vertex_id::none)
            return mader::fault_at(mader_fault::unknown_vertex);
        if (!put(v, where))
            return mader::fault_at(mader_fault::vertex_placed_twice, v);
    }
    return {};
}

template < class Block, class Name >
bool find_region(
    const Name& name, block_numbering< Block >& numbering, place& region)
{
    if (!mader_block_traits< Block >::is_terminal(name))
        return false;
    region = mader::region_of(numbering(name));
    return true;
}

/// Gives `put` each vertex that `certificate` lists, and sets the place of the
/// `rest`.
template < class View, class Certificate, class Block, class Put >
finding import_certificate(vertex_reader< View >& read,
    const Certificate& certificate, block_numbering< Block >& numbering,
    Put put, place& rest)
{
    finding f = mader::place_all(read, certificate.cut(), place::cut, put);
    for (const auto& region : certificate.regions())
    {
        place where = place::nowhere;
        if (f.is_fault())
            return f;
        if (!mader::find_region(region.block, numbering, where))
            return mader::fault_at(mader_fault::region_without_block);
        f = mader::place_all(read, region.vertices, where, put);
    }
    rest = place::nowhere;
    if (f.is_fault())
        return f;
    if (certificate.rest()
        && !mader::find_region(*certificate.rest(), numbering, rest))
        return mader::fault_at(mader_fault::region_without_block);
    return mader::place_all(read, certificate.unplaced(), place::nowhere, put);
}

/// Stands in for the certificate when only the paths are to be verified.
struct no_certificate
{
};

template < class View, class Block >
finding check_claim(vertex_reader< View >&, const instance&,
    block_numbering< Block >&, no_certificate, std::size_t size)
{
    return mader::sound_packing(size);
}

template < class View, class Block, class Certificate >
finding check_claim(vertex_reader< View >& read, const instance& problem,
    block_numbering< Block >& numbering, const Certificate& certificate,
    std::size_t size)
{
    placement places(read.view.size());
    id_vector< vertex_id, bool > is_listed(places.size(), false);
    place rest = place::nowhere;
    const finding f = mader::import_certificate(
        read, certificate, numbering,
        [&](vertex_id v, place where)
        {
            places[v] = where;
            return mader::mark(is_listed, v);
        },
        rest);
    for (const vertex_id v : places.ids())
        places[v] = is_listed[v] ? places[v] : rest;
    return f.is_fault() ? f : mader::check_certificate(problem, places, size);
}

/// The verifier of the plain problem.
template < class Graph, class BlockMap, class Paths, class Certificate,
    class... Index >
mader_verdict< vertex_of< Graph > > verify(const Graph& g, BlockMap block,
    const Paths& paths, const Certificate& certificate, Index... index)
{
    auto view = mader::make_view(g, mader::choose_index(g, index...));
    vertex_reader< decltype(view) > read(view);
    block_numbering< block_value< BlockMap > > numbering(view.size());
    const instance problem = mader::import_instance(view, block, numbering);
    path_list imported;
    finding f = mader::import_paths(read, paths, imported);
    if (!f.is_fault())
        f = mader::check_paths(problem, imported);
    if (!f.is_fault())
        f = mader::check_claim(read, problem, numbering, certificate, f.size);
    return verdict_access::make(read, f);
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
