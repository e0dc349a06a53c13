// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/numbered.hpp"
#include "formats/formats.hpp"
#include "text/strings.hpp"

#include <map>

// An edge list under "% KIND WEIGHTS" and perhaps "% EDGES LEFT RIGHT". If the
// kind is "bip", each side numbers its vertices from 1.

namespace mader
{
namespace
{

struct konect_header
{
    std::string_view kind, weights;
    std::string_view edges, left, right; // empty if they are not stated
};

std::string_view after_mark(std::string_view line)
{
    line = trim(line);
    return take_prefix(line, "%") ? line : line.substr(0, 0);
}

konect_header read_header(std::string_view rest)
{
    konect_header header;
    while (!rest.empty() && !is_among(header.kind, "bip sym asym"))
    {
        std::string_view line = after_mark(take_line(rest));
        header.kind = take_word(line);
        header.weights = take_word(line);
    }
    take_while(rest, is_space);
    std::string_view line = after_mark(take_line(rest));
    if (const std::string_view edges = take_word(line); is_digits(edges))
        header = { header.kind, header.weights, edges, take_word(line),
            take_word(line) };
    return header;
}

void separate_sides(draft& graph, const konect_header& header, const input& in)
{
    std::vector< std::uint64_t > number;
    for (vertex v = 0; v < graph.vertices.size(); ++v)
    {
        number.push_back(parse_count(graph.vertices.added()[v]).value_or(0));
        if (number.back() == 0)
            in.fail("each side of a bipartite KONECT file is numbered from 1, "
                    "but this one has the vertex "
                + quote(graph.vertices[v])
                + ". If the sides share no names, pass --format edges");
    }
    // The stated sizes may count only the vertices that have edges.
    std::uint64_t left = parse_count(header.left).value_or(0);
    std::uint64_t right = parse_count(header.right).value_or(0);
    for (const edge& e : graph.edges)
    {
        left = (std::max)(left, number[e.source]);
        right = (std::max)(right, number[e.target]);
    }
    graph.vertices = two_sides(in, header.kind, left, right);
    for (edge& e : graph.edges)
        e = { static_cast< vertex >(number[e.source] - 1),
            static_cast< vertex >(left + number[e.target] - 1) };
    graph.details.insert(graph.details.begin(), "bipartite");
}

// In a dynamic network, a row with +1 adds its edge and one with -1 removes it.
// The rows need not be in the order of time, so only their sum counts.
void replay_events(draft& graph, const konect_header& header, const input& in)
{
    const auto ends_of = [&](std::size_t e)
    {
        const auto [u, v] = graph.edges[e];
        return u > v && is_keyword(header.kind, "sym") ? std::pair(v, u)
                                                       : std::pair(u, v);
    };
    std::map< std::pair< vertex, vertex >, std::size_t > removals;
    table rows(in, graph.separator, vertex_names());
    for (row next; rows.read(next);)
    {
        const std::size_t e = graph.is_removed.size();
        if (e == graph.edges.size() || !is_among(next[2], "+1 1 -1"))
            in.fail(next.text(),
                "each row of a dynamic KONECT file has +1 or -1 after the ends "
                "of its edge");
        graph.is_removed.push_back(next[2] == "-1");
        if (graph.is_removed.back())
            ++removals[ends_of(e)];
    }
    for (std::size_t e = 0; e < graph.is_removed.size(); ++e)
        if (const auto left = removals.find(ends_of(e));
            !graph.is_removed[e] && left != removals.end() && left->second != 0)
        {
            graph.is_removed[e] = true;
            --left->second;
        }
    if (!removals.empty())
        in.note(header.weights,
            "the network is dynamic, and -1 removes an edge. It is read as it "
            "stands at the end");
}

} // namespace

bool marks_konect(const opening_line& line)
{
    std::string_view words = after_mark(line.text);
    const std::string_view kind = take_word(words);
    take_word(words);
    return is_keyword(kind, "bip")
        || (is_among(kind, "sym asym") && take_word(words).empty());
}

draft read_konect(const input& in, const graph_options& options)
{
    // The mark leaves no doubt about the shape.
    graph_options settled = options;
    settled.given_format = find_format("konect");
    draft graph = read_edge_list(in, settled);
    const konect_header header = read_header(in.text());
    if (const auto stated = parse_count(header.edges);
        stated && *stated != graph.edges.size())
    {
        // Where edges repeat, some files count them by their weights.
        if (*stated > graph.edges.size()
            && contains(in.text().substr(0, 40), "unweighted"))
            check_count(in, header.edges, graph.edges.size(), "edges");
        in.note(header.edges,
            "this comment says " + counted(*stated, "edge")
                + ", but the file has " + std::to_string(graph.edges.size()));
    }
    if (is_keyword(header.weights, "dynamic"))
        replay_events(graph, header, in);
    if (is_keyword(header.kind, "bip"))
        separate_sides(graph, header, in);
    return graph;
}

} // namespace mader
