// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_ENCODING_HPP
#define MADER_TEXT_ENCODING_HPP

#include <string>

namespace mader
{

// The end of every message about a file of an unknown kind.
constexpr const char* what_is_read
    = "Only text is read, plain or packed by gzip or bzip2: an edge list such "
      "as CSV, an adjacency list, an adjacency matrix, Matrix Market, KONECT, "
      "STP, DIMACS, METIS, TNTP, SNDlib, GraphML, DOT, GML, Pajek, LGF or "
      "node-link JSON. Export a spreadsheet or any other file as one of those";

bool is_known_encoding(const std::string& encoding);

// Turns the bytes of the file `name` into what every reader expects: unpacked,
// valid UTF-8 with no byte-order mark and no NUL, whose lines end in '\n'. The
// bytes are UTF-8 unless a byte-order mark, `encoding` or an XML declaration
// says otherwise, in that order.
std::string decode(
    std::string bytes, const std::string& name, std::string encoding = {});

} // namespace mader

#endif
