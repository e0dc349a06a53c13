// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// A row is passed over only above or as a header that is known by its words or
// its form. Any other row that names no vertex may have a mistyped one, and is
// refused.

#include "formats/side/vertex_table.hpp"

#include "text/look_alikes.hpp"
#include "text/numbers.hpp"

#include <utility>

namespace mader
{
namespace
{

constexpr const char* vertex_headings
    = "vertex node terminal vertices nodes terminals id name";

class vertex_table_reader
{
public:
    vertex_table_reader(headed_table& file, const vertex_names& vertices,
        const vertex_table_kind& kind)
        : m_file(file)
        , m_vertices(vertices)
        , m_kind(kind)
    {
    }

    std::string read(const row_visitor& visit)
    {
        find_columns();
        bool has_values = false;
        for (row next; m_file.read(next);)
        {
            const auto [name, value] = split(next);
            const auto v = m_vertices.find(name);
            if (!v)
                m_file.in.fail(next.text(),
                    m_kind.needs_number ? "vertex " : "terminal ",
                    describe_missing(name, m_vertices),
                    next.text().data() != m_file.top[0].text().data()
                            || is_digits(name)
                        ? ""
                        : ". If this line is a title or a header, start it "
                          "with #, or for the terminals pass "
                          "--terminals-header yes");
            has_values |= value.has_value();
            visit(*v, value, next.text());
        }
        m_file.rows.refuse_doubtful_comment(m_vertices);
        return m_file.describe(has_values);
    }

private:
    bool holds_vertices(std::size_t column) const
    {
        return m_file.all(m_file.skipped,
            [&](const row& r) { return m_vertices.find(r[column]); });
    }

    // A last column called "label" holds blocks. Before others it holds names.
    std::optional< std::size_t > value_column() const
    {
        if (m_kind.column)
            return find_name(m_file.names, *m_kind.column);
        const auto column = m_file.find(m_kind.headings);
        return !column && !m_kind.needs_number
                && m_file.find("label") == m_file.names.size() - 1
            ? m_file.find("label")
            : column;
    }

    void find_columns()
    {
        const std::vector< row >& top = m_file.top;
        std::size_t limit = m_kind.column ? 1 : 0;
        while (limit < top.size() && !m_vertices.find(top[limit][0])
            && !m_vertices.find(trim(top[limit].text())))
            ++limit;
        m_file.find_header(
            limit,
            [&]
            {
                const auto name = m_file.find(vertex_headings);
                return value_column() && name != value_column()
                    && (name || m_kind.column || m_file.names[0].empty());
            },
            [&](std::size_t i)
            {
                return m_file.find(vertex_headings) == 0U
                    || value_column() == 1U
                    || (i == 0 && m_kind.needs_number && top[0].size() == 2
                        && !is_value(top[0][1]));
            });
        if (m_kind.column && !m_file.is_named)
            m_file.in.fail("no header has the column " + quote(*m_kind.column)
                + ". With --terminals, --block names a column of that file");

        // Where no heading names the vertices, they are in the first column.
        // But if that has no heading it is an index, which may only number the
        // rows.
        const auto name = m_file.find(vertex_headings);
        const bool is_named = m_file.is_named;
        const std::size_t value
            = is_named ? value_column().value_or(0) : SIZE_MAX;
        const bool has_index
            = m_file.has_header && m_file.names[0].empty() && value != 1;
        const bool is_wide = m_file.all(
            m_file.skipped, [](const row& r) { return r.size() > 2; });
        const bool in_first = holds_vertices(0);
        const bool in_second = holds_vertices(1);
        if (is_wide && in_first && in_second && top.size() > m_file.skipped + 1
            && m_file.counts_rows(m_file.skipped)
            && (has_index ? is_named && !name : m_file.names.size() <= 2)
            && !m_file.options.separator)
            refuse(top[m_file.skipped],
                "column 1 counts the rows, and column 2 holds vertices too");
        const bool is_second = value == 0
            || (has_index
                && (in_first ? is_wide && in_second && !is_named
                             : is_wide || in_second));
        m_file.first = name.value_or(is_second ? 1 : 0);
        m_file.second = is_named ? value : m_file.first + 1;
    }

    [[noreturn]] void refuse(const row& r, const std::string& cause) const
    {
        m_file.refuse(r, cause,
            concat("Put a name with spaces in quotes, and give each vertex a "
                   "row of its own. Head the columns \"vertex\" and \"",
                m_kind.value, '"',
                m_kind.needs_number
                    ? ""
                    : ", or for the terminals name the column with --block, or "
                      "pass --terminals-separator to read the first two"));
    }

    std::pair< std::string_view, std::optional< std::string_view > > split(
        const row& r) const
    {
        // Between blanks, the graph tells where a name without quotes ends.
        const std::string_view whole = trim(r.text());
        const std::string_view last = r[r.size() - 1];
        const bool by_words = m_file.rows.separator() == ' '
            && m_file.first == 0 && m_file.names.size() <= 2;
        const std::string_view name
            = by_words && r.size() > 2 && ends_with(whole, last)
            ? trim(whole.substr(0, whole.size() - last.size()))
            : r[m_file.first];
        const bool is_alone = r.size() > 1 && m_vertices.find(whole);
        if (is_alone && !m_vertices.find(name))
            return { whole, std::nullopt };
        if (is_alone && by_words && !m_kind.needs_number)
            m_file.in.fail(r.text(), "both ", quote(whole), " and ",
                quote(name),
                " are vertices. Put the one that is meant in quotes");
        if (name != r[m_file.first] && m_vertices.find(name))
            return { name, last };

        if (m_file.is_named && r.size() > 1)
            m_file.check_alignment(r, (std::max)(m_file.first, m_file.second),
                "Give each column one heading, with quotes around any that has "
                "spaces");
        // "a,1,5" may have a decimal comma, and "a Block 2" a name with a
        // space.
        if (m_file.has_more(r) && m_vertices.find(r[m_file.first])
            && !m_file.options.separator && !m_file.in.is_trusted()
            && (m_kind.needs_number || m_file.has_header || by_words
                || r[1].empty()
                || !std::all_of(r.begin() + 2, r.end(), is_value)))
            refuse(r,
                concat("expected a vertex and its ", m_kind.value,
                    ", but found ", r.size(),
                    " fields, of which --as-is would ignore the rest"));
        return { r[m_file.first],
            m_file.second < r.size() ? std::optional(r[m_file.second])
                                     : std::nullopt };
    }

    headed_table& m_file;
    const vertex_names& m_vertices;
    const vertex_table_kind& m_kind;
};

} // namespace

std::string read_vertex_table(headed_table& file, const vertex_names& vertices,
    const vertex_table_kind& kind, const row_visitor& visit)
{
    return vertex_table_reader(file, vertices, kind).read(visit);
}

} // namespace mader
