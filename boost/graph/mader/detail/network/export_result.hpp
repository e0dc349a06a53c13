// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_EXPORT_RESULT_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_EXPORT_RESULT_HPP

#include <boost/graph/mader/detail/graph/export.hpp>
#include <boost/graph/mader/detail/network/pipeline.hpp>
#include <boost/graph/mader/result.hpp>

#include <cstddef>
#include <memory>
#include <set>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

// From a network's answer to the user's types. None of this reads the user's
// graph, so it can wait until a result is read.

template < class View >
mader_vertices_and_edges< typename View::vertex_type, typename View::edge_type >
export_items(const edge_table< View >& table, const bottleneck& items)
{
    std::set< vertex_id > vertex_ids;
    std::set< edge_id > edge_ids;
    for (const counted_item& x : items)
        if (x.edge == edge_id::none)
            vertex_ids.insert(x.vertex);
        else
            edge_ids.insert(x.edge);
    std::vector< typename View::edge_type > edges;
    edges.reserve(edge_ids.size());
    for (const edge_id e : edge_ids)
        edges.push_back(table[mader::upward(e)]);
    return { mader::export_vertices(table.view, vertex_ids), std::move(edges) };
}

template < class View >
mader_path_list< typename View::vertex_type > export_vertex_paths(
    const edge_table< View >& table, const arc_paths& paths)
{
    mader_path_list< typename View::vertex_type > list;
    for (const auto& path : paths)
        list.push_back(mader::export_vertices(
            table.view, mader::vertices_along(table.graph, path)));
    return list;
}

template < class View, class Block >
auto export_certificate(const edge_table< View >& table,
    const certificate& proof, const std::vector< Block >& names)
{
    mader_network_certificate< typename View::vertex_type,
        typename View::edge_type, Block >
        result(mader::export_certificate(table.view, proof, names));
    for (const auto& named : proof.edges)
        if (named.second == place::cut)
            result.add_cut_edge(table[mader::upward(named.first)]);
        else
            result.add_region_edge(names[mader::number(named.second)],
                table[mader::upward(named.first)]);
    return result;
}

/// What the certificate of `answer` counts. Only the check of a plain problem
/// does not list that, and its rules need no more than the graph.
inline bottleneck counted_by(
    const compressed_graph& g, const network_solution& answer)
{
    bottleneck counted = answer.counted.value_or(bottleneck());
    if (answer.is_maximum && !answer.counted)
        certificate_bound(instance { g, {} }, answer.proof, &counted);
    return counted;
}

struct result_access
{
    template < class Result, class View, class Block, class Length >
    static Result make(std::shared_ptr< const edge_table< View > > table,
        std::vector< Block > names, length_maps< Length > lengths,
        network_solution found, length_claim< Length > claim)
    {
        auto parts = std::make_shared< typename Result::data >();
        parts->origin = table;
        parts->solution
            = std::make_shared< network_solution >(std::move(found));
        // The functions live no longer than `parts`, which holds these two.
        const edge_table< View >& edges = *table;
        const network_solution& answer = *parts->solution;

        parts->size = static_cast< std::size_t >(answer.paths.total());
        parts->totals.make_by(
            [&]
            {
                std::vector< amount > totals;
                amount total = 0;
                answer.paths.listed().for_each([&](arc_range, amount count)
                    { totals.push_back(total += count); });
                return totals;
            });
        parts->is_maximum = answer.is_maximum;
        parts->length_bound = claim.bound;
        parts->is_shortest = claim.is_shortest;
        parts->length_proof = std::move(claim.proof);

        parts->vertices.make_by(
            [&] {
                return mader::export_vertex_paths(edges, answer.paths.paths());
            });
        parts->edges.make_by(
            [&] { return mader::export_paths(edges, answer.paths.paths()); });
        parts->certificate.make_by([&, blocks = std::move(names)]
            { return mader::export_certificate(edges, answer.proof, blocks); });
        parts->bottleneck.make_by(
            [&] {
                return mader::export_items(
                    edges, mader::counted_by(edges.graph, answer));
            });
        parts->shared.make_by(
            [&] { return mader::export_items(edges, answer.shared); });
        parts->length.make_by(
            [&, lengths, &own = *parts]
            {
                return own.is_shortest
                    ? own.length_bound
                    : lengths.total({ edges.graph, {} }, answer.paths);
            });
        return Result(std::move(parts));
    }

    /// Null unless `result` was found on this table.
    template < class Result >
    static const network_solution* solution_on(
        const void* table, const Result& result)
    {
        return result.m_data->origin.get() == table
            ? result.m_data->solution.get()
            : nullptr;
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
