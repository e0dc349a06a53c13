// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The road networks of the Transportation Networks collection: lines such as
// "<NUMBER OF LINKS> 76", comments that start with ~, and a row for each arc.

#include "formats/common/reader.hpp"
#include "formats/formats.hpp"

#include <boost/range/algorithm/replace.hpp>

namespace mader
{
namespace
{

// The fields up to any semicolon, between blanks or else between tabs.
field_list split(std::string_view line, bool by_tabs)
{
    field_list fields;
    for (line = trim(line.substr(0, line.find(';'))); !line.empty();
         take(line, 1))
        fields.push_back(
            by_tabs ? trim(take(line, line.find('\t'))) : take_word(line));
    return fields;
}

// The format fixes the columns, but a comment above the rows may name others.
// Its headings may have spaces, so without tabs they must match in number.
// "Free Flow Time (min)" is called free_flow_time.
text_list name_columns(std::string_view comment, std::size_t width)
{
    const bool has_tabs = contains(trim(comment), "\t");
    text_list names;
    bool is_header = false;
    for (const std::string_view heading : split(comment, has_tabs))
    {
        std::string name(trim(heading.substr(0, heading.find('('))));
        boost::replace(name, ' ', '_');
        is_header |= is_among(name, "capacity length");
        if (!name.empty())
            names.push_back(
                is_keyword(name, "total_capacity") ? "capacity" : name);
    }
    if (is_header && (has_tabs ? names.size() <= width : names.size() == width))
        return names;
    return { "init_node", "term_node", "capacity", "length", "free_flow_time",
        "b", "power", "speed", "toll", "link_type" };
}

class tntp_reader : text_reader
{
public:
    using text_reader::text_reader;

    void read()
    {
        std::string_view nodes;
        std::string_view links;
        std::string_view first_through;
        std::string_view comment;
        while (next_line("#;"))
            if (take_prefix(m_line, "~"))
                comment = m_line;
            else if (take_prefix(m_line, "<"))
            {
                const std::string_view tag = take(m_line, m_line.find('>') + 1);
                for (const auto& [name, value] :
                    { std::pair("number of nodes>", &nodes),
                        { "number of links>", &links },
                        { "first thru node>", &first_through } })
                    if (is_keyword(tag, name))
                        *value = word();
            }
            else if (!links.empty()) // or else it is a title
                read_link(comment);
        if (links.empty())
            m_in.fail("this TNTP file has no <NUMBER OF LINKS>. The network is "
                      "in the file whose name ends in _net.tntp, not in that "
                      "of the trips");
        check_count(links, m_graph.edges.size(), "links");
        m_graph.find_ends();
        if (!nodes.empty())
            add_isolated_nodes(nodes);
        const std::uint64_t limit
            = first_through.empty() || m_graph.options.ignores_direction
            ? 0
            : count(first_through, "a node number");
        for (vertex v = 0; limit > 1 && v < m_graph.vertices.size(); ++v)
            if (parse_count(m_graph.vertices[v]) < limit)
                m_graph.zones.push_back(v);
    }

private:
    void read_link(std::string_view comment)
    {
        auto fields = split(m_line, false);
        if (m_width == 0)
        {
            m_width = (std::max)(fields.size(), std::size_t { 2 });
            m_names = name_columns(comment, m_width);
        }
        // Two tabs may have an empty field between them.
        if (fields.size() != m_width && split(m_line, true).size() != m_width)
            m_in.fail(m_line, "expected ", m_width,
                " fields for each link, but found ", fields.size());
        if (fields.size() != m_width)
            fields = split(m_line, true);
        const auto end = [&](std::size_t i)
        { return std::to_string(count(fields[i], "a node number")); };
        m_graph.add_edge(end(0), end(1), direction::arc, m_line);
        for (std::size_t i = 2; i < m_width && i < m_names.size(); ++i)
            m_graph.set_number(fields[i], m_names[i]);
        for (const std::string& name : m_graph.edge_attributes.wanted)
            if (const std::uint64_t column = parse_count(name).value_or(0) - 1;
                column < m_width)
                m_graph.set_number(fields[column], name);
    }

    // The nodes are numbered from 1, so some may be isolated. But a few
    // networks keep the numbers of their source.
    void add_isolated_nodes(std::string_view stated)
    {
        vertex_names listed = std::move(m_graph.vertices);
        number_vertices(stated);
        vertex_list number;
        for (vertex v = 0; v < listed.size(); ++v)
            if (const auto found = m_graph.vertices.find(listed[v]))
                number.push_back(*found);
        if (number.size() != listed.size())
            m_graph.vertices = std::move(listed);
        else
            for (edge& e : m_graph.edges)
                e = { number[e.source], number[e.target] };
    }

    text_list m_names;
    std::size_t m_width = 0;
};

} // namespace

void read_tntp(draft& graph) { tntp_reader(graph).read(); }

} // namespace mader
