// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_FORMATS_HPP
#define MADER_FORMATS_FORMATS_HPP

#include "formats/readers.hpp"

#include <string_view>
#include <vector>

namespace mader
{

struct format
{
    std::string_view name; // for --format; empty if it is only refused
    std::string_view title;
    std::string_view extensions; // separated by spaces
    recogniser is_marked_by; // may be null
    reader* read; // null if it is only refused
};

// Every format that is known, be it read or refused. Of two that a line would
// mark, the earlier wins.
const std::vector< format >& formats();

// The one that --format calls `name`, or null.
const format* find_format(std::string_view name);

// "edges, adjacency, ..."
std::string format_names();

} // namespace mader

#endif
