// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_INSTANCE_HPP
#define MADER_READERS_INSTANCE_HPP

#include "readers/input.hpp"
#include "readers/names.hpp"

#include <cstdint>
#include <string_view>
#include <vector>

namespace mader
{

// The library's limits.
constexpr std::uint64_t max_vertices = (std::uint64_t { 1 } << 31U) - 2;
constexpr std::uint64_t max_edges = (std::uint64_t { 1 } << 31U) - 1;

// A few bytes can ask for any number of vertices (in a header) or edges (in
// DOT). A file may have this many more of each than it has bytes.
constexpr std::uint64_t max_unlisted = 10'000'000;

struct edge
{
    vertex source;
    vertex target;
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

// What a graph file describes. Edges keep the file's order, with its loops
// and its parallel edges.
struct instance
{
    vertex_names vertices;
    std::vector< edge > edges;
    partition terminals;
};

// Collects a file's terminals, and refuses a vertex in two blocks.
class partition_builder
{
public:
    partition_builder(const input& in, const vertex_names& vertices)
        : m_in(in)
        , m_vertices(vertices)
    {
    }

    // With an empty block name, the vertex is a block by itself.
    void add(vertex v, std::string_view block, std::string_view place);

    bool contains(vertex v) const
    {
        return v < m_entry_of.size() && m_entry_of[v] != 0;
    }

    // As in the file, so the vertices that are alone share the empty name.
    const name_table& written_blocks() const { return m_written; }

    partition finish() const;

private:
    struct entry
    {
        vertex terminal;
        name_table::id block;
        std::string_view place;
    };

    std::string name_for_lone(vertex v) const;

    const input& m_in;
    const vertex_names& m_vertices;
    name_table m_written; // block names as in the file
    std::vector< entry > m_entries;
    std::vector< std::uint32_t > m_entry_of; // counted from 1; 0 for none
};

// A block that a file gives to a vertex.
struct block_claim
{
    std::string_view block; // empty for a block by itself
    std::string_view place;
};

[[noreturn]] void fail_two_blocks(const input& in, std::string_view name,
    const block_claim& earlier, const block_claim& later);

// Whether the value of a `block` attribute is a negative number or NaN, which
// is how programs that store blocks as numbers mark the other vertices.
bool is_numeric_non_terminal(std::string_view value);

void note_numeric_non_terminal(const input& in, std::string_view place);

void note_arcs(const input& in);

} // namespace mader

#endif
