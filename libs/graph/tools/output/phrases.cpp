// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/writers.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <cmath>
#include <sstream>

namespace mader
{
namespace
{

template < typename Item, typename Name >
std::string in_brackets(
    const std::vector< Item >& items, std::size_t most, Name name)
{
    std::string text;
    for (std::size_t i = 0; i < items.size() && i < most; ++i)
        text += (i == 0 ? " (" : ", ") + name(items[i]);
    return items.empty() ? text : text + (items.size() > most ? ", ...)" : ")");
}

const char* kind_of_paths(const question& asked)
{
    if (asked.has_labels())
        return asked.labels == labelling::odd ? "disjoint odd path"
                                              : "disjoint non-zero path";
    if (asked.disjoint == boost::mader_disjoint::edge
        && !asked.edge_capacity_attribute)
        return "edge-disjoint path";
    if (asked.has_capacities())
        return "path";
    return asked.is_vertex_disjoint() ? "disjoint path"
                                      : "openly disjoint path";
}

} // namespace

std::string counted_paths(const answer& result)
{
    return counted(result.size(), kind_of_paths(*result.asked))
        + (result.asked->has_capacities() ? " within the capacities" : "");
}

std::string exact_text(const total_length& length)
{
    const auto* const whole = std::get_if< std::int64_t >(&length);
    return whole ? std::to_string(*whole)
                 : weight_text(std::get< double >(length));
}

std::string rounded_text(const total_length& length)
{
    std::ostringstream out;
    out.precision(12);
    std::visit([&](auto value) { out << value; }, length);
    return out.str();
}

// Rounding up keeps "at most" true.
std::string gap_text(double length, double bound)
{
    const double percent = (length - bound) / bound * 100;
    const double steps = percent < 0.1 ? 100 : 10;
    return rounded_text((std::max)(1.0, std::ceil(percent * steps)) / steps)
        + '%';
}

std::string half_of(std::uint64_t number)
{
    return std::to_string(number / 2) + (number % 2 == 0 ? "" : ".5");
}

std::string shown(std::string_view name)
{
    const bool plain = !name.empty() && name != "-"
        && name.find_first_of(" \",") == std::string_view::npos;
    return plain ? printable(name) : '"' + printable(name) + '"';
}

std::string listed(const instance& problem,
    const std::vector< vertex >& vertices, std::size_t most)
{
    return in_brackets(
        vertices, most, [&](vertex v) { return shown(problem.vertices[v]); });
}

std::string describe_items(
    const instance& problem, const vertices_and_edges& items, std::size_t most)
{
    std::string text;
    if (!items.vertices.empty() || items.edges.empty())
        text = counted(items.vertices.size(), "vertex", "vertices")
            + listed(problem, items.vertices, most);
    if (items.edges.empty())
        return text;
    return text + (text.empty() ? "" : " and ")
        + counted(items.edges.size(), "edge")
        + in_brackets(items.edges, most,
            [&](edge_id e)
            {
                return shown(problem.vertices[problem.edges[e].source]) + " - "
                    + shown(problem.vertices[problem.edges[e].target]);
            });
}

std::string describe_length(const instance& problem, const answer& result)
{
    const std::string total = rounded_text(result.length->total);
    const bool has_vertices = result.asked->vertex_lengths.has_value();
    if (problem.edge_attribute)
        return total + " by " + quote(*problem.edge_attribute)
            + (has_vertices ? " and the vertices' lengths" : "");
    if (has_vertices)
        return total + " by the number of edges and the vertices' lengths";
    return total + (total == "1" ? " edge" : " edges");
}

} // namespace mader
