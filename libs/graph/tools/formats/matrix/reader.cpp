// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/matrix/shape.hpp"
#include "formats/readers.hpp"
#include "text/layout.hpp"
#include "text/strings.hpp"

#include <utility>

// A table of numbers, with or without names above it and beside it. A cell that
// is not zero is an edge, and the same one as its mirror image.

namespace mader
{
namespace
{

// Whether a heading is the row's name as R rewrites it, where 7 becomes X7 and
// "Old Ford" becomes Old.Ford, or in another case.
bool is_rewritten(std::string_view heading, std::string_view name)
{
    if (heading.size() == name.size() + 1 && !is_letter(name.front())
        && !take_prefix(heading, "X"))
        take_prefix(heading, "V");
    return std::equal(heading.begin(), heading.end(), name.begin(), name.end(),
        [](char h, char n)
        {
            return to_lower(h) == to_lower(n)
                || (h == '.' && !is_letter(n) && !is_digit(n));
        });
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
        if (headings_repeat_labels())
            m_shape.names.clear();
        name_columns(next.text());
        const std::vector< vertex > row_vertices = name_rows();
        for (const vertex v : row_vertices)
        {
            m_rows.read(next);
            read_cells(v, next);
        }
        if (m_shape.title != 0)
            note_title(m_in, m_top.front().text());
        m_graph.separator = m_rows.separator();
        m_graph.details.push_back(describe_separator(m_rows.separator()));
        m_graph.details.emplace_back(!m_shape.names.empty()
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

    bool headings_repeat_labels() const
    {
        if (!m_shape.has_labels || m_shape.names.size() != m_shape.rows)
            return false;
        table ahead = m_rows;
        row next;
        return std::all_of(m_shape.names.begin(), m_shape.names.end(),
            [&](const std::string& heading)
            {
                return ahead.read(next) && !next[0].empty()
                    && is_rewritten(heading, next[0]);
            });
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
                      "names, or none in common, but here they share some, and "
                + quote(
                    m_graph.vertices[static_cast< vertex >(m_shape.columns)])
                + " has no column");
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
                    m_graph.add_edge({ v, j }, direction::mirrored, r.text()),
                    "weight", cell, r.text());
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

} // namespace mader
