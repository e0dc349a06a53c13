// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_MODEL_INSTANCE_HPP
#define MADER_MODEL_INSTANCE_HPP

#include "model/names.hpp"

#include <cstdint>
#include <string>
#include <string_view>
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

// What a file says of an edge's direction. The search ignores it, but it
// decides whether two opposite edges may be one.
enum class direction : std::uint8_t
{
    undirected,
    arc,
    unstated,
    mirrored // an entry of a matrix or a list, which its other end may repeat
};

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

// How one file was read, for the summary.
struct reading
{
    std::string subject; // "graph", "terminals"
    std::string manner; // "edge list, separated by commas, ..."
};

// What a graph file describes. Edges keep the file's order, with its loops
// and its parallel edges.
struct instance
{
    vertex_names vertices;
    std::vector< edge > edges;
    std::vector< direction > directions; // one for each edge
    std::vector< attribute > edge_attributes; // those asked for, in that order
    partition terminals;
    std::vector< reading > readings;
};

} // namespace mader

#endif
