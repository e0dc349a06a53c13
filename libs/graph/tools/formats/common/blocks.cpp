// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/blocks.hpp"

#include "text/look_alikes.hpp"
#include "text/numbers.hpp"

#include <boost/range/algorithm/sort.hpp>

namespace mader
{
namespace
{

// The vertex's own name if no block has it. Otherwise a name that no block
// and no vertex has, and that no other vertex can arrive at, since the text
// before its last bracket is this vertex's name.
std::string name_for_lone(
    vertex v, const vertex_names& vertices, const name_table& blocks)
{
    std::string name = vertices[v];
    for (std::size_t copy = 2;
         blocks.find(name) || (copy > 2 && vertices.find(name)); ++copy)
        name = concat(vertices[v], " (", copy, ')');
    return name;
}

} // namespace

partition make_partition(const std::vector< listed_terminal >& terminals,
    const name_table& blocks, const vertex_names& vertices, const input& in,
    const graph_options& options)
{
    // Each text is looked at once, however many vertices have it.
    name_table names;
    std::vector< std::optional< name_table::id > > name_of(blocks.size());
    std::vector< bool > is_string;
    for (const listed_terminal& each : terminals)
        if (auto& name = name_of[each.block]; !name)
        {
            name = names.add(normal_form(blocks[each.block]));
            is_string.resize(names.size(), each.is_string);
        }
    const bool are_signs = names.size() == 2
        && (names.find("1") || names.find("+1") || names.find("+"))
        && !options.ignores_direction;
    std::vector< bool > is_missing;
    for (name_table::id b = 0; b < names.size(); ++b)
        is_missing.push_back(are_signs ? is_missing_value(names[b])
                                       : marks_missing(names[b], names)
                    || (!is_string[b] && is_negative(names[b])));

    partition result { std::vector< block_id >(vertices.size(), no_block), {} };
    name_table stated; // the blocks that are not lone vertices
    std::vector< block_id > number(names.size(), no_block);
    std::vector< const listed_terminal* > listing(
        terminals.empty() ? 0 : vertices.size());
    for (const listed_terminal& each : terminals)
    {
        const name_table::id b = *name_of[each.block];
        const listed_terminal* const earlier
            = std::exchange(listing[each.v], &each);
        if (earlier && name_of[earlier->block] != b)
            in.fail(each.place, "vertex ", quote(vertices[each.v]),
                " is in two blocks: ", quote(names[b]), " here, and ",
                quote(blocks[earlier->block]), " on line ",
                in.line(earlier->place));
        if (earlier || is_missing[b])
            continue;
        if (names[b].empty() || number[b] == no_block)
            number[b] = static_cast< block_id >(names[b].empty()
                    ? result.block_names.add(
                        name_for_lone(each.v, vertices, names))
                    : result.block_names.add(stated[stated.add(names[b])]));
        result.block_of[each.v] = number[b];
        ++result.terminal_count;
    }
    if (const auto twins = find_look_alikes(stated); twins && !in.is_trusted())
        in.fail("the blocks " + *twins
            + ". Spell them the same if they are one, or pass --as-is if they "
              "are two");
    return result;
}

partition blocks_from_attributes(const attribute_table& attributes,
    const vertex_names& vertices, const input& in, const graph_options& options)
{
    const auto& wanted = options.block_attribute;
    const auto key = find_name(attributes.keys, wanted.value_or("block"));
    if (wanted && !key)
        in.fail("--block: " + attributes.describe_absent(*wanted, "vertex"));
    // A vertex is given its default first, so this meets it last.
    std::vector< listed_terminal > terminals;
    std::vector< bool > is_stated(vertices.size());
    for (auto claim = attributes.claims.rbegin();
         claim != attributes.claims.rend(); ++claim)
        if (const auto& [v, given] = *claim; wanted
                ? given.key == key
                : is_keyword(attributes.keys[given.key], "block"))
        {
            if (given.value != 0 && !(given.is_default && is_stated[v]))
                terminals.push_back({ static_cast< vertex >(v), given.value,
                    given.place, given.is_string });
            is_stated[v] = true;
        }
    // Blocks are numbered by their first vertex, wherever they are stated.
    boost::sort(terminals,
        [](const auto& a, const auto& b) {
            return std::pair(a.v, a.place.data())
                < std::pair(b.v, b.place.data());
        });
    return make_partition(terminals, attributes.texts, vertices, in, options);
}

} // namespace mader
