// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_NUMBERS_HPP
#define MADER_TEXT_NUMBERS_HPP

#include "model/names.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace mader
{

// The value of a finite decimal number.
std::optional< double > parse_number(std::string_view text);

// The same, but a decimal comma will do.
std::optional< double > parse_cell_number(std::string_view text);

bool is_negative(std::string_view value);

// A whole number of any size, which no double has rounded. It may be written as
// -12, 12.0 or 1.2e1.
class whole_number
{
public:
    // If it `rounds`, a number that is not negative may lose a fraction.
    static std::optional< whole_number > parse(
        std::string_view text, bool rounds = false);

    // Nothing if it is negative or too large.
    std::optional< std::int64_t > to_count() const;

    // From 0 to `modulus` - 1.
    std::int64_t modulo(std::int64_t modulus) const;

private:
    bool m_is_negative = false;
    std::string m_digits; // empty for zero
};

// The value of a whole number from 0 to INT64_MAX.
std::optional< std::int64_t > parse_whole_count(std::string_view text);

// A JSON number that reads back as the finite `weight`.
std::string weight_text(double weight);

// Whether a spreadsheet writes this in place of a value, as it does #N/A.
bool is_error_cell(std::string_view text);

// Whether some common tool writes this for a missing value.
bool is_missing_value(std::string_view text);

// The same for a name, or "-". But beside other two-letter codes, such as EU,
// NA is a name.
bool marks_missing(std::string_view name, const name_table& others);

} // namespace mader

#endif
