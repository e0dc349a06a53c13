// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/formats.hpp"
#include "readers/numbered.hpp"
#include "readers/text.hpp"

// The DIMACS challenges' formats for cliques, colouring, shortest paths and
// flows, and PACE's variant whose edges have no letter in front.

namespace mader
{
namespace
{

bool is_comment(std::string_view first_word)
{
    return first_word.empty() || is_keyword(first_word, "c")
        || first_word.front() == '#' || first_word.front() == '%';
}

// Returns what follows the "p".
std::string_view take_problem_line(const input& in, std::string_view& rest)
{
    std::string_view title;
    while (!rest.empty())
    {
        const std::string_view whole = take_line(rest);
        std::string_view line = whole;
        const std::string_view kind = take_word(line);
        if (is_keyword(kind, "p"))
        {
            if (!title.empty())
                note_title(in, title);
            return line;
        }
        if ((is_any_keyword(kind, { "e", "a" }) || is_digits(kind))
            && is_digits(take_word(line)))
            in.fail(kind,
                "expected \"p PROBLEM VERTICES EDGES\" before the "
                "first edge of a DIMACS file");
        if (title.empty() && !is_comment(kind))
            title = whole;
    }
    in.fail(
        in.end(), "this DIMACS file has no line \"p PROBLEM VERTICES EDGES\"");
}

} // namespace

instance read_dimacs(const input& in)
{
    std::string_view rest = in.text();
    std::string_view header = take_problem_line(in, rest);
    const std::string_view problem = take_word(header);
    if (is_any_keyword(problem, { "cnf", "wcnf", "sat", "hs" }))
        in.fail(problem, "a DIMACS " + quote(problem) + " file is not a graph");
    instance result;
    result.vertices = read_vertex_count(in, take_word(header));
    const std::string_view edge_count = take_word(header);
    read_count(in, edge_count, "the number of edges");

    partition_builder terminals(in, result.vertices);
    bool directed = false;
    while (!rest.empty())
    {
        std::string_view whole = take_line(rest);
        std::string_view line = whole;
        const std::string_view kind = take_word(line);
        if (is_keyword(kind, "e") || is_keyword(kind, "a"))
        {
            directed |= is_keyword(kind, "a");
            result.edges.push_back(take_edge(in, line, result.vertices));
        }
        else if (is_digits(kind))
            result.edges.push_back(take_edge(in, whole, result.vertices));
        else if (is_keyword(kind, "n") && is_keyword(problem, "max"))
        {
            const vertex v = read_vertex(in, take_word(line), result.vertices);
            const std::string_view role = take_word(line);
            if (!is_any_keyword(role, { "s", "t" }))
                in.fail(role, "expected s or t after the vertex");
            terminals.add(v, is_keyword(role, "s") ? "s" : "t", role);
        }
        // Weights, coordinates and the parameters of generators.
        else if (!is_comment(kind)
            && !is_any_keyword(kind, { "n", "v", "d", "x" }))
            in.fail(kind,
                "expected a line that starts with e, a, n or c, but found "
                    + quote(kind));
    }
    check_count(in, edge_count, result.edges.size(), "edges");
    if (directed)
        note_arcs(in);
    result.terminals = terminals.finish();
    return result;
}

} // namespace mader
