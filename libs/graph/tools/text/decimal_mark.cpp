// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/decimal_mark.hpp"

#include "text/strings.hpp"

namespace mader
{
namespace
{

bool has(std::string_view text, char mark)
{
    return text.find(mark) != std::string_view::npos;
}

// As the points are in "1.250" and "-12.345.678,9", but not in "0.125".
bool may_mark_thousands(std::string_view text, char mark)
{
    text = trim(text);
    take_while(text, [](char c) { return c == '+' || c == '-'; });
    const std::string_view lead = take_while(text, is_digit);
    if (lead.empty() || lead.size() > 3 || lead.front() == '0'
        || !has(text, mark))
        return false;
    while (take_prefix(text, { &mark, 1 }))
        if (take_while(text, is_digit).size() != 3)
            return false;
    return text.empty() || (has(".,", text.front()) && !has(text, mark));
}

} // namespace

void decimal_mark::see(std::string_view text)
{
    m_shows_point |= has(text, '.')
        && (m_separator == 0 || !may_mark_thousands(text, '.'));
    m_shows_comma |= has(text, ',') && !may_mark_thousands(text, ',');
}

char decimal_mark::decimal() const
{
    const char shown = m_shows_comma ? ',' : '.';
    return m_shows_point != m_shows_comma ? shown : m_stated.value_or(shown);
}

std::string decimal_mark::plain(std::string_view text) const
{
    if (has(text, thousands())
        && !(m_stated == decimal() && may_mark_thousands(text, thousands())))
        return {};
    std::string result;
    for (const char c : trim(text))
        if (c != thousands())
            result += c == ',' ? '.' : c;
    return result;
}

std::string decimal_mark::advice(std::string_view text) const
{
    const std::string name = decimal() == '.' ? "point" : "comma";
    if (!m_stated && !m_shows_point && !m_shows_comma
        && may_mark_thousands(text, '.'))
        return ". If its point marks thousands, pass --decimal comma";
    if (!has(text, thousands()) || !plain(text).empty())
        return {};
    if (!m_shows_point && !m_shows_comma && !m_stated)
        return ". Its comma may be decimal or mark thousands. Pass --decimal "
               "comma or --decimal point";
    const bool flag_helps = may_mark_thousands(text, thousands())
        && (m_separator != 0 || decimal() == '.');
    return ". The column is read with a decimal " + name
        + (flag_helps
                ? ". If the other mark is for thousands, pass --decimal " + name
                : "");
}

// Spreadsheets write semicolons and tabs where the comma is decimal.
std::string decimal_mark::doubt(std::string_view text) const
{
    if (m_stated || m_shows_point || m_shows_comma
        || (m_separator != ';' && m_separator != '\t')
        || !may_mark_thousands(text, '.'))
        return {};
    return "the point in " + quote(text)
        + " is read as a decimal point, but it may mark thousands. If so, pass "
          "--decimal comma, and if not, --decimal point";
}

} // namespace mader
