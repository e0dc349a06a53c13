// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/graph_file.hpp"

#include "readers/formats.hpp"
#include "readers/look_alikes.hpp"
#include "readers/text.hpp"

namespace mader
{
namespace
{

// How many lines of title may hide the line that marks a format.
constexpr int longest_title = 10;

bool has_extension(
    const input& in, std::initializer_list< std::string_view > extensions)
{
    const std::size_t dot = in.name().rfind('.');
    return dot != std::string::npos
        && is_any_keyword(
            std::string_view(in.name()).substr(dot + 1), extensions);
}

bool marks_stp(std::string_view line)
{
    const std::string_view first = take_word(line);
    const std::string_view second = take_word(line);
    return (is_keyword(first, "33d32945") && is_keyword(second, "stp"))
        || (is_keyword(first, "section")
            && is_any_keyword(
                second, { "graph", "comment", "comments", "terminals" }));
}

// "p q 3 4" could also be an edge with two more columns.
bool marks_dimacs(std::string_view line, bool any_problem)
{
    if (!is_keyword(take_word(line), "p"))
        return false;
    const std::string_view problem = take_word(line);
    return any_problem
        || (is_any_keyword(problem,
                { "edge", "edges", "col", "clq", "sp", "max", "min", "asn",
                    "mat", "tw", "tdp", "td", "ds", "cep", "tww", "cnf",
                    "wcnf" })
            && is_digits(take_word(line)) && is_digits(take_word(line)));
}

bool marks_xml(std::string_view line)
{
    const std::string_view first = take_word(line);
    return starts_with(first, "<?xml") || starts_with(first, "<!")
        || is_keyword(first.substr(0, 8), "<graphml");
}

// These would otherwise pass for edge lists.
void reject_other_formats(const input& in, std::string_view line)
{
    std::string_view rest = in.text().substr(
        static_cast< std::size_t >(line.data() - in.text().data()));
    const std::string_view first = take_word(rest);
    const std::string_view second = take_word(rest);
    const char* format = nullptr;
    if (is_keyword(first, "*vertices"))
        format = "Pajek";
    else if (first == "graph[" || (first == "graph" && second == "["))
        format = "GML";
    else if (starts_with(first, "{\"") || starts_with(first, "[{")
        || starts_with(first, "[[")
        || (trim(line).size() == 1 && (first == "{" || first == "[")))
        format = "JSON";
    if (format)
        in.fail(first,
            std::string("this looks like ") + format
                + ", which is not supported. Use an edge list, STP, DIMACS, "
                  "METIS, GraphML or DOT, or pass --format if it is one of "
                  "those");
}

std::optional< graph_format > format_by_content(const input& in)
{
    if (starts_as_dot(in.text()))
        return graph_format::dot;
    std::string_view rest = in.text();
    for (int lines = 0; lines <= longest_title && !rest.empty();)
    {
        const std::string_view line = take_line(rest);
        std::string_view words = line;
        const std::string_view first = take_word(words);
        if (first.empty() || is_keyword(first, "c") || first[0] == '#'
            || first[0] == '%')
            continue;
        if (marks_stp(line))
            return graph_format::stp;
        if (marks_dimacs(line, has_extension(in, { "gr" })))
            return graph_format::dimacs;
        if (marks_xml(line) && (lines == 0 || contains(line, "<graphml")))
            return graph_format::graphml;
        if (lines == 0 || first == "graph" || first[0] == '*')
            reject_other_formats(in, line);
        if (lines != 0
            && is_any_keyword(first, { "graph", "digraph", "strict" })
            && starts_as_dot(line))
            return graph_format::dot;
        ++lines;
    }
    return std::nullopt;
}

std::optional< graph_format > format_by_extension(const input& in)
{
    if (has_extension(in, { "csv", "tsv", "edges", "edgelist", "el", "mtx" }))
        return graph_format::edge_list;
    if (has_extension(in, { "stp" }))
        return graph_format::stp;
    if (has_extension(in, { "dimacs", "col", "clq", "max" }))
        return graph_format::dimacs;
    if (has_extension(in, { "graph", "metis" }))
        return graph_format::metis;
    if (has_extension(in, { "graphml", "xml" }))
        return graph_format::graphml;
    if (has_extension(in, { "dot", "gv" }))
        return graph_format::dot;
    if (has_extension(in, { "gr" }))
        in.fail("a .gr file is STP or DIMACS, but this one has neither a "
                "SECTION line nor a p line. For another format, pass --format");
    return std::nullopt;
}

// METIS has no mark, but little else passes its checks of counts and symmetry.
bool is_valid_metis(const input& in)
{
    try
    {
        return !read_metis(input(in.name(), in.text())).edges.empty();
    }
    catch (const input_error&)
    {
        return false;
    }
}

bool has_even_columns(const input& in)
{
    table rows(in, ' ', vertex_names());
    row next;
    const std::size_t width = rows.read(next) ? next.size() : 0;
    while (rows.read(next))
        if (next.size() != width)
            return false;
    return true;
}

instance read_as(
    graph_format format, const input& in, const table_options& options)
{
    switch (format)
    {
    case graph_format::stp:
        return read_stp(in);
    case graph_format::dimacs:
        return read_dimacs(in);
    case graph_format::metis:
        return read_metis(in);
    case graph_format::graphml:
        return read_graphml(in);
    case graph_format::dot:
        return read_dot(in);
    case graph_format::edge_list:
        break;
    }
    return read_edge_list(in, options);
}

} // namespace

graph_format detect_format(const input& in)
{
    if (const auto format = format_by_content(in))
        return *format;
    if (const auto format = format_by_extension(in))
        return *format;
    if (!is_valid_metis(in))
        return graph_format::edge_list;
    if (has_even_columns(in))
        in.fail("the file is valid both as METIS and as an edge list. Pass "
                "--format metis or --format edges");
    return graph_format::metis;
}

instance read_graph(const input& in, const graph_options& options)
{
    if (trim(in.text()).empty())
        in.fail("the file is empty");
    const graph_format format
        = options.format ? *options.format : detect_format(in);
    instance result = read_as(format, in, options.table);
    if (result.vertices.size() > max_vertices
        || result.edges.size() > max_edges)
        in.fail("the graph passes the limit of " + std::to_string(max_vertices)
            + " vertices and " + std::to_string(max_edges) + " edges");
    note_look_alikes(in, result.vertices);
    return result;
}

} // namespace mader
