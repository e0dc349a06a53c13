// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_READER_HPP
#define MADER_FORMATS_COMMON_READER_HPP

#include "formats/common/draft.hpp"

#include <string_view>

namespace mader
{

// A few bytes can ask for any number of vertices (in a header) or edges (in
// DOT). A file may have this many more of each than it has bytes.
constexpr std::uint64_t max_unlisted = 10'000'000;

// The base of the readers that go through a file by lines or by words. In their
// formats a header states counts, and the vertices are numbered from 1.
class text_reader
{
public:
    explicit text_reader(draft& graph)
        : m_graph(graph)
    {
    }

protected:
    // Moves to the next line that is not blank and starts with none of the
    // marks. Returns false at the end of the file.
    bool next_line(std::string_view comment_marks);

    // The next word of the line, or an empty one.
    std::string_view word() { return take_word(m_line); }

    // `text` is a place, and `what` completes "expected ...".
    std::uint64_t count(std::string_view text, const char* what) const;

    // Fails unless the header's count of `things` equals `found`.
    void check_count(
        std::string_view stated, std::uint64_t found, const char* things) const;

    // Refuses a count beyond the limits before anything is allocated for it.
    void number_vertices(std::uint64_t size, std::string_view place);
    void number_vertices(std::string_view stated);

    // The second side's numbers go on from the first's, and a note says so.
    void number_two_sides(
        std::uint64_t left, std::uint64_t right, std::string_view place);

    vertex numbered(std::string_view text) const;

    // Adds the edge between the next two words.
    std::size_t take_edge(direction way);

    draft& m_graph;
    const input& m_in = m_graph.in;
    std::string_view m_rest = m_in.text();
    std::string_view m_line = m_rest.substr(0, 0); // what is left of it
};

} // namespace mader

#endif
