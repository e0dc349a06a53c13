// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/declarations.hpp"
#include "formats/readers.hpp"
#include "text/entities.hpp"
#include "text/strings.hpp"

#include <utility>

// Himsolt's Graph Modelling Language: pairs of a key and a value, which is a
// number, a string, or a list of further pairs in square brackets.

namespace mader
{
namespace
{

class gml_reader
{
public:
    gml_reader(const input& in, const graph_options& options)
        : m_in(in)
        , m_rest(in.text())
        , m_graph(options)
        , m_nodes(in, m_graph)
    {
    }

    draft read()
    {
        // What comes before the graph is a title, or says who wrote the file.
        std::string_view previous;
        for (auto token = take_token();
             token != "[" || !is_keyword(previous, "graph");
             token = take_token())
        {
            if (token.empty())
                m_in.fail(m_in.end(), "this GML file has no \"graph [\"");
            heed_direction({ previous, token });
            previous = token;
        }
        read_graph();
        for (auto key = take_token(); !key.empty(); key = take_token())
            if (is_among(key, "graph node edge ]"))
                m_in.fail(key,
                    "expected one graph, but found " + quote(key)
                        + " after its end");
            else if (const std::string_view value = take_value(key);
                     value == "[")
                skip_list();
            else if (!m_is_directed)
                heed_direction({ key, value });
        std::replace(m_graph.directions.begin(), m_graph.directions.end(),
            direction::unstated,
            m_is_directed == true ? direction::arc : direction::undirected);
        m_nodes.finish();
        m_graph.customary_names = { "label", "name" };
        return std::move(m_graph);
    }

private:
    struct pair
    {
        std::string_view key;
        std::string_view value; // as written

        bool is_string() const { return value.front() == '"'; }

        std::string text() const
        {
            if (!is_string())
                return std::string(value);
            std::string_view rest = value.substr(1, value.size() - 2);
            std::string plain(
                take(rest, contains(rest, "\"") ? 0 : rest.size()));
            while (!rest.empty())
            {
                if (starts_with(rest, "\\\"") || starts_with(rest, "\\\\"))
                    take(rest, 1);
                plain += take(rest, 1);
            }
            return expand_entities(plain, true);
        }
    };

    // It may stand after the edges, and older programs put it outside the
    // graph.
    void heed_direction(const pair& given)
    {
        if (is_keyword(given.key, "directed"))
            m_is_directed = given.text() == "1";
    }

    // OGDF writes a quote as \", but in NetworkX a string may end with a
    // backslash. Read as an escape, that would run past the end of the line, or
    // close at the start of the next string.
    std::size_t find_closing_quote()
    {
        const std::size_t first = m_rest.find('"', 1);
        if (first == std::string_view::npos || m_rest[first - 1] != '\\'
            || !m_may_escape)
            return first;
        std::size_t close = 1;
        while (close < m_rest.size() && m_rest[close] != '"'
            && (m_rest[close] != '\n' || close < first))
            close += m_rest[close] == '\\' ? 2 : 1;
        m_may_escape = close + 1 < m_rest.size() && m_rest[close] == '"'
            && (is_space(m_rest[close + 1]) || m_rest[close + 1] == ']');
        return m_may_escape ? close : first;
    }

    // Empty at the end of the file.
    std::string_view take_token()
    {
        for (take_while(m_rest, is_space); starts_with(m_rest, "#");
             take_while(m_rest, is_space))
            take_line(m_rest);
        if (starts_with(m_rest, "\""))
        {
            const std::size_t close = find_closing_quote();
            if (close == std::string_view::npos)
                m_in.fail(m_rest, "a quote is opened here and never closed");
            return take(m_rest, close + 1);
        }
        const std::string_view word = take_while(m_rest,
            [](char c)
            { return !is_space(c) && c != '[' && c != ']' && c != '"'; });
        return word.empty() ? take(m_rest, 1) : word;
    }

