// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/readers.hpp"
#include "text/layout.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <utility>

// A table of numbers, with or without names above it and beside it. A cell that
// is not zero is an edge, and the same one as its mirror image.

namespace mader
{
namespace
{

// Zero for a cell that is no edge, and nothing for one that cannot be a cell.
std::optional< double > cell_value(std::string_view text)
{
    if (const std::optional< double > number = parse_cell_number(text))
        return number;
    if (is_keyword(text, "true"))
        return 1;
    if (text.empty() || is_missing_value(text)
        || is_among(text, "false inf - ."))
        return 0;
    return std::nullopt;
}

struct matrix_shape
{
    std::size_t title = 0; // rows
    bool has_header = false;
    bool has_labels = false; // in the first column
    std::size_t rows = 0; // of cells
    std::size_t columns = 0;
    headings names; // of the columns of cells

    std::size_t first_row() const { return title + (has_header ? 1 : 0); }
    std::size_t first_column() const { return has_labels ? 1 : 0; }
};

// Names may be numbers, and then only the need to be square gives them away.
// `total` counts the table's rows, of which `top` has the first.
matrix_shape find_shape(const std::vector< row >& top, std::size_t total,
    std::optional< bool > header)
{
    matrix_shape shape;
    while (shape.title + 1 < top.size() && top[shape.title].filled() == 1
        && !top[shape.title][0].empty() && !cell_value(top[shape.title][0]))
        ++shape.title;
    const row& first = top[shape.title];
    const std::size_t height = total - shape.title;
    std::size_t width = top.back().size();
    const bool lacks_corner = first.size() + 1 == width;
    // Some programs end each row with a separator.
    if (width > 1 && width != height
        && std::all_of(top.begin(), top.end(),
            [&](const row& r) { return r[width - 1].empty(); }))
        --width;
    const auto is_name
        = [](std::string_view field) { return !cell_value(field); };
    const bool has_empty_corner
        = first[0].empty() && first.filled() + 1 == width && width > 1;
    const bool has_word_labels = std::any_of(top.data() + shape.title + 1,
        top.data() + top.size(), [&](const row& r) { return is_name(r[0]); });
    shape.has_header = header.value_or(lacks_corner || has_empty_corner
        || height == width + 1
        || std::any_of(first.begin() + 1, first.end(), is_name)
        || (height == width && is_name(first[0])));
    shape.rows = height - (shape.has_header ? 1 : 0);
    shape.has_labels = has_word_labels || shape.rows + 1 == width
        || (shape.has_header && (lacks_corner || has_empty_corner));
    shape.columns = width - shape.first_column();
    for (std::size_t j = 0; shape.has_header && j < shape.columns; ++j)
        shape.names.emplace_back(
            first[j + (lacks_corner ? 0 : shape.first_column())]);
    return shape;
}

// Counts no further than `most`.
std::size_t count_rows(table rows, std::size_t most)
{
    std::size_t count = 0;
    for (row next; count < most && rows.read(next);)
        ++count;
    return count;
}

class matrix_reader
{
public:
    matrix_reader(const input& in, const graph_options& options)
        : m_in(in)
        , m_rows(in, options.table.separator, vertex_names())
        , m_top(m_rows.peek())
        , m_graph(options)
    {
        if (m_top.empty())
            in.fail(in.end(), "the file has no rows");
        m_shape = find_shape(
            m_top, count_rows(m_rows, SIZE_MAX), options.table.header);
    }

    draft read()
    {
        if (m_shape.rows != m_shape.columns
            && !(m_shape.has_header && m_shape.has_labels))
            fail_not_square();
        row next;
        for (std::size_t i = 0; i < m_shape.first_row(); ++i)
            m_rows.read(next);
        name_columns(next.text());
        const std::vector< vertex > row_vertices = name_rows();
        for (const vertex v : row_vertices)
        {
            m_rows.read(next);
            read_cells(v, next);
        }
        if (m_shape.title != 0)
            note_title(m_in, m_top.front().text());
        m_graph.details.push_back(describe_separator(m_rows.separator()));
        m_graph.details.emplace_back(m_shape.has_header
                ? "vertices named in the header"
                : m_shape.has_labels ? "vertices named in column 1"
                                     : "vertices numbered from 0");
        if (m_graph.vertices.size() > m_shape.columns)
            m_graph.details.emplace_back("bipartite with those in column 1");
        return std::move(m_graph);
    }

private:
    [[noreturn]] void fail_not_square() const
    {
        m_in.fail(m_in.end(),
            "an adjacency matrix is square, but this one has "
                + counted(m_shape.rows, "row") + " and "
                + counted(m_shape.columns, "column")
                + ". Is it truncated? A bipartite one needs different names "
                  "for its rows and its columns");
    }

