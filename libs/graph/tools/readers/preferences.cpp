// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/preferences.hpp"

#include "readers/formats.hpp"
#include "readers/look_alikes.hpp"
#include "readers/table.hpp"
#include "readers/text.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

// The command never sets a locale, so the decimal mark is always a point.

namespace mader
{
namespace
{

std::optional< double > parse_weight(std::string_view text)
{
    if (text.empty()
        || text.find_first_not_of("0123456789+-.eE") != std::string_view::npos)
        return std::nullopt;
    const std::string terminated(text);
    char* end = nullptr;
    const double value = std::strtod(terminated.c_str(), &end);
    return *end == '\0' && std::isfinite(value) ? std::optional(value)
                                                : std::nullopt;
}

} // namespace

std::vector< vertex > read_wanted_terminals(
    const input& in, const instance& problem)
{
    const partition listed = read_terminals(in, problem.vertices, {});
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
    return wanted;
}

std::vector< double > read_weights(const input& in, const instance& problem)
{
    std::vector< double > weights(problem.vertices.size(), 0);
    std::vector< bool > is_listed(weights.size(), false);
    table rows(in, std::nullopt, problem.vertices);
    row r;
    for (bool is_first = true; rows.read(r); is_first = false)
    {
        if (r.filled() != 2 || r[0].empty() || r[1].empty())
            in.fail(r.text(),
                "expected a vertex and its weight, and nothing else. Put a "
                "name with spaces in quotes");
        const std::optional< vertex > v = problem.vertices.find(r[0]);
        if (is_first && !v && !parse_weight(r[1]))
            continue; // a header
        if (!v)
            in.fail(
                r.text(), "vertex " + describe_missing(r[0], problem.vertices));
        if (is_listed[*v])
            in.fail(
                r.text(), "vertex " + quote(r[0]) + " has a weight already");
        is_listed[*v] = true;
        const double weight = require_weight(in, r[1], r.text());
        if (problem.terminals.block_of[*v] != no_block)
            weights[*v] = weight;
    }
    rows.note_doubtful_comment(problem.vertices);
    return weights;
}

double require_weight(
    const input& in, std::string_view text, std::string_view place)
{
    const std::optional< double > weight = parse_weight(text);
    if (!weight)
        in.fail(place,
            "a weight is a finite number such as 3, -0.5 or 1e6, not "
                + quote(text));
    return *weight;
}

std::string weight_text(double weight)
{
    std::array< char, 32 > text {};
    for (const int digits : { 15, 16, 17 })
    {
        std::snprintf(text.data(), text.size(), "%.*g", digits, weight);
        if (parse_weight(text.data()) == weight)
            break;
    }
    return text.data();
}

} // namespace mader
