// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_NONZERO_PATHS_HPP
#define BOOST_GRAPH_MADER_NONZERO_PATHS_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/labels/user_labels.hpp>
#include <boost/graph/mader/edge_packing.hpp>
#include <boost/graph/mader/hitting_set.hpp>
#include <boost/optional/optional.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <utility>
#include <vector>

// Each terminal has a start label, and `carry(e, x)` is the label x after it
// has crossed e from `source(e, g)` to `target(e, g)`. A path between two
// terminals, with none inside, is non-zero if it carries the start label of one
// end to anything but that of the other.
//
// Crossing an edge back must undo `carry`. Where it does not, every function
// here throws `bad_graph`. So it does if `carry` returns a number that a label
// cannot hold, except that an unsigned label wraps round.

namespace boost
{

/// What `nonzero_path_hitting_set` found.
template < class Vertex, class Edge, class Label >
struct mader_nonzero_hitting_set
{
    mader_edge_packing< Vertex, Edge, Label > packing;

    /// They meet every non-zero path. There are at most twice as many as the
    /// packing has paths. Disengaged after an early stop.
    optional< std::vector< Vertex > > vertices;
};

namespace detail
{
namespace mader
{

/// Odd paths are non-zero if all terminals start at 0, and each edge flips.
template < class Graph, class TerminalMap >
auto start_at_zero(TerminalMap is_terminal)
{
    const auto start = [is_terminal](const vertex_of< Graph >& v)
    { return mader::is_marked(is_terminal, v) ? 0 : -1; };
    return boost::make_function_property_map< vertex_of< Graph > >(start);
}

} // namespace mader
} // namespace detail

/// Finds the most vertex-disjoint non-zero paths. `start` is a block map whose
/// values are the start labels. The certificate's regions are named by labels.
///
/// The optional arguments are those of `mader_s_path_packing`, but the parity
/// engine throws `std::invalid_argument`.
template < class Graph, class StartMap, class Carry,
    class Options = mader_options, class... Rest >
detail::mader::edge_result_for< mader_edge_packing, Graph,
    detail::mader::value_of< StartMap > >
nonzero_path_packing(const Graph& g, StartMap start, Carry carry,
    const Options& options = {}, Rest... rest)
{
    namespace impl = detail::mader;
    auto call = impl::make_call(g, options, std::move(rest)...);
    impl::user_labels< decltype(call.view), StartMap, Carry > labels(
        call.view, std::move(start), std::move(carry));
    return labels.export_packing(labels.solve(call));
}

/// Finds the most vertex-disjoint paths that each join two terminals, pass
/// through none, and have an odd number of edges. The labels are 0 and 1.
template < class Graph, class TerminalMap, class Options = mader_options,
    class... Rest >
detail::mader::edge_result_for< mader_edge_packing, Graph, int >
odd_path_packing(const Graph& g, TerminalMap is_terminal,
    const Options& options = {}, Rest... rest)
{
    return boost::nonzero_path_packing(g,
        detail::mader::start_at_zero< Graph >(is_terminal),
        detail::mader::flip_parity(), options, std::move(rest)...);
}

/// Finds a maximum packing, and vertices that meet every non-zero path. With
/// `max_paths` set to p + 1, finds either p + 1 paths or at most 2p vertices.
template < class Graph, class StartMap, class Carry,
    class Options = mader_options, class... Rest >
detail::mader::edge_result_for< mader_nonzero_hitting_set, Graph,
    detail::mader::value_of< StartMap > >
nonzero_path_hitting_set(const Graph& g, StartMap start, Carry carry,
    const Options& options = {}, Rest... rest)
{
    namespace impl = detail::mader;
    auto call = impl::make_call(g, options, std::move(rest)...);
    impl::user_labels< decltype(call.view), StartMap, Carry > labels(
        call.view, std::move(start), std::move(carry));
    impl::labelled_solution answer = labels.solve(call);

    impl::edge_result_for< mader_nonzero_hitting_set, Graph,
        impl::value_of< StartMap > >
        result;
    if (answer.is_maximum)
        result.vertices = impl::export_vertices(call.view,
            impl::find_nonzero_hitting_set(labels.problem(), answer));
    result.packing = labels.export_packing(std::move(answer));
    return result;
}

/// The same for odd paths.
template < class Graph, class TerminalMap, class Options = mader_options,
    class... Rest >
detail::mader::edge_result_for< mader_nonzero_hitting_set, Graph, int >
odd_path_hitting_set(const Graph& g, TerminalMap is_terminal,
    const Options& options = {}, Rest... rest)
{
    return boost::nonzero_path_hitting_set(g,
        detail::mader::start_at_zero< Graph >(is_terminal),
        detail::mader::flip_parity(), options, std::move(rest)...);
}

/// Checks that `paths`, a range of ranges of edge descriptors, are disjoint
/// non-zero paths with each edge pointing along its path. A
/// certificate may follow, which must then prove them the most, and then an
/// index map, by position or by name.
template < class Graph, class StartMap, class Carry, class Paths,
    class... Rest >
mader_verdict< detail::mader::vertex_of< Graph > > verify_nonzero_path_packing(
    const Graph& g, StartMap start, Carry carry, const Paths& paths,
    const Rest&... rest)
{
    namespace impl = detail::mader;
    const auto check = [&](const auto& claimed, auto view)
    {
        return impl::user_labels< decltype(view), StartMap, Carry >(
            view, std::move(start), std::move(carry))
            .verify(paths, claimed);
    };
    return impl::verify_with(g, check, rest...);
}

/// The same for odd paths.
template < class Graph, class TerminalMap, class Paths, class... Rest >
mader_verdict< detail::mader::vertex_of< Graph > > verify_odd_path_packing(
    const Graph& g, TerminalMap is_terminal, const Paths& paths,
    const Rest&... rest)
{
    return boost::verify_nonzero_path_packing(g,
        detail::mader::start_at_zero< Graph >(is_terminal),
        detail::mader::flip_parity(), paths, rest...);
}

/// Whether no non-zero path avoids `members`, a range of vertex descriptors.
/// Takes one phase of the search. An index map may follow, by position or by
/// name. Throws `std::invalid_argument` if a member is not in the graph.
template < class Graph, class StartMap, class Carry, class Vertices,
    class... Index >
bool is_nonzero_path_hitting_set(const Graph& g, StartMap start, Carry carry,
    const Vertices& members, const Index&... index)
{
    namespace impl = detail::mader;
    auto view = impl::make_view(g, index...);
    impl::user_labels< decltype(view), StartMap, Carry > labels(
        view, std::move(start), std::move(carry));
    return impl::hits_every_nonzero_path(labels.problem(),
        impl::import_vertices(view, members, "the hitting set"));
}

/// The same for odd paths.
template < class Graph, class TerminalMap, class Vertices, class... Index >
bool is_odd_path_hitting_set(const Graph& g, TerminalMap is_terminal,
    const Vertices& members, const Index&... index)
{
    return boost::is_nonzero_path_hitting_set(g,
        detail::mader::start_at_zero< Graph >(is_terminal),
        detail::mader::flip_parity(), members, index...);
}

} // namespace boost

#endif
