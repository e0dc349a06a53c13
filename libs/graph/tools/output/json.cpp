// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/writers.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <algorithm>
#include <map>
#include <ostream>
#include <sstream>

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

template < typename Number >
void write_list(std::ostream& out, const std::vector< Number >& numbers)
{
    out << '[';
    for (std::size_t i = 0; i < numbers.size(); ++i)
        out << (i == 0 ? "" : ", ") << numbers[i];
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

void write_region_edges(
    std::ostream& out, const instance& problem, const certificate& proof)
{
    std::map< block_id, std::vector< edge_id > > lists;
    for (const auto& [e, block] : proof.region_edges)
        lists[block].push_back(e);
    out << '{';
    write_lines(out, 2, lists,
        [&](const auto& list)
        {
            write_string(out, problem.terminals.name_of(list.first));
            write_list(out << ": ", list.second);
        });
    out << '}';
}

void write_certificate(
    std::ostream& out, const instance& problem, const answer& result)
{
    const certificate& proof = *result.proof;
    out << "{\n    \"cut\": ";
    write_vertices(out, problem, proof.cut);
    out << ",\n    \"regions\": {";
    write_lines(out, 2, proof.regions,
        [&](const region& each)
        {
            if (result.asked->has_labels())
                write_string(out, std::to_string(each.name));
            else
                write_string(out,
                    problem.terminals.name_of(
                        static_cast< block_id >(each.name)));
            write_vertices(out << ": ", problem, each.vertices);
        });
    out << '}';
    if (proof.rest)
    {
        write_string(
            out << ",\n    \"rest\": ", problem.terminals.name_of(*proof.rest));
        write_vertices(out << ",\n    \"unplaced\": ", problem, proof.unplaced);
    }
    if (!proof.cut_edges.empty())
        write_list(out << ",\n    \"cut_edges\": ", proof.cut_edges);
    if (!proof.region_edges.empty())
        write_region_edges(out << ",\n    \"region_edges\": ", problem, proof);
    out << "\n  }";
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

// An object with a number under the name of each of the vertices.
template < typename Text >
void write_numbers(std::ostream& out, const instance& problem,
    const std::vector< vertex >& vertices, Text number_of)
{
    out << '{';
    write_lines(out, 1, vertices,
        [&](vertex v)
        {
            write_string(out, problem.vertices[v]);
            out << ": " << number_of(v);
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
    write_numbers(out, problem, weighted,
        [&](vertex v) { return weight_text(weights[v]); });
}

std::ostream& write_key(std::ostream& out, const char* name)
{
    return out << ",\n  \"" << name << "\": ";
}

void write_labels(
    std::ostream& out, const instance& problem, const answer& result)
{
    write_string(write_key(out, "label_attribute"), *problem.edge_attribute);
    write_key(out, "modulus") << problem.modulus;
    write_key(out, "step_labels") << '[';
    write_lines(out, 1, *result.step_labels,
        [&](const std::vector< label >& steps) { write_list(out, steps); });
    out << ']';
}

std::string limit_text(std::int64_t limit)
{
    return limit == no_limit ? "null" : std::to_string(limit);
}

void write_limits(std::ostream& out, const instance& problem,
    const vertex_values< std::int64_t >& limits)
{
    write_numbers(out, problem, limits.exceptions,
        [&](vertex v) { return limit_text(limits.of[v]); });
}

void write_measurement(
    std::ostream& out, const instance& problem, const measurement& length)
{
    write_key(out, "length") << exact_text(length.total);
    write_key(out, "length_attribute")
        << (problem.edge_attribute ? string_literal(*problem.edge_attribute)
                                   : "null");
    write_key(out, "shortest") << (length.is_shortest ? "true" : "false");
    if (length.bound)
        write_key(out, "length_bound") << exact_text(*length.bound);
    if (!length.proof)
        return;
    // In a string, since many readers of JSON round a number to a double.
    write_key(out, "length_proof") << '"';
    for (std::size_t i = 0; i < length.proof->size(); ++i)
        out << (i == 0 ? "" : " ") << (*length.proof)[i];
    out << '"';
}

void write_multiway_cut(
    std::ostream& out, const instance& problem, const answer& result)
{
    const multiway_cut& cut = *result.cut;
    write_vertices(out << "{\n    \"vertices\": ", problem, cut.vertices);
    out << ",\n    \"weight\": " << cut.weight
        << ",\n    \"lower_bound\": " << half_of(result.size());
    write_vertices(out << ",\n    \"ones\": ", problem, cut.ones);
    write_vertices(out << ",\n    \"halves\": ", problem, cut.halves);
    out << "\n  }";
}

// The keys that say which problem was solved. A plain run has none.
void write_problem(
    std::ostream& out, const instance& problem, const answer& result)
{
    const question& asked = *result.asked;
    if (asked.disjoint != boost::mader_disjoint::vertex)
        write_string(write_key(out, "disjoint"),
            asked.disjoint == boost::mader_disjoint::open ? "open" : "edge");
    if (asked.labels == labelling::odd)
        write_key(out, "odd") << "true";
    if (result.step_labels)
        write_labels(out, problem, result);
    if (asked.capacities)
    {
        write_key(out, "capacity") << limit_text(asked.capacities->usual);
        write_limits(write_key(out, "capacities"), problem, *asked.capacities);
        const auto& given = asked.capacities->of;
        if (asked.disjoint == boost::mader_disjoint::open
            && asked.zero_closes_terminals
            && std::count(given.begin(), given.end(), 0) != 0)
            write_key(out, "zero_closes_terminals") << "true";
    }
    if (asked.edge_capacity_attribute)
        write_string(write_key(out, "edge_capacity_attribute"),
            *asked.edge_capacity_attribute);
    if (const auto& lengths = asked.vertex_lengths)
        write_numbers(write_key(out, "vertex_lengths"), problem,
            lengths->exceptions,
            [&](vertex v) { return exact_text(lengths->of[v]); });
    if (result.length)
        write_measurement(out, problem, *result.length);
    if (asked.cut_weights)
        write_limits(
            write_key(out, "cut_weights"), problem, *asked.cut_weights);
    if (result.cut)
        write_multiway_cut(write_key(out, "multiway_cut"), problem, result);
    else if (asked.cut_weights)
        write_key(out, "multiway_cut") << "null";
}

// Nor has it any of these.
void write_related(
    std::ostream& out, const instance& problem, const answer& result)
{
    const auto key = [&](const char* name) -> std::ostream&
    { return write_key(out, name); };
    if (const auto& set = result.hitting_set.value)
    {
        write_vertices(key("hitting_set"), problem, set->vertices);
        if (!set->edges.empty())
            write_list(key("hitting_edges"), set->edges);
    }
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

void write_path_entry(std::ostream& out, const instance& problem,
    const counted_path& one, bool has_counts)
{
    if (!has_counts)
    {
        for (std::uint64_t use = 0; use < one.count; ++use)
            write_vertices(
                out << (use == 0 ? "" : ",\n    "), problem, one.vertices);
        return;
    }
    write_vertices(out << "{\"count\": " << one.count << ", \"vertices\": ",
        problem, one.vertices);
    write_list(out << ", \"edges\": ", one.edges);
    out << '}';
}

} // namespace

void write_json(
    std::ostream& out, const instance& problem, const answer& result)
{
    const bool has_counts = result.asked->has_counts;
    out << "{\n  \"size\": " << result.size();
    write_key(out, "maximum") << (result.is_maximum() ? "true" : "false");
    if (!result.ends.empty())
    {
        write_vertices(write_key(out, "from"), problem, result.ends.from);
        write_vertices(write_key(out, "to"), problem, result.ends.to);
    }
    write_key(out, has_counts ? "counted_paths" : "paths") << '[';
    write_lines(out, 1, result.paths,
        [&](const counted_path& each)
        { write_path_entry(out, problem, each, has_counts); });
    write_key(out << ']', "certificate");
    if (result.proof)
        write_certificate(out, problem, result);
    else
        out << "null";
    write_problem(out, problem, result);
    write_related(out, problem, result);
    out << "\n}\n";
}

void write_json_line(std::ostream& out, const instance& problem,
    const answer& result, std::size_t line)
{
    std::ostringstream laid_out;
    write_json(laid_out, problem, result);
    const std::string text = laid_out.str();
    // No string holds a raw line end, so every one is layout.
    std::string_view rest = text;
    out << take_line(rest) << "\"line\": " << line << ',';
    for (char last = ','; !rest.empty();)
    {
        take_while(rest, is_blank);
        const std::string_view part = take_line(rest);
        out << (last == ',' ? " " : "") << part;
        last = part.back();
    }
    out << '\n';
}

} // namespace mader
