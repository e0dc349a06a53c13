// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_STRINGS_HPP
#define MADER_TEXT_STRINGS_HPP

#include <boost/algorithm/cxx11/all_of.hpp>
#include <boost/algorithm/cxx11/any_of.hpp>
#include <boost/algorithm/cxx11/none_of.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <boost/range/algorithm/equal.hpp>

#include <charconv>
#include <cstdint>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>

// Small operations on UTF-8 text. None of them depends on the locale.

namespace mader
{

using boost::algorithm::all_of;
using boost::algorithm::any_of;
using boost::algorithm::ends_with;
using boost::algorithm::none_of;
using boost::algorithm::starts_with;

inline bool is_blank(char c) { return c == ' ' || c == '\t'; }

inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

inline bool is_ascii(char c) { return static_cast< unsigned char >(c) < 0x80; }

inline bool is_one_of(char c, std::string_view set)
{
    return set.find(c) != std::string_view::npos;
}

inline char to_lower(char c)
{
    return c >= 'A' && c <= 'Z' ? static_cast< char >(c - 'A' + 'a') : c;
}

inline bool is_letter(char c)
{
    return to_lower(c) >= 'a' && to_lower(c) <= 'z';
}

inline bool contains(std::string_view text, std::string_view part)
{
    return text.find(part) != std::string_view::npos;
}

inline bool is_digits(std::string_view text)
{
    return !text.empty() && all_of(text, is_digit);
}

// Whether the two are the same, in any case.
inline bool is_keyword(std::string_view word, std::string_view keyword)
{
    return boost::equal(word, keyword,
        [](char a, char b) { return to_lower(a) == to_lower(b); });
}

// The take_ functions remove what they return from the front of `rest`.

inline std::string_view take(std::string_view& rest, std::size_t count)
{
    const std::string_view front = rest.substr(0, count);
    rest.remove_prefix(front.size());
    return front;
}

template < typename Predicate >
std::string_view take_while(std::string_view& rest, Predicate wanted)
{
    std::size_t count = 0;
    while (count < rest.size() && wanted(rest[count]))
        ++count;
    return take(rest, count);
}

inline bool take_prefix(std::string_view& rest, std::string_view prefix)
{
    return starts_with(rest, prefix) && !take(rest, prefix.size()).empty();
}

inline std::string_view take_line(std::string_view& rest)
{
    const std::string_view line = take(rest, rest.find('\n'));
    take(rest, 1);
    return line;
}

// Empty when only white space is left.
inline std::string_view take_word(std::string_view& rest)
{
    take_while(rest, is_space);
    return take_while(rest, [](char c) { return !is_space(c); });
}

// Removes white space from both ends, with the invisible kinds that pasted
// text brings along.
std::string_view trim(std::string_view text);

// The next line, trimmed, that is not blank and starts with none of the
// `comment_marks`. Empty at the end of the text.
std::string_view take_filled_line(
    std::string_view& rest, std::string_view comment_marks);

// Whether `word` is, in any case, among the space-separated `keywords`.
bool is_among(std::string_view word, std::string_view keywords);

// The position of the name that the user means by `wanted`: one spelled so, or
// else one that differs only in case.
template < class Names >
std::optional< std::uint32_t > find_name(
    const Names& names, std::string_view wanted)
{
    for (const bool is_exact : { true, false })
        for (std::uint32_t i = 0; i < names.size(); ++i)
            if (is_exact ? names[i] == wanted : is_keyword(names[i], wanted))
                return i;
    return std::nullopt;
}

// Nothing unless all of `text` is a number that `T` can hold.
template < typename T, typename... Base >
std::optional< T > parse_all(std::string_view text, Base... base)
{
    T value {};
    const char* const end = text.data() + text.size();
    const auto [stop, error]
        = std::from_chars(text.data(), end, value, base...);
    return stop == end && error == std::errc() ? std::optional(value)
                                               : std::nullopt;
}

// The value of a run of digits in this base, if UTF-8 can encode it.
std::optional< char32_t > parse_code_point(std::string_view digits, int base);

// The value of a run of digits. One too large to hold gives the maximum.
inline std::optional< std::uint64_t > parse_count(std::string_view word)
{
    const auto value = parse_all< std::uint64_t >(word);
    return !value && is_digits(word) ? UINT64_MAX : value;
}

void append_utf8(std::string& text, char32_t c);

// Nothing is taken if `rest` does not start with well-formed UTF-8.
std::optional< char32_t > take_code_point(std::string_view& rest);

// Whether a terminal or a viewer would hide the character or obey it, as it
// does controls and the marks that change the direction of writing.
bool is_hidden(char32_t c);

// `text` with its hidden characters written as \uXXXX.
std::string printable(std::string_view text);

// `text` as a string of JSON or DOT: in quotes, printable, and with a backslash
// before each of its own quotes and backslashes.
std::string string_literal(std::string_view text);

// `text` for a message: printable, in quotes, and cut short if it is long.
std::string quote(std::string_view text);

// The parts of a message, one after another.
template < typename... Parts > std::string concat(const Parts&... parts)
{
    std::ostringstream text;
    (text << ... << parts);
    return text.str();
}

// "a, b, c", or "a, b, ..." if there are more than `most`. `text_of` takes a
// position.
template < typename Text >
std::string join(std::size_t count, Text text_of, std::size_t most = SIZE_MAX,
    const char* separator = ", ")
{
    std::string text;
    for (std::size_t i = 0; i < count && i < most; ++i)
        text.append(i == 0 ? "" : separator).append(text_of(i));
    return count > most ? text + ", ..." : text;
}

// "1 edge", "2 edges". The plural adds an s unless it is given.
std::string counted(
    std::uint64_t count, std::string_view one, std::string_view many = {});

} // namespace mader

#endif
