// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/declarations.hpp"
#include "formats/readers.hpp"
#include "text/strings.hpp"

#include <utility>

// The LEMON Graph Format. A section starts with "@nodes", "@arcs" or the like,
// and its first row names its maps. The map "label" has the ids of the nodes.

namespace mader
{
namespace
{

constexpr std::string_view node_sections = "@nodes @red_nodes @blue_nodes";

class lgf_reader
{
public:
    lgf_reader(const input& in, const graph_options& options)
        : m_in(in)
        , m_rest(in.text())
        , m_graph(options)
        , m_nodes(in, m_graph)
    {
    }

    draft read()
    {
        name_table seen;
        while (advance_in_section())
        {
        }
        while (!m_line.empty())
        {
            const std::string_view section = take_word(m_line);
            const bool has_edges = is_among(section, "@arcs @edges");
            if (has_edges || is_among(section, node_sections))
            {
                const std::string_view kind = has_edges ? "edges" : section;
                if (seen.find(kind))
                    m_in.fail(section,
                        "this is a second section of its kind, but the file "
                        "may hold only one graph");
                seen.add(kind);
                read_section(section, has_edges);
            }
            else
                while (advance_in_section())
                {
                }
        }
        if (!seen.find("edges"))
            m_in.fail(m_in.end(),
                "this LGF file has no @arcs or @edges. Is it truncated?");
        m_nodes.finish();
        return std::move(m_graph);
    }

private:
    // The line is empty at the end of the file.
    bool advance_in_section()
    {
        m_line = take_filled_line(m_rest, "#");
        return !m_line.empty() && m_line.front() != '@';
    }

    // As in C. The backslash has been taken.
    char take_escape()
    {
        constexpr std::string_view letters = "abfnrtv\\\"'?";
        constexpr std::string_view meanings = "\a\b\f\n\r\t\v\\\"'?";
        const std::string_view place = m_line;
        if (const std::size_t at = m_line.empty()
                ? std::string_view::npos
                : letters.find(m_line.front());
            at != std::string_view::npos)
        {
            take(m_line, 1);
            return meanings[at];
        }
        // LEMON writes a byte past ASCII as the octal of a negative int.
        const bool is_negative = take_prefix(m_line, "37777777");
        const bool is_hex = take_prefix(m_line, "x");
        const std::string_view front = m_line.substr(0, is_hex ? 2 : 3);
        const auto value = parse_code_point(
            take(m_line,
                (std::min)(front.size(),
                    front.find_first_not_of(
                        is_hex ? "0123456789abcdefABCDEF" : "01234567"))),
            is_hex ? 16 : 8);
        if (!value || (*value > 0xff && !is_negative))
            m_in.fail(place,
                "this is not one of C's escapes. A backslash is written twice");
        return static_cast< char >(*value & 0xffU);
    }

    void take_token(std::string& text)
    {
        text.clear();
        const std::string_view start = m_line;
        const bool is_quoted = take_prefix(m_line, "\"");
        const auto is_plain = [&](char c)
        { return c != '\\' && (is_quoted ? c != '"' : !is_space(c)); };
        bool has_escapes = false;
        for (text += take_while(m_line, is_plain); take_prefix(m_line, "\\");
             text += take_while(m_line, is_plain))
        {
            text += take_escape();
            has_escapes = true;
        }
        if (is_quoted && !take_prefix(m_line, "\""))
            m_in.fail(start, "a quote is opened here and never closed");
        for (std::string_view rest = text; has_escapes && !rest.empty();)
            if (!take_code_point(rest))
                m_in.fail(start, "the escapes here do not spell valid UTF-8");
        take_while(m_line, is_space);
    }

    // Splits the line into m_tokens.
    void take_tokens()
    {
        std::size_t count = 0;
        for (; !m_line.empty(); ++count)
        {
            m_tokens.resize((std::max)(m_tokens.size(), count + 1));
            take_token(m_tokens[count]);
        }
        m_tokens.resize(count);
    }

    void read_section(std::string_view section, bool has_edges)
    {
        if (!advance_in_section())
            return;
        take_tokens();
        std::vector< std::string > maps = m_tokens;
        if (has_edges && maps == std::vector< std::string > { "-" })
            maps.clear();
        const auto label = static_cast< std::size_t >(
            std::find(maps.begin(), maps.end(), "label") - maps.begin());
        if (!has_edges && label == maps.size())
            m_in.fail(section, "the nodes have no map called \"label\"");
        const std::size_t ends = has_edges ? 2 : 0;
        const direction way = is_keyword(section, "@arcs")
            ? direction::arc
            : direction::undirected;
        while (advance_in_section())
        {
            const std::string_view place = m_line;
            take_tokens();
            if (m_tokens.size() != ends + maps.size())
                m_in.fail(place,
                    "expected " + counted(ends + maps.size(), "field")
                        + ", but found " + std::to_string(m_tokens.size())
                        + ". The first row of a section names its maps, or is "
                          "\"-\" for edges with none");
            const std::size_t item = has_edges
                ? m_nodes.add_edge(m_tokens[0], m_tokens[1], way, place)
                : m_nodes.declare(m_tokens[label], place);
            attribute_table& attributes = has_edges ? m_graph.edge_attributes
                                                    : m_graph.vertex_attributes;
            for (std::size_t i = 0; i < maps.size(); ++i)
                attributes.set(item, maps[i], m_tokens[ends + i], place);
        }
    }

    const input& m_in;
    std::string_view m_rest;
    std::string_view m_line; // what is left of it
    std::vector< std::string > m_tokens;
    draft m_graph;
    declarations m_nodes;
};

} // namespace

// "@nodes" could be a user's handle in an edge list, but hardly above "label".
bool marks_lgf(const opening_line& line)
{
    return is_among(line.first_word, node_sections)
        && (line.second_word.empty()
            || contains(line.onward.substr(0, 1024), "label"));
}

draft read_lgf(const input& in, const graph_options& options)
{
    return lgf_reader(in, options).read();
}

} // namespace mader
