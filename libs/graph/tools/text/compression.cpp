// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/compression.hpp"

#include "text/input.hpp"
#include "text/strings.hpp"

#include <new>
#include <vector>

#include <bzlib.h>
#include <zlib.h>

namespace mader
{
namespace
{

constexpr unsigned chunk_size = 1U << 16U;

enum class progress
{
    going,
    finished,
    damaged
};

// The two libraries name their streams' fields alike.
struct gzip
{
    static constexpr std::string_view magic = "\x1f\x8b";
    z_stream stream {};

    gzip()
    {
        constexpr int with_gzip_header = 16;
        if (inflateInit2(&stream, MAX_WBITS + with_gzip_header) != Z_OK)
            throw std::bad_alloc();
    }
    gzip(const gzip&) = delete;
    gzip& operator=(const gzip&) = delete;
    ~gzip() { inflateEnd(&stream); }

    progress step()
    {
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status == Z_MEM_ERROR)
            throw std::bad_alloc();
        if (status == Z_STREAM_END)
            return progress::finished;
        return status == Z_OK || status == Z_BUF_ERROR ? progress::going
                                                       : progress::damaged;
    }
};

struct bzip2
{
    static constexpr std::string_view magic = "BZh";
    bz_stream stream {};

    bzip2()
    {
        if (BZ2_bzDecompressInit(&stream, 0, 0) != BZ_OK)
            throw std::bad_alloc();
    }
    bzip2(const bzip2&) = delete;
    bzip2& operator=(const bzip2&) = delete;
    ~bzip2() { BZ2_bzDecompressEnd(&stream); }

    progress step()
    {
        const int status = BZ2_bzDecompress(&stream);
        if (status == BZ_MEM_ERROR)
            throw std::bad_alloc();
        if (status == BZ_STREAM_END)
            return progress::finished;
        return status == BZ_OK ? progress::going : progress::damaged;
    }
};

// "BZh" could start a name, so the mark of a block or of the end must follow.
bool is_bzip2(std::string_view bytes)
{
    return take_prefix(bytes, bzip2::magic) && is_digits(take(bytes, 1))
        && (starts_with(bytes, "1AY&SY") || starts_with(bytes, "\x17rE8P\x90"));
}

// A file may be several streams, one after another. Returns their whole size,
// and puts them in `text` as long as that is within `room`.
template < typename Codec >
std::size_t unpack_streams(
    std::string& bytes, const input& file, std::string& text, std::size_t room)
{
    const std::uint64_t limit
        = (64U << 20U) + 100 * std::uint64_t { bytes.size() };
    std::size_t size = 0;
    std::vector< char > chunk(chunk_size);
    std::string_view rest = bytes;
    while (starts_with(rest, Codec::magic))
    {
        Codec codec;
        auto& stream = codec.stream;
        using pointer = decltype(stream.next_out);
        for (progress state = progress::going; state == progress::going;)
        {
            const auto offered
                = static_cast< unsigned >(rest.substr(0, chunk_size).size());
            stream.next_in = reinterpret_cast< pointer >(
                bytes.data() + (bytes.size() - rest.size()));
            stream.avail_in = offered;
            stream.next_out = reinterpret_cast< pointer >(chunk.data());
            stream.avail_out = chunk_size;
            state = codec.step();
            rest.remove_prefix(offered - stream.avail_in);
            size += chunk_size - stream.avail_out;
            if (size <= room)
                text.append(chunk.data(), chunk_size - stream.avail_out);
            if (state == progress::damaged)
                file.fail("the compressed data is damaged");
            if (state == progress::going && rest.empty()
                && stream.avail_out != 0)
                file.fail("the compressed data ends early. Is it truncated?");
            if (size > limit)
                file.fail("the compressed data expands past the limit of "
                    + std::to_string(limit)
                    + " bytes for a file of this size. "
                      "If that is right, unpack it first");
        }
    }
    if (rest.find_first_not_of('\0') != std::string_view::npos)
        file.fail("the compressed data is followed by something else");
    return size;
}

// A string that grows needs three times its size, so a large text is measured
// first, and then unpacked again into just enough memory.
template < typename Codec >
std::string unpack_all(std::string& bytes, const input& file)
{
    std::string small;
    const std::size_t size
        = unpack_streams< Codec >(bytes, file, small, 16U << 20U);
    if (size == small.size())
        return small;
    std::string().swap(small);
    std::string text;
    text.reserve(size);
    unpack_streams< Codec >(bytes, file, text, size);
    return text;
}

} // namespace

std::string unpack(std::string bytes, const std::string& name)
{
    if (starts_with(bytes, gzip::magic))
        return unpack_all< gzip >(bytes, input(name, {}));
    if (is_bzip2(bytes))
        return unpack_all< bzip2 >(bytes, input(name, {}));
    return bytes;
}

} // namespace mader
