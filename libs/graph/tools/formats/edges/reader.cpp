// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/edges/layout.hpp"
#include "formats/formats.hpp"
#include "text/encoding.hpp"
#include "text/numbers.hpp"

#include <boost/range/algorithm/count.hpp>

namespace mader
{
namespace
{

// Takes a Python expression, and the `end` that follows it outside any quotes
// and brackets. It loses its quotes, or the np.float64( ) around it.
std::string_view take_expression(std::string_view& rest, char end)
{
    char open_quote = 0;
    bool is_escaped = false;
    int depth = 0;
    std::string_view text = trim(take_while(rest,
        [&](char c)
        {
            if (open_quote != 0)
            {
                open_quote = c == open_quote && !is_escaped ? '\0' : open_quote;
                is_escaped = c == '\\' && !is_escaped;
                return true;
            }
            open_quote = is_one_of(c, "'\"") ? c : '\0';
            depth += int { is_one_of(c, "([{") } - int { is_one_of(c, ")]}") };
            return c != end || depth > 0;
        }));
    take(rest, 1);
    if (starts_with(text, "np."))
        take(text, text.find('('));
    return text.size() > 1 && is_one_of(text.front(), "'\"(")
        ? text.substr(1, text.size() - 2)
        : text;
}

class edge_list_reader
{
public:
    explicit edge_list_reader(draft& graph)
        : m_graph(graph)
    {
    }

    void read()
    {
        find_edge_layout(m_file, m_graph);
        find_further_columns();
        for (row next; m_file.read(next);)
        {
            check_shape(next);
            read_row(next);
        }
        m_graph.find_ends();
        if (m_graph.edges.empty())
            m_in.fail(m_in.end(), "the file lists no edges");
        check_header(m_file, m_graph);
        m_file.rows.refuse_doubtful_comment(m_graph.vertices);
        if (!m_options.is_shape_settled() && !m_options.columns
            && is_another_table(m_file, m_graph))
            m_file.refuse(m_file.top[m_file.skipped],
                "the first two columns may not be the ends", shape_advice);
        refuse_missing_values();
        heed_snap_comments();
        // OSMnx gives a two-way street a row for each way, with its own
        // numbers.
        if (m_one_way != none
            && !pair_opposites(m_graph, direction::unstated).single)
            m_graph.restate(direction::unstated, direction::arc);
        m_graph.separator = m_file.rows.separator();
        m_graph.report(m_file.describe());
    }

private:
    // Where a wanted attribute is, for an edge and for pgRouting's way back.
    struct source_of_number
    {
        std::string name;
        std::size_t there;
        std::size_t back;
    };

    std::optional< std::size_t > reverse_of(std::size_t column) const
    {
        return column < m_file.names.size() && !m_options.ignores_direction
            ? m_file.find(stem_of("reverse" + m_file.names[column]))
            : std::nullopt;
    }

    void find_further_columns()
    {
        const auto& names = m_file.names;
        for (const std::string& name : names)
            m_graph.edge_attributes.key(name);
        if (m_file.is_named && !m_options.columns)
            m_last_by_heading = (std::max)(m_file.first, m_file.second);
        for (const std::string& name : m_graph.edge_attributes.wanted)
        {
            std::optional< std::size_t > column = find_name(m_file.names, name);
            if (column && boost::count(names, names[*column]) > 1)
                m_in.fail("two columns are called " + quote(name)
                    + ". Choose one by its number");
            m_last_by_heading
                = (std::max)(m_last_by_heading, column.value_or(0));
            if (!column && is_digits(name))
                column = *parse_count(name) - 1;
            if (column)
                m_numbers.push_back({ *column < names.size() && !is_digits(name)
                        ? names[*column]
                        : name,
                    *column, reverse_of(*column).value_or(*column) });
        }
        for (const char* name : { "cost", "capacity" })
            if (const auto there = find_name(m_file.names, name);
                there && reverse_of(*there))
                m_gates.push_back({ name, *there, *reverse_of(*there) });
        if (!m_options.ignores_direction)
        {
            m_type = find_name(m_file.names, "type").value_or(none);
            m_one_way = m_file.find("oneway directed").value_or(none);
        }
        m_id = m_file.find("id gid edge link key name").value_or(none);
        if (m_id == m_file.first || m_id == m_file.second)
            m_id = none;
        const auto holds_words = [&](std::size_t column)
        {
            return !m_file.all(m_file.skipped,
                [&](const row& r) {
                    return is_value(r[column]) && !starts_with(r[column], "[");
                });
        };
        m_ends_are_words
            = holds_words(m_file.first) && holds_words(m_file.second);
    }

    // The one rule for the columns that no known heading accounts for.
    void check_shape(const row& r)
    {
        if (r[m_file.first].empty() || r[m_file.second].empty())
            m_file.refuse(r,
                concat("an edge needs two vertices, but column ",
                    (r[m_file.first].empty() ? m_file.first : m_file.second)
                        + 1,
                    " is empty"),
                concat("Is the file cut short? ", shape_advice, ". ",
                    what_is_read));
        if (r.size() > 2)
            m_file.check_alignment(r, m_last_by_heading,
                "Give the columns by their numbers, as in --columns 1,2 "
                "--length 3");
        const bool wants_numbers = !m_graph.edge_attributes.wanted.empty();
        const bool has_more = m_file.has_more(r);
        // Under "from,to,km", the row "a,b,2,5" does not say 2.
        const bool overflows = m_file.names.size() > m_file.first + 2
            && r.size() > m_file.names.size()
            && r.filled() > m_file.names.size();
        if (overflows && wants_numbers)
            m_file.refuse(r, "this row has more fields than the header",
                "A decimal comma, or a field that holds the separator, needs "
                "quotes");
        if (m_options.columns || m_options.is_shape_settled())
            return;
        const char* doubt = nullptr;
        if (overflows || m_file.has_more_words(r))
            doubt = "this row has more than two vertices and their numbers";
        else if (has_more && m_file.has_header && !m_file.is_named
            && !m_ends_are_words)
            doubt = "no heading says which columns hold the ends";
        else if (!m_file.is_named && !m_ends_are_words && !wants_numbers)
        {
            const std::size_t width = has_more ? r.filled() : 0;
            if (std::exchange(m_width, width).value_or(width) != width)
                doubt = "the rows differ in length";
        }
        if (doubt)
            m_file.refuse(r, doubt, concat(shape_advice, ". ", what_is_read));
    }

