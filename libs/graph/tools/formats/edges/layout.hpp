// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_EDGES_LAYOUT_HPP
#define MADER_FORMATS_EDGES_LAYOUT_HPP

#include "formats/common/options.hpp"
#include "text/layout.hpp"

// Finds an edge list's title, header and two columns among its first rows.

namespace mader
{

// Why a row is taken for the header.
enum class header_reason
{
    none,
    guess,
    known_words, // such as "source" and "target"
    flag
};

struct edge_layout : table_layout
{
    header_reason reason = header_reason::none;
    bool ends_are_named = false; // by the user, or by the words over them
    std::optional< std::array< std::size_t, 2 > >
        rivals; // columns that may be the ends instead
};

edge_layout find_edge_layout(const input& in, const table& rows,
    const std::vector< row >& top, const graph_options& options);

// The last column whose heading is that of a wanted attribute.
std::optional< std::size_t > wanted_column(
    const table_layout& layout, const graph_options& options);

// The layout if every row is an edge after all.
edge_layout headerless_layout(const graph_options& options);

} // namespace mader

#endif
