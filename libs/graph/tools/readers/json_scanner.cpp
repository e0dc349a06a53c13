// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/json_scanner.hpp"

#include "readers/text.hpp"

#include <charconv>

namespace mader
{

void json_scanner::unexpected(const std::string& expected) const
{
    if (m_rest.empty())
        m_in.fail(m_in.end(),
            "expected " + expected + ", but the JSON ends. Is it truncated?");
    std::string_view rest = m_rest;
    m_in.fail(m_rest,
        "expected " + expected + " in the JSON, but found "
            + quote(take_line(rest)));
}

std::string_view json_scanner::place()
{
    take_while(m_rest, is_space);
    return m_rest;
}

bool json_scanner::accept(std::string_view token)
{
    place();
    return take_prefix(m_rest, token);
}

void json_scanner::expect(std::string_view token)
{
    if (!accept(token))
        unexpected(quote(token));
}

void json_scanner::expect_end()
{
    if (!place().empty())
        unexpected("nothing more");
}

char32_t json_scanner::read_code_unit()
{
    const std::string_view digits = m_rest.substr(0, 4);
    const char* const end = digits.data() + digits.size();
    std::uint16_t unit = 0;
    if (digits.size() != 4
        || std::from_chars(digits.data(), end, unit, 16).ptr != end)
        unexpected("four hexadecimal digits");
    take(m_rest, 4);
    return unit;
}

char32_t json_scanner::read_escape()
{
    if (!take_prefix(m_rest, "u"))
    {
        constexpr std::string_view letters = "\"\\/bfnrt";
        constexpr std::u32string_view meanings = U"\"\\/\b\f\n\r\t";
        const std::size_t which = letters.find_first_of(m_rest.substr(0, 1));
        if (which == std::string_view::npos)
            unexpected("an escape");
        take(m_rest, 1);
        return meanings[which];
    }
    char32_t c = read_code_unit();
    if (is_high_surrogate(c) && take_prefix(m_rest, "\\u"))
        if (const char32_t low = read_code_unit(); is_low_surrogate(low))
            c = join_surrogates(c, low);
    if (!is_scalar_value(c))
        m_in.fail(m_rest, "a \\u escape is half of a surrogate pair");
    return c;
}

std::string json_scanner::read_string()
{
    if (!accept("\""))
        unexpected("a string");
    std::string text;
    for (;;)
    {
        text += take_while(m_rest,
            [](char c)
            { return c != '"' && c != '\\' && (!is_ascii(c) || c >= ' '); });
        if (take_prefix(m_rest, "\""))
            return text;
        if (!take_prefix(m_rest, "\\"))
            unexpected("a closing quote");
        append_utf8(text, read_escape());
    }
}

std::string json_scanner::read_key()
{
    std::string key = read_string();
    expect(":");
    return key;
}

std::string_view json_scanner::read_number()
{
    const std::string_view start = place();
    const auto take_digits = [&]
    {
        if (take_while(m_rest, is_digit).empty())
            unexpected("a number");
    };
    take_prefix(m_rest, "-");
    if (!take_prefix(m_rest, "0"))
        take_digits();
    if (take_prefix(m_rest, "."))
        take_digits();
    if (take_prefix(m_rest, "e") || take_prefix(m_rest, "E"))
    {
        if (!take_prefix(m_rest, "+"))
            take_prefix(m_rest, "-");
        take_digits();
    }
    return start.substr(0, start.size() - m_rest.size());
}

bool json_scanner::read_boolean()
{
    if (accept("true"))
        return true;
    if (!accept("false"))
        unexpected("true or false");
    return false;
}

void json_scanner::skip_scalar()
{
    if (starts_with(place(), "\""))
        read_string();
    else if (m_rest.substr(0, 1).find_first_of("-0123456789") == 0)
        read_number();
    else if (!accept("true") && !accept("false") && !accept("null"))
        unexpected("a value");
}

void json_scanner::skip_value()
{
    std::string closers; // of the arrays and objects that are open
    do
    {
        if (ends_with(closers, "}"))
            read_key();
        const char* const closer = accept("[") ? "]"
            : accept("{")                      ? "}"
                                               : nullptr;
        if (!closer)
            skip_scalar();
        else if (!accept(closer))
        {
            closers += closer;
            continue;
        }
        for (; !closers.empty() && !accept(","); closers.pop_back())
            expect({ &closers.back(), 1 });
    } while (!closers.empty());
}

} // namespace mader
