// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_EXPORT_RESULT_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_EXPORT_RESULT_HPP

#include <boost/graph/mader/detail/core/boundary/export.hpp>
#include <boost/graph/mader/detail/network/prepared_graph.hpp>
#include <boost/graph/mader/detail/network/short_paths.hpp>
#include <boost/graph/mader/result.hpp>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

template < class View >
mader_vertices_and_edges< typename View::vertex_type, typename View::edge_type >
export_items(const prepared_graph< View >& graph, vertices_and_edges items)
{
    std::sort(items.vertices.begin(), items.vertices.end());
    std::sort(items.edges.begin(), items.edges.end());
    std::vector< typename View::edge_type > edges;
    edges.reserve(items.edges.size());
    for (const edge_number e : items.edges)
        edges.push_back(graph.table()[mader::upward(e)]);
    return { mader::export_vertices(graph.view, items.vertices),
        std::move(edges) };
}

/// A certificate that is not whole.
template < class View, class Block >
mader_certificate< typename View::vertex_type, Block > export_listed(
    const View& view, const capacity_certificate& proof,
    const std::vector< Block >& names)
{
    std::vector< std::pair< place, vertex_id > > sorted;
    sorted.reserve(proof.listed.size());
    for (const vertex_id i : proof.listed.ids())
        sorted.emplace_back(proof.places[i], proof.listed[i]);
    std::sort(sorted.begin(), sorted.end());
    mader_certificate< typename View::vertex_type, Block > result;
    std::vector< typename View::vertex_type > members;
    for (auto next = sorted.begin(); next != sorted.end();)
    {
        const place where = next->first;
        for (members.clear(); next != sorted.end() && next->first == where;
             ++next)
            members.push_back(view.descriptor(next->second));
        if (mader::is_region(where))
            result.add_region(names[mader::number(where)], members);
        else
            for (const auto& v : members)
                where == place::cut ? result.add_cut_vertex(v)
                                    : result.add_unplaced_vertex(v);
    }
    if (mader::is_region(proof.rest))
        result.set_rest(names[mader::number(proof.rest)]);
    return result;
}

struct result_access
{
    template < class Result, class View >
    static Result make(const prepared_graph< View >& graph,
        const std::vector< typename Result::block_type >& names,
        measured_solution< typename Result::length_type > answer,
        bool has_length, bottleneck found)
    {
        auto parts = std::make_shared< typename Result::data >();
        add_paths(graph, answer.paths, *parts);
        parts->is_maximum = answer.is_maximum;
        if (answer.is_maximum)
            parts->certificate
                = certificate_of(graph, answer.certificate, names);
        parts->bottleneck
            = mader::export_items(graph, std::move(found.counted));
        parts->has_length = has_length;
        parts->length = answer.length;
        parts->length_bound = answer.claim.bound;
        parts->is_shortest = answer.claim.is_shortest;
        parts->length_proof = std::move(answer.claim.proof);
        parts->origin = graph.edges;
        parts->solution
            = std::make_shared< counted_solution >(std::move(answer));
        return Result(std::move(parts));
    }

    /// Null unless `result` was found on these edges.
    template < class Result >
    static const counted_solution* solution_on(
        const numbered_edges& edges, const Result& result)
    {
        return result.m_data->origin.lock().get() == &edges
            ? result.m_data->solution.get()
            : nullptr;
    }

private:
    template < class View, class Store >
    static void add_paths(const prepared_graph< View >& graph,
        const counted_paths& paths, Store& store)
    {
        std::vector< typename View::vertex_type > items;
        std::vector< std::size_t > ends;
        items.reserve(
            path_list_access::items(paths.paths()).size() + paths.size());
        ends.reserve(paths.size());
        store.totals.reserve(paths.size());
        for (std::size_t i = 0; i != paths.size(); ++i)
        {
            items.push_back(
                graph.view.descriptor(graph.edges->tail(paths[i].front())));
            for (const arc_id a : paths[i])
                items.push_back(graph.view.descriptor(graph.edges->head(a)));
            ends.push_back(items.size());
            store.totals.push_back(
                (i == 0 ? 0 : store.totals.back()) + paths.count(i));
        }
        store.courses
            = path_list_access::make(std::move(items), std::move(ends));
        store.steps = mader::export_arc_paths(graph.table(), paths.paths());
    }

    template < class View, class Block >
    static auto certificate_of(const prepared_graph< View >& graph,
        const capacity_certificate& proof, const std::vector< Block >& names)
    {
        mader_network_certificate< typename View::vertex_type,
            typename View::edge_type, Block >
            result(proof.is_whole
                    ? mader::export_regions< Block >(graph.view, proof.places,
                        names.size(),
                        [&](block_id b) -> Block
                        { return names[mader::number(b)]; })
                    : mader::export_listed(graph.view, proof, names));
        for (const auto& named : proof.edges)
            if (named.second == place::cut)
                result.add_cut_edge(graph.table()[mader::upward(named.first)]);
            else
                result.add_region_edge(names[mader::number(named.second)],
                    graph.table()[mader::upward(named.first)]);
        return result;
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
