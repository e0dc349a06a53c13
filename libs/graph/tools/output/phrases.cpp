// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/phrases.hpp"

#include "model/lengths.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <cmath>
#include <iomanip>

namespace mader
{
namespace
{

template < typename Name >
std::string in_brackets(
    const std::vector< std::uint32_t >& items, std::size_t most, Name name)
{
    return items.empty() ? ""
                         : " ("
            + join(
                items.size(), [&](auto i) { return name(items[i]); }, most)
            + ')';
}

// In quotes if it could run into the text around it.
std::string shown(std::string_view name)
{
    const bool plain = !name.empty() && name != "-" && name != "|"
        && name.find_first_of(" \",") == std::string_view::npos;
    return plain ? printable(name) : string_literal(name);
}

// What stands between the ends of an edge.
std::string link(const instance& problem, const answer& result, edge_id e)
{
    return result.has_parallel(e)
        ? " -[" + printable(problem.link_name(e)) + "]-"
        : " -";
}

} // namespace

std::string exact_text(const total_length& length)
{
    const auto* const whole = std::get_if< std::int64_t >(&length);
    return whole ? std::to_string(*whole)
                 : weight_text(std::get< double >(length));
}

std::string rounded_text(const total_length& length)
{
    return std::visit([](auto value)
        { return concat(std::setprecision(12), value); },
        length);
}

// Rounding up keeps "at most" true.
std::string gap_text(double length, double bound)
{
    const double percent = (length - bound) / bound * 100;
    const double steps = percent < 0.1 ? 100 : 10;
    return rounded_text((std::max)(1.0, std::ceil(percent * steps)) / steps)
        + '%';
}

std::string phrases::number_of_paths() const
{
    if (asked.routes != 0)
        return counted(result.size(), "route");
    const char* const kind = asked.labels == labelling::odd
        ? "disjoint odd path"
        : asked.has_labels() ? "disjoint non-zero path"
        : asked.disjoint == boost::mader_disjoint::edge
            && !asked.edge_capacity_attribute
        ? "edge-disjoint path"
        : asked.has_capacities()     ? "path"
        : asked.is_vertex_disjoint() ? "disjoint path"
                                     : "openly disjoint path";
    return counted(result.size(), kind)
        + (asked.has_capacities() ? " within the capacities" : "");
}

std::string phrases::listed(const vertex_list& vertices, std::size_t most) const
{
    return in_brackets(
        vertices, most, [&](vertex v) { return shown(problem.vertices[v]); });
}

std::string phrases::items(
    const vertices_and_edges& some, std::size_t most) const
{
    std::string text;
    if (!some.vertices.empty() || some.edges.empty())
        text = counted(some.vertices.size(), "vertex", "vertices")
            + listed(some.vertices, most);
    if (some.edges.empty())
        return some.empty() ? "nothing" : text;
    return text + (text.empty() ? "" : " and ")
        + counted(some.edges.size(), "edge")
        + in_brackets(some.edges, most,
            [&](edge_id e)
            {
                return shown(problem.vertices[problem.edges[e].source])
                    + link(problem, result, e)
                    + (problem.leads_one_way(e) ? "> " : " ")
                    + shown(problem.vertices[problem.edges[e].target]);
            });
}

std::string phrases::course(const counted_path& one, bool with_blocks) const
{
    std::string text;
    for (std::size_t i = 0; i < one.vertices.size(); ++i)
    {
        if (i != 0)
            text += one.edges.empty()
                ? " - "
                : link(problem, result, one.edges[i - 1]) + ' ';
        const std::string name = problem.vertices[one.vertices[i]];
        text += shown(name);
        if (const block_id b = problem.terminals.block_of[one.vertices[i]];
            with_blocks && b != no_block
            && problem.terminals.name_of(b) != name)
            text += " [" + shown(problem.terminals.name_of(b)) + ']';
    }
    return text;
}

std::string phrases::length(const counted_path& one) const
{
    return rounded_text(length_of(problem, asked, one).value());
}

std::string phrases::total() const
{
    const std::string sum = rounded_text(result.length->total);
    if (problem.edge_attribute)
        return sum + " by " + quote(*problem.edge_attribute)
            + (asked.vertex_lengths ? " and the vertices' lengths" : "");
    if (asked.vertex_lengths)
        return sum + " by the number of edges and the vertices' lengths";
    return sum + (sum == "1" ? " edge" : " edges");
}

} // namespace mader
