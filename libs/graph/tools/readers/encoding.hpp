// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_ENCODING_HPP
#define MADER_READERS_ENCODING_HPP

#include "readers/input.hpp"

#include <string>

namespace mader
{

enum class encoding
{
    automatic,
    utf8,
    utf16le,
    utf16be,
    windows1252
};

// Turns the bytes of the file `name` into what every reader expects: valid
// UTF-8 with no byte-order mark and no NUL, whose lines end in '\n'.
// A byte-order mark overrules `wanted`.
std::string decode(std::string bytes, const std::string& name, encoding wanted,
    const notice_handler& notify);

} // namespace mader

#endif
