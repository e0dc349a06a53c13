// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_SEPARATOR_HPP
#define MADER_TEXT_SEPARATOR_HPP

#include "model/names.hpp"

#include <string_view>
#include <vector>

namespace mader
{

// The separator that the lines seem to use: a tab, a semicolon, a comma, or
// ' ' for runs of spaces and tabs. `known` has any names that the first column
// is expected to hold.
char guess_separator(const field_list& lines, const vertex_names& known);

} // namespace mader

#endif
