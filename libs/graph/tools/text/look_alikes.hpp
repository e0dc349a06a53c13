// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_LOOK_ALIKES_HPP
#define MADER_TEXT_LOOK_ALIKES_HPP

#include "model/names.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace mader
{

// Says that the graph has no vertex `name`, and what may have been meant.
std::string describe_missing(std::string_view name, const vertex_names& names);

// Says which two names differ only in case, in the width of their letters, in
// a final full stop, or as 12.0 does from 12. Nothing if none do.
optional_text find_look_alikes(const name_table& names);

} // namespace mader

#endif
