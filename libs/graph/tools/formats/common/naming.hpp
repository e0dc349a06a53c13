// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_NAMING_HPP
#define MADER_FORMATS_COMMON_NAMING_HPP

#include "formats/common/draft.hpp"

namespace mader
{

// Replaces the ids of the vertices by their names, if `wanted` or the format's
// custom says where those are. "id" keeps the ids. What the vertices could
// also have been called is kept as their aliases.
void name_vertices(
    draft& graph, const input& in, const std::optional< std::string >& wanted);

} // namespace mader

#endif
