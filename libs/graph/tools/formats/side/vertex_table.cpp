// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/side/vertex_table.hpp"

#include "text/look_alikes.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <utility>

// A row is passed over only above or as a header that is known by its words or
// its form. Any other row that names no vertex may have a mistyped one, and is
// refused.

namespace mader
{
namespace
{

std::optional< std::size_t > vertex_column(const headings& names)
{
    return find_column(names,
        { "vertex", "node", "terminal", "vertices", "nodes", "terminals", "id",
            "name" });
}

class vertex_table_reader
{
public:
    vertex_table_reader(const input& in, const vertex_names& vertices,
        const table_options& options, const vertex_table_kind& kind,
        const row_visitor& visit)
        : m_in(in)
        , m_vertices(vertices)
        , m_options(options)
        , m_kind(kind)
        , m_visit(visit)
        , m_rows(in, options.separator, vertices)
        , m_top(m_rows.peek())
    {
    }

    table_reading read()
    {
        if (m_options.header.value_or(true))
            find_header();
        if (m_kind.value_heading && !m_layout.has_header)
            m_in.fail("no header has the column " + quote(*m_kind.value_heading)
                + ". With --terminals, --block names a column of that file");
        if (m_layout.title_rows() != 0)
            note_title(m_in, m_top.front().text());
        note_row_numbers();
        if (m_is_named)
            check_headings(m_in, m_top, m_layout, m_rows.separator(),
                (std::max)(m_layout.first, m_layout.second),
                "Give each column one heading, with quotes around any that has "
                "spaces");
        const bool by_words = m_rows.separator() == ' ' && m_layout.first == 0
            && (m_layout.names.size() <= 2 || !m_is_named);
        row next;
        for (std::size_t i = 0; i < m_layout.skipped; ++i)
            m_rows.read(next);
        while (m_rows.read(next))
            by_words ? read_words(next) : read_columns(next);
        m_rows.note_doubtful_comment(m_vertices);
        if (!m_has_values)
            m_layout.second = no_column;
        return { m_layout.describe(m_rows.separator()), m_rows.separator() };
    }

private:
    std::string advice(const std::string& text) const
    {
        return m_kind.has_flags ? text : "";
    }

    std::optional< std::size_t > value_column(const headings& names) const
    {
        return m_kind.value_heading ? column_named(names, *m_kind.value_heading)
                                    : m_kind.find_value_column(names);
    }

    bool names_a_vertex(const row& r) const
    {
        return m_vertices.find(r[0]) || m_vertices.find(trim(r.text()));
    }

    bool holds_vertices(std::size_t column, std::size_t start) const
    {
        return start < m_top.size()
            && std::all_of(m_top.data() + start, m_top.data() + m_top.size(),
                [&](const row& r) { return m_vertices.find(r[column]); });
    }

    // The best header above the first vertex: one that names both columns, or
    // else the last row there if it gives itself away.
    void find_header()
    {
        std::size_t above = 0;
        for (; above < m_top.size(); ++above)
        {
            const bool is_forced
                = above == 0 && (m_options.header || m_kind.value_heading);
            const table_layout layout = layout_under(m_top, above);
            const auto name = vertex_column(layout.names);
            const auto value = value_column(layout.names);
            if (!is_forced && names_a_vertex(m_top[above]))
                break;
            // A first column with no heading is an index: the vertices, or
            // numbers that may name none, so the search must end here.
            if (value && name != value
                && (name || m_kind.value_heading || layout.names[0].empty()))
                return use(layout, name, value);
            if (!m_kind.value_heading && layout.names.size() > 1
                && layout.names[0].empty())
                return use_guessed(above, name);
            if (value && m_kind.value_heading)
                return use(layout, name, value);
        }
        if (m_kind.value_heading)
            return;
        if (above != 0 && is_half_named(m_top[above - 1], above == 1))
            use_guessed(above - 1, std::nullopt);
        // Under such a header, it is the next row that has the fault.
        else if (!m_top.empty()
            && (m_options.header
                || (above > 1 && is_half_named(m_top[0], false))))
            use_guessed(0, std::nullopt);
    }

    bool is_half_named(const row& r, bool is_first) const
    {
        const headings names = headings_of(r);
        return r.filled() <= 2
            && (vertex_column(names) == 0U || value_column(names) == 1U
                || (is_first && m_kind.needs_number && r.size() == 2
                    && !parse_cell_number(r[1])));
    }

    // Where no heading names the vertices, they are in the first column. But if
    // that has no heading it is an index, which may only number the rows.
    std::size_t find_vertices(std::optional< std::size_t > value) const
    {
        if ((value && *value < 2) || !m_layout.names[0].empty())
            return value == 0U ? 1 : 0;
        const std::size_t start = m_layout.skipped;
        const bool has_room = m_layout.names.size() > 2;
        if (!holds_vertices(0, start))
            return has_room || holds_vertices(1, start) ? 1 : 0;
        if (!has_room || !holds_vertices(1, start))
            return 0;
        const bool is_second = !value || counts_rows(m_top, start);
        m_in.note(m_top[start - 1].text(),
            std::string("the vertices are read from column ")
                + (is_second ? "2" : "1")
                + ", but the first two both hold vertices. Head the right one "
                  "\"vertex\"");
        return is_second ? 1 : 0;
    }