    void require_new(
        name_table& names, std::string_view name, std::string_view place) const
    {
        if (name.empty() || names.find(name))
            m_in.fail(place,
                "this table is square only with names above it or beside it, "
                "but "
                    + quote(name)
                    + (name.empty() ? " is no name" : " is there twice")
                    + ". Is a row missing, or does it need --header?");
        names.add(name);
    }

    void name_columns(std::string_view place)
    {
        name_table seen;
        for (const std::string& name : m_shape.names)
        {
            require_new(seen, name, place);
            m_graph.vertices.add(name);
        }
    }

    // Column j is vertex j in every case.
    std::vector< vertex > name_rows()
    {
        std::vector< vertex > vertices;
        name_table seen;
        table ahead = m_rows;
        row next;
        for (vertex i = 0; i < m_shape.rows; ++i)
            if (m_shape.has_labels)
            {
                ahead.read(next);
                require_new(seen, next[0], next.text());
                vertices.push_back(m_graph.vertices.add(next[0]));
            }
            else
                vertices.push_back(m_shape.has_header
                        ? i
                        : m_graph.vertices.add(std::to_string(i)));
        const std::size_t size = m_graph.vertices.size();
        if (size == m_shape.columns && size != m_shape.rows)
            fail_not_square();
        if (size != m_shape.columns && size != m_shape.columns + m_shape.rows)
            m_in.fail("the rows and the columns of a matrix have the same "
                      "names, or none in common, but here they share some");
        if (size != m_shape.columns && m_shape.rows == m_shape.columns)
            m_in.note("the rows and the columns have different names, so they "
                      "are read as the two sides of a bipartite graph");
        return vertices;
    }

    void read_cells(vertex v, const row& r)
    {
        const std::size_t width = m_shape.first_column() + m_shape.columns;
        if (r.size() != width && (r.size() != width + 1 || !r[width].empty()))
            m_in.fail(r.text(),
                "expected " + counted(width, "field")
                    + " in each row of the matrix, but found "
                    + std::to_string(r.size()));
        for (vertex j = 0; j < m_shape.columns; ++j)
        {
            const std::string_view cell = r[m_shape.first_column() + j];
            const std::optional< double > value = cell_value(cell);
            if (!value)
                m_in.fail(r.text(),
                    "expected a number in the matrix, but found "
                        + quote(cell));
            if (*value != 0)
                m_graph.edge_attributes.set(
                    m_graph.add_edge({ v, j }, direction::mirrored), "weight",
                    cell, r.text());
        }
    }

    const input& m_in;
    table m_rows;
    const std::vector< row > m_top;
    matrix_shape m_shape;
    draft m_graph;
};

} // namespace

draft read_adjacency_matrix(const input& in, const graph_options& options)
{
    return matrix_reader(in, options).read();
}

likeness likeness_to_matrix(const table& rows)
{
    const std::vector< row > top = rows.peek();
    if (top.size() < 3 || top.back().size() < 3)
        return likeness::none;
    const matrix_shape shape = find_shape(top,
        count_rows(rows, top.size() + top.back().size() + 2), std::nullopt);
    if (shape.rows != shape.columns)
        return likeness::none;
    const std::size_t seen = top.size() - shape.first_row();
    const auto cell = [&](std::size_t i, std::size_t j) {
        return cell_value(top[shape.first_row() + i][shape.first_column() + j]);
    };
    // pandas numbers the rows and the columns of any table.
    bool names_agree = shape.has_header && shape.has_labels
        && !counts_rows(top, shape.first_row());
    bool is_symmetric = true;
    bool is_binary = true;
    bool has_zero_diagonal = true;
    for (std::size_t i = 0; i < seen; ++i)
    {
        const row& r = top[shape.first_row() + i];
        if (r.size() != top.back().size())
            return likeness::none;
        names_agree = names_agree && r[0] == shape.names[i];
        has_zero_diagonal = has_zero_diagonal && cell(i, i) == 0.0;
        for (std::size_t j = 0; j < seen; ++j)
        {
            if (!cell(i, j))
                return likeness::none;
            is_symmetric = is_symmetric && cell(i, j) == cell(j, i);
            is_binary = is_binary && (cell(i, j) == 0.0 || cell(i, j) == 1.0);
        }
    }
    // Three weighted edges are a square of numbers too, and may be symmetric.
    if (names_agree
        || (seen > 2 && (is_binary || (has_zero_diagonal && is_symmetric)))
        || (seen > 3 && (is_symmetric || has_zero_diagonal)))
        return likeness::strong;
    return seen > 3 || (seen == 3 && (is_symmetric || has_zero_diagonal))
        ? likeness::some
        : likeness::none;
}

} // namespace mader
