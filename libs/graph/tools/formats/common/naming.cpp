// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/naming.hpp"

#include "text/strings.hpp"

#include <utility>

namespace mader
{
namespace
{

// Nothing unless some vertex has a value.
std::optional< attribute > values_of(const draft& graph, std::string_view name)
{
    const auto key = graph.vertex_attributes.find(name);
    if (!key)
        return std::nullopt;
    attribute values
        = graph.vertex_attributes.column(*key, graph.vertices.size());
    if (std::all_of(values.text_of.begin(), values.text_of.end(),
            [](name_table::id text) { return text == 0; }))
        return std::nullopt;
    return values;
}

// A vertex with no value keeps its id. If two would then share a name, this
// says so and changes nothing.
std::optional< std::string > rename(
    draft& graph, const attribute& names, const input& in)
{
    vertex_names renamed;
    attribute ids { "id", {}, {} };
    std::optional< vertex > unnamed;
    for (vertex v = 0; v < graph.vertices.size(); ++v)
    {
        const std::string id = graph.vertices[v];
        const std::string_view name = names[v].empty() ? id : names[v];
        if (const vertex twin = renamed.add(name); twin != v)
            return "by " + quote(names.name) + ", the vertices "
                + quote(graph.vertices[twin]) + " and " + quote(id)
                + " would both be called " + quote(name);
        if (names[v].empty() && !unnamed)
            unnamed = v;
        ids.text_of.push_back(ids.texts.add(id));
    }
    if (unnamed)
        in.note("the vertex " + quote(renamed[*unnamed]) + " has no "
            + quote(names.name) + ", so it is called by its id");
    renamed.add_aliases(std::move(ids));
    graph.vertices = std::move(renamed);
    graph.details.push_back("vertices named by " + quote(names.name));
    return std::nullopt;
}

// The first vertex whose alias is not what it is called. If `only_taken`, the
// alias must be what another vertex is called.
std::optional< vertex > find_misleading(
    const vertex_names& vertices, const attribute& aliases, bool only_taken)
{
    std::vector< bool > is_harmless(aliases.texts.size());
    is_harmless[0] = true;
    for (vertex v = 0; v < vertices.size(); ++v)
    {
        if (is_harmless[aliases.text_of[v]])
            continue;
        const std::optional< vertex > owner = vertices.find(aliases[v]);
        if (owner != v && (owner || !only_taken))
            return v;
        is_harmless[aliases.text_of[v]] = !owner;
    }
    return std::nullopt;
}

void name_by_flag(draft& graph, const input& in, const std::string& wanted)
{
    if (const std::optional< attribute > names = values_of(graph, wanted))
    {
        if (const auto clash = rename(graph, *names, in))
            in.fail(*clash
                + ". --name needs an attribute that tells all vertices apart");
    }
    else if (!is_keyword(wanted, "id"))
        in.fail("--name: "
            + graph.vertex_attributes.describe_absent(wanted, "vertex"));
}

// Returns whether the custom has been dealt with.
bool name_by_custom(draft& graph, const input& in)
{
    for (const std::string_view custom : graph.customary_names)
        if (const std::optional< attribute > names = values_of(graph, custom))
        {
            if (const auto clash = rename(graph, *names, in))
                in.note(*clash
                    + ", so all are called by their ids (--name settles this)");
            return true;
        }
    return false;
}

} // namespace

void name_vertices(
    draft& graph, const input& in, const std::optional< std::string >& wanted)
{
    if (wanted)
        name_by_flag(graph, in, *wanted);
    bool is_settled = wanted || name_by_custom(graph, in);
    for (const std::string_view name : { "name", "label" })
    {
        std::optional< attribute > aliases = values_of(graph, name);
        if (!aliases)
            continue;
        // A label is often only a caption, so it takes more to doubt the ids.
        if (const auto v = is_settled
                ? std::nullopt
                : find_misleading(graph.vertices, *aliases, name == "label"))
        {
            is_settled = true;
            in.note("the vertices are called by their ids, but "
                + quote(aliases->name) + " differs from the id: the vertex "
                + quote(graph.vertices[*v]) + " has " + quote((*aliases)[*v])
                + ". Pass --name " + aliases->name
                + " to use it, or --name id");
        }
        graph.vertices.add_aliases(std::move(*aliases));
    }
}

} // namespace mader
