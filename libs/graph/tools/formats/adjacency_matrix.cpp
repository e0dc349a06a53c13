// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// A table of numbers, with or without names above it and beside it. A cell that
// is not zero is an edge, and the same one as its mirror image.

#include "formats/common/draft.hpp"
#include "formats/formats.hpp"
#include "text/numbers.hpp"

#include <boost/range/algorithm/equal.hpp>

namespace mader
{
namespace
{

// Zero for a cell that is no edge, and nothing for one that cannot be a cell.
std::optional< double > cell_value(std::string_view text)
{
    if (text.empty() || text == "0")
        return 0;
    if (const auto number = parse_cell_number(text))
        return number;
    if (is_missing_value(text) || is_among(text, "true false inf - ."))
        return is_keyword(text, "true");
    return std::nullopt;
}

bool is_name(std::string_view field) { return !cell_value(field); }

// Whether a heading is the row's name as R rewrites it, where 7 becomes X7 and
// "Old Ford" becomes Old.Ford, or in another case.
bool is_rewritten(std::string_view heading, std::string_view name)
{
    if (heading.size() == name.size() + 1 && is_one_of(heading.front(), "XV"))
        take(heading, 1);
    return boost::equal(heading, name,
        [](char h, char n)
        {
            return to_lower(h) == to_lower(n)
                || (h == '.' && !is_letter(n) && !is_digit(n));
        });
}

class matrix_reader
{
public:
    explicit matrix_reader(draft& graph)
        : m_graph(graph)
    {
    }

    void read()
    {
        find_shape();
        name_vertices();
        const std::size_t width = m_margin + m_columns;
        row next;
        for (const vertex v : m_row_vertices)
        {
            m_rows.read(next);
            if (next.size() != width
                && (next.size() != width + 1 || !next[width].empty()))
                m_in.fail(next.text(), "expected ", counted(width, "field"),
                    " in each row of the matrix, but found ", next.size());
            for (vertex j = 0; j < m_columns; ++j)
            {
                const std::string_view cell = next[m_margin + j];
                const auto value = cell_value(cell);
                if (!value)
                    m_in.fail(next.text(),
                        "expected a number in the matrix, but found ",
                        quote(cell));
                if (*value == 0)
                    continue;
                m_graph.add_entry({ v, j }, v < j, next.text());
                m_graph.set_number(cell);
            }
        }
        m_graph.separator = m_rows.separator();
        m_graph.report(describe_separator(m_rows.separator())
            + (m_graph.vertices.size() > m_columns ? ", bipartite"
                    : !m_headings.empty() ? ", vertices named in the header"
                    : m_margin != 0       ? ", vertices named in column 1"
                                          : ", vertices numbered from 0"));
    }

private:
    // Names may be numbers, and then only the need to be square gives them
    // away.
    void find_shape()
    {
        const std::vector< row > top = m_rows.peek();
        row first;
        if (!m_rows.read(first) || top.empty())
            m_in.fail(m_in.end(), "the file has no rows");
        // A title is a word alone on its line, or the size.
        std::size_t width = top.back().size();
        table data(m_in, m_graph.options.table.separator);
        for (std::size_t i = 1; i < top.size() && first.filled() == 1
             && (is_name(first[0]) || (first.size() == 1 && width > 2));
             ++i)
        {
            if (i == 1)
                m_in.note(
                    first.text(), quote(first[0]) + " is skipped as a title");
            data = m_rows;
            m_rows.read(first);
        }
        bool has_word_labels = false;
        bool ends_in_separator = first[width - 1].empty();
        table ahead = m_rows;
        for (row next; ahead.read(next); m_labels.emplace_back(next[0]))
        {
            has_word_labels |= is_name(next[0]);
            ends_in_separator &= next[width - 1].empty();
        }
        const std::size_t height = m_labels.size() + 1;
        const bool lacks_corner = first.size() + 1 == width;
        if (ends_in_separator && width > 1 && width != height)
            --width;
        const bool has_corner_gap
            = lacks_corner || (first[0].empty() && first.filled() + 1 == width);
        const bool has_header = m_graph.options.table.header.value_or(
            has_corner_gap || height == width + 1
            || std::any_of(first.begin() + 1, first.end(), is_name)
            || (height == width && is_name(first[0])));
        if (!has_header)
        {
            m_rows = data;
            m_labels.emplace(m_labels.begin(), first[0]);
        }
        m_margin = has_word_labels || m_labels.size() + 1 == width
                || (has_header && has_corner_gap)
            ? 1
            : 0;
        m_columns = width - m_margin;
        for (std::size_t j = 0; has_header && j < m_columns; ++j)
            m_headings.emplace_back(first[j + (lacks_corner ? 0 : m_margin)]);
    }

    // Column j is vertex j in every case.
    void name_vertices()
    {
        const std::size_t height = m_labels.size();
        if (m_margin == 0)
            for (std::size_t i = 0; i < height; ++i)
                m_labels[i]
                    = i < m_headings.size() ? m_headings[i] : std::to_string(i);
        else if (boost::equal(m_headings, m_labels, is_rewritten))
            m_headings = m_labels;
        for (const auto* names : { &m_headings, &m_labels })
        {
            name_table seen;
            m_row_vertices.clear();
            for (const std::string& name : *names)
            {
                if (name.empty() || seen.add(name) != m_row_vertices.size())
                    m_in.fail(m_in.end(),
                        "this table is square only with names above it or "
                        "beside it, but ",
                        quote(name),
                        " is no name, or is there twice. Is a row missing, or "
                        "does it need --header?");
                m_row_vertices.push_back(m_graph.vertices.add(name));
            }
        }
        const std::size_t size = m_graph.vertices.size();
        const bool is_bipartite
            = m_margin != 0 && height != 0 && size == m_columns + height;
        if (!is_bipartite && (size != m_columns || size != height))
            m_in.fail(m_in.end(), "this matrix has ", counted(height, "row"),
                " and ", counted(m_columns, "column"),
                ", which must be for the same vertices, or have no name in "
                "common. Is it truncated?");
        if (is_bipartite && height == m_columns
            && !m_graph.options.table.header)
            m_in.fail("the rows and the columns of this square matrix have "
                      "different names. If they are the two sides of a "
                      "bipartite graph, pass --header yes");
    }

    draft& m_graph;
    const input& m_in = m_graph.in;
    table m_rows { m_in, m_graph.options.table.separator };
    std::size_t m_margin = 0; // 1 if the first column has names
    std::size_t m_columns = 0; // of cells
    text_list m_headings; // over those
    text_list m_labels; // the first field of each row
    vertex_list m_row_vertices;
};

} // namespace

void read_adjacency_matrix(draft& graph) { matrix_reader(graph).read(); }

} // namespace mader
