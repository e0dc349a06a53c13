// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CALL_HPP
#define BOOST_GRAPH_MADER_DETAIL_CALL_HPP

#include <boost/graph/mader/detail/arguments.hpp>
#include <boost/graph/mader/detail/events/visitor_bridge.hpp>
#include <boost/graph/mader/detail/graph/either.hpp>
#include <boost/graph/mader/detail/graph/export.hpp>
#include <boost/graph/mader/detail/solve.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/graph/properties.hpp>

#include <memory>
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
    view_type view;
    Options options;
    Visitor visitor;
    /// The bridge to the visitor. It makes its own table if it is given none.
    auto make_bridge(const edge_table< view_type >* table = nullptr)
    {
        return std::make_unique<
            visitor_bridge< view_type, unwrapped< Visitor > > >(
            view, mader::unwrap_visitor(visitor), table);
    }

    /// Solves `problem`, which was imported from `view`.
    solution run(const instance& problem, const path_list& start = {})
    {
        return mader::solve(problem, start, options, *make_bridge());
    }
};

template < class Graph, class Options, class Visitor, class IndexMap >
auto complete_call(const Graph& g, Options options, Visitor vis, IndexMap map)
{
    auto visitor = mader::choose_visitor(std::move(vis));
    auto index = mader::choose_index(g, map);
    return user_call< Graph, Options, decltype(visitor), decltype(index) > {
        { g, index }, options, std::move(visitor)
    };
}

/// An index map in the visitor's place is refused, but serves as the index, so
/// that no further error buries the message.
template < class Graph, class Options, class Visitor = default_mader_visitor >
auto complete_call(const Graph& g, Options options, Visitor vis = {})
{
    const auto index
        = mader::either(is_integer_map< Visitor >(), vis, param_not_found());
    return mader::complete_call(g, options, std::move(vis), index);
}

template < class Graph, class Options, class P, class T, class R >
auto complete_call(
    const Graph& g, Options options, bgl_named_params< P, T, R > params)
{
    mader::require_used< true, true >(&params);
    return mader::complete_call(g, options,
        boost::get_param(params, graph_visitor),
        boost::get_param(params, vertex_index));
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
    auto problem = mader::import_instance(call.view, block);
    solution answer = call.run(problem);
    return mader::export_packing(
        call.view, std::move(problem), std::move(answer));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
