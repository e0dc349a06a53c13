// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_FORMATS_HPP
#define MADER_READERS_FORMATS_HPP

#include "readers/input.hpp"
#include "readers/instance.hpp"
#include "readers/table.hpp"

// A reader for each format. All take decoded text, run in linear time, and
// throw input_error for a bad file.

namespace mader
{

instance read_edge_list(const input& in, const table_options& options);
instance read_stp(const input& in);
instance read_dimacs(const input& in);
instance read_metis(const input& in);
instance read_graphml(const input& in);
instance read_dot(const input& in);

// Whether the text starts as a DOT graph does.
bool starts_as_dot(std::string_view text);

partition read_terminals(const input& in, const vertex_names& vertices,
    const table_options& options);

} // namespace mader

#endif
