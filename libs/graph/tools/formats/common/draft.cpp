// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/draft.hpp"

#include "formats/common/arcs.hpp"
#include "formats/common/blocks.hpp"
#include "formats/common/naming.hpp"
#include "text/look_alikes.hpp"
#include "text/strings.hpp"

#include <utility>

namespace mader
{
namespace
{

std::vector< attribute > wanted_edge_attributes(
    const draft& graph, const input& in, const graph_options& options)
{
    std::vector< attribute > columns;
    for (const std::string& name : options.edge_attributes)
    {
        const auto key = graph.edge_attributes.find(name);
        if (!key && !graph.edges.empty())
            in.fail(graph.edge_attributes.describe_absent(name, "edge"));
        columns.push_back(key
                ? graph.edge_attributes.column(*key, graph.edges.size())
                : attribute { name, {}, {} });
    }
    return columns;
}

void settle_arcs(instance& graph, const input& in, bool merge_arcs)
{
    const auto count = [&](direction way)
    {
        return static_cast< std::size_t >(
            std::count(graph.directions.begin(), graph.directions.end(), way));
    };
    const std::size_t entries = count(direction::mirrored);
    const std::size_t pairs = merge_opposites(graph, { direction::mirrored });
    if (pairs != 0 && 2 * pairs != entries)
        in.note("some edges are given from both ends and some from one. Each "
                "is read as one undirected edge");
    if (merge_arcs)
        graph.readings.front().manner += ", "
            + counted(
                merge_opposites(graph, { direction::arc, direction::unstated }),
                "pair")
            + " of opposite arcs merged";
    else if (count(direction::arc) != 0)
        in.note("the graph is directed; its arcs are read as undirected edges "
                "(--merge-arcs reads two opposite arcs as one)");
}

} // namespace

draft::draft(const graph_options& options)
    : vertex_attributes(
        { "name", "label", options.name_attribute.value_or("name"),
            options.block_attribute.value_or("block") })
    , edge_attributes(options.edge_attributes)
{
}

instance finish(draft graph, const input& in, const graph_options& options)
{
    if (graph.vertices.size() > max_vertices || graph.edges.size() > max_edges)
        in.fail("the graph passes the limit of " + std::to_string(max_vertices)
            + " vertices and " + std::to_string(max_edges) + " edges");
    name_vertices(graph, in, options.name_attribute);
    note_look_alikes(in, graph.vertices);

    instance result;
    result.terminals = graph.terminals && !options.block_attribute
        ? std::move(*graph.terminals)
        : blocks_from_attributes(graph.vertex_attributes, graph.vertices, in,
            options.block_attribute);
    if (options.block_attribute)
        graph.details.push_back(
            "blocks from " + quote(*options.block_attribute));
    result.edge_attributes = wanted_edge_attributes(graph, in, options);
    result.vertices = std::move(graph.vertices);
    result.edges = std::move(graph.edges);
    result.directions = std::move(graph.directions);
    result.readings = { { "graph", graph.format_title } };
    for (const std::string& detail : graph.details)
        result.readings.front().manner += ", " + detail;
    settle_arcs(result, in, options.merge_arcs);
    return result;
}

} // namespace mader
