// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/edges/layout.hpp"

#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

using column_pair = std::array< std::size_t, 2 >;
using word_list = std::initializer_list< std::string_view >;

// The first column whose heading starts with one of the words, as "from_city"
// and "FromCity" do.
std::optional< std::size_t > column_starting(
    const headings& names, word_list starts)
{
    for (std::size_t column = 0; column < names.size(); ++column)
        for (const std::string_view start : starts)
        {
            std::string_view rest = names[column];
            if (is_keyword(take(rest, start.size()), start) && rest.size() > 1
                && (contains("_ .", rest.substr(0, 1))
                    || (rest[0] != to_lower(rest[0])
                        && rest[1] == to_lower(rest[1]))))
                return column;
        }
    return std::nullopt;
}

// The columns that their headings suggest as the ends, the likeliest first.
struct suggestion
{
    column_pair ends;
    bool is_plain; // the words can hardly mean anything else
};

std::vector< suggestion > suggest_ends(const headings& names, bool is_header)
{
    std::vector< suggestion > found;
    const auto suggest
        = [&](auto find, word_list from, word_list to, bool is_plain)
    {
        if (const auto a = find(names, from), b = find(names, to); a && b)
            found.push_back({ { *a, *b }, is_plain });
    };
    suggest(find_column, { "source", "src" },
        { "target", "dst", "tgt", "destination", "dest" }, true);
    suggest(find_column, { "from" }, { "to" }, true);
    suggest(find_column, { "node1", "nodea", "vertex1", "id1" },
        { "node2", "nodeb", "vertex2", "id2" }, true);
    // These are common as the names of vertices too.
    if (is_header)
        suggest(find_column, { "u" }, { "v" }, false);
    suggest(find_column, { "origin" }, { "destination", "dest" }, true);
    suggest(find_column, { "tail" }, { "head" }, true);
    suggest(column_starting, { "source", "src", "from" },
        { "target", "dst", "to" }, false);
    // "start" and "end" often head times, so they come last.
    suggest(find_column,
        { "source", "src", "from", "origin", "start", "tail", "node1", "nodea",
            "vertex1", "id1" },
        { "target", "dst", "to", "destination", "dest", "end", "head", "node2",
            "nodeb", "vertex2", "id2" },
        true);
    return found;
}

// Returns whether the headings name the ends in plain words.
bool choose_ends(edge_layout& layout, bool is_header)
{
    const std::vector< suggestion > found
        = suggest_ends(layout.names, is_header);
    if (found.empty())
        return false;
    const column_pair usual = { layout.first, layout.second };
    const column_pair best = found.front().ends;
    layout.first = best[0];
    layout.second = best[1];
    layout.ends_are_named = true;
    const auto is_left_of_best = [&](const column_pair& ends)
    { return (std::max)(ends[0], ends[1]) < (std::min)(best[0], best[1]); };
    for (const suggestion& other : found)
        if (is_left_of_best(other.ends))
            layout.rivals = other.ends;
    if (is_keyword(layout.names[best[0]], "start") && is_left_of_best(usual))
        layout.rivals = usual;
    return found.front().is_plain;
}

// The number of rows of words that stand above rows of numbers.
std::size_t words_above_numbers(const std::vector< row >& top, column_pair ends)
{
    const auto numbers = [&](const row& r)
    { return is_digits(r[ends[0]]) && is_digits(r[ends[1]]); };
    const auto data = std::find_if(top.begin(), top.end(), numbers);
    if (data == top.begin() || top.end() - data < 2
        || !std::all_of(data, top.end(), numbers)
        || is_digits(data[-1][ends[0]]) || is_digits(data[-1][ends[1]]))
        return 0;
    return static_cast< std::size_t >(data - top.begin());
}

// Whether a row of words has one that heads a further column: one of numbers,
// or one such as "weight".
bool heads_further_columns(const std::vector< row >& top, std::size_t i)
{
    const row& r = top[i];
    const auto is_value = [](std::string_view field)
    {
        return parse_cell_number(field) || is_missing_value(field)
            || is_among(field, "inf -inf");
    };
    if (i + 1 == top.size() || r.size() < 3 || r.size() != top[i + 1].size()
        || r.filled() != r.size() || std::any_of(r.begin(), r.end(), is_value))
        return false;
    for (std::size_t column = 0; column < r.size(); ++column)
    {
        const auto all_below = [&](auto holds)
        {
            return std::all_of(top.data() + i + 1, top.data() + top.size(),
                [&](const row& below) { return holds(below[column]); });
        };
        if ((column >= 2 && all_below(is_value))
            || (is_among(
                    r[column], "weight length key id name label type osmid")
                && all_below([&](std::string_view field)
                    { return field != r[column]; })))
            return true;
    }
    return false;
}

