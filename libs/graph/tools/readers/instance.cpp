// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/instance.hpp"

#include "readers/look_alikes.hpp"
#include "readers/text.hpp"

namespace mader
{

void partition_builder::add(
    vertex v, std::string_view block, std::string_view place)
{
    if (!contains(v))
    {
        m_entries.push_back({ v, m_written.add(block), place });
        m_entry_of.resize(m_vertices.size());
        m_entry_of[v] = static_cast< std::uint32_t >(m_entries.size());
        return;
    }
    const entry& earlier = m_entries[m_entry_of[v] - 1];
    if (m_written[earlier.block] != block)
        fail_two_blocks(m_in, m_vertices[v],
            { m_written[earlier.block], earlier.place }, { block, place });
}

// The vertex's own name if no block has it. Otherwise a name that no block
// and no vertex has, and that no other vertex can arrive at, since the text
// before its last bracket is this vertex's name.
std::string partition_builder::name_for_lone(vertex v) const
{
    std::string name = m_vertices[v];
    for (std::size_t copy = 2;
         m_written.find(name) || (copy > 2 && m_vertices.find(name)); ++copy)
        name = m_vertices[v] + " (" + std::to_string(copy) + ')';
    return name;
}

partition partition_builder::finish() const
{
    note_look_alike_blocks(m_in, m_written);
    partition result;
    result.block_of.assign(m_vertices.size(), no_block);
    result.terminal_count = m_entries.size();
    for (const entry& each : m_entries)
    {
        const std::string_view written = m_written[each.block];
        result.block_of[each.terminal] = static_cast< block_id >(written.empty()
                ? result.block_names.add(name_for_lone(each.terminal))
                : result.block_names.add(written));
    }
    return result;
}

void fail_two_blocks(const input& in, std::string_view name,
    const block_claim& earlier, const block_claim& later)
{
    const auto describe = [](const block_claim& claim)
    { return claim.block.empty() ? "an unnamed one" : quote(claim.block); };
    in.fail(later.place,
        "vertex " + quote(name) + " is in two blocks: " + describe(later)
            + " here, and " + describe(earlier) + " on "
            + in.line_of(earlier.place));
}

bool is_numeric_non_terminal(std::string_view value)
{
    if (!take_prefix(value, "-"))
        return is_keyword(value, "nan");
    return value.find_first_not_of("0123456789.") == std::string_view::npos
        && value.find_first_not_of("0.") != std::string_view::npos;
}

void note_numeric_non_terminal(const input& in, std::string_view place)
{
    in.note(place, "a vertex whose block is negative or NaN is not a terminal");
}

void note_arcs(const input& in)
{
    in.note("the graph is directed; its arcs are read as undirected edges");
}

} // namespace mader
