// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/binaries.hpp"

#include "text/strings.hpp"

namespace mader
{
namespace
{

using namespace std::string_view_literals;

struct binary_format
{
    std::string_view magic;
    const char* title;
    const char* advice = "Export the graph as CSV or GraphML";
    std::size_t offset = 0;
};

constexpr const char* unpack_first = "Unpack it first";

constexpr binary_format binary_formats[] = {
    { "\x1f\x8b"sv, "compressed twice", unpack_first },
    { "\xfd\x37zXZ"sv, "compressed with xz", "Try: xzcat FILE | mader -" },
    { "\x28\xb5\x2f\xfd"sv, "compressed with zstd",
        "Try: zstdcat FILE | mader -" },
    { "7z\xbc\xaf"sv, "a 7-Zip archive", unpack_first },
    { "ustar\0"sv, "a tar archive", unpack_first, 257 },
    { "ustar  \0"sv, "a tar archive", unpack_first, 257 },
    { "PK\x03\x04"sv,
        "a zip archive, such as an Excel spreadsheet or a Gephi project",
        "Unpack it, or export CSV" },
    { "\xd0\xcf\x11\xe0"sv, "an Excel spreadsheet", "Save it as CSV" },
    { "\x93NUMPY"sv, "a NumPy array",
        "Write it with savetxt, and pass --format matrix" },
    { "\x80\x02"sv, "a Python pickle" },
    { "\x80\x03"sv, "a Python pickle" },
    { "\x80\x04"sv, "a Python pickle" },
    { "\x80\x05"sv, "a Python pickle" },
    { "RDX2\nX"sv, "R data" },
    { "RDX3\nX"sv, "R data" },
    { "X\n\0\0\0"sv, "R data" },
    { "MATLAB 5.0 MAT"sv, "a MATLAB file" },
    { "MATLAB 7.3 MAT"sv, "a MATLAB file" },
    { "\x89HDF"sv, "an HDF5 file" },
    { "PAR1\x15"sv, "a Parquet file" },
    { "ARROW1\0"sv, "an Arrow or Feather file" },
    { "SQLite format 3\0"sv, "an SQLite database or a GeoPackage" },
    { "\0\0\x27\x0a"sv, "a shapefile" },
    { "\x0a\x09OSMHeader"sv, "OpenStreetMap PBF", "Export the graph as GraphML",
        4 },
    { "\xe2\x9b\xbe gt"sv, "a graph-tool file" },
    { "%PDF-"sv, "a PDF document" },
    { "\x89PNG"sv, "a PNG picture" },
};

} // namespace

void refuse_binary(const input& bytes)
{
    // A zip archive starts with the name of its first member.
    if (starts_with(bytes.text(), "PK\x03\x04")
        && contains(bytes.text().substr(0, 128), ".npy"))
        bytes.fail(
            "this is a SciPy or NumPy .npz, which is not supported. Write the "
            "matrix with scipy.io.mmwrite, which numbers the vertices from 1");
    for (const binary_format& each : binary_formats)
        if (each.offset < bytes.text().size()
            && starts_with(bytes.text().substr(each.offset), each.magic))
            bytes.fail(std::string("this is ") + each.title
                + ", which is not supported. " + each.advice);
}

} // namespace mader
