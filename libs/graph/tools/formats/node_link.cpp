// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/declarations.hpp"
#include "formats/readers.hpp"
#include "text/json.hpp"
#include "text/strings.hpp"

#include <array>
#include <utility>

// The JSON of NetworkX's node_link_data, and of D3, which it was made for: an
// array "nodes", and an array "links" or "edges". Gephi and rustworkx write the
// same, with each item's attributes in an object of their own.

namespace mader
{
namespace
{

// What other JSON is, by a key at its top.
constexpr std::pair< std::string_view, const char* > other_kinds[] = {
    { "elements", "Cytoscape's JSON" },
    { "adjacency", "NetworkX's adjacency JSON" },
    { "children", "a tree in JSON" },
    { "features", "GeoJSON" },
    { "graphs", "the JSON Graph Format" },
    { "objects", "Graphviz's JSON" },
    { "certificate", "a saved result" },
    { "graph", "the JSON Graph Format" },
};

[[noreturn]] void refuse(const input& in, json_value root)
{
    std::string title = "JSON of another kind";
    for (auto kind = std::rbegin(other_kinds); kind != std::rend(other_kinds);
         ++kind)
        if (root.is(json_kind::object) && root.find(kind->first))
            title = kind->second;
    in.fail(root.place(),
        "this looks like " + title
            + R"(, which is not supported. A graph in JSON is an object with the arrays "nodes" and "links" or "edges", as NetworkX's node_link_data gives)");
}

bool is_plain(json_value v)
{
    return v.is(json_kind::string) || v.is(json_kind::number);
}

bool is_tuple(json_value v)
{
    for (const json_value part : v)
        if (!is_plain(part))
            return false;
    return v.is(json_kind::array);
}

// A tuple is spelled as Python prints it, and so as in an edge list.
std::string spell(json_value id)
{
    if (is_plain(id))
        return std::string(id.text());
    std::string text = "(";
    for (const json_value part :
        id.is(json_kind::array) ? id : id.as(json_kind::string))
    {
        const char* const mark
            = (is_plain(part) ? part : part.as(json_kind::number))
                  .is(json_kind::string)
            ? "'"
            : "";
        text.append(text.size() > 1 ? ", " : "")
            .append(mark)
            .append(part.text())
            .append(mark);
    }
    return text + ')';
}

std::array< json_value, 2 > ends_of(json_value link)
{
    const auto end = [&](std::string_view key, std::string_view other_key)
    {
        const std::optional< json_value > usual = link.find(key);
        return usual ? *usual : link.at(link.find(other_key) ? other_key : key);
    };
    return { end("source", "from"), end("target", "to") };
}

void keep_members(
    json_value object, attribute_table& attributes, std::size_t item)
{
    const auto keep = [&](json_value owner)
    {
        for (const json_value member : owner)
            attributes.set(item, member.key(), member.text(), member.place(),
                member.is(json_kind::string));
    };
    for (const json_value member : object)
        if (member.is(json_kind::object)
            && (member.key() == "attributes" || member.key() == "data"))
            keep(member);
    keep(object);
}

constexpr std::string_view by_position = "position";

// What the ends of the links refer to: a key of the nodes, or their positions.
class link_ends
{
public:
    link_ends(const input& in, json_value nodes, json_value links)
        : m_in(in)
        , m_nodes(nodes)
        , m_links(links)
    {
        for (auto node = nodes.begin(); node != nodes.end(); ++node)
            ++m_count;
    }

    std::string_view choose(bool is_from_gephi) const
    {
        if (m_count == 0)
            return by_position;
        const json_value first = m_nodes.begin();
        if (first.find("id"))
            return ids_or_positions();
        if (first.find("key") && (is_from_gephi || first.find("attributes")))
            return "key";
        if (!(m_links.begin() != m_links.end()))
            return by_position;
        // Each try is a pass over the file, so only so many keys get one.
        std::vector< json_value > keys;
        for (const json_value member : first)
            if (is_among(member.key(), "name label key"))
                keys.insert(
                    member.key() == "name" ? keys.begin() : keys.end(), member);
        for (const json_value member : first)
            keys.push_back(member);
        keys.erase(keys.begin()
                + (std::min)(keys.end() - keys.begin(), std::ptrdiff_t { 12 }),
            keys.end());
        for (const json_value member : keys)
            if (const auto names = names_under(member.key()); names
                && all_ends([&](json_value end)
                    { return names->find(spell(end)).has_value(); }))
                return names_or_positions(member, *names);
        return by_position;
    }

private:
    template < typename Predicate > bool all_ends(Predicate holds) const
    {
        for (const json_value link : m_links)
            for (const json_value end : ends_of(link))
                if (!holds(end))
                    return false;
        return true;
    }

    bool ends_may_be_positions() const
    {
        return all_ends([&](json_value end)
            { return parse_count(end.text()).value_or(m_count) < m_count; });
    }

    // Nothing unless the key tells all nodes apart.
    std::optional< name_table > names_under(std::string_view key) const
    {
        name_table names;
        for (const json_value node : m_nodes)
            if (const auto name = node.find(key);
                name && (is_plain(*name) || is_tuple(*name)))
                names.add(spell(*name));
        return names.size() == m_count ? std::optional(std::move(names))
                                       : std::nullopt;
    }

