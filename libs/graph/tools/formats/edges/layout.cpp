// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/edges/layout.hpp"

#include "text/numbers.hpp"

#include <boost/range/algorithm/count.hpp>

namespace mader
{
namespace
{

// Sets the columns to those of --columns. Returns whether it has both.
bool select_columns(
    headed_table& file, const std::array< std::string, 2 >& columns)
{
    const auto find
        = [&](const std::string& text) -> std::optional< std::size_t >
    {
        if (is_digits(text))
            return *parse_count(text) - 1;
        return find_name(file.names, text);
    };
    const auto first = find(columns[0]);
    const auto second = find(columns[1]);
    file.first = first.value_or(0);
    file.second = second.value_or(1);
    return first && second;
}

// Whether --columns gives a heading, which only a header can have.
bool names_columns(const draft& graph)
{
    const auto& columns = graph.options.columns;
    return columns && !is_digits((*columns)[0] + (*columns)[1]);
}

bool has_only_words(const row& r)
{
    return none_of(
        r, [](auto field) { return !field.empty() && is_value(field); });
}

// Whether the row has a word over a further column of numbers, or over one
// that the user asks for. No edge has.
bool heads_numbers(const headed_table& file, std::size_t i, const draft& graph)
{
    const row& r = file.top[i];
    for (std::size_t column = 2; column < r.size(); ++column)
        if (!is_value(r[column])
            && (any_of(graph.edge_attributes.wanted,
                    [&](const auto& name)
                    { return is_keyword(r[column], name); })
                || (has_only_words(r)
                    && file.all(i + 1,
                        [&](const row& below)
                        { return is_value(below[column]); })
                    && !file.top[i + 1][column].empty()
                    && r.size() == file.top[i + 1].size())))
            return true;
    return false;
}

// Words over two columns of numbers, or the headings that pandas and R give to
// columns with no names.
bool heads_ends(const headed_table& file, std::size_t i, std::size_t first,
    std::size_t second)
{
    const row& r = file.top[i];
    const auto are_numbers = [&](const row& each)
    { return is_digits(each[first]) && is_digits(each[second]); };
    return (r.filled() > 1 && has_only_words(r) && i + 2 < file.top.size()
               && file.all(i + 1, are_numbers))
        || (r[0] == "0" && r[1] == "1"
            && file.all(i + 1,
                [](const row& each)
                { return !is_digits(each[0]) && !is_digits(each[1]); }))
        || (r[0] == "V1" && r[1] == "V2"
            && file.all(i + 1,
                [](const row& each) { return !starts_with(each[0], "V"); }));
}

// Whether the row shares a vertex with another of the first rows.
bool is_connected(const std::vector< row >& top, const row& r)
{
    return r.filled() > 1 && r.size() == top.back().size()
        && any_of(top,
            [&](const row& other)
            {
                return other.text() != r.text() && other.size() == r.size()
                    && (r[0] == other[0] || r[0] == other[1]
                        || (!is_digits(r[1])
                            && (r[1] == other[0] || r[1] == other[1])));
            });
}

// One field, or words that are not the shape of the rows below.
bool is_title(const std::vector< row >& top, const row& r)
{
    return r.filled() == 1
        || (r.size() != top.back().size()
            && (!std::all_of(r.begin() + 2, r.end(), is_value)
                || (!is_value(r[0]) && is_value(top.back()[0]))));
}

} // namespace

void find_edge_layout(headed_table& file, const draft& graph)
{
    const std::vector< row >& top = file.top;
    const auto& columns = graph.options.columns;
    const bool by_headings = names_columns(graph);
    if (columns)
        select_columns(file, *columns);
    const std::size_t first = file.first;
    const std::size_t second = file.second;

    // The header is above the edges, or is the first row that looks like one.
    std::size_t limit = 0;
    while (
        limit < top.size() && (by_headings || !is_connected(top, top[limit])))
        ++limit;
    if (limit < top.size()
        && (has_only_words(top[limit]) || top[limit][0].empty()
            || heads_ends(file, limit, first, second)))
        ++limit;
    std::size_t title = 0;
    while (title + 1 < top.size() && is_title(top, top[title]))
        ++title;
    // A title may have any number of words, but not that of the rows.
    std::size_t last_guess = 0;
    while (last_guess < top.size()
        && (last_guess < title || top[last_guess].size() != top.back().size()))
        ++last_guess;

    file.find_header(
        limit,
        [&]
        {
            if (by_headings)
                return select_columns(file, *columns);
            if (columns)
                return file.find("source from") && file.find("target to");
            // "Roads from Ayr to Rye" is a title.
            return file.choose_ends(file.names.size() > 2
                       && has_only_words(top[file.skipped - 1]))
                && (file.skipped == top.size()
                    || (std::max)(file.first, file.second) < (std::max)(
                           top[file.skipped].size(), top.back().size()));
        },
        [&](std::size_t i)
        {
            return i <= last_guess
                && (heads_numbers(file, i, graph)
                    || heads_ends(file, i, first, second));
        });

    if (file.has_header && !file.is_named && !columns)
        file.is_named = file.choose_ends(true);
    const bool is_misfit = file.has_header && !file.is_named
        && !file.options.header && file.names.size() != top.back().size()
        && !heads_numbers(file, file.skipped - 1, graph);
    if (is_misfit || (!file.has_header && file.options.header != false))
    {
        file.skipped = is_misfit ? file.skipped : title;
        file.has_header = false;
        file.use_headings(nullptr);
    }
    if (const auto comment
        = file.has_header ? std::nullopt : file.rows.commented_header())
    {
        // Between blanks, any comment may happen to have the right number of
        // words, such as "# edges from to".
        file.use_headings(&*comment);
        file.is_named = !columns && file.choose_ends(true)
            && file.second == file.first + 1;
        if (file.is_named && file.first != 0 && file.rows.separator() == ' ')
        {
            file.is_named = false;
            if (!graph.options.is_shape_settled()
                && file.all(0, [&](const row& r) { return is_value(r[0]); }))
                file.refuse(top[0], "the comment above may be a header",
                    "Choose the ends with --columns");
        }
        if (!file.is_named && !by_headings)
            file.use_headings(nullptr);
    }
    if (columns && !top.empty()
        && !(file.is_named = select_columns(file, *columns)))
        file.refuse(top[0],
            concat("no header has ", quote((*columns)[0]), " and ",
                quote((*columns)[1])),
            "Give two of those to --columns");
}

void check_header(const headed_table& file, const draft& graph)
{
    const row& head = file.top[0];
    if (file.skipped == 0 && !file.options.header && !graph.options.columns
        && !graph.options.is_shape_settled() && head.size() == 2
        && is_digits(head[0]) && parse_count(head[1]) == graph.edges.size() - 1
        && file.all(1,
            [&](const row& r)
            {
                return is_digits(r[0])
                    && (std::max)(parse_count(r[0]), parse_count(r[1]))
                    <= parse_count(head[0]);
            }))
        file.refuse(head, "this may be the numbers of vertices and edges",
            "Pass --header yes to skip them, or --header no for an edge");

    for (std::size_t i = 0; i < file.skipped; ++i)
    {
        const row& r = file.top[i];
        const bool is_header = file.has_header && i + 1 == file.skipped;
        if (is_header
            && (file.options.header || names_columns(graph)
                || file.names[0].empty() || heads_numbers(file, i, graph)))
            return;
        // A number in a title is commonly a count or a year.
        for (std::size_t column = 0; column < r.size(); ++column)
            if ((!is_header || column == file.first || column == file.second)
                && graph.vertices.find(r[column])
                && (!is_digits(r[column]) || (column == 0 && r.filled() > 1)))
                file.refuse(r,
                    concat(quote(trim(r.text())),
                        " stands where a title or a header would, but names a "
                        "vertex"),
                    concat("Pass --header yes or --header no, or start a title "
                           "with #. ",
                        shape_advice));
    }
}

bool is_another_table(const headed_table& file, const draft& graph)
{
    const std::size_t start = file.skipped;
    if (start + 1 >= file.top.size()
        || (file.is_named && !file.has_more(file.top[start])))
        return false;
    const row& head = file.top[start];
    const auto all = [&](auto holds) { return file.all(start, holds); };

    // The first column is more than a name, as in "a: b" or "a|b|New York".
    for (const char mark : { ',', ';', '|' })
        if (all(
                [&](const row& r)
                {
                    return ends_with(r[0], ":")
                        || (!file.options.separator
                            && !is_one_of(r.text().front(), "\"(")
                            && boost::count(r[0], mark) > 1
                            && !is_one_of(mark, r[1]));
                }))
            return true;

    // The further numbers are cells of a matrix. But a few weighted edges are a
    // square too, and parallel edges between 0 and 1 may all have the weight 1.
    std::size_t column = 0;
    const auto has_all = [&](auto holds)
    { return column = 0, head.size() == graph.edges.size() && all(holds); };
    if (head.size() > 3
        && (has_all([&](const row& r) { return r[0] == head[column++]; })
            || (graph.vertices.size() <= 2 && is_among(head[3], "0 1"))))
        return true;
    if (file.has_more(head)
        && has_all([&](const row& r)
            { return parse_cell_number(r[column++]) == 0.0; }))
        return true;

    // Or they are vertices, and a column before them holds words or counts the
    // rows. But a path with weights counts its rows too.
    std::size_t steps = 0;
    std::size_t thirds = 0;
    const std::size_t size = file.top.size() - start;
    const bool is_unlike = all(
        [&](const row& r)
        {
            return is_digits(r[0]) == is_digits(head[0])
                && is_digits(r[1]) != is_digits(head[0]);
        });
    return all(
               [&](const row& r)
               {
                   steps += parse_count(r[1])
                       == parse_count(r[0]).value_or(0) + 1;
                   thirds += graph.vertices.find(r[2]).has_value();
                   return is_digits(r[2]);
               })
        && 2 * thirds >= size && file.first == 0
        && (is_unlike
            || (head[0] == "0" && file.counts_rows(start) && size > 3
                && 2 * steps < size));
}

} // namespace mader
