// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/edge_header.hpp"
#include "readers/formats.hpp"
#include "readers/text.hpp"

// A row wrongly taken for a header loses an edge. So a guess is kept only if
// the row's names occur nowhere else. Such an edge could matter only if its
// ends were terminals, and then the terminals file would be refused.

namespace mader
{
namespace
{

// SNAP writes "# Directed graph ..." and "# Nodes: 7 Edges: 9", and KONECT
// "% asym". Being comments, they may be out of date.
void note_snap_comments(const input& in, std::size_t edges)
{
    bool directed = false;
    std::string_view stated;
    std::string_view rest = in.text();
    while (starts_with(rest, "#") || starts_with(rest, "%"))
    {
        std::string_view line = take_line(rest).substr(1);
        const std::string_view first = take_word(line);
        directed |= is_any_keyword(first, { "directed", "asym" });
        take_word(line);
        if (is_keyword(first, "nodes:")
            && is_keyword(take_word(line), "edges:"))
            stated = take_word(line);
    }
    if (const auto count = parse_count(stated); count && *count != edges)
        in.note(stated,
            "this comment says " + counted(*count, "edge")
                + ", but the file has " + std::to_string(edges));
    if (directed)
        note_arcs(in);
}

bool is_dimacs_edge(const row& r)
{
    return is_keyword(r[0], "e") && is_digits(r[1]) && is_digits(r[2]);
}

class edge_list_reader
{
public:
    edge_list_reader(const input& in, const table_options& options)
        : m_in(in)
        , m_options(options)
        , m_start(in, options.separator, vertex_names())
        , m_rows(m_start)
        , m_top(m_start.peek())
    {
    }

    instance read()
    {
        // Matrix Market's first row gives the matrix's size.
        if (!m_options.header && starts_with(m_in.text(), "%%MatrixMarket"))
            m_options.header = true;
        if (m_options.header.value_or(true))
        {
            const std::optional< table_layout > named = named_header(m_top);
            m_named = named.has_value();
            m_layout = named
                ? *named
                : guess_layout(m_top, m_options.header.has_value());
        }
        read_rows();
        if (m_layout.has_header && !m_options.header && skipped_an_edge())
        {
            if (m_named)
                m_in.note(header().text(),
                    "this looks like a header, but the other rows say that it "
                    "is an edge (--header settles this)");
            m_layout = {};
            read_rows();
        }
        if (m_result.edges.empty())
            m_in.fail(m_in.end(), "the file lists no edges");
        review_skipped_rows();
        note_doubts();
        note_snap_comments(m_in, m_result.edges.size());
        m_result.terminals
            = partition_builder(m_in, m_result.vertices).finish();
        return std::move(m_result);
    }

private:
    const row& header() const { return m_top[m_layout.skipped - 1]; }

    // Above a header known by its words, "Rows, 12" is taken for a title even
    // if 12 is a vertex.
    bool touches_graph(const row& r) const
    {
        const std::string_view second = r[m_layout.second];
        return m_result.vertices.find(r[m_layout.first])
            || (m_result.vertices.find(second)
                && !(m_named && is_digits(second)));
    }

    bool skipped_an_edge() const
    {
        const auto is_edge = [&](const row& r)
        { return r.size() > 1 && !r[0].empty() && touches_graph(r); };
        // In other columns, reading every row as an edge would not mend it.
        const bool usual_columns = m_layout.first + m_layout.second == 1;
        return is_edge(header())
            || (usual_columns && std::any_of(m_top.data(), &header(), is_edge));
    }

    void read_rows()
    {
        m_result = {};
        m_rows = m_start;
        m_uneven.reset();
        m_model_width = 0;
        if (m_named && m_layout.has_header)
            compare_width(header());
        row next;
        for (std::size_t i = 0; i < m_layout.skipped; ++i)
            m_rows.read(next);
        while (m_rows.read(next))
        {
            // Files that were joined repeat their header.
            if (m_named && m_layout.has_header
                && next.text() == header().text())
                continue;
            const vertex u = read_end(next, m_layout.first);
            m_result.edges.push_back({ u, read_end(next, m_layout.second) });
            compare_width(next);
        }
    }

