// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/map.hpp"
#include "output/phrases.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <array>
#include <cmath>
#include <ostream>

namespace mader
{
namespace
{

// Okabe and Ito's colours, which stay distinct for colour-blind readers. Those
// of the blocks are lightened to go behind black text.
using palette = std::array< const char*, 7 >;
constexpr palette block_colours = { "#f2bf4d", "#8ccbf0", "#66c9a8", "#e0a8c8",
    "#f5ee8a", "#ec9560", "#7fa3d1" };
constexpr palette path_colours = { "#0072b2", "#d55e00", "#009e73", "#cc79a7",
    "#222222", "#e69f00", "#56b4e9" };

std::string colour_of(std::uint64_t index, const palette& first)
{
    if (index < first.size())
        return first[index];
    // Hues a golden angle apart, as "hue saturation value".
    return "0." + std::to_string(1000 + index * 382 % 1000).substr(1)
        + (&first == &block_colours ? " 0.4 0.95" : " 0.9 0.7");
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

// A label that Graphviz shows as this text.
std::string as_label(std::string_view text)
{
    return string_literal(
        boost::replace_all_copy(printable(text), "&", "&amp;"));
}

void add_to(
    std::string& list, const std::string& more, const char* separator = ", ")
{
    list += (list.empty() ? "" : separator) + more;
}

// What the answer makes of one vertex or edge.
struct marks
{
    std::uint64_t load = 0;
    std::string colours; // of its first few paths
    std::string notes; // to be written beside it
    bool is_hit = false;
    bool is_cut = false;
    bool is_closed = false;
};

class dot_writer : phrases
{
public:
    dot_writer(std::ostream& stream, const phrases& subject)
        : phrases(subject)
        , out(stream)
        , m_places(project(problem))
        , m_is_map(!m_places.empty() && problem.unit != coordinate_unit::points)
        , m_vertices(problem.vertices.size())
        , m_edges(problem.edges.size())
        // A multiway cut is drawn in place of the certificate's.
        , m_cut(result.cut       ? result.cut->vertices
                  : result.proof ? result.proof->cut
                                 : std::vector< vertex >())
    {
        mark_paths();
        mark_findings();
    }

    void write()
    {
        out << (problem.is_directed() ? "digraph" : "graph") << R"( mader {
  graph [rankdir=LR, nodesep=0.22, ranksep=0.45, overlap=false, splines=true,
    outputorder=edgesfirst, pad=0.15, fontname="Helvetica", fontsize=13];
  node [style=filled, fillcolor=white, color="#9e9e9e", fontname="Helvetica",
    fontsize=13, width=0.45, height=0.4, margin=0.04];
  edge [color="#9e9e9e", fontname="Helvetica", fontsize=11, fontcolor="#555555"];
)";
        // Whichever of Graphviz's programs is run then keeps the places.
        if (!m_places.empty())
            out << "  graph [layout=nop, overlap=true];\n";
        if (m_is_map)
            out << R"(  graph [splines=false];
  node [shape=point, width=0.06, height=0.06, fillcolor="#9e9e9e", fontsize=11];
  edge [arrowsize=0.4];
)";
        write_caption();
        for (vertex v = 0; v < m_vertices.size(); ++v)
            write_vertex(v);
        for (edge_id e = 0; e < m_edges.size(); ++e)
            write_edge(e);
        out << "}\n";
    }

private:
    void mark_paths()
    {
        constexpr std::uint64_t most_side_by_side = 4;
        for (const counted_path& each : result.paths)
            for (auto left = listings(each); left != 0; --left, ++m_listed)
            {
                for (const vertex v : each.vertices)
                    ++m_vertices[v].load;
                for (const edge_id e : each.edges)
                {
                    marks& on = m_edges[e];
                    if (asked.has_counts && on.load != 0)
                        on.colours = "#555555";
                    else if (on.load < most_side_by_side)
                        add_to(
                            on.colours, colour_of(m_listed, path_colours), ":");
                    on.load += each.count / listings(each);
                    m_greatest_load = (std::max)(m_greatest_load, on.load);
                }
            }
    }

