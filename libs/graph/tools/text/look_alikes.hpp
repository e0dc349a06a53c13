// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_LOOK_ALIKES_HPP
#define MADER_TEXT_LOOK_ALIKES_HPP

#include "model/names.hpp"
#include "text/input.hpp"

// Names are compared byte by byte. These functions explain the surprises that
// this can cause, and never change what a name means.

namespace mader
{

// Says that the graph has no vertex `name`, and what may have been meant.
std::string describe_missing(std::string_view name, const vertex_names& names);

// Sends a notice if software seems to have written one name in two ways: with
// a separate accent, with a no-break space, or as 12.0 beside 12. Or if two
// differ only in case or a final full stop.
void note_look_alikes(const input& in, const vertex_names& names);

// Sends a notice if two blocks differ only as a typing slip would make them.
void note_look_alike_blocks(const input& in, const name_table& blocks);

} // namespace mader

#endif
