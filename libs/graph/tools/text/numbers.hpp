// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_NUMBERS_HPP
#define MADER_TEXT_NUMBERS_HPP

#include "text/input.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace mader
{

// The value of a finite decimal number.
std::optional< double > parse_number(std::string_view text);

// The same, but a decimal comma will do.
std::optional< double > parse_cell_number(std::string_view text);

// The value of a finite decimal number. Anything else is refused.
double require_weight(
    const input& in, std::string_view text, std::string_view place);

// A JSON number that reads back as the finite `weight`.
std::string weight_text(double weight);

// Whether a spreadsheet writes this in place of a value, as it does #N/A.
bool is_error_cell(std::string_view text);

// Whether some common tool writes this for a missing value.
bool is_missing_value(std::string_view text);

} // namespace mader

#endif
