// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_MODEL_INSTANCE_HPP
#define MADER_MODEL_INSTANCE_HPP

#include "model/names.hpp"

#include <boost/container/flat_map.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace mader
{

// The library's limits.
constexpr std::uint64_t max_vertices = (std::uint64_t { 1 } << 31U) - 2;
constexpr std::uint64_t max_edges = (std::uint64_t { 1 } << 31U) - 1;

// The ends are in the file's order.
struct edge
{
    vertex source;
    vertex target;
};

// An index into instance::edges.
using edge_id = std::uint32_t;
using edge_id_list = std::vector< edge_id >;

// A residue, from 0 to the modulus less one.
using label = std::int64_t;

inline label negated(label x, label modulus)
{
    return x == 0 ? 0 : modulus - x;
}

inline label added(label x, label y, label modulus)
{
    return x >= modulus - y ? x - (modulus - y) : x + y;
}

// Whole lengths are kept exact. An empty list means that every edge counts 1.
using length_list
    = std::variant< std::vector< std::int64_t >, std::vector< double > >;
using total_length = std::variant< std::int64_t, double >;

using block_id = std::int32_t;
constexpr block_id no_block = -1;

// The terminals, divided into blocks. No block is empty.
struct partition
{
    std::vector< block_id > block_of; // one for each vertex
    name_table block_names;
    std::size_t terminal_count = 0;

    std::string_view name_of(block_id block) const
    {
        return block_names[static_cast< name_table::id >(block)];
    }
};

struct point
{
    double x; // or the longitude
    double y; // or the latitude
};

enum class coordinate_unit
{
    degrees,
    points, // Graphviz's own `pos`, to be kept as it is
    unknown
};

// What a graph file describes. Edges keep the file's order, with its loops
// and its parallel edges.
struct instance
{
    vertex_names vertices;
    std::vector< edge > edges;
    partition terminals;

    // How each file was read, for the summary: "graph: edge list, ..."
    text_list readings;
    std::optional< char > decimal; // the mark of --decimal, for side files

    // Marks the edges that lead only from source to target, once flags and
    // defaults have been applied. It is empty if all edges are two-way.
    std::vector< bool > is_one_way;

    // The vertices that may end a path but not be passed, in ascending order.
    vertex_list zones;

    // The source and the sink, if the file states a maximum-flow problem and
    // that is the question. `edge_capacities` then holds its "capacity".
    std::optional< edge > flow_ends;

    // The file states no direction, and some rows but not all have a mirror
    // image. These are the rows that have. Each is read as a link of its own,
    // which is a guess, so no answer may depend on it. True marks those whose
    // length or capacity would be a guess too.
    boost::container::flat_map< edge_id, bool > doubtful_edges;

    // Nor on the other rows being two-way, if arcs would be followed.
    bool may_be_directed = false;

    std::vector< std::uint32_t > edge_lines; // in the file, from 1
    text_list edge_ids; // up to the last edge that has one

    // These are read only on request.
    optional_text edge_attribute; // with the labels or lengths
    label modulus = 2;
    std::vector< label > labels; // from each edge's source to its target
    length_list lengths;
    std::vector< std::int64_t > edge_capacities; // `no_limit` for "inf"
    // For a map: one for each vertex, or empty if no vertex has any.
    std::vector< std::optional< point > > coordinates;
    coordinate_unit unit = coordinate_unit::unknown;

    bool is_directed() const { return !is_one_way.empty(); }

    bool leads_one_way(edge_id e) const
    {
        return is_directed() && is_one_way[e];
    }

    total_length edge_length(edge_id e) const
    {
        return std::visit([&](const auto& all) -> total_length
            { return all.empty() ? 1 : all[e]; },
            lengths);
    }

    // What tells an edge from those parallel to it: its id, or else "line 7",
    // or "edge 7" where a line holds several. It is the user's text, unquoted.
    std::string link_name(edge_id e) const
    {
        if (e < edge_ids.size() && !edge_ids[e].empty())
            return edge_ids[e];
        const auto shares_line = [&](edge_id other)
        { return other < edges.size() && edge_lines[other] == edge_lines[e]; };
        return shares_line(e - 1) || shares_line(e + 1)
            ? "edge " + std::to_string(e + 1)
            : "line " + std::to_string(edge_lines[e]);
    }

    // Without labels every edge has 1 modulo 2, so non-zero paths are odd.
    label label_from(vertex end, edge_id e) const
    {
        if (labels.empty())
            return 1;
        return end == edges[e].source ? labels[e] : negated(labels[e], modulus);
    }
};

} // namespace mader

#endif
