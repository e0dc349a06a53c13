// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/xml_scanner.hpp"

#include "readers/text.hpp"

#include <charconv>

namespace mader
{
namespace
{

// `name` is what stands between the & and the semicolon.
std::optional< char32_t > entity_value(std::string_view name)
{
    if (take_prefix(name, "#"))
    {
        const int base = take_prefix(name, "x") ? 16 : 10;
        const char* const end = name.data() + name.size();
        std::uint32_t value = 0;
        if (std::from_chars(name.data(), end, value, base).ptr != end
            || value == 0 || !is_scalar_value(value))
            return std::nullopt;
        return value;
    }
    for (const auto& [known, value] :
        { std::pair("amp", U'&'), std::pair("lt", U'<'), std::pair("gt", U'>'),
            std::pair("quot", U'"'), std::pair("apos", U'\'') })
        if (name == known)
            return value;
    return std::nullopt;
}

} // namespace

void xml_scanner::fail_truncated() const
{
    m_in.fail(m_in.end(),
        "the file ends inside "
            + (m_open.empty() ? "a tag"
                              : "the element " + quote(m_open.back()) + " of "
                        + m_in.line_of(m_open.back()))
            + ". Is it truncated?");
}

std::string_view xml_scanner::take_until(std::string_view terminator)
{
    const std::string_view before = take(m_rest, m_rest.find(terminator));
    if (!take_prefix(m_rest, terminator))
        fail_truncated();
    return before;
}

std::string_view xml_scanner::take_name()
{
    const std::string_view found = take_while(m_rest,
        [](char c)
        {
            return is_letter(c) || is_digit(c) || !is_ascii(c) || c == '.'
                || c == ':' || c == '_' || c == '-';
        });
    if (m_rest.empty())
        fail_truncated();
    if (found.empty())
        m_in.fail(m_rest,
            "expected a name in this XML tag, but found "
                + quote(m_rest.substr(0, 1)));
    take_while(m_rest, is_space);
    return found;
}

void xml_scanner::expect(std::string_view mark)
{
    if (m_rest.empty())
        fail_truncated();
    if (!take_prefix(m_rest, mark))
        m_in.fail(m_rest, "expected " + printable(mark) + " in this XML tag");
}

// A DOCTYPE's own declarations, in square brackets, are then met one by one.
void xml_scanner::skip_declaration()
{
    for (;;)
    {
        take(m_rest, m_rest.find_first_of("\"'[>"));
        const std::string_view mark = take(m_rest, 1);
        if (mark == "[" || mark == ">")
            return;
        take_until(mark.empty() ? ">" : mark);
    }
}

void xml_scanner::read_start_tag()
{
    m_name = take_name();
    m_open.push_back(m_name);
    m_attributes.clear();
    while (!starts_with(m_rest, ">") && !starts_with(m_rest, "/"))
    {
        const std::string_view key = take_name();
        expect("=");
        take_while(m_rest, is_space);
        const std::string_view mark = starts_with(m_rest, "'") ? "'" : "\"";
        expect(mark);
        m_attributes.push_back({ key, take_until(mark) });
        take_while(m_rest, is_space);
    }
    m_end_is_due = take_prefix(m_rest, "/");
    expect(">");
}

void xml_scanner::read_end_tag()
{
    m_name = take_name();
    expect(">");
    if (m_open.empty())
        m_in.fail(m_name, "the end tag " + quote(m_name) + " closes nothing");
    if (m_open.back() != m_name)
        m_in.fail(m_name,
            "the end tag " + quote(m_name) + " does not match "
                + quote(m_open.back()) + " on " + m_in.line_of(m_open.back()));
}

xml_scanner::event xml_scanner::next()
{
    while (!m_end_is_due)
    {
        if (m_rest.empty() && !m_open.empty())
            fail_truncated();
        if (m_rest.empty())
            return event::finished;
        m_text_is_literal = take_prefix(m_rest, "<![CDATA[");
        if (m_text_is_literal || m_rest.front() != '<')
        {
            m_text = m_text_is_literal ? take_until("]]>")
                                       : take(m_rest, m_rest.find('<'));
            return event::text;
        }
        if (take_prefix(m_rest, "<!--"))
            take_until("-->");
        else if (take_prefix(m_rest, "<?"))
            take_until("?>");
        else if (take_prefix(m_rest, "<!"))
            skip_declaration();
        else if (take_prefix(m_rest, "</"))
        {
            read_end_tag();
            break;
        }
        else
        {
            take(m_rest, 1);
            read_start_tag();
            return event::start;
        }
    }
    m_end_is_due = false;
    m_open.pop_back();
    return event::end;
}

std::string_view xml_scanner::name() const
{
    const std::size_t colon = m_name.find(':');
    return m_name.substr(colon == std::string_view::npos ? 0 : colon + 1);
}

std::optional< std::string > xml_scanner::attribute(
    std::string_view wanted) const
{
    std::optional< std::string > value;
    for (const raw_attribute& each : m_attributes)
    {
        if (!is_keyword(each.name, wanted))
            continue;
        if (value)
            m_in.fail(each.name,
                "the attribute " + quote(each.name) + " is given twice");
        value = expand(each.value);
    }
    return value;
}

std::string xml_scanner::text() const
{
    return m_text_is_literal ? std::string(m_text) : expand(m_text);
}

std::string xml_scanner::take_content()
{
    std::string content;
    for (const std::size_t depth = m_open.size(); m_open.size() >= depth;)
        if (next() == event::text)
            content += text();
    return content;
}

std::string xml_scanner::expand(std::string_view raw) const
{
    std::string result(take(raw, raw.find('&')));
    while (!raw.empty())
    {
        const std::string_view entity = take(raw, raw.find(';'));
        const std::optional< char32_t > value = entity_value(entity.substr(1));
        if (!value || !take_prefix(raw, ";"))
            m_in.fail(entity,
                quote(entity)
                    + " is not one of XML's own entities. Write & "
                      "itself as &amp;");
        append_utf8(result, *value);
        result += take(raw, raw.find('&'));
    }
    return result;
}

} // namespace mader
