// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/edges/survey.hpp"
#include "formats/matrix/shape.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

bool is_word(std::string_view field)
{
    return !field.empty() && !is_digit(field.front()) && field.front() != '{'
        && field.front() != '[' && !parse_cell_number(field)
        && !is_missing_value(field);
}

// As in "Ann knows Bob": the third column shares names with the first, and the
// second has a few words of its own.
bool has_relation_in_middle(const sample& rows)
{
    const name_table sources = rows.names_in({ 0 });
    const name_table ends = rows.names_in({ 0, 2 });
    return rows.size() > 1
        && rows.all([&](const row& r)
            { return r.size() > 2 && is_word(r[1]) && !ends.find(r[1]); })
        && (rows.names_in({ 1 }).size() == 1
            || std::any_of(rows.begin(), rows.end(),
                [&](const row& r) {
                    return is_word(r[2]) == is_word(r[0]) && sources.find(r[2]);
                }));
}

// Rows for distinct vertices, each of which is listed by those that it lists.
bool lists_are_mutual(const sample& rows)
{
    const name_table heads = rows.names_in({ 0 });
    if (rows.size() < 3 || heads.size() != rows.size())
        return false;
    std::size_t mutual = 0;
    for (const row& r : rows)
        for (std::size_t column = 1; column < r.size() && column < rows.size();
             ++column)
            if (const auto other = heads.find(r[column]))
            {
                const row& back = rows.first[*other];
                if (&back == &r
                    || std::find(back.begin(), back.end(), r[0]) == back.end())
                    return false;
                mutual += column > 1 ? 1 : 0;
            }
    return 2 * mutual > rows.size();
}

bool follows(std::string_view later, std::string_view earlier)
{
    return is_digits(earlier)
        && parse_count(later) == *parse_count(earlier) + 1;
}

bool starts_with_row_numbers(const edge_survey& file)
{
    const sample rows(file);
    // A path with weights counts its rows too.
    const bool is_weighted_path = file.start.separator() == ' '
        && rows.all([](const row& r) { return follows(r[1], r[0]); })
        && !follows((*rows.first)[2], (*rows.first)[1]);
    return rows.size() > 1 && !is_weighted_path
        && counts_rows(file.top, file.layout.skipped)
        && rows.all(
            [](const row& r)
            {
                return !r[2].empty() && r[2][0] != '{'
                    && is_digits(r[1]) == is_digits(r[2]);
            });
}

// The first column has a new name in each row, and the next two share theirs.
bool starts_with_edge_ids(const sample& rows)
{
    const name_table ids = rows.names_in({ 0 });
    const name_table sources = rows.names_in({ 1 });
    return rows.size() > 1 && ids.size() == rows.size()
        && rows.all(
            [&](const row& r)
            {
                return !(is_digits(r[0]) && is_digits(r[1])) && !ids.find(r[1])
                    && !ids.find(r[2]);
            })
        && std::any_of(rows.begin(), rows.end(),
            [&](const row& r) { return sources.find(r[2]); });
}

// Among rows of one length. Others get a note of their own.
bool has_further_words(const sample& rows)
{
    return rows.all([&](const row& r)
               { return r.size() == rows.first->size() && r.size() > 2; })
        && std::any_of(rows.begin(), rows.end(),
            [](const row& r)
            {
                return (is_word(r[0]) || is_word(r[1]))
                    && std::any_of(r.begin() + 2, r.end(), is_word);
            });
}

// A separator other than the one chosen that cuts two ends off every first
// field, as spaces do in "a b red,blue".
std::optional< char > rival_separator(const sample& rows, char chosen)
{
    const name_table sources = rows.names_in({ 0 });
    if (!rows.all([&](const row& r) { return !sources.find(r[1]); }))
        return std::nullopt;
    for (const char other : { ',', ';', '|', ' ' })
        if (other != chosen
            && rows.all(
                [&](const row& r)
                {
                    return !starts_with(r.text(), "\"")
                        && !starts_with(r[0], "(")
                        && std::count(r[0].begin(), r[0].end(), other) > 1;
                }))
            return other;
    return std::nullopt;
}

// Whether the first edge would also do as "vertices edges".
bool starts_with_counts(const edge_survey& file, const draft& graph)
{
    const auto vertices = parse_count(file.top[0][0]);
    return file.top.size() > 2 && vertices
        && *vertices + 2 >= graph.vertices.size()
        && parse_count(file.top[0][1]) == graph.edges.size() - 1;
}