    // NetworkX 1 gave positions even though its nodes had ids. Only ids that
    // are not numbers rule out a mistyped end.
    std::string_view ids_or_positions() const
    {
        if (!(m_links.begin() != m_links.end()) || !ends_may_be_positions())
            return "id";
        name_table ids;
        bool has_numbers = false;
        for (const json_value node : m_nodes)
            has_numbers |= is_digits(ids[ids.add(spell(node.at("id")))]);
        if (!has_numbers)
            return by_position;
        if (!all_ends([&](json_value end)
                { return ids.find(end.text()).has_value(); }))
            m_in.note(m_links.place(),
                "if the links give the positions of the nodes, as in NetworkX "
                "1, pass --link-ends position");
        return "id";
    }

    // D3 gives positions, and NetworkX gives names, which may be numbers too.
    std::string_view names_or_positions(
        json_value member, const name_table& names) const
    {
        if (!ends_may_be_positions())
            return member.key();
        if (all_ends([&](json_value end)
                { return parse_count(end.text()) == *names.find(end.text()); }))
            return by_position;
        const bool is_name = is_among(member.key(), "name label key")
            && member.is(ends_of(m_links.begin())[0].kind());
        const std::string as_names
            = "the " + quote(member.key()) + " of a node";
        const std::string as_positions = "the position of a node";
        m_in.note(m_links.place(),
            "each end of a link is read as "
                + (is_name ? as_names : as_positions) + ", but it may be "
                + (is_name ? as_positions : as_names)
                + " (--link-ends position or --link-ends "
                + printable(member.key()) + " settles this)");
        return is_name ? member.key() : by_position;
    }

    const input& m_in;
    json_value m_nodes;
    json_value m_links;
    std::size_t m_count = 0;
};

// Gephi says it in its options, and for each undirected edge of a mixed graph.
direction direction_of(json_value root)
{
    if (const auto directed = root.find("directed"))
        return directed->text() == "true" ? direction::arc
                                          : direction::undirected;
    const auto options = root.find("options");
    const auto type = options && options->is(json_kind::object)
        ? options->find("type")
        : std::nullopt;
    if (!type || !is_among(type->text(), "directed undirected mixed"))
        return direction::unstated;
    return type->text() == "undirected" ? direction::undirected
                                        : direction::arc;
}

} // namespace

// Any JSON, so that the reader can say what else it is.
bool marks_node_link(const opening_line& line)
{
    std::string_view rest = line.text;
    if (line.is_comment
        || !(starts_with(rest, "{")
            || (line.is_first && starts_with(rest, "["))))
        return false;
    const bool is_object = take(rest, 1) == "{";
    take_while(rest, is_blank);
    if (rest.empty())
        return line.is_first;
    return is_object ? starts_with(rest, "\"")
                     : starts_with(rest, "{") || starts_with(rest, "[");
}

draft read_node_link(const input& in, const graph_options& options)
{
    const json_document document(in);
    const json_value root = document.root();
    if (!root.is(json_kind::object) || !root.find("nodes")
        || !(root.find("links") || root.find("edges")))
        refuse(in, root);
    if (root.find("links") && root.find("edges"))
        in.fail(root.at("edges").place(),
            R"(the graph has both "links" and "edges")");
    const json_value nodes = root.at("nodes").as(json_kind::array);
    const json_value links
        = root.at(root.find("links") ? "links" : "edges").as(json_kind::array);
    const std::string_view key = options.link_ends
        ? std::string_view(*options.link_ends)
        : link_ends(in, nodes, links).choose(root.find("options").has_value());
    const bool has_ids
        = nodes.begin() != nodes.end() && nodes.begin().find("id");
    // Where the links give positions, the nodes are still called by any ids.
    const std::string_view id_key = key == by_position && has_ids ? "id" : key;

    draft graph(options);
    declarations declared(in, graph);
    for (const json_value node : nodes)
    {
        const vertex v = declared.declare(id_key == by_position
                ? std::to_string(graph.vertices.size())
                : spell(node.at(id_key)),
            node.as(json_kind::object).place());
        keep_members(node, graph.vertex_attributes, v);
    }
    if (id_key != "id" && id_key != "key")
        graph.customary_names = { "name", "label" };
    if (key != "id")
        graph.details.push_back("links by " + printable(key));
    const auto id_of = [&](json_value end)
    {
        if (key == id_key)
            return spell(end);
        const auto position = parse_count(end.text());
        if (!position || *position >= graph.vertices.size())
            in.fail(
                end.place(), "no node has the position " + quote(spell(end)));
        return graph.vertices[static_cast< vertex >(*position)];
    };
    const direction way = direction_of(root);
    for (const json_value link : links)
    {
        const auto [source, target] = ends_of(link);
        const auto undirected = link.find("undirected");
        const std::string from = id_of(source);
        keep_members(link, graph.edge_attributes,
            declared.add_edge(from, id_of(target),
                undirected && undirected->text() == "true"
                    ? direction::undirected
                    : way,
                link.place()));
    }
    declared.finish();
    return graph;
}

} // namespace mader
