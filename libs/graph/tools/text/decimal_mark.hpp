// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_DECIMAL_MARK_HPP
#define MADER_TEXT_DECIMAL_MARK_HPP

#include <optional>
#include <string>
#include <string_view>

namespace mader
{

// The one rule for the marks in a column of lengths, labels, capacities or
// weights. A value such as 2,5 or 0.125 shows which mark is decimal. Failing
// that, --decimal says. Failing that it is the point, except between semicolons
// or tabs, which spreadsheets write where 2.000 is two thousand. Thousands
// marks are dropped only if --decimal names the other mark.
class decimal_mark
{
public:
    // `separator` is that of the table, or zero for any other format, in which
    // a point is always decimal.
    decimal_mark(std::optional< char > stated, char separator)
        : m_stated(stated)
        , m_separator(separator)
    {
    }

    // Every value is seen before any is read.
    void see(std::string_view text);

    // With a decimal point and no other mark. Empty if the marks are in doubt.
    std::string plain(std::string_view text) const;

    // What the refusal of `text` should add, if its marks may be the cause.
    std::string advice(std::string_view text) const;

private:
    std::optional< char > m_stated;
    char m_separator;
    bool m_shows_point = false;
    bool m_shows_comma = false;
};

} // namespace mader

#endif
