// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/numbered.hpp"
#include "formats/readers.hpp"
#include "text/strings.hpp"

// The road networks of the Transportation Networks collection: lines such as
// "<NUMBER OF LINKS> 76", comments that start with ~, and a row for each arc.

namespace mader
{
namespace
{

using field_list = std::vector< std::string_view >;

// Fields are between blanks, up to any semicolon. In a row that falls short of
// the `width`, two tabs may have an empty field between them.
field_list split(std::string_view line, std::size_t width)
{
    line = trim(line.substr(0, line.find(';')));
    field_list fields;
    for (std::string_view rest = line; !rest.empty();)
        fields.push_back(take_word(rest));
    if (fields.size() >= width
        || static_cast< std::size_t >(
               std::count(line.begin(), line.end(), '\t'))
                + 1
            != width)
        return fields;
    for (std::string_view& field : fields = field_list(width))
    {
        field = trim(take(line, line.find('\t')));
        take(line, 1);
    }
    return fields;
}

// "Free Flow Time (min)" is called free_flow_time.
std::string column_name(std::string_view heading)
{
    std::string name(trim(heading.substr(0, heading.find('('))));
    for (char& c : name)
        c = c == ' ' ? '_' : to_lower(c);
    return name == "total_capacity" ? "capacity" : name;
}

// The format fixes the columns, but a comment above the rows may name others.
// Its headings may have spaces, so without tabs they must match in number.
std::vector< std::string > name_columns(
    std::string_view comment, std::size_t width)
{
    comment = trim(comment.substr(0, comment.find(';')));
    const bool has_tabs = contains(comment, "\t");
    std::vector< std::string > names;
    while (!comment.empty())
    {
        if (std::string name
            = column_name(take(comment, comment.find(has_tabs ? '\t' : ' ')));
            !name.empty())
            names.push_back(std::move(name));
        take(comment, 1);
    }
    if ((has_tabs ? names.size() <= width : names.size() == width)
        && std::any_of(names.begin(), names.end(),
            [](const std::string& name)
            { return is_among(name, "capacity length"); }))
        return names;
    return { "init_node", "term_node", "capacity", "length", "free_flow_time",
        "b", "power", "speed", "toll", "link_type" };
}

struct metadata
{
    std::optional< std::string_view > nodes, links, first_through;

    void read(std::string_view line)
    {
        const std::string_view tag = take(line, line.find('>') + 1);
        if (is_keyword(tag, "<number of nodes>"))
            nodes = take_word(line);
        else if (is_keyword(tag, "<number of links>"))
            links = take_word(line);
        else if (is_keyword(tag, "<first thru node>"))
            first_through = take_word(line);
    }
};

// The nodes are numbered from 1, so some may be isolated. But a few networks
// keep the numbers of their source.
void add_isolated_nodes(const input& in, std::string_view stated, draft& graph)
{
    vertex_names numbered = read_vertex_count(in, stated);
    std::vector< vertex > number;
    for (vertex v = 0; v < graph.vertices.size(); ++v)
    {
        const std::optional< vertex > found
            = numbered.find(graph.vertices.added()[v]);
        if (!found)
            return;
        number.push_back(*found);
    }
    for (edge& e : graph.edges)
        e = { number[e.source], number[e.target] };
    graph.vertices = std::move(numbered);
}

void add_link(const input& in, const field_list& fields,
    const std::vector< std::string >& names, draft& graph)
{
    const auto end = [&](std::string_view word)
    {
        return graph.vertices.add(
            std::to_string(read_count(in, word, "a node number")));
    };
    const vertex u = end(fields[0]);
    graph.add_edge({ u, end(fields[1]) }, direction::arc, fields[0]);
    for (std::size_t i = 2; i < fields.size() && i < names.size(); ++i)
        graph.set_number(names[i], fields[i]);
    for (const std::string& name : graph.edge_attributes.wanted())
        if (const auto column = parse_count(name);
            column && *column != 0 && *column <= fields.size())
            graph.set_number(
                name, fields[static_cast< std::size_t >(*column - 1)]);
}

} // namespace

bool marks_tntp(const opening_line& line)
{
    return is_keyword(line.first_word, "<number")
        && is_keyword(line.second_word, "of");
}

draft read_tntp(const input& in, const graph_options& options)
{
    draft graph(options);
    metadata stated;
    std::string_view rest = in.text();
    std::string_view comment;
    std::vector< std::string > names;
    std::size_t width = 0;
    for (std::string_view line; !(line = take_filled_line(rest, "#;")).empty();)
    {
        if (take_prefix(line, "~"))
            comment = line;
        else if (starts_with(line, "<"))
            stated.read(line);
        else if (!stated.links)
            continue; // a title
        else
        {
            const field_list fields = split(line, width);
            if (width == 0)
            {
                width = (std::max)(fields.size(), std::size_t { 2 });
                names = name_columns(comment, width);
            }
            if (fields.size() != width)
                in.fail(line,
                    "expected " + counted(width, "field")
                        + " for each link, but found "
                        + std::to_string(fields.size()));
            add_link(in, fields, names, graph);
        }
    }
    if (!stated.links)
        in.fail(
            "this TNTP file has no <NUMBER OF LINKS>. The network is in the "
            "file whose name ends in _net.tntp, not in that of the trips");
    check_count(in, *stated.links, graph.edges.size(), "links");
    if (stated.nodes)
        add_isolated_nodes(in, *stated.nodes, graph);
    if (const auto first = parse_count(stated.first_through.value_or(""));
        first > 1U)
        in.note(*stated.first_through,
            "the nodes below " + std::to_string(*first)
                + " are zones that no traffic passes through, but here a path "
                  "may pass through any that is not a terminal");
    return graph;
}

} // namespace mader
