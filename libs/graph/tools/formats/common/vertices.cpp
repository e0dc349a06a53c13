// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// What the attributes of vertices say: their names and their places on a map.

#include "formats/common/draft.hpp"
#include "text/numbers.hpp"

#include <cmath>

namespace mader
{
namespace
{

std::optional< attribute > values_of(const draft& graph, std::string_view name)
{
    return graph.vertex_attributes.column(name, graph.vertices.size());
}

// A vertex with no value keeps its id. Those that share one are called as in
// "Springfield (7)", or by their ids alone.
void rename(draft& graph, const attribute& values)
{
    const std::size_t size = graph.vertices.size();
    attribute ids { "id", {}, {} };
    vertex_names distinct;
    std::vector< std::optional< vertex > > name_of_text(values.texts.size());
    vertex_list name_of;
    vertex_list uses(size);
    for (vertex v = 0; v < size; ++v)
    {
        ids.text_of.push_back(ids.texts.add(graph.vertices[v]));
        auto& name = name_of_text[values.text_of[v]];
        if (!name || values[v].empty())
            name = distinct.add(values[v].empty() ? ids[v] : values[v]);
        name_of.push_back(*name);
        ++uses[*name];
    }
    if (distinct.size() != size && graph.options.ignores_direction)
        return;
    graph.vertices = {};
    for (vertex v = 0; v < size; ++v)
    {
        const std::string_view name = distinct.added()[name_of[v]];
        // A default may be of any length, and be the name of every vertex.
        if (graph.vertices.add(uses[name_of[v]] == 1 ? std::string(name)
                    : name.size() > 200              ? std::string(ids[v])
                                        : concat(name, " (", ids[v], ')'))
            != v)
            graph.in.fail("two vertices would both be called " + quote(name)
                + ". Pass --name id");
    }
    if (distinct.size() != size)
        graph.vertices.ids = ids.texts;
    graph.vertices.aliases = { std::move(ids) };
    graph.report("vertices named by " + quote(values.name));
}

// Two numbers, as in Graphviz's "1,2!" or the tuple "(1, 2)".
std::optional< point > parse_point(std::string_view x, std::string_view y)
{
    take(x, x.find_first_not_of("(["));
    const auto across = parse_number(trim(x));
    const auto up = parse_number(trim(y.substr(0, y.find_first_of("!)],"))));
    return across && up ? std::optional(point { *across, *up }) : std::nullopt;
}

} // namespace

void name_vertices(draft& graph)
{
    const auto& wanted = graph.options.name_attribute;
    std::optional< attribute > names;
    if (wanted || graph.is_named_by_labels)
        names = values_of(graph, wanted.value_or("label"));
    if (!names && !wanted && graph.is_named_by_labels)
        names = values_of(graph, "name");
    if (names)
        return rename(graph, *names);
    if (wanted && !is_keyword(*wanted, "id"))
        graph.in.fail("--name: "
            + graph.vertex_attributes.describe_absent(*wanted, "vertex"));

    const bool may_mislead = graph.options.names_vertices && !wanted
        && !graph.options.ignores_direction;
    for (const char* key : { "name", "label" })
        if (auto aliases = values_of(graph, key))
        {
            for (vertex v = 0; may_mislead && v < graph.vertices.size(); ++v)
                if ((*aliases)[v].size() < 200
                    && graph.vertices.find((*aliases)[v]).value_or(v) != v)
                    graph.in.fail(concat(quote((*aliases)[v]),
                        " is the id of one vertex and the ", key,
                        " of another. Pass --name id or --name ", key));
            graph.vertices.aliases.push_back(std::move(*aliases));
        }
}

void place_vertices(draft& graph)
{
    for (const auto& [across, up] :
        { std::pair("pos", "pos"), { "longitude", "latitude" },
            { "lon", "lat" }, { "lng", "lat" }, { "x", "y" } })
    {
        const auto x = values_of(graph, across);
        const auto y = values_of(graph, up);
        const bool is_pair = is_keyword(across, up);
        bool has_any = false;
        // OSMnx calls degrees x and y, and names their system.
        bool are_degrees = *across == 'l' || contains(graph.in.text(), ":4326");
        for (vertex v = 0; x && y && v < graph.vertices.size(); ++v)
        {
            std::string_view rest = (*y)[v].substr(0, 100);
            const std::string_view first
                = is_pair ? take(rest, rest.find(',')) : (*x)[v].substr(0, 100);
            take_prefix(rest, ",");
            const auto& place
                = graph.coordinates.emplace_back(parse_point(first, rest));
            has_any |= place.has_value();
            are_degrees &= !place
                || (std::abs(place->x) <= 180 && std::abs(place->y) <= 90);
        }
        if (has_any && !is_pair)
            graph.unit = are_degrees ? coordinate_unit::degrees
                                     : coordinate_unit::unknown;
        if (has_any)
            return;
        graph.coordinates.clear();
    }
}

} // namespace mader
