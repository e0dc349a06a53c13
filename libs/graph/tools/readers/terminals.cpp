// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/formats.hpp"
#include "readers/look_alikes.hpp"
#include "readers/text.hpp"

#include <utility>

// A row is passed over only above or as a header that is known by its words.
// Any other row that names no vertex may be a mistyped terminal, and is
// refused.

namespace mader
{
namespace
{

std::optional< std::size_t > vertex_column(const row& r)
{
    return find_column(r,
        { "vertex", "node", "terminal", "vertices", "nodes", "terminals", "id",
            "name" });
}

std::optional< std::size_t > block_column(const row& r)
{
    return find_column(r,
        { "block", "blocks", "group", "class", "part", "partition", "set",
            "cluster", "community", "category", "color", "colour", "label" });
}

class terminals_reader
{
public:
    terminals_reader(const input& in, const vertex_names& vertices,
        const table_options& options)
        : m_in(in)
        , m_vertices(vertices)
        , m_options(options)
        , m_rows(in, options.separator, vertices)
        , m_top(m_rows.peek())
        , m_terminals(in, vertices)
    {
    }

    partition read()
    {
        if (m_options.header.value_or(true))
            find_header();
        row next;
        for (std::size_t i = 0; i < m_layout.skipped; ++i)
            m_rows.read(next);
        while (m_rows.read(next))
        {
            if (m_rows.separator() == ' ' && !header_names_more_columns())
                read_words(next);
            else
                read_columns(next);
        }
        m_rows.note_doubtful_comment(m_vertices);
        note_missing_value(m_in, m_terminals.written_blocks(), "block");
        return m_terminals.finish();
    }

private:
    const row& header() const { return m_top[m_layout.skipped - 1]; }

    bool header_names_more_columns() const
    {
        return m_named && (header().size() > 2 || m_layout.first != 0);
    }

    bool names_a_vertex(const row& r) const
    {
        return m_vertices.find(r[0]) || m_vertices.find(trim(r.text()));
    }

    // The best header above the first terminal: one that names both columns,
    // or else the last row there if it names one.
    void find_header()
    {
        std::size_t above = 0;
        for (; above < m_top.size(); ++above)
        {
            const row& r = m_top[above];
            const auto name = vertex_column(r);
            const auto block = block_column(r);
            const bool forced = above == 0 && m_options.header.has_value();
            if (!forced && names_a_vertex(r))
                break;
            if (name && block)
            {
                m_named = true;
                return use({ above + 1, true, *name, *block });
            }
        }
        if (above != 0 && is_half_named(m_top[above - 1]))
        {
            use(layout_under(m_top, above - 1));
            if (header().size() > 1 && !m_options.header)
                m_in.note(header().text(),
                    "read as a header (--terminals-header settles this)");
        }
        else if (m_options.header && !m_top.empty())
            use(layout_under(m_top, 0));
    }

    static bool is_half_named(const row& r)
    {
        return r.filled() <= 2
            && (vertex_column(r) == 0U || block_column(r) == 1U);
    }

    void use(const table_layout& layout)
    {
        m_layout = layout;
        if (layout.skipped > 1)
            note_title(m_in, m_top.front().text());
    }

    void read_columns(const row& r)
    {
        const std::string_view block = r[m_layout.second];
        if (r.size() > 1 && m_vertices.find(trim(r.text()))
            && !m_vertices.find(r[m_layout.first]))
            return add(trim(r.text()), {}, r);
        if (block.empty() && r.filled() > 1 && !m_layout.has_header)
            m_in.fail(r.text(),
                "column 2, the block, is empty but a later column is not");
        add(r[m_layout.first], block, r);
        if (!m_layout.has_header && m_vertices.find(r[1])
            && m_vertices.find(r[2]) && !std::exchange(m_noted_list, true))
            m_in.note(r.text(),
                "read as a vertex, its block and further columns. If this row "
                "lists a block's vertices, give each a row of its own");
        if (block.empty() && r.size() > 1 && !m_noted_empty_block)
        {
            m_noted_empty_block = true;
            m_in.note(r.text(),
                "a vertex with an empty block is a block by itself. Leave out "
                "the vertices that are not terminals");
        }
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
        if (alone && paired)
            m_in.fail(r.text(),
                "both " + quote(whole) + " and " + quote(before_last)
                    + " are vertices. Put the one that is meant in quotes");
        if (alone)
            add(whole, {}, r);
        else if (paired)
            add(before_last, r.size() > 1 ? last : std::string_view(), r);
        else if (r.size() > 2 && !m_options.separator && m_vertices.find(r[0]))
            m_in.fail(r.text(),
                "expected a vertex and its block, but found "
                    + counted(r.size(), "field")
                    + ". Put a name with spaces in quotes, or pass "
                      "--terminals-separator space to ignore further columns");
        else
            add(r[0], r[1], r);
    }

    void add(std::string_view name, std::string_view block, const row& r)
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
                "terminal " + describe_missing(name, m_vertices)
                    + (may_be_header ? ". If this line is a title or a header, "
                                       "start it with # or pass "
                                       "--terminals-header yes"
                                     : ""));
        }
        if (!is_numeric_non_terminal(block))
            m_terminals.add(*v, block, r.text());
        else if (!std::exchange(m_noted_non_terminal, true))
            note_numeric_non_terminal(m_in, r.text());
    }

    const input& m_in;
    const vertex_names& m_vertices;
    const table_options m_options;
    table m_rows;
    const std::vector< row > m_top;
    table_layout m_layout;
    bool m_named = false; // the header names both columns
    bool m_noted_empty_block = false;
    bool m_noted_non_terminal = false;
    bool m_noted_list = false;
    partition_builder m_terminals;
};

} // namespace

partition read_terminals(
    const input& in, const vertex_names& vertices, const table_options& options)
{
    return terminals_reader(in, vertices, options).read();
}

} // namespace mader
