// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/edges/data.hpp"
#include "formats/edges/layout.hpp"
#include "formats/edges/survey.hpp"
#include "formats/readers.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

// A row wrongly taken for a header loses an edge. So a guess is kept only if
// the row's names occur nowhere else. Such an edge could matter only if its
// ends were terminals, and then the terminals file would be refused.

namespace mader
{
namespace
{

// SNAP writes "# Directed graph ..." and "# Nodes: 7 Edges: 9". Being comments,
// they may be out of date.
void heed_snap_comments(const input& in, draft& graph)
{
    std::string_view stated;
    bool is_directed = false;
    std::string_view rest = in.text();
    while (starts_with(rest, "#") || starts_with(rest, "%"))
    {
        std::string_view line = take_line(rest).substr(1);
        const std::string_view first = take_word(line);
        is_directed |= is_any_keyword(first, { "directed", "asym" });
        take_word(line);
        if (is_keyword(first, "nodes:")
            && is_keyword(take_word(line), "edges:"))
            stated = take_word(line);
    }
    if (const auto count = parse_count(stated);
        count && *count != graph.edges.size())
        in.note(stated,
            "this comment says " + counted(*count, "edge")
                + ", but the file has " + std::to_string(graph.edges.size()));
    if (is_directed)
        graph.directions.assign(graph.edges.size(), direction::arc);
}

class edge_list_reader
{
public:
    edge_list_reader(const input& in, const graph_options& options)
        : m_in(in)
        , m_options(options)
        , m_start(in, options.table.separator, vertex_names())
        , m_rows(m_start)
        , m_top(m_start.peek())
        , m_layout(find_edge_layout(in, m_start, m_top, options))
        , m_graph(options)
    {
    }

    draft read()
    {
        refuse_other_shapes(survey());
        check_columns();
        read_rows();
        if (m_layout.has_header && m_layout.reason != header_reason::flag
            && !wanted_column(m_layout, m_options) && skipped_an_edge())
        {
            if (m_layout.reason == header_reason::known_words
                || m_layout.first + m_layout.second != 1)
                m_in.note(header().text(),
                    "this looks like a header, but the other rows say that it "
                    "is an edge (--header settles this)");
            m_layout = headerless_layout(m_options);
            read_rows();
        }
        if (m_graph.edges.empty())
            m_in.fail(m_in.end(), "the file lists no edges");
        review_skipped_rows();
        refuse_repeated_heading();
        note_doubts(survey(), m_graph);
        if (m_uneven && !m_options.table.separator && !m_options.columns)
            m_in.note(*m_uneven,
                "the number of fields differs from that on "
                    + m_in.line_of(m_model)
                    + ", and only two are read. Names with spaces or another "
                      "separator in them need quotes, lists of neighbours need "
                      "--format adjacency or --format metis, and --columns "
                      "says that all is well");
        if (m_closed)
            m_in.note(*m_closed,
                "this row is read as an edge, but in pgRouting two negative "
                "costs mean that there is no road. Leave such rows out");
        m_rows.note_doubtful_comment(m_graph.vertices);
        heed_snap_comments(m_in, m_graph);
        m_graph.separator = m_start.separator();
        m_graph.details.push_back(m_layout.describe(m_start.separator()));
        return std::move(m_graph);
    }

private:
    edge_survey survey() const
    {
        return { m_in, m_options, m_start, m_top, m_layout };
    }

    const row& header() const { return m_top[m_layout.skipped - 1]; }

    bool has_named_header() const
    {
        return m_layout.has_header && m_layout.ends_are_named;
    }

    void check_columns() const
    {
        const auto& columns = m_options.columns;
        const bool by_headings = columns
            ? !is_digits((*columns)[0]) || !is_digits((*columns)[1])
            : m_layout.ends_are_named;
        check_headings(m_in, m_top, m_layout, m_start.separator(),
            (std::max)(
                by_headings ? (std::max)(m_layout.first, m_layout.second) : 0,
                wanted_column(m_layout, m_options).value_or(0)),
            "Give the columns by their numbers, as in --columns 1,2 --length "
            "3");
    }

    // Above a header known by its words, "Rows, 12" is taken for a title even
    // if 12 is a vertex.
    bool touches_graph(const row& r) const
    {
        const std::string_view second = r[m_layout.second];
        return m_graph.vertices.find(r[m_layout.first])
            || (m_graph.vertices.find(second)
                && !(has_named_header() && is_digits(second)));
    }

    bool skipped_an_edge() const
    {
        const auto is_edge = [&](const row& r)
        { return r.size() > 1 && !r[0].empty() && touches_graph(r); };
        // In other columns, reading every row as an edge would not mend it.
        const bool usual_columns = m_layout.first + m_layout.second == 1;
        return (!m_layout.names.front().empty() && is_edge(header()))
            || (usual_columns && std::any_of(m_top.data(), &header(), is_edge));
    }

