// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/numbers.hpp"

#include "text/strings.hpp"

#include <boost/range/algorithm/replace.hpp>

#include <array>
#include <cmath>

namespace mader
{

std::optional< double > parse_number(std::string_view text)
{
    if (!starts_with(text, "+-"))
        take_prefix(text, "+");
    const auto value = parse_all< double >(text);
    return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional< double > parse_cell_number(std::string_view text)
{
    std::string with_point(text);
    return parse_number(boost::replace(with_point, ',', '.'));
}

bool is_negative(std::string_view value)
{
    return starts_with(value, "-") && parse_cell_number(value).value_or(0) < 0;
}

std::optional< whole_number > whole_number::parse(
    std::string_view text, bool rounds)
{
    const auto take_sign
        = [&] { return !take_prefix(text, "+") && take_prefix(text, "-"); };
    whole_number result;
    result.m_is_negative = take_sign();
    std::string& digits = result.m_digits;
    digits = take_while(text, is_digit);
    std::size_t point = digits.size();
    if (take_prefix(text, "."))
        digits += take_while(text, is_digit);
    if (digits.empty())
        return std::nullopt;
    if (take_prefix(text, "e") || take_prefix(text, "E"))
    {
        constexpr std::uint64_t largest_exponent = 400; // beyond any double
        const bool shrinks = take_sign();
        const auto exponent = parse_count(take_while(text, is_digit));
        if (!exponent || *exponent > largest_exponent)
            return std::nullopt;
        const auto shift = static_cast< std::size_t >(*exponent);
        point = shrinks ? point - (std::min)(point, shift) : point + shift;
    }
    if (!text.empty()
        || ((!rounds || result.m_is_negative)
            && digits.find_first_not_of('0', point) != std::string::npos))
        return std::nullopt;
    digits.resize(point, '0');
    digits.erase(0, digits.find_first_not_of('0'));
    return result;
}

std::optional< std::int64_t > whole_number::to_count() const
{
    const std::uint64_t value = parse_count(m_digits).value_or(0);
    if (value > INT64_MAX || (m_is_negative && value != 0))
        return std::nullopt;
    return static_cast< std::int64_t >(value);
}

std::int64_t whole_number::modulo(std::int64_t modulus) const
{
    // Ten times a residue may not fit in 64 bits.
    __extension__ __int128 residue = 0;
    for (const char digit : m_digits)
        residue = (10 * residue + digit - '0') % modulus;
    return static_cast< std::int64_t >(
        m_is_negative ? (modulus - residue) % modulus : residue);
}

std::optional< std::int64_t > parse_whole_count(std::string_view text)
{
    const auto number = whole_number::parse(text);
    return number ? number->to_count() : std::nullopt;
}

std::string weight_text(double weight)
{
    std::array< char, 32 > text {};
    std::to_chars(text.data(), &text.back(), weight);
    return text.data();
}

bool is_error_cell(std::string_view text)
{
    return starts_with(text, "#")
        && is_among(text, "#n/a #ref! #name? #value! #num! #div/0! #null!");
}

bool is_missing_value(std::string_view text)
{
    // "Na" and "none" are more likely a person's words than a tool's.
    return text == "NA" || text == "None" || text == "\\N"
        || is_among(text, "nan -nan n/a <na> null") || is_error_cell(text);
}

bool marks_missing(std::string_view name, const name_table& others)
{
    if (name != "NA")
        return name == "-" || is_missing_value(name);
    for (name_table::id n = 0; n < others.size(); ++n)
        if (const std::string_view code = others[n]; code.size() == 2
            && code != name && code[0] != to_lower(code[0])
            && code[1] != to_lower(code[1]))
            return false;
    return true;
}

} // namespace mader
