// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/blocks.hpp"

#include "text/look_alikes.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <utility>

namespace mader
{
namespace
{

// Beside EU and AS, the block NA is North America.
bool has_two_letter_codes(const name_table& blocks)
{
    const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
    for (name_table::id b = 0; b < blocks.size(); ++b)
        if (blocks[b].size() == 2 && blocks[b] != "NA"
            && is_capital(blocks[b][0]) && is_capital(blocks[b][1]))
            return true;
    return false;
}

} // namespace

partition_builder::written_block partition_builder::block(
    std::string_view name, bool is_string)
{
    const written_block number = m_written.add(name);
    m_is_string.resize(m_written.size(), is_string);
    return number;
}

void partition_builder::add(
    vertex v, written_block block, std::string_view place)
{
    m_entry_of.resize(m_vertices.size());
    if (m_entry_of[v] == 0)
    {
        m_entries.push_back({ v, block, place });
        m_entry_of[v] = static_cast< std::uint32_t >(m_entries.size());
    }
    const entry& earlier = m_entries[m_entry_of[v] - 1];
    const auto describe = [&](written_block b)
    { return m_written[b].empty() ? "an unnamed one" : quote(m_written[b]); };
    if (earlier.block != block)
        m_in.fail(place,
            "vertex " + quote(m_vertices[v]) + " is in two blocks: "
                + describe(block) + " here, and " + describe(earlier.block)
                + " on " + m_in.line_of(earlier.place));
}

std::vector< bool > partition_builder::find_missing_values() const
{
    std::vector< bool > is_missing(m_written.size());
    for (written_block b = 0; b < m_written.size(); ++b)
    {
        const std::string_view name = m_written[b];
        if (name == "-" || (name == "NA" && has_two_letter_codes(m_written)))
            m_in.note(quote(name)
                + " often marks a missing value, but is read as the name of a "
                  "block");
        else
            is_missing[b] = is_missing_value(name)
                || (!m_is_string[b] && is_negative(name));
    }
    return is_missing;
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
    const std::vector< bool > is_missing = find_missing_values();
    constexpr std::size_t most_notes = 5;
    name_table noted;
    partition result;
    result.block_of.assign(m_vertices.size(), no_block);
    std::vector< block_id > number(m_written.size(), no_block);
    for (const entry& each : m_entries)
    {
        const std::string_view written = m_written[each.block];
        if (is_missing[each.block])
        {
            if (const std::size_t notes = noted.size();
                notes < most_notes && noted.add(written.substr(0, 80)) == notes)
                m_in.note(each.place,
                    "the block " + quote(written)
                        + " is read as a missing value, so a vertex that has "
                          "it is not a terminal");
            continue;
        }
        if (written.empty() || number[each.block] == no_block)
            number[each.block] = static_cast< block_id >(result.block_names.add(
                written.empty() ? name_for_lone(each.terminal)
                                : std::string(written)));
        result.block_of[each.terminal] = number[each.block];
        ++result.terminal_count;
    }
    return result;
}

partition blocks_from_attributes(const attribute_table& attributes,
    const vertex_names& vertices, const input& in,
    const std::optional< std::string >& wanted)
{
    const auto key = attributes.find(wanted.value_or("block"));
    if (wanted && !key)
        in.fail("--block: " + attributes.describe_absent(*wanted, "vertex"));
    std::vector< attribute_table::claim > claims;
    std::vector< bool > is_stated(vertices.size());
    for (const auto& each : attributes.claims())
        if (wanted ? each.given.key == key
                   : is_keyword(attributes.name_of(each.given.key), "block"))
        {
            claims.push_back(each);
            if (!each.given.is_default)
                is_stated[each.item] = true;
        }
    // Blocks are numbered by their first vertex, wherever they are stated.
    std::stable_sort(claims.begin(), claims.end(),
        [](const auto& a, const auto& b) { return a.item < b.item; });

    partition_builder terminals(in, vertices);
    std::vector< std::optional< partition_builder::written_block > >
        block_of_value;
    for (const auto& [v, given] : claims)
    {
        if (given.value == 0 || (given.is_default && is_stated[v]))
            continue;
        block_of_value.resize(
            (std::max)(block_of_value.size(), std::size_t { given.value } + 1));
        auto& block = block_of_value[given.value];
        if (!block)
            block = terminals.block(
                attributes.text_of(given.value), given.is_string);
        terminals.add(static_cast< vertex >(v), *block, given.place);
    }
    return terminals.finish();
}

} // namespace mader
