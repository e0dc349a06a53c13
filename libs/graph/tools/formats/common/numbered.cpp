// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/numbered.hpp"

#include "text/strings.hpp"

namespace mader
{

std::uint64_t read_count(
    const input& in, std::string_view word, const char* what)
{
    if (const std::optional< std::uint64_t > count = parse_count(word))
        return *count;
    in.fail(word,
        std::string("expected ") + what + ", but "
            + (word.empty() ? "the line ends" : "found " + quote(word)));
}

vertex_names numbered_vertices(
    const input& in, std::string_view place, std::uint64_t count)
{
    const std::uint64_t plausible = in.text().size() + max_unlisted;
    if (count <= (std::min)(max_vertices, plausible))
        return vertex_names(static_cast< vertex >(count));
    in.fail(place,
        "the header claims "
            + std::string(count == UINT64_MAX ? "at least " : "")
            + std::to_string(count) + " vertices, but the limit is "
            + (count > max_vertices
                    ? std::to_string(max_vertices)
                    : std::to_string(plausible) + " for a file of this size"));
}

vertex_names read_vertex_count(const input& in, std::string_view word)
{
    return numbered_vertices(
        in, word, read_count(in, word, "the number of vertices"));
}

vertex_names two_sides(const input& in, std::string_view place,
    std::uint64_t left, std::uint64_t right)
{
    vertex_names vertices = numbered_vertices(
        in, place, left + (std::min)(right, UINT64_MAX - left));
    in.note(place,
        "the graph is bipartite, and each side has its own numbers. The first "
        "side keeps them, and vertex j of the second is called "
            + std::to_string(left) + " + j");
    return vertices;
}

vertex read_vertex(
    const input& in, std::string_view word, const vertex_names& vertices)
{
    const std::uint64_t number = read_count(in, word, "a vertex number");
    if (number == 0 || number > vertices.size())
        in.fail(word,
            "vertex " + quote(word)
                + " is not in the graph, whose vertices are numbered from 1 to "
                + std::to_string(vertices.size()));
    return static_cast< vertex >(number - 1);
}

edge take_edge(
    const input& in, std::string_view& line, const vertex_names& vertices)
{
    const vertex u = read_vertex(in, take_word(line), vertices);
    return { u, read_vertex(in, take_word(line), vertices) };
}

void check_count(const input& in, std::string_view word, std::uint64_t found,
    const std::string& things)
{
    const std::uint64_t stated = read_count(in, word, "a count");
    if (stated != found)
        in.fail(word,
            "the header gives the number of " + things + " as "
                + std::string(word.substr(0, 40)) + ", but the file has "
                + std::to_string(found)
                + (found < stated ? ". Is it truncated?" : ""));
}

bool accept_doubled_count(
    const input& in, std::string_view word, std::uint64_t edges)
{
    if (edges == 0 || parse_count(word) != 2 * edges)
        return false;
    in.note(word,
        "the header gives the number of edges as " + std::to_string(2 * edges)
            + ", and the file has " + std::to_string(edges)
            + ", so each edge seems to be counted twice");
    return true;
}

} // namespace mader