    // A street that is not one-way may be one row or two, so its row states
    // nothing. Other marks have no one meaning: "T" is true to PostgreSQL, and
    // backwards to Geofabrik.
    direction direction_of(const row& r) const
    {
        const std::string_view mark = r[m_one_way];
        if (is_keyword(r[m_type], "directed") || is_among(mark, "true yes y 1"))
            return direction::arc;
        if (!mark.empty() && !is_among(mark, "false no n 0")
            && m_options.arcs == arc_reading::as_in_file)
            m_in.fail(r.text(), quote(mark),
                " does not say whether this edge is one-way. Write true or "
                "false, or ignore direction with --merge-arcs");
        return is_keyword(r[m_type], "undirected") ? direction::undirected
                                                   : direction::unstated;
    }

    void read_row(const row& r)
    {
        if (m_gates.empty())
            return add(r, false, direction_of(r));
        // In pgRouting a row is two arcs, and a negative number closes one.
        for (const bool is_back : { false, true })
        {
            bool is_closed = false;
            for (const source_of_number& gate : m_gates)
            {
                const std::string_view cell
                    = r[is_back ? gate.back : gate.there];
                if (!parse_cell_number(cell) && !is_among(cell, "inf infinity")
                    && !(m_options.missing
                        && (cell.empty() || is_missing_value(cell))))
                    m_in.fail(r.text(), "the ", gate.name, ' ', quote(cell),
                        " does not say whether this way is open. Write a "
                        "number, or pass --missing");
                is_closed |= is_negative(cell);
            }
            add(r, is_back, is_closed ? direction::removed : direction::arc);
        }
    }

    void add(const row& r, bool is_back, direction way)
    {
        m_graph.add_edge(r[is_back ? m_file.second : m_file.first],
            r[is_back ? m_file.first : m_file.second], way, r.text());
        m_graph.set_id(r[m_id]);
        for (const source_of_number& each : m_numbers)
            m_graph.set_number(r[is_back ? each.back : each.there], each.name);

        // With no heading, the next field is NetworkX's data or the weight.
        const std::size_t next = (std::max)(m_file.first, m_file.second) + 1;
        std::string_view data = r[next];
        if (next < m_file.names.size()
            || m_graph.edge_attributes.wanted.empty())
            return;
        if (!ends_with(data, "}") || !take_prefix(data, "{"))
            return m_graph.set_number(data);
        for (data.remove_suffix(1); !data.empty();)
        {
            const std::string_view key = take_expression(data, ':');
            m_graph.set_number(take_expression(data, ','), key);
        }
    }

    // Such a vertex would join all the edges whose end was not known.
    void refuse_missing_values() const
    {
        const name_table& names = m_graph.vertices.added();
        for (vertex v = 0; v < names.size() && !m_options.is_shape_settled();
             ++v)
            if (!is_digit(names[v].front()) && marks_missing(names[v], names))
                for (std::size_t e = 0;; ++e)
                    if (m_graph.edges[e].source == v
                        || m_graph.edges[e].target == v)
                        m_graph.refuse_edge(e,
                            " lacks an end, since " + quote(names[v])
                                + " marks a missing value. If it is the name "
                                  "of a vertex, pass --format edges");
    }

    // SNAP writes "# Directed graph ..." and "# Nodes: 7 Edges: 9".
    void heed_snap_comments()
    {
        for (std::string_view rest = m_in.text(); take_while(rest, is_space),
                              take_prefix(rest, "#") || take_prefix(rest, "%");)
        {
            std::string_view line = take_line(rest);
            const std::string_view first = take_word(line);
            const std::string_view second = take_word(line);
            if (is_keyword(first, "directed")
                && !is_among(second, "false no 0 : ="))
                m_graph.restate(direction::unstated, direction::arc);
            if (is_keyword(first, "nodes:")
                && is_keyword(take_word(line), "edges:")
                && !m_options.is_shape_settled())
                if (const auto stated = parse_count(take_word(line));
                    stated > m_graph.edges.size())
                    m_in.fail(first, "this comment says ", *stated,
                        " edges, but the file has ", m_graph.edges.size(),
                        ". If it is not truncated, pass --format edges");
        }
    }

    static constexpr std::size_t none = UINT32_MAX;

    draft& m_graph;
    const input& m_in = m_graph.in;
    const graph_options& m_options = m_graph.options;
    headed_table m_file { m_in, m_options.table };
    std::vector< source_of_number > m_numbers;
    std::vector< source_of_number > m_gates;
    std::size_t m_type = none; // Gephi's column
    std::size_t m_one_way = none;
    std::size_t m_id = none;
    std::size_t m_last_by_heading = 0; // of the columns that are used
    std::optional< std::size_t > m_width; // of the last row
    bool m_ends_are_words = false;
};

} // namespace

void read_edge_list(draft& graph)
{
    // Matrix Market's first row gives the matrix's size.
    if (!graph.options.table.header
        && starts_with(graph.in.text(), "%%MatrixMarket"))
        graph.options.table.header = true;
    edge_list_reader(graph).read();
}

} // namespace mader
