// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/layout.hpp"

#include "text/strings.hpp"

namespace mader
{
namespace
{

bool is_headed(std::string_view field, std::string_view word)
{
    // A matrix has many fields, and nearly all are settled here.
    if (field.empty() || is_digit(field[0])
        || (is_letter(field[0]) && to_lower(field[0]) != word[0]))
        return false;
    std::string letters;
    for (const char c : field)
        if (is_letter(c) || is_digit(c) || !is_ascii(c))
            letters += to_lower(c);
    std::string_view rest = letters;
    if (!take_prefix(rest, word))
        return false;
    if (!take_prefix(rest, "node"))
        take_prefix(rest, "vertex");
    return rest.empty() || rest == "id" || rest == "name";
}

} // namespace

std::string table_layout::describe_column(std::size_t column) const
{
    const bool is_named = column < names.size() && !names[column].empty();
    return std::to_string(column + 1)
        + (is_named ? " (" + quote(names[column]) + ')' : "");
}

std::string table_layout::describe(char separator) const
{
    return describe_separator(separator)
        + (has_header ? ", a header, " : ", no header, ")
        + (second == no_column ? "column " + describe_column(first)
                               : "columns " + describe_column(first) + " and "
                    + describe_column(second));
}

std::string describe_separator(char separator)
{
    switch (separator)
    {
    case ' ':
        return "separated by spaces";
    case '\t':
        return "separated by tabs";
    case ',':
        return "separated by commas";
    case ';':
        return "separated by semicolons";
    default:
        return "separated by " + quote({ &separator, 1 });
    }
}

bool counts_rows(const std::vector< row >& top, std::size_t start)
{
    if (start >= top.size())
        return false;
    const std::size_t origin = top[start][0] == "1" ? 1 : 0;
    for (std::size_t i = start; i < top.size(); ++i)
        if (parse_count(top[i][0]) != origin + i - start)
            return false;
    return true;
}

// A header can also be short because its writer left the weights unnamed. So
// the first column must stand out, by its quotes or from the column after it.
bool lacks_heading_for_row_names(
    const std::vector< row >& top, std::size_t header)
{
    const auto all_below = [&](auto holds)
    {
        return std::all_of(
            top.data() + header + 1, top.data() + top.size(), holds);
    };
    if (header + 1 >= top.size() || is_digits(top[header][0])
        || !all_below(
            [&](const row& r)
            {
                return r.size() == top[header].size() + 1 && is_digits(r[0])
                    && !r[r.size() - 1].empty();
            }))
        return false;
    if (starts_with(top[header].text(), "\"")
        && all_below([](const row& r) { return starts_with(r.text(), "\""); }))
        return true;
    return counts_rows(top, header + 1)
        && (is_blank(top[header].text().front())
            || all_below([](const row& r) { return !is_digits(r[1]); }));
}

headings headings_of(const row& header)
{
    return { header.begin(), header.end() };
}

table_layout layout_under(const std::vector< row >& top, std::size_t header)
{
    headings names = headings_of(top[header]);
    if (lacks_heading_for_row_names(top, header))
        names.emplace(names.begin());
    const std::size_t first = names.size() > 2 && names[0].empty() ? 1 : 0;
    return { header + 1, true, std::move(names), first, first + 1 };
}

void check_headings(const input& in, const std::vector< row >& top,
    const table_layout& layout, char separator, std::size_t column,
    const std::string& advice)
{
    if (!layout.has_header || layout.skipped >= top.size() || column < 2)
        return;
    std::size_t count = layout.names.size();
    while (count != 0 && layout.names[count - 1].empty())
        --count;
    const auto [narrowest, widest] = std::minmax_element(
        top.data() + layout.skipped, top.data() + top.size(),
        [](const row& a, const row& b) { return a.size() < b.size(); });
    // Between blanks, even one row may have lost a cell from its middle.
    const row& shown = separator == ' ' ? *narrowest : *widest;
    if (shown.size() >= count || widest->size() == 1)
        return;
    const std::string cause = "the header has " + counted(count, "heading")
        + ", but this row has " + counted(shown.size(), "field")
        + ", so a heading may not stand over its own column. " + advice;
    // Rows may just leave out their last cells. That does not explain a header
    // that starts with a mark, as in "~ from to", or a column that is not
    // there.
    const std::string& first = layout.names.front();
    if (widest->size() < count
        && ((separator == ' ' && column >= widest->size())
            || (!first.empty()
                && first.find_first_not_of("~/;!*-") == std::string::npos)))
        in.fail(shown.text(), cause);
    in.note(shown.text(), cause);
}

std::optional< std::size_t > find_column(
    const headings& names, std::initializer_list< std::string_view > words)
{
    for (const std::string_view word : words)
        for (std::size_t column = 0; column < names.size(); ++column)
            if (is_headed(names[column], word))
                return column;
    return std::nullopt;
}

std::optional< std::size_t > column_named(
    const headings& names, std::string_view name)
{
    auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end())
        found = std::find_if(names.begin(), names.end(),
            [&](const std::string& each)
            { return equal_in_any_case(each, name); });
    if (found == names.end())
        return std::nullopt;
    return static_cast< std::size_t >(found - names.begin());
}

} // namespace mader
