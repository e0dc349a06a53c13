// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/formats.hpp"
#include "readers/text.hpp"
#include "readers/xml_scanner.hpp"

// boost::read_graphml is not used. In Boost 1.74 it overflows the stack on
// deep nesting, hides the nodes' ids, drops nested graphs, invents a vertex
// for a mistyped edge end, and accepts tags that do not match.

namespace mader
{
namespace
{

class graphml_reader
{
public:
    explicit graphml_reader(const input& in)
        : m_in(in)
        , m_xml(in)
        , m_terminals(in, m_result.vertices)
    {
    }

    instance read()
    {
        using event = xml_scanner::event;
        for (event e = m_xml.next(); e != event::finished; e = m_xml.next())
        {
            if (e == event::start)
                start_element();
            else if (e == event::end)
                end_element();
        }
        if (!m_has_graph)
            m_in.fail(m_in.end(), "this GraphML file has no graph element");
        for (vertex v = 0; v < m_mentions.size(); ++v)
            if (!m_mentions[v].declared)
                m_in.fail(m_mentions[v].place,
                    "this edge ends at " + quote(m_result.vertices[v])
                        + ", but no node has that id");
        if (m_directed)
            note_arcs(m_in);
        if (m_numeric_non_terminal)
            note_numeric_non_terminal(m_in, *m_numeric_non_terminal);
        m_result.terminals = m_terminals.finish();
        return std::move(m_result);
    }

private:
    enum class kind
    {
        root,
        block_key,
        graph,
        node,
        other
    };

    struct element
    {
        kind is = kind::other;
        vertex node = 0;
        bool has_block = false;
    };

    // An edge may come before the nodes that it joins.
    struct mention
    {
        std::string_view place;
        bool declared = false;
    };

    bool at(std::string_view name) const
    {
        return is_keyword(m_xml.name(), name);
    }

    void start_element()
    {
        if (m_open.empty())
        {
            if (!at("graphml"))
                m_in.fail(m_xml.name(),
                    "expected GraphML, but the document is a "
                        + quote(m_xml.name()));
            return m_open.push_back({ kind::root });
        }
        const kind parent = m_open.back().is;
        if (parent == kind::node && at("data") && is_block_data())
            return read_block();
        if (parent == kind::block_key && at("default"))
        {
            m_default_block = trim(m_xml.take_content());
            return;
        }
        m_open.push_back(open_child(parent));
    }

    // The data of other programs may hold any elements, which are passed over.
    element open_child(kind parent)
    {
        if (parent == kind::root && at("key"))
            return { read_key() };
        if (at("graph") && (parent == kind::root || m_has_graph))
            return { read_graph_tag(parent) };
        if (parent == kind::other
            || !(at("node") || at("edge") || at("hyperedge")))
            return {};
        if (parent != kind::graph)
            m_in.fail(m_xml.name(),
                "the element " + quote(m_xml.name()) + " belongs in a graph");
        if (at("hyperedge"))
            m_in.fail(m_xml.name(), "hyperedges are not supported");
        if (at("node"))
            return { kind::node, read_node() };
        read_edge();
        return {};
    }

    void end_element()
    {
        const element closed = m_open.back();
        m_open.pop_back();
        if (closed.is == kind::node && !closed.has_block)
            set_block(
                closed.node, m_default_block, m_mentions[closed.node].place);
    }

    std::string required(const char* attribute) const
    {
        std::optional< std::string > value = m_xml.attribute(attribute);
        if (!value || value->empty())
            m_in.fail(m_xml.name(),
                "the element " + quote(m_xml.name()) + " has no " + attribute);
        return std::move(*value);
    }

    kind read_key()
    {
        const std::string id = m_xml.attribute("id").value_or("");
        m_keys.add(id);
        if (!is_keyword(
                trim(m_xml.attribute("attr.name").value_or(id)), "block")
            || !is_any_keyword(
                m_xml.attribute("for").value_or("all"), { "node", "all" }))
            return kind::other;
        if (m_has_graph)
            m_in.fail(m_xml.name(), "the block key must come before the graph");
        // NetworkX declares a key for each type that the values have.
        m_block_keys.add(id);
        m_numeric = is_any_keyword(m_xml.attribute("attr.type").value_or(""),
                        { "int", "long", "float", "double" })
            || m_numeric;
        return kind::block_key;
    }

    kind read_graph_tag(kind parent)
    {
        if (parent == kind::root && m_has_graph)
            m_in.fail(m_xml.name(), "the file holds more than one graph");
        m_has_graph = true;
        m_directed |= is_keyword(
            m_xml.attribute("edgedefault").value_or(""), "directed");
        return kind::graph;
    }

    vertex add_mention(const std::string& id)
    {
        const vertex v = m_result.vertices.add(id);
        if (v == m_mentions.size())
            m_mentions.push_back({ m_xml.name() });
        return v;
    }

    vertex read_node()
    {
        const vertex v = add_mention(required("id"));
        if (m_mentions[v].declared)
            m_in.fail(m_xml.name(),
                "the node " + quote(m_result.vertices[v]) + " is already on "
                    + m_in.line_of(m_mentions[v].place));
        m_mentions[v] = { m_xml.name(), true };
        return v;
    }

    void read_edge()
    {
        const vertex u = add_mention(required("source"));
        m_result.edges.push_back({ u, add_mention(required("target")) });
        m_directed
            |= is_keyword(m_xml.attribute("directed").value_or(""), "true");
    }

    bool is_block_data() const
    {
        const std::string key = required("key");
        return m_block_keys.find(key)
            || (is_keyword(key, "block") && !m_keys.find(key));
    }

    void read_block()
    {
        const std::string_view place = m_xml.name();
        m_open.back().has_block = true;
        set_block(m_open.back().node, trim(m_xml.take_content()), place);
    }

    void set_block(vertex v, std::string_view block, std::string_view place)
    {
        if (m_numeric && is_numeric_non_terminal(block))
            m_numeric_non_terminal = m_numeric_non_terminal.value_or(place);
        else if (!block.empty())
            m_terminals.add(v, block, place);
    }

    const input& m_in;
    xml_scanner m_xml;
    std::vector< element > m_open;
    name_table m_keys;
    name_table m_block_keys;
    std::string m_default_block;
    bool m_numeric = false;
    bool m_has_graph = false;
    bool m_directed = false;
    std::optional< std::string_view > m_numeric_non_terminal;
    std::vector< mention > m_mentions; // one for each vertex
    instance m_result;
    partition_builder m_terminals;
};

} // namespace

instance read_graphml(const input& in) { return graphml_reader(in).read(); }

} // namespace mader
