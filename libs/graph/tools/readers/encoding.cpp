// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/encoding.hpp"

#include "readers/text.hpp"

#include <array>
#include <utility>

namespace mader
{
namespace
{

using namespace std::string_view_literals;

void reject_known_binaries(const input& raw)
{
    for (const std::string_view magic :
        { "\x1f\x8b"sv, "BZh91AY"sv, "\xfd\x37zXZ"sv, "\x28\xb5\x2f\xfd"sv })
        if (starts_with(raw.text(), magic))
            raw.fail("the file is compressed. Unpack it first, or pipe it in, "
                     "as in: zcat FILE | mader -");
    if (starts_with(raw.text(), "PK\x03\x04"))
        raw.fail("this is a zip archive or a spreadsheet. Unpack it, or save "
                 "it as CSV");
    if (starts_with(raw.text(), "\xff\xfe\0\0"sv)
        || starts_with(raw.text(), "\0\0\xfe\xff"sv))
        raw.fail("the file is in UTF-32. Save it as UTF-8");
}

encoding take_byte_order_mark(std::string_view& bytes)
{
    if (take_prefix(bytes, "\xef\xbb\xbf"))
        return encoding::utf8;
    if (take_prefix(bytes, "\xff\xfe"))
        return encoding::utf16le;
    if (take_prefix(bytes, "\xfe\xff"))
        return encoding::utf16be;
    return encoding::automatic;
}

// Every format is largely ASCII, whose UTF-16 has a zero in every other byte.
encoding unmarked_utf16(std::string_view bytes)
{
    bytes = bytes.substr(0, 1024);
    std::array< std::size_t, 2 > zeros {};
    for (std::size_t i = 0; i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    if (zeros[1] > bytes.size() / 4 && zeros[0] <= zeros[1] / 8)
        return encoding::utf16le;
    if (zeros[0] > bytes.size() / 4 && zeros[1] <= zeros[0] / 8)
        return encoding::utf16be;
    return encoding::automatic;
}

// The encoding in an XML declaration, or nothing.
std::string_view declared_encoding(std::string_view bytes)
{
    if (!starts_with(bytes, "<?xml"))
        return {};
    std::string_view rest = bytes.substr(0, bytes.find("?>"));
    take(rest, rest.find("encoding"));
    take(rest, rest.find_first_of("\"'"));
    take(rest, 1);
    return take(rest, rest.find_first_of("\"'"));
}

struct utf8_survey
{
    std::optional< std::string_view > first_fault;
    bool has_wide_characters = false;
};

utf8_survey survey_utf8(std::string_view rest)
{
    utf8_survey survey;
    for (take_while(rest, is_ascii); !rest.empty(); take_while(rest, is_ascii))
    {
        if (take_code_point(rest))
            survey.has_wide_characters = true;
        else if (const auto fault = take(rest, 1); !survey.first_fault)
            survey.first_fault = fault;
    }
    return survey;
}

// Chooses between UTF-8 and Windows-1252, for bytes that are not UTF-16.
encoding narrow_encoding(const input& raw, encoding wanted)
{
    const std::string_view declared = wanted == encoding::automatic
        ? declared_encoding(raw.text())
        : std::string_view();
    if (wanted == encoding::windows1252
        || is_any_keyword(
            declared, { "windows-1252", "cp1252", "iso-8859-1", "latin1" }))
        return encoding::windows1252;
    const utf8_survey survey = survey_utf8(raw.text());
    if (!survey.first_fault)
        return encoding::utf8;
    const std::string_view fault = *survey.first_fault;
    if (wanted == encoding::utf8)
        raw.fail(fault, "this line is not valid UTF-8");
    if (!declared.empty() && !is_keyword(declared, "utf-8"))
        raw.fail(fault,
            "the encoding " + quote(declared)
                + " is not supported. Save the file as UTF-8");
    if (survey.has_wide_characters)
        raw.fail(fault,
            "this line is not valid UTF-8, though other text in the file is. "
            "Save the file as UTF-8, or pass --encoding windows-1252");
    raw.note(
        fault, "not UTF-8, so read as Windows-1252 (--encoding settles this)");
    return encoding::windows1252;
}

std::string from_windows1252(std::string_view bytes)
{
    // The bytes from 0x80 to 0x9f. Every other byte is its own code point.
    constexpr std::u16string_view irregular
        = u"\x20ac\x0081\x201a\x0192\x201e\x2026\x2020\x2021"
          u"\x02c6\x2030\x0160\x2039\x0152\x008d\x017d\x008f"
          u"\x0090\x2018\x2019\x201c\x201d\x2022\x2013\x2014"
          u"\x02dc\x2122\x0161\x203a\x0153\x009d\x017e\x0178";
    std::string text;
    text.reserve(bytes.size());
    for (const char byte : bytes)
    {
        const char32_t c = static_cast< unsigned char >(byte);
        append_utf8(text, c >= 0x80 && c < 0xa0 ? irregular[c - 0x80] : c);
    }
    return text;
}

std::string from_utf16(
    std::string_view rest, bool big_endian, const std::string& name)
{
    std::string text;
    text.reserve(rest.size() / 2);
    const auto fail = [&](const char* cause) {
        input(name, text)
            .fail(std::string_view(text).substr(text.size()), cause);
    };
    const auto take_unit = [&]
    {
        const std::string_view unit = take(rest, 2);
        if (unit.size() != 2)
            fail("the UTF-16 text ends in the middle of a character");
        const char32_t first = static_cast< unsigned char >(unit[0]);
        const char32_t second = static_cast< unsigned char >(unit[1]);
        return big_endian ? first << 8U | second : second << 8U | first;
    };
    while (!rest.empty())
    {
        char32_t c = take_unit();
        if (is_high_surrogate(c))
            if (const char32_t low = take_unit(); is_low_surrogate(low))
                c = join_surrogates(c, low);
        if (!is_scalar_value(c))
            fail("this line is not valid UTF-16");
        append_utf8(text, c);
    }
    return text;
}

// CR CR LF, which comes of converting a Windows file twice, is one line end.
void unify_line_ends(std::string& text)
{
    std::string_view rest = text;
    std::size_t kept = take(rest, rest.find('\r')).size();
    while (!rest.empty())
    {
        const bool line_end = take_prefix(rest, "\r\r\n")
            || take_prefix(rest, "\r\n") || take_prefix(rest, "\r");
        text[kept++] = line_end ? '\n' : take(rest, 1).front();
    }
    text.resize(kept);
}

} // namespace

std::string decode(std::string bytes, const std::string& name, encoding wanted,
    const notice_handler& notify)
{
    reject_known_binaries(input(name, bytes));
    std::string_view body = bytes;
    if (const encoding marked = take_byte_order_mark(body);
        marked != encoding::automatic)
        wanted = marked;
    if (wanted == encoding::automatic)
        wanted = unmarked_utf16(body);

    const bool wide
        = wanted == encoding::utf16le || wanted == encoding::utf16be;
    std::string text = wide
        ? from_utf16(body, wanted == encoding::utf16be, name)
        : std::move(bytes.erase(0, bytes.size() - body.size()));
    unify_line_ends(text);

    const input raw(name, text, notify);
    if (const std::size_t nul = text.find('\0'); nul != std::string::npos)
        raw.fail(raw.text().substr(nul),
            "found a NUL character, so this is not a text file. If it is "
            "UTF-16, pass --encoding utf-16le or utf-16be");
    if (!wide && narrow_encoding(raw, wanted) == encoding::windows1252)
        return from_windows1252(text);
    return text;
}

} // namespace mader
