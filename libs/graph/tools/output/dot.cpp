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
#include <map>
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

std::string colour_of(std::size_t index, const palette& first)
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

std::string limit_text(std::int64_t limit)
{
    return limit == no_limit ? "inf" : std::to_string(limit);
}

// What is drawn on one vertex or edge.
struct marks
{
    std::string attributes; // of which a later one overrules an earlier
    std::string notes; // to be written beside it
    std::string colours; // of its first few paths
    std::uint64_t load = 0;

    void set(const std::string& more) { add_to(attributes, more); }

    void write(std::ostream& out, const std::string& subject)
    {
        if (!notes.empty())
            set("xlabel=" + as_label(notes));
        out << "  " << subject
            << (attributes.empty() ? "" : " [" + attributes + ']') << ";\n";
    }
};

// Each part of the answer marks the graph, and explains that in the caption.
class dot_writer : phrases
{
public:
    dot_writer(std::ostream& stream, const phrases& subject)
        : phrases(subject)
        , out(stream)
    {
    }

    void write()
    {
        out << (problem.is_directed() ? "digraph" : "graph")
            << " mader {\n"
               "  graph [rankdir=LR, nodesep=0.22, ranksep=0.45, "
               "overlap=false, splines=true,\n"
               "    outputorder=edgesfirst, pad=0.15, fontname=Helvetica, "
               "fontsize=13];\n"
               "  node [style=filled, fillcolor=white, color=\"#9e9e9e\", "
               "fontname=Helvetica,\n"
               "    fontsize=13, width=0.45, height=0.4, margin=0.04];\n"
               "  edge [color=\"#9e9e9e\", fontname=Helvetica, fontsize=11, "
               "fontcolor=\"#555555\"];\n"
            // Whichever of Graphviz's programs is run then keeps the places.
            << (m_places.empty() ? "" : "  graph [layout=nop, overlap=true];\n")
            << (m_is_map ? "  graph [splines=false];\n"
                           "  node [shape=point, width=0.06, height=0.06, "
                           "fillcolor=\"#9e9e9e\", fontsize=11];\n"
                           "  edge [arrowsize=0.6];\n"
                         : "")
            << "  label=<<table border=\"0\" cellspacing=\"6\" "
               "cellpadding=\"4\"><tr>\n";
        caption("<b>" + number_of_paths() + "</b>"
            + (result.is_maximum() ? ", the maximum" : ""));
        mark_terminals();
        mark_paths();
        mark_findings();
        mark_terms();
        out << "  </tr></table>>;\n";
        for (vertex v = 0; v < problem.vertices.size(); ++v)
            write_vertex(v);
        for (edge_id e = 0; e < problem.edges.size(); ++e)
            write_edge(e);
        out << "}\n";
    }

private:
    void caption(const std::string& text, const std::string& attributes = "")
    {
        out << "    <td" << attributes << '>' << text << "</td>\n";
    }

    void note(const vertices_and_edges& some, const std::string& text)
    {
        for (const vertex v : some.vertices)
            add_to(m_vertices[v].notes, text);
        for (const edge_id e : some.edges)
            add_to(m_edges[e].notes, text);
    }

    // Blocks mean nothing to paths with labels.
    void mark_terminals()
    {
        const name_table& blocks = problem.terminals.block_names;
        for (vertex v = 0; v < problem.vertices.size(); ++v)
            if (const auto b
                = static_cast< name_table::id >(problem.terminals.block_of[v]);
                b < blocks.size())
                m_vertices[v].set("block=" + string_literal(blocks[b])
                    + ", fillcolor="
                    + string_literal(
                        colour_of(asked.has_labels() ? 0 : b, block_colours)));
        if (!asked.has_labels() && blocks.size() <= block_colours.size())
            for (name_table::id b = 0; b < blocks.size(); ++b)
                caption(with_entities(blocks[b]),
                    " bgcolor=" + string_literal(block_colours[b]));
    }

    void mark_paths()
    {
        constexpr std::uint64_t most_side_by_side = 4;
        std::size_t index = 0;
        for_each_listed(
            [&](const counted_path& each)
            {
                const std::string colour = colour_of(index++, path_colours);
                for (const vertex v : each.vertices)
                    ++m_vertices[v].load;
                for (const edge_id e : each.edges)
                {
                    std::uint64_t& load = m_edges[e].load;
                    if (asked.has_counts && load != 0)
                        m_edges[e].colours = "#555555";
                    else if (load < most_side_by_side)
                        add_to(m_edges[e].colours, colour, ":");
                    load += asked.has_counts ? each.count : 1;
                    m_greatest_load = (std::max)(
                        m_greatest_load, static_cast< double >(load));
                }
                // Between two ends, the routes are what there is to tell apart.
                if (result.length && !result.ends.empty()
                    && index <= path_colours.size())
                    caption(length(each),
                        " border=\"3\" color=" + string_literal(colour));
            });
        if (result.length)
            caption("length " + with_entities(total())
                + (result.length->is_shortest ? ", the least" : ""));
    }