    void read_rows()
    {
        m_graph = draft(m_options);
        m_rows = m_start;
        m_uneven.reset();
        m_closed.reset();
        const bool is_headed = has_named_header();
        m_model = is_headed ? header().text() : std::string_view();
        m_model_width = is_headed ? m_layout.names.size() : 0;
        const auto cost = column_named(m_layout.names, "cost");
        const auto cost_back = column_named(m_layout.names, "reverse_cost");
        row next;
        for (std::size_t i = 0; i < m_layout.skipped; ++i)
            m_rows.read(next);
        while (m_rows.read(next))
        {
            // Files that were joined repeat their header.
            if (is_headed && next.text() == m_model)
                continue;
            if (next.size() > 3)
                refuse_names_with_spaces(survey(), next);
            const vertex u = read_end(next, m_layout.first);
            const std::size_t e
                = m_graph.add_edge({ u, read_end(next, m_layout.second) },
                    direction::unstated, next.text());
            if (m_graph.edge_attributes.wants_any())
                read_data(next, e);
            else if (e == 0) // to learn which attributes there are
                read_edge_data(next, m_layout, e, m_graph.edge_attributes);
            if (cost && cost_back && !m_closed && is_negative(next[*cost])
                && is_negative(next[*cost_back]))
                m_closed = next.text();
            compare_width(next);
        }
    }

    void read_data(const row& r, std::size_t e)
    {
        // Under "from,to,km", the row "a,b,2,5" does not say 2. Under "from to
        // road km", the row "a b Route 66 2" does not say 66.
        const bool has_commas = m_start.separator() == ',';
        if (m_layout.names.size() > 2 && r.filled() > m_layout.names.size()
            && (has_commas || wanted_column(m_layout, m_options) > 2U))
            m_in.fail(r.text(),
                std::string("this row has more fields than the header, so its "
                            "numbers cannot be told apart. ")
                    + (has_commas ? "A decimal comma"
                                  : "A field that holds the separator")
                    + " needs quotes");
        read_edge_data(r, m_layout, e, m_graph.edge_attributes);
    }

    void refuse_repeated_heading() const
    {
        const attribute_table& attributes = m_graph.edge_attributes;
        for (const std::string& wanted : attributes.wanted())
            if (const auto key = attributes.find(wanted); key
                && std::count(m_layout.names.begin(), m_layout.names.end(),
                       attributes.name_of(*key))
                    > 1)
                m_in.fail("two columns are called " + quote(wanted)
                    + ". Choose one by its number");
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
        const std::string_view name = r[column];
        if (r.size() == 1)
            m_in.fail(r.text(),
                "an edge needs two vertices, but " + quote(trim(r.text()))
                    + " is one field. Is the file cut short, or does it need "
                      "--separator, or --format adjacency or another format?");
        if (name.empty())
            m_in.fail(r.text(),
                "an edge needs two vertices, but column "
                    + std::to_string(column + 1) + " is empty"
                    + (column < r.size()
                            ? ""
                            : ": the row has " + counted(r.size(), "field")));
        if (column == m_layout.second && r.size() > 2
            && (name == "--" || name == "->"))
            m_in.fail(r.text(),
                "an edge list has no " + quote(name)
                    + " between the vertices. For DOT, put \"graph {\" and "
                      "\"}\" around the edges");
        return m_graph.vertices.add(name);
    }

    void review_skipped_rows() const
    {
        for (std::size_t i = 0; i < m_layout.title_rows(); ++i)
        {
            const row& r = m_top[i];
            // A number alone is commonly the count of vertices or of edges.
            if (!(r.size() == 1 && is_digits(r[0])) && touches_graph(r))
                m_in.fail(r.text(),
                    quote(trim(r.text()))
                        + " stands where a title would, but names a vertex. "
                          "Make it an edge below any header, or start it with "
                          "#. An adjacency list needs --format adjacency");
        }
        if (m_layout.title_rows() != 0)
            note_title(m_in, m_top.front().text());
        if (m_layout.reason == header_reason::guess)
            m_in.note(header().text(),
                "read as a header, with the vertices in columns "
                    + m_layout.describe_column(m_layout.first) + " and "
                    + m_layout.describe_column(m_layout.second)
                    + " (--header and --columns settle this)");
    }

    const input& m_in;
    const graph_options& m_options;
    const table m_start;
    table m_rows;
    const std::vector< row > m_top;
    edge_layout m_layout;
    std::string_view m_model; // the row that the others should be as wide as
    std::size_t m_model_width = 0;
    std::optional< std::string_view > m_uneven; // the first that is not
    std::optional< std::string_view >
        m_closed; // the first with no cost either way
    draft m_graph;
};

} // namespace

draft read_edge_list(const input& in, const graph_options& options)
{
    graph_options adjusted = options;
    // Matrix Market's first row gives the matrix's size.
    if (!options.table.header && starts_with(in.text(), "%%MatrixMarket"))
        adjusted.table.header = true;
    return edge_list_reader(in, adjusted).read();
}

} // namespace mader
