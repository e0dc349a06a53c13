// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/declarations.hpp"
#include "formats/readers.hpp"
#include "text/json.hpp"
#include "text/strings.hpp"

#include <utility>

// The JSON of NetworkX's node_link_data, and of D3, which it was made for: an
// array "nodes", and an array "links" or "edges".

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

class node_link_reader
{
public:
    node_link_reader(const input& in, const graph_options& options)
        : m_in(in)
        , m_graph(options)
        , m_nodes(in, m_graph)
    {
    }

    draft read(json_value root)
    {
        if (!root.is(json_kind::object))
            refuse(m_in, root);
        const auto nodes = root.find("nodes");
        const auto links = root.find("links");
        const auto edges = root.find("edges");
        if (!nodes || !(links || edges))
            refuse(m_in, root);
        if (links && edges)
            m_in.fail(
                edges->place(), R"(the graph has both "links" and "edges")");
        const auto directed = root.find("directed");
        const direction way = !directed  ? direction::unstated
            : directed->text() == "true" ? direction::arc
                                         : direction::undirected;
        read_nodes(nodes->as(json_kind::array));
        for (const json_value link :
            (links ? *links : *edges).as(json_kind::array))
        {
            const std::string source(read_end(link, "source", "from"));
            keep_members(link, m_graph.edge_attributes,
                m_nodes.add_edge(
                    source, read_end(link, "target", "to"), way, link.place()));
        }
        m_nodes.finish();
        return std::move(m_graph);
    }

private:
    // A tuple is spelled as Python prints it, and so as in an edge list. The
    // text lasts until the next call.
    std::string_view spell(json_value id)
    {
        const auto is_plain = [](json_value v)
        { return v.is(json_kind::string) || v.is(json_kind::number); };
        if (is_plain(id))
            return id.text();
        m_spelling.assign(1, '(');
        for (const json_value part :
            id.is(json_kind::array) ? id : id.as(json_kind::string))
        {
            const char* const mark
                = (is_plain(part) ? part : part.as(json_kind::number))
                      .is(json_kind::string)
                ? "'"
                : "";
            m_spelling.append(m_spelling.size() > 1 ? ", " : "")
                .append(mark)
                .append(part.text())
                .append(mark);
        }
        return m_spelling += ')';
    }

    static void keep_members(
        json_value object, attribute_table& attributes, std::size_t item)
    {
        if (attributes.wants_any())
            for (const json_value member : object)
                attributes.set(item, member.key(), member.text(),
                    member.place(), member.is(json_kind::string));
    }

    // In older D3, nodes have no ids, and a link gives their positions.
    void read_nodes(json_value nodes)
    {
        const bool has_ids
            = nodes.begin() != nodes.end() && nodes.begin().find("id");
        for (const json_value node : nodes)
        {
            const std::string position
                = std::to_string(m_graph.vertices.size());
            const vertex v
                = m_nodes.declare(has_ids ? spell(node.at("id")) : position,
                    node.as(json_kind::object).place());
            keep_members(node, m_graph.vertex_attributes, v);
        }
        if (!has_ids)
            m_graph.customary_names = { "name", "label" };
    }

    std::string_view read_end(
        json_value link, std::string_view key, std::string_view other_key)
    {
        std::optional< json_value > end = link.find(key);
        if (!end)
            end = link.find(other_key);
        return spell(end ? *end : link.at(key));
    }

    const input& m_in;
    draft m_graph;
    declarations m_nodes;
    std::string m_spelling;
};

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
    return node_link_reader(in, options).read(document.root());
}

} // namespace mader