// The row that is a header by its form, whatever its words are.
std::optional< std::size_t > header_by_form(
    const std::vector< row >& top, std::size_t title, column_pair ends)
{
    // No edge starts with an empty field, but pandas' and R's headers do.
    if ((top[title][0].empty() && top[title].size() > 2)
        || lacks_heading_for_row_names(top, title)
        || heads_further_columns(top, title))
        return title;
    if (const std::size_t rows = words_above_numbers(top, ends); rows > title)
        return rows - 1;
    return std::nullopt;
}

edge_layout under(
    const std::vector< row >& top, std::size_t header, header_reason reason)
{
    return { layout_under(top, header), reason, false, std::nullopt };
}

edge_layout find_header(
    const std::vector< row >& top, const graph_options& options)
{
    edge_layout plain = headerless_layout(options);
    if (options.table.header == false)
        return plain;
    const bool is_required = options.table.header.has_value();
    for (const bool needs_plain_words : { true, false })
        for (std::size_t i = 0; i < top.size(); ++i)
        {
            edge_layout layout = under(top, i, header_reason::guess);
            if (suggest_ends(layout.names, false).empty())
                continue;
            const bool is_plain = choose_ends(layout, true);
            if (is_plain || is_required)
                layout.reason = is_required ? header_reason::flag
                                            : header_reason::known_words;
            if (is_plain || !needs_plain_words)
                return layout;
        }
    std::size_t title = 0;
    while (title < top.size() && top[title].filled() == 1)
        ++title;
    if (title == top.size())
        return plain;
    const auto header
        = is_required || wanted_column(layout_under(top, title), options) >= 2U
        ? title
        : header_by_form(top, title, { plain.first, plain.second });
    if (!header)
    {
        plain.skipped = title;
        return plain;
    }
    edge_layout layout = under(
        top, *header, is_required ? header_reason::flag : header_reason::guess);
    choose_ends(layout, true);
    return layout;
}

std::optional< std::size_t > numbered_column(const std::string& text)
{
    const std::optional< std::uint64_t > number = parse_count(text);
    return number ? std::optional(static_cast< std::size_t >(*number - 1))
                  : std::nullopt;
}

// Returns whether the layout has both the columns that the user asks for.
bool select_columns(
    edge_layout& layout, const std::array< std::string, 2 >& columns)
{
    const auto find = [&](const std::string& text)
    {
        return is_digits(text) ? numbered_column(text)
                               : column_named(layout.names, text);
    };
    const auto first = find(columns[0]);
    const auto second = find(columns[1]);
    if (!first || !second)
        return false;
    layout.first = *first;
    layout.second = *second;
    layout.ends_are_named = true;
    layout.rivals.reset();
    return true;
}

bool has_named_column(const graph_options& options)
{
    return options.columns
        && !(is_digits((*options.columns)[0])
            && is_digits((*options.columns)[1]));
}

// Any comment may happen to have as many words as a row has fields, such as
// "# edges from to". So between spaces it only casts doubt on the usual ends.
void heed_comment(edge_layout& layout, const headings& names, char separator,
    const graph_options& options)
{
    if (has_named_column(options))
        layout.names = names;
    const std::vector< suggestion > found = suggest_ends(names, true);
    if (options.columns || found.empty())
        return;
    const column_pair ends = found.front().ends;
    if (ends[1] != ends[0] + 1)
        return;
    if (separator == ' ' && ends[0] != 0)
        layout.rivals = ends;
    else
    {
        layout.names = names;
        choose_ends(layout, true);
    }
}

} // namespace

std::optional< std::size_t > wanted_column(
    const table_layout& layout, const graph_options& options)
{
    std::optional< std::size_t > last;
    for (const std::string& name : options.wanted_of_edges())
        if (!parse_cell_number(name))
            last = (std::max)(last, column_named(layout.names, name));
    return last;
}

edge_layout headerless_layout(const graph_options& options)
{
    edge_layout layout;
    if (options.columns)
        select_columns(layout, *options.columns);
    return layout;
}

edge_layout find_edge_layout(const input& in, const table& rows,
    const std::vector< row >& top, const graph_options& options)
{
    const auto& columns = options.columns;
    if (has_named_column(options) && options.table.header != false)
        for (std::size_t i = 0; i < top.size(); ++i)
            if (edge_layout layout = under(top, i, header_reason::flag);
                select_columns(layout, *columns))
                return layout;

    edge_layout layout = find_header(top, options);
    if (const auto comment
        = layout.has_header ? std::nullopt : rows.commented_header())
        heed_comment(layout, headings_of(*comment), rows.separator(), options);
    if (columns && !select_columns(layout, *columns))
        in.fail(top.empty()
                ? in.end()
                : top[layout.has_header ? layout.skipped - 1 : 0].text(),
            "no header has the columns " + quote((*columns)[0]) + " and "
                + quote((*columns)[1]) + " of --columns"
                + (top.empty()
                        ? ""
                        : ". The file starts " + quote(top.front().text())));
    return layout;
}

} // namespace mader