// pandas heads unnamed columns 0, 1, 2, and R heads them V1, V2.
bool starts_with_default_headings(const edge_survey& file)
{
    const row& first = file.top[0];
    if (file.top.size() < 2 || first.size() != file.top[1].size())
        return false;
    const row& second = file.top[1];
    if (first[0] == "V1" && first[1] == "V2")
        return !starts_with(second[0], "V");
    return first[0] == "0" && first[1] == "1"
        && (!is_digits(second[0])
            || (first[2] == "2" && !is_digits(second[2])));
}

void note_first_row(const edge_survey& file, const draft& graph)
{
    if (file.layout.skipped != 0 || file.options.table.header)
        return;
    if (starts_with_counts(file, graph))
        file.in.note(file.top[0].text(),
            "read as an edge, but it may give the numbers of vertices and "
            "edges (--header settles this)");
    else if (starts_with_default_headings(file))
        file.in.note(file.top[0].text(),
            "read as an edge, but it may be a header (--header settles this)");
}

bool is_dimacs_edge(const row& r)
{
    return is_keyword(r[0], "e") && is_digits(r[1]) && is_digits(r[2]);
}

// What else the first two columns may be, if anything.
std::string doubt_about_columns(const edge_survey& file)
{
    const sample rows(file);
    const bool is_guessed = !file.options.table.separator;
    const char separator = file.start.separator();
    if (likeness_to_matrix(file.start) != likeness::none)
        return "read as an edge list, but it may be an adjacency matrix "
               "(--format matrix or --format edges settles this)";
    constexpr const char* adjacency
        = "read as an edge list, but it may be an adjacency list (--format "
          "adjacency or --format edges settles this)";
    if (lists_are_mutual(rows))
        return adjacency;
    if (file.layout.first == 0 && starts_with_row_numbers(file))
        return "column 1 is read as a vertex, but it counts the rows. If the "
               "edges are in the next two, pass --columns 2,3, and if not, "
               "--columns 1,2";
    if (file.top.size() > 2
        && std::all_of(file.top.begin() + 1, file.top.end(), is_dimacs_edge))
        return "read as edges from the vertex \"e\", though this looks like "
               "DIMACS or STP that has lost its header (--columns 2,3 reads "
               "that)";
    if (file.layout.has_header)
        return {};
    const bool may_split_names
        = is_guessed && separator == ' ' && has_further_words(rows);
    if (starts_with_edge_ids(rows)
        && !(may_split_names && rows.first->size() > 3))
        return "column 1 is read as a vertex, but it may name the edges. If "
               "so, pass --columns 2,3, and if not, --columns 1,2";
    if (has_relation_in_middle(rows)
        && !(may_split_names && rows.first->size() > 3))
        return "column 2 is read as a vertex, but it may be the kind of edge, "
               "as in SIF. If so, pass --columns 1,3, and if not, --columns "
               "1,2";
    if (const auto other
        = is_guessed ? rival_separator(rows, separator) : std::nullopt)
        return "read as " + describe_separator(separator) + ", but it may be "
            + describe_separator(*other) + " (--separator settles this)";
    // A spreadsheet pads short lists with empty cells.
    if (separator != ' ' && rows.may_list_neighbours()
        && (rows.lengths() > 1 || !is_digits((*rows.first)[0])))
        return adjacency;
    if (may_split_names)
        return "only the first two words of each row are read. If the names "
               "have spaces, quote them or use another separator, and if not, "
               "pass --columns 1,2";
    return {};
}

} // namespace

void note_doubts(const edge_survey& file, const draft& graph)
{
    note_first_row(file, graph);
    if (const auto& rivals = file.layout.rivals)
        file.in.note("the ends are read from columns "
            + file.layout.describe_column(file.layout.first) + " and "
            + file.layout.describe_column(file.layout.second)
            + ", but may be in " + file.layout.describe_column((*rivals)[0])
            + " and " + file.layout.describe_column((*rivals)[1])
            + " (--columns settles this)");
    const sample rows(file);
    // Headings that are too few may not stand over their own columns.
    if (!file.is_settled() && rows.size() != 0
        && (!file.layout.ends_are_named
            || file.layout.names.size() < rows.first->size()))
        if (const std::string doubt = doubt_about_columns(file); !doubt.empty())
            file.in.note(rows.first->text(), doubt);
    const name_table& names = graph.vertices.added();
    for (vertex v = 0; v < names.size(); ++v)
        if (!is_digit(names[v].front())
            && (names[v] == "-" || is_missing_value(names[v])))
            return file.in.note(quote(names[v])
                + " often marks a missing value, but is read as the name of a "
                  "vertex");
}

} // namespace mader
