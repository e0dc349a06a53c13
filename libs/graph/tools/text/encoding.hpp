// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_ENCODING_HPP
#define MADER_TEXT_ENCODING_HPP

#include "text/input.hpp"

#include <string>

namespace mader
{

// Whether iconv can read text in the encoding of this name.
bool is_known_encoding(const std::string& encoding);

// Turns the bytes of the file `name` into what every reader expects: unpacked,
// valid UTF-8 with no byte-order mark and no NUL, whose lines end in '\n'.
// A byte-order mark overrules `encoding`, and an empty one is worked out.
std::string decode(std::string bytes, const std::string& name,
    std::string encoding, const notice_handler& notify);

} // namespace mader

#endif
