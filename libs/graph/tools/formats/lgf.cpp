// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The LEMON Graph Format. A section starts with "@nodes", "@arcs" or the like,
// and its first row names its maps. The map "label" has the ids of the nodes.

#include "formats/common/reader.hpp"
#include "formats/formats.hpp"

#include <boost/range/algorithm/find.hpp>

namespace mader
{
namespace
{

class lgf_reader : text_reader
{
public:
    using text_reader::text_reader;

    void read()
    {
        name_table seen;
        for (next_line("#"); !m_line.empty();)
        {
            const std::string_view section = word();
            const bool has_edges = is_among(section, "@arcs @edges");
            if (!has_edges
                && !is_among(section, "@nodes @red_nodes @blue_nodes"))
            {
                next_line("#");
                continue;
            }
            if (const std::size_t kinds = seen.size();
                seen.add(has_edges ? "edges" : section) != kinds)
                m_in.fail(section,
                    "this is a second section of its kind, but the file may "
                    "hold only one graph");
            read_section(section, has_edges);
        }
        if (!seen.find("edges"))
            m_in.unexpected(m_line, "@arcs or @edges");
        m_graph.check_declared();
    }

private:
    // As in C. The backslash has been taken.
    char take_escape()
    {
        constexpr std::string_view letters = "abfnrtv\\\"'?";
        if (!m_line.empty() && is_one_of(m_line.front(), letters))
            return "\a\b\f\n\r\t\v\\\"'?"[letters.find(take(m_line, 1))];
        // LEMON writes a byte past ASCII as the octal of a negative int.
        const bool is_negative = take_prefix(m_line, "37777777");
        const bool is_hex = take_prefix(m_line, "x");
        const std::string_view front = m_line.substr(0, is_hex ? 2 : 3);
        const auto value = parse_code_point(
            take(m_line,
                front
                    .substr(0,
                        front.find_first_not_of(
                            is_hex ? "0123456789abcdefABCDEF" : "01234567"))
                    .size()),
            is_hex ? 16 : 8);
        if (!value || (*value > 0xff && !is_negative) || (*value & 0xffU) == 0)
            m_in.fail(m_line,
                "this is not one of C's escapes. A backslash is written twice");
        return static_cast< char >(*value & 0xffU);
    }

    std::string take_token()
    {
        const bool is_quoted = take_prefix(m_line, "\"");
        const auto is_plain = [&](char c)
        { return c != '\\' && (is_quoted ? c != '"' : !is_space(c)); };
        std::string text(take_while(m_line, is_plain));
        const std::size_t plain = text.size();
        while (take_prefix(m_line, "\\"))
        {
            text += take_escape();
            text += take_while(m_line, is_plain);
        }
        if (is_quoted && !take_prefix(m_line, "\""))
            m_in.fail(m_line, "a quote is opened here and never closed");
        for (auto rest = std::string_view(text).substr(plain); !rest.empty();)
            if (!take_code_point(rest))
                m_in.fail(m_line, "the escapes here do not spell valid UTF-8");
        take_while(m_line, is_space);
        return text;
    }

    // Splits the next line into m_tokens. Returns false at the section's end.
    bool read_row()
    {
        if (!next_line("#") || m_line.front() == '@')
            return false;
        for (m_tokens.clear(); !m_line.empty();)
            m_tokens.push_back(take_token());
        return true;
    }

    void read_section(std::string_view section, bool has_edges)
    {
        if (!read_row())
            return;
        text_list maps = m_tokens;
        if (has_edges && maps.size() == 1 && maps[0] == "-")
            maps.clear();
        const auto label = static_cast< std::size_t >(
            boost::range::find(maps, "label") - maps.begin());
        if (!has_edges && label == maps.size())
            m_in.fail(section, "the nodes have no map called \"label\"");
        const std::size_t ends = has_edges ? 2 : 0;
        while (read_row())
        {
            if (m_tokens.size() != ends + maps.size())
                m_in.fail(m_line, "expected ",
                    counted(ends + maps.size(), "field"), ", but found ",
                    m_tokens.size(),
                    ". The first row of a section names its maps, or is \"-\" "
                    "for edges with none");
            const std::size_t item = has_edges
                ? m_graph.add_edge(m_tokens[0], m_tokens[1],
                    is_keyword(section, "@arcs") ? direction::arc
                                                 : direction::undirected,
                    m_line)
                : m_graph.declare(m_tokens[label], m_line);
            if (has_edges && label < maps.size())
                m_graph.set_id(m_tokens[ends + label]);
            for (std::size_t i = 0; i < maps.size(); ++i)
                (has_edges ? m_graph.edge_attributes
                           : m_graph.vertex_attributes)
                    .set(item, maps[i], m_tokens[ends + i], m_line);
        }
    }

    text_list m_tokens;
};

} // namespace

void read_lgf(draft& graph) { lgf_reader(graph).read(); }

} // namespace mader