    void mark_findings()
    {
        const auto note =
            [&](const std::vector< vertex >& vertices, const std::string& text)
        {
            for (const vertex v : vertices)
                add_to(m_vertices[v].notes, text);
        };
        const auto flag = [&](const vertices_and_edges& some, bool marks::*mark)
        {
            for (const vertex v : some.vertices)
                m_vertices[v].*mark = true;
            for (const edge_id e : some.edges)
                m_edges[e].*mark = true;
        };
        flag({ m_cut, {} }, &marks::is_cut);
        flag(asked.closed, &marks::is_closed);
        note(asked.closed.vertices, "closed");
        note(result.shared.vertices, "shared");
        if (result.hitting_set.value)
            flag(*result.hitting_set.value, &marks::is_hit);
        if (const auto& critical = result.critical.value)
        {
            note(critical->vertices, "critical");
            for (const edge_id e : critical->edges)
                m_edges[e].notes = "critical";
        }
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
        if (const auto& given = asked.vertex_lengths)
            for (const vertex v : given->exceptions)
                note({ v }, "length " + rounded_text(given->of[v]));
        if (const auto& given
            = asked.capacities ? asked.capacities : asked.cut_weights)
            for (const vertex v : given->exceptions)
                note({ v },
                    (asked.capacities ? "capacity " : "weight ")
                        + limit_text(given->of[v]));
    }

    static std::string limit_text(std::int64_t limit)
    {
        return limit == no_limit ? "inf" : std::to_string(limit);
    }

    void write_caption()
    {
        const auto cell = [&](bool is_wanted, const std::string& text,
                              const std::string& attributes = "")
        {
            if (is_wanted)
                out << "    <td" << attributes << '>' << text << "</td>\n";
        };
        out << R"(  label=<<table border="0" cellspacing="6" cellpadding="4"><tr>)"
               "\n";
        cell(true, "<b>" + number_of_paths() + "</b>");
        cell(result.is_maximum(), "maximum");
        cell(result.step_labels.has_value(),
            "labels modulo " + std::to_string(problem.modulus));
        if (const auto& given = asked.capacities)
            cell(given->usual != no_limit,
                "capacity " + limit_text(given->usual));
        if (result.cut)
            cell(true,
                "multiway cut of weight " + std::to_string(result.cut->weight));
        if (result.length)
            cell(true,
                "length " + with_entities(total())
                    + (result.length->is_shortest ? ", the least" : ""));
        // Between two ends, the routes are what there is to tell apart.
        std::uint64_t index = 0;
        for (const counted_path& each : result.paths)
            for (auto left = listings(each); left != 0 && result.length
                 && !result.ends.empty() && m_listed <= path_colours.size();
                 --left)
                cell(true, length(each),
                    R"( border="3" color=")" + colour_of(index++, path_colours)
                        + '"');
        const name_table& blocks = problem.terminals.block_names;
        for (name_table::id b = 0; b < blocks.size(); ++b)
            cell(asked.has_labels() ? b == 0
                                    : blocks.size() <= block_colours.size(),
                asked.has_labels() ? "terminal" : with_entities(blocks[b]),
                " bgcolor=\"" + colour_of(b, block_colours) + '"');
        cell(!m_cut.empty(), "cut vertex", R"( border="2" color="#c62828")");
        cell(result.hitting_set.value.has_value(),
            "double outline: hitting set");
        cell(result.structure.value.has_value(),
            "always: covered by every maximum packing<br/>"
            "one, several: blocks that arrive");
        out << "  </tr></table>>;\n";
    }

