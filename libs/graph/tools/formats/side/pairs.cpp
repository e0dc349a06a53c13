// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/side/pairs.hpp"

#include "text/layout.hpp"
#include "text/look_alikes.hpp"
#include "text/strings.hpp"
#include "text/table.hpp"

#include <utility>

namespace mader
{
namespace
{

class pairs_reader
{
public:
    pairs_reader(const input& in, const vertex_names& vertices)
        : m_in(in)
        , m_vertices(vertices)
        , m_rows(in, std::nullopt, vertices)
        , m_counted(in.text().data())
    {
    }

    std::vector< pair_row > read() &&
    {
        const std::vector< row > top = peek();
        find_header(top);
        if (m_layout.title_rows() != 0)
            note_title(m_in, top.front().text());
        std::size_t skipped = 0;
        for (row next; read_row(m_rows, next, m_pairs);)
            if (skipped++ >= m_layout.skipped)
                add(next);
        m_rows.note_doubtful_comment(m_vertices);
        if (m_pairs.empty())
            m_in.note("the file lists no pairs. Write a line \"from to\" for "
                      "each");
        return std::move(m_pairs);
    }

private:
    // Each line on the way whose quotes are broken is added to `faults`.
    static bool read_row(
        table& rows, row& next, std::vector< pair_row >& faults)
    {
        for (table before = rows;; before = rows)
            try
            {
                return rows.read(next);
            }
            catch (const input_error& error)
            {
                faults.push_back({ 0, 0, 0, error.what() });
                rows = before;
                rows.skip_line();
            }
    }

    std::vector< row > peek() const
    {
        constexpr std::size_t rows_peeked = 30;
        std::vector< row > top;
        std::vector< pair_row > ignored;
        table ahead = m_rows;
        for (row next;
             top.size() < rows_peeked && read_row(ahead, next, ignored);
             next = row())
            top.push_back(std::move(next));
        return top;
    }

    bool is_vertex(std::string_view name) const
    {
        return m_vertices.find(name).has_value();
    }

    // A header stands above the first question. It is known by its words, or
    // else it is the first row, and has neither a vertex nor a number.
    void find_header(const std::vector< row >& top)
    {
        for (std::size_t i = 0;
             i < top.size() && !(is_vertex(top[i][0]) && is_vertex(top[i][1]));
             ++i)
        {
            table_layout layout = layout_under(top, i);
            const auto from = find_column(
                layout.names, { "from", "source", "src", "origin", "start" });
            const auto to = find_column(layout.names,
                { "to", "target", "dst", "destination", "dest", "sink",
                    "end" });
            if (!from || !to)
                continue;
            m_layout = std::move(layout);
            m_layout.first = *from;
            m_layout.second = *to;
            return;
        }
        if (top.size() < 2 || top[0].filled() < 2
            || std::any_of(top[0].begin(), top[0].end(),
                [&](std::string_view word)
                { return is_vertex(word) || is_digits(word); }))
            return;
        m_layout = layout_under(top, 0);
        m_in.note(top[0].text(),
            "read as a header, since it names no vertex. The pairs are in the "
            "columns "
                + m_layout.describe_column(m_layout.first) + " and "
                + m_layout.describe_column(m_layout.second));
    }

    void add(const row& r)
    {
        // Unlike input's own messages, this counts each line only once.
        m_line += static_cast< std::size_t >(
            std::count(m_counted, r.text().data(), '\n'));
        m_counted = r.text().data();
        pair_row& added = m_pairs.emplace_back();
        added.line = m_line;
        if (const std::string cause = find_ends(r, added); !cause.empty())
            added.fault
                = m_in.name() + ':' + std::to_string(m_line) + ": " + cause;
    }

    // Returns what is wrong with the row, if anything.
    std::string find_ends(const row& r, pair_row& ends)
    {
        const std::string_view from = r[m_layout.first];
        const std::string_view to = r[m_layout.second];
        if (from.empty() || to.empty())
            return "expected two vertices, but column "
                + m_layout.describe_column(
                    from.empty() ? m_layout.first : m_layout.second)
                + " is empty";
        if (r.filled() > (std::max)(m_layout.names.size(), std::size_t { 2 }))
            return "expected two vertices, but found "
                + counted(r.filled(), "field")
                + ". Put a name with spaces in quotes, or head two columns "
                  "\"from\" and \"to\"";
        for (const auto& [name, end] :
            { std::pair(from, &ends.from), std::pair(to, &ends.to) })
            if (const std::optional< vertex > v = m_vertices.find(name))
                *end = *v;
            else
                return "vertex " + describe_unknown(name);
        return ends.from != ends.to ? ""
                                    : "both ends are the vertex " + quote(from);
    }

    // A guess at what was meant reads all names, so only the first get one.
    std::string describe_unknown(std::string_view name)
    {
        constexpr std::size_t guesses = 20;
        return ++m_unknown <= guesses ? describe_missing(name, m_vertices)
                                      : quote(name) + " is not in the graph";
    }

    const input& m_in;
    const vertex_names& m_vertices;
    table m_rows;
    table_layout m_layout;
    std::vector< pair_row > m_pairs;
    const char* m_counted; // a place on the line m_line
    std::size_t m_line = 1;
    std::size_t m_unknown = 0;
};

} // namespace

std::vector< pair_row > read_pairs(
    const input& in, const vertex_names& vertices)
{
    return pairs_reader(in, vertices).read();
}

} // namespace mader
