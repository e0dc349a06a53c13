// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/reader.hpp"

namespace mader
{

bool text_reader::next_line(std::string_view comment_marks)
{
    m_line = take_filled_line(m_rest, comment_marks);
    return !m_line.empty();
}

std::uint64_t text_reader::count(std::string_view text, const char* what) const
{
    const auto number = parse_count(text);
    if (!number)
        m_in.unexpected(text, what);
    return *number;
}

void text_reader::check_count(
    std::string_view stated, std::uint64_t found, const char* things) const
{
    if (const std::uint64_t number = count(stated, "a count"); number != found)
        m_in.fail(stated, "the header gives the number of ", things, " as ",
            stated.substr(0, 40), ", but the file has ", found,
            found < number ? ". Is it truncated?" : "");
}

void text_reader::number_vertices(std::uint64_t size, std::string_view place)
{
    const std::uint64_t limit
        = (std::min)(max_vertices, m_in.text().size() + max_unlisted);
    if (size > limit)
        m_in.fail(place, "the header claims more vertices than the limit of ",
            limit, " for a file of this size");
    m_graph.vertices = vertex_names(static_cast< vertex >(size));
}

void text_reader::number_vertices(std::string_view stated)
{
    number_vertices(count(stated, "the number of vertices"), stated);
}

void text_reader::number_two_sides(
    std::uint64_t left, std::uint64_t right, std::string_view place)
{
    number_vertices(left + (std::min)(right, UINT64_MAX - left), place);
    m_in.note(place,
        concat("the graph is bipartite, and each side has its own numbers. The "
               "first side keeps them, and vertex j of the second is called ",
            left, " + j"));
}

vertex text_reader::numbered(std::string_view text) const
{
    const std::uint64_t number = count(text, "a vertex number");
    if (number == 0 || number > m_graph.vertices.size())
        m_in.fail(text, "vertex ", quote(text),
            " is not in the graph, whose vertices are numbered from 1 to ",
            m_graph.vertices.size());
    return static_cast< vertex >(number - 1);
}

std::size_t text_reader::take_edge(direction way)
{
    const std::string_view place = m_line;
    return m_graph.add_edge({ numbered(word()), numbered(word()) }, way, place);
}

} // namespace mader
