// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/decimal_mark.hpp"

#include "text/strings.hpp"

namespace mader
{
namespace
{

// As the points are in "1.250" and "-12.345.678,9", but not in "0.125".
bool may_mark_thousands(std::string_view text, std::string_view mark)
{
    text = trim(text);
    take(text, text.find_first_not_of("+-"));
    const std::string_view lead = take_while(text, is_digit);
    if (lead.empty() || lead.size() > 3 || lead.front() == '0'
        || !starts_with(text, mark))
        return false;
    while (take_prefix(text, mark))
        if (take_while(text, is_digit).size() != 3)
            return false;
    return text.empty()
        || (is_one_of(text.front(), ".,") && !contains(text, mark));
}

} // namespace

void decimal_mark::see(std::string_view text)
{
    m_shows_point |= contains(text, ".")
        && (m_separator == 0 || !may_mark_thousands(text, "."));
    m_shows_comma |= contains(text, ",") && !may_mark_thousands(text, ",");
}

std::string decimal_mark::plain(std::string_view text) const
{
    const char shown = m_shows_comma ? ',' : '.';
    const char decimal
        = m_shows_point != m_shows_comma ? shown : m_stated.value_or(shown);
    const std::string_view thousands = decimal == '.' ? "," : ".";
    if (contains(text, thousands)
            ? m_stated != decimal || !may_mark_thousands(text, thousands)
            : !m_stated && !m_shows_point && is_one_of(m_separator, ";\t")
                && contains(text, "."))
        return {};
    std::string result;
    for (const char c : trim(text))
        if (c != thousands.front())
            result += c == ',' ? '.' : c;
    return result;
}

std::string decimal_mark::advice(std::string_view text) const
{
    if (!plain(text).empty() && !may_mark_thousands(text, "."))
        return {};
    return m_stated
        ? ". Its marks do not fit --decimal, or the rest of the column"
        : ". A point or a comma may be decimal or mark thousands. Pass "
          "--decimal point or --decimal comma";
}

} // namespace mader
