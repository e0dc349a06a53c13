// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/numbers.hpp"

#include "text/strings.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

// The command never sets a locale, so the decimal mark is always a point.

namespace mader
{

std::optional< double > parse_number(std::string_view text)
{
    if (text.empty()
        || text.find_first_not_of("0123456789+-.eE") != std::string_view::npos)
        return std::nullopt;
    const std::string terminated(text);
    char* end = nullptr;
    const double value = std::strtod(terminated.c_str(), &end);
    return *end == '\0' && std::isfinite(value) ? std::optional(value)
                                                : std::nullopt;
}

std::optional< double > parse_cell_number(std::string_view text)
{
    if (text.size() == 1 && is_digit(text.front()))
        return text.front() - '0';
    std::string with_point(text);
    std::replace(with_point.begin(), with_point.end(), ',', '.');
    return parse_number(with_point);
}

double require_weight(
    const input& in, std::string_view text, std::string_view place)
{
    const std::optional< double > weight = parse_number(text);
    if (!weight)
        in.fail(place,
            "a weight is a finite number such as 3, -0.5 or 1e6, not "
                + quote(text));
    return *weight;
}

std::string weight_text(double weight)
{
    std::array< char, 32 > text {};
    for (const int digits : { 15, 16, 17 })
    {
        std::snprintf(text.data(), text.size(), "%.*g", digits, weight);
        if (parse_number(text.data()) == weight)
            break;
    }
    return text.data();
}

bool is_error_cell(std::string_view text)
{
    return is_any_keyword(text,
        { "#n/a", "#ref!", "#name?", "#value!", "#num!", "#div/0!", "#null!" });
}

bool is_missing_value(std::string_view text)
{
    // "Na" and "none" are more likely a person's words than a tool's.
    return text == "NA" || text == "None" || text == "\\N"
        || is_any_keyword(text, { "nan", "-nan", "n/a", "<na>", "null" })
        || is_error_cell(text);
}

} // namespace mader
