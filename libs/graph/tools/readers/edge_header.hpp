// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_EDGE_HEADER_HPP
#define MADER_READERS_EDGE_HEADER_HPP

#include "readers/table.hpp"

// Finds an edge list's title and header among its first rows.

namespace mader
{

// The layout under a header of known words, such as "source" and "target".
std::optional< table_layout > named_header(const std::vector< row >& top);

// The best guess when there is no such header.
table_layout guess_layout(const std::vector< row >& top, bool header_required);

} // namespace mader

#endif
