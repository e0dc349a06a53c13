// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_RELATED_CALL_HPP
#define BOOST_GRAPH_MADER_DETAIL_RELATED_CALL_HPP

#include <boost/graph/mader/detail/boundary/export.hpp>
#include <boost/graph/mader/detail/boundary/import.hpp>
#include <boost/graph/mader/detail/boundary/visitor_bridge.hpp>
#include <boost/graph/mader/detail/solve.hpp>
#include <boost/graph/mader/options.hpp>
#include <boost/graph/mader/visitor.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/graph/properties.hpp>
#include <boost/throw_exception.hpp>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

// The optional arguments that every related problem takes:
//
//     [options[, visitor[, index]]]     or     [options,] named parameters
//
// A function declares them as `const Options& options = {}, Rest... rest`, and
// hands both to `make_call`. `Options` defaults to `mader_options`, which is
// what a braced list then means.

namespace boost
{
namespace detail
{
namespace mader
{

template < class Graph > auto choose_index(const Graph& g)
{
    return get(vertex_index, g);
}

template < class Graph, class IndexMap >
IndexMap choose_index(const Graph&, IndexMap index)
{
    return index;
}

template < class Graph, class P, class T, class R >
auto choose_index(const Graph& g, bgl_named_params< P, T, R > params)
{
    return choose_const_pmap(get_param(params, vertex_index), g, vertex_index);
}

/// A graph and its optional arguments, with the defaults filled in.
template < class Graph, class Visitor, class IndexMap > struct user_call
{
    using graph_type = Graph;
    using view_type = graph_view< Graph, IndexMap >;
    using bridge_type = bridge_for< view_type, Visitor >;

    view_type view;
    mader_options options;
    Visitor visitor;
    IndexMap index;

    /// Solves `problem`, which was imported from `view`.
    solution run(const instance& problem, const path_list& start = {})
    {
        bridge_type events(view, problem.graph, unwrap_visitor(visitor));
        return solve(problem, start, options, events);
    }
};

template < class Graph, class Visitor, class IndexMap >
user_call< Graph, Visitor, IndexMap > make_call(
    const Graph& g, const mader_options& options, Visitor vis, IndexMap index)
{
    return { { g, index }, options, std::move(vis), index };
}

template < class Graph, class Visitor = default_mader_visitor >
auto make_call(const Graph& g, const mader_options& options, Visitor vis = {})
{
    return mader::make_call(g, options, std::move(vis), mader::choose_index(g));
}

template < class Graph, class P, class T, class R >
auto make_call(const Graph& g, const mader_options& options,
    bgl_named_params< P, T, R > params)
{
    return mader::make_call(g, options,
        choose_param(get_param(params, graph_visitor), default_mader_visitor()),
        mader::choose_index(g, params));
}

template < class Graph, class P, class T, class R >
auto make_call(const Graph& g, const bgl_named_params< P, T, R >& params)
{
    return mader::make_call(g, mader_options(), params);
}

template < class Graph >
using vertex_of = typename graph_traits< Graph >::vertex_descriptor;

/// Which vertices lie on a path.
inline id_vector< vertex_id, bool > covered_by(
    const instance& problem, const path_list& paths)
{
    id_vector< vertex_id, bool > covered(problem.graph.vertex_count(), false);
    for (const vertex_id v : path_list_access::items(paths))
        covered[v] = true;
    return covered;
}

/// `subject` names the range in the message about a stray member.
template < class View, class Vertices >
std::vector< vertex_id > import_vertices(
    const View& view, const Vertices& members, const std::string& subject)
{
    std::vector< vertex_id > ids;
    for (const auto& member : members)
    {
        ids.push_back(view.find(member));
        if (ids.back() == vertex_id::none)
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                subject + " has a vertex that is not in the graph"));
    }
    return ids;
}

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

} // namespace mader
} // namespace detail
} // namespace boost

#endif
