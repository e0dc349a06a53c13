// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_SIDE_VERTEX_TABLE_HPP
#define MADER_FORMATS_SIDE_VERTEX_TABLE_HPP

#include "model/names.hpp"
#include "text/layout.hpp"
#include "text/table.hpp"

#include <functional>
#include <optional>
#include <string>

// The tables that give vertices of a graph a value each: terminals, covers,
// weights and capacities. Their headers, titles and columns are all found in
// the same way.

namespace mader
{

struct vertex_table_kind
{
    std::string subject; // what a row's vertex is called: "terminal"
    std::string value; // and its value: "block"
    std::optional< std::size_t > (*find_value_column)(const headings&);
    bool has_flags; // --terminals-header and --terminals-separator
    bool needs_number; // so a row with none may be a header

    // The heading of the values, if the user gives it.
    std::optional< std::string > value_heading;
};

// The value is empty if the row has none.
using row_visitor
    = std::function< void(vertex, std::string_view value, const row&) >;

struct table_reading
{
    std::string manner; // for the summary
    char separator;
};

table_reading read_vertex_table(const input& in, const vertex_names& vertices,
    const table_options& options, const vertex_table_kind& kind,
    const row_visitor& visit);

} // namespace mader

#endif
