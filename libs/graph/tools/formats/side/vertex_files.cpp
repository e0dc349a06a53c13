// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/side/vertex_files.hpp"

#include "formats/common/blocks.hpp"
#include "formats/side/vertex_table.hpp"
#include "model/lengths.hpp"
#include "text/decimal_mark.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <set>
#include <utility>

namespace mader
{
namespace
{

std::optional< std::size_t > block_column(const headings& names)
{
    return find_column(names,
        { "block", "blocks", "group", "class", "part", "partition", "set",
            "cluster", "community", "modularityclass", "category", "color",
            "colour", "label" });
}

std::optional< std::size_t > weight_column(const headings& names)
{
    return find_column(
        names, { "weight", "weights", "value", "priority", "score" });
}

std::optional< std::size_t > capacity_column(const headings& names)
{
    return find_column(names, { "capacity", "capacities", "cap", "value" });
}

std::optional< std::size_t > length_column(const headings& names)
{
    return find_column(
        names, { "length", "lengths", "cost", "delay", "weight", "value" });
}

std::optional< std::int64_t > parse_cut_weight(std::string_view text)
{
    return is_among(text, "inf infinity") ? no_limit : parse_whole_count(text);
}

// Rows of a vertex and a number, and no vertex twice. `parse` takes a number in
// its plain form, and `expected` describes those that it accepts.
template < typename T >
void read_numbers(const input& in, instance& problem,
    const vertex_table_kind& kind, const char* subject,
    std::optional< char > decimal,
    std::optional< T > (*parse)(std::string_view), const std::string& expected,
    std::vector< T >& values)
{
    struct entry
    {
        vertex v;
        std::string text;
        std::string_view place;
    };
    std::vector< entry > entries;
    std::vector< bool > is_listed(problem.vertices.size(), false);
    table_reading table = read_vertex_table(in, problem.vertices, {}, kind,
        [&](vertex v, std::string_view text, const row& r)
        {
            if (text.empty())
                in.fail(r.text(),
                    "expected a vertex and its " + kind.value
                        + ", but found no " + kind.value);
            if (is_listed[v])
                in.fail(r.text(),
                    "vertex " + quote(problem.vertices[v]) + " has a "
                        + kind.value + " already");
            is_listed[v] = true;
            entries.push_back({ v, std::string(text), r.text() });
        });
    problem.readings.push_back({ subject, std::move(table.manner) });
    if (entries.empty())
        in.note("the file gives no vertex a " + kind.value
            + ". Write a line \"vertex " + kind.value + "\" for each");
    decimal_mark mark(decimal, table.separator);
    for (const entry& each : entries)
        mark.see(each.text);
    bool has_doubted = false;
    for (const auto& [v, text, place] : entries)
    {
        if (const std::string doubt = mark.doubt(text);
            !doubt.empty() && !std::exchange(has_doubted, true))
            in.note(place, doubt);
        const std::optional< T > value = parse(mark.plain(text));
        if (!value)
            in.fail(place,
                "a " + kind.value + " is " + expected + ", not " + quote(text)
                    + mark.advice(text));
        values[v] = *value;
    }
}

partition read_blocks(const input& in, instance& problem,
    const table_options& options, const vertex_table_kind& kind,
    const char* subject)
{
    partition_builder terminals(in, problem.vertices);
    table_reading table = read_vertex_table(in, problem.vertices, options, kind,
        [&](vertex v, std::string_view block, const row& r)
        { terminals.add(v, terminals.block(block), r.text()); });
    problem.readings.push_back({ subject, std::move(table.manner) });
    return terminals.finish();
}

} // namespace

void read_terminals(const input& in, instance& problem,
    const table_options& options,
    const std::optional< std::string >& block_heading)
{
    problem.terminals = read_blocks(in, problem, options,
        { "terminal", "block", block_column, true, false, block_heading },
        "terminals");
}

std::vector< vertex > read_wanted_terminals(const input& in, instance& problem)
{
    const partition listed = read_blocks(in, problem, {},
        { "terminal", "block", block_column, false, false, {} }, "cover");
    std::vector< vertex > wanted;
    for (vertex v = 0; v < listed.block_of.size(); ++v)
    {
        if (listed.block_of[v] == no_block)
            continue;
        if (problem.terminals.block_of[v] == no_block)
            in.fail("vertex " + quote(problem.vertices[v])
                + " is not a terminal, so no path can end there");
        wanted.push_back(v);
    }
    if (wanted.empty())
        in.note("the file lists no terminals to cover");
    return wanted;
}

std::vector< double > read_weights(
    const input& in, instance& problem, std::optional< char > decimal)
{
    std::vector< double > weights(problem.vertices.size(), 0);
    read_numbers(in, problem,
        { "vertex", "weight", weight_column, false, true, {} }, "weights",
        decimal, parse_number, "a finite number such as 3, -0.5 or 1e6",
        weights);
    for (vertex v = 0; v < weights.size(); ++v)
        if (problem.terminals.block_of[v] == no_block)
            weights[v] = 0;
    return weights;
}

std::vector< std::int64_t > read_capacities(const input& in, instance& problem,
    std::int64_t usual, std::optional< char > decimal)
{
    std::vector< std::int64_t > capacities(problem.vertices.size(), usual);
    read_numbers(in, problem,
        { "vertex", "capacity", capacity_column, false, true, {} },
        "capacities", decimal, parse_whole_count,
        "a whole number from 0 to " + std::to_string(INT64_MAX), capacities);
    return capacities;
}

std::vector< std::int64_t > read_cut_weights(
    const input& in, instance& problem, std::optional< char > decimal)
{
    std::vector< std::int64_t > weights(problem.vertices.size(), 1);
    read_numbers(in, problem,
        { "vertex", "weight", weight_column, false, true, {} }, "weights",
        decimal, parse_cut_weight,
        "inf or a whole number from 0 to " + std::to_string(INT64_MAX)
            + " in a multiway cut",
        weights);
    return weights;
}

vertex_values< total_length > read_vertex_lengths(
    const input& in, instance& problem, std::optional< char > decimal)
{
    std::vector< total_length > lengths(problem.vertices.size());
    read_numbers(in, problem,
        { "vertex", "length", length_column, false, true, {} },
        "vertex lengths", decimal, parse_length,
        "a number such as 3, 0.5 or 1e6 that is not negative, and a whole one "
        "is less than 2^63",
        lengths);
    return in_one_type(std::move(lengths));
}

closures read_closures(const input& in, instance& problem)
{
    std::set< vertex > vertices;
    std::set< edge_id > edges;
    table rows(in, std::nullopt, problem.vertices);
    for (row next; rows.read(next);)
    {
        const auto u = problem.vertices.find(next[0]);
        const auto v = problem.vertices.find(next[1]);
        bool is_found = u && next.filled() == 1;
        if (is_found)
            vertices.insert(*u);
        for (edge_id e = 0; next.filled() == 2 && e < problem.edges.size(); ++e)
            if (const auto [a, b] = problem.edges[e];
                (a == u && b == v) || (a == v && b == u))
            {
                edges.insert(e);
                is_found = true;
            }
        if (!is_found)
            in.fail(next.text(), quote(next.text()) + " is not in the graph");
    }
    return { { vertices.begin(), vertices.end() },
        { edges.begin(), edges.end() } };
}

std::optional< total_length > parse_length(std::string_view text)
{
    if (const std::optional< std::int64_t > whole = parse_whole_count(text))
        return *whole;
    const std::optional< double > value = parse_number(text);
    if (!value || *value < 0 || is_digits(text))
        return std::nullopt;
    return *value;
}

} // namespace mader
