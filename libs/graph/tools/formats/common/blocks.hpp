// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_BLOCKS_HPP
#define MADER_FORMATS_COMMON_BLOCKS_HPP

#include "formats/common/attributes.hpp"
#include "formats/common/options.hpp"
#include "model/instance.hpp"

#include <string_view>
#include <vector>

namespace mader
{

// A terminal as a file lists it.
struct listed_terminal
{
    vertex v;
    name_table::id block; // an empty name makes the vertex a block by itself
    std::string_view place;
    bool is_string = false; // if not, a negative number is a missing value
};

// Every block that is read passes through here, so a missing value means the
// same in all files: the vertex is not a terminal. Refuses a vertex in two
// blocks, and two blocks that may be one, mistyped.
partition make_partition(const std::vector< listed_terminal >& terminals,
    const name_table& blocks, const vertex_names& vertices, const input& in,
    const graph_options& options);

// The terminals by the attribute of --block, or else by "block".
partition blocks_from_attributes(const attribute_table& attributes,
    const vertex_names& vertices, const input& in,
    const graph_options& options);

} // namespace mader

#endif
