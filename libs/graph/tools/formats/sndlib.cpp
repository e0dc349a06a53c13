// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/declarations.hpp"
#include "formats/readers.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"
#include "text/xml.hpp"

#include <array>
#include <tuple>
#include <utility>

// The networks of the Survivable Network Design library, in its native format
// and in XML. Demands and admissible paths are passed over.

namespace mader
{
namespace
{

// What the two forms have in common.
class network_builder
{
public:
    // In the native format's order. One that is left out is 0.
    static constexpr std::array< std::string_view, 4 > columns
        = { "capacity", "capacity_cost", "routing_cost", "setup_cost" };

    struct link
    {
        std::string source, target;
        std::array< std::string, 4 > numbers { "0", "0", "0", "0" };
        std::string largest_module = "0";

        void add_module(std::string_view capacity)
        {
            // What is no number is kept, to be refused if it is asked for.
            const auto largest = parse_number(largest_module);
            const auto offered = parse_number(capacity);
            if (largest && (!offered || *offered > *largest))
                largest_module = capacity;
        }
    };

    network_builder(const input& in, const graph_options& options)
        : m_in(in)
        , m_options(options)
        , m_graph(options)
        , m_nodes(in, m_graph)
    {
    }

    void add_node(std::string_view id, std::string_view x, std::string_view y,
        std::string_view place)
    {
        const vertex v = m_nodes.declare(id, place);
        if (!x.empty())
            m_graph.vertex_attributes.set(
                v, "pos", std::string(x).append(",").append(y), place);
    }

    void add_link(const link& given, std::string_view place)
    {
        const std::size_t e = m_nodes.add_edge(
            given.source, given.target, direction::undirected, place);
        attribute_table& attributes = m_graph.edge_attributes;
        const bool is_installed = parse_number(given.numbers[0]) != 0.0;
        m_has_capacity |= is_installed;
        if (!is_installed && !attributes.wants_any())
            return;
        for (std::size_t i = 0; i < columns.size(); ++i)
            attributes.set(e, columns[i], given.numbers[i], place);
        attributes.set(e, "module_capacity", given.largest_module, place);
    }

    draft finish()
    {
        m_nodes.finish();
        if (!m_has_capacity
            && is_keyword(
                m_options.capacity_attribute.value_or(""), "capacity"))
            m_in.note("no link has any capacity installed. The largest module "
                      "that each could get is the column module_capacity");
        return std::move(m_graph);
    }

private:
    const input& m_in;
    const graph_options& m_options;
    draft m_graph;
    declarations m_nodes;
    bool m_has_capacity = false;
};

// Sections such as "NODES ( ... )", of words and round brackets.
class native_reader
{
public:
    native_reader(const input& in, network_builder& network)
        : m_in(in)
        , m_network(network)
        , m_rest(in.text())
    {
        advance();
    }

    void read()
    {
        bool has_links = false;
        while (!m_next.empty())
        {
            const std::string_view section = take_token();
            if (!accept("("))
                continue;
            has_links |= is_keyword(section, "links");
            while (!accept(")"))
                if (is_keyword(section, "nodes"))
                    read_node();
                else if (is_keyword(section, "links"))
                    read_link();
                else
                    skip_item();
        }
        if (!has_links)
            m_in.fail(m_in.end(),
                "this SNDlib file has no section LINKS. Is it truncated, or a "
                "model or a solution in place of a network?");
    }

private:
    void advance()
    {
        for (take_while(m_rest, is_space);
             starts_with(m_rest, "#") || starts_with(m_rest, "?");
             take_while(m_rest, is_space))
            take_line(m_rest);
        m_next = take_while(m_rest,
            [](char c) { return !is_space(c) && c != '(' && c != ')'; });
        if (m_next.empty())
            m_next = take(m_rest, 1);
    }

    std::string_view take_token()
    {
        if (m_next.empty())
            m_in.fail(
                m_in.end(), "the file ends inside a section. Is it truncated?");
        const std::string_view token = m_next;
        advance();
        return token;
    }

    bool accept(std::string_view bracket)
    {
        return m_next == bracket && !take_token().empty();
    }

    void expect(std::string_view bracket)
    {
        if (const std::string_view token = take_token(); token != bracket)
            m_in.fail(token,
                "expected " + quote(bracket) + ", but found " + quote(token));
    }

    std::string_view take_value(const char* what)
    {
        const std::string_view token = take_token();
        if (token == "(" || token == ")")
            m_in.fail(token,
                std::string("expected ") + what + ", but found "
                    + quote(token));
        return token;
    }

