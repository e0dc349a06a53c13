// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/edge_numbers.hpp"

#include "formats/common/draft.hpp"
#include "model/lengths.hpp"
#include "text/decimal_mark.hpp"
#include "text/numbers.hpp"

#include <boost/range/algorithm/count.hpp>

namespace mader
{
namespace
{

// A loop may lack its number, since it is on no path and may only stand for
// its vertex. `missing` is for any other edge that does.
template < typename Parse >
auto read_column(const draft& graph, const std::string& name,
    const optional_text& missing, const std::string& rule, Parse parse)
{
    using parsed = decltype(parse(name));
    std::vector< typename parsed::value_type > values(graph.edges.size());
    const auto column = graph.edge_attributes.column(name, values.size());
    if (!column && !values.empty())
        graph.in.fail(graph.edge_attributes.describe_absent(name, "edge"));

    // Each distinct text is seen once, and parsed once.
    // A saved result vouches for 2.000 as 2, as a table with commas does.
    decimal_mark mark(graph.options.decimal,
        graph.options.ignores_direction && graph.separator != 0
            ? ','
            : graph.separator);
    std::vector< bool > is_seen(graph.edge_attributes.texts.size());
    for (std::size_t e = 0; e < values.size(); ++e)
        if (auto&& seen = is_seen[column->text_of[e]]; !seen)
        {
            seen = true;
            mark.see((*column)[e]);
        }
    std::vector< parsed > value_of_text(is_seen.size());
    for (std::size_t e = 0; e < values.size(); ++e)
    {
        parsed& value = value_of_text[column->text_of[e]];
        const std::string_view text = (*column)[e];
        if (!value)
            value = parse(mark.plain(text));
        const bool is_absent
            = !value && (text.empty() || is_missing_value(text));
        if (is_absent && missing)
            value = parse(*missing);
        if (value)
            values[e] = *value;
        else if (graph.directions[e] == direction::removed)
            continue;
        else if (!is_absent)
            graph.refuse_edge(e, " has ", quote(text), " as its ",
                quote(column->name), ", but ", rule, mark.advice(text));
        else if (graph.edges[e].source != graph.edges[e].target)
            graph.refuse_edge(e,
                " has no " + quote(column->name)
                    + (name == graph.options.label_attribute
                            ? ""
                            : ". Pass --missing with a value for such edges, "
                              "which only for a capacity may be inf"));
    }
    return values;
}

void read_labels(draft& graph, const std::string& name)
{
    bool has_minus = false;
    graph.labels = read_column(graph, name, {}, "a label is a whole number",
        [&](std::string_view text)
        {
            has_minus |= text == "-1";
            const auto number = whole_number::parse(text);
            return number ? std::optional(number->modulo(graph.modulus))
                          : std::nullopt;
        });
    if (has_minus && graph.modulus == 2 && !graph.options.ignores_direction
        && boost::count(graph.labels, 0) == 0)
        graph.in.fail("every label is 1 modulo 2. If these are signs, write 0 "
                      "for plus and 1 for minus. If not, pass --odd");
}

void read_lengths(draft& graph, const std::string& name)
{
    const auto lengths = read_column(graph, name, graph.options.missing,
        concat("a length is ", length_rule), parse_length);
    if (any_of(lengths,
            [](auto x) { return std::holds_alternative< double >(x); }))
        graph.lengths.emplace< std::vector< double > >();
    std::visit(
        [&](auto& list)
        {
            for (const total_length& each : lengths)
                list.push_back(
                    length_as< std::decay_t< decltype(list[0]) > >(each));
        },
        graph.lengths);
}

// Paths are whole, so an edge can carry no more of them than the whole part.
void read_edge_capacities(draft& graph, const std::string& name)
{
    bool is_rounded = false;
    graph.edge_capacities = read_column(graph, name, graph.options.missing,
        "a capacity is inf, or a number that is not negative and is less than "
        "2^63",
        [&](std::string_view text)
        {
            auto limit = parse_limit(text);
            if (const auto rounded
                = limit ? std::nullopt : whole_number::parse(text, true))
                is_rounded |= (limit = rounded->to_count()).has_value();
            return limit;
        });
    if (is_rounded)
        graph.in.note(
            "a capacity counts whole paths, so fractions are rounded down");
}

} // namespace

std::optional< total_length > parse_length(std::string_view text)
{
    if (const auto whole = parse_whole_count(text))
        return *whole;
    const auto value = parse_number(text);
    if (!value || *value < 0 || is_digits(text))
        return std::nullopt;
    return *value;
}

std::optional< std::int64_t > parse_limit(std::string_view text)
{
    return is_among(text, "inf +inf infinity") ? no_limit
                                               : parse_whole_count(text);
}

void read_edge_numbers(draft& graph)
{
    const graph_options& options = graph.options;
    graph.edge_attribute = options.edge_attribute();
    graph.modulus = options.modulus;
    if (options.capacity_attribute)
        read_edge_capacities(graph, *options.capacity_attribute);
    if (options.label_attribute)
        read_labels(graph, *options.label_attribute);
    else if (options.length_attribute)
        read_lengths(graph, *options.length_attribute);
}

} // namespace mader