    void mark_findings()
    {
        // A multiway cut is drawn in place of the certificate's.
        const vertex_list cut = result.cut ? result.cut->vertices
            : result.proof                 ? result.proof->cut
                                           : vertex_list();
        for (const vertex v : cut)
        {
            m_vertices[v].set(m_is_map
                    ? "color=\"#c62828\", penwidth=3"
                    : "shape=box, color=\"#c62828\", penwidth=3");
            m_vertices[v].load = 0; // so that its outline stays red
        }
        if (!cut.empty())
            caption(result.cut ? "multiway cut of weight "
                        + std::to_string(result.cut->weight)
                               : "cut vertex",
                " border=\"2\" color=\"#c62828\"");
        if (const auto& set = result.hitting_set.value)
        {
            caption("double outline: hitting set");
            for (const vertex v : set->vertices)
                m_vertices[v].set("peripheries=2");
            note({ {}, set->edges }, "hitting set");
        }
        note({ result.shared.vertices, {} }, "shared");
        if (result.critical.value)
            note(*result.critical.value, "critical");
        if (const auto& parts = result.structure.value)
        {
            caption("always: covered by every maximum packing<br/>one, "
                    "several: blocks that arrive");
            note({ parts->always_covered, {} }, "always");
            note({ parts->one_block, {} }, "one");
            note({ parts->several_blocks, {} }, "several");
        }
    }

    void mark_terms()
    {
        const auto note_values
            = [&](const auto& given, const std::string& title, auto text_of)
        {
            for (const vertex v : given.exceptions)
                note({ { v }, {} }, title + text_of(given.of[v]));
        };
        note(asked.closed, "closed");
        if (result.cover)
            note({ result.cover->wanted, {} }, "wanted");
        if (result.weights)
            note_values(vertex_values(0.0, *result.weights), "", weight_text);
        if (asked.vertex_lengths)
            note_values(*asked.vertex_lengths, "length ", rounded_text);
        if (asked.cut_weights)
            note_values(*asked.cut_weights, "weight ", limit_text);
        if (asked.capacities)
        {
            note_values(*asked.capacities, "capacity ", limit_text);
            caption("capacity " + limit_text(asked.capacities->usual));
        }
        if (result.step_labels)
            caption("labels modulo " + std::to_string(problem.modulus));
    }

    void write_vertex(vertex v)
    {
        const std::string name = problem.vertices[v];
        marks at = m_vertices.count(v) != 0 ? m_vertices[v] : marks();
        // A map has room for few names, and they go beside the vertices.
        const bool stands_out = !at.attributes.empty() || !at.notes.empty();
        if (m_is_map
            && (stands_out
                || problem.vertices.size() <= (at.load == 0 ? 60U : 200U)))
            at.notes = at.notes.empty() ? name : name + " (" + at.notes + ')';
        if (m_is_map && stands_out)
            at.set("width=0.18, height=0.18");
        if (at.load != 0)
            at.set("color=\"#222222\", penwidth=2");
        // Graphviz would show some names changed, if it took them as labels.
        if (as_label(name) != '"' + name + '"' || starts_with(name, "%"))
            at.set("label=" + as_label(name));
        if (!m_places.empty())
            at.set("pos=\"" + rounded_text(m_places[v].x) + ','
                + rounded_text(m_places[v].y) + '"');
        at.write(out, string_literal(name));
    }

    void write_edge(edge_id e)
    {
        marks on = m_edges.count(e) != 0 ? m_edges[e] : marks();
        // In proportion to the count, but never as thin as an unused edge.
        const double width = asked.has_counts ? (std::max)(1.5,
                                 std::round(80 * static_cast< double >(on.load)
                                     / m_greatest_load)
                                     / 10)
            : on.load == 1                    ? 4
                                              : 2.5;
        if (on.load != 0)
            on.set("color=\"" + on.colours
                + "\", penwidth=" + rounded_text(width));
        if (has(asked.closed.edges, e))
            on.set("style=dashed");
        if (asked.has_counts
            && (on.load != 0 || (asked.edge_capacity_attribute && !m_is_map)))
            add_to(on.notes,
                std::to_string(on.load)
                    + (asked.edge_capacity_attribute
                            ? '/' + limit_text(problem.edge_capacities[e])
                            : ""));
        if (on.load != 0 && result.has_parallel(e))
            add_to(on.notes, problem.link_name(e));
        // The spaces keep the number clear of a bold line.
        if (problem.edge_attribute && !m_is_map)
            on.set("label=\" "
                + exact_text(problem.labels.empty() ? problem.edge_length(e)
                                                    : problem.labels[e])
                + " \"");
        if (problem.modulus > 2)
            on.set("dir=forward");
        if (problem.is_directed() && !problem.is_one_way[e])
            on.set("dir=none");
        const auto [u, v] = problem.edges[e];
        on.write(out,
            string_literal(problem.vertices[u])
                + (problem.is_directed() ? " -> " : " -- ")
                + string_literal(problem.vertices[v]));
    }

    std::ostream& out;
    std::vector< point > m_places = project(problem);
    // The places are not those of an earlier drawing.
    bool m_is_map
        = !m_places.empty() && problem.unit != coordinate_unit::points;
    std::map< vertex, marks > m_vertices;
    std::map< edge_id, marks > m_edges;
    double m_greatest_load = 2;
};

} // namespace

void write_dot(std::ostream& out, const instance& problem, const answer& result)
{
    dot_writer(out, { problem, result }).write();
}

} // namespace mader
