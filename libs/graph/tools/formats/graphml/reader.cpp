// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/declarations.hpp"
#include "formats/graphml/key_table.hpp"
#include "formats/readers.hpp"
#include "text/strings.hpp"
#include "text/xml.hpp"

// boost::read_graphml is not used. In Boost 1.74 it overflows the stack on
// deep nesting, hides the nodes' ids, drops nested graphs, invents a vertex
// for a mistyped edge end, and accepts tags that do not match.

namespace mader
{
namespace
{

class graphml_reader final : xml_handler
{
public:
    graphml_reader(const input& in, const graph_options& options)
        : m_in(in)
        , m_graph(options)
        , m_nodes(in, m_graph)
        , m_node_keys(m_graph.vertex_attributes)
        , m_edge_keys(m_graph.edge_attributes)
    {
    }

    draft read()
    {
        parse_xml(m_in, *this);
        if (!m_has_graph)
            m_in.fail(m_in.end(), "this GraphML file has no graph element");
        m_nodes.finish();
        return std::move(m_graph);
    }

private:
    enum class kind
    {
        root,
        key,
        graph,
        node,
        edge,
        value, // of data or of a default, whose text is wanted
        node_data, // that is not wanted, but may hold yEd's label
        other
    };

    struct element
    {
        kind is = kind::other;
        std::size_t item = 0; // the node or the edge that it is, or is in
        direction edge_default = direction::undirected;
    };

    void start(const xml_tag& tag) override
    {
        if (m_open.empty() && !is_keyword(tag.name, "graphml"))
            refuse(tag);
        if (m_open.empty())
            m_open.push_back({ kind::root });
        else
            m_open.push_back(
                m_value_place ? element() : open_child(tag, m_open.back()));
    }

    void text(std::string_view part) override
    {
        if (m_value_place)
            m_value += part;
    }

    void end() override
    {
        const kind closed = m_open.back().is;
        m_open.pop_back();
        if (closed != kind::value)
            return;
        const element& owner = m_open.back();
        if (owner.is == kind::key)
        {
            m_node_keys.set_default(m_node_key, m_value, *m_value_place);
            m_edge_keys.set_default(m_edge_key, m_value, *m_value_place);
        }
        else if (owner.is == kind::edge)
            m_edge_keys.set(owner.item, m_edge_key, m_value, *m_value_place);
        else
            m_node_keys.set(owner.item, m_node_key, m_value, *m_value_place);
        m_value_place.reset();
    }

    [[noreturn]] void refuse(const xml_tag& root) const
    {
        std::string title = "a " + quote(root.name);
        for (const auto& [name, known] :
            { std::pair("gexf", "GEXF"), { "graph", "XGMML" }, { "gxl", "GXL" },
                { "osm", "OpenStreetMap XML" }, { "rdf", "RDF" },
                { "svg", "SVG" }, { "html", "HTML" } })
            if (is_keyword(root.name, name))
                title = known;
        m_in.fail(root.place,
            "expected GraphML, but the document is " + title
                + ", which is not supported. Export the graph as GraphML");
    }

    element open_value(const xml_tag& tag)
    {
        m_value.clear();
        m_value_place = tag.place;
        return { kind::value };
    }

    // The data of other programs may hold any elements, which are passed over.
    element open_child(const xml_tag& tag, const element& parent)
    {
        const auto at
            = [&](std::string_view name) { return is_keyword(tag.name, name); };
        if (parent.is == kind::node_data && !at("graph"))
        {
            if (!at("nodelabel"))
                return parent;
            m_node_key = { m_graph.vertex_attributes.key("label") };
            return open_value(tag);
        }
        if (at("data") && (parent.is == kind::node || parent.is == kind::edge))
            return read_data(tag, parent);
        if (parent.is == kind::key && at("default"))
            return open_value(tag);
        if (parent.is == kind::root && at("key"))
            return read_key(tag);
        if (at("graph") && (parent.is == kind::root || m_has_graph))
            return read_graph_tag(tag, parent);
        if (parent.is == kind::other
            || !(at("edge") || at("node") || at("hyperedge")))
            return {};
        if (parent.is != kind::graph)
            m_in.fail(tag.place,
                "the element " + quote(tag.name) + " belongs in a graph");
        if (at("hyperedge"))
            m_in.fail(tag.place, "hyperedges are not supported");
        return at("node") ? read_node(tag)
                          : read_edge(tag, parent.edge_default);
    }

