// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_SIDE_VERTEX_TABLE_HPP
#define MADER_FORMATS_SIDE_VERTEX_TABLE_HPP

#include "formats/common/headed_table.hpp"

#include <functional>
#include <optional>
#include <string>

namespace mader
{

// The tables that give vertices of a graph a value each.
struct vertex_table_kind
{
    const char* value; // "block", "weight"
    const char* headings; // that its column may have
    bool needs_number = true;
    optional_text column = {}; // its heading, by --block
};

// The value is nothing if the row has no cell for it.
using row_visitor = std::function< void(
    vertex, std::optional< std::string_view > value, std::string_view place) >;

// Returns how the table was read, for the summary.
std::string read_vertex_table(headed_table& file, const vertex_names& vertices,
    const vertex_table_kind& kind, const row_visitor& visit);

} // namespace mader

#endif
