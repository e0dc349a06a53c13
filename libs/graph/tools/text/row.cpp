// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/row.hpp"

#include "text/strings.hpp"

#include <boost/range/algorithm/count.hpp>

#include <array>

namespace mader
{
namespace
{

bool at_line_end(std::string_view rest)
{
    return rest.empty() || rest.front() == '\n';
}

bool at_comment(std::string_view rest)
{
    return take_prefix(rest, "#") && (rest.empty() || is_space(rest.front()));
}

bool is_opening(char c) { return c == '(' || c == '[' || c == '{'; }

bool is_closing(char c) { return c == ')' || c == ']' || c == '}'; }

// The length of the bracketed text that starts `rest`, or zero if the line
// does not close it.
std::size_t bracketed_length(std::string_view rest)
{
    std::size_t depth = 0;
    for (std::size_t i = 0; i < rest.size() && rest[i] != '\n'; ++i)
    {
        if (is_opening(rest[i]))
            ++depth;
        else if (is_closing(rest[i]) && --depth == 0)
            return i + 1;
    }
    return 0;
}

// The same for text in the quotes that start `rest`, which double inside it.
std::size_t quoted_length(std::string_view rest)
{
    std::size_t length = 0;
    do
        length = rest.find(rest.front(), length + 1) + 1;
    while (length != 0 && length < rest.size() && rest[length] == rest.front());
    return length;
}

struct quote_pair
{
    std::string_view open, close;
};

// The apostrophe, and a word processor's double and single quotes.
constexpr std::array< quote_pair, 3 > loose_quotes = { { { "'", "'" },
    { "\xe2\x80\x9c", "\xe2\x80\x9d" }, { "\xe2\x80\x98", "\xe2\x80\x99" } } };

} // namespace

std::size_t row::filled() const
{
    return size() - static_cast< std::size_t >(boost::count(m_fields, ""));
}

void row::skip_padding(std::string_view& rest) const
{
    take_while(rest,
        [this](char c) { return c == ' ' || (c == '\t' && c != m_separator); });
}

bool row::at_field_end(std::string_view rest) const
{
    if (m_separator == ' ')
        return at_line_end(rest) || is_blank(rest.front());
    skip_padding(rest);
    return at_line_end(rest) || rest.front() == m_separator;
}

// As in RFC 4180: a quote inside is doubled, and a line end is allowed.
const char* row::read_quoted(std::string_view& rest)
{
    std::string* unescaped = nullptr;
    take(rest, 1);
    for (;;)
    {
        const std::string_view part = take(rest, rest.find('"'));
        if (!take_prefix(rest, "\""))
            return "a quote is opened here and never closed";
        if (unescaped)
            *unescaped += part;
        if (!take_prefix(rest, "\""))
        {
            m_fields.push_back(unescaped ? *unescaped : part);
            return at_field_end(rest)
                ? nullptr
                : "text follows a closing quote. A quote inside a quoted name "
                  "is written twice";
        }
        if (!unescaped)
            unescaped = m_unescaped
                            .emplace_back(std::make_unique< std::string >(part))
                            .get();
        *unescaped += '"';
    }
}

// These marks also occur in names ('t Hooft), so they count as quotes only
// when they enclose a whole field.
bool row::read_loosely_quoted(std::string_view& rest)
{
    if (at_line_end(rest) || (is_ascii(rest.front()) && rest.front() != '\''))
        return false;
    for (const quote_pair& marks : loose_quotes)
    {
        std::string_view inside = rest;
        if (!m_pair_marks || !take_prefix(inside, marks.open))
            continue;
        std::string_view after = inside;
        while (!at_line_end(after) && !starts_with(after, marks.close))
            take(after, 1);
        inside.remove_suffix(after.size());
        m_pair_marks = take_prefix(after, marks.close) && at_field_end(after);
        if (m_pair_marks)
        {
            m_fields.push_back(inside);
            rest = after;
            return true;
        }
    }
    return false;
}

// Brackets at the start hold a field together: NetworkX writes the vertices
// of a grid as (0, 1), and an edge's data as {'weight': 2}.
void row::read_bare(std::string_view& rest)
{
    std::string_view after = rest;
    if (m_pair_marks && !rest.empty() && is_opening(rest.front()))
        m_pair_marks = !take(after, bracketed_length(rest)).empty();
    const char other = m_separator == ' ' ? '\t' : m_separator;
    take_while(after,
        [&](char c) { return c != m_separator && c != other && c != '\n'; });
    m_fields.push_back(trim(take(rest, rest.size() - after.size())));
}

const char* row::read(std::string_view& rest, char separator)
{
    const std::string_view start = rest;
    m_text = start.substr(0, 0);
    m_fields.clear();
    m_unescaped.clear();
    m_separator = separator;
    m_pair_marks = true;
    skip_padding(rest);
    for (bool more = !at_line_end(rest); more;)
    {
        if (starts_with(rest, "\""))
        {
            if (const char* const fault = read_quoted(rest))
                return fault;
        }
        else if (!read_loosely_quoted(rest))
            read_bare(rest);
        skip_padding(rest);
        more = !at_line_end(rest) && !(separator == ' ' && at_comment(rest));
        if (more && separator != ' ')
        {
            take(rest, 1);
            skip_padding(rest);
        }
    }
    m_text = start.substr(0, start.size() - rest.size());
    take_line(rest);
    return nullptr;
}

bool has_bare_separator(std::string_view line, char separator)
{
    const auto is_boundary
        = [](char c) { return is_blank(c) || c == ',' || c == ';'; };
    for (std::size_t words = 0;; ++words)
    {
        const std::string_view gap = take_while(line, is_boundary);
        if (gap.find(separator) != std::string_view::npos)
            return true;
        if (line.empty() || (words >= 2 && at_comment(line)))
            return false;
        const char first = line.front();
        if (first == '"' || first == '\'' || is_opening(first))
        {
            const std::size_t length = is_opening(first)
                ? bracketed_length(line)
                : quoted_length(line);
            if (length == 0
                || (first == '\'' && length < line.size()
                    && !is_boundary(line[length])))
                break;
            take(line, length);
        }
        take_while(line, [&](char c) { return !is_boundary(c); });
    }
    return line.find(separator) != std::string_view::npos;
}

} // namespace mader
