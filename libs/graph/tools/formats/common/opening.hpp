// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_OPENING_HPP
#define MADER_FORMATS_COMMON_OPENING_HPP

#include <string_view>

namespace mader
{

// One of a file's first lines, in which a format may leave its mark.
struct opening_line
{
    std::string_view text; // trimmed
    std::string_view first_word;
    std::string_view second_word;
    std::string_view onward; // the file from this line on
    std::string_view extension; // of the file's name
    bool is_comment; // starts with #, % or the word c
    bool is_first; // only comments are above it
};

using recogniser = bool (*)(const opening_line&);

} // namespace mader

#endif
