// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/strings.hpp"

#include <unicode/uchar.h>
#include <unicode/unistr.h>
#include <unicode/utf8.h>

#include <boost/algorithm/string/replace.hpp>

#include <iomanip>
#include <limits>

namespace mader
{

std::string_view trim(std::string_view text)
{
    for (std::size_t before = 0; before != text.size();)
    {
        take_while(text, is_space);
        while (!text.empty() && is_space(text.back()))
            text.remove_suffix(1);
        before = text.size();
        if (text.empty() || (is_ascii(text.front()) && is_ascii(text.back())))
            break;
        // No-break space, zero-width space, byte-order mark.
        for (const std::string_view space : { "\u00a0", "\u200b", "\ufeff" })
            if (!take_prefix(text, space) && ends_with(text, space))
                text.remove_suffix(space.size());
    }
    return text;
}

std::string_view take_filled_line(
    std::string_view& rest, std::string_view comment_marks)
{
    while (!rest.empty())
        if (const std::string_view line = trim(take_line(rest));
            !line.empty() && !is_one_of(line.front(), comment_marks))
            return line;
    return rest;
}

bool is_among(std::string_view word, std::string_view keywords)
{
    while (!word.empty() && !keywords.empty())
        if (is_keyword(word, take_word(keywords)))
            return true;
    return false;
}

std::optional< char32_t > parse_code_point(std::string_view digits, int base)
{
    const auto value = parse_all< std::uint32_t >(digits, base).value_or(0);
    if (value == 0 || value > 0x10ffff || U_IS_SURROGATE(value))
        return std::nullopt;
    return value;
}

void append_utf8(std::string& text, char32_t c)
{
    icu::UnicodeString(static_cast< UChar32 >(c)).toUTF8String(text);
}

std::optional< char32_t > take_code_point(std::string_view& rest)
{
    const std::string_view front = rest.substr(0, U8_MAX_LENGTH);
    std::size_t size = 0;
    UChar32 c = -1;
    if (!front.empty())
        U8_NEXT(front, size, front.size(), c);
    if (c < 0)
        return std::nullopt;
    take(rest, size);
    return c;
}

bool is_hidden(char32_t c)
{
    // Joiners shape the letters of ordinary words.
    return c <= 0xffff
        && (u_iscntrl(static_cast< UChar32 >(c)) || c == 0xa0 || c >= 0xfffe)
        && c != 0x200c && c != 0x200d;
}

std::string printable(std::string_view text)
{
    std::string shown;
    while (!text.empty())
    {
        const char* const start = text.data();
        const std::optional< char32_t > c = take_code_point(text);
        if (!c)
            shown.append(take(text, 1).size(), '?');
        else if (is_hidden(*c))
            shown += concat("\\u", std::hex, std::setfill('0'), std::setw(4),
                unsigned { *c });
        else
            shown.append(start, text.data());
    }
    return shown;
}

std::string string_literal(std::string_view text)
{
    using boost::replace_all_copy;
    return '"'
        + printable(replace_all_copy(
            replace_all_copy(std::string(text), "\\", "\\\\"), "\"", "\\\""))
        + '"';
}

std::string quote(std::string_view text)
{
    std::size_t length = (std::min)(text.size(), std::size_t { 80 });
    while (length < text.size() && U8_IS_TRAIL(text[length]))
        ++length;
    return '"' + printable(text.substr(0, length))
        + (length < text.size() ? "...\"" : "\"");
}

std::string counted(
    std::uint64_t count, std::string_view one, std::string_view many)
{
    return concat(count, ' ', count == 1 || many.empty() ? one : many,
        count != 1 && many.empty() ? "s" : "");
}

} // namespace mader
