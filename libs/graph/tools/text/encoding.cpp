// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/encoding.hpp"

#include "text/binaries.hpp"
#include "text/compression.hpp"
#include "text/strings.hpp"

#include <array>
#include <cerrno>
#include <utility>

#include <iconv.h>

namespace mader
{
namespace
{

using namespace std::string_view_literals;

constexpr const char* utf8 = "UTF-8";
constexpr const char* windows1252 = "Windows-1252";

// From some encoding to UTF-8.
class converter
{
public:
    explicit converter(const std::string& encoding)
        : m_handle(iconv_open(utf8, encoding.c_str()))
    {
    }
    converter(const converter&) = delete;
    converter& operator=(const converter&) = delete;
    ~converter()
    {
        if (is_open())
            iconv_close(m_handle);
    }

    bool is_open() const
    {
        return reinterpret_cast< std::intptr_t >(m_handle) != -1;
    }

    // Moves `rest` to the end of `text` as far as it is valid. Returns iconv's
    // errno, or zero.
    int convert(std::string_view& rest, std::string& text)
    {
        int fault = E2BIG;
        while (fault == E2BIG)
        {
            // iconv does not write to its input, whatever its signature says.
            char* from = const_cast< char* >(rest.data());
            std::size_t left = rest.size();
            char* to = m_buffer.data();
            std::size_t room = m_buffer.size();
            const bool is_flush = rest.empty();
            const std::size_t status = iconv(
                m_handle, is_flush ? nullptr : &from, &left, &to, &room);
            fault = status == SIZE_MAX ? errno : is_flush ? 0 : E2BIG;
            text.append(m_buffer.data(), to);
            rest.remove_prefix(rest.size() - left);
        }
        return fault;
    }

private:
    iconv_t m_handle;
    std::array< char, 1U << 16U > m_buffer {};
};

// One name for all spellings of an encoding. As in a web browser, Latin-1 and
// Shift JIS mean their Windows forms, which is what such files really hold. In
// iconv's own Shift JIS a backslash is a yen sign.
std::string canonical(const std::string& encoding)
{
    std::string bare;
    for (const char c : encoding)
        if (!contains("-_ :", { &c, 1 }))
            bare += c;
    if (is_among(bare, "utf8 utf8sig"))
        return utf8;
    if (is_among(bare,
            "windows1252 cp1252 msansi latin1 l1 iso88591 iso885911987 88591 "
            "isoir100 cp819 ibm819 csisolatin1"))
        return windows1252;
    if (is_among(bare, "shiftjis sjis mskanji csshiftjis windows31j cp932"))
        return "CP932";
    // Python's spellings, such as utf_16_le, are iconv's without their marks.
    return bare.empty() || converter(encoding).is_open() ? encoding : bare;
}

// The encoding that the mark stands for, or nothing.
std::string take_byte_order_mark(std::string& bytes)
{
    for (const auto& [mark, encoding] : { std::pair("\xef\xbb\xbf"sv, utf8),
             std::pair("\xff\xfe\0\0"sv, "UTF-32LE"),
             std::pair("\0\0\xfe\xff"sv, "UTF-32BE"),
             std::pair("\xff\xfe"sv, "UTF-16LE"),
             std::pair("\xfe\xff"sv, "UTF-16BE") })
        if (starts_with(bytes, mark))
        {
            bytes.erase(0, mark.size());
            return encoding;
        }
    return {};
}

// Every format is largely ASCII, whose UTF-16 has a zero in every other byte.
std::string unmarked_utf16(std::string_view bytes)
{
    bytes = bytes.substr(0, 1024);
    std::array< std::size_t, 2 > zeros {};
    for (std::size_t i = 0; i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    if (zeros[1] > bytes.size() / 4 && zeros[0] <= zeros[1] / 8)
        return "UTF-16LE";
    if (zeros[0] > bytes.size() / 4 && zeros[1] <= zeros[0] / 8)
        return "UTF-16BE";
    return {};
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

// The encoding of bytes in which ASCII stands for itself.
std::string narrow_encoding(const input& raw, bool must_be_utf8)
{
    const std::string declared(
        must_be_utf8 ? "" : declared_encoding(raw.text()));
    std::string meant = canonical(declared);
    if (meant == windows1252)
        return windows1252;
    // Other text is hardly ever valid UTF-8, but declarations do go stale.
    const utf8_survey survey = survey_utf8(raw.text());
    if (!survey.first_fault)
        return utf8;
    const std::string_view fault = *survey.first_fault;
    if (must_be_utf8)
        raw.fail(fault, "this line is not valid UTF-8");
    if (!declared.empty() && !is_among(meant, "utf-16 utf16") && meant != utf8)
    {
        if (!is_known_encoding(declared))
            raw.fail(fault,
                "the encoding " + quote(declared)
                    + " is not known. Save the file as UTF-8, or pass "
                      "--encoding");
        return meant;
    }
    if (survey.has_wide_characters)
        raw.fail(fault,
            "this line is not valid UTF-8, though other text in the file is. "
            "Save the file as UTF-8, or name its encoding, as in --encoding "
            "windows-1252");
    raw.note(
        fault, "not UTF-8, so read as Windows-1252 (--encoding settles this)");
    return windows1252;
}

std::string to_utf8(
    std::string_view rest, const std::string& encoding, const std::string& name)
{
    converter from(encoding);
    if (!from.is_open())
        input(name, {}).fail(
            "this system cannot convert from " + printable(encoding));
    std::string text;
    text.reserve(rest.size());
    while (const int fault = from.convert(rest, text))
    {
        // Windows reads its five unassigned bytes as the same code points.
        if (encoding != windows1252)
            input(name, text)
                .fail(std::string_view(text).substr(text.size()),
                    fault == EINVAL
                        ? "the text ends in the middle of a character"
                        : "this line is not valid " + printable(encoding));
        append_utf8(text, static_cast< unsigned char >(take(rest, 1).front()));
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

bool is_known_encoding(const std::string& encoding)
{
    // After a slash, iconv would take an order to drop what it cannot read.
    return !contains(encoding, "/") && converter(canonical(encoding)).is_open();
}

std::string decode(std::string bytes, const std::string& name,
    std::string encoding, const notice_handler& notify)
{
    std::string text = unpack(std::move(bytes), name);
    refuse_binary(input(name, text));
    encoding = canonical(encoding);
    if (std::string marked = take_byte_order_mark(text); !marked.empty())
        encoding = std::move(marked);
    if (encoding.empty())
        encoding = unmarked_utf16(text);
    if (!encoding.empty() && encoding != utf8)
        text = to_utf8(text, encoding, name);
    unify_line_ends(text);

    const input raw(name, text, notify);
    if (const std::size_t nul = text.find('\0'); nul != std::string::npos)
        raw.fail(raw.text().substr(nul),
            "found a NUL character, so this is not a text file. If it is "
            "UTF-16, pass --encoding utf-16le or utf-16be");
    encoding = narrow_encoding(raw, !encoding.empty());
    if (encoding != utf8)
        return to_utf8(text, encoding, name);
    return text;
}

} // namespace mader
