// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/draft.hpp"

#include "formats/common/arcs.hpp"
#include "formats/common/blocks.hpp"
#include "formats/common/edge_numbers.hpp"
#include "formats/common/naming.hpp"
#include "text/look_alikes.hpp"
#include "text/strings.hpp"

#include <utility>

namespace mader
{
namespace
{

std::vector< std::string > wanted_of_vertices(const graph_options& options)
{
    std::vector< std::string > names { "name", "label",
        options.name_attribute.value_or("name"),
        options.block_attribute.value_or("block") };
    if (options.keep_positions)
        names.emplace_back("pos");
    return names;
}

void settle_arcs(
    instance& graph, const input& in, bool merge_arcs, edge_numbers& numbers)
{
    const auto merge = [&](direction_set ways)
    { return numbers.drop_edges(numbers.find_repeats(ways)); };
    const auto count = [&](direction way)
    {
        return static_cast< std::size_t >(
            std::count(graph.directions.begin(), graph.directions.end(), way));
    };
    const std::size_t entries = count(direction::mirrored);
    const std::size_t pairs = merge({ direction::mirrored });
    if (pairs != 0 && 2 * pairs != entries)
        in.note("some edges are given from both ends and some from one. Each "
                "is read as one undirected edge");
    if (merge_arcs)
        graph.readings.front().manner += ", "
            + counted(merge({ direction::arc, direction::unstated }), "pair")
            + " of opposite arcs merged";
    else if (count(direction::arc) != 0)
        in.note("the graph is directed; its arcs are read as undirected edges "
                "(--merge-arcs reads two opposite arcs as one)");
    if (!merge_arcs)
        numbers.note_disagreement({ direction::arc, direction::unstated });
}

} // namespace

draft::draft(const graph_options& options)
    : vertex_attributes(wanted_of_vertices(options))
    , edge_attributes(options.wanted_of_edges())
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
    if (const auto key = graph.vertex_attributes.find("pos");
        key && options.keep_positions)
        result.positions
            = graph.vertex_attributes.column(*key, graph.vertices.size());
    result.vertices = std::move(graph.vertices);
    result.edges = std::move(graph.edges);
    result.directions = std::move(graph.directions);
    result.readings = { { "graph", graph.format_title } };
    for (const std::string& detail : graph.details)
        result.readings.front().manner += ", " + detail;
    edge_numbers numbers(result, graph, in, options);
    numbers.drop_edges(graph.is_removed);
    settle_arcs(result, in, options.merge_arcs, numbers);
    if (const std::string& name = graph.edge_attributes.unused_capacity();
        !name.empty() && !options.capacity_attribute)
        in.note("the edges have capacities, which are ignored. To use them, "
                "pass --edge-capacity "
            + name);
    return result;
}

} // namespace mader
