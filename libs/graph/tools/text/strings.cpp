// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/strings.hpp"

#include <array>
#include <charconv>
#include <cstdio>
#include <limits>

namespace mader
{
namespace
{

// No-break space, zero-width space, byte-order mark.
constexpr std::array< std::string_view, 3 > invisible_spaces
    = { "\xc2\xa0", "\xe2\x80\x8b", "\xef\xbb\xbf" };

template < typename Match >
std::size_t space_width(std::string_view text, char outermost, Match matches)
{
    if (is_ascii(outermost))
        return is_space(outermost) ? 1 : 0;
    for (const std::string_view space : invisible_spaces)
        if (matches(text, space))
            return space.size();
    return 0;
}

} // namespace

bool is_any_keyword(
    std::string_view word, std::initializer_list< std::string_view > keywords)
{
    return std::any_of(keywords.begin(), keywords.end(),
        [&](std::string_view keyword) { return is_keyword(word, keyword); });
}

std::string_view trim(std::string_view text)
{
    for (std::size_t width = 1; width != 0 && !text.empty();)
    {
        width = space_width(text, text.front(), starts_with);
        text.remove_prefix(width);
    }
    for (std::size_t width = 1; width != 0 && !text.empty();)
    {
        width = space_width(text, text.back(), ends_with);
        text.remove_suffix(width);
    }
    return text;
}

std::string_view take_filled_line(
    std::string_view& rest, std::string_view comment_marks)
{
    while (!rest.empty())
        if (const std::string_view line = trim(take_line(rest));
            !line.empty() && !contains(comment_marks, line.substr(0, 1)))
            return line;
    return rest;
}

bool is_among(std::string_view word, std::string_view keywords)
{
    while (!keywords.empty())
        if (is_keyword(word, take_word(keywords)))
            return true;
    return false;
}

std::optional< char32_t > parse_code_point(std::string_view digits, int base)
{
    std::uint32_t value = 0;
    const char* const end = digits.data() + digits.size();
    if (std::from_chars(digits.data(), end, value, base).ptr != end
        || value == 0 || !is_scalar_value(value))
        return std::nullopt;
    return value;
}

std::optional< std::uint64_t > parse_count(std::string_view word)
{
    // from_chars leaves the value alone when the number is too large.
    std::uint64_t value = (std::numeric_limits< std::uint64_t >::max)();
    const char* const end = word.data() + word.size();
    if (word.empty() || std::from_chars(word.data(), end, value).ptr != end)
        return std::nullopt;
    return value;
}

void append_utf8(std::string& text, char32_t c)
{
    constexpr std::array< char32_t, 4 > lead = { 0x00, 0xc0, 0xe0, 0xf0 };
    unsigned tail = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    text += static_cast< char >(lead[tail] | c >> 6 * tail);
    while (tail-- != 0)
        text += static_cast< char >(0x80U | (c >> 6 * tail & 0x3fU));
}

std::optional< char32_t > take_code_point(std::string_view& rest)
{
    if (rest.empty() || is_continuation_byte(rest.front()))
        return std::nullopt;
    char32_t c = static_cast< unsigned char >(rest.front());
    const unsigned tail = c < 0x80 ? 0 : c < 0xe0 ? 1 : c < 0xf0 ? 2 : 3;
    if (c > 0xf4 || rest.size() <= tail)
        return std::nullopt;
    c &= 0x7fU >> tail;
    for (const char byte : rest.substr(1, tail))
    {
        if (!is_continuation_byte(byte))
            return std::nullopt;
        c = c << 6U | (static_cast< unsigned char >(byte) & 0x3fU);
    }
    constexpr std::array< char32_t, 4 > least = { 0, 0x80, 0x800, 0x10000 };
    if (c < least[tail] || !is_scalar_value(c))
        return std::nullopt;
    rest.remove_prefix(tail + 1);
    return c;
}

bool is_hidden(char32_t c)
{
    const auto within
        = [c](char32_t low, char32_t high) { return c >= low && c <= high; };
    return c < 0x20 || within(0x7f, 0xa0) || c == 0x61c || c == 0x200b
        || within(0x200e, 0x200f) || within(0x2028, 0x202e)
        || within(0x2060, 0x206f) || c == 0xfeff || within(0xfff9, 0xfffb)
        || within(0xfffe, 0xffff);
}

std::string printable(std::string_view text)
{
    std::string shown;
    while (!text.empty())
    {
        const std::optional< char32_t > c = take_code_point(text);
        if (!c)
        {
            take(text, 1);
            shown += '?';
        }
        else if (is_hidden(*c))
        {
            std::array< char, 16 > escape {};
            std::snprintf(escape.data(), escape.size(), "\\u%04x",
                static_cast< unsigned >(*c));
            shown += escape.data();
        }
        else
            append_utf8(shown, *c);
    }
    return shown;
}

std::string string_literal(std::string_view text)
{
    std::string escaped = "\"";
    for (const char c : text)
    {
        if (c == '"' || c == '\\')
            escaped += '\\';
        escaped += c;
    }
    return printable(escaped) + '"';
}

std::string quote(std::string_view text)
{
    std::size_t length = (std::min)(text.size(), std::size_t { 80 });
    while (length < text.size() && is_continuation_byte(text[length]))
        ++length;
    return '"' + printable(text.substr(0, length))
        + (length < text.size() ? "...\"" : "\"");
}

std::string counted(
    std::uint64_t count, std::string_view one, std::string_view many)
{
    std::string text = std::to_string(count) + ' ';
    text += count == 1 || many.empty() ? one : many;
    if (count != 1 && many.empty())
        text += 's';
    return text;
}

} // namespace mader
