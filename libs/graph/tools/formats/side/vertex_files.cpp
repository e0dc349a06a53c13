// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/side/vertex_files.hpp"

#include "formats/common/blocks.hpp"
#include "formats/side/vertex_table.hpp"
#include "model/lengths.hpp"
#include "text/decimal_mark.hpp"
#include "text/numbers.hpp"

#include <set>
#include <tuple>

namespace mader
{
namespace
{

constexpr const char* block_headings
    = "block blocks group class part partition set cluster community "
      "modularityclass category color colour";
constexpr const char* weight_headings = "weight weights value priority score";
constexpr const char* limit_rule
    = "inf or a whole number from 0 to 9223372036854775807";

// Rows of a vertex and a number, and no vertex twice. `parse` takes a number in
// its plain form, and `rule` describes those that it accepts.
template < typename T, typename Parse >
vertex_values< T > read_numbers(const input& in, instance& problem,
    const std::string& subject, const vertex_table_kind& kind, T usual,
    Parse parse, const char* rule)
{
    headed_table file(in, {}, problem.vertices);
    decimal_mark mark(problem.decimal, file.rows.separator());
    std::vector< std::tuple< vertex, std::string, std::string_view > > entries;
    std::vector< bool > is_listed(problem.vertices.size());
    problem.readings.push_back(subject + ": "
        + read_vertex_table(file, problem.vertices, kind,
            [&](vertex v, auto value, std::string_view place)
            {
                if (value.value_or("").empty())
                    in.fail(place, "expected a vertex and its ", kind.value,
                        ", but found no ", kind.value);
                if (is_listed[v])
                    in.fail(place, "vertex ", quote(problem.vertices[v]),
                        " has a ", kind.value, " already");
                is_listed[v] = true;
                mark.see(*value);
                entries.emplace_back(v, *value, place);
            }));
    if (entries.empty())
        in.note(concat("the file gives no vertex a ", kind.value));

    vertex_values< T > values(usual, is_listed.size());
    for (const auto& [v, text, place] : entries)
    {
        const auto value = parse(mark.plain(text));
        if (!value)
            in.fail(place, "a ", kind.value, " is ", rule, ", not ",
                quote(text), mark.advice(text));
        values.set(v, *value);
    }
    make_set(values.exceptions);
    return values;
}

} // namespace

void read_terminals(
    const input& in, instance& problem, const graph_options& options)
{
    headed_table file(in, options.terminals_table, problem.vertices);
    name_table blocks;
    blocks.add({});
    std::vector< listed_terminal > terminals;
    std::vector< listed_terminal > with_empty_cells;
    problem.readings.push_back("terminals: "
        + read_vertex_table(file, problem.vertices,
            { "block", block_headings, false, options.block_column },
            [&](vertex v, auto block, std::string_view place)
            {
                with_empty_cells.push_back(
                    { v, blocks.add(block.value_or("")), place });
                if (block != "")
                    terminals.push_back(with_empty_cells.back());
            }));
    // An empty cell is a missing value, unless rows merely end in a separator.
    problem.terminals = make_partition(
        (blocks.size() > 1 || file.is_named) && !options.ignores_direction
            ? terminals
            : with_empty_cells,
        blocks, problem.vertices, in, options);
}

vertex_list read_wanted_terminals(const input& in, instance& problem)
{
    headed_table file(in, {}, problem.vertices);
    std::set< vertex > wanted;
    problem.readings.push_back("cover: "
        + read_vertex_table(file, problem.vertices,
            { "block", block_headings, false },
            [&](vertex v, auto block, std::string_view place)
            {
                if (problem.terminals.block_of[v] != no_block)
                    wanted.insert(v);
                else if (!block
                    || !(block->empty() || is_missing_value(*block)
                        || is_negative(*block)))
                    in.fail(place, "vertex ", quote(problem.vertices[v]),
                        " is not a terminal, so no path can end there");
            }));
    if (wanted.empty())
        in.note("the file lists no terminals to cover");
    return { wanted.begin(), wanted.end() };
}

std::vector< double > read_weights(const input& in, instance& problem)
{
    auto weights
        = read_numbers(in, problem, "weights", { "weight", weight_headings },
            0.0, parse_number, "a finite number such as 3, -0.5 or 1e6")
              .of;
    for (vertex v = 0; v < weights.size(); ++v)
        if (problem.terminals.block_of[v] == no_block)
            weights[v] = 0;
    return weights;
}

vertex_limits read_capacities(
    const input& in, instance& problem, std::int64_t usual)
{
    return read_numbers(in, problem, "capacities",
        { "capacity", "capacity capacities cap value" }, usual, parse_limit,
        limit_rule);
}

vertex_limits read_cut_weights(const input& in, instance& problem)
{
    return read_numbers(in, problem, "weights", { "weight", weight_headings },
        std::int64_t { 1 }, parse_limit, limit_rule);
}

vertex_values< total_length > read_vertex_lengths(
    const input& in, instance& problem)
{
    return in_one_type(read_numbers(in, problem, "vertex lengths",
        { "length", "length lengths cost delay weight value" }, total_length(),
        parse_length, length_rule)
                           .of);
}

} // namespace mader
