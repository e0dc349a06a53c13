// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/dot_builder.hpp"

#include "readers/text.hpp"

#include <array>
#include <cstring>
#include <utility>

namespace mader
{

// A plain edge costs four steps, and takes at least three bytes to write.
dot_builder::dot_builder(const input& in)
    : m_in(in)
    , m_steps_left(2 * in.text().size() + max_unlisted)
{
}

dot_builder::block_value dot_builder::make_block(
    std::string_view name, std::string_view place)
{
    return { m_block_names.add(name), place };
}

void dot_builder::mention(
    std::string_view name, const std::optional< block_value >& default_block)
{
    m_mentions.push_back(m_result.vertices.add(name));
    if (m_mentions.back() == m_states.size())
        m_states.push_back({ default_block });
}

void dot_builder::set_block(span vertices, const block_value& block)
{
    for (std::size_t i = vertices.begin; i < vertices.end; ++i)
    {
        const vertex v = m_mentions[i];
        vertex_state& state = m_states[v];
        if (state.stated && state.block->name != block.name)
            fail_two_blocks(m_in, m_result.vertices[v],
                { m_block_names[state.block->name], state.block->place },
                { m_block_names[block.name], block.place });
        state.block = block;
        state.stated = true;
    }
}

void dot_builder::expect_block(span vertices, const block_value& default_block)
{
    for (std::size_t i = vertices.begin; i < vertices.end; ++i)
        if (const auto& block = m_states[m_mentions[i]].block;
            !block || block->name != default_block.name)
            m_expected.emplace_back(m_mentions[i], default_block);
}

void dot_builder::spend(std::uint64_t steps, std::string_view place)
{
    if (steps > m_steps_left)
        m_in.fail(place,
            "the edges between subgraphs pass the limit for a file of this "
            "size. List the edges one by one");
    m_steps_left -= steps;
}

void dot_builder::collect(
    const operand& side, std::vector< vertex >& members, std::string_view place)
{
    members.clear();
    for (const span& run : side)
    {
        spend(run.end - run.begin, place);
        for (std::size_t i = run.begin; i < run.end; ++i)
            if (!std::exchange(m_states[m_mentions[i]].collected, true))
                members.push_back(m_mentions[i]);
    }
    for (const vertex v : members)
        m_states[v].collected = false;
}

void dot_builder::join(
    const operand& from, const operand& to, std::string_view place)
{
    collect(from, m_from, place);
    collect(to, m_to, place);
    spend(std::uint64_t { m_from.size() } * m_to.size() + 1, place);
    for (const vertex u : m_from)
        for (const vertex v : m_to)
            m_result.edges.push_back({ u, v });
}

void dot_builder::remove_repeated_edges(bool directed)
{
    name_table seen; // a pair of ends, as bytes, is the name of an edge
    std::vector< edge > distinct;
    for (const edge& e : m_result.edges)
    {
        const edge ends
            = directed || e.source < e.target ? e : edge { e.target, e.source };
        std::array< char, sizeof ends > name {};
        std::memcpy(name.data(), &ends, sizeof ends);
        if (seen.add({ name.data(), name.size() }) == distinct.size())
            distinct.push_back(e);
    }
    m_result.edges = std::move(distinct);
}

instance dot_builder::finish(bool strict, bool directed)
{
    if (strict)
        remove_repeated_edges(directed);
    if (directed)
        note_arcs(m_in);
    const auto missed = std::find_if(m_expected.begin(), m_expected.end(),
        [&](const auto& each) { return !m_states[each.first].stated; });
    if (missed != m_expected.end())
        m_in.note(missed->second.place,
            "this default block does not apply to "
                + quote(m_result.vertices[missed->first])
                + ", which appears earlier in the file");

    partition_builder terminals(m_in, m_result.vertices);
    bool noted = false;
    for (vertex v = 0; v < m_states.size(); ++v)
    {
        const std::optional< block_value >& block = m_states[v].block;
        if (!block || m_block_names[block->name].empty())
            continue;
        if (!is_numeric_non_terminal(m_block_names[block->name]))
            terminals.add(v, m_block_names[block->name], block->place);
        else if (!std::exchange(noted, true))
            note_numeric_non_terminal(m_in, block->place);
    }
    m_result.terminals = terminals.finish();
    return std::move(m_result);
}

} // namespace mader
