// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/writers.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <array>
#include <cmath>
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

class attribute_list
{
public:
    void add(const std::string& more)
    {
        m_list += (m_list.empty() || more.empty() ? "" : ", ") + more;
    }

    std::string text() const
    {
        return m_list.empty() ? "" : " [" + m_list + ']';
    }

private:
    std::string m_list;
};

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

// Graphviz's "x,y" or "x,y!". An attribute called pos may hold anything else.
bool is_position(std::string_view text)
{
    if (ends_with(text, "!"))
        text.remove_suffix(1);
    return parse_number(take(text, text.find(','))) && take_prefix(text, ",")
        && parse_number(text);
}

bool has_positions(const instance& problem)
{
    for (vertex v = 0; problem.positions && v < problem.vertices.size(); ++v)
        if (!is_position((*problem.positions)[v]))
            return false;
    return problem.positions.has_value();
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
    const question& asked = *result.asked;
    if (const auto& given = asked.capacities)
        for (const vertex v : given->exceptions)
            note({ v }, "capacity " + std::to_string(given->of[v]));
    if (const auto& given = asked.vertex_lengths)
        for (const vertex v : given->exceptions)
            note({ v }, "length " + rounded_text(given->of[v]));
    if (const auto& given = asked.cut_weights)
        for (const vertex v : given->exceptions)
            note({ v },
                given->of[v] == no_limit
                    ? "weight inf"
                    : "weight " + std::to_string(given->of[v]));
    return notes;
}

// A multiway cut is drawn in place of the certificate's.
std::vector< vertex > drawn_cut(const answer& result)
{
    if (result.cut)
        return result.cut->vertices;
    return result.proof ? result.proof->cut : std::vector< vertex >();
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
    if (result.step_labels)
        out << "    <td>labels modulo " << problem.modulus << "</td>\n";
    if (const auto& given = result.asked->capacities;
        given && given->usual != no_limit)
        out << "    <td>capacity " << given->usual << "</td>\n";
    if (result.cut)
        out << "    <td>multiway cut of weight " << result.cut->weight
            << "</td>\n";
    if (result.length)
        out << "    <td>length "
            << with_entities(describe_length(problem, result))
            << (result.length->is_shortest ? ", the least" : "") << "</td>\n";
    if (result.asked->has_labels())
        out << "    <td bgcolor=\"" << palette[0] << "\">terminal</td>\n";
    else if (blocks.size() <= palette.size())
        for (name_table::id b = 0; b < blocks.size(); ++b)
            out << "    <td bgcolor=\"" << palette[b] << "\">"
                << with_entities(blocks[b]) << "</td>\n";
    if (!drawn_cut(result).empty())
        out << "    <td border=\"2\" color=\"#c62828\">cut vertex</td>\n";
    if (result.hitting_set.value)
        out << "    <td>double outline: hitting set</td>\n";
    if (result.structure.value)
        out << "    <td>always: covered by every maximum packing<br/>"
               "one, several: blocks that arrive</td>\n";
    out << "  </tr></table>>;\n";
}

void draw_vertices(
    std::ostream& out, const instance& problem, const answer& result)
{
    std::vector< bool > on_path(problem.vertices.size());
    std::vector< bool > in_cut(problem.vertices.size());
    for (const counted_path& each : result.paths)
        for (const vertex v : each.vertices)
            on_path[v] = true;
    for (const vertex v : drawn_cut(result))
        in_cut[v] = true;
    std::vector< bool > is_hit(problem.vertices.size());
    if (result.hitting_set.value)
        for (const vertex v : result.hitting_set.value->vertices)
            is_hit[v] = true;
    const std::vector< std::string > notes = notes_on(problem, result);

    for (vertex v = 0; v < problem.vertices.size(); ++v)
    {
        const std::string name = problem.vertices[v];
        attribute_list attributes;
        attributes.add(label_for(name));
        if (const block_id b = problem.terminals.block_of[v]; b != no_block)
            attributes.add("block="
                + string_literal(problem.terminals.name_of(b)) + ", fillcolor="
                + string_literal(
                    colour_of(result.asked->has_labels() ? 0 : b)));
        if (in_cut[v])
            attributes.add("shape=box, color=\"#c62828\", penwidth=3");
        else if (on_path[v])
            attributes.add("color=\"#222222\", penwidth=2");
        if (is_hit[v])
            attributes.add("peripheries=2");
        if (!notes.empty() && !notes[v].empty())
            attributes.add("xlabel=" + string_literal(notes[v]));
        if (problem.positions && is_position((*problem.positions)[v]))
            attributes.add("pos=" + string_literal((*problem.positions)[v]));
        out << "  " << string_literal(name) << attributes.text() << ";\n";
    }
}

