// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/text.hpp"
#include "writers/writers.hpp"

#include <array>
#include <ostream>
#include <utility>

namespace mader
{
namespace
{

// Okabe and Ito's colours, which stay distinct for colour-blind readers,
// lightened to go behind black text.
constexpr std::array< const char*, 7 > palette = { "#f2bf4d", "#8ccbf0",
    "#66c9a8", "#e0a8c8", "#f5ee8a", "#ec9560", "#7fa3d1" };

std::string colour_of(block_id block)
{
    const auto index = static_cast< std::size_t >(block);
    if (index < palette.size())
        return palette[index];
    // Hues a golden angle apart, as "hue saturation value".
    return "0." + std::to_string(1000 + index * 382 % 1000).substr(1)
        + " 0.4 0.95";
}

std::string dot_string(std::string_view text)
{
    std::string result = "\"";
    for (const char c : text)
    {
        if (c == '"' || c == '\\')
            result += '\\';
        result += c;
    }
    return result + '"';
}

// For a cell of an HTML label.
std::string with_entities(std::string_view text)
{
    std::string result;
    for (const char c : printable(text))
        if (contains("&<>[]", { &c, 1 }))
            result += "&#" + std::to_string(int { c }) + ';';
        else
            result.append(c == '\\' ? 2 : 1, c);
    return result;
}

// Graphviz would show some names changed, if it took the label from the name.
std::string label_for(std::string_view name)
{
    std::string label;
    for (const char c : printable(name))
        label += c == '&' ? "&amp;" : std::string(1, c);
    const bool needed
        = label != name || contains(name, "\\") || starts_with(name, "%");
    return needed ? "label=" + dot_string(label) : "";
}

void write_caption(
    std::ostream& out, const instance& problem, const answer& result)
{
    const name_table& blocks = problem.terminals.block_names;
    out << "  label=<<table border=\"0\" cellspacing=\"6\" "
           "cellpadding=\"4\"><tr>\n"
        << "    <td><b>" << counted(result.paths.size(), "disjoint path")
        << "</b></td><td>"
        << (result.is_maximum() ? "maximum" : "not known to be maximum")
        << "</td>\n";
    if (blocks.size() <= palette.size())
        for (name_table::id b = 0; b < blocks.size(); ++b)
            out << "    <td bgcolor=\"" << palette[b] << "\">"
                << with_entities(blocks[b]) << "</td>\n";
    if (result.proof && !result.proof->cut.empty())
        out << "    <td border=\"2\" color=\"#c62828\">cut vertex</td>\n";
    out << "  </tr></table>>;\n";
}

void write_vertices(
    std::ostream& out, const instance& problem, const answer& result)
{
    std::vector< bool > on_path(problem.vertices.size());
    std::vector< bool > in_cut(problem.vertices.size());
    for (const path& each : result.paths)
        for (const vertex v : each)
            on_path[v] = true;
    if (result.proof)
        for (const vertex v : result.proof->cut)
            in_cut[v] = true;

    for (vertex v = 0; v < problem.vertices.size(); ++v)
    {
        const std::string name = problem.vertices[v];
        std::string attributes = label_for(name);
        const auto add = [&](const std::string& more)
        { attributes += (attributes.empty() ? "" : ", ") + more; };
        if (const block_id b = problem.terminals.block_of[v]; b != no_block)
            add("block=" + dot_string(problem.terminals.name_of(b))
                + ", fillcolor=" + dot_string(colour_of(b)));
        if (in_cut[v])
            add("shape=box, color=\"#c62828\", penwidth=3");
        else if (on_path[v])
            add("color=\"#222222\", penwidth=2");
        out << "  " << dot_string(name)
            << (attributes.empty() ? "" : " [" + attributes + ']') << ";\n";
    }
}

void write_edges(
    std::ostream& out, const instance& problem, const answer& result)
{
    // A step is struck out once it is drawn, so only one of several parallel
    // edges is bold.
    std::vector< std::optional< vertex > > next(problem.vertices.size());
    for (const path& each : result.paths)
        for (std::size_t i = 1; i < each.size(); ++i)
            next[each[i - 1]] = each[i];
    const auto strike_out = [&](vertex u, vertex v)
    { return next[u] == v && std::exchange(next[u], std::nullopt); };

    for (const edge& e : problem.edges)
    {
        out << "  " << dot_string(problem.vertices[e.source]) << " -- "
            << dot_string(problem.vertices[e.target]);
        if (strike_out(e.source, e.target) || strike_out(e.target, e.source))
            out << " [style=bold, color=\"#222222\", penwidth=4]";
        out << ";\n";
    }
}

} // namespace

void write_dot(std::ostream& out, const instance& problem, const answer& result)
{
    out << R"(graph mader {
  graph [rankdir=LR, nodesep=0.22, ranksep=0.45, overlap=false, splines=true,
    outputorder=edgesfirst, pad=0.15, fontname="Helvetica", fontsize=13];
  node [style=filled, fillcolor=white, color="#9e9e9e", fontname="Helvetica",
    fontsize=13, width=0.45, height=0.4, margin=0.04];
  edge [color="#9e9e9e"];
)";
    write_caption(out, problem, result);
    write_vertices(out, problem, result);
    write_edges(out, problem, result);
    out << "}\n";
}

} // namespace mader
