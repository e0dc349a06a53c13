// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_SHORT_PATHS_HPP
#define BOOST_GRAPH_MADER_SHORT_PATHS_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/common/stop_relay.hpp>
#include <boost/graph/mader/detail/lengths/length_map.hpp>
#include <boost/graph/mader/detail/lengths/length_unit.hpp>
#include <boost/graph/mader/detail/lengths/shorten.hpp>
#include <boost/graph/mader/edge_packing.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{

/// Vertex-disjoint S-paths, as edges, and their total length. The certificate
/// is that of a `mader_packing`.
template < class Vertex, class Edge, class Block, class Length >
class mader_short_packing : private mader_edge_packing< Vertex, Edge, Block >
{
    using base = mader_edge_packing< Vertex, Edge, Block >;

public:
    using typename base::block_type;
    using typename base::certificate_type;
    using typename base::edge_descriptor;
    using typename base::path_list;
    using typename base::vertex_descriptor;
    using length_type = Length;

    mader_short_packing() = default;

    /// Without `proof`, the packing is not known to be maximum.
    mader_short_packing(path_list edge_paths,
        optional< certificate_type > proof, Length total, bool is_least)
        : base(std::move(edge_paths), std::move(proof))
        , m_length(total)
        , m_is_shortest(is_least)
    {
    }

    using base::certificate;
    using base::empty;
    using base::is_maximum;
    using base::paths;
    using base::size;

    /// The sum of the lengths of all edges, in the order of `paths()`.
    Length length() const { return m_length; }

    /// Whether it is proved that no packing of this size is shorter. In
    /// floating point: by more than 2^-56 of `length()` for each of its edges.
    bool is_shortest() const { return m_is_shortest; }

private:
    Length m_length = 0;
    bool m_is_shortest = false;
};

namespace detail
{
namespace mader
{

template < class Graph, class BlockMap, class LengthMap >
using short_packing_for
    = mader_short_packing< vertex_of< Graph >, edge_of_graph< Graph >,
        block_value< BlockMap >, length_type_of< LengthMap > >;

/// Returns whether `answer` is then proved shortest.
template < class Call, class Length >
bool shorten_paths(Call& call, const instance& problem,
    const measured_graph< Length >& lengths, solution& answer)
{
    typename Call::bridge_type user(call.view, problem.graph, call.visitor());
    stop_relay events(user);
    progress run(problem, {}, SIZE_MAX, events);
    std::size_t round = 0;
    length_unit< Length > unit(lengths, answer.paths);
    const auto report = [&](units length)
    {
        const mader_shortening event { round++, answer.paths.size(),
            unit.value_of(length) };
        call.visitor().shorten(event, call.view.graph());
    };
    report(unit.total());
    // Paths that shed some huge edges are shortened again, in a finer unit.
    while (unit.total() != 0)
    {
        const arc_lengths arcs = unit.count(lengths);
        mader::require_symmetric_lengths(arcs);
        shortening rounds(problem, arcs, answer, run, false);
        while (rounds.next_round())
            report(rounds.length());
        if (unit.is_fine_for(rounds.length()))
            return rounds.is_shortest();
        const length_unit< Length > coarse
            = std::exchange(unit, { lengths, answer.paths });
        if (unit.total() != 0 && (run.stopped() || !unit.is_finer_than(coarse)))
            return false;
    }
    return true;
}

template < class Call, class BlockMap, class LengthMap >
short_packing_for< typename Call::graph_type, BlockMap, LengthMap > pack_short(
    Call& call, BlockMap block, LengthMap length)
{
    using result
        = short_packing_for< typename Call::graph_type, BlockMap, LengthMap >;
    const instance problem = mader::import_instance(call.view, block);
    const auto lengths
        = mader::import_lengths(call.view, problem.graph, length);
    solution answer = call.run(problem);
    const bool was_stopped = !answer.is_maximum
        && answer.paths.size() < mader::in_full(call.options).max_paths;
    const bool is_shortest
        = !was_stopped && mader::shorten_paths(call, problem, lengths, answer);

    optional< typename result::certificate_type > proof;
    if (answer.is_maximum)
        proof = mader::export_certificate(
            call.view, block, problem, answer.certificate);
    return { mader::export_shortest_edges(call.view, length, answer.paths),
        std::move(proof), mader::total_length(lengths, answer.paths),
        is_shortest };
}

} // namespace mader
} // namespace detail

/// Finds the most vertex-disjoint S-paths, and makes their total length small.
/// It is the least possible if no component has more than two blocks.
///
/// `length` maps each edge to an integer or a floating-point number. The
/// optional arguments are those of `mader_s_path_packing`. With `max_paths`, so
/// many paths are chosen and shortened.
///
/// Throws `std::invalid_argument` if a length is negative, NaN or infinite, and
/// `std::overflow_error` if the total does not fit its type.
template < class Graph, class BlockMap, class LengthMap,
    class Options = mader_options, class... Rest >
detail::mader::short_packing_for< Graph, BlockMap, LengthMap >
short_s_path_packing(const Graph& g, BlockMap block, LengthMap length,
    const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack_short(call, block, length);
}

} // namespace boost

#endif
