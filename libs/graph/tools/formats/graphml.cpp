// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// boost::read_graphml is not used. In Boost 1.74 it overflows the stack on
// deep nesting, hides the nodes' ids, drops nested graphs, invents a vertex
// for a mistyped edge end, and accepts tags that do not match.

#include "formats/common/draft.hpp"
#include "formats/formats.hpp"
#include "text/encoding.hpp"
#include "text/xml.hpp"

#include <map>

namespace mader
{
namespace
{

class graphml_reader final : xml_handler
{
public:
    explicit graphml_reader(draft& graph)
        : m_graph(graph)
    {
    }

    void read()
    {
        parse_xml(m_in, *this);
        if (!m_has_graph)
            m_in.fail(m_in.end(), "this GraphML file has no graph element");
        m_graph.check_declared();
    }

private:
    // The keys of the nodes' data, or of the edges'.
    struct key_table
    {
        // The value is left empty, and is nothing if it is not wanted.
        using key = std::optional< attribute_table::setting >;

        key declare(std::string_view id, std::string_view name, bool is_string)
        {
            const auto wanted = attributes.key(name);
            return keys[std::string(id)]
                = wanted ? key({ *wanted, 0, {}, is_string }) : std::nullopt;
        }

        // A key that was never declared is its own name.
        key find(std::string_view id)
        {
            const auto found = keys.find(id);
            return found == keys.end() ? declare(id, id, true) : found->second;
        }

        attribute_table& attributes;
        std::map< std::string, key, std::less<> > keys = {};
        attribute_table::settings defaults = {};
        key open = {}; // the one that is being declared, or given a value
    };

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
        direction edge_default = direction::unstated;
    };

    bool start(const xml_tag& tag) override
    {
        if (m_open.empty() && !tag.is("graphml"))
            m_in.fail(tag.place, "expected GraphML, but the document is a ",
                quote(tag.name), ", which is not supported. ", what_is_read);
        m_open.push_back(m_open.empty() ? element { kind::root }
                                        : open_child(tag, m_open.back()));
        if (m_open.back().is != kind::value)
            return false;
        m_value_place = tag.place;
        return true;
    }

    void end(std::string_view text) override
    {
        const element closed = m_open.back();
        m_open.pop_back();
        for (key_table* table : { &m_node_keys, &m_edge_keys })
            if (closed.is == kind::value && table->open)
            {
                attribute_table::setting given = *table->open;
                given.value = table->attributes.texts.add(text);
                given.place = m_value_place;
                given.is_default = m_open.back().is == kind::key;
                // NetworkX declares a key for each type that an attribute's
                // values have, each with the same default.
                if (given.is_default)
                    overrule(table->defaults, { given });
                else
                    table->attributes.claims.emplace_back(closed.item, given);
            }
    }

    // The data of other programs may hold any elements, which are passed over.
    element open_child(const xml_tag& tag, element parent)
    {
        if (parent.is == kind::node_data && !tag.is("graph"))
            return is_keyword(tag.name, "nodelabel") ? open_data(m_node_keys,
                       m_node_keys.declare("", "label", true), parent)
                                                     : parent;
        if (tag.is("data") && parent.is == kind::node)
            return open_data(m_node_keys, m_node_keys.find(tag["key"]), parent);
        if (tag.is("data") && parent.is == kind::edge)
            return open_data(m_edge_keys, m_edge_keys.find(tag["key"]), parent);
        if (parent.is == kind::key && tag.is("default"))
            return { kind::value };
        if (parent.is == kind::root && tag.is("key"))
            return read_key(tag);
        if (tag.is("graph") && (parent.is == kind::root || m_has_graph))
        {
            if (std::exchange(m_has_graph, true) && parent.is == kind::root)
                m_in.fail(tag.place, "the file holds more than one graph");
            return { kind::graph, 0,
                direction_by(tag["edgedefault"], direction::unstated) };
        }
        if (parent.is == kind::other || parent.is == kind::value
            || !(tag.is("edge") || tag.is("node") || tag.is("hyperedge")))
            return {};
        if (parent.is != kind::graph || tag.is("hyperedge"))
            m_in.fail(tag.place,
                "nodes and edges belong in a graph, and hyperedges are not "
                "supported");
        if (tag.is("node"))
        {
            const vertex v = m_graph.declare(tag["id"], tag.place);
            m_graph.vertex_attributes.set(v, m_node_keys.defaults);
            return { kind::node, v };
        }
        const std::size_t e = m_graph.add_edge(tag["source"], tag["target"],
            direction_by(tag["directed"], parent.edge_default), tag.place);
        m_graph.set_id(tag["id"]);
        m_graph.edge_attributes.set(e, m_edge_keys.defaults);
        return { kind::edge, e };
    }

    static direction direction_by(std::string_view stated, direction otherwise)
    {
        return stated.empty()                     ? otherwise
            : is_among(stated, "directed true 1") ? direction::arc
                                                  : direction::undirected;
    }

    element open_data(key_table& table, key_table::key key, element owner)
    {
        m_node_keys.open = m_edge_keys.open = std::nullopt;
        table.open = key;
        return { key                     ? kind::value
                : owner.is == kind::edge ? kind::other
                                         : kind::node_data,
            owner.item };
    }

    element read_key(const xml_tag& tag)
    {
        const std::string_view name
            = trim(tag["attr.name"].empty() ? tag["id"] : tag["attr.name"]);
        for (const auto& [owners, table] :
            { std::pair("node all", &m_node_keys),
                { "edge all", &m_edge_keys } })
        {
            table->open = tag["for"].empty() || is_among(tag["for"], owners)
                ? table->declare(tag["id"], name,
                    !is_among(tag["attr.type"], "int long float double"))
                : std::nullopt;
            if (m_has_graph && table->open && !is_among(name, "name label"))
                m_in.fail(tag.place, "the key of ", quote(name),
                    " must come before the graph");
        }
        return { kind::key };
    }

    draft& m_graph;
    const input& m_in = m_graph.in;
    key_table m_node_keys { m_graph.vertex_attributes };
    key_table m_edge_keys { m_graph.edge_attributes };
    std::vector< element > m_open;
    std::string_view m_value_place;
    bool m_has_graph = false;
};

} // namespace

void read_graphml(draft& graph) { graphml_reader(graph).read(); }

} // namespace mader