    void skip_item()
    {
        std::size_t depth = 0;
        do
            if (const std::string_view token = take_token(); token == "(")
                ++depth;
            else if (token == ")")
                --depth;
        while (depth != 0);
    }

    // ID [ ( X Y ) ]
    void read_node()
    {
        const std::string_view id = take_value("a node");
        std::string_view x;
        std::string_view y;
        if (accept("(") && !accept(")"))
        {
            x = take_value("a coordinate");
            y = take_value("a coordinate");
            expect(")");
        }
        m_network.add_node(id, x, y, id);
    }

    // ID ( SOURCE TARGET ) four numbers ( CAPACITY COST ... )
    void read_link()
    {
        const std::string_view id = take_value("a link");
        network_builder::link next;
        expect("(");
        next.source = take_value("a node");
        next.target = take_value("a node");
        expect(")");
        for (std::string& number : next.numbers)
            number = take_value("a capacity and three costs");
        for (expect("("); !accept(")"); take_value("a module's cost"))
            next.add_module(take_value("a module's capacity"));
        m_network.add_link(next, id);
    }

    const input& m_in;
    network_builder& m_network;
    std::string_view m_rest;
    std::string_view m_next; // empty at the end of the file
};

class xml_reader final : xml_handler
{
public:
    xml_reader(const input& in, network_builder& network)
        : m_in(in)
        , m_network(network)
    {
    }

    void read()
    {
        parse_xml(m_in, *this);
        if (!m_has_links)
            m_in.fail("this SNDlib file has no links element. Is it a model or "
                      "a solution in place of a network?");
    }

private:
    // Whether the innermost open element is `name`, inside `parent`.
    bool is_at(std::string_view parent, std::string_view name) const
    {
        return m_open.size() > 1 && is_keyword(m_open.back(), name)
            && is_keyword(m_open[m_open.size() - 2], parent);
    }

    void start(const xml_tag& tag) override
    {
        m_open.emplace_back(tag.name);
        m_text.clear();
        m_has_links |= is_at("networkstructure", "links");
        if (!is_at("nodes", "node") && !is_at("links", "link"))
            return;
        m_place = tag.place;
        m_id = tag.attribute("id").value_or("");
        m_link = {};
        m_x.clear();
    }

    void text(std::string_view part) override { m_text += part; }

    void end() override
    {
        for (const auto& [parent, name, value] :
            { std::tuple("coordinates", "x", &m_x),
                std::tuple("coordinates", "y", &m_y),
                std::tuple("link", "source", &m_link.source),
                std::tuple("link", "target", &m_link.target),
                std::tuple(
                    "preinstalledmodule", "capacity", &m_link.numbers[0]),
                std::tuple("preinstalledmodule", "cost", &m_link.numbers[1]),
                std::tuple("link", "routingcost", &m_link.numbers[2]),
                std::tuple("link", "setupcost", &m_link.numbers[3]) })
            if (is_at(parent, name))
                *value = trim(m_text);
        if (is_at("addmodule", "capacity"))
            m_link.add_module(trim(m_text));
        else if (is_at("nodes", "node"))
            m_network.add_node(m_id, m_x, m_y, m_place);
        else if (is_at("links", "link"))
            m_network.add_link(m_link, m_place);
        m_open.pop_back();
        m_text.clear();
    }

    const input& m_in;
    network_builder& m_network;
    std::vector< std::string > m_open;
    std::string m_text;
    bool m_has_links = false;

    // Of the latest node or link.
    std::string_view m_place;
    std::string m_id, m_x, m_y;
    network_builder::link m_link;
};

bool is_xml(std::string_view text)
{
    text = text.substr(0, 4096);
    return contains(text, "<network") && !contains(text, "<graphml")
        && (contains(text, "sndlib.zib.de")
            || contains(text, "<networkStructure"));
}

} // namespace

bool marks_sndlib(const opening_line& line)
{
    return is_keyword(line.first_word, "?sndlib") || line.text == "NODES ("
        || (starts_with(line.text, "<") && is_xml(line.onward));
}

draft read_sndlib(const input& in, const graph_options& options)
{
    network_builder network(in, options);
    if (starts_with(trim(in.text()), "<") || is_xml(in.text()))
        xml_reader(in, network).read();
    else
        native_reader(in, network).read();
    return network.finish();
}

} // namespace mader
