// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_DOT_BUILDER_HPP
#define MADER_READERS_DOT_BUILDER_HPP

#include "readers/input.hpp"
#include "readers/instance.hpp"

#include <optional>
#include <string_view>
#include <vector>

namespace mader
{

// What the statements of a DOT file mean, apart from how they are spelled.
class dot_builder
{
public:
    // A `block` attribute, and where it stands.
    struct block_value
    {
        name_table::id name;
        std::string_view place;
    };

    // A run of consecutive mentions of vertices. Each side of an edge
    // statement is made of these, be it one vertex or a whole subgraph.
    struct span
    {
        std::size_t begin, end;
    };
    using operand = std::vector< span >;

    explicit dot_builder(const input& in);

    std::size_t mentions() const { return m_mentions.size(); }

    block_value make_block(std::string_view name, std::string_view place);

    // As in Graphviz, the default applies only if the vertex is new.
    void mention(std::string_view name,
        const std::optional< block_value >& default_block);

    void set_block(span vertices, const block_value& block);

    // Records a statement that names vertices under a default block.
    void expect_block(span vertices, const block_value& default_block);

    // Adds an edge from every vertex of one to every vertex of the other.
    void join(const operand& from, const operand& to, std::string_view place);

    // Counts work that the file's size does not bound, and fails past a limit.
    void spend(std::uint64_t steps, std::string_view place);

    // A strict graph has no parallel edges or arcs.
    instance finish(bool strict, bool directed);

private:
    struct vertex_state
    {
        std::optional< block_value > block;
        bool stated = false; // not by default
        bool collected = false;
    };

    void collect(const operand& side, std::vector< vertex >& members,
        std::string_view place);
    void remove_repeated_edges(bool directed);

    const input& m_in;
    std::uint64_t m_steps_left;
    instance m_result;
    name_table m_block_names;
    std::vector< vertex > m_mentions;
    std::vector< vertex_state > m_states;
    std::vector< std::pair< vertex, block_value > > m_expected;
    std::vector< vertex > m_from, m_to;
};

} // namespace mader

#endif