    std::string_view take_inner_token()
    {
        const std::string_view token = take_token();
        if (token.empty())
            m_in.fail(
                m_in.end(), "the file ends inside a list. Is it truncated?");
        return token;
    }

    std::string_view take_value(std::string_view key)
    {
        if (!is_letter(key.front()) && key.front() != '_'
            && is_ascii(key.front()))
            m_in.fail(key, "expected a key, but found " + quote(key));
        const std::string_view value = take_inner_token();
        if (value == "]")
            m_in.fail(key, "the key " + quote(key) + " has no value");
        return value;
    }

    // Nothing at the end of the list.
    std::optional< pair > take_pair()
    {
        const std::string_view key = take_inner_token();
        return key == "]" ? std::nullopt
                          : std::optional(pair { key, take_value(key) });
    }

    void skip_list()
    {
        for (std::size_t depth = 1; depth != 0;)
            if (const std::string_view token = take_inner_token(); token == "[")
                ++depth;
            else if (token == "]")
                --depth;
    }

    void read_graph()
    {
        while (const std::optional< pair > next = take_pair())
            if (next->value != "[")
                heed_direction(*next);
            else if (is_keyword(next->key, "node"))
                read_node(next->key);
            else if (is_keyword(next->key, "edge"))
                read_edge(next->key);
            else
                skip_list();
    }

    // Lists within the list, such as "graphics", are passed over.
    void read_members()
    {
        m_members.clear();
        while (const std::optional< pair > next = take_pair())
            if (next->value == "[")
                skip_list();
            else
                m_members.push_back(*next);
    }

    // Takes the first member with this key out of the attributes. NetworkX may
    // repeat the key for an attribute of the same name.
    std::optional< std::string > take_member(std::string_view key)
    {
        const auto found = std::find_if(m_members.begin(), m_members.end(),
            [&](const pair& each) { return is_keyword(each.key, key); });
        if (found == m_members.end())
            return std::nullopt;
        std::string text = found->text();
        m_members.erase(found);
        return text;
    }

    std::string take_required(std::string_view key, std::string_view owner)
    {
        std::optional< std::string > text = take_member(key);
        if (!text)
            m_in.fail(owner,
                "this " + std::string(owner) + " has no " + std::string(key));
        return std::move(*text);
    }

    void keep_members(attribute_table& attributes, std::size_t item) const
    {
        for (const pair& each : m_members)
            if (attributes.key(each.key))
                attributes.set(
                    item, each.key, each.text(), each.key, each.is_string());
    }

    void read_node(std::string_view place)
    {
        read_members();
        const vertex v = m_nodes.declare(take_required("id", place), place);
        keep_members(m_graph.vertex_attributes, v);
    }

    void read_edge(std::string_view place)
    {
        read_members();
        const std::string source = take_required("source", place);
        const std::string target = take_required("target", place);
        const auto stated = take_member("directed");
        const direction way = !stated ? direction::unstated
            : stated == "1"           ? direction::arc
                                      : direction::undirected;
        keep_members(m_graph.edge_attributes,
            m_nodes.add_edge(source, target, way, place));
    }

    const input& m_in;
    std::string_view m_rest;
    std::optional< bool > m_is_directed;
    bool m_may_escape = true;
    draft m_graph;
    declarations m_nodes;
    std::vector< pair > m_members; // of the latest node or edge
};

} // namespace

bool marks_gml(const opening_line& line)
{
    std::string_view rest = line.onward;
    if (is_keyword(line.first_word, "creator")
        && contains(line.text, "\" graph ["))
        return true;
    take_while(rest, is_blank);
    if (!is_keyword(take_while(rest, is_letter), "graph"))
        return false;
    take_while(rest, is_space);
    return starts_with(rest, "[");
}

draft read_gml(const input& in, const graph_options& options)
{
    return gml_reader(in, options).read();
}

} // namespace mader
