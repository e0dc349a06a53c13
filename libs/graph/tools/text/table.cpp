// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/table.hpp"

#include "text/numbers.hpp"
#include "text/separator.hpp"
#include "text/strings.hpp"

#include <boost/range/algorithm/count.hpp>

#include <utility>

namespace mader
{
namespace
{

constexpr std::size_t lines_sampled = 1000;
constexpr std::size_t rows_peeked = 30;

// The fence around text copied from Markdown counts as a comment too.
bool starts_comment(std::string_view text)
{
    if (!starts_with(text, "#"))
        return starts_with(text, "%") || starts_with(text, "```");
    return !is_error_cell(text.substr(0, text.find_first_of(" \t\n,;|")));
}

// Excel's way to state the separator: a first line such as "sep=;".
std::optional< char > take_separator_line(std::string_view& text)
{
    std::string_view rest = text;
    const std::string_view line = take_line(rest);
    if (line.size() != 5 || !is_keyword(line.substr(0, 4), "sep=")
        || line.back() == '"')
        return std::nullopt;
    text = rest;
    return line.back();
}

// A line, with the next few if they close a double quote that it leaves open.
std::string_view take_record(std::string_view& text)
{
    std::string_view rest = text;
    std::ptrdiff_t quotes = 0;
    for (std::size_t i = 0; i < rows_peeked && !rest.empty(); ++i)
    {
        const std::string_view line = take_line(rest);
        // A quote after a digit or a letter, as in 5", opens nothing.
        if (i == 0
            && !(starts_with(line, "\"") || contains(line, ",\"")
                || contains(line, ";\"") || contains(line, "\t\"")))
            break;
        quotes += boost::count(line, '"');
        if (quotes % 2 == 0)
        {
            const auto length = static_cast< std::size_t >(
                line.data() + line.size() - text.data());
            return std::exchange(text, rest).substr(0, length);
        }
    }
    return take_line(text);
}

} // namespace

table::table(
    const input& in, std::optional< char > separator, const vertex_names& known)
    : m_in(&in)
    , m_rest(in.text())
{
    const std::optional< char > stated = take_separator_line(m_rest);
    if (separator || stated)
    {
        m_separator = separator ? *separator : *stated;
        return;
    }
    field_list lines;
    for (table ahead = *this;
         lines.size() < lines_sampled && ahead.skip_comments();)
        lines.push_back(take_record(ahead.m_rest));
    m_separator = guess_separator(lines, known);
}

// Returns whether a line is left.
bool table::skip_comments()
{
    while (!m_rest.empty())
    {
        std::string_view line = m_rest;
        take_while(line, is_blank);
        if (!line.empty() && line[0] != '\n' && !starts_comment(line))
            return true;
        m_rest = line;
        line = take_line(m_rest);
        if (!line.empty())
            m_last_comment = line;
        if (m_tight_comment.empty() && line.size() > 1 && !is_blank(line[1]))
            m_tight_comment = line;
    }
    return false;
}

bool table::read(row& next)
{
    while (skip_comments())
    {
        std::string_view line = m_rest;
        if (const char* const fault = next.read(m_rest, m_separator))
        {
            take_line(line);
            m_rest = line;
            m_in->fail(next.text(), fault);
        }
        if (next.filled() != 0)
            return true;
    }
    return false;
}

std::vector< row > table::peek() const
{
    std::vector< row > rows;
    table ahead = *this;
    for (row next; rows.size() < rows_peeked && ahead.skip_comments()
         && !next.read(ahead.m_rest, m_separator);
         next = row())
        if (next.filled() != 0)
            rows.push_back(std::move(next));
    return rows;
}

std::optional< row > table::commented_header() const
{
    table ahead = *this;
    row first;
    row header;
    if (!ahead.read(first))
        return std::nullopt;
    std::string_view words = ahead.m_last_comment;
    take_while(words, [](char c) { return c == '#' || c == '%'; });
    if (header.read(words, m_separator) || header.size() != first.size())
        return std::nullopt;
    return header;
}

void table::refuse_doubtful_comment(const vertex_names& names) const
{
    const name_table& added = names.added();
    for (vertex v = 0;
         !m_tight_comment.empty() && !m_in->is_trusted() && v < added.size();
         ++v)
        if (added[v].front() == m_tight_comment.front())
            m_in->fail(m_tight_comment,
                "this may be a comment or a row, since the vertex ",
                quote(added[v]),
                " starts in the same way. Put quotes around a name, or a space "
                "after a comment's mark. With --as-is it is a comment");
}

std::string describe_separator(char separator)
{
    for (const auto& [name, mark] : separator_names)
        if (mark == separator)
            return concat("separated by ", name, 's');
    return "separated by " + quote({ &separator, 1 });
}

} // namespace mader
