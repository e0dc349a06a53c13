// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_CAPACITIES_HPP
#define BOOST_GRAPH_MADER_CAPACITIES_HPP

#include <boost/graph/mader/detail/capacities/vertex_engines.hpp>
#include <boost/graph/mader/detail/network/most_paths.hpp>
#include <boost/graph/mader/detail/network/single_question.hpp>
#include <boost/graph/mader/packing.hpp>
#include <boost/graph/mader/verify.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Any of several parallel edges will do.
struct any_edge
{
    template < class Edge > bool operator()(const Edge&, const Edge&) const
    {
        return false;
    }
};

/// Returns `use(question)`.
template < class View, class BlockMap, class CapacityMap, class Use >
auto with_capacities(
    const View& view, BlockMap block, CapacityMap capacity, Use use)
{
    auto capacities
        = mader::import_vertex_values(view, capacity, to_capacity { false });
    auto simple = mader::with_one_edge_each(view, any_edge());
    single_question< decltype(simple), block_value< BlockMap > > question(
        std::move(simple), block, mader_disjoint::vertex);
    question.problem.vertex_capacities = std::move(capacities);
    return use(question);
}

/// Keeps the paths that have `limit` vertices in all. If that is not all of
/// them, the visitor must stop the run among those.
inline void require_listable(const numbered_edges& arcs,
    counted_solution& answer, amount limit, path_run& run)
{
    amount uses = 0;
    amount room = limit;
    for (std::size_t i = 0; i != answer.paths.size(); ++i)
    {
        const amount fitting = (std::min)(
            answer.paths.count(i), room / (answer.paths[i].size() + 1));
        uses += fitting;
        room = fitting == answer.paths.count(i)
            ? room - fitting * (answer.paths[i].size() + 1)
            : 0;
    }
    if (uses == answer.paths.total())
        return;
    answer = { answer.paths.first(uses), false, {} };
    if (run.user().wants().stop)
        run.announce(arcs, answer);
    if (!run.stopped())
        BOOST_THROW_EXCEPTION(std::length_error(
            "the capacities are too large: the paths would have more than "
            + std::to_string(limit)
            + " vertices in all; lower the capacities, limit the number of "
              "paths, or ask a mader_network, which counts each distinct path "
              "(--counts in the mader command)"));
}

template < class Call, class BlockMap, class CapacityMap >
packing_for< typename Call::graph_type, BlockMap > pack_with_capacities(
    Call& call, BlockMap block, CapacityMap capacity)
{
    const amount limit
        = (std::max)(amount(1) << 25U, 4 * amount(call.view.size()));
    return mader::with_capacities(call.view, block, capacity,
        [&](auto& question)
        {
            return question.packing_of(question.solve(call, limit,
                [&](path_run& run)
                {
                    counted_solution answer
                        = mader::find_most_paths(question.problem, {},
                            call.options, run, question.space);
                    mader::require_listable(
                        question.problem.arcs(), answer, limit, run);
                    return answer;
                }));
        });
}

template < class Graph, class BlockMap, class CapacityMap, class Paths,
    class Certificate, class... Index >
mader_verdict< vertex_of< Graph > > verify_capacitated(const Graph& g,
    BlockMap block, CapacityMap capacity, const Paths& paths,
    const Certificate& certificate, Index... index)
{
    return mader::with_capacities(
        mader::make_view(g, mader::choose_index(g, index...)), block, capacity,
        [&](auto& question) { return question.verify(paths, certificate); });
}

template < class Graph >
static_property_map< int, vertex_of< Graph > > capacity_two(const Graph&)
{
    return static_property_map< int, vertex_of< Graph > >(2);
}

} // namespace mader
} // namespace detail

/// Finds the most S-paths such that each vertex v, terminal or not, lies on at
/// most `capacity[v]` of them. Edges have no limit. The paths are simple, and
/// one that is used twice is listed twice.
///
/// The certificate's bound is the capacity of the cut, plus half the capacity
/// of the region vertices of each component, rounded down. A component of one
/// vertex counts nothing. The optional arguments are those of
/// `mader_s_path_packing`.
///
/// Throws `std::invalid_argument` for a negative capacity. Throws
/// `std::length_error` if the paths would have more than 2^25 vertices in all,
/// and more than four times as many as the graph.
template < class Graph, class BlockMap, class CapacityMap,
    class Options = mader_options, class... Rest >
detail::mader::packing_for< Graph, BlockMap > capacitated_s_path_packing(
    const Graph& g, BlockMap block, CapacityMap capacity,
    const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_with_capacities(call, block, capacity);
}

/// The same where every capacity is 2. If each path counts a half, this is a
/// maximum fractional packing, of value `size() / 2.0`.
template < class Graph, class BlockMap, class Options = mader_options,
    class... Rest >
detail::mader::packing_for< Graph, BlockMap > half_integral_s_path_packing(
    const Graph& g, BlockMap block, const Options& options = {}, Rest... rest)
{
    return boost::capacitated_s_path_packing(
        g, block, detail::mader::capacity_two(g), options, std::move(rest)...);
}

/// Checks that `paths`, a range of ranges of vertex descriptors, are simple
/// S-paths that respect the capacities. An index map may follow, by position or
/// by name.
template < class Graph, class BlockMap, class CapacityMap, class Paths,
    class... Index,
    class = typename detail::mader::unless_certificate< Index... >::type >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_capacitated_s_path_packing(const Graph& g, BlockMap block,
    CapacityMap capacity, const Paths& paths, const Index&... index)
{
    return detail::mader::verify_capacitated(
        g, block, capacity, paths, detail::mader::no_certificate(), index...);
}

/// Checks too that `certificate` proves them the most.
template < class Graph, class BlockMap, class CapacityMap, class Paths,
    class Vertex, class Block, class... Index >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_capacitated_s_path_packing(const Graph& g, BlockMap block,
    CapacityMap capacity, const Paths& paths,
    const mader_certificate< Vertex, Block >& certificate,
    const Index&... index)
{
    return detail::mader::verify_capacitated(
        g, block, capacity, paths, certificate, index...);
}

/// The same where every capacity is 2. A certificate may follow the paths, and
/// then an index map.
template < class Graph, class BlockMap, class Paths, class... Rest >
mader_verdict< detail::mader::vertex_of< Graph > >
verify_half_integral_s_path_packing(
    const Graph& g, BlockMap block, const Paths& paths, const Rest&... rest)
{
    return boost::verify_capacitated_s_path_packing(
        g, block, detail::mader::capacity_two(g), paths, rest...);
}

} // namespace boost

#endif