    void write_vertex(vertex v)
    {
        const std::string name = problem.vertices[v];
        const block_id block = problem.terminals.block_of[v];
        const marks& at = m_vertices[v];
        std::string notes = at.notes;
        std::string list;
        // A map has room for few names, and they go beside the vertices.
        constexpr std::size_t few = 60;
        const bool stands_out
            = block != no_block || at.is_cut || at.is_hit || !notes.empty();
        if (m_is_map
            && (stands_out
                || m_vertices.size() <= few * (at.load == 0 ? 1 : 3)))
            notes = notes.empty() ? name : name + " (" + notes + ')';
        // Graphviz would show some names changed, if it took them as labels.
        if (as_label(name) != '"' + name + '"' || starts_with(name, "%"))
            add_to(list, "label=" + as_label(name));
        if (block != no_block)
            add_to(list,
                "block=" + string_literal(problem.terminals.name_of(block))
                    + ", fillcolor="
                    + string_literal(colour_of(asked.has_labels()
                            ? 0
                            : static_cast< std::uint64_t >(block),
                        block_colours)));
        if (at.is_cut)
            add_to(list,
                m_is_map ? R"(color="#c62828", penwidth=3)"
                         : R"(shape=box, color="#c62828", penwidth=3)");
        else if (at.load != 0)
            add_to(list, R"(color="#222222", penwidth=2)");
        if (m_is_map && stands_out)
            add_to(list, "width=0.18, height=0.18");
        if (at.is_hit)
            add_to(list, "peripheries=2");
        if (!notes.empty())
            add_to(list, "xlabel=" + as_label(notes));
        if (!m_places.empty())
            add_to(list,
                "pos=\"" + rounded_text(m_places[v].x) + ','
                    + rounded_text(m_places[v].y) + '"');
        write_statement(string_literal(name), list);
    }

    void write_edge(edge_id e)
    {
        const marks& on = m_edges[e];
        std::string list;
        std::string colours = on.colours.empty() ? "#222222" : on.colours;
        if (on.is_hit)
            colours += ":white:" + colours;
        if (on.load != 0 || on.is_hit)
            add_to(list, "color=" + string_literal(colours));
        // In proportion to the count, but never as thin as an unused edge.
        const double share = static_cast< double >(on.load)
            / static_cast< double >(m_greatest_load);
        if (on.load != 0)
            add_to(list,
                "penwidth="
                    + rounded_text(asked.has_counts
                            ? (std::max)(1.5, std::round(80 * share) / 10)
                            : on.load == 1 ? 4
                                           : 2.5));
        if (on.is_closed)
            add_to(list, "style=dashed");

        std::string notes = on.notes;
        if (asked.edge_capacity_attribute && (on.load != 0 || !m_is_map))
            add_to(notes,
                std::to_string(on.load) + '/'
                    + limit_text(problem.edge_capacities[e]));
        else if (asked.has_counts && on.load != 0)
            add_to(notes, std::to_string(on.load));
        if (on.load != 0 && result.has_parallel(e))
            add_to(notes, problem.link_name(e));
        if (!notes.empty())
            add_to(list, "xlabel=" + as_label(notes));
        // The spaces keep the number clear of a bold line.
        if (problem.edge_attribute && !m_is_map)
            add_to(list,
                "label=\" "
                    + (problem.labels.empty()
                            ? std::visit([&](const auto& lengths)
                                { return exact_text(lengths[e]); },
                                problem.lengths)
                            : std::to_string(problem.labels[e]))
                    + " \"");
        if (problem.modulus > 2)
            add_to(list, "dir=forward");
        if (problem.is_directed() && !problem.is_one_way[e])
            add_to(list, "dir=none");
        write_statement(
            string_literal(problem.vertices[problem.edges[e].source])
                + (problem.is_directed() ? " -> " : " -- ")
                + string_literal(problem.vertices[problem.edges[e].target]),
            list);
    }

    void write_statement(const std::string& subject, const std::string& list)
    {
        out << "  " << subject << (list.empty() ? "" : " [" + list + ']')
            << ";\n";
    }

    std::ostream& out;
    std::vector< point > m_places;
    bool m_is_map; // the places are not those of a drawing
    std::vector< marks > m_vertices;
    std::vector< marks > m_edges;
    std::vector< vertex > m_cut;
    std::uint64_t m_listed = 0;
    std::uint64_t m_greatest_load = 2;
};

} // namespace

void write_dot(std::ostream& out, const instance& problem, const answer& result)
{
    dot_writer(out, { problem, result }).write();
}

} // namespace mader