    void compare_width(const row& r)
    {
        if (m_model_width == 0)
        {
            m_model = r.text();
            m_model_width = r.size();
        }
        if (!m_uneven && r.size() != m_model_width)
            m_uneven = r.text();
    }

    vertex read_end(const row& r, std::size_t column)
    {
        if (r.size() == 1)
            m_in.fail(r.text(),
                "an edge needs two vertices, but " + quote(trim(r.text()))
                    + " is one field. Is the file cut short, or does it need "
                      "--separator or --format?");
        if (r[column].empty())
            m_in.fail(r.text(),
                "an edge needs two vertices, but column "
                    + std::to_string(column + 1) + " is empty");
        if (column == m_layout.second && r.size() > 2
            && (r[column] == "--" || r[column] == "->"))
            m_in.fail(r.text(),
                "an edge list has no " + quote(r[column])
                    + " between the vertices. For DOT, put \"graph {\" and "
                      "\"}\" around the edges");
        return m_result.vertices.add(r[column]);
    }

    void review_skipped_rows() const
    {
        const std::size_t title
            = m_layout.skipped - (m_layout.has_header ? 1 : 0);
        for (std::size_t i = 0; i < title; ++i)
        {
            const row& r = m_top[i];
            // A number alone is commonly the count of vertices or of edges.
            if (r.size() == 1 && is_digits(r[0]))
                continue;
            if (touches_graph(r))
                m_in.fail(r.text(),
                    quote(trim(r.text()))
                        + " stands where a title would, but names a vertex. "
                          "Make it an edge below any header, or start it with "
                          "#");
        }
        if (title != 0)
            note_title(m_in, m_top.front().text());
        if (m_layout.has_header && !m_named && !m_options.header)
            m_in.note(header().text(),
                "read as a header, with the vertices under "
                    + quote(header()[m_layout.first]) + " and "
                    + quote(header()[m_layout.second])
                    + " (--header settles this)");
    }

    // Whether the first edge would also do as "vertices edges".
    bool starts_with_counts() const
    {
        if (m_layout.skipped != 0 || m_top.size() < 3 || m_options.header)
            return false;
        const auto vertices = parse_count(m_top[0][0]);
        return vertices && *vertices + 2 >= m_result.vertices.size()
            && parse_count(m_top[0][1]) == m_result.edges.size() - 1;
    }

    void note_doubts() const
    {
        if (starts_with_counts())
            m_in.note(m_top[0].text(),
                "read as an edge, but it may give the numbers of vertices and "
                "edges (--header settles this)");
        if (m_top.size() > 2
            && std::all_of(m_top.begin() + 1, m_top.end(), is_dimacs_edge))
            m_in.note(m_top[1].text(),
                "read as an edge from the vertex " + quote(m_top[1][0])
                    + ", though it looks like DIMACS or STP that has lost its "
                      "header");
        if (m_uneven && !m_options.separator)
            m_in.note(*m_uneven,
                "the number of fields differs from that on "
                    + m_in.line_of(m_model)
                    + ", and only two are read. A name that has a separator in "
                      "it needs quotes, and a METIS file needs --format metis");
        m_rows.note_doubtful_comment(m_result.vertices);
        note_missing_value(m_in, m_result.vertices.added(), "vertex");
    }

    const input& m_in;
    table_options m_options;
    const table m_start;
    table m_rows;
    const std::vector< row > m_top;
    table_layout m_layout;
    bool m_named = false; // the header was known by its words
    std::string_view m_model; // the row that the others should be as wide as
    std::size_t m_model_width = 0;
    std::optional< std::string_view > m_uneven; // the first that is not
    instance m_result;
};

} // namespace

instance read_edge_list(const input& in, const table_options& options)
{
    return edge_list_reader(in, options).read();
}

} // namespace mader
