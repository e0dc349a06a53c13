// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The networks of the Survivable Network Design library, in its native format
// and in XML. Demands and admissible paths are passed over.

#include "formats/common/reader.hpp"
#include "formats/formats.hpp"
#include "text/numbers.hpp"
#include "text/xml.hpp"

#include <boost/range/algorithm/transform.hpp>

#include <map>

namespace mader
{
namespace
{

// A link's numbers, by their names in the native format's order, and by their
// elements in XML. One that is left out is 0.
constexpr std::pair< const char*, const char* > link_numbers[]
    = { { "capacity", "preinstalledmodule/capacity" },
          { "capacity_cost", "preinstalledmodule/cost" },
          { "routing_cost", "link/routingcost" },
          { "setup_cost", "link/setupcost" } };

// Both forms fill in the fields of one node or link at a time, under the names
// that they have in XML.
class sndlib_reader final : text_reader, xml_handler
{
public:
    using text_reader::text_reader;

    void read()
    {
        if (contains(m_rest.substr(0, 4096), "<network"))
            parse_xml(m_in, *this);
        else
            read_native();
        if (!m_has_links)
            m_in.fail(m_in.end(),
                "this SNDlib file has no links. Is it truncated, or a model or "
                "a solution in place of a network?");
        m_graph.check_declared();
        if (!m_has_capacity && m_graph.options.capacity_attribute == "capacity")
            m_in.note("no link has any capacity installed. The largest module "
                      "that each could get is the column module_capacity");
    }

private:
    void add_node()
    {
        const vertex v = m_graph.declare(m_id, m_place);
        m_graph.vertex_attributes.set(
            v, "longitude", m_fields["coordinates/x"], m_place);
        m_graph.vertex_attributes.set(
            v, "latitude", m_fields["coordinates/y"], m_place);
        m_fields.clear();
    }

    void add_link()
    {
        m_graph.add_edge(m_fields["link/source"], m_fields["link/target"],
            direction::undirected, m_place);
        m_graph.set_id(m_id);
        for (const auto& [name, element] : link_numbers)
            m_graph.set_number(
                m_fields.emplace(element, "0").first->second, name);
        m_has_capacity |= parse_number(m_fields[link_numbers[0].second]) != 0.0;
        m_graph.set_number(
            std::exchange(m_largest_module, "0"), "module_capacity");
        m_fields.clear();
    }

    // What is no number is kept, to be refused if it is asked for.
    void add_module(std::string_view capacity)
    {
        if (const auto largest = parse_number(m_largest_module);
            largest && parse_number(capacity).value_or(*largest + 1) > *largest)
            m_largest_module = capacity;
    }

    bool start(const xml_tag& tag) override
    {
        std::string name(tag.is_foreign ? "" : tag.name);
        boost::transform(name, name.begin(), to_lower);
        const std::string_view parent
            = m_open.empty() ? "" : std::string_view(m_open.back());
        const std::string& path = m_open.emplace_back(concat(
            parent.substr(parent.find('/') + 1).substr(0, 20), '/', name));
        m_has_links |= path == "networkstructure/links";
        if (is_among(path, "nodes/node links/link"))
        {
            m_place = tag.place;
            m_id = tag["id"];
        }
        return true;
    }

    void end(std::string_view text) override
    {
        const std::string& path = m_open.back();
        if (path == "nodes/node")
            add_node();
        else if (path == "links/link")
            add_link();
        else if (path == "addmodule/capacity")
            add_module(text);
        else
            m_fields[path] = text;
        m_open.pop_back();
    }

    // The native form is sections such as "NODES ( ... )", of words and round
    // brackets. The next token is kept in m_line.
    void advance()
    {
        while (take_while(m_rest, is_space),
            starts_with(m_rest, "#") || starts_with(m_rest, "?"))
            take_line(m_rest);
        m_line = take_while(m_rest,
            [](char c) { return !is_space(c) && c != '(' && c != ')'; });
        if (m_line.empty())
            m_line = take(m_rest, 1);
    }

    bool accept(std::string_view bracket)
    {
        return m_line == bracket && (advance(), true);
    }

    void expect(std::string_view bracket)
    {
        if (!accept(bracket))
            m_in.unexpected(m_line, quote(bracket));
    }

    std::string_view take_value(const char* what)
    {
        const std::string_view value = m_line;
        if (value.empty() || value == "(" || value == ")")
            m_in.unexpected(value, what);
        advance();
        return value;
    }

    void read_native()
    {
        for (advance(); !m_line.empty();)
        {
            const std::string_view section = m_line;
            advance();
            m_has_links |= is_keyword(section, "links");
            for (std::size_t depth = accept("(") ? 1 : 0; depth != 0;)
                if (accept(")"))
                    --depth;
                else if (is_among(section, "nodes links"))
                {
                    m_id = m_place = take_value("a node or a link");
                    is_keyword(section, "nodes") ? read_node() : read_link();
                }
                else if (accept("("))
                    ++depth;
                else
                    take_value("\")\"");
        }
    }

    // ID [ ( X Y ) ]
    void read_node()
    {
        if (accept("(") && !accept(")"))
        {
            m_fields["coordinates/x"] = take_value("a coordinate");
            m_fields["coordinates/y"] = take_value("a coordinate");
            expect(")");
        }
        add_node();
    }

    // ID ( SOURCE TARGET ) four numbers ( CAPACITY COST ... )
    void read_link()
    {
        expect("(");
        m_fields["link/source"] = take_value("a node");
        m_fields["link/target"] = take_value("a node");
        expect(")");
        for (const auto& number : link_numbers)
            m_fields[number.second] = take_value("a capacity and three costs");
        for (expect("("); !accept(")"); take_value("a module's cost"))
            add_module(take_value("a module's capacity"));
        add_link();
    }

    text_list m_open; // each as "parent/element"
    std::map< std::string, std::string > m_fields;
    std::string m_largest_module = "0";
    std::string m_id;
    std::string_view m_place;
    bool m_has_links = false;
    bool m_has_capacity = false;
};

} // namespace

void read_sndlib(draft& graph) { sndlib_reader(graph).read(); }

} // namespace mader
