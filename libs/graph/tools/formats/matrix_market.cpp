// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/numbered.hpp"
#include "formats/formats.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <utility>

// NIST's exchange format. Entry (i, j) is an edge, and the same one as (j, i).
// The rows and the columns of a matrix that is not square are two sides.

namespace mader
{
namespace
{

bool is_banner(std::string_view line)
{
    return !take_while(line, [](char c) { return c == '%'; }).empty()
        && is_keyword(take_word(line), "matrixmarket");
}

class matrix_market_reader
{
public:
    matrix_market_reader(const input& in, const graph_options& options)
        : m_in(in)
        , m_rest(in.text())
        , m_graph(options)
    {
    }

    // Returns whether there is one.
    bool read_banner()
    {
        const std::string_view first = m_rest;
        std::string_view line;
        while (!m_rest.empty() && !is_banner(line))
            line = trim(take_line(m_rest));
        if (!is_banner(line))
        {
            m_rest = first;
            return false;
        }
        take_word(line);
        for (auto word = take_word(line); !word.empty(); word = take_word(line))
        {
            m_is_dense |= is_keyword(word, "array");
            m_is_complex |= is_keyword(word, "complex");
            m_is_triangle
                |= is_among(word, "symmetric skew-symmetric hermitian");
            m_lacks_diagonal |= is_keyword(word, "skew-symmetric");
            if (!is_among(word,
                    "matrixmarket matrix coordinate array real double integer "
                    "unsigned-integer complex pattern general symmetric "
                    "skew-symmetric hermitian"))
                m_in.fail(word,
                    "a Matrix Market file of the kind " + quote(word)
                        + " is not supported");
        }
        return true;
    }

    // Whether the first row is three sizes, the last of which counts the rest.
    bool starts_with_sizes()
    {
        const std::string_view start = m_rest;
        std::string_view line = next_line();
        const bool has_rows = is_digits(take_word(line));
        const bool has_columns = is_digits(take_word(line));
        const auto stated = parse_count(take_word(line));
        std::uint64_t entries = 0;
        while (!next_line().empty())
            ++entries;
        m_rest = start;
        return has_rows && has_columns && stated == entries && line.empty();
    }

    draft read()
    {
        std::string_view sizes = next_line();
        const std::string_view place = sizes;
        m_rows = read_count(m_in, take_word(sizes), "the number of rows");
        m_columns = read_count(m_in, take_word(sizes), "the number of columns");
        const std::string advice
            = ". Is the line of sizes missing, or in a comment?";
        if (!m_is_dense && sizes.empty())
            m_in.fail(place,
                "expected the numbers of rows, columns and entries, but found "
                "two numbers"
                    + advice);
        if (m_rows != m_columns && m_is_triangle)
            m_in.fail(place, "a symmetric matrix must be square" + advice);
        m_graph.vertices = m_rows == m_columns
            ? numbered_vertices(m_in, place, m_rows)
            : two_sides(m_in, place, m_rows, m_columns);
        m_graph.details.emplace_back(m_rows != m_columns
                ? "rectangular, so bipartite"
                : m_is_triangle ? "symmetric"
                                : "general, with mirrored entries as one edge");
        m_graph.is_symmetric = m_is_triangle && !m_lacks_diagonal;
        if (m_is_dense)
            read_array();
        else
            read_coordinates(take_word(sizes));
        return std::move(m_graph);
    }

private:
    // Empty at the end of the file.
    std::string_view next_line() { return take_filled_line(m_rest, "%#"); }

    // Counted from 0.
    void add(std::uint64_t i, std::uint64_t j, std::string_view value)
    {
        m_graph.add_edge(
            { static_cast< vertex >(i),
                static_cast< vertex >(m_rows == m_columns ? j : m_rows + j) },
            direction::mirrored, value);
        // Half of a complex number is no weight.
        if (!m_is_complex)
            m_graph.set_weight(value);
    }

    std::uint64_t read_index(
        std::string_view word, std::uint64_t size, const char* what) const
    {
        const std::uint64_t index = read_count(m_in, word, what);
        if (index == 0 || index > size)
            m_in.fail(word,
                std::string("expected ") + what + " from 1 to "
                    + std::to_string(size) + ", but found " + quote(word));
        return index - 1;
    }

