// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/files.hpp"

#include "model/names.hpp"
#include "text/encoding.hpp"

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <vector>

namespace mader
{
namespace
{

std::string shown_name(const std::string& name)
{
    return name == "-" ? "standard input" : printable(name);
}

std::string read_bytes(const std::string& name, std::istream& standard_input)
{
    std::string bytes;
    std::error_code not_a_plain_file;
    if (const auto size = std::filesystem::file_size(name, not_a_plain_file);
        !not_a_plain_file)
        bytes.reserve(size);
    errno = 0;
    std::ifstream file;
    if (name != "-")
        file.open(name, std::ios::binary);
    std::istream& stream = name == "-" ? standard_input : file;
    for (std::vector< char > chunk(1U << 16U); stream;)
    {
        stream.read(chunk.data(), static_cast< std::streamsize >(chunk.size()));
        const std::string_view part(
            chunk.data(), static_cast< std::size_t >(stream.gcount()));
        bytes += part;
        // The decoder will refuse a run of zeros, so a device that gives them
        // for ever need not be read to its end.
        if (stream && part.find_first_not_of('\0') == std::string_view::npos)
            return bytes;
    }
    if (!stream.eof())
        throw input_error(shown_name(name) + ": "
            + (errno != 0 ? std::strerror(errno) : "cannot be read"));
    return bytes;
}

std::string decode_file(std::string bytes, const input& file,
    const std::string& encoding, bool is_side_file)
{
    optional_text plain;
    try
    {
        if (!encoding.empty())
            plain = decode(bytes, file.name());
    }
    catch (const input_error&)
    {
        // It does need the encoding.
    }
    // ISO 2022 passes for ASCII, but for its escapes.
    if (plain && is_side_file && !contains(*plain, "\x1b"))
        return *plain;
    std::string text = decode(std::move(bytes), file.name(), encoding);
    if (plain && plain != text)
        file.note("this file can be read without --encoding too. If only the "
                  "other files need that, pass --side-encoding instead");
    return text;
}

} // namespace

text_file::text_file(const std::string& name, std::istream& standard_input,
    const std::string& encoding, const notice_handler& notify,
    bool is_side_file, bool is_trusted)
    : base_from_member(decode_file(read_bytes(name, standard_input),
        { shown_name(name), {}, notify }, encoding, is_side_file))
    , input(shown_name(name), member, notify, is_trusted)
{
}

} // namespace mader
