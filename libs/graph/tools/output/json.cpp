// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/writers.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <ostream>

namespace mader
{
namespace
{

void write_string(std::ostream& out, std::string_view text)
{
    out << string_literal(text);
}

void write_vertices(std::ostream& out, const instance& problem,
    const std::vector< vertex >& vertices)
{
    out << '[';
    for (std::size_t i = 0; i < vertices.size(); ++i)
        write_string(
            out << (i == 0 ? "" : ", "), problem.vertices[vertices[i]]);
    out << ']';
}

// The inside of an array or an object that is `depth` levels deep, with an
// item on each line.
template < typename Items, typename Write >
void write_lines(
    std::ostream& out, std::size_t depth, const Items& items, Write write_item)
{
    const std::string new_line = '\n' + std::string(2 * depth, ' ');
    const char* comma = "";
    for (const auto& item : items)
    {
        out << comma << new_line << "  ";
        write_item(item);
        comma = ",";
    }
    if (!items.empty())
        out << new_line;
}

void write_certificate(
    std::ostream& out, const instance& problem, const certificate& proof)
{
    out << "{\n    \"cut\": ";
    write_vertices(out, problem, proof.cut);
    out << ",\n    \"regions\": {";
    write_lines(out, 2, proof.regions,
        [&](const region& each)
        {
            write_string(out, problem.terminals.name_of(each.block));
            write_vertices(out << ": ", problem, each.vertices);
        });
    out << "}\n  }";
}

void write_lists(std::ostream& out, const instance& problem,
    const std::vector< std::pair< const char*, const std::vector< vertex >* > >&
        lists)
{
    out << '{';
    write_lines(out, 1, lists,
        [&](const auto& list) {
            write_vertices(
                out << '"' << list.first << "\": ", problem, *list.second);
        });
    out << '}';
}

void write_weights(std::ostream& out, const instance& problem,
    const std::vector< double >& weights)
{
    std::vector< vertex > weighted;
    for (vertex v = 0; v < weights.size(); ++v)
        if (weights[v] != 0)
            weighted.push_back(v);
    out << '{';
    write_lines(out, 1, weighted,
        [&](vertex v)
        {
            write_string(out, problem.vertices[v]);
            out << ": " << weight_text(weights[v]);
        });
    out << '}';
}

// A plain run has none of these keys.
void write_related(
    std::ostream& out, const instance& problem, const answer& result)
{
    const auto key = [&](const char* name) -> std::ostream&
    { return out << ",\n  \"" << name << "\": "; };
    if (result.disjoint != disjointness::vertices)
        write_string(key("disjoint"),
            disjointness_names.at(static_cast< std::size_t >(result.disjoint)));
    if (result.hitting_set.value)
        write_vertices(key("hitting_set"), problem, *result.hitting_set.value);
    else if (result.hitting_set.asked)
        key("hitting_set") << "null";
    if (const auto& parts = result.structure.value)
        write_lists(key("structure"), problem,
            { { "always_covered", &parts->always_covered },
                { "one_block", &parts->one_block },
                { "several_blocks", &parts->several_blocks } });
    else if (result.structure.asked)
        key("structure") << "null";
    if (result.cover)
        write_lists(key("cover"), problem,
            { { "wanted", &result.cover->wanted },
                { "uncovered", &result.cover->uncovered } });
    if (result.weights)
        write_weights(key("weights"), problem, *result.weights);
}

} // namespace

void write_json(
    std::ostream& out, const instance& problem, const answer& result)
{
    out << "{\n  \"size\": " << result.paths.size();
    out << ",\n  \"maximum\": " << (result.is_maximum() ? "true" : "false");
    out << ",\n  \"paths\": [";
    write_lines(out, 1, result.paths,
        [&](const path& each) { write_vertices(out, problem, each); });
    out << "],\n  \"certificate\": ";
    if (result.proof)
        write_certificate(out, problem, *result.proof);
    else
        out << "null";
    write_related(out, problem, result);
    out << "\n}\n";
}

} // namespace mader
