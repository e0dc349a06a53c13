// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/encoding.hpp"

#include "text/input.hpp"

#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>

#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <vector>

namespace mader
{
namespace
{

constexpr std::size_t chunk_size = 1U << 16U;

// A string that grows needs three times its size. So a text that passes `room`
// is only measured, and then unpacked again into just enough memory.
template < typename Decompressor >
std::string unpack(std::string_view bytes, const input& file, std::size_t room)
{
    const std::size_t limit = (64U << 20U) + 100 * bytes.size();
    boost::iostreams::filtering_istreambuf stream;
    stream.push(Decompressor());
    stream.push(boost::iostreams::array_source(bytes.data(), bytes.size()));
    std::string text;
    text.reserve(room);
    std::size_t size = 0;
    try
    {
        std::vector< char > chunk(chunk_size);
        while (const auto part = static_cast< std::size_t >(
                   stream.sgetn(chunk.data(), chunk_size)))
            if ((size += part) <= room)
                text.append(chunk.data(), part);
            else if (size > limit)
                file.fail(concat(
                    "the compressed data expands past the limit of ", limit,
                    " bytes for a file of this size. If that is right, unpack "
                    "it first"));
    }
    catch (const std::ios_base::failure&)
    {
        file.fail("the compressed data is damaged or truncated");
    }
    if (size <= room)
        return text;
    std::string().swap(text);
    return unpack< Decompressor >(bytes, file, size);
}

// Null if ICU does not know the name. As in a web browser, Latin-1 means its
// Windows form, which is what such files really hold.
icu::LocalUConverterPointer open_converter(const std::string& encoding)
{
    UErrorCode status = U_ZERO_ERROR;
    icu::LocalUConverterPointer from(ucnv_open(encoding.c_str(), &status));
    if (from.isValid() && ucnv_getType(from.getAlias()) == UCNV_LATIN_1)
        return open_converter("windows-1252");
    ucnv_setToUCallBack(from.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr,
        nullptr, nullptr, &status);
    return from;
}

// Appends what is valid to `text`, and returns whether that was all.
bool convert(std::string_view rest, UConverter* from, std::string& text)
{
    text.reserve(rest.size());
    std::vector< UChar > units(4 * chunk_size);
    UErrorCode status = U_ZERO_ERROR;
    while (!rest.empty() && U_SUCCESS(status))
    {
        const char* source = take(rest, chunk_size).data();
        UChar* target = units.data();
        ucnv_toUnicode(from, &target, target + units.size(), &source,
            rest.data(), nullptr, UBool(rest.empty()), &status);
        icu::UnicodeString(false, units.data(),
            static_cast< std::int32_t >(target - units.data()))
            .toUTF8String(text);
    }
    return U_SUCCESS(status);
}

std::string declared_encoding(std::string_view bytes)
{
    std::string_view rest
        = bytes.substr(0, starts_with(bytes, "<?xml") ? bytes.find("?>") : 0);
    take(rest, rest.find("encoding"));
    take(rest, rest.find_first_of("\"'"));
    take(rest, 1);
    const std::string_view name = take(rest, rest.find_first_of("\"'"));
    // A declaration that can be read byte by byte is not in UTF-16.
    return std::string(
        name.empty() || is_keyword(name, "utf-16") ? "UTF-8" : name);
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
    return open_converter(encoding).isValid();
}

std::string decode(
    std::string bytes, const std::string& name, std::string encoding)
{
    const input file(name, {});
    const std::size_t room = 6 * bytes.size(); // few graphs pack tighter
    if (starts_with(bytes, "\x1f\x8b"))
        bytes
            = unpack< boost::iostreams::gzip_decompressor >(bytes, file, room);
    // "BZh" could start a name, so the mark of a block must follow.
    else if (starts_with(bytes, "BZh") && bytes.find("1AY&SY") == 4)
        bytes
            = unpack< boost::iostreams::bzip2_decompressor >(bytes, file, room);

    UErrorCode status = U_ZERO_ERROR;
    std::int32_t mark_size = 0;
    if (const char* const marked = ucnv_detectUnicodeSignature(bytes.c_str(),
            static_cast< std::int32_t >(bytes.substr(0, 4).size()), &mark_size,
            &status))
        encoding = marked;
    bytes.erase(0, static_cast< std::size_t >(mark_size));
    if (encoding.empty())
        encoding = declared_encoding(bytes);
    if (!is_known_encoding(encoding))
        file.fail("the encoding " + quote(encoding)
            + " is not known. Pass --encoding");

    std::string text;
    bool is_valid = true;
    // This saves a copy of most large files.
    if (encoding == "UTF-8" && all_of(bytes, is_ascii))
        text = std::move(bytes);
    else
        is_valid = convert(bytes, open_converter(encoding).getAlias(), text);
    unify_line_ends(text);
    if (std::string_view rest = text;
        take(rest, rest.find('\0')), !rest.empty() || !is_valid)
        input(name, text)
            .fail(rest, "this line is not text in ", printable(encoding),
                ". Name the graph's encoding, as in --encoding windows-1252 or "
                "utf-16le, and that of another file with --side-encoding. ",
                what_is_read);
    return text;
}

} // namespace mader
