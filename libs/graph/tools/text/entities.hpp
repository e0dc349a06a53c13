// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_ENTITIES_HPP
#define MADER_TEXT_ENTITIES_HPP

#include <string>
#include <string_view>

namespace mader
{

// Expands &#235; and &#xEB;, and if `with_names` also &amp; and &euml;. An &
// that starts no entity stands for itself, as in "Texas A&M".
std::string expand_entities(std::string_view rest, bool with_names);

} // namespace mader

#endif
