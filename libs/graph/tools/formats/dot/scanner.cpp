// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/dot/scanner.hpp"

#include "text/strings.hpp"

namespace mader
{
namespace
{

bool is_word_character(char c)
{
    return is_letter(c) || is_digit(c) || !is_ascii(c) || c == '_' || c == '.';
}

} // namespace

dot_scanner::dot_scanner(const input& in)
    : m_in(in)
    , m_rest(in.text())
{
    advance();
}

bool dot_scanner::at(std::string_view mark) const
{
    return !m_is_id && is_keyword(m_token, mark);
}

bool dot_scanner::accept(std::string_view mark)
{
    if (!at(mark))
        return false;
    advance();
    return true;
}

void dot_scanner::expect(std::string_view mark)
{
    if (!accept(mark))
        unexpected(quote(mark));
}

std::string dot_scanner::take_id(const char* what)
{
    if (!m_is_id)
        unexpected(what);
    std::string id = m_id;
    advance();
    return id;
}

void dot_scanner::unexpected(const std::string& expected) const
{
    m_in.unexpected(m_token, expected);
}

void dot_scanner::skip_space()
{
    for (;;)
    {
        take_while(m_rest, is_space);
        const std::string_view start = m_rest;
        if (take_prefix(m_rest, "#") || take_prefix(m_rest, "//"))
            take_line(m_rest);
        else if (take_prefix(m_rest, "/*"))
        {
            take(m_rest, m_rest.find("*/"));
            if (!take_prefix(m_rest, "*/"))
                m_in.fail(start, "a comment is opened here and never closed");
        }
        // A no-break space, from an example that was copied off a web page.
        else if (!take_prefix(m_rest, "\xc2\xa0"))
            return;
    }
}

void dot_scanner::read_quoted()
{
    const std::string_view start = m_rest;
    if (!take_prefix(m_rest, "\""))
        m_in.fail(start, "expected a quoted string after \"+\"");
    for (;;)
    {
        m_id
            += take_while(m_rest, [](char c) { return c != '"' && c != '\\'; });
        if (m_rest.empty())
            m_in.fail(start, "a quote is opened here and never closed");
        if (take(m_rest, 1) == "\"")
            return;
        if (take_prefix(m_rest, "\""))
            m_id += '"';
        else if (take_prefix(m_rest, "\\"))
            m_id.append(halves_backslashes ? 1 : 2, '\\');
        else if (const auto c = has_unicode_escapes && starts_with(m_rest, "u")
                ? parse_code_point(m_rest.substr(1, 4), 16)
                : std::nullopt)
        {
            append_utf8(m_id, *c);
            take(m_rest, 5);
        }
        else if (!take_prefix(m_rest, "\n"))
            m_id += '\\';
    }
}

void dot_scanner::read_html()
{
    std::size_t depth = 0;
    const std::string_view text = take_while(m_rest,
        [&](char c)
        {
            depth += c == '<' ? 1 : 0;
            return c != '>' || --depth != 0;
        });
    if (!take_prefix(m_rest, ">"))
        m_in.fail(text, "a \"<\" is opened here and never closed");
    m_id = text.substr(1);
}

// Graphviz would split "1st" or "a-1" in two, which no author means.
void dot_scanner::read_word()
{
    const bool negative = take_prefix(m_rest, "-");
    const std::string_view word = take_while(m_rest, is_word_character);
    const bool numeral
        = word.find_first_not_of("0123456789.") == std::string_view::npos;
    if ((negative && (word.empty() || !numeral))
        || (starts_with(m_rest, "-") && !starts_with(m_rest, "--")
            && !starts_with(m_rest, "->")))
        m_in.fail(word,
            "found a lone \"-\". An edge is written \"--\", and a "
            "name with a hyphen needs quotes");
    m_id.assign(negative ? 1 : 0, '-');
    m_id += word;
    m_is_id
        = numeral || !is_among(word, "node edge graph digraph subgraph strict");
}

void dot_scanner::advance()
{
    skip_space();
    const std::string_view start = m_rest;
    m_previous = m_token;
    m_id.clear();
    m_is_id = starts_with(m_rest, "\"") || starts_with(m_rest, "<");
    if (starts_with(m_rest, "\""))
    {
        do
        {
            skip_space();
            read_quoted();
            skip_space();
        } while (take_prefix(m_rest, "+"));
    }
    else if (m_is_id)
        read_html();
    else if (starts_with(m_rest, "--") || starts_with(m_rest, "->"))
        take(m_rest, 2);
    else if (!m_rest.empty()
        && (is_word_character(m_rest[0]) || m_rest[0] == '-'))
        read_word();
    else
        take(m_rest, 1);
    m_token = start.substr(0, start.size() - m_rest.size());
}

} // namespace mader
