// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/edge_header.hpp"

#include "readers/text.hpp"

namespace mader
{
namespace
{

// The first column whose heading starts with one of the words, as "from_city"
// does.
std::optional< std::size_t > column_starting(
    const row& r, std::initializer_list< std::string_view > words)
{
    for (std::size_t column = 0; column < r.size(); ++column)
    {
        std::string_view rest = r[column];
        if (is_any_keyword(take_while(rest, is_letter), words)
            && (starts_with(rest, "_") || starts_with(rest, " ")))
            return column;
    }
    return std::nullopt;
}

// The number of rows of words that stand above rows of numbers.
std::size_t words_above_numbers(const std::vector< row >& top)
{
    const auto numbers
        = [](const row& r) { return is_digits(r[0]) && is_digits(r[1]); };
    const auto data = std::find_if(top.begin(), top.end(), numbers);
    if (data == top.begin() || top.end() - data < 2
        || !std::all_of(data, top.end(), numbers) || is_digits(data[-1][0])
        || is_digits(data[-1][1]))
        return 0;
    return static_cast< std::size_t >(data - top.begin());
}

} // namespace

std::optional< table_layout > named_header(const std::vector< row >& top)
{
    for (std::size_t i = 0; i < top.size(); ++i)
    {
        const auto from = find_column(top[i],
            { "source", "src", "from", "origin", "start", "tail", "node1",
                "nodea", "vertex1", "id1" });
        const auto to = find_column(top[i],
            { "target", "dst", "to", "destination", "dest", "end", "head",
                "node2", "nodeb", "vertex2", "id2" });
        if (from && to)
            return table_layout { i + 1, true, *from, *to };
    }
    return std::nullopt;
}

table_layout guess_layout(const std::vector< row >& top, bool header_required)
{
    std::size_t title = 0;
    while (title < top.size() && top[title].filled() == 1)
        ++title;
    if (title == top.size())
        return {};
    for (std::size_t i = title; i < top.size(); ++i)
    {
        const auto from = column_starting(top[i], { "source", "src", "from" });
        const auto to = column_starting(top[i], { "target", "dst", "to" });
        if (from && to)
            return { i + 1, true, *from, *to };
    }
    // No edge starts with an empty field, but pandas' and R's headers do.
    const bool heads_row_numbers
        = top[title][0].empty() && top[title].size() > 2;
    if (header_required || heads_row_numbers)
        return layout_under(top, title);
    const std::size_t words = words_above_numbers(top);
    return words > title ? layout_under(top, words - 1)
                         : table_layout { title };
}

} // namespace mader
