// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/draft.hpp"

#include "formats/common/blocks.hpp"
#include "text/look_alikes.hpp"

#include <boost/range/algorithm/replace.hpp>

#include <utility>

namespace mader
{

draft::draft(const input& file, graph_options given)
    : in(file)
    , options(std::move(given))
{
    decimal = options.decimal;
    vertices.keeps_forms = options.ignores_direction;
    vertex_attributes.wanted
        = { "name", "label", options.name_attribute.value_or("name"),
              options.block_attribute.value_or("block") };
    if (options.keep_positions)
        for (const char* name :
            { "pos", "x", "y", "lon", "lng", "longitude", "lat", "latitude" })
            vertex_attributes.wanted.emplace_back(name);
    for (const auto& name :
        { options.edge_attribute(), options.capacity_attribute })
        if (name)
            edge_attributes.wanted.push_back(*name);
}

std::size_t draft::add_edge(edge ends, direction way, std::string_view place)
{
    edges.push_back(ends);
    directions.push_back(way);
    edge_lines.push_back(static_cast< std::uint32_t >(in.line(place)));
    return edges.size() - 1;
}

std::size_t draft::add_edge(std::string_view source, std::string_view target,
    direction way, std::string_view place)
{
    if (2 * m_waiting == m_waiting_ids.size())
        find_ends();
    if (source.empty() || target.empty())
        in.fail(place, "this edge lacks an end");
    vertices.added().prefetch(source);
    vertices.added().prefetch(target);
    m_waiting_ids[2 * m_waiting] = source;
    m_waiting_ids[2 * m_waiting++ + 1] = target;
    return add_edge({}, way, place);
}

void draft::find_ends()
{
    for (const std::string* id = m_waiting_ids.data(); m_waiting != 0; id += 2)
        edges[edges.size() - m_waiting--]
            = { vertices.add(id[0]), vertices.add(id[1]) };
}

vertex draft::declare(std::string_view id, std::string_view place)
{
    if (id.empty())
        in.fail(place, "this node has no id");
    find_ends();
    const vertex v = vertices.add(id);
    m_declared_on.resize(vertices.size());
    if (const std::size_t line
        = std::exchange(m_declared_on[v], in.line(place)))
        in.fail(place, "the node ", quote(id), " is already on line ", line);
    return v;
}

void draft::check_declared()
{
    find_ends();
    m_declared_on.resize(vertices.size());
    for (std::size_t e = 0; e < edges.size(); ++e)
        for (const vertex v : { edges[e].source, edges[e].target })
            if (m_declared_on[v] == 0)
                in.fail_on(edge_lines[e], "this edge ends at ",
                    quote(vertices[v]), ", but no node has that id");
}

std::size_t draft::unify(std::size_t e, std::string_view key)
{
    find_ends();
    edge ends = edges[e];
    if (directions[e] != direction::arc && ends.source > ends.target)
        std::swap(ends.source, ends.target);
    const name_table::id number = m_unified.add(
        std::string(reinterpret_cast< const char* >(&ends), sizeof ends)
            .append(key));
    m_first_unified.resize(m_unified.size(), e);
    if (m_first_unified[number] != e)
        directions[e] = direction::removed;
    return m_first_unified[number];
}

void draft::set_number(std::string_view text, std::string_view name)
{
    if (!text.empty())
        edge_attributes.set(edges.size() - 1, name, text, {});
}

void draft::set_id(std::string_view text)
{
    if (text.empty())
        return;
    edge_ids.resize(edges.size());
    edge_ids.back() = text;
}

void draft::restate(direction from, direction to)
{
    boost::replace(directions, from, to);
}

instance draft::finish()
{
    find_ends();
    if (vertices.size() > max_vertices || edges.size() > max_edges)
        in.fail(concat("the graph passes the limit of ", max_vertices,
            " vertices and ", max_edges, " edges"));
    name_vertices(*this);
    if (const auto twins = find_look_alikes(vertices.added()))
        in.note(*twins + ", but are two vertices");
    if (terminals.block_of.empty() || options.block_attribute)
        terminals
            = blocks_from_attributes(vertex_attributes, vertices, in, options);
    if (options.block_attribute)
        report("blocks from " + quote(*options.block_attribute));
    if (options.keep_positions)
        place_vertices(*this);
    read_edge_numbers(*this);
    settle_directions(*this);
    return std::move(*this);
}

} // namespace mader