    static bool is_zero(std::string_view value)
    {
        return value.substr(0, value.find_first_of("eE"))
                   .find_first_not_of("0.+-")
            == std::string_view::npos;
    }

    void read_coordinates(std::string_view stated)
    {
        read_count(m_in, stated, "the number of entries");
        bool has_values = false;
        std::optional< std::string_view > zero;
        for (auto line = next_line(); !line.empty(); line = next_line())
        {
            const std::uint64_t i
                = read_index(take_word(line), m_rows, "a row");
            const std::uint64_t j
                = read_index(take_word(line), m_columns, "a column");
            const std::string_view value = take_word(line);
            if (std::exchange(has_values, !value.empty()) && value.empty())
                m_in.fail(
                    value, "this entry has no value. Is the file truncated?");
            if (!zero && has_values && i != j && is_zero(value)
                && is_zero(take_word(line)))
                zero = value;
            add(i, j, value);
        }
        check_count(m_in, stated, m_graph.edges.size(), "entries");
        note_repeated_entry();
        if (zero)
            m_in.note(*zero,
                "an entry that is listed is read as an edge, even though it is "
                "zero");
    }

    void note_repeated_entry() const
    {
        std::vector< std::pair< vertex, vertex > > entries;
        for (const edge& e : m_graph.edges)
            if (e.source != e.target)
                entries.emplace_back(e.target, e.source);
        if (!std::is_sorted(entries.begin(), entries.end()))
            std::sort(entries.begin(), entries.end());
        if (const auto twice
            = std::adjacent_find(entries.begin(), entries.end());
            twice != entries.end())
            m_in.note("the entry that joins " + m_graph.vertices[twice->second]
                + " to " + m_graph.vertices[twice->first]
                + " is repeated. Repeats are read as parallel edges, though "
                  "SciPy would add them up. For that, call sum_duplicates() "
                  "before writing");
    }

    std::string_view take_value(std::string_view& line)
    {
        if (line.empty())
            line = next_line();
        const std::string_view value = take_word(line);
        if (value.empty())
            m_in.fail(m_in.end(),
                "the file has fewer entries than its sizes need. Is it "
                "truncated?");
        if (!parse_number(value))
            m_in.fail(
                value, "expected a finite number, but found " + quote(value));
        return value;
    }

    // Column by column, and of a symmetric matrix only the lower triangle.
    void read_array()
    {
        std::string_view line;
        for (std::uint64_t j = 0; j < m_columns; ++j)
            for (std::uint64_t i
                 = m_is_triangle ? j + (m_lacks_diagonal ? 1 : 0) : 0;
                 i < m_rows; ++i)
            {
                const std::string_view value = take_value(line);
                if ((m_is_complex && !is_zero(take_value(line)))
                    || !is_zero(value))
                    add(i, j, value);
            }
        if (line.empty())
            line = next_line();
        if (!line.empty())
            m_in.fail(line, "the file has more entries than its sizes allow");
    }

    const input& m_in;
    std::string_view m_rest;
    bool m_is_dense = false;
    bool m_is_complex = false;
    bool m_is_triangle = false;
    bool m_lacks_diagonal = false;
    std::uint64_t m_rows = 0;
    std::uint64_t m_columns = 0;
    draft m_graph;
};

} // namespace

bool marks_matrix_market(const opening_line& line)
{
    return is_banner(line.text) || contains(line.text, "%%MatrixMarket");
}

draft read_matrix_market(const input& in, const graph_options& options)
{
    matrix_market_reader matrix(in, options);
    if (matrix.read_banner() || options.given_format
        || matrix.starts_with_sizes())
        return matrix.read();
    if (const auto at = in.text().find("%%MatrixMarket");
        at != std::string_view::npos)
        in.fail(in.text().substr(at),
            "expected a line that starts with the word %%MatrixMarket");
    // Some collections give plain edge lists the extension .mtx.
    draft graph = read_edge_list(in, options);
    graph.format_title = find_format("edges")->title;
    return graph;
}

} // namespace mader
