// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The JSON of NetworkX's node_link_data, and of D3, which it was made for: an
// array "nodes", and an array "links" or "edges". Gephi and rustworkx write the
// same, with each item's attributes in an object of their own.

#include "formats/common/draft.hpp"
#include "formats/formats.hpp"
#include "text/encoding.hpp"
#include "text/json.hpp"

#include <array>

namespace mader
{
namespace
{

// An id. A tuple is spelled as Python prints it, and so as in an edge list.
// Empty for any other value.
std::string spell(json_value id)
{
    if (!id.is(json_kind::array))
        return std::string(id.text());
    std::string text;
    for (const json_value part : id)
    {
        if (part.text().empty())
            return {};
        const char* const mark = part.is(json_kind::string) ? "'" : "";
        text.append(text.empty() ? "(" : ", ")
            .append(mark)
            .append(part.text())
            .append(mark);
    }
    return text + ')';
}

// Empty if the object has no such member.
std::string spell(json_value object, std::string_view key)
{
    const auto member = object.find(key);
    return member ? spell(*member) : "";
}

std::array< std::string, 2 > ends_of(json_value link)
{
    const auto end = [&](const char* key, const char* other) {
        return spell(
            link.at(link.find(key) || !link.find(other) ? key : other));
    };
    return { end("source", "from"), end("target", "to") };
}

void keep_members(json_value object, attribute_table& attributes,
    std::size_t item, bool is_outer = true)
{
    for (const json_value member : object)
        if (is_outer && member.is(json_kind::object)
            && is_among(member.key(), "attributes data"))
            keep_members(member, attributes, item, false);
    for (const json_value member : object)
        if (attributes.key(member.key()))
            attributes.set(item, member.key(), spell(member), member.place(),
                member.is(json_kind::string));
}

// What the ends of the links refer to: a key of the nodes, or "position".
std::string_view choose_link_ends(
    const input& in, json_value root, json_value nodes, json_value links)
{
    const auto all_ends = [&](auto holds)
    {
        for (const json_value link : links)
            for (const std::string& end : ends_of(link))
                if (!holds(end))
                    return false;
        return true;
    };
    std::size_t count = 0;
    for (auto node = nodes.begin(); node != nodes.end(); ++node)
        ++count;
    if (count == 0)
        return "id";
    const json_value first = nodes.begin();
    if (!first.find("id") && first.find("key")
        && (root.find("options") || first.find("attributes")))
        return "key";
    const bool may_be_positions = all_ends([&](const std::string& end)
        { return parse_count(end).value_or(count) < count; });
    const bool has_links = links.begin() != links.end();
    if (first.find("id"))
    {
        // NetworkX 1 gave positions even though its nodes had ids. Only ids
        // that are not numbers rule out a mistyped end.
        for (const json_value node : nodes)
            if (!may_be_positions || !has_links || is_digits(spell(node, "id")))
                return "id";
        return "position";
    }

    // Each try is a pass over the file, so only so many keys get one.
    field_list keys { "name", "label", "key" };
    for (const json_value member : first)
        if (keys.size() < 12)
            keys.push_back(member.key());
    for (const std::string_view key : keys)
    {
        name_table names;
        for (const json_value node : nodes)
            names.add(spell(node, key));
        if (!has_links || names.size() != count || names.find("")
            || !all_ends(
                [&](const std::string& end) { return names.find(end); }))
            continue;
        // D3 gives positions, and NetworkX gives names, which may be numbers.
        if (may_be_positions
            && all_ends([&](const std::string& end)
                { return parse_count(end) == names.find(end); }))
            break;
        if (may_be_positions && !(key == "name" && root.find("multigraph")))
            in.fail(links.place(),
                "each end of a link may be the position of a node, or its ",
                quote(key), ". Pass --link-ends position or --link-ends ",
                printable(key));
        return key;
    }
    return "position";
}

// Gephi says it in its options.
direction direction_of(json_value root)
{
    const auto options = root.find("options");
    const std::string stated = root.find("directed") ? spell(root, "directed")
        : options && options->is(json_kind::object)  ? spell(*options, "type")
                                                     : "";
    return is_among(stated, "true directed mixed") ? direction::arc
        : is_among(stated, "false undirected")     ? direction::undirected
                                                   : direction::unstated;
}

} // namespace

void read_node_link(draft& graph)
{
    const input& in = graph.in;
    const json_document document(in);
    const json_value root = document.root();
    if (!root.is(json_kind::object) || !root.find("nodes")
        || !root.find("links") == !root.find("edges"))
        in.fail(root.place(),
            "this kind of JSON is not supported. A graph is an object with the "
            "array \"nodes\", and either \"links\" or \"edges\", as NetworkX's "
            "node_link_data gives. ",
            what_is_read);
    const json_value nodes = root.at("nodes").as(json_kind::array);
    const json_value links
        = root.at(root.find("links") ? "links" : "edges").as(json_kind::array);
    const std::string_view key = graph.options.link_ends
        ? *graph.options.link_ends
        : choose_link_ends(in, root, nodes, links);
    const bool by_position = key == "position";

    // Where the links give positions, the nodes are still called by any ids.
    const std::string_view id_key = by_position && nodes.begin() != nodes.end()
            && nodes.begin().find("id")
        ? "id"
        : key;
    for (const json_value node : nodes)
        keep_members(node, graph.vertex_attributes,
            graph.declare(id_key == "position"
                    ? std::to_string(graph.vertices.size())
                    : spell(node.at(id_key)),
                node.as(json_kind::object).place()));
    graph.is_named_by_labels = !is_among(id_key, "id key");
    if (key != "id")
        graph.report("links by " + printable(key));

    const direction way = direction_of(root);
    for (const json_value link : links)
    {
        auto ends = ends_of(link);
        for (std::string& end : ends)
            if (const auto position = parse_count(end);
                by_position && position && *position < graph.vertices.size())
                end = graph.vertices[static_cast< vertex >(*position)];
            else if (by_position)
                in.fail(link.place(), "no node has the position ", quote(end));
        graph.add_edge(ends[0], ends[1],
            spell(link, "undirected") == "true" ? direction::undirected : way,
            link.place());
        graph.set_id(spell(link, link.find("id") ? "id" : "key"));
    }

    // As in NetworkX, a link that comes again only changes the attributes.
    const std::string is_multigraph
        = graph.options.ignores_direction ? "" : spell(root, "multigraph");
    std::size_t e = 0;
    for (const json_value link : links)
    {
        const std::string link_key
            = is_multigraph == "true" ? spell(link, "key") : "";
        keep_members(link, graph.edge_attributes,
            is_multigraph == "false" || !link_key.empty()
                ? graph.unify(e, link_key)
                : e);
        ++e;
    }
    graph.check_declared();
}

} // namespace mader