// The edge's label or length.
std::string number_on(const instance& problem, edge_id e)
{
    if (!problem.labels.empty())
        return std::to_string(problem.labels[e]);
    return std::visit([&](const auto& lengths)
        { return exact_text(lengths[e]); },
        problem.lengths);
}

// What the paths make of each edge.
struct edge_use
{
    std::uint64_t load = 0;
    std::string text; // the load if paths are counted, and else their numbers
    bool is_hit = false;
};

std::vector< edge_use > uses_of_edges(
    const instance& problem, const answer& result)
{
    const question& asked = *result.asked;
    // Paths that cross at a vertex are told apart by their numbers.
    const bool is_numbered = !asked.has_counts
        && (asked.capacities || asked.disjoint == boost::mader_disjoint::edge);
    std::vector< edge_use > uses(problem.edges.size());
    std::uint64_t first = 0;
    for (const counted_path& each : result.paths)
    {
        for (const edge_id e : each.edges)
        {
            uses[e].load += each.count;
            for (std::uint64_t i = 0; is_numbered && i < each.count; ++i)
                uses[e].text += (uses[e].text.empty() ? "" : ", ")
                    + std::to_string(first + i);
        }
        first += each.count;
    }
    for (edge_id e = 0; asked.has_counts && e < uses.size(); ++e)
        if (asked.edge_capacity_attribute)
            uses[e].text = std::to_string(uses[e].load) + '/'
                + std::to_string(problem.edge_capacities[e]);
        else if (uses[e].load != 0)
            uses[e].text = std::to_string(uses[e].load);
    if (result.hitting_set.value)
        for (const edge_id e : result.hitting_set.value->edges)
            uses[e].is_hit = true;
    return uses;
}

// In proportion to the load, but never as thin as an edge that is not used.
std::string line_width(std::uint64_t load, std::uint64_t greatest)
{
    const double share
        = static_cast< double >(load) / static_cast< double >(greatest);
    return rounded_text((std::max)(1.5, std::round(80 * share) / 10));
}

void draw_edges(
    std::ostream& out, const instance& problem, const answer& result)
{
    const std::vector< edge_use > uses = uses_of_edges(problem, result);
    std::uint64_t greatest = 2;
    for (const edge_use& each : uses)
        greatest = (std::max)(greatest, each.load);
    for (edge_id e = 0; e < problem.edges.size(); ++e)
    {
        const auto& [load, text, is_hit] = uses[e];
        const std::string colour = is_hit ? R"(color="#222222:white:#222222")"
                                          : R"(color="#222222")";
        attribute_list attributes;
        if (load != 0)
            attributes.add("style=bold, " + colour + ", penwidth="
                + (result.asked->has_counts ? line_width(load, greatest)
                                            : "4"));
        else if (is_hit)
            attributes.add(colour);
        if (!text.empty())
            attributes.add((problem.edge_attribute ? "xlabel=" : "label=")
                + (is_digits(text) ? text : string_literal(text)));
        // The spaces keep the number clear of a bold line.
        if (problem.edge_attribute)
            attributes.add("label=\" " + number_on(problem, e) + " \"");
        if (problem.modulus > 2)
            attributes.add("dir=forward");
        out << "  " << string_literal(problem.vertices[problem.edges[e].source])
            << " -- "
            << string_literal(problem.vertices[problem.edges[e].target])
            << attributes.text() << ";\n";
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
    // Graphviz would move the vertices of a map, to keep them apart.
    if (has_positions(problem))
        out << "  graph [overlap=true];\n";
    if (problem.edge_attribute)
        out << R"(  edge [fontname="Helvetica", fontsize=11, fontcolor="#555555"];)"
            << '\n';
    write_caption(out, problem, result);
    draw_vertices(out, problem, result);
    draw_edges(out, problem, result);
    out << "}\n";
}

} // namespace mader