    std::string_view required(const xml_tag& tag, std::string_view name) const
    {
        const std::string_view value = tag.attribute(name).value_or("");
        if (value.empty())
            m_in.fail(tag.place,
                "the element " + quote(tag.name) + " has no "
                    + std::string(name));
        return value;
    }

    element read_key(const xml_tag& tag)
    {
        const std::string_view id = tag.attribute("id").value_or("");
        const std::string_view name
            = trim(tag.attribute("attr.name").value_or(id));
        const std::string_view owner = tag.attribute("for").value_or("all");
        const bool is_string = !is_among(
            tag.attribute("attr.type").value_or(""), "int long float double");
        m_node_key = is_among(owner, "node all")
            ? m_node_keys.declare(id, name, is_string)
            : key_table::key();
        m_edge_key = is_among(owner, "edge all")
            ? m_edge_keys.declare(id, name, is_string)
            : key_table::key();
        if (m_has_graph
            && (m_edge_key.wanted
                || (m_node_key.wanted && !is_among(name, "name label"))))
            m_in.fail(tag.place,
                "the key of " + quote(name) + " must come before the graph");
        return { kind::key };
    }

    element read_graph_tag(const xml_tag& tag, const element& parent)
    {
        if (parent.is == kind::root && m_has_graph)
            m_in.fail(tag.place, "the file holds more than one graph");
        m_has_graph = true;
        const auto stated = tag.attribute("edgedefault");
        return { kind::graph, 0,
            !stated                               ? direction::unstated
                : is_keyword(*stated, "directed") ? direction::arc
                                                  : direction::undirected };
    }

    element read_node(const xml_tag& tag)
    {
        const vertex v = m_nodes.declare(required(tag, "id"), tag.place);
        m_node_keys.apply_defaults(v);
        return { kind::node, v };
    }

    element read_edge(const xml_tag& tag, direction way)
    {
        if (const auto stated = tag.attribute("directed"))
            way = is_among(*stated, "true 1") ? direction::arc
                                              : direction::undirected;
        const std::string_view source = required(tag, "source");
        const std::size_t e
            = m_nodes.add_edge(source, required(tag, "target"), way, tag.place);
        m_edge_keys.apply_defaults(e);
        return { kind::edge, e };
    }

    element read_data(const xml_tag& tag, const element& parent)
    {
        if (parent.is == kind::node)
        {
            m_node_key = m_node_keys.find(required(tag, "key"));
            return m_node_key.wanted ? open_value(tag)
                                     : element { kind::node_data, parent.item };
        }
        if (!m_graph.edge_attributes.wants_any())
            return {};
        m_edge_key = m_edge_keys.find(required(tag, "key"));
        return m_edge_key.wanted ? open_value(tag) : element();
    }

    const input& m_in;
    draft m_graph;
    declarations m_nodes;
    key_table m_node_keys, m_edge_keys;
    std::vector< element > m_open;
    bool m_has_graph = false;

    // The value being read, and whose it is.
    std::optional< std::string_view > m_value_place;
    std::string m_value;
    key_table::key m_node_key, m_edge_key;
};

} // namespace

// Any XML, so that the reader can say what else it is.
bool marks_graphml(const opening_line& line)
{
    std::string_view tag = line.first_word;
    if (line.is_comment || !take_prefix(tag, "<"))
        return false;
    return is_keyword(tag.substr(0, 7), "graphml")
        || ((line.is_first || contains(line.text, "<graphml"))
            && (starts_with(tag, "?xml") || starts_with(tag, "!")))
        || is_among(tag, "gexf gexf> gxl gxl> osm svg html html> graph");
}

draft read_graphml(const input& in, const graph_options& options)
{
    return graphml_reader(in, options).read();
}

} // namespace mader
