// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/arcs.hpp"
#include "formats/common/blocks.hpp"
#include "formats/common/numbered.hpp"
#include "formats/readers.hpp"
#include "text/strings.hpp"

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

// An arc of a minimum-cost flow has the two bounds of its flow, then its cost.
// That of a maximum flow has only its capacity, which is its weight too.
void read_arc_numbers(
    std::string_view line, std::string_view problem, draft& graph)
{
    if (is_keyword(problem, "min"))
    {
        take_word(line);
        graph.set_number("capacity", take_word(line));
    }
    const std::string_view weight = take_word(line);
    if (is_keyword(problem, "max"))
        graph.set_number("capacity", weight);
    graph.set_weight(weight);
}

// Some colouring files list each edge once and count it twice, and some do the
// reverse. Half a file would look like the first kind, but it would repeat some
// edges or, as the lists are sorted, not reach the last vertices.
void check_edge_count(const input& in, std::string_view word, draft& graph)
{
    const std::uint64_t found = graph.edges.size();
    const std::uint64_t stated = read_count(in, word, "the number of edges");
    if (stated == found)
        return;
    const std::uint64_t pairs = count_opposites(
        graph.edges, graph.directions, { direction::unstated });
    if (pairs == stated && 2 * pairs == found)
    {
        graph.directions.assign(graph.edges.size(), direction::mirrored);
        return in.note(word,
            "each edge is listed from both its ends and counted once, so it is "
            "read once");
    }
    const std::uint64_t n = graph.vertices.size();
    const bool is_whole = stated > n * (n - 1) / 2
        || std::any_of(graph.edges.begin(), graph.edges.end(),
            [&](const edge& e)
            { return e.source == n - 1 || e.target == n - 1; });
    const bool has_arcs = std::count(graph.directions.begin(),
                              graph.directions.end(), direction::arc)
        != 0;
    if (pairs != 0 || has_arcs || !is_whole
        || !accept_doubled_count(in, word, found))
        check_count(in, word, found, "edges");
}

} // namespace

// "p q 3 4" could also be an edge with two more columns.
bool marks_dimacs(const opening_line& line)
{
    std::string_view words = line.text;
    return is_keyword(take_word(words), "p")
        && (is_keyword(line.extension, "gr")
            || (is_among(take_word(words),
                    "edge edges col clq sp max min asn mat tw tdp td ds cep "
                    "tww cnf wcnf")
                && is_digits(take_word(words)) && is_digits(take_word(words))));
}

draft read_dimacs(const input& in, const graph_options& options)
{
    std::string_view rest = in.text();
    std::string_view header = take_problem_line(in, rest);
    const std::string_view problem = take_word(header);
    if (is_any_keyword(problem, { "cnf", "wcnf", "sat", "hs" }))
        in.fail(problem, "a DIMACS " + quote(problem) + " file is not a graph");
    draft result(options);
    result.vertices = read_vertex_count(in, take_word(header));
    const std::string_view edge_count = take_word(header);
    read_count(in, edge_count, "the number of edges");

    partition_builder terminals(in, result.vertices);
    while (!rest.empty())
    {
        const std::string_view whole = take_line(rest);
        std::string_view line = whole;
        const std::string_view kind = take_word(line);
        if (is_keyword(kind, "e") || is_keyword(kind, "a") || is_digits(kind))
        {
            line = is_digits(kind) ? whole : line;
            result.add_edge(take_edge(in, line, result.vertices),
                is_keyword(kind, "a") ? direction::arc : direction::unstated,
                kind);
            read_arc_numbers(line, problem, result);
        }
        else if (is_keyword(kind, "n") && is_keyword(problem, "max"))
        {
            const vertex v = read_vertex(in, take_word(line), result.vertices);
            const std::string_view role = take_word(line);
            if (!is_any_keyword(role, { "s", "t" }))
                in.fail(role, "expected s or t after the vertex");
            terminals.add(
                v, terminals.block(is_keyword(role, "s") ? "s" : "t"), role);
        }
        // Weights, coordinates and the parameters of generators.
        else if (!is_comment(kind)
            && !is_any_keyword(kind, { "n", "v", "d", "x" }))
            in.fail(kind,
                "expected a line that starts with e, a, n or c, but found "
                    + quote(kind));
    }
    check_edge_count(in, edge_count, result);
    result.terminals = terminals.finish();
    return result;
}

} // namespace mader
