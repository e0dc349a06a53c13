// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Himsolt's Graph Modelling Language: pairs of a key and a value, which is a
// number, a string, or a list of further pairs in square brackets.

#include "formats/common/reader.hpp"
#include "formats/formats.hpp"
#include "text/entities.hpp"

namespace mader
{
namespace
{

std::string gml_text(std::string_view value)
{
    if (!take_prefix(value, "\""))
        return std::string(value);
    value.remove_suffix(1);
    std::string plain(take(value, contains(value, "\"") ? 0 : value.size()));
    while (!value.empty())
    {
        if (starts_with(value, "\\\"") || starts_with(value, "\\\\"))
            take(value, 1);
        plain += take(value, 1);
    }
    return expand_entities(plain, true);
}

class gml_reader : text_reader
{
public:
    using text_reader::text_reader;

    void read()
    {
        // What comes before the graph is a title, or says who wrote the file.
        for (std::string_view key, value;
             value != "[" || !is_keyword(key, "graph");
             heed_direction(key, value))
            key = std::exchange(value, take_token("\"graph [\""));
        for (std::string_view key; (key = take_token("a key")) != "]";)
            if (const std::string_view value = take_value(key); value != "[")
                heed_direction(key, value);
            else if (is_among(key, "node edge"))
                read_item(key);
            else
                skip_list();
        for (std::string_view key; !(key = take_token()).empty();)
            if (is_among(key, "graph node edge ]"))
                m_in.unexpected(key, "only one graph");
            else if (const std::string_view value = take_value(key);
                     value == "[")
                skip_list();
            else if (m_direction == direction::unstated)
                heed_direction(key, value);
        m_graph.restate(direction::unstated,
            m_direction == direction::arc ? m_direction
                                          : direction::undirected);
        m_graph.check_declared();
        m_graph.is_named_by_labels = true;
    }

private:
    // It may stand after the edges, and older programs put it outside the
    // graph.
    void heed_direction(std::string_view key, std::string_view value)
    {
        if (is_keyword(key, "directed"))
            m_direction = gml_text(value) == "1" ? direction::arc
                                                 : direction::undirected;
    }

    // OGDF writes a quote as \", but in NetworkX a string may end with a
    // backslash. Read as an escape, that would run past the end of the line, or
    // close at the start of the next string.
    std::size_t find_closing_quote()
    {
        const std::size_t first = m_rest.find('"', 1);
        if (first == std::string_view::npos)
            m_in.fail(m_rest, "a quote is opened here and never closed");
        if (m_rest[first - 1] != '\\' || !m_may_escape)
            return first;
        std::size_t close = 1;
        while (close < m_rest.size() && m_rest[close] != '"'
            && (m_rest[close] != '\n' || close < first))
            close += m_rest[close] == '\\' ? 2 : 1;
        m_may_escape = close + 1 < m_rest.size() && m_rest[close] == '"'
            && is_one_of(m_rest[close + 1], " \t\n]");
        return m_may_escape ? close : first;
    }

    // At the end of the file it is empty, or a failure if something is
    // expected.
    std::string_view take_token(const char* expected = nullptr)
    {
        while (take_while(m_rest, is_space), starts_with(m_rest, "#"))
            take_line(m_rest);
        if (m_rest.empty() && expected)
            m_in.unexpected(m_rest, expected);
        if (starts_with(m_rest, "\""))
            return take(m_rest, find_closing_quote() + 1);
        const std::string_view text = take_while(m_rest,
            [](char c)
            { return !is_space(c) && c != '[' && c != ']' && c != '"'; });
        return text.empty() ? take(m_rest, 1) : text;
    }

    std::string_view take_value(std::string_view key)
    {
        if (!is_letter(key.front()) && key.front() != '_'
            && is_ascii(key.front()))
            m_in.unexpected(key, "a key");
        const std::string_view value = take_token("a value");
        if (value == "]")
            m_in.fail(key, "the key ", quote(key), " has no value");
        return value;
    }

    void skip_list()
    {
        for (std::size_t depth = 1; depth != 0;)
            if (const std::string_view token = take_token("\"]\"");
                token == "[")
                ++depth;
            else if (token == "]")
                --depth;
    }

    // Takes the first member with this key out of the attributes. NetworkX may
    // repeat the key for an attribute of the same name.
    std::string take_member(std::string_view wanted)
    {
        for (auto& [key, value] : m_members)
            if (is_keyword(key, wanted))
            {
                key = {};
                return gml_text(value);
            }
        return {};
    }

    // Of the lists within it, only the coordinates in "graphics" are read.
    void read_item(std::string_view kind)
    {
        m_members.clear();
        for (std::size_t depth = 1; depth != 0;)
            if (const std::string_view key = take_token("a key"); key == "]")
                --depth;
            else if (const std::string_view value = take_value(key);
                     value == "[" && is_keyword(key, "graphics")
                     && m_graph.options.keep_positions)
                ++depth;
            else if (value == "[")
                skip_list();
            else if (depth == 1 || is_among(key, "x y"))
                m_members.emplace_back(key, value);

        const bool is_node = is_keyword(kind, "node");
        const std::size_t item = is_node
            ? m_graph.declare(take_member("id"), kind)
            : add_edge(kind);
        attribute_table& attributes
            = is_node ? m_graph.vertex_attributes : m_graph.edge_attributes;
        for (const auto& [key, value] : m_members)
            if (!key.empty() && attributes.key(key))
                attributes.set(
                    item, key, gml_text(value), key, value.front() == '"');
    }

    std::size_t add_edge(std::string_view place)
    {
        const std::string stated = take_member("directed");
        const std::size_t e
            = m_graph.add_edge(take_member("source"), take_member("target"),
                stated.empty()      ? direction::unstated
                    : stated == "1" ? direction::arc
                                    : direction::undirected,
                place);
        m_graph.set_id(take_member("id"));
        return e;
    }

    direction m_direction = direction::unstated;
    bool m_may_escape = true;
    std::vector< std::pair< std::string_view, std::string_view > >
        m_members; // of the latest node or edge
};

} // namespace

void read_gml(draft& graph) { gml_reader(graph).read(); }

} // namespace mader
