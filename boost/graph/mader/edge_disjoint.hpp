// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_EDGE_DISJOINT_HPP
#define BOOST_GRAPH_MADER_EDGE_DISJOINT_HPP

#include <boost/graph/mader/detail/related/edge_reduction.hpp>
#include <boost/graph/mader/detail/related/reduction_bridge.hpp>
#include <boost/graph/mader/detail/related/shared_bound.hpp>
#include <boost/graph/mader/detail/related/shared_check.hpp>
#include <boost/graph/mader/edge_packing.hpp>
#include <boost/graph/mader/t_path_packing.hpp>
#include <boost/graph/mader/verdict.hpp>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Graph, class Block >
using edge_packing_for = mader_edge_packing< vertex_of< Graph >,
    typename graph_traits< Graph >::edge_descriptor, Block >;

template < class Call, class BlockMap >
auto pack_by_edges(Call& call, BlockMap block)
{
    using view_type = typename Call::view_type;
    using result = edge_packing_for< typename Call::graph_type,
        block_value< BlockMap > >;

    const instance problem = import_instance(call.view, block);
    require_equal_copies(call.view, problem.graph);
    const numbered_edges arcs(problem.graph);
    arc_paths paths;
    optional< placement > places;
    {
        edge_reduction switches(problem, arcs);
        const solution answer = solve_reduced(call, problem, switches);
        paths = switches.lift(answer.paths);
        if (answer.is_maximum)
            places = switches.regions(answer);
    }
    require_sound_sharing(problem, check_arc_paths(problem, arcs, paths),
        places.get_ptr(), sharing::all_vertices);

    const arc_table< view_type > table(call.view, arcs);
    auto exported
        = path_list_access::transform< typename view_type::edge_type >(
            std::move(paths), [&](arc_id a) { return table[a]; });
    if (!places)
        return result(std::move(exported));
    return result(std::move(exported),
        export_certificate(call.view, block, problem, *places));
}

template < class View, class Paths >
finding check_edge_paths(
    const View& view, const instance& problem, const Paths& paths)
{
    const numbered_edges arcs(problem.graph);
    const arc_finder< View > find_arc(view, arcs);
    arc_paths imported;
    std::vector< arc_id > steps;
    for (const auto& path : paths)
    {
        steps.clear();
        for (const auto& e : path)
        {
            steps.push_back(find_arc(e));
            if (steps.back() == arc_id::none)
                return on_path(
                    imported.size(), fault_at(mader_fault::unknown_edge));
        }
        imported.push_back(steps);
    }
    return check_arc_paths(problem, arcs, imported);
}

template < class View, class BlockMap, class Paths, class Certificate >
auto verify_by_edges(const View& view, BlockMap block, const Paths& paths,
    const Certificate& certificate)
{
    return verify_sharing(view, block, certificate, sharing::all_vertices,
        [&](const instance& problem)
        { return check_edge_paths(view, problem, paths); });
}

} // namespace mader
} // namespace detail

/// Finds the most S-paths that share no edge, and returns them as a
/// `mader_edge_packing`. The graph needs no edge index.
///
/// The optional arguments are those of `mader_s_path_packing`.
template < class Graph, class BlockMap, class Options = mader_options,
    class... Rest >
detail::mader::edge_packing_for< Graph, detail::mader::block_value< BlockMap > >
edge_disjoint_s_path_packing(
    const Graph& g, BlockMap block, const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_by_edges(call, block);
}

/// The same, where each vertex marked in `is_terminal` is a block of its own.
template < class Graph, class TerminalMap, class Options = mader_options,
    class... Rest >
detail::mader::edge_packing_for< Graph, std::size_t >
edge_disjoint_t_path_packing(const Graph& g, TerminalMap is_terminal,
    const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_by_edges(
        call, boost::make_t_path_block_map(is_terminal, call.index));
}

/// Checks that `paths`, a range of ranges of edge descriptors, are simple,
/// edge-disjoint S-paths with each edge pointing along its path. An index map
/// may follow, by position or by name.
template < class Graph, class BlockMap, class Paths, class... Index >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_edge_disjoint_s_path_packing(
    const Graph& g, BlockMap block, const Paths& paths, const Index&... index)
{
    using namespace detail::mader;
    return verify_by_edges(make_view(g, choose_index(g, index...)), block,
        paths, no_certificate());
}

/// Checks too that `certificate` proves them the most.
template < class Graph, class BlockMap, class Paths, class Vertex, class Block,
    class... Index >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_edge_disjoint_s_path_packing(const Graph& g, BlockMap block,
    const Paths& paths, const mader_certificate< Vertex, Block >& certificate,
    const Index&... index)
{
    using namespace detail::mader;
    return verify_by_edges(
        make_view(g, choose_index(g, index...)), block, paths, certificate);
}

} // namespace boost

#endif
