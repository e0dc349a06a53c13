// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_EDGE_NUMBERS_HPP
#define MADER_FORMATS_COMMON_EDGE_NUMBERS_HPP

#include "model/instance.hpp"

#include <optional>
#include <string_view>

namespace mader
{

// These take a number with a decimal point and no other mark.

// A length that is not negative. A whole one is exact.
std::optional< total_length > parse_length(std::string_view text);

constexpr const char* length_rule
    = "a number such as 3, 0.5 or 1e6 that is not negative, and a whole one is "
      "less than 2^63";

// A whole number that is not negative, or `no_limit` for "inf".
std::optional< std::int64_t > parse_limit(std::string_view text);

} // namespace mader

#endif
