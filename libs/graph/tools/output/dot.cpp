// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "model/edge_pool.hpp"
#include "output/writers.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <array>
#include <ostream>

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
    return needed ? "label=" + string_literal(label) : "";
}

// What the related problems say of each vertex, to be written beside it.
std::vector< std::string > notes_on(
    const instance& problem, const answer& result)
{
    std::vector< std::string > notes;
    const auto note
        = [&](const std::vector< vertex >& vertices, const std::string& text)
    {
        notes.resize(problem.vertices.size());
        for (const vertex v : vertices)
            notes[v] += (notes[v].empty() ? "" : ", ") + text;
    };
    if (const auto& parts = result.structure.value)
    {
        note(parts->always_covered, "always");
        note(parts->one_block, "one");
        note(parts->several_blocks, "several");
    }
    if (result.cover)
        note(result.cover->wanted, "wanted");
    for (vertex v = 0; result.weights && v < result.weights->size(); ++v)
        if ((*result.weights)[v] != 0)
            note({ v }, weight_text((*result.weights)[v]));
    return notes;
}

void write_caption(
    std::ostream& out, const instance& problem, const answer& result)
{
    const name_table& blocks = problem.terminals.block_names;
    out << "  label=<<table border=\"0\" cellspacing=\"6\" "
           "cellpadding=\"4\"><tr>\n"
        << "    <td><b>" << counted_paths(result) << "</b></td><td>"
        << (result.is_maximum() ? "maximum" : "not known to be maximum")
        << "</td>\n";
    if (blocks.size() <= palette.size())
        for (name_table::id b = 0; b < blocks.size(); ++b)
            out << "    <td bgcolor=\"" << palette[b] << "\">"
                << with_entities(blocks[b]) << "</td>\n";
    if (result.proof && !result.proof->cut.empty())
        out << "    <td border=\"2\" color=\"#c62828\">cut vertex</td>\n";
    if (result.hitting_set.value)
        out << "    <td>double outline: hitting set</td>\n";
    if (result.structure.value)
        out << "    <td>always: covered by every maximum packing<br/>"
               "one, several: blocks that arrive</td>\n";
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
    std::vector< bool > is_hit(problem.vertices.size());
    if (result.hitting_set.value)
        for (const vertex v : *result.hitting_set.value)
            is_hit[v] = true;
    const std::vector< std::string > notes = notes_on(problem, result);

    for (vertex v = 0; v < problem.vertices.size(); ++v)
    {
        const std::string name = problem.vertices[v];
        std::string attributes = label_for(name);
        const auto add = [&](const std::string& more)
        { attributes += (attributes.empty() ? "" : ", ") + more; };
        if (const block_id b = problem.terminals.block_of[v]; b != no_block)
            add("block=" + string_literal(problem.terminals.name_of(b))
                + ", fillcolor=" + string_literal(colour_of(b)));
        if (in_cut[v])
            add("shape=box, color=\"#c62828\", penwidth=3");
        else if (on_path[v])
            add("color=\"#222222\", penwidth=2");
        if (is_hit[v])
            add("peripheries=2");
        if (!notes.empty() && !notes[v].empty())
            add("xlabel=" + string_literal(notes[v]));
        out << "  " << string_literal(name)
            << (attributes.empty() ? "" : " [" + attributes + ']') << ";\n";
    }
}

void write_edges(
    std::ostream& out, const instance& problem, const answer& result)
{
    // Each step takes one edge, so a parallel edge is bold only if it is
    // needed.
    std::vector< std::optional< std::size_t > > path_of(problem.edges.size());
    edge_pool pool(problem);
    for (std::size_t p = 0; p < result.paths.size(); ++p)
        for (std::size_t i = 1; i < result.paths[p].size(); ++i)
            if (const auto e
                = pool.take(result.paths[p][i - 1], result.paths[p][i]))
                path_of[*e] = p;

    for (std::size_t e = 0; e < problem.edges.size(); ++e)
    {
        out << "  " << string_literal(problem.vertices[problem.edges[e].source])
            << " -- "
            << string_literal(problem.vertices[problem.edges[e].target]);
        if (path_of[e])
        {
            out << " [style=bold, color=\"#222222\", penwidth=4";
            // Paths that cross at a vertex are told apart by their numbers.
            if (result.disjoint == disjointness::edges)
                out << ", label=" << *path_of[e];
            out << ']';
        }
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
