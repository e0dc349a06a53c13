// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CALL_HPP
#define BOOST_GRAPH_MADER_DETAIL_CALL_HPP

#include <boost/graph/mader/detail/core/boundary/arguments.hpp>
#include <boost/graph/mader/detail/core/boundary/export.hpp>
#include <boost/graph/mader/detail/core/boundary/import.hpp>
#include <boost/graph/mader/detail/core/boundary/visitor_bridge.hpp>
#include <boost/graph/mader/detail/solve.hpp>

#include <type_traits>
#include <utility>

// The optional arguments that every problem takes:
//
//     [options][, visitor[, index]]     or     [options][, named parameters]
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

/// A graph and its optional arguments, with the defaults filled in.
template < class Graph, class Options, class Visitor, class IndexMap >
struct user_call
{
    using graph_type = Graph;
    using view_type = graph_view< Graph, IndexMap >;
    using visitor_type
        = std::remove_reference_t< decltype(mader::unwrap_visitor(
            std::declval< Visitor& >())) >;

    /// A call without a visitor compiles no bridge.
    using bridge_type = std::conditional_t<
        std::is_same< visitor_type, default_mader_visitor >::value, no_bridge<>,
        visitor_bridge< view_type, visitor_type > >;

    view_type view;
    Options options;
    Visitor held_visitor;
    IndexMap index;

    visitor_type& visitor() { return mader::unwrap_visitor(held_visitor); }

    /// Solves `problem`, which was imported from `view`.
    solution run(const instance& problem, const path_list& start = {})
    {
        bridge_type events(view, problem.graph, visitor());
        return mader::solve(problem, start, options, events);
    }
};

template < class Graph, class Options, class Visitor, class IndexMap >
user_call< Graph, Options, Visitor, IndexMap > complete_call(
    const Graph& g, Options options, Visitor vis, IndexMap index)
{
    return { { g, index }, options, std::move(vis), index };
}

template < class Graph, class Options, class Visitor >
auto complete_call(const Graph& g, Options options, Visitor vis)
{
    return mader::complete_call(
        g, options, std::move(vis), mader::choose_index(g));
}

template < class Graph, class Options, class P, class T, class R >
auto complete_call(
    const Graph& g, Options options, bgl_named_params< P, T, R > params)
{
    mader::warn_if(has_ignored_map< bgl_named_params< P, T, R > >());
    return mader::complete_call(g, options,
        mader::choose_visitor(boost::get_param(params, graph_visitor)),
        mader::choose_index(g, params));
}

template < class Graph, class Options >
auto complete_call(const Graph& g, Options options)
{
    return mader::complete_call(g, options, default_mader_visitor());
}

template < class Graph, class... Rest >
auto make_call(const Graph& g, const mader_options& options, Rest... rest)
{
    return mader::complete_call(g, options, std::move(rest)...);
}

template < class Graph, class First, class = unless_options< First >,
    class... Rest >
auto make_call(const Graph& g, First first, Rest... rest)
{
    return mader::complete_call(
        g, no_options(), std::move(first), std::move(rest)...);
}

/// The plain problem, from the user's types to the user's types.
template < class Call, class BlockMap > auto pack(Call&& call, BlockMap block)
{
    instance problem = mader::import_instance(call.view, block);
    solution answer = call.run(problem);
    return mader::export_packing(
        call.view, block, std::move(problem), std::move(answer));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