    void use(const table_layout& layout, std::optional< std::size_t > name,
        std::optional< std::size_t > value)
    {
        m_layout = layout;
        m_layout.first = name ? *name : find_vertices(value);
        m_layout.second = value.value_or(m_layout.first + 1);
        m_is_named = value.has_value();
        if (value && !m_kind.value_heading
            && is_keyword(layout.names[*value], "label")
            && layout.names.size() > *value + 1)
            m_in.note(m_top[layout.skipped - 1].text(),
                "each " + m_kind.value + " is read from the column "
                    + quote(layout.names[*value])
                    + advice(" (--block settles this)"));
    }

    void use_guessed(std::size_t header, std::optional< std::size_t > name)
    {
        use(layout_under(m_top, header), name, std::nullopt);
        const bool is_plain = m_kind.needs_number || m_top[header].size() == 1
            || (name && m_layout.names.size() == 2);
        if (!is_plain && !m_options.header)
            m_in.note(m_top[header].text(),
                "read as a header, with the vertices in column "
                    + m_layout.describe_column(m_layout.first)
                    + advice(" (--terminals-header settles this)"));
    }

    void note_row_numbers() const
    {
        const std::size_t start = m_layout.skipped;
        if (m_layout.first == 0 && m_top.size() > start + 1
            && m_top[start].size()
                > (std::max)(m_layout.names.size(), std::size_t { 2 })
            && counts_rows(m_top, start) && holds_vertices(1, start))
            m_in.note(m_top[start].text(),
                "column 1 is read as the vertex, but it counts the rows. If "
                "the vertices are in column 2, give the file the header "
                "\"row,vertex,"
                    + m_kind.value + '"');
    }

    void read_columns(const row& r)
    {
        const std::string_view value = r[m_layout.second];
        if (r.size() > 1 && m_vertices.find(trim(r.text()))
            && !m_vertices.find(r[m_layout.first]))
            return add(trim(r.text()), {}, r);
        if (value.empty() && r.filled() > 1 && !m_layout.has_header)
            m_in.fail(r.text(),
                "column 2, the " + m_kind.value
                    + ", is empty but a later column is not");
        // "a,1,5" may have a decimal comma.
        if (m_kind.needs_number
            && r.filled()
                > (std::max)(m_layout.names.size(), std::size_t { 2 }))
            fail_too_wide(r);
        add(r[m_layout.first], value, r);
        if (!m_layout.has_header && m_vertices.find(r[1])
            && m_vertices.find(r[2]) && !std::exchange(m_noted_list, true))
            m_in.note(r.text(),
                "read as a vertex, its " + m_kind.value
                    + " and further columns. If this row lists several "
                      "vertices, give each a row of its own");
    }

    // Between spaces, the graph tells where a name without quotes ends.
    void read_words(const row& r)
    {
        const std::string_view whole = trim(r.text());
        const std::string_view last = r[r.size() - 1];
        const std::string_view before_last
            = r.size() > 2 && ends_with(whole, last)
            ? trim(whole.substr(0, whole.size() - last.size()))
            : r[0];
        const bool alone = r.size() > 1 && m_vertices.find(whole);
        const bool paired = (r.size() <= 2 || before_last != r[0])
            && m_vertices.find(before_last);
        if (alone && paired && !m_kind.needs_number)
            m_in.fail(r.text(),
                "both " + quote(whole) + " and " + quote(before_last)
                    + " are vertices. Put the one that is meant in quotes");
        if (paired)
            add(before_last, r.size() > 1 ? last : std::string_view(), r);
        else if (alone)
            add(whole, {}, r);
        else if (r.size() > 2 && !m_options.separator && m_vertices.find(r[0]))
            fail_too_wide(r);
        else
            add(r[0], r[1], r);
    }

    [[noreturn]] void fail_too_wide(const row& r) const
    {
        m_in.fail(r.text(),
            "expected a vertex and its " + m_kind.value + ", but found "
                + counted(r.size(), "field")
                + ". Put a name with spaces in quotes, or name the columns in "
                  "a header"
                + advice(", or pass --terminals-separator space to ignore "
                         "further ones"));
    }

    void add(std::string_view name, std::string_view value, const row& r)
    {
        if (name.empty())
            m_in.fail(r.text(),
                "column " + std::to_string(m_layout.first + 1)
                    + ", the vertex, is empty");
        const std::optional< vertex > v = m_vertices.find(name);
        if (!v)
        {
            const bool may_be_header = !m_options.header && !is_digits(name)
                && r.text().data() == m_top.front().text().data();
            m_in.fail(r.text(),
                m_kind.subject + ' ' + describe_missing(name, m_vertices)
                    + (may_be_header ? ". If this line is a title or a header, "
                                       "start it with #"
                                + advice(" or pass --terminals-header yes")
                                     : ""));
        }
        m_has_values |= !value.empty();
        if (value.empty() && m_kind.has_flags && m_rows.separator() != ' '
            && r.size() > m_layout.second && name == r[m_layout.first]
            && !std::exchange(m_noted_empty, true))
            m_in.note(r.text(),
                "a vertex with an empty block is a block by itself. Leave out "
                "the vertices that are not terminals");
        m_visit(*v, value, r);
    }

    const input& m_in;
    const vertex_names& m_vertices;
    const table_options& m_options;
    const vertex_table_kind& m_kind;
    const row_visitor& m_visit;
    table m_rows;
    const std::vector< row > m_top;
    table_layout m_layout;
    bool m_is_named = false; // the header names the column of values
    bool m_has_values = false;
    bool m_noted_list = false;
    bool m_noted_empty = false;
};

} // namespace

table_reading read_vertex_table(const input& in, const vertex_names& vertices,
    const table_options& options, const vertex_table_kind& kind,
    const row_visitor& visit)
{
    return vertex_table_reader(in, vertices, options, kind, visit).read();
}

} // namespace mader
